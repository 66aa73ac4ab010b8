package syslens.ide.analysis;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import syslens.eval.Evaluation;
import syslens.eval.Outcome;
import syslens.syntax.SourceFile;
import syslens.syntax.tree.Statement;

/** At most one outcome for each statement of an evaluated file, to be found again from another version of that file. */
final class OutcomeIndex {
    static final OutcomeIndex EMPTY = new OutcomeIndex();

    /** {@code isValid} is false once a later evaluation reached the statement and could not compute it. */
    private record Entry(Outcome outcome, String text, long fingerprint, boolean isValid) {}

    private final Map<Long, Entry> byFingerprint = new HashMap<>();
    private final Map<String, Entry> byText = new HashMap<>();
    private final Map<String, Entry> byName = new HashMap<>();

    private OutcomeIndex() {}

    /** The outcomes of an evaluation, with older ones for the statements that it has not reached or had to skip. */
    OutcomeIndex(Evaluation evaluation, OutcomeIndex older) {
        SourceFile file = evaluation.file();
        Fingerprints fingerprints = new Fingerprints(file, evaluation.names());
        for (int i = 0; i < file.statements().size(); i++) {
            Statement statement = file.statements().get(i);
            String text = statement.fullSpan().of(file.text());
            long fingerprint = fingerprints.of(statement);
            boolean reached = i < evaluation.outcomes().size();
            if (reached && !isSkipped(evaluation.outcomes().get(i))) {
                add(new Entry(evaluation.outcomes().get(i), text, fingerprint, true));
            } else {
                older.closest(statement, text, fingerprint)
                        .map(old -> new Entry(old.outcome, old.text, old.fingerprint, old.isValid && !reached))
                        .ifPresent(this::add);
            }
        }
    }

    private static boolean isSkipped(Outcome outcome) {
        return outcome.failed() && outcome.diagnostics().isEmpty();
    }

    private void add(Entry entry) {
        byFingerprint.putIfAbsent(entry.fingerprint, entry);
        byText.putIfAbsent(entry.text, entry);
        entry.outcome.statement().names().forEach(name -> byName.putIfAbsent(name.text(), entry));
    }

    Optional<Finding> find(Statement statement, String text, long fingerprint) {
        return closest(statement, text, fingerprint).map(entry -> {
            Finding.Age age = !entry.text.equals(text)
                    ? Finding.Age.EDITED
                    : entry.isValid && entry.fingerprint == fingerprint
                            ? Finding.Age.CURRENT
                            : Finding.Age.INPUTS_CHANGED;
            return new Finding(statement, entry.outcome, age);
        });
    }

    private Optional<Entry> closest(Statement statement, String text, long fingerprint) {
        return Optional.ofNullable(byFingerprint.getOrDefault(fingerprint, byText.get(text)))
                .or(() -> statement.names().stream()
                        .map(name -> byName.get(name.text()))
                        .filter(Objects::nonNull)
                        .findFirst());
    }
}
