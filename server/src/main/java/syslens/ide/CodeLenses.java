package syslens.ide;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import syslens.eval.Result;
import syslens.ide.analysis.Calls;
import syslens.ide.analysis.Cursor;
import syslens.ide.analysis.Finding;
import syslens.ide.analysis.Snapshot;
import syslens.render.value.Systems;
import syslens.syntax.Span;
import syslens.syntax.tree.Expression;
import syslens.syntax.tree.Statement;

/** The analyses that are offered above each system, and above each call that has several methods. */
public final class CodeLenses {
    private static final String COMPARE = "Compare methods";
    private static final Set<String> COMPARABLE = Set.of("expm", "resolvent");

    /** {@code expression} is {@code .sys} text, to be evaluated after the file and shown. */
    public record Lens(Span span, String title, String expression) {}

    private CodeLenses() {}

    public static List<Lens> of(Snapshot snapshot) {
        List<Lens> lenses = new ArrayList<>();
        for (Statement statement : snapshot.file().statements()) {
            Span anchor = Span.at(statement.fullSpan().start());
            Optional<String> comparison = comparison(snapshot, statement);
            if (comparison.isEmpty() && statement.names().size() == 1 && hasResponses(snapshot, statement)) {
                String name = statement.names().get(0).text();
                lenses.add(new Lens(anchor, "Step", "step(" + name + ")"));
                lenses.add(new Lens(anchor, "Bode", "bode(" + name + ")"));
                lenses.add(new Lens(anchor, "Poles and zeros", "pzmap(" + name + ")"));
            }
            comparison
                    .or(() -> comparisonOfSystem(statement))
                    .ifPresent(expression -> lenses.add(new Lens(anchor, COMPARE, expression)));
        }
        return lenses;
    }

    /** The {@code compare(...)} of the innermost call at the cursor that has one, or else of the cursor's statement. */
    public static Optional<String> comparisonAt(Snapshot snapshot, int offset) {
        return snapshot.file()
                .statementAt(offset)
                .flatMap(statement -> Cursor.path(statement, offset).stream()
                        .flatMap(expression -> comparison(snapshot, expression).stream())
                        .reduce((outer, inner) -> inner)
                        .or(() -> comparison(snapshot, statement))
                        .or(() -> comparisonOfSystem(statement)));
    }

    private static Optional<String> comparison(Snapshot snapshot, Statement statement) {
        if (statement instanceof Statement.SystemBlock || statement instanceof Statement.Assertion) {
            return Optional.empty();
        }
        return statement.children().stream().findFirst().flatMap(value -> comparison(snapshot, value.unwrapped()));
    }

    private static Optional<String> comparison(Snapshot snapshot, Expression expression) {
        return Calls.builtin(snapshot, expression)
                .filter(builtin -> COMPARABLE.contains(builtin.name()))
                .map(builtin ->
                        "compare(" + expression.span().of(snapshot.file().text()) + ")");
    }

    /** A block has its transition matrix over one second compared, or its resolvent if it is discrete or has an E. */
    private static Optional<String> comparisonOfSystem(Statement statement) {
        if (!(statement instanceof Statement.SystemBlock block)) {
            return Optional.empty();
        }
        String name = block.name().text();
        boolean isPlain = !hasField(block, "E") && !hasField(block, "Ts");
        return Optional.of(isPlain ? "compare(expm(" + name + ", 1))" : "compare(resolvent(" + name + "))");
    }

    private static boolean hasField(Statement.SystemBlock block, String name) {
        return block.fields().stream().anyMatch(field -> field.name().text().equals(name));
    }

    private static boolean hasResponses(Snapshot snapshot, Statement statement) {
        if (statement instanceof Statement.SystemBlock block) {
            return hasField(block, "B");
        }
        return snapshot.finding(statement)
                .flatMap(Finding::first)
                .map(Result::value)
                .flatMap(Systems::of)
                .filter(system -> system.inputs() > 0)
                .isPresent();
    }
}
