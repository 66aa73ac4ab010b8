package syslens.math.dense;

import java.util.Arrays;
import syslens.math.Trust;

/**
 * A complex matrix in plain doubles, row by row, each entry within {@code radius} of {@code re + i im} in the plane. The
 * arrays are shared, never copied.
 */
public record ComplexEnclosure(int rows, int columns, double[] re, double[] im, double[] radius) {
    public static ComplexEnclosure zeros(int rows, int columns) {
        int size = rows * columns;
        return new ComplexEnclosure(rows, columns, new double[size], new double[size], new double[size]);
    }

    /** At least the modulus of the entry at a position. */
    public double magnitude(int k) {
        return Doubles.up(Math.abs(re[k]) + Math.abs(im[k]) + radius[k]);
    }

    public boolean isFinite() {
        double sum = 0;
        for (int k = 0; k < re.length; k++) {
            sum += magnitude(k);
        }
        return Double.isFinite(sum);
    }

    /** Each entry in row k, widened by {@code shares[k]} times the largest entry of its column. */
    public ComplexEnclosure widenRows(double[] shares) {
        double[] largest = new double[columns];
        for (int k = 0; k < re.length; k++) {
            largest[k % columns] = Math.max(largest[k % columns], magnitude(k));
        }
        double[] wider = new double[re.length];
        Arrays.setAll(
                wider,
                k -> largest[k % columns] == 0
                        ? 0
                        : Doubles.up(radius[k] + shares[k / columns] * largest[k % columns] + Double.MIN_NORMAL));
        return new ComplexEnclosure(rows, columns, re, im, wider);
    }

    public ComplexEnclosure transpose() {
        return new ComplexEnclosure(
                columns,
                rows,
                Kernels.transpose(re, rows, columns),
                Kernels.transpose(im, rows, columns),
                Kernels.transpose(radius, rows, columns));
    }

    public ComplexEnclosure column(int column) {
        ComplexEnclosure result = zeros(rows, 1);
        for (int row = 0; row < rows; row++) {
            result.re[row] = re[row * columns + column];
            result.im[row] = im[row * columns + column];
            result.radius[row] = radius[row * columns + column];
        }
        return result;
    }

    /** The same enclosure, which must be finite. */
    public Matrix toMatrix(Trust trust) {
        Parts parts = new Parts(new Doubles(re, null, radius), new Doubles(im, null, radius));
        return new Matrix(Layout.dense(rows, columns), Entries.of(parts, trust));
    }

    /** The real parts alone. */
    public Matrix toRealMatrix(Trust trust) {
        Parts parts = new Parts(new Doubles(re, null, radius), null);
        return new Matrix(Layout.dense(rows, columns), Entries.of(parts, trust));
    }
}
