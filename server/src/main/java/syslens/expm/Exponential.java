package syslens.expm;

import syslens.expm.auto.AutoExponential;
import syslens.math.Computed;
import syslens.math.Limits;
import syslens.math.MathException;
import syslens.math.dense.Matrix;
import syslens.math.formula.FormulaMatrix;

/**
 * The matrix exponential with a proven bound, by the cheapest means that reaches the asked digits.
 *
 * <p>The matrix may be complex or an enclosure, and the result may lie far outside the range of doubles. If time runs
 * out, or the input is too vague, the result is the best enclosure reached, with a caveat. The cost is 10 to 50 matrix
 * products in doubles for most matrices. The bound is derived in {@code docs/exponential-bound.md}.
 */
public final class Exponential {
    /** {@link #of} as a method. */
    public static final ExponentialMethod AUTO = new Auto();

    private Exponential() {}

    /**
     * Encloses {@code exp(matrix)} to within {@code 10^-digits} of its largest entry. For a triangular or Metzler
     * matrix, each entry has that many digits of its own.
     */
    public static Computed<Matrix> of(Matrix matrix, int digits) {
        return compute(matrix, digits, true);
    }

    /** As {@link #of}, without the care for small entries, which is slow for hundreds of states. */
    public static Computed<Matrix> normwise(Matrix matrix, int digits) {
        return compute(matrix, digits, false);
    }

    private static Computed<Matrix> compute(Matrix matrix, int digits, boolean smallEntries) {
        requireSquare(matrix.rows(), matrix.columns());
        Limits.require(digits, 100L * Limits.DIGITS, "The number of working digits");
        return matrix.isEmpty()
                ? Computed.by(AUTO.name(), matrix)
                : new AutoExponential(Math.max(1, digits), smallEntries).of(matrix);
    }

    /** Refuses a shape that has no exponential. */
    public static void requireSquare(int rows, int columns) {
        if (rows != columns) {
            throw new MathException(
                    "not-square",
                    "The matrix exponential needs a square matrix, but this one is " + rows + "x" + columns
                            + ". For the exponential of each entry, use exp.");
        }
    }

    private record Auto() implements ClosedFormMethod {
        @Override
        public String name() {
            return "auto";
        }

        @Override
        public Computed<Matrix> apply(Matrix matrix, int digits) {
            return of(matrix, digits);
        }

        @Override
        public FormulaMatrix inTime(Matrix a) {
            return new InverseLaplace().inTime(a);
        }
    }
}
