package syslens.ide.analysis;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import syslens.eval.Evaluation;

/**
 * What the evaluations of one document have found so far. A statement keeps its last result until it gets another, so
 * neither a half-typed line nor an evaluation under way blanks the rest. Immutable.
 */
public final class Results {
    public static final Results NONE = new Results(null, OutcomeIndex.EMPTY);

    private final @Nullable Evaluation latest;
    private final OutcomeIndex earlier;
    private @Nullable OutcomeIndex all;

    private Results(@Nullable Evaluation latest, OutcomeIndex earlier) {
        this.latest = latest;
        this.earlier = earlier;
    }

    /** These results with a later evaluation, which may be partial. One more step of the same evaluation costs nothing. */
    public Results with(Evaluation evaluation) {
        boolean continues = latest != null && latest.names() == evaluation.names();
        return new Results(evaluation, continues ? earlier : index());
    }

    Optional<Evaluation> latest() {
        return Optional.ofNullable(latest);
    }

    synchronized OutcomeIndex index() {
        if (all == null) {
            all = latest == null ? earlier : new OutcomeIndex(latest, earlier);
        }
        return all;
    }
}
