package syslens.math;

import java.util.Locale;

/** The sizes beyond which a computation is refused before it starts. Each refusal has the code {@code too-large}. */
public final class Limits {
    /** Rows or columns of a matrix that is not a vector. */
    public static final int MATRIX_SIDE = 100_000;

    /** Stored entries of a matrix: a dense one of 5,000 states fits. */
    public static final int MATRIX_ENTRIES = 30_000_000;

    /** Bits in the numerator or denominator of an exact number: about 300,000 digits. */
    public static final int NUMBER_BITS = 1_000_000;

    /** Degree of a polynomial in any one symbol. */
    public static final int DEGREE = 2_000;

    /** Terms of a polynomial. */
    public static final int TERMS = 500_000;

    /** Digits that may be asked for. */
    public static final int DIGITS = 1_000;

    private Limits() {}

    /**
     * Refuses a size over its limit.
     *
     * @param what the subject and unit, as in "The degree of this polynomial"
     */
    public static void require(double size, long limit, String what) {
        if (!(size <= limit)) {
            String shown = String.format(Locale.ROOT, size < 1e15 ? "%,.0f" : "%.1e", size);
            throw new MathException(
                    "too-large", String.format(Locale.ROOT, "%s would be %s; the limit is %,d.", what, shown, limit));
        }
    }

    /** Refuses a dense matrix of this shape if it is too large to hold. */
    public static void requireDense(double rows, double columns) {
        require(Math.max(Math.max(rows, columns), rows * columns), MATRIX_ENTRIES, "The number of entries");
    }
}
