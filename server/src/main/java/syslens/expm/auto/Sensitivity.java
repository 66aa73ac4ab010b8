package syslens.expm.auto;

import java.util.Optional;
import syslens.math.Budget;
import syslens.math.ball.Elementary;
import syslens.math.ball.Magnitude;
import syslens.math.ball.Precision;
import syslens.math.ball.Real;
import syslens.math.ball.Scalar;
import syslens.math.dense.LinearAlgebra;
import syslens.math.dense.Matrix;

/**
 * How far the exponential moves when a matrix B does. Squaring a ball pays for a transient hump at every step, and no
 * precision takes an input's radius back; this bound pays for the hump twice, as the exponential itself may.
 *
 * <p>For any w, let {@code h^2} be the integral of {@code |exp((B - w I) t)|^2} from 0 to 1. If {@code |E| h < 1/2},
 * then {@code |exp(B + E) - exp(B)| <= 2 exp(w) |E| h^2}. It costs three products in big arithmetic for each squaring.
 */
final class Sensitivity {
    private static final int MOST_DOUBLINGS = 4;

    /** At least {@code exp(2)}, the growth of a squared norm within one step. */
    private static final double WITHIN_STEP = 7.4;

    private Sensitivity() {}

    /**
     * A bound on the spectral norm of {@code exp(B + E) - exp(B)} for every E of norm at most {@code radius}.
     *
     * @param bits a precision that suffices for {@code exp(B)}
     */
    static Optional<Magnitude> of(Matrix center, Magnitude radius, int bits) {
        double steady = 2 * Math.log(2) * (logSize(center) - logSize(center.divide(Scalar.of(2))));
        Scalar rate = Scalar.of(Math.round(steady));
        Matrix shifted = center.subtract(Matrix.identity(center.rows()).multiply(rate));
        Magnitude growth = Elementary.exp(rate).magnitude();
        return energy(shifted, bits)
                .filter(energy -> radius.multiply(energy.sqrt()).isAtMost(Magnitude.of(0.5)))
                .map(energy -> growth.multiply(radius).multiply(energy).scale(1));
    }

    private static double logSize(Matrix matrix) {
        return new AutoExponential(1, false).of(matrix).value().largest().log2();
    }

    /** An upper bound on {@code h^2}, at the first precision that leaves it sharp. */
    private static Optional<Magnitude> energy(Matrix matrix, int bits) {
        int squarings =
                (int) Math.max(0, matrix.largest().multiply(matrix.rows()).log2() + 2);
        Matrix step = matrix.multiply(Scalar.of(Real.ONE.scale(-squarings)));
        for (int doublings = 1; doublings <= MOST_DOUBLINGS; doublings++) {
            Real sum = Precision.with(bits << doublings, () -> sumOfSquares(step, squarings));
            if (sum.isPositive()) {
                return Optional.of(sum.magnitude().multiply(WITHIN_STEP).scale(-squarings));
            }
        }
        return Optional.empty();
    }

    /** The sum of the squared Frobenius norms of {@code exp(step)^j} for j below {@code 2^squarings}. */
    private static Real sumOfSquares(Matrix step, int squarings) {
        int digits = (int) (Precision.bits() / AutoExponential.BITS_PER_DIGIT);
        Matrix power = new AutoExponential(digits, false).of(step).value();
        Matrix gramian = Matrix.identity(step.rows());
        for (int level = 0;
                level < squarings && LinearAlgebra.trace(gramian).re().isPositive();
                level++) {
            Budget.check();
            gramian = gramian.add(PreciseProduct.of(power.transpose(), PreciseProduct.of(gramian, power)));
            power = PreciseProduct.of(power, power);
        }
        return LinearAlgebra.trace(gramian).re();
    }
}
