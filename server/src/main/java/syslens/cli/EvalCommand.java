package syslens.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import syslens.eval.Evaluation;
import syslens.math.MathException;
import syslens.render.json.JsonReport;
import syslens.render.monospace.PlainText;
import syslens.render.value.Shown;
import syslens.syntax.Diagnostic;

/** {@code syslens eval}. */
@Command(name = "eval", description = "Evaluate files and print each result with its trust label and bound.")
final class EvalCommand extends Evaluating {
    @Parameters(arity = "1..*", paramLabel = "FILE", description = "A .sys file, or - for standard input.")
    List<String> files = new ArrayList<>();

    @Option(names = "--json", description = "Print one line of JSON for each file, with every digit held.")
    boolean json;

    @Option(names = "--only", split = ",", paramLabel = "NAME", description = "Print just these results.")
    List<String> only = new ArrayList<>();

    @Option(names = "--timings", description = "Add the milliseconds that each statement took.")
    boolean timings;

    @Option(names = "--full", description = "Print every entry of large values, to 16 digits.")
    boolean full;

    @Override
    public Integer call() throws IOException {
        int status = Main.FINE;
        Set<String> undefined = new LinkedHashSet<>(only);
        for (String file : files) {
            Input input = Input.read(file);
            Evaluation evaluation = evaluate(input);
            input.source()
                    .statements()
                    .forEach(statement -> statement.names().forEach(name -> undefined.remove(name.text())));
            status = Math.max(status, print(input, evaluation));
        }
        if (!undefined.isEmpty()) {
            err().println("syslens: --only names " + String.join(", ", undefined) + ", which no file defines.");
            return status == Main.FINE ? Main.WRONG_USAGE : status;
        }
        return status;
    }

    private int print(Input input, Evaluation evaluation) throws IOException {
        List<Diagnostic> diagnostics = new ArrayList<>(evaluation.diagnostics());
        List<Shown> results = new ArrayList<>();
        for (Shown shown : Shown.all(evaluation)) {
            if ((only.isEmpty() || only.contains(shown.name())) && fits(shown, diagnostics)) {
                results.add(shown);
            }
        }
        if (json) {
            new JsonReport(out(), input.source(), timings).write(input.name(), results, diagnostics);
            out().print('\n');
            out().flush();
            return Input.status(diagnostics);
        }
        if (files.size() > 1) {
            out().println("# " + input.name());
        }
        results.forEach(this::printText);
        out().flush();
        return input.report(diagnostics, err());
    }

    /** A sparse matrix can have far more entries than could be printed. */
    private boolean fits(Shown shown, List<Diagnostic> diagnostics) {
        try {
            if (json || full) {
                shown.requirePrintable();
            }
            return true;
        } catch (MathException refusal) {
            String message = refusal.getMessage() + " Leave it out with --only, or export it as MatrixMarket.";
            diagnostics.add(Diagnostic.error(
                    refusal.code(), message, shown.outcome().statement().span()));
            return false;
        }
    }

    private void printText(Shown shown) {
        out().println(
                        full
                                ? PlainText.fullResult(shown.title(), shown.result())
                                : PlainText.result(shown.title(), shown.result()));
        if (timings) {
            out().println(String.format(
                    Locale.ROOT, "  # %.1f ms", shown.outcome().elapsed().toNanos() / 1e6));
        }
        out().println();
    }
}
