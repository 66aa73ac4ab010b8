package syslens.lsp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static syslens.lsp.Editor.json;
import static syslens.testing.TextAssertions.assertContains;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import syslens.lsp.client.Json;

class CommandsTest {
    private static final String MODEL = """
            param k = 1 in [0, 3]
            G = 1/(s + k + 1)
            lag = pole(G)
            M = [1 2; 3 8]
            total = 5 + det(M) + 100   # try trace(M)
            [V, D] = eig([2 0; 0 7])
            """;

    private final Editor editor = Editor.start(Editor.RICH);

    @AfterEach
    void disconnect() {
        editor.close();
    }

    private Buffer evaluated(String text) {
        Buffer buffer = new Buffer(editor, text);
        buffer.awaitStatus("current");
        return buffer;
    }

    private static String selection(Buffer buffer, Map<String, ?> range) {
        return buffer.command("evaluateSelection", "range", range)
                .result()
                .at("text")
                .text()
                .orElseThrow();
    }

    private static Json item(Json results, String key) {
        return results.at("items").elements().stream()
                .filter(item -> item.at("key").text().orElseThrow().equals(key))
                .findFirst()
                .orElseThrow(() -> new AssertionError(key + " is not in " + results));
    }

    @Test
    void evaluateFileTakesUnsavedTextAndExplainsEachFailure() {
        Buffer buffer = evaluated("a = 1");
        buffer.replace("1", "2\nb = [1 2] * [3 4]\nc = b + 1");
        Json answer = buffer.command("evaluateFile").result();
        assertEquals("1 result, 1 error", answer.at("summary").text().orElseThrow());
        assertContains(answer.at("text").text().orElseThrow(), "a = 2", "b\n  error: ", "c\n  info: No value");
    }

    @Test
    void aSelectionIsAPartAStatementOrAnyExpression() {
        Buffer buffer = evaluated(MODEL);
        assertContains(selection(buffer, buffer.range(" det(M) ")), "det(M) = 2");
        assertContains(selection(buffer, buffer.range("det(M) + 100")), "det(M) + 100 = 102");
        assertContains(selection(buffer, buffer.range("trace(M)")), "trace(M) = 9");
        assertContains(selection(buffer, buffer.range("8]\ntotal")), "M =", "total = 107");
        assertContains(
                selection(buffer, Map.of("start", buffer.position("100"), "end", buffer.position("100"))),
                "total = 107");
        var end = buffer.position(MODEL.length());
        assertEquals(
                -32803,
                buffer.command("evaluateSelection", "range", Map.of("start", end, "end", end))
                        .errorCode());
    }

    @Test
    void aSelectedPartKeepsTheDirectivesOfItsStatement() {
        Buffer buffer = evaluated("@method taylor(degree = 1)\nx = 2 * expm([0 1; 1 0])");
        assertContains(selection(buffer, buffer.range("expm([0 1; 1 0])")), "taylor");
    }

    @Test
    void aCardSaysWhatItsMarksAndItsRoundingMean() {
        Json results = evaluated("@method taylor(degree = 2)\nrough = expm([0 1; 1 0])\nfine = expm([0 1; 1 0])")
                .command("results")
                .result();
        assertContains(item(results, "rough").at("caption").toString(), "does not support the marked digits");
        assertContains(item(results, "fine").at("caption").toString(), "shown to 8 digits");
    }

    @Test
    void copyWritesTheValueAtTheCursor() {
        Buffer buffer = evaluated(MODEL);
        Map.of("latex", "bmatrix", "matlab", "M = [", "numpy", "np.array", "sys", "M = [")
                .forEach((format, expected) -> assertContains(
                        buffer.command("copy", "range", buffer.range("M ="), "format", format)
                                .result()
                                .toString(),
                        expected));
        var cursor = Map.of("start", buffer.position("D]"), "end", buffer.position("D]"));
        assertContains(
                buffer.command("copy", "range", cursor, "format", "sys")
                        .result()
                        .toString(),
                "D = [",
                "7");
        assertContains(
                buffer.command("copyItem", "key", "lag", "overrides", Map.of("k", "2"), "format", "sys")
                        .result()
                        .toString(),
                "lag = -3");
        assertEquals(
                -32602,
                buffer.command("copy", "range", cursor, "format", "word").errorCode());
    }

