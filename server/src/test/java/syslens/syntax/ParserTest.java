package syslens.syntax;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import syslens.syntax.tree.Statement;

/** Valid text. In the tables, ¶ is a line break. */
class ParserTest {
    private static void check(String text, String tree) {
        SourceFile file = Parser.parse(text.replace('¶', '\n'));
        assertEquals(List.of(), file.diagnostics());
        assertEquals(tree, Trees.show(file));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', quoteCharacter = '`', textBlock = """
            -2^2                → (-(2^2))
            2^-1                → (2^(-1))
            2^3^2               → (2^3^2)
            2^-1*3              → ((2^(-1))*3)
            A^b'                → ((A^b)')
            A'^2                → ((A')^2)
            A''.'               → (((A')').')
            -A'*B               → ((-(A'))*B)
            1 - 2 + 3*4/5\\6    → (1-2+(3*4/5\\6))
            a.*b./c.\\d.^e      → (a.*b./c.\\(d.^e))
            1:n + 1             → (1:(n+1))
            0:0.1:1 == x        → ((0:0.1:1)==x)
            ~a == b             → ((~a)==b)
            !a != b             → ((~a)~=b)
            a || b && c | d & e → (a||(b&&(c|(d&e))))
            a < b && c >= d     → ((a<b)&&(c>=d))
            f(x).a.b(2)'        → (f(x).a.b(2)')
            (A*x)(1)            → (A*x)(1)
            A(:, end - 1)       → A(:, (end-1))
            A([1 end], 2:end)   → A([1, end], (2:end))
            f(a == 1, tol = 2)  → f((a==1), tol=2)
            f()                 → f()
            r.end               → r.end
            """)
    void precedenceIsMatlabs(String text, String tree) {
        check(text, tree);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', quoteCharacter = '`', textBlock = """
            [1 -2]                 → [1, (-2)]
            [1 - 2]                → [(1-2)]
            [1-2]                  → [(1-2)]
            [1- 2]                 → [(1-2)]
            [a -b + c]             → [a, ((-b)+c)]
            [a * -b]               → [(a*(-b))]
            [a (1)]                → [a, 1]
            [a(1)]                 → [a(1)]
            [f(1 -2)]              → [f((1-2))]
            [(1 -2) 3]             → [(1-2), 3]
            [a' b']                → [(a'), (b')]
            [a 'b']                → [a, <b>]
            [1 +2i]                → [1, (+2i)]
            [1+2i 3]               → [(1+2i), 3]
            [1e-3 -2]              → [0.001, (-2)]
            [-2^2 -2']             → [(-(2^2)), (-(2'))]
            [1 .5 2. .^2]          → [1, 0.5, (2.^2)]
            [a ~b a ~= b]          → [a, (~b), (a~=b)]
            [1 : 3 5]              → [(1:3), 5]
            [1, -2,; 3 , 4;]       → [1, (-2); 3, 4]
            [¶1 2 % a¶¶% b¶3 4;¶]  → [1, 2; 3, 4]
            [1 2 ...¶-3]           → [1, 2, (-3)]
            [1 ... a¶ % b¶ 2]      → [1, 2]
            [1...¶2]               → [1, 2]
            [1 - ...¶2]            → [(1-2)]
            [[1 2] [3 4]]          → [[1, 2], [3, 4]]
            [[1 2]¶ [3 4]]         → [[1, 2]; [3, 4]]
            [[1; 2], [3; 4]]       → [[1; 2], [3; 4]]
            [1,2,3;4,5,6]          → [1, 2, 3; 4, 5, 6]
            []                     → []
            {1 [1 2]; 'a', -1}     → {1, [1, 2]; <a>, (-1)}
            """)
    void whiteSpaceSeparatesEntries(String text, String tree) {
        check(text, tree);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', quoteCharacter = '`', textBlock = """
            a = 1; b = 2, c = 3;                 → a = 1 / b = 2 / c = 3
            param k = 1 in [0, 3]                → param k = 1, 0, 3
            param k = -1 in [-inf 3]             → param k = (-1), (-inf), 3
            param k = 1, param m = 2             → param k = 1 / param m = 2
            [V, D] = eig(A)                      → [V, D] = eig(A)
            [~ D] = eig(A)                       → [~, D] = eig(A)
            [V, D] == x                          → ([V, D]==x)
            system p { A = 1; B = 2, C = 3 }     → system p {A = 1; B = 2; C = 3}
            system p¶{¶ A = [1¶2]¶¶ B = 2;¶}¶p   → system p {A = [1; 2]; B = 2} / p
            assert(x < 1)                        → assert (x<1)
            assert -x < 1                        → assert ((-x)<1)
            @digits 30¶# why¶¶@method dft¶x      → @digits(30) @method(dft) x
            @method pade(3, scale = 2)¶x         → @method(pade(3, scale=2)) x
            @digits 30 @method dft x = 1         → @digits(30) @method(dft) x = 1
            @timeout 120; x = 1¶y = 2            → @timeout(120) x = 1 / y = 2
            f(1,¶tol = 2¶)                       → f(1, tol=2)
            x = 1 + ... more¶2                   → x = (1+2)
            system = 1¶param = 2¶in = system*param → system = 1 / param = 2 / in = (system*param)
            if = 1¶grid = 2¶grid                 → if = 1 / grid = 2 / grid
            %{¶x = (¶%{¶%}¶y¶ %} ¶z              → z
            %{\u00A0¶x¶\u00A0%}¶y                → y
            x %{¶y                               → x / y
            """)
    void statements(String text, String tree) {
        check(text, tree);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', quoteCharacter = '`', textBlock = """
            [.5 2. 1.7D-01 1E+2 1.e1 007] → [0.5, 2, 0.17, 100, 10, 7]
            [2j 1e2i 2.J]                 → [2i, 100i, 2i]
            2.*A                          → (2.*A)
            2.^k./3.                      → ((2.^k)./3)
            s**2                          → (s^2)
            [1\u00A0−2\t–3]               → [1, (-2), (-3)]
            1.5e−2                        → 0.015
            1.5 × 10^−3 ⋅ x ÷ y           → (1.5*(10^(-3))*x/y)
            a ≤ b && a ≠ c                → ((a<=b)&&(a~=c))
            load(“a.mat”)                 → load(<a.mat>)
            load(‘a.mat’)                 → load(<a.mat>)
            [A’ B′]                       → [(A'), (B')]
            'it''s % "so"'                → <it's % "so">
            "C:\\new\\""a"                → <C:\\new\\"a>
            \uFEFFx\u200B = ω₁ + 𝐀        → x = (ω₁+𝐀)
            \u00B5 + e\u0301              → (\u03BC+\u00E9)
            """)
    void pastedSpellingsReadAsTheCleanOnes(String text, String tree) {
        check(text, tree);
    }

    @Test
    void everyKindOfLineBreakEndsARow() {
        check("A = [1 2\r\n3 4\r5 6\n7 8]\rb = 1", "A = [1, 2; 3, 4; 5, 6; 7, 8] / b = 1");
    }

    @Test
    void spansCountUtf16Units() {
        String text = "𝐀 = 1 # 𝐁\r\n@digits 5\r\ny = 𝐀' + 2.*𝐀;";
        SourceFile file = Parser.parse(text);
        Statement second = file.statements().get(1);
        assertEquals("y = 𝐀' + 2.*𝐀", second.span().of(text));
        assertEquals(
                List.of("5", "𝐀' + 2.*𝐀", "𝐀'", "𝐀", "2.*𝐀", "2", "𝐀"),
                second.descendants().stream().map(each -> each.span().of(text)).toList());
        assertEquals(2, file.lines().line(second.span().start()));
        assertEquals(14, file.lines().column(second.span().end() - 1));
    }
}
