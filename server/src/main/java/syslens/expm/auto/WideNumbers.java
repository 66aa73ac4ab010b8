package syslens.expm.auto;

import static syslens.math.dense.ErrorFree.UNIT;
import static syslens.math.dense.ErrorFree.productError;
import static syslens.math.dense.ErrorFree.roundedUp;
import static syslens.math.dense.ErrorFree.sumError;

import java.util.Arrays;
import syslens.math.ball.Magnitude;
import syslens.math.ball.Real;

/**
 * An array of double-double balls, each with an exponent of its own: number k is within {@code radius 2^exponent} of
 * {@code (high + low) 2^exponent}. Unless the number is exactly zero, the larger of {@code |high|} and the radius is
 * in [1, 2). All start as zero.
 */
final class WideNumbers {
    private static final long ZERO_EXPONENT = Long.MIN_VALUE / 4;

    /** A term this many powers of two below the largest of its sum only widens the radius. */
    private static final int NEGLIGIBLE = 140;

    /** More than such a term, or than what underflow takes from any other, in units of the largest. */
    private static final double NEGLIGIBLE_TERM = 0x1p-134;

    private final double[] high;
    private final double[] low;
    private final double[] radius;
    private final long[] exponent;

    WideNumbers(int length) {
        high = new double[length];
        low = new double[length];
        radius = new double[length];
        exponent = new long[length];
        Arrays.fill(exponent, ZERO_EXPONENT);
    }

    boolean isZero(int at) {
        return exponent[at] == ZERO_EXPONENT;
    }

    Magnitude magnitude(int at) {
        return Magnitude.of(roundedUp(Math.abs(high[at]) + radius[at])).scale(exponent[at]);
    }

    Magnitude radius(int at) {
        return Magnitude.of(radius[at]).scale(exponent[at]);
    }

    Real get(int at) {
        return isZero(at)
                ? Real.ZERO
                : Real.enclosure(high[at], low[at], radius[at]).scale(exponent[at]);
    }

    void set(int at, Real value) {
        if (value.isZero()) {
            return;
        }
        long unit = (long) value.magnitude().log2();
        Real scaled = value.rounded().scale(-unit);
        double head = scaled.doubleValue();
        Real rest = scaled.subtract(Real.ofDouble(head));
        double tail = rest.doubleValue();
        set(at, head, tail, rest.subtract(Real.ofDouble(tail)).magnitude().doubleValue(), unit);
    }

    /** Stores a number that is not exactly zero and whose size, in units of {@code 2^unit}, is a normal double. */
    void set(int at, double head, double tail, double bound, long unit) {
        double sum = head + tail;
        int shift = Math.getExponent(Math.max(Math.abs(sum), bound));
        if (unit + shift < -Squaring.EXPONENT_LIMIT) {
            set(at, 0, 0, 1, 2 - Squaring.EXPONENT_LIMIT);
            return;
        }
        double factor = powerOfTwo(-shift);
        high[at] = sum * factor;
        low[at] = sumError(head, tail, sum) * factor;
        radius[at] = Math.nextUp(bound * factor + NEGLIGIBLE_TERM);
        exponent[at] = unit + shift;
    }

    /** Sets number {@code at} to number {@code from} of {@code source} times {@code 2^shift}. */
    void copy(int at, WideNumbers source, int from, long shift) {
        high[at] = source.high[from];
        low[at] = source.low[from];
        radius[at] = source.radius[from];
        exponent[at] = source.isZero(from) ? ZERO_EXPONENT : source.exponent[from] + shift;
    }

    /** Sets a number that is still zero to the dot product of two runs of {@code count} numbers. */
    void setDotProduct(int at, WideNumbers left, int leftStart, WideNumbers right, int rightStart, int count) {
        long unit = 2 * ZERO_EXPONENT;
        for (int k = 0; k < count; k++) {
            unit = Math.max(unit, left.exponent[leftStart + k] + right.exponent[rightStart + k]);
        }
        if (unit < ZERO_EXPONENT / 2) {
            return;
        }
        double head = 0;
        double tail = 0;
        double sizes = 0;
        double inherited = 0;
        int terms = 0;
        for (int k = 0; k < count; k++) {
            int i = leftStart + k;
            int j = rightStart + k;
            long below = left.exponent[i] + right.exponent[j] - unit;
            if (below < -NEGLIGIBLE) {
                continue;
            }
            double weight = powerOfTwo((int) below);
            double a = left.high[i] * weight;
            double b = right.high[j];
            double product = a * b;
            double sum = head + product;
            double cross = a * right.low[j] + left.low[i] * weight * b;
            tail += sumError(head, product, sum) + (productError(a, b, product) + cross);
            head = sum;
            sizes += Math.abs(product);
            inherited += Math.abs(a) * right.radius[j] + left.radius[i] * weight * (Math.abs(b) + right.radius[j]);
            terms++;
        }
        double rounding = (terms + 4) * UNIT * (terms + 4) * UNIT * sizes;
        set(at, head, tail, roundedUp(inherited + rounding + count * NEGLIGIBLE_TERM), unit);
    }

    private static double powerOfTwo(int exponent) {
        return Double.longBitsToDouble((long) (exponent + Double.MAX_EXPONENT) << 52);
    }
}
