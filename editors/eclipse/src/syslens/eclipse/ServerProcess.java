package syslens.eclipse;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.lsp4e.server.ProcessStreamConnectionProvider;

/**
 * Tells LSP4E how to start the server: from the folder in the system property {@code syslens.home}, on the Java that
 * runs Eclipse, or else by the launcher on the PATH.
 */
public final class ServerProcess extends ProcessStreamConnectionProvider {
    public ServerProcess() {
        String home = System.getProperty("syslens.home", "");
        setCommands(home.isBlank() ? fromPath() : fromFolder(Path.of(home, "lib")));
    }

    private static List<String> fromPath() {
        return File.separatorChar == '\\' ? List.of("cmd", "/c", "syslens", "lsp") : List.of("syslens", "lsp");
    }

    private static List<String> fromFolder(Path libraries) {
        return List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "@" + libraries.resolve("jvm.options"),
                "-cp",
                libraries + File.separator + "*",
                "syslens.cli.Main",
                "lsp");
    }
}
