package syslens.cli;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import syslens.eval.Evaluation;
import syslens.render.page.HtmlReport;

/** {@code syslens report}. */
@Command(name = "report", description = "Write a file and its results as one self-contained HTML page.")
final class ReportCommand extends Evaluating {
    @Parameters(paramLabel = "FILE", description = "A .sys file, or - for standard input.")
    String file = "";

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT.html",
            description = "Where to write (default: standard output).")
    @Nullable
    Path output;

    @Override
    public Integer call() {
        Input input = Input.read(file);
        Evaluation evaluation = evaluate(input);
        int status = input.report(evaluation.diagnostics(), err());
        if (status != Main.FINE && evaluation.outcomes().isEmpty()) {
            return status;
        }
        String html = HtmlReport.of(String.valueOf(Path.of(file).getFileName()), evaluation);
        if (output == null) {
            out().print(html);
        } else {
            input.writeProduct(output, html.getBytes(StandardCharsets.UTF_8));
        }
        return status;
    }
}
