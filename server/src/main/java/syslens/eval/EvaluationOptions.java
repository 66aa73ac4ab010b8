package syslens.eval;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import syslens.math.exact.Rational;
import syslens.syntax.tree.Statement;

/**
 * The circumstances of one evaluation.
 *
 * @param directory where relative paths start; absent for a text that is in no folder
 * @param mayReadFiles false in a workspace that the user does not trust
 * @param timeLimit for each statement that has no {@code @timeout}
 * @param nominals values to use for parameters in place of those in the text, as a slider gives them
 * @param cancelled polled often; once true, the evaluation throws {@link CancellationException}
 * @param progress told, on the evaluating thread, before each statement that has to be computed and may take a while
 */
public record EvaluationOptions(
        Optional<Path> directory,
        boolean mayReadFiles,
        Duration timeLimit,
        Map<String, Rational> nominals,
        BooleanSupplier cancelled,
        Progress progress) {
    public static final EvaluationOptions DEFAULTS = new EvaluationOptions(
            Optional.empty(), true, Duration.ofSeconds(60), Map.of(), () -> false, (next, soFar) -> {});

    /** Follows an evaluation. */
    @FunctionalInterface
    public interface Progress {
        /** {@code soFar} holds the outcomes of all statements before {@code next}. */
        void starting(Statement next, Evaluation soFar);
    }

    public EvaluationOptions withDirectory(Path folder) {
        return new EvaluationOptions(Optional.of(folder), mayReadFiles, timeLimit, nominals, cancelled, progress);
    }

    public EvaluationOptions withMayReadFiles(boolean allowed) {
        return new EvaluationOptions(directory, allowed, timeLimit, nominals, cancelled, progress);
    }

    public EvaluationOptions withTimeLimit(Duration limit) {
        return new EvaluationOptions(directory, mayReadFiles, limit, nominals, cancelled, progress);
    }

    public EvaluationOptions withNominals(Map<String, Rational> values) {
        return new EvaluationOptions(directory, mayReadFiles, timeLimit, Map.copyOf(values), cancelled, progress);
    }

    public EvaluationOptions withCancellation(BooleanSupplier isCancelled) {
        return new EvaluationOptions(directory, mayReadFiles, timeLimit, nominals, isCancelled, progress);
    }

    public EvaluationOptions withProgress(Progress follower) {
        return new EvaluationOptions(directory, mayReadFiles, timeLimit, nominals, cancelled, follower);
    }
}
