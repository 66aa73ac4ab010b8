package syslens.lsp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.fail;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import syslens.lsp.client.Json;
import syslens.lsp.wire.Workers;

/** A client that records what the server sends. It does its own framing, so that it shares no fault with the server. */
final class Editor implements AutoCloseable {
    /** What VS Code declares. */
    static final String RICH = """
            {capabilities: {
              textDocument: {
                hover: {contentFormat: [markdown]},
                completion: {completionItem: {snippetSupport: true, documentationFormat: [markdown]}},
                signatureHelp: {signatureInformation: {parameterInformation: {labelOffsetSupport: true}}},
                publishDiagnostics: {relatedInformation: true},
                documentSymbol: {hierarchicalDocumentSymbolSupport: true},
                codeAction: {codeActionLiteralSupport: {}},
                rename: {prepareSupport: true}},
              workspace: {
                applyEdit: true, configuration: true, workspaceEdit: {documentChanges: true},
                didChangeWatchedFiles: {dynamicRegistration: true}, inlayHint: {refreshSupport: true}},
              window: {workDoneProgress: true}},
             initializationOptions: {panel: true, syslens: {hoverImages: true}}}""";

    static final String BARE = "{capabilities: {}}";

    private static final long PATIENCE_SECONDS = 120;

    private final OutputStream toServer;
    private final AtomicInteger lastId = new AtomicInteger();
    private final Map<Integer, CompletableFuture<Json>> pending = new ConcurrentHashMap<>();
    private final List<Json> received = new ArrayList<>();
    private final List<String> faults = new ArrayList<>();
    private final Map<String, JsonElement> answers = new ConcurrentHashMap<>();
    private final CompletableFuture<Integer> exitStatus;

    /** A request that has been sent; {@code reply} is the whole message, with its result or its error. */
    record Call(int id, CompletableFuture<Json> reply) {
        Json await() {
            return reply.orTimeout(PATIENCE_SECONDS, TimeUnit.SECONDS).join();
        }

        Json result() {
            assertFalse(await().at("error").isPresent(), () -> await().toString());
            return await().at("result");
        }

        int errorCode() {
            return await().at("error.code")
                    .number()
                    .orElseThrow(() -> new AssertionError(await()))
                    .intValue();
        }
    }

    Editor(InputStream fromServer, OutputStream toServer, CompletableFuture<Integer> exitStatus) {
        this.toServer = toServer;
        this.exitStatus = exitStatus;
        Workers.threads("test-editor")
                .newThread(() -> read(new BufferedInputStream(fromServer)))
                .start();
    }

    /** An editor whose server runs in this process and is not yet initialized. */
    static Editor connect() {
        try {
            Pipe up = Pipe.open();
            Pipe down = Pipe.open();
            Session session = new Session(Channels.newInputStream(up.source()), Channels.newOutputStream(down.sink()));
            var status = CompletableFuture.supplyAsync(
                    session::serve,
                    work -> Workers.threads("test-server").newThread(work).start());
            return new Editor(Channels.newInputStream(down.source()), Channels.newOutputStream(up.sink()), status);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    static Editor start(String initialization) {
        Editor editor = connect();
        editor.initialize(initialization);
        return editor;
    }

    /** Reads JSON in which names and simple words need no quotes. */
    static JsonElement json(String text) {
        return JsonParser.parseString(text);
    }

    Json initialize(String parameters) {
        Json result = request("initialize", json(parameters)).result();
        tell("initialized", Map.of());
        return result;
    }

    Call request(String method, Object parameters) {
        Call call = new Call(lastId.incrementAndGet(), new CompletableFuture<>());
        pending.put(call.id, call.reply);
        send(Map.of("jsonrpc", "2.0", "id", call.id, "method", method, "params", parameters));
        return call;
    }

    void tell(String method, Object parameters) {
        send(Map.of("jsonrpc", "2.0", "method", method, "params", parameters));
    }

    void cancel(Call call) {
        tell("$/cancelRequest", Map.of("id", call.id));
    }

    /** Sets the result with which requests of this method are answered; it is otherwise an empty object. */
    void answer(String method, String result) {
        answers.put(method, json(result));
    }

    /** The parameters of the messages of a method that have not been taken. An error without an id is "error". */
    synchronized List<Json> received(String method) {
        return received.stream()
                .filter(message -> isOf(message, method))
                .map(message -> message.at("params"))
                .toList();
    }

    /** Waits for a matching message, and takes it with the earlier ones of its method. */
    synchronized Json await(String method, Predicate<Json> wanted) {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
        while (System.nanoTime() < deadline) {
            for (int i = 0; i < received.size(); i++) {
                Json parameters = received.get(i).at("params");
                if (isOf(received.get(i), method) && wanted.test(parameters)) {
                    received.subList(0, i + 1).removeIf(message -> isOf(message, method));
                    return parameters;
                }
            }
            try {
                wait(1000);
            } catch (InterruptedException interrupted) {
                throw new AssertionError(interrupted);
            }
        }
        return fail("No matching " + method + " among " + received(method));
    }

    Json await(String method) {
        return await(method, any -> true);
    }

    int exitStatus() {
        return exitStatus.orTimeout(PATIENCE_SECONDS, TimeUnit.SECONDS).join();
    }

    /** Ends the server's input, and fails if the server ever broke the framing or answered a request twice. */
    @Override
    public void close() {
        try {
            toServer.close();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        synchronized (this) {
            assertEquals(List.of(), faults);
        }
    }

    void sendText(String content) {
        byte[] body = content.getBytes(UTF_8);
        synchronized (toServer) {
            try {
                toServer.write(("Content-Length: " + body.length + "\r\n\r\n").getBytes(UTF_8));
                toServer.write(body);
                toServer.flush();
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        }
    }

    private void send(Map<String, Object> message) {
        sendText(new Gson().toJson(message));
    }

    private static boolean isOf(Json message, String method) {
        return message.at("method").text().filter(method::equals).isPresent();
    }

    private void read(InputStream in) {
        try {
            StringBuilder header = new StringBuilder();
            for (int next = in.read(); next >= 0; next = in.read()) {
                if (header.append((char) next).toString().endsWith("\r\n\r\n")) {
                    int length = Integer.parseInt(header.toString()
                            .replaceFirst("^Content-Length: ", "")
                            .strip());
                    receive(new Json(json(new String(in.readNBytes(length), UTF_8))));
                    header.setLength(0);
                }
            }
        } catch (NumberFormatException | JsonParseException broken) {
            fault(broken.toString());
        } catch (IOException closed) {
            pending.values().forEach(reply -> reply.completeExceptionally(closed));
        }
    }

    private void receive(Json message) {
        Json id = message.at("id");
        String method = message.at("method").text().orElse("");
        if (!method.isEmpty()) {
            if (id.isPresent()) {
                // The server may be writing too, so this thread must go on reading.
                var reply = Map.<String, Object>of(
                        "jsonrpc", "2.0", "id", id.element(), "result", answers.getOrDefault(method, json("{}")));
                CompletableFuture.runAsync(() -> send(reply));
            }
            record(message);
        } else if (id.isPresent()) {
            CompletableFuture<Json> reply = pending.remove(id.element().getAsInt());
            if (reply == null) {
                fault("A second answer: " + message);
            } else {
                reply.complete(message);
            }
        } else {
            record(new Json(
                    json("{method: error, params: " + message.at("error").element() + "}")));
        }
    }

    private synchronized void record(Json message) {
        received.add(message);
        notifyAll();
    }

    private synchronized void fault(String description) {
        faults.add(description);
    }
}
