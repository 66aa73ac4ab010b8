package syslens.math.dense;

import static syslens.math.dense.ErrorFree.UNIT;
import static syslens.math.dense.ErrorFree.productError;
import static syslens.math.dense.ErrorFree.roundedUp;
import static syslens.math.dense.ErrorFree.sumError;

/**
 * A real matrix in primitive row-major arrays, each entry proven to lie within {@code radius} of {@code high + low}.
 *
 * <p>Every operation encloses its result for all matrices in its operands, rounding and underflow included. Zeros, and
 * products of short numbers, keep a zero radius. Overflow is not an error: check {@link #isFinite()} on the result. The
 * arrays are shared, never copied: do not write to them. The bounds are derived in {@code docs/exponential-bound.md}.
 */
public final class DoubleEnclosure {
    /** A product at least this large is a multiple of the smallest double, so that nothing is lost to underflow. */
    private static final double SAFE_PRODUCT = 0x1p-900;

    /** More than all that underflow can take from one entry. */
    private static final double UNDERFLOW = Double.MIN_NORMAL;

    private final int rows;
    private final int columns;
    private final double[] high;
    private final double[] low;
    private final double[] radius;

    private DoubleEnclosure(int rows, int columns, double[] high, double[] low, double[] radius) {
        this.rows = rows;
        this.columns = columns;
        this.high = high;
        this.low = low;
        this.radius = radius;
    }

    /** The matrices within {@code radius} of {@code high + low}, entry by entry. */
    public static DoubleEnclosure of(int rows, int columns, double[] high, double[] low, double[] radius) {
        if (high.length != rows * columns || low.length != high.length || radius.length != high.length) {
            throw new IllegalArgumentException("The arrays do not have " + rows + "x" + columns + " entries");
        }
        for (int i = 0; i < high.length; i++) {
            if (Math.abs(low[i]) > UNIT * Math.abs(high[i])) {
                return normalised(rows, columns, high.clone(), low.clone(), radius);
            }
        }
        return new DoubleEnclosure(rows, columns, high, low, radius);
    }

    /** Exactly these doubles. */
    public static DoubleEnclosure exact(int rows, int columns, double[] values) {
        double[] zeros = new double[values.length];
        return of(rows, columns, values, zeros, zeros);
    }

    public static DoubleEnclosure identity(int size) {
        double[] values = new double[size * size];
        for (int i = 0; i < size; i++) {
            values[i * size + i] = 1;
        }
        return exact(size, size, values);
    }

    public int rows() {
        return rows;
    }

    public int columns() {
        return columns;
    }

    public double[] high() {
        return high;
    }

    public double[] low() {
        return low;
    }

    public double[] radius() {
        return radius;
    }

    /** False after an overflow, when the enclosure says nothing. */
    public boolean isFinite() {
        for (int i = 0; i < high.length; i++) {
            if (!Double.isFinite(Math.abs(high[i]) + Math.abs(low[i]) + radius[i])) {
                return false;
            }
        }
        return true;
    }

    /** An upper bound on the absolute value of each entry. */
    public double[] magnitudes() {
        double[] result = new double[high.length];
        for (int i = 0; i < result.length; i++) {
            // Sums that fall among the subnormal numbers are exact.
            result[i] = roundedUp(Math.abs(high[i]) + Math.abs(low[i]) + radius[i]);
        }
        return result;
    }

    public DoubleEnclosure negate() {
        double[] newHigh = new double[high.length];
        double[] newLow = new double[high.length];
        for (int i = 0; i < high.length; i++) {
            newHigh[i] = 0 - high[i];
            newLow[i] = 0 - low[i];
        }
        return new DoubleEnclosure(rows, columns, newHigh, newLow, radius);
    }

    public DoubleEnclosure transpose() {
        return new DoubleEnclosure(
                columns,
                rows,
                Kernels.transpose(high, rows, columns),
                Kernels.transpose(low, rows, columns),
                Kernels.transpose(radius, rows, columns));
    }

    public DoubleEnclosure add(DoubleEnclosure other) {
        requireShape(other.rows == rows && other.columns == columns, other);
        double[] newHigh = new double[high.length];
        double[] newLow = new double[high.length];
        double[] newRadius = new double[high.length];
        for (int i = 0; i < high.length; i++) {
            newHigh[i] = high[i] + other.high[i];
            double carry = sumError(high[i], other.high[i], newHigh[i]);
            double lows = low[i] + other.low[i];
            newLow[i] = lows + carry;
            double lost = Math.abs(sumError(low[i], other.low[i], lows)) + Math.abs(sumError(lows, carry, newLow[i]));
            newRadius[i] = roundedUp(radius[i] + other.radius[i] + lost);
        }
        return normalised(rows, columns, newHigh, newLow, newRadius);
    }

