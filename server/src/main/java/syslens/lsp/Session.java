package syslens.lsp;

import com.google.gson.JsonElement;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import syslens.lsp.client.Ability;
import syslens.lsp.client.Client;
import syslens.lsp.client.Json;
import syslens.lsp.commands.Commands;
import syslens.lsp.documents.Documents;
import syslens.lsp.features.Features;
import syslens.lsp.wire.Connection;
import syslens.lsp.wire.Router;
import syslens.lsp.wire.Workers;

/** The conversation with one editor. */
public final class Session {
    private final Router router = new Router();
    private final Workers workers = new Workers();
    private final Connection connection;
    private final Client client;
    private final Documents documents;
    private final Commands commands;

    public Session(InputStream in, OutputStream out) {
        connection = new Connection(router, in, out);
        client = new Client(connection.remote());
        documents = new Documents(client, workers);
        commands = new Commands(documents, client, workers);
    }

    /** Serves until the session ends, and returns the exit status. */
    public int serve() {
        router.onRequest("initialize", JsonElement.class, parameters -> initialize(Json.of(parameters)));
        router.onNotification("initialized", this::initialized);
        router.onNotification(
                "workspace/didChangeConfiguration",
                JsonElement.class,
                change -> client.updateSettings(Json.of(change).at("settings"), documents::settingsChanged));
        router.onNotification("syslens/theme", JsonElement.class, change -> client.setTheme(Json.of(change)));
        documents.route(router);
        commands.route(router);
        new Features(router, documents, client, workers).route();
        try (workers;
                documents) {
            return connection.serve();
        }
    }

    private CompletableFuture<?> initialize(Json parameters) {
        client.introduce(parameters);
        parameters.at("processId").number().ifPresent(id -> EditorProcess.watch(id.longValue(), workers, router::exit));
        return CompletableFuture.completedFuture(
                Map.of("capabilities", capabilities(), "serverInfo", Map.of("name", "Syslens")));
    }

    private Map<String, Object> capabilities() {
        Map<String, Object> capabilities = new TreeMap<>(Features.capabilities(client));
        capabilities.put(
                "textDocumentSync",
                Map.of("openClose", true, "change", TextDocumentSyncKind.Incremental, "save", true));
        capabilities.put("executeCommandProvider", Map.of("commands", commands.names()));
        return capabilities;
    }

    private void initialized() {
        client.subscribe(Ability.WATCH_CONFIGURATION, "workspace/didChangeConfiguration", Map.of());
        client.updateSettings(Json.of(null), documents::settingsChanged);
        documents.watchDataFiles();
    }
}
