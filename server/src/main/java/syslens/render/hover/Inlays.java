package syslens.render.hover;

import java.util.List;
import java.util.Optional;
import syslens.eval.Result;
import syslens.eval.value.RecordValue;
import syslens.eval.value.TextValue;
import syslens.eval.value.TruthValue;
import syslens.eval.value.Value;
import syslens.math.Trust;
import syslens.math.ball.Decimals;
import syslens.render.digits.Doubt;
import syslens.render.digits.Figures;
import syslens.render.text.Lines;
import syslens.render.value.Brief;
import syslens.render.value.Captions;

/** A result in the few characters that fit at the end of its line. */
public final class Inlays {
    private static final int WIDTH = 44;
    private static final int DIGITS = 6;

    private Inlays() {}

    /** Such as {@code = 1/3}, {@code ≈ 0.367879 (bound 3e-17)} or {@code 48x48 matrix (estimated, 2e-12)}. Text and parameters have none. */
    public static Optional<String> of(Result result) {
        Value value = result.value();
        if (value instanceof TextValue || result.details().containsKey("nominal")) {
            return Optional.empty();
        }
        Figures figures = new Figures(DIGITS, false);
        Optional<String> whole = new Brief(figures, WIDTH).whole(value).map(Doubt::bracket);
        boolean equal = value instanceof TruthValue
                || (value.trust() == Trust.EXACT
                        && figures.admissions().roundedTo().isEmpty());
        String shown = whole.map(text -> (equal ? "= " : "≈ ") + text).orElseGet(() -> outline(value, figures));
        String bound =
                value.bound().isZero() || !Captions.hasTellingBound(value) ? "" : Decimals.roundedUp(value.bound(), 1);
        String trust = switch (value.trust()) {
            case EXACT -> "";
            case CERTIFIED -> bound.isEmpty() ? "" : " (bound " + bound + ")";
            case ESTIMATED -> bound.isEmpty() ? " (estimated)" : " (estimated, " + bound + ")";
        };
        return Optional.of(
                shown + trust + (result.at().isEmpty() ? "" : " " + Lines.clip(Captions.at(result.at()), WIDTH)));
    }

    /** The first fields of a record, and of anything else its kind. */
    private static String outline(Value value, Figures figures) {
        if (!(value instanceof RecordValue record)) {
            return Brief.kind(value);
        }
        Brief brief = new Brief(figures, WIDTH / 2);
        List<String> fields = record.fields().entrySet().stream()
                .limit(WIDTH)
                .map(field -> Lines.clip(Lines.printable(field.getKey()), WIDTH / 2) + ": "
                        + Doubt.bracket(brief.of(field.getValue().value())))
                .toList();
        List<String> lines = Lines.packed(fields, ", ", WIDTH);
        return lines.get(0) + (lines.size() > 1 ? ", …" : "");
    }
}
