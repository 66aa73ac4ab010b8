package syslens.lsp;

import java.util.List;
import syslens.eval.Evaluation;
import syslens.eval.Evaluator;
import syslens.ide.analysis.Results;
import syslens.ide.analysis.Snapshot;
import syslens.ide.results.HoverText;
import syslens.ide.results.SystemSummaries;
import syslens.lsp.wire.Failures;
import syslens.lsp.wire.Workers;
import syslens.render.hover.HoverStyle;
import syslens.render.plot.Theme;

/** Loads the code that a first hover needs, on another core, while the editor and the server introduce themselves. */
final class WarmUp {
    static final String MODEL = """
            system plant {
              A = [0 1; -2 -0.5]
              B = [0; 1]
              C = [1 0]
            }
            Phi = expm(plant.A * 0.5)
            R = resolvent(plant)
            """;

    private WarmUp() {}

    static void start() {
        Workers.threads("warm-up")
                .newThread(() -> Failures.logging(WarmUp::run))
                .start();
    }

    private static void run() {
        Evaluation evaluation = Evaluator.evaluate(MODEL);
        Snapshot snapshot = Snapshot.of(evaluation.file()).with(Results.NONE.with(evaluation));
        var summaries = new SystemSummaries(Runnable::run);
        for (String name : List.of("Phi", "R =", "plant")) {
            HoverText.at(snapshot, MODEL.indexOf(name), new HoverStyle(true, true, Theme.UNKNOWN), summaries);
        }
    }
}
