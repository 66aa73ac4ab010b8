package syslens.expm.auto;

import syslens.math.ball.Real;
import syslens.math.ball.Scalar;
import syslens.math.dense.DoubleEnclosure;
import syslens.math.dense.Matrix;

/** A real square matrix, with its entries also as pairs of doubles in units of {@code 2^exponent}, and its graph. */
record Problem(Matrix matrix, DoubleEnclosure doubles, long exponent, Pattern pattern) {
    private static final int MODERATE_EXPONENT = 200;

    static Problem of(Matrix matrix) {
        DoubleEnclosure unscaled = matrix.enclosure();
        double size = Norms.frobenius(unscaled.high()) + Norms.frobenius(unscaled.radius());
        if (Math.abs(Math.getExponent(size)) <= MODERATE_EXPONENT || matrix.isZero()) {
            return new Problem(matrix, unscaled, 0, Pattern.of(unscaled));
        }
        long exponent = (long) matrix.largest().log2();
        DoubleEnclosure doubles =
                matrix.multiply(Scalar.of(Real.ONE.rounded().scale(-exponent))).enclosure();
        return new Problem(matrix, doubles, exponent, Pattern.of(doubles));
    }

    int size() {
        return matrix.rows();
    }

    /** Whether no entry off the diagonal seems negative. It only sets the goal, so it needs no proof. */
    boolean isMetzler() {
        double[] high = doubles.high();
        for (int at = 0; at < high.length; at++) {
            if (high[at] < 0 && at % (size() + 1) != 0) {
                return false;
            }
        }
        return true;
    }

    /** Whether the trace of the square, the sum of the squared eigenvalues, may be zero. */
    boolean mayBeNilpotent() {
        double[] high = doubles.high();
        double trace = 0;
        double sizes = 0;
        for (int i = 0; i < size(); i++) {
            for (int j = 0; j < size(); j++) {
                trace += high[i * size() + j] * high[j * size() + i];
                sizes += Math.abs(high[i * size() + j] * high[j * size() + i]);
            }
        }
        return Math.abs(trace) <= 1e-12 * sizes;
    }

    /** To how many bits the matrix is known, relative to its largest entry. */
    double knownBits() {
        return matrix.bound().isZero()
                ? Double.POSITIVE_INFINITY
                : matrix.largest().log2() - matrix.bound().log2();
    }
}
