package syslens.lsp.documents;

import java.util.Optional;
import syslens.eval.Evaluation;
import syslens.ide.analysis.Results;
import syslens.ide.analysis.Snapshot;

/**
 * A text with the results known at one moment.
 *
 * @param evaluation the latest, which may be partial or of an older text
 * @param results those of the latest evaluation and, where it has none, of earlier ones
 */
public record DocumentState(Revision revision, Optional<Evaluation> evaluation, Results results, boolean evaluating) {
    static DocumentState unevaluated(Revision revision) {
        return new DocumentState(revision, Optional.empty(), Results.NONE, false);
    }

    DocumentState with(Revision other) {
        return new DocumentState(other, evaluation, results, evaluating);
    }

    DocumentState with(Evaluation latest, Results merged) {
        return new DocumentState(revision, Optional.of(latest), merged, evaluating);
    }

    DocumentState withEvaluating(boolean underWay) {
        return new DocumentState(revision, evaluation, results, underWay);
    }

    /** The evaluation, if it is complete and of this text. */
    public Optional<Evaluation> currentEvaluation() {
        return evaluation.filter(
                latest -> latest.isComplete() && latest.file().text().equals(revision.text()));
    }

    /** How the results stand to the text, in the words of the {@code syslens/status} notification. */
    public String status() {
        if (evaluating) {
            return "evaluating";
        }
        if (evaluation.isEmpty()) {
            return "unevaluated";
        }
        return currentEvaluation().isPresent() ? "current" : "outdated";
    }

    /** May parse, so the thread that reads messages must not call this. */
    public Snapshot snapshot() {
        return revision.analysis().with(results);
    }
}
