package syslens.math.ball;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * A non-negative number, possibly infinite, with 53 bits and a long exponent. Every operation rounds up, so an upper
 * bound stays one: overflow gives infinity and underflow stops at a tiny positive number.
 */
public final class Magnitude implements Comparable<Magnitude> {
    /** The largest binary exponent, in either direction, of a magnitude or a midpoint. */
    static final long EXPONENT_LIMIT = 1L << 50;

    public static final Magnitude ZERO = new Magnitude(0, -4 * EXPONENT_LIMIT);
    public static final Magnitude ONE = new Magnitude(1, 0);
    public static final Magnitude INFINITE = new Magnitude(Double.POSITIVE_INFINITY, 4 * EXPONENT_LIMIT);

    private static final long FRACTION_MASK = (1L << 52) - 1;
    private static final long BITS_OF_ONE = 1023L << 52;

    /** In [1, 2), except for zero and infinity, whose exponents sort them first and last. */
    private final double fraction;

    private final long exponent;

    private Magnitude(double fraction, long exponent) {
        this.fraction = fraction;
        this.exponent = exponent;
    }

    /** The absolute value; infinite for NaN, which bounds nothing. */
    public static Magnitude of(double value) {
        if (value == 0 || !Double.isFinite(value)) {
            return value == 0 ? ZERO : INFINITE;
        }
        double size = Math.abs(value);
        return size < Double.MIN_NORMAL ? normalized(size * 0x1p64, -64) : normalized(size, 0);
    }

    public static Magnitude powerOfTwo(long exponent) {
        return ONE.scale(exponent);
    }

    /** At least {@code |mantissa| * 2^exponent}. */
    static Magnitude above(BigInteger mantissa, long exponent) {
        return rounded(mantissa, exponent, 1);
    }

    /** At most {@code |mantissa| * 2^exponent}. */
    static Magnitude below(BigInteger mantissa, long exponent) {
        return exponent + mantissa.bitLength() <= -EXPONENT_LIMIT ? ZERO : rounded(mantissa, exponent, 0);
    }

    private static Magnitude rounded(BigInteger mantissa, long exponent, int carry) {
        if (mantissa.signum() == 0) {
            return ZERO;
        }
        BigInteger size = mantissa.abs();
        int dropped = Math.max(0, size.bitLength() - 53);
        long leading = size.shiftRight(dropped).longValue();
        boolean inexact = dropped > 0 && size.getLowestSetBit() < dropped;
        return normalized((double) (inexact ? leading + carry : leading), exponent + dropped);
    }

    private static Magnitude normalized(double positiveNormal, long exponent) {
        long total = exponent + Math.getExponent(positiveNormal);
        if (Math.abs(total) > EXPONENT_LIMIT) {
            return total > 0 ? INFINITE : new Magnitude(1, -EXPONENT_LIMIT);
        }
        long bits = (Double.doubleToRawLongBits(positiveNormal) & FRACTION_MASK) | BITS_OF_ONE;
        return new Magnitude(Double.longBitsToDouble(bits), total);
    }

    public boolean isZero() {
        return fraction == 0;
    }

    public boolean isFinite() {
        return fraction != Double.POSITIVE_INFINITY;
    }

    public Magnitude add(Magnitude other) {
        if (other.exponent > exponent) {
            return other.add(this);
        }
        if (other.isZero() || !isFinite()) {
            return this;
        }
        long gap = Math.min(exponent - other.exponent, 60);
        double addend = other.fraction * Double.longBitsToDouble((1023 - gap) << 52);
        double sum = fraction + addend;
        return normalized(sum - fraction < addend ? Math.nextUp(sum) : sum, exponent);
    }

    /** The product; zero times infinity is zero, since infinity stands for a finite number of unknown size. */
    public Magnitude multiply(Magnitude other) {
        if (isZero() || other.isZero()) {
            return ZERO;
        }
        if (!isFinite() || !other.isFinite()) {
            return INFINITE;
        }
        double product = fraction * other.fraction;
        boolean exact = trailingZeros() + other.trailingZeros() > 52 || fraction == 1 || other.fraction == 1;
        return normalized(exact ? product : Math.nextUp(product), exponent + other.exponent);
    }

