package syslens.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import syslens.data.AtomicFile;
import syslens.syntax.format.Formatter;

/** {@code syslens fmt}. */
@Command(name = "fmt", description = "Format files in place. A file with a syntax error is left as it is.")
final class FormatCommand extends Subcommand {
    @Parameters(
            arity = "1..*",
            paramLabel = "FILE",
            description = "A .sys file, or - to format standard input to standard output.")
    List<String> files = new ArrayList<>();

    @Option(
            names = "--check",
            description = "Change nothing; list the files that would change, and fail if there are any.")
    boolean check;

    @Override
    public Integer call() {
        int status = Main.FINE;
        for (String file : files) {
            status = Math.max(status, format(Input.read(file)));
        }
        return status;
    }

    private int format(Input input) {
        if (input.source().hasErrors()) {
            return input.report(input.source().diagnostics(), err());
        }
        String formatted = Formatter.format(input.source());
        boolean changed = !formatted.equals(input.source().text());
        if (check && changed) {
            out().println(input.name());
            return Main.FAILED;
        } else if (!check && input.name().equals(Input.STANDARD_INPUT)) {
            out().print(formatted);
        } else if (changed) {
            try {
                AtomicFile.write(Path.of(input.name()), formatted.getBytes(StandardCharsets.UTF_8));
            } catch (IOException failure) {
                err().println("syslens: " + input.name() + " cannot be written: " + CommandFailure.reason(failure)
                        + ".");
                return Main.FAILED;
            }
        }
        return Main.FINE;
    }
}
