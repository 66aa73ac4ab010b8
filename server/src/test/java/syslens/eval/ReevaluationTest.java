package syslens.eval;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import syslens.eval.value.Value;
import syslens.math.exact.Rational;
import syslens.syntax.Parser;

/** What an evaluator computes again after an edit. */
class ReevaluationTest {
    private final Evaluator evaluator = new Evaluator();
    private final List<String> computed = new ArrayList<>();

    private Evaluation evaluate(String text, EvaluationOptions options) {
        computed.clear();
        return evaluator.evaluate(
                Parser.parse(text),
                options.withProgress(
                        (next, soFar) -> computed.add(next.names().get(0).text())));
    }

    private Evaluation evaluate(String text) {
        return evaluate(text, EvaluationOptions.DEFAULTS);
    }

    @Test
    void onlyWhatDependsOnAnEditIsComputed() {
        evaluate("a = 1\nb = 2\nc = a + 1\nd = b + 1");
        Evaluation edited = evaluate("# moved\na = 1\nb = 5\nc = a + 1\nd = b + 1");
        assertEquals(List.of("b", "d"), computed);
        assertEquals(Value.of(6), edited.result("d").orElseThrow().value());
    }

    @Test
    void aRememberedDiagnosticMovesWithItsStatement() {
        evaluate("x = 1/0");
        String text = "y = 1\nx = 1/0";
        assertEquals("1/0", evaluate(text).diagnostics().get(0).span().of(text));
        assertEquals(List.of("y"), computed);
    }

    @Test
    void aNewDefinitionThatHidesABuiltInIsNoticed() {
        evaluate("x = 2*eps");
        assertEquals(
                Value.of(6),
                evaluate("eps = 3\nx = 2*eps").result("x").orElseThrow().value());
    }

    @Test
    void aSliderRecomputesOnlyWhatReadsTheNominalValue() {
        String text = "param k = 1\nformula = 2*k\nnumber = floor(formula)\nlater = number + 1";
        evaluate(text);
        Evaluation moved = evaluate(text, EvaluationOptions.DEFAULTS.withNominals(Map.of("k", Rational.of(4))));
        assertEquals(List.of("number", "later"), computed);
        assertEquals(Value.of(9), moved.result("later").orElseThrow().value());
    }

    @Test
    void aDataFileThatAppearsOrChangesIsReadAgain(@TempDir Path folder) throws IOException {
        EvaluationOptions options = EvaluationOptions.DEFAULTS.withDirectory(folder);
        String text = "x = load('x.csv')";
        assertEquals(Set.of(folder.resolve("x.csv")), evaluate(text, options).files());
        Files.writeString(folder.resolve("x.csv"), "1\n");
        assertEquals(
                Value.of(1), evaluate(text, options).result("x").orElseThrow().value());
        Files.writeString(folder.resolve("x.csv"), "22\n");
        assertEquals(
                Value.of(22), evaluate(text, options).result("x").orElseThrow().value());
        assertEquals(
                "untrusted-workspace",
                evaluate(text, options.withMayReadFiles(false))
                        .diagnostics()
                        .get(0)
                        .code());
    }

    @Test
    void oldOutcomesAreForgotten() {
        IntStream.range(0, 10).forEach(version -> evaluate("x = " + version));
        evaluate("x = 0");
        assertEquals(List.of("x"), computed);
    }

    @Test
    void aCancelledEvaluationKeepsWhatItFinished() {
        String text = "a = 1\nb = 2";
        assertThrows(
                CancellationException.class,
                () -> evaluate(text, EvaluationOptions.DEFAULTS.withCancellation(() -> computed.contains("b"))));
        evaluate(text);
        assertEquals(List.of("b"), computed);
    }
}
