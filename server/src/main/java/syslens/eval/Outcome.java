package syslens.eval;

import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import syslens.syntax.Diagnostic;
import syslens.syntax.Span;
import syslens.syntax.tree.Statement;

/**
 * What became of one statement.
 *
 * @param results one for each name that it defines, or one without a name; none if it failed
 * @param diagnostics those of evaluation. A statement that fails because another did has none.
 * @param parts the results of its sub-expressions and of the names it defines, by span. Plain numbers are left out.
 * @param files the data files that it read or looked for
 * @param elapsed the time that evaluating it took, when that was last needed
 */
public record Outcome(
        Statement statement,
        List<Named> results,
        List<Diagnostic> diagnostics,
        Map<Span, Result> parts,
        Set<Path> files,
        Duration elapsed) {
    /** A result with its name; a bare expression and an assertion have none. */
    public record Named(@Nullable String name, Result result) {}

    public boolean failed() {
        return results.isEmpty();
    }

    /** This outcome for the same text at another place in the file. */
    Outcome movedTo(Statement other) {
        int distance = other.span().start() - statement.span().start();
        if (distance == 0) {
            return new Outcome(other, results, diagnostics, parts, files, elapsed);
        }
        Map<Span, Result> movedParts = new HashMap<>();
        parts.forEach((span, result) -> movedParts.put(span.shift(distance), result));
        List<Diagnostic> moved = diagnostics.stream()
                .map(diagnostic -> diagnostic.mapSpans(span -> span.shift(distance)))
                .toList();
        return new Outcome(other, results, moved, movedParts, files, elapsed);
    }
}
