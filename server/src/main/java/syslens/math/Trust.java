package syslens.math;

import java.util.Locale;

/** How far a value can be trusted, from best to worst. */
public enum Trust {
    /** A rational number or a formula with no approximation in it. */
    EXACT,
    /** A proven absolute bound covers truncation, rounding and input conversion. */
    CERTIFIED,
    /** Floating point or sampling: the bound is an estimate. */
    ESTIMATED;

    /** The label of anything made from both: a result is never better than its inputs. */
    public Trust and(Trust other) {
        return compareTo(other) >= 0 ? this : other;
    }

    /** The word that users see. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
