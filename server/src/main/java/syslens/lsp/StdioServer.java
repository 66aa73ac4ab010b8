package syslens.lsp;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;

/** The language server on standard input and output. */
public final class StdioServer {
    private StdioServer() {}

    /**
     * Serves one editor until it says {@code exit}, closes the input or dies.
     *
     * @return the exit status: 0 after an orderly shutdown, else 1
     */
    public static int run() {
        // Standard output is the wire: a stray print must not reach it.
        System.setOut(System.err);
        WarmUp.start();
        return new Session(new FileInputStream(FileDescriptor.in), new FileOutputStream(FileDescriptor.out)).serve();
    }
}
