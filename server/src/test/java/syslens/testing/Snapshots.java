package syslens.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Compares rendered text with a reviewed copy. {@code -Dsyslens.refresh=true} rewrites the copies; review their diff. */
public final class Snapshots {
    private static final String REFRESH = "syslens.refresh";

    private Snapshots() {}

    /** A file among the test resources' sources. Tests run in the {@code server} folder. */
    public static Path path(String name) {
        return Path.of("src", "test", "resources").resolve(name);
    }

    public static void check(String name, String actual) throws IOException {
        if (Boolean.getBoolean(REFRESH)) {
            Files.writeString(path(name), actual);
        }
        assertEquals(
                Files.readString(path(name)).replace("\r\n", "\n"),
                actual,
                name + " differs; -D" + REFRESH + "=true accepts the change");
    }
}
