package syslens.math.dense;

import static syslens.math.dense.ErrorFree.productError;
import static syslens.math.dense.ErrorFree.sumError;

import java.math.BigInteger;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import syslens.math.ball.Real;
import syslens.math.exact.Rational;

/**
 * A list of real enclosures in primitive arrays: number k lies within {@code radius(k)} of {@code high(k) + low(k)}.
 * The low parts and radii take no memory while they are all zero. A list is filled once and not changed afterwards.
 * Overflow leaves an infinity or a NaN, which {@link #isFinite()} finds.
 */
final class Doubles {
    private static final double UNIT_ROUNDOFF = 0x1p-53;
    private static final int MANTISSA_BITS = 53;

    /** Above this size the rounding error of a product is itself a double. */
    private static final double SAFE_PRODUCT = 0x1p-900;

    private static final int SAFE_EXPONENT = 800;

    private final double[] high;
    private double @Nullable [] low;
    private double @Nullable [] radius;

    Doubles(int size) {
        this.high = new double[size];
    }

    /** Takes the arrays over without copying them. */
    Doubles(double[] high, double @Nullable [] low, double @Nullable [] radius) {
        this.high = high;
        this.low = unlessZero(low);
        this.radius = unlessZero(radius);
    }

    private static double @Nullable [] unlessZero(double @Nullable [] values) {
        if (values != null) {
            for (double value : values) {
                if (value != 0) {
                    return values;
                }
            }
        }
        return null;
    }

    int size() {
        return high.length;
    }

    double high(int k) {
        return high[k];
    }

    double low(int k) {
        return low == null ? 0 : low[k];
    }

    double radius(int k) {
        return radius == null ? 0 : radius[k];
    }

    /** The same numbers as a matrix, which shares their arrays. */
    DoubleEnclosure enclosure(int rows, int columns) {
        double[] zeros = low == null || radius == null ? new double[high.length] : low;
        return DoubleEnclosure.of(rows, columns, high, low == null ? zeros : low, radius == null ? zeros : radius);
    }

    boolean hasRadius() {
        return radius != null;
    }

    boolean isZero(int k) {
        return high[k] == -low(k) && radius(k) == 0;
    }

    /** At least the absolute value of number k. */
    double magnitude(int k) {
        double rest = Math.abs(low(k)) + radius(k);
        return rest == 0 ? Math.abs(high[k]) : up(Math.abs(high[k]) + rest);
    }

    boolean isFinite() {
        for (int k = 0; k < high.length; k++) {
            if (!Double.isFinite(magnitude(k))) {
                return false;
            }
        }
        return true;
    }

    /** Number k, exact where its radius is zero. */
    Real real(int k) {
        if (radius(k) != 0) {
            return Real.enclosure(high[k], low(k), radius(k));
        }
        return low(k) == 0 ? Real.ofDouble(high[k]) : Real.ofDouble(high[k]).add(Real.ofDouble(low(k)));
    }

    void set(int k, double highPart, double lowPart, double bound) {
        high[k] = highPart;
        if (low == null && lowPart != 0) {
            low = new double[high.length];
        }
        if (low != null) {
            low[k] = lowPart;
        }
        if (radius == null && bound != 0) {
            radius = new double[high.length];
        }
        if (radius != null) {
            radius[k] = bound;
        }
    }

    void set(int k, Real value) {
        Rational exact = value.exact().orElse(null);
        if (exact != null && setModerate(k, exact)) {
            return;
        }
        double highPart = value.doubleValue();
        if (!Double.isFinite(highPart)) {
            set(k, highPart, 0, Double.POSITIVE_INFINITY);
            return;
        }
        Real rest = value.subtract(Real.ofDouble(highPart));
        double lowPart = rest.doubleValue();
        set(
                k,
                highPart,
                lowPart,
                rest.subtract(Real.ofDouble(lowPart)).magnitude().doubleValue());
    }

