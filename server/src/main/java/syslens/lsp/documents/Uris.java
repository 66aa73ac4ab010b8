package syslens.lsp.documents;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Document addresses, which editors spell in several ways: {@code c%3A} or {@code C:}, spaces escaped or not. */
final class Uris {
    private static final Pattern FILE = Pattern.compile("(?is)file:(?://(?:localhost(?=/)|([^/]*)))?(/[a-z]:)?(.*)");

    private Uris() {}

    /** One spelling for all those of a file. */
    static String key(String uri) {
        Matcher file = FILE.matcher(decoded(uri));
        if (!file.matches()) {
            return uri;
        }
        String host = Optional.ofNullable(file.group(1)).orElse("");
        String drive = Optional.ofNullable(file.group(2)).orElse("");
        return "file://" + (host + drive).toLowerCase(Locale.ROOT) + file.group(3);
    }

    /** The file on disk; there is none for an unsaved or a virtual document. */
    static Optional<Path> path(String uri) {
        String key = key(uri);
        if (!key.startsWith("file://")) {
            return Optional.empty();
        }
        // A drive loses the slash before it, and a host stays as the start of a UNC path.
        String path = key.replaceFirst("^file:(///(?=[a-z]:)|//(?=/))?", "");
        try {
            return Optional.of(Path.of(path)).filter(Path::isAbsolute);
        } catch (InvalidPathException noPathHere) {
            return Optional.empty();
        }
    }

    /** The last segment, for titles. */
    static String name(String uri) {
        String text = decoded(uri);
        return text.substring(Math.max(text.lastIndexOf('/'), text.lastIndexOf(':')) + 1);
    }

    private static String decoded(String uri) {
        String strict = uri.replace("+", "%2B").replaceAll("%(?!\\p{XDigit}{2})", "%25");
        return URLDecoder.decode(strict, StandardCharsets.UTF_8);
    }
}
