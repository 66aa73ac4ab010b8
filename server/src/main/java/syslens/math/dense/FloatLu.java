package syslens.math.dense;

import java.util.Optional;
import java.util.stream.IntStream;
import syslens.math.Budget;

/**
 * Gaussian elimination with partial pivoting in floating point, {@code P A = L U}. Each row is its own array, so that
 * the inner loop vectorises, and zero multipliers cost nothing. Success says nothing about conditioning.
 */
public final class FloatLu {
    /** Right-hand sides solved together: few enough that they stay in the cache. */
    private static final int PANEL = 128;

    private final double[][] factors;
    private final int[] order;
    private final int sign;

    private FloatLu(double[][] factors, int[] order, int sign) {
        this.factors = factors;
        this.order = order;
        this.sign = sign;
    }

    /** Factors a square matrix, unless a pivot is zero. */
    public static Optional<FloatLu> of(FloatMatrix matrix) {
        int size = matrix.rows();
        if (matrix.columns() != size) {
            throw new IllegalArgumentException("Not square: " + size + "x" + matrix.columns());
        }
        double[][] rows = IntStream.range(0, size).mapToObj(matrix::row).toArray(double[][]::new);
        int[] order = IntStream.range(0, size).toArray();
        int sign = 1;
        for (int k = 0; k < size; k++) {
            Budget.check();
            int best = k;
            for (int i = k + 1; i < size; i++) {
                best = Math.abs(rows[i][k]) > Math.abs(rows[best][k]) ? i : best;
            }
            double[] pivotRow = rows[best];
            if (pivotRow[k] == 0 || !Double.isFinite(pivotRow[k])) {
                return Optional.empty();
            }
            int source = order[best];
            rows[best] = rows[k];
            order[best] = order[k];
            rows[k] = pivotRow;
            order[k] = source;
            sign = best == k ? sign : -sign;
            for (int i = k + 1; i < size; i++) {
                rows[i][k] /= pivotRow[k];
                subtractMultiple(rows[i], rows[i][k], pivotRow, k + 1);
            }
        }
        return Optional.of(new FloatLu(rows, order, sign));
    }

    /** The inverse, unless it does not exist in floating point. */
    public static Optional<FloatMatrix> inverse(FloatMatrix matrix) {
        return of(matrix)
                .map(lu -> lu.solve(FloatMatrix.identity(matrix.rows())))
                .filter(FloatMatrix::isFinite);
    }

    private static void subtractMultiple(double[] target, double factor, double[] source, int from) {
        if (factor != 0) {
            for (int j = from; j < target.length; j++) {
                target[j] -= factor * source[j];
            }
        }
    }

    /** The X with {@code A X = right}. */
    public FloatMatrix solve(FloatMatrix right) {
        int size = order.length;
        int width = right.columns();
        if (right.rows() != size) {
            throw new IllegalArgumentException(right.rows() + " rows for " + size + " equations");
        }
        double[] result = new double[size * width];
        Kernels.forEach((width + PANEL - 1) / PANEL, 4L * size * size * width, panel -> {
            int first = panel * PANEL;
            double[][] rows = new double[size][Math.min(PANEL, width - first)];
            for (int i = 0; i < size; i++) {
                System.arraycopy(right.values(), order[i] * width + first, rows[i], 0, rows[i].length);
            }
            substitute(rows);
            for (int i = 0; i < size; i++) {
                System.arraycopy(rows[i], 0, result, i * width + first, rows[i].length);
            }
        });
        return new FloatMatrix(size, width, result);
    }

    private void substitute(double[][] rows) {
        for (int i = 0; i < rows.length; i++) {
            for (int k = 0; k < i; k++) {
                subtractMultiple(rows[i], factors[i][k], rows[k], 0);
            }
        }
        for (int i = rows.length - 1; i >= 0; i--) {
            for (int k = i + 1; k < rows.length; k++) {
                subtractMultiple(rows[i], factors[i][k], rows[k], 0);
            }
            for (int j = 0; j < rows[i].length; j++) {
                rows[i][j] /= factors[i][i];
            }
        }
    }

    /** L, with ones on its diagonal. */
    public FloatMatrix lower() {
        return FloatMatrix.of(order.length, order.length, (i, j) -> i > j ? factors[i][j] : i == j ? 1 : 0);
    }

    public FloatMatrix upper() {
        return FloatMatrix.of(order.length, order.length, (i, j) -> i <= j ? factors[i][j] : 0);
    }

    /** For each row of {@code P A}, the row of A that it is. */
    public int[] order() {
        return order.clone();
    }

    /** The determinant of P. */
    public int sign() {
        return sign;
    }
}
