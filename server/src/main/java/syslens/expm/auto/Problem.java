package syslens.expm.auto;

import syslens.math.ball.Real;
import syslens.math.ball.Scalar;
import syslens.math.dense.DoubleEnclosure;
import syslens.math.dense.Matrix;

/** A real square matrix, with its entries also as pairs of doubles in units of {@code 2^exponent}, and its graph. */
record Problem(Matrix matrix, DoubleEnclosure doubles, long exponent, Pattern pattern) {
    private static final int MODERATE_EXPONENT = 200;

    /** Below this, a double may be mostly what underflow added to its radius. */
    private static final double TINY = 0x1p-1000;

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

    /** The binary exponent of each entry's size, row by row; far below any other for a zero. */
    long[] entryExponents() {
        int size = size();
        long[] exponents = new long[size * size];
        double[] high = doubles.high();
        double[] radius = doubles.radius();
        for (int at = 0; at < exponents.length; at++) {
            double magnitude = Math.abs(high[at]) + radius[at];
            if (magnitude == 0) {
                exponents[at] = Long.MIN_VALUE / 4;
            } else if (magnitude < TINY) {
                exponents[at] = (long)
                        Math.floor(matrix.get(at / size, at % size).magnitude().log2());
            } else {
                exponents[at] = exponent + Math.getExponent(magnitude);
            }
        }
        return exponents;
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
