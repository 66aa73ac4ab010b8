package syslens.cli;

import java.io.IOException;
import picocli.CommandLine.Command;

/** {@code syslens prepare}. */
@Command(
        name = "prepare",
        description = "Make the archive that speeds up the start now, rather than in the background after first use.")
final class PrepareCommand extends Subcommand {
    @Override
    public Integer call() throws InterruptedException {
        ClassArchive archive = ClassArchive.configured()
                .orElseThrow(() -> new CommandFailure("there is no cache folder. Name one in SYSLENS_CACHE."));
        try {
            if (archive.startBuilder(true).waitFor() != 0) {
                throw new IOException("this Java could not dump its classes there");
            }
        } catch (IOException failure) {
            throw new CommandFailure(archive.file() + " cannot be made: " + CommandFailure.reason(failure) + ".");
        }
        out().println(archive.file());
        return Main.FINE;
    }
}
