package syslens.lsp.documents;

import java.time.Duration;
import java.util.List;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.jspecify.annotations.Nullable;
import syslens.lsp.client.Ability;
import syslens.lsp.client.Client;
import syslens.lsp.client.Refresher;
import syslens.lsp.wire.Workers;
import syslens.syntax.Diagnostic;

/** Sends a document's diagnostics and status: never for an overtaken text, never out of order, never after a close. */
final class Publisher {
    /** The parameters of the {@code syslens/status} notification. */
    record Status(String uri, String state, int results, long errors) {}

    private final String uri;
    private final Client client;
    private final Workers workers;
    private final Refresher refresher;
    private @Nullable DocumentState newest;
    private Workers.@Nullable Pending scheduled;
    private @Nullable PublishDiagnosticsParams published;
    private @Nullable Status announced;
    private long changes;
    private long publishedChanges;
    private long resultChanges;
    private boolean closed;

    Publisher(String uri, Client client, Workers workers, Refresher refresher) {
        this.uri = uri;
        this.client = client;
        this.workers = workers;
        this.refresher = refresher;
    }

    /** Publishes once the text has rested for a while. */
    synchronized void textChanged(DocumentState state, Duration rest) {
        newest = state;
        changes++;
        schedule(rest);
    }

    /** Publishes within a delay, however many more results arrive meanwhile. */
    synchronized void resultsChanged(DocumentState state, Duration delay) {
        newest = state;
        resultChanges = ++changes;
        if (scheduled == null || delay.isZero()) {
            schedule(delay);
        }
    }

    synchronized void close() {
        closed = true;
        client.tell("textDocument/publishDiagnostics", new PublishDiagnosticsParams(uri, List.of()));
    }

    private void schedule(Duration delay) {
        if (scheduled != null) {
            scheduled.cancel();
        }
        scheduled = workers.later(delay, this::publish);
    }

    private void publish() {
        DocumentState state;
        long change;
        synchronized (this) {
            scheduled = null;
            state = newest;
            change = changes;
        }
        if (state != null) {
            List<Diagnostic> diagnostics = state.snapshot().diagnostics();
            var translator = new DiagnosticTranslator(uri, state.revision(), client);
            var parameters = new PublishDiagnosticsParams(
                    uri,
                    diagnostics.stream().map(translator::translate).toList(),
                    state.revision().version());
            int results = state.evaluation().stream()
                    .flatMap(evaluation -> evaluation.outcomes().stream())
                    .mapToInt(outcome -> outcome.results().size())
                    .sum();
            long errors = diagnostics.stream().filter(Diagnostic::isError).count();
            send(state.revision(), change, parameters, new Status(uri, state.status(), results, errors));
        }
    }

    private synchronized void send(
            Revision revision, long change, PublishDiagnosticsParams diagnostics, Status status) {
        if (closed
                || change <= publishedChanges
                || newest == null
                || !newest.revision().equals(revision)) {
            return;
        }
        boolean newResults = resultChanges > publishedChanges;
        publishedChanges = change;
        if (!diagnostics.equals(published)) {
            published = diagnostics;
            client.tell("textDocument/publishDiagnostics", diagnostics);
        }
        if (client.can(Ability.PANEL) && (newResults || !status.equals(announced))) {
            announced = status;
            client.tell("syslens/status", status);
        }
        if (newResults) {
            refresher.request();
        }
    }
}
