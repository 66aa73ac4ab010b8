package syslens.bench;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** The least editor that can talk to the packaged server over its pipes. It does one thing at a time. */
final class Editor implements AutoCloseable {
    private static final Gson JSON = new Gson();
    private static final String LENGTH = "Content-Length: ";

    private final Process server;
    private int requests;

    Editor(ProcessBuilder command) throws IOException {
        server = command.redirectError(ProcessBuilder.Redirect.DISCARD).start();
        var hover = Map.of("hover", Map.of("contentFormat", List.of("markdown")));
        request(
                "initialize",
                Map.of("capabilities", Map.of("textDocument", hover), "initializationOptions", Map.of("panel", true)));
        tell("initialized", Map.of());
    }

    ProcessHandle server() {
        return server.toHandle();
    }

    void open(String uri, String text) throws IOException {
        tell(
                "textDocument/didOpen",
                Map.of("textDocument", Map.of("uri", uri, "languageId", "sys", "version", 1, "text", text)));
    }

    void replaceAndSave(String uri, String text) throws IOException {
        var changes = List.of(Map.of("text", text));
        tell(
                "textDocument/didChange",
                Map.of("textDocument", Map.of("uri", uri, "version", 2), "contentChanges", changes));
        tell("textDocument/didSave", document(uri));
    }

    void close(String uri) throws IOException {
        tell("textDocument/didClose", document(uri));
    }

    /** Waits until every statement of a file has its result, and requires that none of them is an error. */
    void awaitResults(String uri, boolean any) throws IOException {
        JsonObject status = await(message -> {
                    if (!(message.get("params") instanceof JsonObject notice && notice.has("state"))) {
                        return false;
                    }
                    return notice.get("uri").getAsString().equals(uri)
                            && notice.get("state").getAsString().equals("current")
                            && any == (notice.get("results").getAsInt() > 0);
                })
                .getAsJsonObject("params");
        if (status.get("errors").getAsInt() > 0) {
            throw new IOException(uri + " has errors");
        }
    }

    /** The text of the hover on a name, which must have one. */
    String hover(String uri, Example.Name name) throws IOException {
        var position = Map.of("line", name.line(), "character", name.character());
        if (request("textDocument/hover", Map.of("textDocument", Map.of("uri", uri), "position", position))
                instanceof JsonObject hover) {
            return hover.getAsJsonObject("contents").get("value").getAsString();
        }
        throw new IOException("no hover on " + name.text() + " in " + uri);
    }

    /** What the results panel asks for, with its sliders at these values. */
    JsonObject results(String uri, Map<String, String> overrides) throws IOException {
        var scenario = Map.of("uri", uri, "overrides", overrides, "expressions", List.of());
        return request("workspace/executeCommand", Map.of("command", "syslens.results", "arguments", List.of(scenario)))
                .getAsJsonObject();
    }

    @Override
    public void close() throws IOException {
        server.getOutputStream().close();
        server.onExit().join();
    }

    private static Map<String, ?> document(String uri) {
        return Map.of("textDocument", Map.of("uri", uri));
    }

    private JsonElement request(String method, Map<String, ?> parameters) throws IOException {
        send(Map.of("jsonrpc", "2.0", "id", ++requests, "method", method, "params", parameters));
        JsonObject response = await(message -> !message.has("method"));
        if (response.has("error")) {
            throw new IOException(method + ": " + response.get("error"));
        }
        return response.get("result");
    }

    private void tell(String method, Map<String, ?> parameters) throws IOException {
        send(Map.of("jsonrpc", "2.0", "method", method, "params", parameters));
    }

    private void send(Map<String, ?> message) throws IOException {
        byte[] body = JSON.toJson(message).getBytes(StandardCharsets.UTF_8);
        OutputStream out = server.getOutputStream();
        out.write((LENGTH + body.length + "\r\n\r\n").getBytes(StandardCharsets.US_ASCII));
        out.write(body);
        out.flush();
    }

    private JsonObject await(Predicate<JsonObject> wanted) throws IOException {
        while (true) {
            int length = Integer.parseInt(header().replace(LENGTH, "").strip());
            String body = new String(server.getInputStream().readNBytes(length), StandardCharsets.UTF_8);
            JsonObject message = JsonParser.parseString(body).getAsJsonObject();
            if (wanted.test(message)) {
                return message;
            }
        }
    }

    private String header() throws IOException {
        InputStream in = server.getInputStream();
        StringBuilder header = new StringBuilder();
        while (header.indexOf("\r\n\r\n") < 0) {
            int next = in.read();
            if (next < 0) {
                throw new EOFException("the server has stopped");
            }
            header.append((char) next);
        }
        return header.toString();
    }
}
