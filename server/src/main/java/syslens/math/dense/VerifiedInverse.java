package syslens.math.dense;

import static syslens.math.dense.ErrorFree.roundedUp;

import java.util.Arrays;
import java.util.Optional;

/**
 * A proof that every real matrix A in an enclosure is invertible, and the means to enclose {@code A^-1 B}.
 *
 * <p>Let R be an approximate inverse and {@code C = |I - R A|}. If {@code C w <= alpha w} for some positive weights w
 * and {@code alpha < 1}, then A is invertible, and {@code x = A^-1 b} differs from {@code z = R b} in entry i by at most
 * {@code (C w)_i max_k(|z_k| / w_k) / (1 - alpha)}. See Rump, "Verification methods", Acta Numerica 19 (2010), section
 * 10. The proof costs about 12 n^3 floating-point operations, and succeeds up to a condition number near 1e14.
 */
final class VerifiedInverse {
    private static final int WEIGHT_STEPS = 5;
    private static final double CONTRACTION = 0.75;

    private final DoubleEnclosure matrix;
    private final FloatMatrix approximate;
    private final double[] weights;

    /** {@code (C w)_i / (1 - alpha)}. */
    private final double[] spread;

    private VerifiedInverse(DoubleEnclosure matrix, FloatMatrix approximate, double[] weights, double[] spread) {
        this.matrix = matrix;
        this.approximate = approximate;
        this.weights = weights;
        this.spread = spread;
    }

    static Optional<VerifiedInverse> of(DoubleEnclosure matrix) {
        return FloatLu.inverse(new FloatMatrix(matrix.rows(), matrix.columns(), matrix.high()))
                .flatMap(approximate -> of(matrix, approximate));
    }

    static Optional<VerifiedInverse> of(DoubleEnclosure matrix, FloatMatrix approximate) {
        int size = matrix.rows();
        double[] defect = DoubleEnclosure.identity(size)
                .subtract(approximate.enclosure().multiply(matrix))
                .magnitudes();
        double[] weights = new double[size];
        Arrays.fill(weights, 1);
        for (int step = 0; step < WEIGHT_STEPS; step++) {
            double[] image = upperProduct(defect, weights);
            double alpha = 0;
            for (int i = 0; i < size; i++) {
                alpha = Math.max(alpha, roundedUp(image[i] / weights[i]));
            }
            if (alpha < CONTRACTION) {
                double gain = 1 / (1 - alpha);
                Arrays.setAll(image, i -> Doubles.up(image[i] * gain));
                return Optional.of(new VerifiedInverse(matrix, approximate, weights, image));
            }
            // A step of the Neumann series, whose sum satisfies C w < w / 2 whatever the scaling of the columns.
            Arrays.setAll(weights, i -> 1 + 2 * image[i]);
        }
        return Optional.empty();
    }

    /** At least the product of a non-negative square matrix and a vector of entries from 1 up. */
    private static double[] upperProduct(double[] matrix, double[] vector) {
        int size = vector.length;
        double[] image = new double[size];
        for (int i = 0; i < size; i++) {
            double sum = 0;
            for (int j = 0; j < size; j++) {
                sum += matrix[i * size + j] * vector[j];
            }
            image[i] = sum == 0 ? 0 : roundedUp(sum + Double.MIN_NORMAL);
        }
        return image;
    }

    /** The largest entry of A times that of its inverse. */
    double condition() {
        return approximate.largest() * new FloatMatrix(matrix.rows(), matrix.columns(), matrix.high()).largest();
    }

    /** Encloses {@code A^-1 right}, to about the unit roundoff times the condition number. */
    DoubleEnclosure apply(DoubleEnclosure right) {
        DoubleEnclosure first = approximate.enclosure().multiply(right);
        int width = first.columns();
        double[] sizes = first.magnitudes();
        double[] largest = new double[width];
        for (int k = 0; k < sizes.length; k++) {
            double weighted = sizes[k] == 0 ? 0 : sizes[k] / weights[k / width] + Double.MIN_NORMAL;
            largest[k % width] = Math.max(largest[k % width], weighted);
        }
        double[] radius = first.radius().clone();
        for (int k = 0; k < radius.length; k++) {
            if (spread[k / width] != 0 && largest[k % width] != 0) {
                radius[k] = roundedUp(radius[k] + spread[k / width] * largest[k % width] + Double.MIN_NORMAL);
            }
        }
        return DoubleEnclosure.of(first.rows(), width, first.high(), first.low(), radius);
    }

    /** Encloses {@code A^-1 right} more tightly: a floating-point solution plus the solution for its residual. */
    DoubleEnclosure solve(DoubleEnclosure right) {
        FloatMatrix target = new FloatMatrix(right.rows(), right.columns(), right.high());
        DoubleEnclosure guess = approximate.multiply(target).enclosure();
        return guess.add(apply(right.subtract(matrix.multiply(guess))));
    }
}
