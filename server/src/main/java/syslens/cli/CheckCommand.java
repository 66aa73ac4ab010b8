package syslens.cli;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code syslens check}. */
@Command(name = "check", description = "Evaluate files and print only their errors and warnings, as a CI job would.")
final class CheckCommand extends Evaluating {
    @Parameters(arity = "1..*", paramLabel = "FILE", description = "A .sys file, or - for standard input.")
    List<String> files = new ArrayList<>();

    @Override
    public Integer call() {
        int status = Main.FINE;
        for (String file : files) {
            Input input = Input.read(file);
            status = Math.max(status, input.report(evaluate(input).diagnostics(), err()));
        }
        return status;
    }
}