    public Magnitude multiply(double factor) {
        return multiply(of(factor));
    }

    /** The quotient, which bounds a true quotient only if the divisor is exact or a <em>lower</em> bound. */
    public Magnitude divide(Magnitude divisor) {
        if (divisor.isZero() || !isFinite()) {
            return INFINITE;
        }
        if (isZero() || !divisor.isFinite()) {
            return ZERO;
        }
        double quotient = fraction / divisor.fraction;
        return normalized(divisor.fraction == 1 ? quotient : Math.nextUp(quotient), exponent - divisor.exponent);
    }

    /** A non-negative integer power. */
    public Magnitude pow(long count) {
        if (count <= 0) {
            return ONE;
        }
        Magnitude half = pow(count / 2);
        Magnitude square = half.multiply(half);
        return count % 2 == 0 ? square : square.multiply(this);
    }

    public Magnitude sqrt() {
        if (isZero() || !isFinite()) {
            return this;
        }
        double even = (exponent & 1) == 0 ? fraction : 2 * fraction;
        return normalized(even == 1 ? 1 : Math.nextUp(Math.sqrt(even)), exponent >> 1);
    }

    /** At least {@code e} to this power. */
    public Magnitude exp() {
        if (isZero() || exponent >= 49) {
            return isZero() ? ONE : INFINITE;
        }
        // Math.exp is within one unit in the last place.
        long halvings = Math.max(0, exponent - 8);
        return of(Math.nextUp(Math.nextUp(Math.exp(scale(-halvings).doubleValue()))))
                .pow(1L << halvings);
    }

    /** This number times {@code 2^powerOfTwo}. */
    public Magnitude scale(long powerOfTwo) {
        return isZero() || !isFinite() ? this : normalized(fraction, exponent + clamp(powerOfTwo));
    }

    public Magnitude max(Magnitude other) {
        return compareTo(other) >= 0 ? this : other;
    }

    public Magnitude min(Magnitude other) {
        return compareTo(other) <= 0 ? this : other;
    }

    public boolean isAtMost(Magnitude other) {
        return compareTo(other) <= 0;
    }

    /** The least double that is no smaller: infinite on overflow, and never zero for a positive number. */
    public double doubleValue() {
        if (isZero() || exponent > Double.MAX_EXPONENT) {
            return isZero() ? 0 : Double.POSITIVE_INFINITY;
        }
        double value = Math.scalb(fraction, (int) Math.max(exponent, -2000));
        return exponent < Double.MIN_EXPONENT && of(value).compareTo(this) < 0 ? Math.nextUp(value) : value;
    }

    /** The binary logarithm, to the accuracy of a double: for choosing sizes, not for proofs. */
    public double log2() {
        return exponent + Math.log(fraction) / Math.log(2);
    }

    /** This finite number as a point with no radius. */
    public Real toReal() {
        return Real.of(toBall());
    }

    Ball toBall() {
        if (!isFinite()) {
            throw Ball.unbounded();
        }
        return isZero() ? Ball.ZERO : Ball.point(BigInteger.valueOf((long) (fraction * 0x1p52)), exponent - 52);
    }

    /** The {@code e} with {@code 2^e <= this < 2^(e+1)}; beyond every other exponent for zero and infinity. */
    long exponent() {
        return exponent;
    }

    /** Limits a shift so that adding it to an exponent cannot wrap round, yet still leaves the range. */
    static long clamp(long shift) {
        return Math.max(-4 * EXPONENT_LIMIT, Math.min(4 * EXPONENT_LIMIT, shift));
    }

    private int trailingZeros() {
        return Long.numberOfTrailingZeros(Double.doubleToRawLongBits(fraction));
    }

    @Override
    public int compareTo(Magnitude other) {
        return exponent == other.exponent
                ? Double.compare(fraction, other.fraction)
                : Long.compare(exponent, other.exponent);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Magnitude that && compareTo(that) == 0;
    }

    @Override
    public int hashCode() {
        return 31 * Double.hashCode(fraction) + Long.hashCode(exponent);
    }

    /** Three digits, rounded up, as in {@code 0.0594} and {@code 1.2e-400}; or {@code 0} or {@code inf}. */
    @Override
    public String toString() {
        return Decimals.roundedUp(this, 3);
    }
}
