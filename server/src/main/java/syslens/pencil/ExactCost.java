package syslens.pencil;

import java.util.Locale;
import syslens.math.MathException;

/** Refuses, before the work starts, a formula that would take too long or be too long to use. */
final class ExactCost {
    /** Word operations that take some ten seconds. */
    private static final double MOST_WORK = 5e9;

    private static final double MOST_DIGITS = 4e7;
    private static final int MOST_STATES = 400;
    private static final String INSTEAD = " Ask instead for values, with resolvent(..., at = s0), evalfr or freqresp,"
            + " for pole and zero, or for tf of a single channel.";

    private ExactCost() {}

    static void requireModestSize(int states) {
        if (states > MOST_STATES) {
            throw tooSlow(states);
        }
    }

    static void requireAffordable(int states, int inputs, int primes) {
        if (Math.pow(states, 3) * (3 + inputs) * primes > MOST_WORK) {
            throw tooSlow(states);
        }
    }

    static void requireReadable(int states, double entries, double coefficientBits) {
        double digits = entries * states * coefficientBits * Math.log10(2);
        if (digits > MOST_DIGITS) {
            throw new MathException(
                    "too-large",
                    String.format(
                            Locale.ROOT,
                            "This exact formula would have %,.0f entries of degree %d, some %,.0f million digits in all.%s",
                            entries,
                            states,
                            digits / 1e6,
                            INSTEAD));
        }
    }

    static MathException tooSlow(int states) {
        return new MathException(
                "too-large",
                String.format(
                        Locale.ROOT,
                        "A formula for these %,d states would be too large to be useful.%s",
                        states,
                        INSTEAD));
    }
}
