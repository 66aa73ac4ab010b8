package syslens.cli;

import java.time.Duration;
import picocli.CommandLine.Option;
import syslens.eval.Evaluation;
import syslens.eval.EvaluationOptions;
import syslens.eval.Evaluator;

/** The options of every command that evaluates a file. */
abstract class Evaluating extends Subcommand {
    private static final double LONGEST_LIMIT = 1e9;

    private EvaluationOptions options = EvaluationOptions.DEFAULTS;

    @Option(
            names = {"--time-limit", "--timeout"},
            paramLabel = "SECONDS",
            description = "The time that one statement may take (default: 60).")
    void setTimeLimit(double seconds) {
        if (!(seconds > 0)) {
            throw wrongUsage("--time-limit takes a positive number of seconds.");
        }
        options = options.withTimeLimit(Duration.ofNanos((long) (Math.min(seconds, LONGEST_LIMIT) * 1e9)));
    }

    final Evaluation evaluate(Input input) {
        return new Evaluator().evaluate(input.source(), options.withDirectory(input.directory()));
    }
}
