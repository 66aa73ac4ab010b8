package syslens.math.dense;

import java.util.Arrays;
import syslens.math.Limits;
import syslens.math.MathException;

/**
 * A real matrix of plain doubles, row by row, with no bounds: the working type of floating-point methods, whose
 * results are then verified or given an estimate. The array is shared, never copied: do not write to it.
 */
public final class FloatMatrix {
    private final int rows;
    private final int columns;
    private final double[] values;

    /** The entry in a row and a column. */
    @FunctionalInterface
    public interface EntryFunction {
        double at(int row, int column);
    }

    public FloatMatrix(int rows, int columns, double[] rowMajor) {
        if (rows < 0 || columns < 0 || rowMajor.length != (long) rows * columns) {
            throw new IllegalArgumentException(rowMajor.length + " entries for " + rows + "x" + columns);
        }
        this.rows = rows;
        this.columns = columns;
        this.values = rowMajor;
    }

    public static FloatMatrix of(int rows, int columns, EntryFunction entry) {
        Limits.requireDense(rows, columns);
        double[] values = new double[rows * columns];
        for (int i = 0; i < rows; i++) {
            for (int j = 0; j < columns; j++) {
                values[i * columns + j] = entry.at(i, j);
            }
        }
        return new FloatMatrix(rows, columns, values);
    }

    /** The doubles nearest to the real parts; refused if one is beyond their range. */
    public static FloatMatrix of(Matrix matrix) {
        return new FloatMatrix(matrix.rows(), matrix.columns(), matrix.high()).requireFinite();
    }

    public static FloatMatrix identity(int size) {
        return of(size, size, (i, j) -> i == j ? 1 : 0);
    }

    public static FloatMatrix zeros(int rows, int columns) {
        return of(rows, columns, (i, j) -> 0);
    }

    public int rows() {
        return rows;
    }

    public int columns() {
        return columns;
    }

    public double get(int row, int column) {
        return values[row * columns + column];
    }

    /** The entries, row by row. */
    public double[] values() {
        return values;
    }

    /** A copy of one row. */
    public double[] row(int row) {
        return Arrays.copyOfRange(values, row * columns, (row + 1) * columns);
    }

    public boolean isFinite() {
        return Double.isFinite(largest());
    }

    public FloatMatrix requireFinite() {
        if (!isFinite()) {
            throw new MathException(
                    "overflow", "This needs floating point, and a number in it is beyond that range (1e308).");
        }
        return this;
    }

    public boolean isSymmetric() {
        return rows == columns && Arrays.equals(values, transpose().values);
    }

    /** The largest absolute value of an entry. */
    public double largest() {
        double largest = 0;
        for (double value : values) {
            largest = Math.max(largest, Math.abs(value));
        }
        return largest;
    }

    /** The largest sum of absolute values along a row. */
    public double normInfinity() {
        double norm = 0;
        for (int i = 0; i < rows; i++) {
            double sum = 0;
            for (int j = 0; j < columns; j++) {
                sum += Math.abs(get(i, j));
            }
            norm = Math.max(norm, sum);
        }
        return norm;
    }

    public FloatMatrix add(FloatMatrix other) {
        return addScaled(1, other);
    }

    public FloatMatrix subtract(FloatMatrix other) {
        return addScaled(-1, other);
    }

    /** {@code this + factor * other}. */
    public FloatMatrix addScaled(double factor, FloatMatrix other) {
        requireShape(rows == other.rows && columns == other.columns, other);
        double[] sum = new double[values.length];
        for (int k = 0; k < sum.length; k++) {
            sum[k] = values[k] + factor * other.values[k];
        }
        return new FloatMatrix(rows, columns, sum);
    }

    public FloatMatrix multiply(double factor) {
        return of(rows, columns, (i, j) -> factor * get(i, j));
    }

    public FloatMatrix multiply(FloatMatrix other) {
        requireShape(columns == other.rows, other);
        return new FloatMatrix(
                rows, other.columns, Kernels.product(values, other.values, rows, columns, other.columns));
    }

    public FloatMatrix transpose() {
        return new FloatMatrix(columns, rows, Kernels.transpose(values, rows, columns));
    }

    public FloatMatrix block(int row, int column, int height, int width) {
        return of(height, width, (i, j) -> get(row + i, column + j));
    }

    public FloatMatrix beside(FloatMatrix right) {
        requireShape(rows == right.rows, right);
        return of(rows, columns + right.columns, (i, j) -> j < columns ? get(i, j) : right.get(i, j - columns));
    }

    public FloatMatrix above(FloatMatrix lower) {
        requireShape(columns == lower.columns, lower);
        return of(rows + lower.rows, columns, (i, j) -> i < rows ? get(i, j) : lower.get(i - rows, j));
    }

    /** These doubles as exact numbers. */
    public Matrix exact() {
        return Matrix.ofDoubles(rows, columns, values);
    }

    /** These doubles as estimates, each with this error. */
    public Matrix estimate(double error) {
        return Matrix.estimate(rows, columns, values, error);
    }

    /** These doubles as an enclosure of radius zero. */
    public DoubleEnclosure enclosure() {
        return DoubleEnclosure.exact(rows, columns, values);
    }

    private void requireShape(boolean fits, FloatMatrix other) {
        if (!fits) {
            throw new IllegalArgumentException(
                    rows + "x" + columns + " does not fit " + other.rows + "x" + other.columns);
        }
    }
}
