package syslens.lsp.documents;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import syslens.eval.Evaluation;
import syslens.eval.EvaluationOptions;
import syslens.eval.Evaluator;
import syslens.lsp.client.Client;
import syslens.lsp.client.Progress;
import syslens.lsp.wire.Workers;
import syslens.math.exact.Rational;
import syslens.syntax.SourceFile;
import syslens.syntax.tree.Statement;

/** Runs the evaluations of one document. They share a cache, and each long one shows progress and can be cancelled. */
final class Evaluations {
    private static final Duration NOTICEABLE = Duration.ofMillis(400);
    private static final AtomicLong TOKENS = new AtomicLong();

    private final Evaluator evaluator = new Evaluator();
    private final Map<String, Progress> wanted = new ConcurrentHashMap<>();
    private final Optional<Path> directory;
    private final String title;
    private final Client client;
    private final Workers workers;

    Evaluations(String uri, Client client, Workers workers) {
        this.directory = Uris.path(uri).map(Path::getParent);
        this.title = "Evaluating " + Uris.name(uri);
        this.client = client;
        this.workers = workers;
    }

    /**
     * Evaluates on this thread.
     *
     * @param partial is told what has finished, before each statement that may take a while
     */
    Evaluation run(
            SourceFile file, Map<String, Rational> nominals, BooleanSupplier abandoned, Consumer<Evaluation> partial) {
        String token = "syslens-" + TOKENS.incrementAndGet();
        Progress progress = new Progress(client, token, title);
        wanted.put(token, progress);
        Workers.Pending showing = workers.later(NOTICEABLE, progress::show);
        try {
            return evaluator.evaluate(
                    file,
                    options()
                            .withNominals(nominals)
                            .withCancellation(() -> abandoned.getAsBoolean() || progress.hasEnded())
                            .withProgress((next, soFar) -> {
                                int percent = 100
                                        * soFar.outcomes().size()
                                        / file.statements().size();
                                progress.report(describe(next, file), percent);
                                partial.accept(soFar);
                            }));
        } finally {
            showing.cancel();
            cancel(token);
        }
    }

    /** Where the document is, and what the user allows. */
    EvaluationOptions options() {
        EvaluationOptions options = EvaluationOptions.DEFAULTS
                .withMayReadFiles(client.isTrusted())
                .withTimeLimit(client.settings().timeLimit());
        return directory.map(options::withDirectory).orElse(options);
    }

    /** Stops the evaluation whose progress has this token, if it is one of these. */
    void cancel(String token) {
        Optional.ofNullable(wanted.remove(token)).ifPresent(Progress::end);
    }

    void cancelAll() {
        wanted.keySet().forEach(this::cancel);
    }

    private static String describe(Statement statement, SourceFile file) {
        String line = "line " + (file.lines().line(statement.span().start()) + 1);
        return statement.names().isEmpty() ? line : statement.names().get(0).text() + ", " + line;
    }
}
