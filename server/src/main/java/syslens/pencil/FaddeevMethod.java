package syslens.pencil;

import java.util.Locale;
import java.util.Optional;
import syslens.math.Computed;
import syslens.math.formula.Formula;

/**
 * The generalised Faddeev recurrences of Chen and Sun, which find each alpha_k from a trace. Forward needs A to be
 * invertible and backward E. Otherwise the forward one runs on (E, A + cE), giving beta_i and Q_i in v = s + c.
 */
public final class FaddeevMethod extends ExpansionMethod {
    private final Optional<Direction> direction;
    private final Optional<Formula> shift;

    /** From alpha_0 upwards, or from alpha_n downwards. */
    public enum Direction {
        FORWARD,
        BACKWARD
    }

    /** What is left out is chosen: forward if A is invertible, else backward if E is, else the first shift that works. */
    public FaddeevMethod(Optional<Direction> direction, Optional<Formula> shift) {
        this.direction = direction;
        this.shift = shift;
    }

    @Override
    public String name() {
        return "faddeev";
    }

    @Override
    Computed<Expansion> expand(FormulaPencil pencil) {
        Formula first = Recurrence.firstShift(pencil);
        boolean onlyBackward = shift.isEmpty() && !first.isZero() && Recurrence.isInvertible(pencil.e());
        Direction chosen = direction.orElse(onlyBackward ? Direction.BACKWARD : Direction.FORWARD);
        Formula offset = shift.orElse(chosen == Direction.FORWARD ? first : Formula.ZERO);
        if (chosen == Direction.BACKWARD && !Recurrence.isInvertible(pencil.e())) {
            throw precondition(
                    "The backward recurrence needs an invertible E, and this E is singular. Use direction = \"forward\".");
        }
        if (chosen == Direction.FORWARD && !Recurrence.isInvertible(pencil.at(offset.negate()))) {
            throw precondition("The forward recurrence needs A + shift*E to be invertible, and with shift = " + offset
                    + " it is singular. Use shift = " + first + ", or leave it out.");
        }
        Recurrence recurrence = new Recurrence(pencil, Optional.empty()).shifted(offset);
        Expansion moved = chosen == Direction.FORWARD ? recurrence.forward() : recurrence.backward();
        Computed<Expansion> result =
                Computed.by(name(), moved).withDetail("direction", chosen.name().toLowerCase(Locale.ROOT));
        if (offset.isZero()) {
            return result;
        }
        return result.map(expansion -> expansion.unshifted(offset))
                .withDetail("shift", offset)
                .withDetail("beta", moved.alpha())
                .withDetail("Q", moved.adjugate());
    }
}