    /** Converts a fraction far from overflow and underflow with at most one long division, or declines. */
    private boolean setModerate(int k, Rational value) {
        BigInteger numerator = value.numerator();
        BigInteger denominator = value.denominator();
        if (numerator.bitLength() <= MANTISSA_BITS && denominator.bitLength() <= MANTISSA_BITS) {
            double top = numerator.doubleValue();
            double bottom = denominator.doubleValue();
            double quotient = top / bottom;
            double rest = (top - quotient * bottom - productError(quotient, bottom, quotient * bottom)) / bottom;
            set(k, quotient, rest, rest == 0 ? 0 : Math.ulp(rest));
            return true;
        }
        int exponent = numerator.abs().bitLength() - denominator.bitLength();
        if (Math.abs(exponent) > SAFE_EXPONENT) {
            return false;
        }
        int shift = 2 * MANTISSA_BITS - 1 - exponent;
        BigInteger[] division = numerator
                .abs()
                .shiftLeft(Math.max(shift, 0))
                .divideAndRemainder(denominator.shiftLeft(Math.max(-shift, 0)));
        double unit = Math.scalb((double) value.signum(), -shift);
        double top = division[0].shiftRight(MANTISSA_BITS).doubleValue() * 0x1p53 * unit;
        double bottom = (double) (division[0].longValue() & ((1L << MANTISSA_BITS) - 1)) * unit;
        double sum = top + bottom;
        set(k, sum, sumError(top, bottom, sum), division[1].signum() == 0 ? 0 : Math.abs(unit));
        return true;
    }

    /** Adds an enclosure to number k. Only the two sums of low parts round, each by a unit roundoff of its result. */
    void add(int k, double highPart, double lowPart, double bound) {
        double sum = high[k] + highPart;
        double lows = low(k) + lowPart;
        double rest = lows + sumError(high[k], highPart, sum);
        double rounding = low(k) == 0 && lowPart == 0 ? 0 : UNIT_ROUNDOFF * (Math.abs(lows) + Math.abs(rest));
        double total = sum + rest;
        set(k, total, sumError(sum, rest, total), up(radius(k) + bound + rounding));
    }

    /** Adds {@code sign * left[i] * right[j]} to number k, where {@code sign} is 1 or -1. */
    void addProduct(int k, double sign, Doubles left, int i, Doubles right, int j) {
        if (left.isZero(i) || right.isZero(j)) {
            return;
        }
        double a = left.high[i];
        double b = right.high[j];
        double product = a * b;
        double rest = productError(a, b, product);
        double aLow = Math.abs(left.low(i));
        double bLow = Math.abs(right.low(j));
        double bound = 0;
        if (aLow + bLow + left.radius(i) + right.radius(j) != 0 || Math.abs(product) < SAFE_PRODUCT) {
            double first = a * right.low(j);
            double second = left.low(i) * b;
            bound = 4 * UNIT_ROUNDOFF * (Math.abs(first) + Math.abs(second) + Math.abs(rest))
                    + aLow * bLow
                    + (Math.abs(a) + aLow) * right.radius(j)
                    + left.radius(i) * right.magnitude(j);
            bound = up(bound + 8 * Double.MIN_VALUE);
            rest += first + second;
        }
        add(k, sign * product, sign * rest, bound);
    }

    /** The numbers at the given positions, with zero for {@link Layout#ABSENT}. */
    Doubles gather(int size, IntUnaryOperator positions) {
        Doubles result = new Doubles(size);
        for (int k = 0; k < size; k++) {
            int from = positions.applyAsInt(k);
            if (from != Layout.ABSENT) {
                result.set(k, high[from], low(from), radius(from));
            }
        }
        return result;
    }

    Doubles negate() {
        Doubles result = new Doubles(size());
        for (int k = 0; k < size(); k++) {
            result.set(k, 0 - high[k], 0 - low(k), radius(k));
        }
        return result;
    }

    /** At least the true value of a non-negative expression that took up to twelve roundings to give {@code bound}. */
    static double up(double bound) {
        return bound == 0 ? 0 : bound * (1 + 0x1p-49) + Double.MIN_VALUE;
    }
}
