package syslens.eval;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import syslens.syntax.Diagnostic;
import syslens.syntax.Span;

/** Outcomes by all that they were computed from. It keeps those that one of the last few evaluations used. */
final class OutcomeCache {
    private static final int EVALUATIONS_KEPT = 3;

    /** What is known before a statement is evaluated: its text, and the version of each name that it uses. */
    record Key(
            String text,
            List<String> dependencies,
            Optional<Path> directory,
            boolean mayReadFiles,
            Duration timeLimit) {}

    /** An outcome with what it turned out to read, and a version that no other has. */
    record Entry(Outcome outcome, Inputs inputs, long version) {}

    private final Map<Key, List<Entry>> entries = new HashMap<>();
    private final Map<Long, Long> lastUse = new HashMap<>();
    private long evaluations;
    private long versions;

    synchronized Optional<Entry> find(Key key, Scope scope) {
        Optional<Entry> found = entries.getOrDefault(key, List.of()).stream()
                .filter(entry -> entry.inputs().areUnchanged(scope))
                .findFirst();
        found.ifPresent(entry -> lastUse.put(entry.version(), evaluations));
        return found;
    }

    synchronized Entry store(Key key, Outcome outcome, Inputs inputs) {
        Entry entry = new Entry(outcome, inputs, ++versions);
        if (outcome.diagnostics().stream()
                .allMatch(diagnostic ->
                        staysInside(diagnostic, outcome.statement().fullSpan()))) {
            entries.computeIfAbsent(key, unused -> new ArrayList<>()).add(entry);
            lastUse.put(entry.version(), evaluations);
        }
        return entry;
    }

    /** A place in another statement does not move with this one, so an outcome that has one cannot be reused. */
    private static boolean staysInside(Diagnostic diagnostic, Span statement) {
        return statement.contains(diagnostic.span())
                && diagnostic.related().stream().allMatch(note -> statement.contains(note.span()))
                && diagnostic.fixes().stream()
                        .flatMap(fix -> fix.edits().stream())
                        .allMatch(edit -> statement.contains(edit.span()));
    }

    /** Ends an evaluation. */
    synchronized void forgetUnused() {
        evaluations++;
        lastUse.values().removeIf(evaluation -> evaluations - evaluation > EVALUATIONS_KEPT);
        entries.values().forEach(list -> list.removeIf(entry -> !lastUse.containsKey(entry.version())));
        entries.values().removeIf(List::isEmpty);
    }
}
