package syslens.cli;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import syslens.eval.Evaluation;
import syslens.eval.Result;
import syslens.math.MathException;
import syslens.math.Trust;
import syslens.render.export.Exports;
import syslens.render.page.Views;
import syslens.render.value.Captions;

/** {@code syslens export}. */
@Command(name = "export", description = "Write one result as a data file, as code, or as a picture.")
final class ExportCommand extends Evaluating {
    @Parameters(paramLabel = "FILE", description = "A .sys file, or - for standard input.")
    String file = "";

    @Option(
            names = "--name",
            required = true,
            paramLabel = "NAME",
            description = "The result, or a field of one, as in plant.A.")
    String name = "";

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT",
            description = "Where to write. Its extension is the format: csv, mat, mtx, tex, m, py, sys or svg.")
    Path output = Path.of("");

    @Override
    public Integer call() {
        String format = output.toString()
                .substring(output.toString().lastIndexOf('.') + 1)
                .toLowerCase(Locale.ROOT);
        if (!Exports.FORMATS.contains(format)) {
            throw wrongUsage("The output's extension must be one of " + String.join(", ", Exports.FORMATS) + ".");
        }
        Input input = Input.read(file);
        Evaluation evaluation = evaluate(input);
        int status = input.report(evaluation.diagnostics(), err());
        List<String> path = Arrays.asList(name.split("\\.", -1));
        Optional<Result> result =
                evaluation.result(path.get(0)).flatMap(whole -> Views.part(whole, path.subList(1, path.size())));
        if (result.isEmpty()) {
            throw status == Main.FINE
                    ? wrongUsage(file + " defines no result named " + name + ".")
                    : new CommandFailure(name + " has no value, so nothing was written.");
        }
        try {
            input.writeProduct(
                    output, Exports.of(format, path.get(path.size() - 1), result.get(), evaluation.parameters()));
        } catch (MathException refusal) {
            throw new CommandFailure(name + " cannot be exported. " + refusal.getMessage());
        }
        if (result.get().trust() != Trust.EXACT || !result.get().at().isEmpty()) {
            err().println("syslens: note: " + name + " is " + Captions.of(result.get())
                    + ". A file holds only its digits.");
        } else if (Exports.rounds(format, result.get().value())) {
            err().println("syslens: note: " + name
                    + " is exact, but this format rounds some of its numbers. The format sys keeps them.");
        }
        return status;
    }
}
