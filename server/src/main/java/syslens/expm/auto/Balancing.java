package syslens.expm.auto;

import java.util.Arrays;
import syslens.math.Budget;
import syslens.math.dense.DoubleEnclosure;
import syslens.math.dense.Matrix;

/**
 * A diagonal similarity {@code B = D^-1 A D} by powers of two, which rounds nothing and gives {@code exp(A) = D exp(B)
 * D^-1}. It is Osborne's iteration on the largest entry of each row and column, with the diagonal counted in. It works
 * on exponents alone, so the entries may lie far outside the range of doubles.
 */
final class Balancing {
    /** Up to this spread, every factor is a double, and so is its product with an entry of a {@link Problem}. */
    static final int SPREAD_IN_DOUBLES = 700;

    /** A long chain of states takes many sweeps, so a small matrix may use as many as visit this many entries. */
    private static final int VISITS = 2_000_000;

    private static final int FEWEST_SWEEPS = 40;

    /** Balancing can cost accuracy in the largest entries, so it must gain this many bits to be used. */
    private static final int WORTHWHILE = 3;

    private final long[] exponents;
    private final double[] factors;
    private final double[] inverses;
    private final long spread;

    private Balancing(long[] exponents) {
        this.exponents = exponents;
        long lowest = Arrays.stream(exponents).min().orElse(0);
        this.spread = Arrays.stream(exponents).max().orElse(0) - lowest;
        this.factors = new double[exponents.length];
        this.inverses = new double[exponents.length];
        for (int i = 0; i < exponents.length; i++) {
            factors[i] = Math.scalb(1.0, (int) Math.min(exponents[i] - lowest, SPREAD_IN_DOUBLES));
            inverses[i] = 1 / factors[i];
        }
    }

    static Balancing none(int size) {
        return new Balancing(new long[size]);
    }

    static Balancing of(Problem problem) {
        int size = problem.size();
        if (problem.exponent() == 0 && Norms.largest(problem.doubles().high()) < 1 << WORTHWHILE) {
            return none(size);
        }
        long[] sizes = problem.entryExponents();
        long[] exponents = new long[size];
        long before = largest(sizes, exponents);
        boolean changed = true;
        for (int sweep = 0; changed && sweep < Math.max(FEWEST_SWEEPS, VISITS / sizes.length); sweep++) {
            Budget.check();
            changed = false;
            for (int state = 0; state < size; state++) {
                long step = step(sizes, exponents, state);
                exponents[state] += step;
                changed |= step != 0;
            }
        }
        return before - largest(sizes, exponents) < WORTHWHILE ? none(size) : new Balancing(exponents);
    }

    /** The power of two that brings a state's row and column together. Entries below 1 cost no squaring. */
    private static long step(long[] sizes, long[] exponents, int state) {
        int size = exponents.length;
        long row = 0;
        long column = 0;
        for (int other = 0; other < size; other++) {
            long shift = exponents[other] - exponents[state];
            row = Math.max(row, sizes[state * size + other] + shift);
            column = Math.max(column, sizes[other * size + state] - shift);
        }
        return (row - column) / 2;
    }

    private static long largest(long[] sizes, long[] exponents) {
        int size = exponents.length;
        long largest = 0;
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                largest = Math.max(largest, sizes[i * size + j] + exponents[j] - exponents[i]);
            }
        }
        return largest;
    }

    /** Entry (i, j) of A is that of B times 2 to this power. */
    long shift(int row, int column) {
        return exponents[row] - exponents[column];
    }

    /** 2 to the power {@link #shift}, if the spread is at most {@link #SPREAD_IN_DOUBLES}. */
    double factor(int row, int column) {
        return factors[row] * inverses[column];
    }

    /** The largest {@link #shift}; zero if nothing is changed. */
    long spread() {
        return spread;
    }

    /** B, with nothing rounded. */
    Matrix apply(Matrix matrix) {
        return Matrix.of(
                matrix.rows(), matrix.rows(), (i, j) -> matrix.get(i, j).scale(-shift(i, j)));
    }

    /** B in pairs of doubles. No entry of it is above twice the largest of A. */
    SplitBall apply(Problem problem) {
        if (spread == 0) {
            return SplitBall.of(problem.doubles(), problem.exponent());
        }
        int size = exponents.length;
        if (spread > SPREAD_IN_DOUBLES || problem.exponent() != 0) {
            return none(size).apply(Problem.of(apply(problem.matrix())));
        }
        DoubleEnclosure matrix = problem.doubles();
        double[] high = new double[size * size];
        double[] low = new double[size * size];
        double[] radius = new double[size * size];
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                int at = i * size + j;
                high[at] = matrix.high()[at] * factor(j, i);
                low[at] = matrix.low()[at] * factor(j, i);
                radius[at] = matrix.radius()[at] * factor(j, i) + Double.MIN_NORMAL;
            }
        }
        return SplitBall.of(DoubleEnclosure.of(size, size, high, low, radius), 0);
    }
}
