package syslens.cli;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import syslens.lsp.Session;

/** The editor of a {@link Rehearsal}. It opens a file in a server of its own, and asks what editors ask first. */
final class ScriptedEditor {
    private static final List<String> FEATURES = List.of(
            "semanticTokens/full",
            "documentSymbol",
            "foldingRange",
            "inlayHint",
            "codeLens",
            "codeAction",
            "documentHighlight",
            "completion",
            "signatureHelp");

    private final Gson json = new Gson();
    private final PipedOutputStream toServer = new PipedOutputStream();
    private final BlockingQueue<JsonObject> responses = new LinkedBlockingQueue<>();
    private int requests;

    private ScriptedEditor() {}

    /** @throws IOException if the server refuses a request */
    static void visit(Path file) throws IOException, InterruptedException {
        ScriptedEditor editor = new ScriptedEditor();
        editor.startServer();
        editor.read(file.toUri().toString(), Files.readString(file));
        editor.request("shutdown", Map.of());
        editor.toServer.close();
    }

    private void startServer() throws IOException, InterruptedException {
        Session session = new Session(new PipedInputStream(toServer, 1 << 16), new Inbox());
        new Thread(session::serve).start();
        var hover = Map.of("hover", Map.of("contentFormat", List.of("markdown")));
        request(
                "initialize",
                Map.of(
                        "processId", ProcessHandle.current().pid(),
                        "capabilities", Map.of("textDocument", hover),
                        "initializationOptions", Map.of("panel", true)));
        tell("initialized", Map.of());
    }

    private void read(String uri, String text) throws IOException, InterruptedException {
        var document = Map.of("uri", uri, "languageId", "sys", "version", 1, "text", text);
        tell("textDocument/didOpen", Map.of("textDocument", document));
        var scenario = Map.of("uri", uri, "overrides", Map.of(), "expressions", List.of());
        request("workspace/executeCommand", Map.of("command", "syslens.results", "arguments", List.of(scenario)));
        long lines = text.lines().count();
        for (int line = 0; line < lines; line++) {
            request("textDocument/hover", Map.of("textDocument", Map.of("uri", uri), "position", start(line)));
        }
        // Each feature takes from these what it needs.
        var everything = Map.of(
                "textDocument", Map.of("uri", uri, "version", 2),
                "position", start(lines - 1),
                "range", Map.of("start", start(0), "end", start(lines)),
                "contentChanges", List.of(Map.of("text", text + "x =")));
        for (String feature : FEATURES) {
            request("textDocument/" + feature, everything);
        }
        tell("textDocument/didChange", everything);
        tell("textDocument/didSave", everything);
        request("textDocument/hover", everything);
    }

    private static Map<String, ?> start(long line) {
        return Map.of("line", line, "character", 0);
    }

    private void request(String method, Map<String, ?> parameters) throws IOException, InterruptedException {
        send(Map.of("jsonrpc", "2.0", "id", ++requests, "method", method, "params", parameters));
        JsonObject response = responses.take();
        if (response.has("error")) {
            throw new IOException(method + ": " + response.get("error"));
        }
    }

    private void tell(String method, Map<String, ?> parameters) throws IOException {
        send(Map.of("jsonrpc", "2.0", "method", method, "params", parameters));
    }

    private void send(Map<String, ?> message) throws IOException {
        byte[] body = json.toJson(message).getBytes(StandardCharsets.UTF_8);
        toServer.write(("Content-Length: " + body.length + "\r\n\r\n").getBytes(StandardCharsets.US_ASCII));
        toServer.write(body);
        toServer.flush();
    }

    /** The server flushes after each message. */
    private final class Inbox extends ByteArrayOutputStream {
        @Override
        public void flush() {
            String framed = toString(StandardCharsets.UTF_8);
            reset();
            JsonObject message = JsonParser.parseString(framed.substring(framed.indexOf('{')))
                    .getAsJsonObject();
            if (!message.has("method")) {
                responses.add(message);
            }
        }
    }
}
