package syslens.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import syslens.ide.typing.Completions;
import syslens.ide.typing.Suggestion;
import syslens.syntax.Edit;
import syslens.syntax.Parser;

class CompletionsTest {
    private static List<Suggestion> complete(Fixture fixture) {
        return Completions.at(fixture.snapshot(), fixture.offset());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', quoteCharacter = '`', textBlock = """
            a = 1¶b = 2¶c = $0¶d = 4            → b a s z t
            a = 1; b = a + x$0                  → a s
            t = 1¶x = [$0                       → t s z
            a = 1¶$0                            → a system descriptor
            @$0                                 → @method @digits @timeout
            @method $0¶resolvent(1)             → vandermonde dft faddeev auto
            @method pade(3, l = 3, $0           → p scale
            @method taylor(to$0)¶x = expm(1)    → tol degree bound scale
            @method taylor(bound = "$0")        → apriori power
            x = c2d(1/s, 1, "z$0                → zoh
            x = resolvent(1,¶  $0)              → at s
            system p {¶  A = 1¶  $0¶  C = 1¶}   → B D E x0 Ts
            system p {¶  A = 1¶  $0             → B C D E x0 Ts
            @digits ...¶system p { A = 1; $0    → B C
            k = 1¶system p {¶  A = [1¶$0]¶}     → k s
            system p { A = 1 }¶q = p¶q.$0       → A B C D E x0 Ts
            G = 1/s¶assert structure(G).$0      → regular
            G = 1/s¶i = structure(G)¶i.re$0     → regular
            """)
    void theLikeliestComeFirst(String marked, String first) {
        List<String> expected = List.of(first.split(" "));
        assertEquals(
                expected,
                complete(Fixture.typed(marked)).stream()
                        .map(Suggestion::label)
                        .limit(expected.size())
                        .toList());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "# a$0",
                "x = \"a$0",
                "x = c2d(1/s, 1, \"zoh\"$0",
                "x = 1.$0",
                "param $0",
                "system p$0",
                "x = 1¶x.$0",
                "m = load(\"a.mat\")¶m.$0"
            })
    void thereAreNoneWhereNoKnownNameFits(String marked) {
        assertEquals(List.of(), complete(Fixture.typed(marked)));
    }

    @Test
    void fieldsComeFromTheLatestValue() {
        Fixture fixture = Fixture.typed("y = step(1/(s + 1), [1 2])¶y.$0").after("y = step(1/(s + 1), [1 2])");
        assertEquals(
                List.of("t", "y"),
                complete(fixture).stream().map(Suggestion::label).toList());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', quoteCharacter = '`', textBlock = """
            x = sq$0 + 1           → sqrt    → x = sqrt($0) + 1
            x = s$0q(2)            → sqrt    → x = sqrt(2)
            x = p$0                → pi      → x = pi
            c2d(1/s, 1, "t$0u")    → tustin  → c2d(1/s, 1, "tustin")
            @me$0                  → @method → `@method `
            @method $0             → dft     → @method dft
            @method pade(1, 1, $0) → scale   → @method pade(1, 1, scale = )
            """)
    void aSuggestionReplacesTheWordAtTheCursor(String marked, String label, String expected) {
        Fixture fixture = Fixture.typed(marked);
        Suggestion chosen = complete(fixture).stream()
                .filter(each -> each.label().equals(label))
                .findFirst()
                .orElseThrow();
        assertEquals(expected, fixture.edited(List.of(new Edit(chosen.replaced(), chosen.snippet()))));
    }

    @Test
    void everySnippetIsValidAsPlainText() {
        List<Suggestion> snippets = complete(Fixture.typed("$0")).stream()
                .filter(each -> each.kind() == Suggestion.Kind.SNIPPET)
                .toList();
        assertEquals("param k = 1 in [0, 10]", snippets.get(3).text());
        snippets.forEach(
                snippet -> assertEquals(List.of(), Parser.parse(snippet.text()).diagnostics()));
    }
}
