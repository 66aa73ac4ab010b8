package syslens.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import syslens.eval.Evaluator;

class CodeLensesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '→', quoteCharacter = '`', textBlock = """
            system p { A = -1; B = 1 } → step(p) bode(p) pzmap(p) compare(expm(p, 1))
            system p { A = -1; E = 2 } → compare(resolvent(p))
            G = 1/(s + 1)              → step(G) bode(G) pzmap(G)
            R = resolvent(-1)          → compare(resolvent(-1))
            p = s + 1¶A = [1 2]        → ``
            """)
    void offerAnalysesThatEvaluate(String text, String expressions) {
        Fixture fixture = Fixture.evaluated(text);
        List<String> offered = CodeLenses.of(fixture.snapshot()).stream()
                .map(CodeLenses.Lens::expression)
                .toList();
        assertEquals(expressions, String.join(" ", offered));
        assertEquals(
                List.of(),
                Evaluator.evaluate(fixture.text() + "\n" + String.join("\n", offered))
                        .diagnostics());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', quoteCharacter = '`', textBlock = """
            x = 2*expm(expm($01)) → compare(expm(1))
            $0x = expm(1)         → compare(expm(1))
            system $0p { A = 1 }  → compare(expm(p, 1))
            x = $02*expm(1)       → ``
            expm = 1¶$0expm(1)    → ``
            """)
    void theComparisonAtTheCursor(String marked, String expression) {
        Fixture fixture = Fixture.typed(marked);
        assertEquals(
                expression,
                CodeLenses.comparisonAt(fixture.snapshot(), fixture.offset()).orElse(""));
    }
}
