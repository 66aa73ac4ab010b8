package syslens.expm.auto;

import java.util.Arrays;
import syslens.math.Budget;
import syslens.math.dense.DoubleEnclosure;

/**
 * A diagonal similarity {@code B = D^-1 A D} by powers of two, which rounds nothing and gives {@code exp(A) = D exp(B)
 * D^-1}. It is Osborne's iteration with the diagonal counted in, after James, Langou and Lowery (2014).
 */
final class Balancing {
    private static final int SWEEPS = 40;
    private static final int LARGEST_EXPONENT = 450;

    /** Balancing can cost accuracy in the largest entries, so it must lower the norm by this factor to be used. */
    private static final double WORTHWHILE = 4;

    private final int[] exponents;
    private final double[] factors;
    private final double[] inverses;
    private final int spread;

    private Balancing(int[] exponents) {
        this.exponents = exponents;
        this.factors = new double[exponents.length];
        this.inverses = new double[exponents.length];
        int lowest = 0;
        int highest = 0;
        for (int i = 0; i < exponents.length; i++) {
            factors[i] = Math.scalb(1.0, exponents[i]);
            inverses[i] = 1 / factors[i];
            lowest = Math.min(lowest, exponents[i]);
            highest = Math.max(highest, exponents[i]);
        }
        this.spread = highest - lowest;
    }

    static Balancing none(int size) {
        return new Balancing(new int[size]);
    }

    static Balancing of(DoubleEnclosure matrix) {
        int size = matrix.rows();
        int[] exponents = new int[size];
        if (isNearlyBalanced(matrix.high(), size)) {
            return new Balancing(exponents);
        }
        double[] sizes = matrix.magnitudes();
        double before = Norms.absolute(sizes, size);
        boolean changed = true;
        for (int sweep = 0; sweep < SWEEPS && changed; sweep++) {
            Budget.check();
            changed = false;
            for (int i = 0; i < size; i++) {
                changed |= balanceState(sizes, exponents, i);
            }
        }
        if (WORTHWHILE * Norms.absolute(sizes, size) > before) {
            Arrays.fill(exponents, 0);
        }
        return new Balancing(exponents);
    }

    private static boolean isNearlyBalanced(double[] values, int size) {
        double[] columns = new double[size];
        double[] rows = new double[size];
        for (int i = 0; i < size; i++) {
            double row = 0;
            for (int j = 0; j < size; j++) {
                row += Math.abs(values[i * size + j]);
                columns[j] += Math.abs(values[i * size + j]);
            }
            rows[i] = row;
        }
        for (int i = 0; i < size; i++) {
            if (step(rows[i], columns[i]) != 0) {
                return false;
            }
        }
        return true;
    }

    private static boolean balanceState(double[] sizes, int[] exponents, int state) {
        int size = exponents.length;
        double row = 0;
        double column = 0;
        for (int j = 0; j < size; j++) {
            row += sizes[state * size + j];
            column += sizes[j * size + state];
        }
        int step = step(row, column);
        if (step == 0 || Math.abs(exponents[state] + step) > LARGEST_EXPONENT) {
            return false;
        }
        exponents[state] += step;
        double factor = Math.scalb(1.0, step);
        for (int j = 0; j < size; j++) {
            if (j != state) {
                sizes[state * size + j] /= factor;
                sizes[j * size + state] *= factor;
            }
        }
        return true;
    }

    /** The power of two that brings a row's and a column's sums together. */
    private static int step(double row, double column) {
        return row == 0 || column == 0
                ? 0
                : Math.max(-100, Math.min(100, (int) (Math.log(row / column) / Math.log(4))));
    }

    /** Entry (i, j) of A is that of B times 2 to this power. */
    int shift(int row, int column) {
        return exponents[row] - exponents[column];
    }

    /** 2 to the power {@link #shift}. */
    double factor(int row, int column) {
        return factors[row] * inverses[column];
    }

    /** The largest {@link #shift}; zero if nothing is changed. */
    int spread() {
        return spread;
    }

    /** B. Its entries are no larger than the sum of all those of A, give or take a factor of the size. */
    DoubleEnclosure apply(DoubleEnclosure matrix) {
        if (spread == 0) {
            return matrix;
        }
        int size = exponents.length;
        double[] high = new double[size * size];
        double[] low = new double[size * size];
        double[] radius = new double[size * size];
        for (int at = 0; at < high.length; at++) {
            double inverse = factor(at % size, at / size);
            high[at] = matrix.high()[at] * inverse;
            low[at] = matrix.low()[at] * inverse;
            radius[at] = matrix.radius()[at] * inverse + Double.MIN_NORMAL;
        }
        return DoubleEnclosure.of(size, size, high, low, radius);
    }
}
