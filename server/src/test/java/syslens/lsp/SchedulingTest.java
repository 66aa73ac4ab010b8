package syslens.lsp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static syslens.lsp.Editor.json;
import static syslens.testing.TextAssertions.assertContains;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import syslens.lsp.client.Json;

class SchedulingTest {
    private final Editor editor = Editor.start(Editor.RICH);

    @AfterEach
    void disconnect() {
        editor.close();
    }

    private void configure(String section) {
        editor.tell("workspace/didChangeConfiguration", json("{settings: {syslens: " + section + "}}"));
    }

    @Test
    void anEditOutdatesResultsAndASaveRenewsThem() {
        Buffer buffer = new Buffer(editor, "a = 20\nb = a + 1\nc = 5");
        buffer.awaitStatus("current");
        editor.await("workspace/inlayHint/refresh");
        buffer.replace("20", "30");
        buffer.awaitStatus("outdated");
        assertContains(buffer.hover("b"), "Outdated", "21");
        assertFalse(buffer.hover("c").contains("Outdated"));
        buffer.save();
        buffer.awaitStatus("current");
        assertContains(buffer.hover("b"), "31");
    }

    @Test
    void syntaxAndNameErrorsAppearWhileTypingAndLeaveOtherResults() {
        Buffer buffer = new Buffer(editor, "alpha = 6 * 7\nb = 1");
        buffer.awaitStatus("current");
        buffer.replace("1", "alpah");
        buffer.awaitDiagnostics("unknown-name");
        buffer.replace("alpah", "[1 +");
        buffer.awaitDiagnostics(found -> !found.isEmpty());
        assertContains(buffer.hover("alpha"), "42");
    }

    @Test
    void whileTypingNeedsNoSave() {
        configure("{evaluation: onType}");
        Buffer buffer = new Buffer(editor, "a = [1 2] * 3");
        buffer.replace("3", "[3 4]");
        buffer.awaitDiagnostics("shape-mismatch");
    }

    @Test
    void byCommandEvaluatesNothingElse() {
        editor.answer("workspace/configuration", "[{evaluation: onCommand}]");
        configure("{evaluation: onCommand}");
        Buffer buffer = new Buffer(editor, "a = 6 * 7");
        buffer.save();
        assertEquals(
                json("unevaluated"),
                buffer.command("results").result().at("state").element());
        buffer.command("evaluateFile").result();
        assertContains(buffer.hover("a"), "42");
    }

    @Test
    void settingsAreAskedForAndARunawayStatementCostsOnlyItself() {
        Buffer buffer = new Buffer(editor, Buffer.ENDLESS);
        editor.await("$/progress");
        editor.answer("workspace/configuration", "[{timeLimit: 0.2}]");
        editor.tell("workspace/didChangeConfiguration", json("{settings: null}"));
        assertContains(buffer.awaitDiagnostics("time-limit").toString(), "0.2 s");
    }

    @Test
    void longWorkShowsFinishedStatementsAndProgressAndCanBeCancelled() {
        Buffer buffer = new Buffer(editor, "first = 6 * 7\nwrong = [1 2] * [3 4]\n" + Buffer.ENDLESS);
        Editor.Call waiting = buffer.command("evaluateFile");
        buffer.awaitDiagnostics("shape-mismatch");
        assertContains(buffer.hover("first"), "42");
        Json progress = editor.await("$/progress", update -> update.toString().contains("slow, line 4"));
        editor.tell(
                "window/workDoneProgress/cancel",
                Map.of("token", progress.at("token").element()));
        editor.await("$/progress", update -> update.at("value.kind").element().equals(json("end")));
        assertEquals(-32800, waiting.errorCode());
        assertEquals(json("1"), buffer.awaitStatus("outdated").at("results").element());
        assertContains(buffer.command("results").result().toString(), "42", "Not evaluated yet");
    }

    @Test
    void aSaveDropsTheWorkThatItSupersedes() {
        Buffer buffer = new Buffer(editor, Buffer.ENDLESS);
        Json token = editor.await("$/progress").at("token");
        buffer.replace(Buffer.ENDLESS, "quick = 6 * 7");
        buffer.save();
        buffer.awaitStatus("current");
        assertContains(buffer.hover("quick"), "42");
        editor.await(
                "$/progress",
                update -> update.at("token").equals(token) && update.toString().contains("\"end\""));
    }

    @Test
    void aCancelledRequestLeavesTheEvaluationRunning() {
        Buffer buffer = new Buffer(editor, Buffer.ENDLESS);
        Editor.Call call = buffer.command("evaluateFile");
        editor.cancel(call);
        assertEquals(-32800, call.errorCode());
        assertEquals(
                json("evaluating"),
                buffer.command("results").result().at("state").element());
        buffer.command("cancel").result();
        buffer.awaitStatus("outdated");
    }

    @Test
    void aCommandIsAnsweredForItsOwnTextThoughASaveOvertakesIt() {
        Buffer buffer = new Buffer(editor, "a = 6 * 7");
        Editor.Call call = buffer.command("evaluateFile");
        buffer.replace("7", "8");
        buffer.save();
        assertContains(call.result().toString(), "a = 42");
    }

    @Test
    void closingClearsTheDiagnostics() {
        Buffer buffer = new Buffer(editor, "a = nothing");
        buffer.awaitDiagnostics("unknown-name");
        buffer.replace("nothing", "nobody");
        buffer.close();
        assertFalse(buffer.at("hover", "a").isPresent());
        List<Json> published = editor.received("textDocument/publishDiagnostics");
        assertEquals(
                List.of(), published.get(published.size() - 1).at("diagnostics").elements());
    }

    @Test
    void creatingChangingAndDeletingADataFileEvaluatesAgain(@TempDir Path root) throws IOException {
        Path folder = Files.createDirectory(root.resolve("my models"));
        Path data = folder.resolve("a.csv");
        Buffer buffer = new Buffer(editor, folder.resolve("m.sys").toUri().toString(), "assert load(\"a.csv\") == 1");
        Json missing = buffer.awaitDiagnostics(found -> !found.isEmpty()).get(0);
        Files.writeString(data, "1");
        editor.tell("workspace/didChangeWatchedFiles", Map.of("changes", List.of()));
        buffer.awaitDiagnostics();
        Files.writeString(data, "22");
        buffer.awaitDiagnostics(found -> found.toString().contains("22"));
        Files.delete(data);
        buffer.awaitDiagnostics(List.of(missing)::equals);
    }

    @Test
    void anUntrustedWorkspaceLoadsNothingWhateverItsSettingsSay(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("a.csv"), "4711");
        try (Editor wary = Editor.start("{capabilities: {}, initializationOptions: {trusted: false}}")) {
            wary.tell("workspace/didChangeConfiguration", json("{settings: {syslens: {trusted: true}}}"));
            Buffer buffer =
                    new Buffer(wary, folder.resolve("m.sys").toUri().toString(), "a = load(\"a.csv\")\nb = 6 * 7");
            String answers = buffer.command("evaluateFile").result() + " "
                    + buffer.command("results", "expressions", List.of("load('a.csv')"))
                            .result();
            assertContains(answers, "trust", "b = 42");
            assertFalse(answers.contains("4711"));
        }
    }
}
