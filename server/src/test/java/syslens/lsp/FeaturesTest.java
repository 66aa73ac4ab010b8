package syslens.lsp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static syslens.lsp.Editor.json;
import static syslens.testing.TextAssertions.assertContains;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import syslens.lsp.client.Json;

/** Each feature's own behaviour is tested in {@code ide}; these tests are about its translation to the protocol. */
class FeaturesTest {
    private static final String MODEL = """
            gain = 6 * 7
            system plant {
              A = -1
              B = gain
            }
            response = step(plant)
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

    private static void assertRange(int line, int from, int to, Json range) {
        String expected = "{start: {line: " + line + ", character: " + from + "}, end: {line: " + line + ", character: "
                + to + "}}";
        assertEquals(json(expected), range.element());
    }

    @Test
    void columnsAreUtf16UnitsAndEveryLineEndingCounts() {
        Buffer buffer = evaluated("a = 1\r\nb = 2\r𝐀 = 3; c = 𝐀 + b");
        assertRange(2, 12, 14, buffer.at("hover", "𝐀 +").at("range"));
        assertRange(
                1,
                0,
                1,
                buffer.request("definition", "position", json("{line: 2, character: 999}"))
                        .result()
                        .elements()
                        .get(0)
                        .at("range"));
    }

    @Test
    void changesApplyInOrderAndOneWithoutARangeReplacesAll() {
        Buffer buffer = evaluated("old = 1");
        editor.tell("textDocument/didChange", json("""
                {textDocument: {uri: 'untitled:model.sys', version: 2}, contentChanges: [
                  {text: 'x = 2'},
                  {range: {start: {line: 0, character: 4}, end: {line: 0, character: 4}}, text: '10 * '},
                  {range: {start: {line: 0, character: 9}, end: {line: 7, character: 0}}, text: '3'}]}"""));
        assertContains(buffer.command("evaluateFile").result().toString(), "x = 30");
    }

    @Test
    void aPlotIsAnImageInTheEditorsThemeUnlessImagesAreOff() {
        Buffer buffer = evaluated(MODEL);
        editor.tell("syslens/theme", Map.of("theme", "dark"));
        String dark = buffer.hover("response");
        assertContains(dark, "data:image/svg+xml");
        editor.tell("syslens/theme", Map.of("theme", "light"));
        assertFalse(dark.equals(buffer.hover("response")));
        editor.tell("workspace/didChangeConfiguration", json("{settings: {syslens: {hoverImages: false}}}"));
        assertFalse(buffer.hover("response").contains("data:image"));
    }

    @Test
    void hintsAndLensesCanBeTurnedOff() {
        Buffer buffer = evaluated(MODEL);
        Json hint = buffer.request("inlayHint", "range", buffer.range(MODEL))
                .result()
                .elements()
                .get(0);
        assertEquals(json("{line: 0, character: 12}"), hint.at("position").element());
        assertContains(hint.at("label").toString(), "42");
        assertEquals(
                json(
                        "{title: Step, command: syslens.show, arguments: [{uri: 'untitled:model.sys', expression: 'step(plant)'}]}"),
                buffer.request("codeLens")
                        .result()
                        .elements()
                        .get(0)
                        .at("command")
                        .element());
        editor.tell(
                "workspace/didChangeConfiguration",
                json("{settings: {syslens: {inlayHints: false, codeLenses: false}}}"));
        assertEquals(
                List.of(),
                buffer.request("inlayHint", "range", buffer.range(MODEL))
                        .result()
                        .elements());
        assertEquals(List.of(), buffer.request("codeLens").result().elements());
    }

    @Test
    void snippetsOffsetsAndNestingGoOnlyToClientsThatTakeThem() {
        try (Editor bare = Editor.start(Editor.BARE)) {
            Buffer rich = new Buffer(editor, MODEL + "sy");
            Buffer plain = new Buffer(bare, MODEL + "sy");
            var end = rich.position(rich.text().length());
            assertContains(rich.request("completion", "position", end).result().toString(), "system ${1:plant}");
            assertContains(plain.request("completion", "position", end).result().toString(), "system plant {");
            assertContains(rich.at("signatureHelp", "plant)").toString(), "\"label\":[5,8]");
            assertContains(plain.at("signatureHelp", "plant)").toString(), "\"label\":\"sys\"");
            assertEquals(
                    2,
                    rich.request("documentSymbol")
                            .result()
                            .elements()
                            .get(1)
                            .at("children")
                            .elements()
                            .size());
            assertEquals(
                    json("plant"),
                    plain.request("documentSymbol")
                            .result()
                            .elements()
                            .get(2)
                            .at("containerName")
                            .element());
        }
    }

    @Test
    void referencesHighlightsAndFolds() {
        Buffer buffer = new Buffer(editor, MODEL);
        List<Json> uses = buffer.request(
                        "references",
                        "position",
                        buffer.position("gain"),
                        "context",
                        Map.of("includeDeclaration", false))
                .result()
                .elements();
        assertEquals(1, uses.size());
        assertRange(3, 6, 10, uses.get(0).at("range"));
        assertEquals(
                List.of(json("3"), json("2")),
                buffer.at("documentHighlight", "gain").elements().stream()
                        .map(found -> found.at("kind").element())
                        .toList());
        assertEquals(
                json("[{startLine: 1, endLine: 3}]"),
                buffer.request("foldingRange").result().element());
    }

    @Test
    void tokensAreRelativeToTheOneBefore() {
        Buffer buffer = new Buffer(editor, "ab = 1\n  c = ab");
        // The legend has variables first and numbers eleventh; the modifier marks a definition.
        assertEquals(
                json("[0,0,2,0,1, 0,5,1,10,0, 1,2,1,0,1, 0,4,2,0,0]"),
                buffer.request("semanticTokens/full").result().at("data").element());
    }

    @Test
    void renameEditsOneVersionAndRefusesInWords() {
        Buffer buffer = new Buffer(editor, MODEL);
        assertRange(0, 0, 4, buffer.at("prepareRename", "gain"));
        Json change = buffer.request("rename", "position", buffer.position("gain"), "newName", "g")
                .result()
                .at("documentChanges")
                .elements()
                .get(0);
        assertEquals(json("1"), change.at("textDocument.version").element());
        assertRange(3, 6, 10, change.at("edits").elements().get(1).at("range"));
        Editor.Call clash = buffer.request("rename", "position", buffer.position("gain"), "newName", "plant");
        assertEquals(-32803, clash.errorCode());
        assertContains(clash.await().at("error.message").toString(), "plant");
    }

    @Test
    void quickFixesAndFormattingAreEdits() {
        Buffer buffer = new Buffer(editor, "alpha = 1\nb=alpah\n");
        Json action = buffer.request("codeAction", "range", buffer.range("alpah"))
                .result()
                .elements()
                .get(0);
        assertContains(action.toString(), "quickfix", "unknown-name", "\"newText\":\"alpha\"");
        assertContains(buffer.request("formatting").result().toString(), " = ");
    }

    @Test
    void aDiagnosticPointsAtRelatedPlaces() {
        Json clash = new Buffer(editor, "x = 1\nx = 2")
                .awaitDiagnostics(found -> !found.isEmpty())
                .get(0);
        assertRange(1, 0, 1, clash.at("range"));
        assertRange(0, 0, 1, clash.at("relatedInformation").elements().get(0).at("location.range"));
    }
}
