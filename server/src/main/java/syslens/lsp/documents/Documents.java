package syslens.lsp.documents;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.WorkDoneProgressCancelParams;
import syslens.lsp.client.Ability;
import syslens.lsp.client.Client;
import syslens.lsp.client.Refresher;
import syslens.lsp.client.Settings;
import syslens.lsp.wire.Router;
import syslens.lsp.wire.Workers;

/** The open documents, kept in step with the editor and with the data files on disk. */
public final class Documents implements AutoCloseable {
    private static final String DATA_FILES = "**/*.{mat,csv,tsv,txt,dat,mtx,npy,npz}";

    /** The editor reports changes sooner, but only if it can, and only within the workspace. */
    private static final Duration POLLING = Duration.ofSeconds(1);

    private final Map<String, Document> open = new ConcurrentHashMap<>();
    private final Client client;
    private final Workers workers;
    private final Refresher refresher;

    public Documents(Client client, Workers workers) {
        this.client = client;
        this.workers = workers;
        this.refresher = new Refresher(client, workers);
    }

    public void route(Router router) {
        router.onNotification(
                "textDocument/didOpen", DidOpenTextDocumentParams.class, opened -> open(opened.getTextDocument()));
        router.onNotification(
                "textDocument/didChange",
                DidChangeTextDocumentParams.class,
                change -> find(change.getTextDocument().getUri())
                        .ifPresent(document ->
                                document.edit(change.getTextDocument().getVersion(), change.getContentChanges())));
        router.onNotification(
                "textDocument/didSave",
                DidSaveTextDocumentParams.class,
                saved -> find(saved.getTextDocument().getUri()).ifPresent(Document::renew));
        router.onNotification(
                "textDocument/didClose",
                DidCloseTextDocumentParams.class,
                closed -> close(closed.getTextDocument().getUri()));
        router.onNotification("workspace/didChangeWatchedFiles", () -> {
            workers.later(Duration.ZERO, this::checkDataFiles);
        });
        router.onNotification(
                "window/workDoneProgress/cancel",
                WorkDoneProgressCancelParams.class,
                cancelled -> open.values()
                        .forEach(document -> document.cancel(
                                String.valueOf(cancelled.getToken().get()))));
    }

    public Optional<Document> find(String uri) {
        return Optional.ofNullable(open.get(Uris.key(uri)));
    }

    public void watchDataFiles() {
        var watchers = Map.of("watchers", List.of(Map.of("globPattern", DATA_FILES)));
        client.subscribe(Ability.WATCH_FILES, "workspace/didChangeWatchedFiles", watchers);
        poll();
    }

    public void settingsChanged(Settings former) {
        Settings now = client.settings();
        if (!now.timeLimit().equals(former.timeLimit())) {
            open.values().forEach(Document::timeLimitChanged);
        } else if (now.evaluation() != former.evaluation()) {
            open.values().forEach(Document::renew);
        }
        refresher.request();
    }

    @Override
    public void close() {
        open.values().forEach(Document::cancel);
    }

    private void open(TextDocumentItem item) {
        close(item.getUri());
        Document document = new Document(
                item.getUri(), new Revision(item.getVersion(), item.getText()), client, workers, refresher);
        open.put(Uris.key(item.getUri()), document);
        document.renew();
    }

    private void close(String uri) {
        Optional.ofNullable(open.remove(Uris.key(uri))).ifPresent(Document::close);
    }

    private void checkDataFiles() {
        open.values().forEach(Document::checkDataFiles);
    }

    private void poll() {
        workers.later(POLLING, () -> {
            checkDataFiles();
            poll();
        });
    }
}
