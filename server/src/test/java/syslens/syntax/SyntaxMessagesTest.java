package syslens.syntax;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Mistakes and doubtful text: each gets one diagnostic. In the tables, ¶ is a line break and «» marks its span. */
class SyntaxMessagesTest {
    private static SourceFile parse(String text) {
        return Parser.parse(text.replace('¶', '\n').replaceAll("[«»]", ""));
    }

    private static Diagnostic only(SourceFile file) {
        assertEquals(1, file.diagnostics().size(), file.diagnostics().toString());
        return file.diagnostics().get(0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', quoteCharacter = '`', textBlock = """
            x = 1 «+»               → syntax-error         → end this one with ...
            x «=»                   → syntax-error         → A value is missing after '='
            x = 1 «*» / 2           → syntax-error         → A value is missing after '*'
            «*» 2                   → syntax-error         → A value is missing before '*'
            f(1, «)»                → syntax-error         → A value is missing before ')'
            [1,«,»2]                → syntax-error         → A value is missing before ','
            «=» 1                   → syntax-error         → A name is missing
            x = plant«.»            → syntax-error         → name of a field
            x = 1«)»                → syntax-error         → no opening bracket
            x = f«(»1, [2]          → unclosed-bracket     → This ( has no matching )
            x = f(«[»1 2)           → unclosed-bracket     → This [ has no matching ]
            system p «{»¶ A = 1     → unclosed-bracket     → This { has no matching }
            system p {¶A = «[»1¶B = 2¶} → unclosed-bracket → This [ has no matching ]
            x = «"abc»              → unclosed-text        → no closing quote
            x = A «'»               → unclosed-text        → A transpose must touch
            x = «2s» + 1            → missing-operator     → write 2*s
            R = «4.7k»              → missing-operator     → 4.7e3 for the unit prefix
            x = 2«(»s + 1)          → missing-operator     → A product needs a *
            x = (s+1)«(»s+2)        → missing-operator     → A product needs a *
            x = a «b»               → missing-operator     → between 'a' and 'b'
            x = 1 «y» = 2           → syntax-error         → Start a new line
            x = 1«,»5               → decimal-comma        → with a point
            param k = 0«,»5         → decimal-comma        → with a point
            x = 0.«.1»              → syntax-error         → A range is written
            x = 1:2:3«:»4           → syntax-error         → at most three parts
            x = A«[»0, 1]           → syntax-error         → count from 1
            x = 1 «//» note         → syntax-error         → A comment starts with
            x = «end»               → syntax-error         → the last index
            «end» = 1               → syntax-error         → the last index
            a = b «=» 1             → syntax-error         → defines one name
            assert x «=» 1          → syntax-error         → Compare with ==
            «assert»                → syntax-error         → A condition follows
            assert(x«,» "why")      → syntax-error         → no message
            param k «in» [0, 1]     → syntax-error         → needs a nominal value
            param k = 1 in «(»0, 1) → syntax-error         → square brackets
            param k = 1 in «[0]»    → syntax-error         → two ends
            param a = 1«,» b = 2    → syntax-error         → of its own
            system «{» A = 1 }      → syntax-error         → system NAME
            system p { «1» }        → syntax-error         → only its fields
            «sys» p {¶A = 1¶}       → syntax-error         → starts with 'system'
            @digits 30 «f»(1)       → syntax-error         → a line of its own
            @digits «=» 30          → syntax-error         → without '='
            «>> »A = 1              → syntax-error         → a console's prompt
            A = 1«,» 2, 3           → syntax-error         → needs square brackets
            A = 1 «2»               → syntax-error         → needs square brackets
            [1 & 2 \\«\\» 3 & 4]    → syntax-error         → LaTeX
            «@digits 30»            → dangling-directive   → none follows
            «A(1,2) =» 3            → unsupported-syntax   → Part of a matrix cannot be assigned
            «p.A =» 3               → unsupported-syntax   → A field cannot be assigned
            «x +=» 1                → unsupported-syntax   → defined once
            «for» i = 1:3¶x = i¶end → unsupported-syntax   → Pass a vector
            «if» x > 1, y = 1; end  → unsupported-syntax   → assert
            «def» f(x):¶  return x  → unsupported-syntax   → Functions cannot be defined
            f = «@»(x) x^2          → unsupported-syntax   → Functions cannot be defined
            C = A «@» B             → unsupported-syntax   → matrix product
            «syms k m»              → unsupported-syntax   → param k = 1
            «load model.mat»        → unsupported-syntax   → m = load(
            x = 1 «$» 2             → unexpected-character → The character $
            x = «😀»                → unexpected-character → U+1F600
            x = s«⁻¹»               → unexpected-character → Write ^-1
            x = «1e999999999»       → too-large            → exponent
            x = «1e-99999999999999» → too-large            → exponent
            """)
    void anErrorSaysWhatIsWrongAndWhere(String text, String code, String words) {
        Diagnostic error = only(parse(text));
        assertEquals(Severity.ERROR, error.severity());
        assertTrue(error.message().contains(words), error.message());
        assertEquals(code, error.code());
        assertEquals(new Span(text.indexOf('«'), text.indexOf('»') - 1), error.span());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', quoteCharacter = '`', textBlock = """
            [[1, 2], [3, -4]]           → numpy-rows       → [1, 2; 3, (-4)]
            [[1], [1/2]]                → numpy-rows       → [1; (1/2)]
            [[1,¶2], # a¶ [3,¶4],¶]     → numpy-rows       → [1, 2; 3, 4]
            [[0, 1], [-k, 0]]           → ambiguous-rows   → [[0, 1], [(-k), 0]]
            np.array([1, 2])            → ignored-command  → [1, 2]
            np.array([[0], [-k]])       → ignored-command  → [0; (-k)]
            clear all; x = 1            → ignored-command  → x = 1
            import numpy as np¶x = 1    → ignored-command  → x = 1
            [1,5 2,5]                   → decimal-comma    → [1, 5, 2, 5]
            [-0,5 1; 2 3]               → decimal-comma    → [(-0), 5, 1; 2, 3]
            [0,05; 1,25]                → decimal-comma    → [0, 5; 1, 25]
            [1 000 2]                   → ambiguous-number → [1, 0, 2]
            [1\u202F234 2]              → ambiguous-number → [1, 234, 2]
            [1. +2.j 3.5-4.j]           → ambiguous-number → [1, (+2i), (3.5-4i)]
            array([[1., 2.]])           → ignored-command  → [[1, 2]]
            1.5×10−3                    → ambiguous-number → ((1.5*10)-3)
            1·5                         → ambiguous-number → (1*5)
            2**3**2                     → ambiguous-power  → (2^3^2)
            [1 2 ... 9¶]                → ignored-text     → [1, 2]
            x¶%{¶y                      → unclosed-comment → x
            """)
    void doubtfulTextIsReadWithAWarning(String text, String code, String tree) {
        SourceFile file = parse(text);
        assertEquals(Severity.WARNING, only(file).severity());
        assertEquals(code, only(file).code());
        assertEquals(tree, Trees.show(file));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', quoteCharacter = '`', textBlock = """
            [[1, 2], [3, 4]]       → [1, 2; 3, 4]
            [[1,¶2],¶[3,¶4]]       → [1, ...¶2;¶3, ...¶4]
            [[0, 1], [-k, 0]]      → [0, 1; -k, 0]
            np.array([1, 2])       → [1, 2]
            np.array([[0], [-k]])  → [0; -k]
            [1,5 2,5; -0,25 3]     → [1.5 2.5; -0.25 3]
            x = 1,5                → x = 1.5
            1/(2s + 1)             → 1/(2*s + 1)
            1e-3s                  → 1e-3*s
            (s+1)(s+2)             → (s+1)*(s+2)
            2 s                    → 2 * s
            f([1 2] # note         → f([1 2]) # note
            assert x = 1           → assert x == 1
            assert a and b         → assert a && b
            2**3**2                → 2**(3**2)
            [2 × 104 1]            → [2 × 10^4 1]
            s² + 1                 → s^2 + 1
            ½ + 1                  → (1/2) + 1
            1_000                  → 1000
            A@B                    → A*B
            """)
    void theFirstFixMendsTheText(String text, String mended) {
        SourceFile file = parse(text);
        String result = Edit.apply(file.text(), only(file).fixes().get(0).edits());
        assertEquals(mended.replace('¶', '\n'), result);
        assertEquals(List.of(), Parser.parse(result).diagnostics());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', quoteCharacter = '`', textBlock = """
            x = 1 +¶y = 2                          → ?x / y = 2
            x = 1 +; y = 2                         → ?x / y = 2
            x = [1 2¶3 4¶y = [5]                   → ?x / y = [5]
            x = [1 2¶  k 4¶step(p)¶y = 2           → ?x / step(p) / y = 2
            x = [1 2¶[a, b] = f(1)                 → ?x / [a, b] = f(1)
            x = f(¶y = 2¶z = g(3)                  → ?x / y = 2 / z = g(3)
            x = f(1,¶  tol = 2¶assert y            → ?x / assert y
            x = f("a)¶y = "b"                      → ?x / y = <b>
            [a, b] = f(¶c = 1                      → ?a,b / c = 1
            param k =¶y = k                        → ?k / y = k
            system p {¶  A = [1¶  B = 2¶}¶y = 2    → ?p / y = 2
            system p {¶  A = 1¶¶A = 2¶y = {1}      → ?p / A = 2 / y = {1}
            system p {¶A = 1¶B = 1¶y = 2           → ?p / y = 2
            system p {¶  A = 1¶system q {¶A = 2¶}  → ?p / system q {A = 2}
            @method pade(¶x = 1¶y = 2              → ?x / y = 2
            @digits = 30¶x = 1¶y = 2               → ?x / y = 2
            for i = 1:2¶if a¶x = A(end)¶end¶end¶y = 2 → ?i,x / y = 2
            for i in r:¶  x = i¶y = 2              → ?x / y = 2
            for k = 1:2¶x(k) = k¶[a, b] = f(k)¶end → ?k,x,a,b
            >> x = 1¶y = 2                         → ?x / y = 2
            p.A = 1¶y = 2                          → ?p / y = 2
            syms k m¶y = 2                         → ?k,m / y = 2
            """)
    void aMistakeCostsOneStatementWhichKeepsItsNames(String text, String tree) {
        SourceFile file = parse(text);
        assertEquals(tree, Trees.show(file));
        assertEquals(Severity.ERROR, only(file).severity());
    }
}
