package syslens.math.dense;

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

    /** The largest radius over the largest entry: 0 if there is no radius, and not a number after an overflow. */
    public double relativeRadius() {
        double largest = 0;
        double widest = 0;
        for (int k = 0; k < re.length; k++) {
            largest = Math.max(largest, Math.max(Math.abs(re[k]), Math.abs(im[k])));
            widest = Math.max(widest, radius[k]);
        }
        return widest == 0 ? 0 : widest / largest;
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
