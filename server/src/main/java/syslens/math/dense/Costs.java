package syslens.math.dense;

import java.util.stream.Stream;
import syslens.math.ball.Precision;
import syslens.math.exact.RationalMatrix;

/** Decides from a matrix's size and digits whether arithmetic on Scalars is affordable, or floating point must do. */
public final class Costs {
    /** Up to this size exact methods always serve. */
    private static final int TINY = 10;

    /** Up to this size ball arithmetic goes unnoticed. */
    static final int TYPED_IN = 24;

    /** Up to this size slow methods are worth their seconds, once the quick ones have failed. */
    static final int LAST_RESORT = 120;

    /** About 700 digits: longer fractions help no reader and slow down all that follows. */
    private static final int READABLE_BITS = 2_400;

    private static final int TIGHT_BITS = 100;

    private Costs() {}

    /** Whether the minors of this exact matrix are few and short enough to compute exactly. */
    public static boolean suitsFractions(Matrix matrix, int largestSide) {
        int side = Math.min(matrix.rows(), matrix.columns());
        if (!matrix.isExact() || !fits(matrix, largestSide)) {
            return false;
        }
        if (side <= TINY || wantsMoreDigits()) {
            return true;
        }

        return (matrix.isReal() || side <= TYPED_IN) && (long) side * entryBits(matrix) <= READABLE_BITS;
    }

    /** The most bits in a numerator or denominator of an exact matrix; 0 for any other. */
    static int entryBits(Matrix matrix) {
        return (matrix.isReal() ? Stream.of(matrix.re()) : Stream.of(matrix.re(), matrix.im()))
                .flatMap(part -> part.exact().stream())
                .mapToInt(RationalMatrix::entryBits)
                .max()
                .orElse(0);
    }

    /** Whether ball arithmetic is quick here, and its overestimation harmless because the radii are tiny. */
    static boolean suitsBalls(Matrix matrix) {
        return fits(matrix, wantsMoreDigits() ? LAST_RESORT : TYPED_IN)
                && (fits(matrix, 2) || matrix.bound().isAtMost(matrix.largest().scale(-TIGHT_BITS)));
    }

    /** Whether elimination on this matrix costs no more than on a square one of the given side. */
    static boolean fits(Matrix matrix, int side) {
        double shorter = Math.min(matrix.rows(), matrix.columns());
        double entries = (double) matrix.rows() * matrix.columns();
        return shorter * entries <= (double) side * side * side && entries <= Entries.MANY;
    }

    private static boolean wantsMoreDigits() {
        return Precision.bits() > Precision.DEFAULT_BITS;
    }
}
