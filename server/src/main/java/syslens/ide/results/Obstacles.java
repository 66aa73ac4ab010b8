package syslens.ide.results;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import syslens.eval.names.Definition;
import syslens.ide.analysis.Snapshot;
import syslens.syntax.Diagnostic;
import syslens.syntax.tree.Statement;

/** Says what keeps a statement from having a value. One that fails because another did has no diagnostic to say so. */
final class Obstacles {
    private Obstacles() {}

    /** A sentence about the statement's own error, or about the nearest failed name on which it depends. */
    static Optional<String> of(Snapshot snapshot, Statement statement) {
        if (!snapshot.names().isSound(statement)) {
            return Optional.of("Its statement has an error.");
        }
        return evaluationError(snapshot, statement)
                .or(() -> failedInput(snapshot, statement)
                        .map(input -> "It depends on " + input.name().text() + ", which has an error on line "
                                + (snapshot.file()
                                                .lines()
                                                .line(input.name().span().start())
                                        + 1) + "."));
    }

    private static Optional<String> evaluationError(Snapshot snapshot, Statement statement) {
        return snapshot.finding(statement).filter(found -> found.outcome().failed()).stream()
                .flatMap(found -> found.diagnostics().stream())
                .filter(Diagnostic::isError)
                .map(Diagnostic::message)
                .findFirst();
    }

    private static Optional<Definition> failedInput(Snapshot snapshot, Statement statement) {
        Set<Definition> seen = new HashSet<>(snapshot.names().dependencies(statement));
        Deque<Definition> pending = new ArrayDeque<>(snapshot.names().dependencies(statement));
        while (!pending.isEmpty()) {
            Definition input = pending.remove();
            Statement source = input.statement();
            if (!snapshot.names().isSound(source)
                    || evaluationError(snapshot, source).isPresent()) {
                return Optional.of(input);
            }
            snapshot.names().dependencies(source).stream().filter(seen::add).forEach(pending::add);
        }
        return Optional.empty();
    }
}
