package syslens.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** Published benchmark models, which may not be redistributed and so are read from outside the repository. */
public final class Models {
    private Models() {}

    /**
     * A file in the folder that {@code SYSLENS_MODELS} names, or else in {@code shared/models} beside the checkout or
     * one of its parents. Without it the test is skipped, unless that variable is set: then the test fails.
     */
    public static Path path(String name) {
        String configured = System.getenv("SYSLENS_MODELS");
        if (configured != null) {
            return Path.of(configured, name).toAbsolutePath();
        }
        Path folder = Path.of("").toAbsolutePath();
        while (folder.getParent() != null && !Files.isDirectory(folder.resolve("shared/models"))) {
            folder = folder.getParent();
        }
        Path file = folder.resolve("shared/models").resolve(name);
        assumeTrue(Files.isRegularFile(file), name + " is absent: set SYSLENS_MODELS to the folder of models");
        return file;
    }
}
