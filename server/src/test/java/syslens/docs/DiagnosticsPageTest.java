package syslens.docs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Programs rely on the codes of diagnostics, so {@code docs/diagnostics.md} lists exactly those in use. */
class DiagnosticsPageTest {
    private static final String CODE = "([a-z]+(?:-[a-z]+)*)";
    private static final Pattern RAISED = Pattern.compile(
            "(?:Exception|Failure|Caveat|\\berror|\\bwarn|\\bwarning|\\binfo)\\((?:[^\"();]|\\(\\))*\"" + CODE + "\",");

    private static String source;
    private static Set<String> listed;

    @BeforeAll
    static void read() throws IOException {
        StringBuilder text = new StringBuilder();
        try (Stream<Path> files = Files.walk(Path.of("src", "main", "java"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                text.append(Files.readString(file));
            }
        }
        source = text.toString();
        String firstColumn = Files.readAllLines(Path.of("..", "docs", "diagnostics.md")).stream()
                .filter(line -> line.startsWith("| `"))
                .map(line -> line.split("\\|")[1])
                .collect(Collectors.joining());
        listed = matches(Pattern.compile("`" + CODE + "`"), firstColumn);
    }

    @Test
    void everyCodeThatIsRaisedIsListed() {
        Set<String> raised = matches(RAISED, source);
        assertTrue(raised.contains("shape-mismatch"));
        raised.removeAll(listed);
        assertEquals(Set.of(), raised);
    }

    @Test
    void everyCodeThatIsListedIsInUse() {
        Set<String> unused = new TreeSet<>(listed);
        unused.removeIf(code -> source.contains('"' + code + '"'));
        assertEquals(Set.of(), unused);
    }

    private static Set<String> matches(Pattern pattern, String text) {
        return pattern.matcher(text)
                .results()
                .map(match -> match.group(1))
                .collect(Collectors.toCollection(TreeSet::new));
    }
}
