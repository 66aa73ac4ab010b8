package syslens.docs;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import syslens.eval.builtin.Builtin;
import syslens.eval.builtin.Signature;
import syslens.eval.functions.Library;

/** {@code docs/functions.md} is written from the table of built-ins. Run with {@code -Dsyslens.refresh=true} to rewrite it. */
class FunctionReferenceTest {
    private static final Path PAGE = Path.of("..", "docs", "functions.md");

    @Test
    void thePageMatchesTheTable() throws IOException {
        if (Boolean.getBoolean("syslens.refresh")) {
            Files.writeString(PAGE, reference());
        }
        assertTrue(
                reference().equals(Files.readString(PAGE).replace("\r\n", "\n")),
                "Rewrite docs/functions.md with -Dsyslens.refresh=true.");
    }

    private static String reference() {
        StringBuilder page = new StringBuilder("""
                # Functions

                <!-- Written by FunctionReferenceTest from the table of built-ins. -->

                Where MATLAB has a function, this one has its name and its order of arguments and outputs.
                An argument shown as `name = value` is optional.

                """);
        for (Library.Group group : Library.groups()) {
            page.append("- **%s:** %s\n"
                    .formatted(
                            group.title(),
                            group.builtins().stream()
                                    .map(builtin -> "`" + builtin.name() + "`")
                                    .collect(Collectors.joining(" "))));
        }
        for (Library.Group group : Library.groups()) {
            page.append("\n## %s\n\n| Call | Result | Example |\n|---|---|---|\n".formatted(group.title()));
            group.builtins().forEach(builtin -> page.append(row(builtin)));
        }
        return page.toString();
    }

    private static String row(Builtin builtin) {
        String methods =
                builtin.methods().isEmpty() ? "" : " Methods: `" + String.join("`, `", builtin.methods()) + "`.";
        return Stream.of(
                        code(builtin.signatures().stream().map(Signature::text)),
                        builtin.documentation().replaceAll("\\s*\n\\s*", " ") + methods,
                        code(builtin.example().lines()))
                .map(cell -> cell.replace("|", "\\|"))
                .collect(Collectors.joining(" | ", "| ", " |\n"));
    }

    private static String code(Stream<String> lines) {
        return lines.map(line -> "`" + line.strip() + "`").collect(Collectors.joining("<br>"));
    }
}
