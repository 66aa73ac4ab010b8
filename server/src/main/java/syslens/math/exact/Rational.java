package syslens.math.exact;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import syslens.math.Limits;
import syslens.math.MathException;

/** A fraction in lowest terms with a positive denominator, each part of at most {@link Limits#NUMBER_BITS} bits. */
public final class Rational implements Comparable<Rational> {
    public static final Rational ZERO = of(0);
    public static final Rational ONE = of(1);
    public static final Rational TWO = of(2);
    public static final Rational HALF = new Rational(BigInteger.ONE, BigInteger.TWO);

    private static final double BITS_PER_DIGIT = Math.log(10) / Math.log(2);

    private final BigInteger numerator;
    private final BigInteger denominator;

    private Rational(BigInteger numerator, BigInteger denominator) {
        this.numerator = numerator;
        this.denominator = denominator;
        requireBits(bitLength());
    }

    public static Rational of(long value) {
        return of(BigInteger.valueOf(value));
    }

    public static Rational of(long numerator, long denominator) {
        return of(BigInteger.valueOf(numerator), BigInteger.valueOf(denominator));
    }

    public static Rational of(BigInteger value) {
        return new Rational(value, BigInteger.ONE);
    }

    public static Rational of(BigInteger numerator, BigInteger denominator) {
        if (denominator.signum() == 0) {
            throw divisionByZero();
        }
        BigInteger common = Integers.gcd(numerator, denominator);
        BigInteger divisor = denominator.signum() < 0 ? common.negate() : common;
        return new Rational(cancel(numerator, divisor), cancel(denominator, divisor));
    }

    public static Rational of(BigDecimal value) {
        if (value.signum() == 0) {
            return ZERO;
        }
        requireBits(Math.abs((double) value.scale()) * BITS_PER_DIGIT);
        BigInteger power = BigInteger.TEN.pow(Math.abs(value.scale()));
        return value.scale() <= 0 ? of(value.unscaledValue().multiply(power)) : of(value.unscaledValue(), power);
    }

    /** Exactly the number that a finite double stores. */
    public static Rational ofDouble(double value) {
        if (!Double.isFinite(value)) {
            throw new MathException("not-finite", "A finite number is needed here, not infinity or NaN.");
        }
        int exponent = Math.max(Math.getExponent(value), Double.MIN_EXPONENT) - 52;
        return dyadic(BigInteger.valueOf((long) Math.scalb(value, -exponent)), exponent);
    }

    /** The number {@code mantissa * 2^exponent}. */
    public static Rational dyadic(BigInteger mantissa, long exponent) {
        if (mantissa.signum() == 0) {
            return ZERO;
        }
        int twos = mantissa.getLowestSetBit();
        BigInteger odd = mantissa.shiftRight(twos);
        long power = exponent + twos;
        requireBits(Math.abs((double) power));
        return power >= 0 ? of(odd.shiftLeft((int) power)) : new Rational(odd, BigInteger.ONE.shiftLeft((int) -power));
    }

    /** Reads a decimal such as {@code -1.5e-3}, or a quotient of two, such as {@code 1/3}. */
    public static Rational parse(String text) {
        int slash = text.indexOf('/');
        return slash < 0
                ? parseDecimal(text)
                : parseDecimal(text.substring(0, slash)).divide(parseDecimal(text.substring(slash + 1)));
    }

    private static Rational parseDecimal(String text) {
        requireBits(text.length() * BITS_PER_DIGIT);
        try {
            return of(new BigDecimal(text.strip()));
        } catch (NumberFormatException notDecimal) {
            if (text.strip().matches("[-+]?[0-9.]+[eE][-+]?[0-9]{10,}")) {
                throw new MathException("too-large", "The exponent of this number is too large.");
            }
            throw new MathException("bad-number", "'" + text + "' is not a number.");
        }
    }

    public BigInteger numerator() {
        return numerator;
    }

    public BigInteger denominator() {
        return denominator;
    }

    public int signum() {
        return numerator.signum();
    }

    public boolean isZero() {
        return signum() == 0;
    }

    public boolean isOne() {
        return isInteger() && numerator.equals(BigInteger.ONE);
    }

    public boolean isInteger() {
        return denominator.bitLength() == 1;
    }

    /** The bits in the longer of the numerator and the denominator. */
    public int bitLength() {
        return Math.max(numerator.bitLength(), denominator.bitLength());
    }

    public Rational add(Rational other) {
        if (isZero() || other.isZero()) {
            return isZero() ? other : this;
        }
        if (isInteger() && other.isInteger()) {
            return of(numerator.add(other.numerator));
        }
        if (fitsHalfWords(other)) {
            long mine = denominator.longValue();
            long theirs = other.denominator.longValue();
            return reduced(numerator.longValue() * theirs + other.numerator.longValue() * mine, mine * theirs);
        }
        // Knuth, TAOCP 4.5.1: only a factor that the denominators share can cancel.
        BigInteger shared = Integers.gcd(denominator, other.denominator);
        BigInteger mine = cancel(denominator, shared);
        BigInteger sum = numerator.multiply(cancel(other.denominator, shared)).add(other.numerator.multiply(mine));
        BigInteger common = Integers.gcd(sum, shared);
        return new Rational(cancel(sum, common), mine.multiply(cancel(other.denominator, common)));
    }

    public Rational subtract(Rational other) {
        return add(other.negate());
    }

