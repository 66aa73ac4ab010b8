package syslens.lsp;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import syslens.lsp.client.Json;

/** A document open in an {@link Editor}. Places in it are named by the text that first occurs there. */
final class Buffer {
    /** A statement that takes far longer than any test, and can be cancelled. */
    static final String ENDLESS = "@digits 1000\nslow = sum(sum(sin((1:1500)' * (1:1500))))\n";

    private final Editor editor;
    private final String uri;
    private String text;
    private int version = 1;

    Buffer(Editor editor, String uri, String text) {
        this.editor = editor;
        this.uri = uri;
        this.text = text;
        editor.tell(
                "textDocument/didOpen",
                Map.of("textDocument", Map.of("uri", uri, "languageId", "sys", "version", version, "text", text)));
    }

    Buffer(Editor editor, String text) {
        this(editor, "untitled:model.sys", text);
    }

    String text() {
        return text;
    }

    void replace(String old, String replacement) {
        replace(offset(old), offset(old) + old.length(), replacement);
    }

    void replace(int start, int end, String replacement) {
        var change = Map.of("range", Map.of("start", position(start), "end", position(end)), "text", replacement);
        text = text.substring(0, start) + replacement + text.substring(end);
        editor.tell(
                "textDocument/didChange",
                Map.of("textDocument", Map.of("uri", uri, "version", ++version), "contentChanges", List.of(change)));
    }

    void save() {
        editor.tell("textDocument/didSave", Map.of("textDocument", Map.of("uri", uri)));
    }

    void close() {
        editor.tell("textDocument/didClose", Map.of("textDocument", Map.of("uri", uri)));
    }

    /** Sends a request about this document, with more parameters as pairs of name and value. */
    Editor.Call request(String method, Object... more) {
        return editor.request("textDocument/" + method, with("textDocument", Map.of("uri", uri), more));
    }

    Json at(String method, String place) {
        return request(method, "position", position(place)).result();
    }

    String hover(String place) {
        return at("hover", place).at("contents.value").text().orElse("");
    }

    Editor.Call command(String name, Object... more) {
        return editor.request(
                "workspace/executeCommand",
                Map.of("command", "syslens." + name, "arguments", List.of(with("uri", uri, more))));
    }

    /** Waits for a state, which only a client with a panel is told. */
    Json awaitStatus(String state) {
        return editor.await(
                "syslens/status",
                status -> status.at("state").text().orElseThrow().equals(state));
    }

    /** Waits until the current text has diagnostics with exactly these codes. */
    List<Json> awaitDiagnostics(String... codes) {
        return awaitDiagnostics(found -> found.stream()
                .map(entry -> entry.at("code").text().orElseThrow())
                .toList()
                .equals(List.of(codes)));
    }

    List<Json> awaitDiagnostics(Predicate<List<Json>> wanted) {
        return editor.await(
                        "textDocument/publishDiagnostics",
                        published -> published.at("uri").text().orElseThrow().equals(uri)
                                && published.at("version").number().orElse(0.0) == version
                                && wanted.test(published.at("diagnostics").elements()))
                .at("diagnostics")
                .elements();
    }

    Map<String, ?> range(String covered) {
        return Map.of("start", position(covered), "end", position(offset(covered) + covered.length()));
    }

    Map<String, ?> position(String place) {
        return position(offset(place));
    }

    Map<String, ?> position(int offset) {
        String[] lines = text.substring(0, offset).split("\r\n|\r|\n", -1);
        return Map.of("line", lines.length - 1, "character", lines[lines.length - 1].length());
    }

    private int offset(String place) {
        if (!text.contains(place)) {
            throw new IllegalArgumentException("The text does not contain " + place);
        }
        return text.indexOf(place);
    }

    private static Map<Object, Object> with(String name, Object value, Object... pairs) {
        Map<Object, Object> all = new HashMap<>(Map.of(name, value));
        for (int i = 0; i < pairs.length; i += 2) {
            all.put(pairs[i], pairs[i + 1]);
        }
        return all;
    }
}