    public DoubleEnclosure subtract(DoubleEnclosure other) {
        return add(other.negate());
    }

    /** Each entry times any number within {@code factorRadius} of {@code factorHigh + factorLow}. */
    public DoubleEnclosure multiply(double factorHigh, double factorLow, double factorRadius) {
        double[] newHigh = new double[high.length];
        double[] newLow = new double[high.length];
        double[] newRadius = new double[high.length];
        double factorSize = Math.abs(factorHigh) + Math.abs(factorLow) + factorRadius;
        double safe = SAFE_PRODUCT / smallest(new double[] {factorHigh, factorLow, factorRadius});
        for (int i = 0; i < high.length; i++) {
            newHigh[i] = high[i] * factorHigh;
            double first = high[i] * factorLow;
            double second = low[i] * factorHigh;
            double carry = productError(high[i], factorHigh, newHigh[i]);
            newLow[i] = carry + (first + second);
            double cross = Math.abs(first) + Math.abs(second);
            double lost = (cross == 0 ? 0 : 4 * UNIT * (cross + Math.abs(carry))) + Math.abs(low[i] * factorLow);
            double inherited = radius[i] * factorSize + (Math.abs(high[i]) + Math.abs(low[i])) * factorRadius;
            boolean tiny = isBelow(high[i], safe) || isBelow(low[i], safe) || isBelow(radius[i], safe);
            newRadius[i] = roundedUp(lost + inherited + (tiny ? UNDERFLOW : 0));
        }
        return normalised(rows, columns, newHigh, newLow, newRadius);
    }

    /**
     * The matrix product, at the cost of five ordinary ones. Its own rounding is about {@code 2^-70} of the row's norm
     * times the column's, and never more than {@code 2^-45 |A| |B|} in an entry.
     */
    public DoubleEnclosure multiply(DoubleEnclosure other) {
        requireShape(other.rows == columns, other);
        int inner = columns;
        SplitProduct product = new SplitProduct(high, low, other.high, other.low, rows, inner, other.columns);
        double factor = SplitProduct.errorFactor(inner);
        double[] leftError = weightedSum(factor, product.leftTail(), radius);
        double[] rightError = weightedSum(factor, product.rightTail(), other.radius);
        double[] leftSize =
                weightedSum(1, product.leftHead(), weightedSum(2, product.leftTail(), new double[high.length]));
        double[] rightSize = other.magnitudes();
        double[] newRadius = new double[rows * other.columns];
        double smallestLeft = Math.min(smallest(leftSize), smallest(leftError));
        double smallestRight = Math.min(smallest(rightSize), smallest(rightError));
        if (smallest(rightError) < Double.POSITIVE_INFINITY) {
            Kernels.multiplyAdd(leftSize, rightError, newRadius, rows, inner, other.columns);
        }
        if (smallest(leftError) < Double.POSITIVE_INFINITY) {
            Kernels.multiplyAdd(leftError, rightSize, newRadius, rows, inner, other.columns);
        }
        double underflow =
                Math.min(smallestLeft, smallest(product.leftHead())) * smallestRight < SAFE_PRODUCT ? UNDERFLOW : 0;
        for (int i = 0; i < newRadius.length; i++) {
            newRadius[i] = roundedUp(newRadius[i] + underflow);
        }
        return new DoubleEnclosure(rows, other.columns, product.high(), product.low(), newRadius);
    }

    private static DoubleEnclosure normalised(int rows, int columns, double[] high, double[] low, double[] radius) {
        SplitProduct.normalise(high, low);
        return new DoubleEnclosure(rows, columns, high, low, radius);
    }

    /** {@code weight |values| + addend}, to within two roundings and never lost to underflow. */
    private static double[] weightedSum(double weight, double[] values, double[] addend) {
        double[] result = new double[values.length];
        for (int i = 0; i < result.length; i++) {
            double term = weight * Math.abs(values[i]);
            result[i] = (term < UNDERFLOW && values[i] != 0 ? UNDERFLOW : term) + addend[i];
        }
        return result;
    }

    /** The smallest absolute value that is not zero, or infinity. */
    private static double smallest(double[] values) {
        double result = Double.POSITIVE_INFINITY;
        for (double value : values) {
            if (isBelow(value, result)) {
                result = Math.abs(value);
            }
        }
        return result;
    }

    private static boolean isBelow(double value, double limit) {
        return Math.abs(value) < limit && value != 0;
    }

    private void requireShape(boolean fits, DoubleEnclosure other) {
        if (!fits) {
            throw new IllegalArgumentException(
                    rows + "x" + columns + " does not fit " + other.rows + "x" + other.columns);
        }
    }
}