    public Rational multiply(Rational other) {
        if (isZero() || other.isZero()) {
            return ZERO;
        }
        if (isInteger() && other.isInteger()) {
            return of(numerator.multiply(other.numerator));
        }
        if (fitsHalfWords(other)) {
            return reduced(
                    numerator.longValue() * other.numerator.longValue(),
                    denominator.longValue() * other.denominator.longValue());
        }
        BigInteger first = Integers.gcd(numerator, other.denominator);
        BigInteger second = Integers.gcd(other.numerator, denominator);
        return new Rational(
                cancel(numerator, first).multiply(cancel(other.numerator, second)),
                cancel(denominator, second).multiply(cancel(other.denominator, first)));
    }

    public Rational divide(Rational other) {
        return multiply(other.reciprocal());
    }

    public Rational negate() {
        return new Rational(numerator.negate(), denominator);
    }

    public Rational abs() {
        return signum() < 0 ? negate() : this;
    }

    public Rational reciprocal() {
        if (isZero()) {
            throw divisionByZero();
        }
        return new Rational(signum() < 0 ? denominator.negate() : denominator, numerator.abs());
    }

    /** An integer power, with 0^0 = 1. One that would be too long is refused before it is computed. */
    public Rational pow(long exponent) {
        Rational base = exponent < 0 ? reciprocal() : this;
        if (isInteger() && numerator.abs().bitLength() <= 1) {
            return exponent == 0 ? ONE : (exponent & 1) == 0 ? abs() : this;
        }
        requireBits(Math.abs((double) exponent) * log2(numerator.abs().max(denominator)));
        int count = (int) Math.abs(exponent);
        return new Rational(base.numerator.pow(count), base.denominator.pow(count));
    }

    /** This number times {@code 2^powerOfTwo}. */
    public Rational scale(long powerOfTwo) {
        return isZero() || powerOfTwo == 0 ? this : multiply(dyadic(BigInteger.ONE, powerOfTwo));
    }

    /** The real root of a positive degree, the non-negative one if there are two, when it is rational. */
    public Optional<Rational> exactRoot(int degree) {
        if (signum() < 0) {
            return degree % 2 == 0
                    ? Optional.empty()
                    : negate().exactRoot(degree).map(Rational::negate);
        }
        return Integers.exactRoot(denominator, degree)
                .flatMap(bottom -> Integers.exactRoot(numerator, degree).map(top -> new Rational(top, bottom)));
    }

    public BigInteger floor() {
        return isInteger()
                ? numerator
                : numerator.subtract(numerator.mod(denominator)).divide(denominator);
    }

    public BigInteger ceiling() {
        return negate().floor().negate();
    }

    /** The nearest integer; halves go away from zero. */
    public BigInteger round() {
        return signum() < 0 ? subtract(HALF).ceiling() : add(HALF).floor();
    }

    public Rational min(Rational other) {
        return compareTo(other) <= 0 ? this : other;
    }

    public Rational max(Rational other) {
        return compareTo(other) >= 0 ? this : other;
    }

    /** The nearest double, ties to even; infinite or zero beyond the range of doubles. */
    public double doubleValue() {
        if (bitLength() <= 53) {
            return (double) numerator.longValue() / denominator.longValue();
        }
        BigInteger top = numerator.abs();
        int shift = 56 - (top.bitLength() - denominator.bitLength());
        BigInteger[] division = shift >= 0
                ? top.shiftLeft(shift).divideAndRemainder(denominator)
                : top.divideAndRemainder(denominator.shiftLeft(-shift));
        long quotient = division[0].longValue() | division[1].signum();
        // Rounding once, to the bits that the result will have, avoids a second rounding among subnormals.
        int dropped = Math.max(division[0].bitLength() - 53, shift - 1074);
        if (dropped > 60) {
            return signum() * 0.0;
        }
        long kept = (quotient + (1L << (dropped - 1)) - 1 + ((quotient >> dropped) & 1)) >> dropped;
        return signum() * Math.scalb((double) kept, dropped - shift);
    }

    @Override
    public int compareTo(Rational other) {
        if (signum() != other.signum()) {
            return Integer.compare(signum(), other.signum());
        }
        return denominator.equals(other.denominator)
                ? numerator.compareTo(other.numerator)
                : numerator.multiply(other.denominator).compareTo(other.numerator.multiply(denominator));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Rational that
                && numerator.equals(that.numerator)
                && denominator.equals(that.denominator);
    }

    @Override
    public int hashCode() {
        return 31 * numerator.hashCode() + denominator.hashCode();
    }

    @Override
    public String toString() {
        return isInteger() ? numerator.toString() : numerator + "/" + denominator;
    }

    private boolean fitsHalfWords(Rational other) {
        return bitLength() <= 30 && other.bitLength() <= 30;
    }

    private static Rational reduced(long numerator, long denominator) {
        long common = Integers.gcd(numerator, denominator);
        return new Rational(BigInteger.valueOf(numerator / common), BigInteger.valueOf(denominator / common));
    }

    private static BigInteger cancel(BigInteger value, BigInteger divisor) {
        return divisor.equals(BigInteger.ONE) ? value : value.divide(divisor);
    }

    private static double log2(BigInteger positive) {
        int dropped = Math.max(0, positive.bitLength() - 60);
        return dropped + Math.log(positive.shiftRight(dropped).doubleValue()) / Math.log(2);
    }

    private static void requireBits(double bits) {
        Limits.require(bits, Limits.NUMBER_BITS, "The number of bits in this exact number");
    }

    private static MathException divisionByZero() {
        return new MathException("division-by-zero", "This divides by zero.");
    }
}
