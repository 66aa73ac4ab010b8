package syslens.expm;

import syslens.math.Computed;
import syslens.math.Limits;
import syslens.math.Trust;
import syslens.math.ball.Magnitude;
import syslens.math.ball.Precision;
import syslens.math.ball.Real;
import syslens.math.ball.Scalar;
import syslens.math.dense.Matrix;

/**
 * The distance of an approximation from the true exponential: its distance from the midpoint of a certified one, plus
 * that one's radius. The reference is refined until its radius hardly counts, so the bound is sharp.
 */
final class TrueError {
    private static final int REFERENCE_DIGITS = 13;

    /** The reference is good enough once its radius is this many powers of two below the distance. */
    private static final int SHARPNESS = 10;

    private TrueError() {}

    /** The digits to which an approximation is computed, so that what is measured is its truncation, not rounding. */
    static int workingDigits(int digits) {
        return Math.max(2 * REFERENCE_DIGITS, digits + 4);
    }

    /**
     * The midpoints of an approximation to {@code exp(matrix)}, each with its distance from the truth as its radius.
     *
     * @param digits how far it is worth following a very small error
     */
    static Computed<Matrix> around(Computed<Matrix> approximation, Matrix matrix, int digits) {
        return approximation.map(value -> around(value, matrix, digits));
    }

    private static Matrix around(Matrix approximation, Matrix matrix, int digits) {
        int most = Math.min(digits, 50 * Limits.DIGITS);
        for (int wanted = REFERENCE_DIGITS; ; wanted = Math.min(most, 2 * wanted)) {
            Matrix reference = Exponential.normwise(matrix, wanted).value();
            Matrix widened = Precision.with(
                    Precision.bitsFor(Math.max(most, wanted)),
                    () -> Matrix.of(
                            reference.rows(),
                            reference.columns(),
                            (i, j) -> around(approximation.get(i, j), reference.get(i, j))));
            if (wanted >= most || reference.bound().scale(SHARPNESS).isAtMost(widened.bound())) {
                return widened;
            }
        }
    }

    private static Scalar around(Scalar value, Scalar truth) {
        return Scalar.of(around(value.re(), truth.re()), around(value.im(), truth.im()));
    }

    private static Real around(Real value, Real truth) {
        // The label of the approximation is beside the point: the truth's own label is what the bound rests on.
        Real center = value.trust() == Trust.ESTIMATED ? certifiedCenter(value) : value.center();
        Magnitude distance = center.subtract(truth).magnitude();
        return center.widen(distance).withTrust(truth.trust());
    }

    private static Real certifiedCenter(Real value) {
        if (value.midpointSign() == 0) {
            return Real.ZERO;
        }
        long exponent = (long) value.center().magnitude().log2();
        return Real.of(value.center().scale(-exponent).midpoint())
                .rounded()
                .scale(exponent)
                .center();
    }
}