    @Test
    void aSliderChangesThePanelAndNotTheFile() {
        Buffer buffer = evaluated(MODEL);
        Json results = buffer.command("results", "overrides", Map.of("k", "3"), "expressions", List.of("10 * lag"))
                .result();
        assertEquals(
                json("[{name: k, nominal: 1, low: 0, high: 3}]"),
                results.at("parameters").element());
        assertContains(item(results, "lag").toString(), "-4", "at k = 3", "\"line\":2");
        assertContains(item(results, "+10 * lag").at("view").toString(), "-40");
        assertFalse(item(results, "+10 * lag").at("line").isPresent());
        assertContains(item(results, "G").at("nominal").toString(), "s + 4", "at k = 3");
        assertContains(buffer.hover("lag"), "-2", "k = 1");
        assertEquals(
                -32602,
                buffer.command("results", "overrides", Map.of("k", "1e999999999"))
                        .errorCode());
    }

    @Test
    void aFormulaThatHasNoValueAtASliderSaysSo() {
        Json results = evaluated("param k = 1\nx = 1/k")
                .command("results", "overrides", Map.of("k", "0"))
                .result();
        assertContains(item(results, "x").at("nominal.view").toString(), "none", "zero");
    }

    @Test
    void anAddedExpressionSurvivesAnUnfinishedFile() {
        Json results = evaluated("a = 21\nb = [1 2")
                .command("results", "expressions", List.of("2 * a", "unknown"))
                .result();
        assertContains(item(results, "+2 * a").at("view").toString(), "42");
        assertContains(item(results, "+unknown").at("problems").toString(), "error", "unknown");
    }

    @Test
    void writingAParameterBackEditsAndEvaluatesWithoutASave() {
        Buffer buffer = evaluated(MODEL);
        editor.answer("workspace/applyEdit", "{applied: true}");
        buffer.command("setParameter", "name", "k", "value", "2.5").result();
        assertEquals(
                json("[{range: {start: {line: 0, character: 10}, end: {line: 0, character: 11}}, newText: '2.5'}]"),
                editor.await("workspace/applyEdit")
                        .at("edit.documentChanges")
                        .elements()
                        .get(0)
                        .at("edits")
                        .element());
        buffer.replace("1", "2.5");
        buffer.awaitStatus("current");
        assertEquals(
                -32803,
                buffer.command("setParameter", "name", "G", "value", "1").errorCode());
        editor.answer("workspace/applyEdit", "{applied: false}");
        assertEquals(
                -32803,
                buffer.command("setParameter", "name", "k", "value", "1").errorCode());
    }

    @Test
    void everyEntryOfALargeMatrixCanBeReached() {
        Buffer buffer = evaluated("big = ss(-eye(50), (1:50)' * (1:30), ones(1, 50), 0)");
        Json page = buffer.command("entries", "key", "big", "path", List.of("B"), "row", 49, "column", 28)
                .result();
        assertEquals(json("[['1450', '1500']]"), page.at("entries").element());
    }

    @Test
    void aPlotIsSentAsSamples() {
        Json chart = item(evaluated("y = step(1/(s + 1))").command("results").result(), "y")
                .at("view.charts")
                .elements()
                .get(0);
        Json curve = chart.at("curves").elements().stream()
                .filter(found -> found.at("style").element().equals(json("line")))
                .findFirst()
                .orElseThrow();
        double time = curve.at("x").elements().get(20).number().orElseThrow();
        assertEquals(
                1 - Math.exp(-time), curve.at("y").elements().get(20).number().orElseThrow(), 1e-9);
    }

    @Test
    void aClientWithAPanelIsToldWhatToShow() {
        Buffer buffer = evaluated("x = 2 * expm([0 1; 0 0])\ny = 1");
        buffer.command("compare", "position", buffer.position("expm")).result();
        assertEquals(
                "compare(expm([0 1; 0 0]))",
                editor.await("syslens/show").at("expression").text().orElseThrow());
        assertEquals(
                -32803,
                buffer.command("compare", "position", buffer.position("y")).errorCode());
        assertContains(buffer.command("report").result().toString(), "<!DOCTYPE html>", "model.sys");
    }

    @Test
    void otherClientsGetAMessageOrAPage() throws IOException {
        try (Editor other = Editor.start("{capabilities: {window: {showDocument: {support: true}}}}")) {
            Buffer buffer = new Buffer(other, MODEL);
            buffer.command("show", "expression", "trace(M)").result();
            assertContains(other.await("window/showMessage").toString(), "trace(M) = 9");
            buffer.command("show", "expression", "step(G)").result();
            Path page = Path.of(URI.create(
                    other.await("window/showDocument").at("uri").text().orElseThrow()));
            assertContains(Files.readString(page), "<svg", "step(G)");
        }
    }
}
