package syslens.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import syslens.lsp.StdioServer;

/** {@code syslens lsp}. */
@Command(name = "lsp", description = "Run the language server on standard input and output.")
final class LspCommand implements Callable<Integer> {
    @Option(names = "--stdio", description = "Accepted because editors pass it; there is no other transport.")
    boolean stdio;

    @Option(names = "--clientProcessId", hidden = true)
    long clientProcess;

    @Override
    public Integer call() {
        return StdioServer.run();
    }
}
