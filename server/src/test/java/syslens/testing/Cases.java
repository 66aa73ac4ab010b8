package syslens.testing;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** Reference values that were computed independently of Syslens. */
public final class Cases {
    private Cases() {}

    /** The contents of a file in {@code cases/}, such as {@code "expm.json"}. */
    public static JsonElement read(String name) {
        try (InputStream stream = Objects.requireNonNull(Cases.class.getResourceAsStream("/cases/" + name), name)) {
            return JsonParser.parseReader(new InputStreamReader(stream, StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
