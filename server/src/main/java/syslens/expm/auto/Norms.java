package syslens.expm.auto;

import static syslens.math.dense.ErrorFree.UNIT;
import static syslens.math.dense.ErrorFree.roundedUp;

import syslens.math.dense.Kernels;

/** Proven upper bounds on the spectral norm of a square row-major array with entries below {@code 2^480}. */
final class Norms {
    /** More than the square root of all that underflow can take from a sum of squares or a Gram matrix. */
    private static final double UNDERFLOW = 0x1p-500;

    private static final int GRAM_DEPTH = 4;
    private static final int POWER_STEPS = 3;

    private Norms() {}

    /** The largest absolute value of an entry. */
    static double largest(double[] x) {
        double largest = 0;
        for (double entry : x) {
            if (Math.abs(entry) > largest) {
                largest = Math.abs(entry);
            }
        }
        return largest;
    }

    /** The Frobenius norm. */
    static double frobenius(double[] x) {
        double even = 0;
        double odd = 0;
        int at = 0;
        for (; at + 3 < x.length; at += 4) {
            even += x[at] * x[at] + x[at + 2] * x[at + 2];
            odd += x[at + 1] * x[at + 1] + x[at + 3] * x[at + 3];
        }
        for (; at < x.length; at++) {
            even += x[at] * x[at];
        }
        return roundedUp(Math.sqrt(even + odd) + UNDERFLOW);
    }

    /** A bound on the spectral norm of {@code |X|}: the Frobenius norm or {@code sqrt(|X|_1 |X|_inf)}, if smaller. */
    static double absolute(double[] x, int n) {
        double[] columnSums = new double[n];
        double largestRow = 0;
        double squares = 0;
        for (int i = 0; i < n; i++) {
            double rowSum = 0;
            double rowSquares = 0;
            for (int j = 0; j < n; j++) {
                double size = Math.abs(x[i * n + j]);
                rowSum += size;
                rowSquares += size * size;
                columnSums[j] += size;
            }
            largestRow = Math.max(largestRow, rowSum);
            squares += rowSquares;
        }
        double largestColumn = 0;
        for (double sum : columnSums) {
            largestColumn = Math.max(largestColumn, sum);
        }
        return roundedUp(Math.sqrt(Math.min(squares, largestRow * largestColumn)) + UNDERFLOW);
    }

    /**
     * A bound on the spectral norm, refined until it seems to be within a factor {@code slack} of it.
     *
     * @param absolute the value of {@link #absolute}
     */
    static double spectral(double[] x, int n, double absolute, double slack) {
        return slack * slack >= n ? absolute : refined(x, n, absolute, slack * estimate(x, n, absolute), GRAM_DEPTH);
    }

    /** {@code |X|^2 = |X'X|}, and each such step takes the square root of the factor by which a cheap bound errs. */
    private static double refined(double[] x, int n, double absolute, double acceptable, int depth) {
        if (absolute <= acceptable || depth == 0) {
            return absolute;
        }
        double unit = Math.scalb(1.0, Math.getExponent(absolute));
        double[] scaled = scaled(x, 1 / unit);
        double[] gram = Kernels.product(Kernels.transpose(scaled, n, n), scaled, n, n, n);
        double rounding = Kernels.roundings(n) * UNIT * square(absolute / unit);
        double gramNorm = refined(gram, n, absolute(gram, n), square(acceptable / unit), depth - 1);
        return Math.min(absolute, unit * roundedUp(Math.sqrt(gramNorm + rounding) + UNDERFLOW));
    }

    /** A few steps of the power method from a fixed vector: a little below the norm, and no part of any proof. */
    private static double estimate(double[] x, int n, double absolute) {
        double[] vector = new double[n];
        for (int j = 0; j < n; j++) {
            vector[j] = 0.3 + (j * 0.6180339887 % 1) * (j % 3 == 1 ? -1 : 1);
        }
        double growth = 0;
        for (int step = 0; step < POWER_STEPS; step++) {
            double[] next = new double[n];
            double weight = 1 / (absolute * frobenius(vector));
            for (int i = 0; i < n; i++) {
                double image = 0;
                for (int j = 0; j < n; j++) {
                    image += x[i * n + j] * vector[j];
                }
                image = image * weight / absolute;
                for (int j = 0; j < n; j++) {
                    next[j] += x[i * n + j] * image;
                }
            }
            vector = next;
            growth = frobenius(vector);
        }
        return absolute * Math.sqrt(growth);
    }

    static double[] scaled(double[] x, double factor) {
        double[] result = new double[x.length];
        for (int at = 0; at < x.length; at++) {
            result[at] = x[at] * factor;
        }
        return result;
    }

    private static double square(double value) {
        return value * value;
    }
}
