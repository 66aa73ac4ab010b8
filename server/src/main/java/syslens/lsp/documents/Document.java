package syslens.lsp.documents;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.function.BooleanSupplier;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.jspecify.annotations.Nullable;
import syslens.eval.Evaluation;
import syslens.eval.EvaluationOptions;
import syslens.ide.analysis.Results;
import syslens.ide.results.SystemSummaries;
import syslens.lsp.client.Client;
import syslens.lsp.client.Refresher;
import syslens.lsp.client.Settings.Trigger;
import syslens.lsp.wire.Failures;
import syslens.lsp.wire.Workers;
import syslens.math.exact.Rational;
import syslens.syntax.SourceFile;

/** An open file: its text, its results, and when they are renewed. Its lock is never held while computing. */
public final class Document {
    private static final Duration TYPING_PAUSE = Duration.ofMillis(250);
    private static final Duration DIAGNOSTICS_PAUSE = Duration.ofMillis(100);

    /** More than one, since an abandoned evaluation may be inside a library call that cannot be stopped. */
    private static final int EVALUATION_THREADS = 3;

    private final String uri;
    private final Client client;
    private final Workers workers;
    private final Evaluations evaluations;
    private final Publisher publisher;
    private final SystemSummaries summaries;
    private final ExecutorService threads = Workers.pool("evaluation", EVALUATION_THREADS);
    private volatile DocumentState state;
    private volatile DataFiles dataFiles = DataFiles.NONE;
    private @Nullable Run run;
    private Workers.@Nullable Pending pause;
    private boolean evaluateNextEdit;
    private boolean closed;

    Document(String uri, Revision revision, Client client, Workers workers, Refresher refresher) {
        this.uri = uri;
        this.client = client;
        this.workers = workers;
        this.state = DocumentState.unevaluated(revision);
        this.evaluations = new Evaluations(uri, client, workers);
        this.publisher = new Publisher(uri, client, workers, refresher);
        this.summaries = new SystemSummaries(workers.background());
    }

    /** The address as the client spells it. */
    public String uri() {
        return uri;
    }

    public String name() {
        return Uris.name(uri);
    }

    public DocumentState state() {
        return state;
    }

    public SystemSummaries summaries() {
        return summaries;
    }

    /** What an evaluation of this document's text starts from. */
    public EvaluationOptions options() {
        return evaluations.options();
    }

    /** The newest results, seen against a revision that an edit may have overtaken since a request named it. */
    public DocumentState stateOf(Revision revision) {
        return state.with(revision);
    }

    /** Completes when the evaluation under way has passed this offset, or has kept requests waiting long enough. */
    public synchronized CompletableFuture<?> settled(int offset) {
        if (pause != null) {
            evaluate();
        }
        return run == null ? CompletableFuture.completedFuture(null) : run.passing(offset);
    }

    /**
     * Evaluates the current text, unless that is under way.
     *
     * @return completes when that has ended: with false if the user stopped it
     */
    public synchronized CompletableFuture<Boolean> evaluate() {
        endPause();
        Run current = run != null && !run.hasEnded() && run.revision().equals(state.revision())
                ? run
                : start(state.revision());
        return current.ending().thenApply(ending -> ending != Run.Ending.STOPPED);
    }

    /** Evaluates a variant of the file on this thread. It reuses the document's results, and does not replace them. */
    public Evaluation evaluateAside(SourceFile file, Map<String, Rational> nominals, BooleanSupplier abandoned) {
        return evaluations.run(file, nominals, abandoned, partial -> {});
    }

    /** Says whether the next edit is the server's own, whose effect the user expects to see without saving. */
    public synchronized void expectOwnEdit(boolean expected) {
        evaluateNextEdit = expected;
    }

    /** Stops every evaluation. Finished statements keep their results. */
    public synchronized void cancel() {
        endPause();
        if (run != null) {
            end(run, Run.Ending.STOPPED);
        }
        evaluations.cancelAll();
        summaries.clear();
    }

    void cancel(String progressToken) {
        evaluations.cancel(progressToken);
    }

    synchronized void edit(int version, List<TextDocumentContentChangeEvent> changes) {
        state = state.with(state.revision().edited(version, changes));
        publisher.textChanged(state, DIAGNOSTICS_PAUSE);
        endPause();
        if (evaluateNextEdit) {
            evaluateNextEdit = false;
            start(state.revision());
        } else if (client.settings().evaluation() == Trigger.ON_TYPE) {
            pause = workers.later(TYPING_PAUSE, this::evaluate);
        }
    }

    /** The file was opened or saved, or the setting that says when to evaluate has changed. */
    synchronized void renew() {
        if (client.settings().evaluation() == Trigger.ON_COMMAND) {
            publisher.textChanged(state, Duration.ZERO);
        } else {
            evaluate();
        }
    }

    /** Evaluates again, even if that is under way, since an evaluation keeps the limit that it began with. */
    synchronized void timeLimitChanged() {
        if (run != null && !run.hasEnded()) {
            start(run.revision());
        } else {
            renew();
        }
    }

    /** Evaluates again, with the same text as last time, if a data file has changed. */
    void checkDataFiles() {
        DataFiles checked = dataFiles;
        if (checked.haveChanged()) {
            synchronized (this) {
                if (run != null && checked.equals(dataFiles)) {
                    start(run.revision());
                }
            }
        }
    }

    synchronized void close() {
        closed = true;
        publisher.close();
        cancel();
        threads.shutdown();
    }

    private void endPause() {
        if (pause != null) {
            pause.cancel();
            pause = null;
        }
    }

    private Run start(Revision revision) {
        Run started = new Run(revision);
        if (run != null) {
            run.end(Run.Ending.SUPERSEDED);
        }
        run = started;
        dataFiles = DataFiles.NONE;
        if (closed) {
            started.end(Run.Ending.STOPPED);
        } else {
            state = state.withEvaluating(true);
            publisher.textChanged(state, DIAGNOSTICS_PAUSE);
            threads.execute(() -> perform(started));
        }
        return started;
    }

    private void perform(Run started) {
        Failures.logging(() -> {
            if (!started.hasEnded()) {
                Evaluation evaluation = evaluations.run(
                        started.revision().file(),
                        Map.of(),
                        started::hasEnded,
                        partial -> advance(started, partial, state.results().with(partial)));
                finish(
                        started,
                        evaluation,
                        state.results().with(evaluation),
                        new DataFiles(evaluation.files(), started.start()));
            }
        });
        end(started, Run.Ending.STOPPED);
    }

    private synchronized void advance(Run advancing, Evaluation partial, Results results) {
        if (!advancing.hasEnded()) {
            state = state.with(partial, results);
            publisher.resultsChanged(state, DIAGNOSTICS_PAUSE);
            advancing.reach(partial.file()
                    .statements()
                    .get(partial.outcomes().size())
                    .fullSpan()
                    .start());
        }
    }

    private synchronized void finish(Run finished, Evaluation evaluation, Results results, DataFiles files) {
        if (!finished.hasEnded()) {
            state = state.with(evaluation, results);
            dataFiles = files;
            end(finished, Run.Ending.FINISHED);
            summaries.prepare(evaluation);
        }
    }

    private synchronized void end(Run ended, Run.Ending how) {
        if (!ended.hasEnded()) {
            state = state.withEvaluating(false);
            publisher.resultsChanged(state, Duration.ZERO);
            ended.end(how);
        }
    }
}
