package syslens.lsp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static syslens.lsp.Editor.json;
import static syslens.testing.TextAssertions.assertContains;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import syslens.eval.Evaluator;

class LifecycleTest {
    private final Editor editor = Editor.connect();

    @AfterEach
    void disconnect() {
        editor.close();
    }

    @Test
    void requestsAreRefusedBeforeInitializeAndAfterShutdown() {
        assertEquals(-32002, editor.request("textDocument/hover", Map.of()).errorCode());
        editor.initialize(Editor.BARE);
        assertEquals(-32600, editor.request("initialize", json(Editor.BARE)).errorCode());
        assertContains(editor.request("shutdown", List.of()).await().element().toString(), "\"result\":null");
        assertEquals(-32600, editor.request("textDocument/hover", Map.of()).errorCode());
        editor.tell("exit", List.of());
        assertEquals(0, editor.exitStatus());
    }

    @Test
    void exitWithoutShutdownIsAFailure() {
        editor.initialize(Editor.BARE);
        editor.tell("exit", List.of());
        assertEquals(1, editor.exitStatus());
    }

    @Test
    void theEndOfInputEndsTheSession() {
        editor.initialize(Editor.BARE);
        editor.close();
        assertEquals(1, editor.exitStatus());
    }

    @Test
    void aBadMessageCostsOnlyItself() {
        editor.initialize("{capabilities: null, initializationOptions: 7, processId: null}");
        Buffer buffer = new Buffer(editor, "x = 6 * 7");
        editor.sendText("{ not json");
        assertEquals(json("-32700"), editor.await("error").at("code").element());
        editor.tell("$/unheardOf", Map.of());
        assertEquals(-32601, editor.request("textDocument/unheardOf", Map.of()).errorCode());
        assertEquals(-32602, editor.request("textDocument/hover", Map.of()).errorCode());
        assertEquals(-32602, buffer.request("hover").errorCode());
        assertEquals(-32602, buffer.command("unheardOf").errorCode());
        assertEquals(-32602, buffer.command("evaluateSelection", "range", "all").errorCode());
        assertContains(buffer.command("evaluateFile").result().toString(), "x = 42");
    }

    @Test
    void aClientIsSentNothingThatItDidNotDeclare() {
        editor.initialize(Editor.BARE);
        Buffer buffer = new Buffer(editor, "x = 1\nx = 2");
        assertFalse(buffer.awaitDiagnostics(found -> !found.isEmpty())
                .get(0)
                .at("relatedInformation")
                .isPresent());
        buffer.command("evaluateFile").result();
        assertEquals(
                json("plaintext"), buffer.at("hover", "x").at("contents.kind").element());
        for (String method : List.of(
                "client/registerCapability",
                "workspace/configuration",
                "workspace/inlayHint/refresh",
                "syslens/status")) {
            assertEquals(List.of(), editor.received(method));
        }
    }

    @Test
    void dataFilesAreWatchedOnceInitialized() {
        editor.initialize(Editor.RICH);
        assertContains(
                editor.await("client/registerCapability").toString(), "workspace/didChangeWatchedFiles", "mat,csv");
    }

    @Test
    void theWarmUpModelIsValid() {
        assertEquals(List.of(), Evaluator.evaluate(WarmUp.MODEL).diagnostics());
    }
}
