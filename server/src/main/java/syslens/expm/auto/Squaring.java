package syslens.expm.auto;

import java.util.Optional;
import syslens.math.MathException;
import syslens.math.dense.Matrix;

/**
 * What one run of scaling and squaring reached.
 *
 * @param enclosure empty if the radius outgrew every exponent
 * @param bits the precision that the run worked to
 * @param lostBits about how many of those bits the run consumed, as a guide for the next
 */
record Squaring(Optional<Matrix> enclosure, int degree, int squarings, int bits, double lostBits) {
    /** The largest binary exponent of a result, either way; smaller numbers become an interval around zero. */
    static final long EXPONENT_LIMIT = 1L << 48;

    static MathException overflow() {
        return new MathException(
                "too-large", "This exponential is too large to hold: its exponent has more than 14 digits.");
    }
}
