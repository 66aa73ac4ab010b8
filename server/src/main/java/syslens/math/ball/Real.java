package syslens.math.ball;

import java.math.BigInteger;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import syslens.math.MathException;
import syslens.math.Trust;
import syslens.math.exact.Rational;

/**
 * A real number: an exact {@link Rational}, or a midpoint with a radius. Arithmetic on exact numbers is exact; all
 * other arithmetic rounds to {@link Precision#bits()} and gives a ball that contains every possible result. An
 * estimated number computes in the same way, but its radius started as an estimate.
 */
public final class Real {
    public static final Real ZERO = of(0);
    public static final Real ONE = of(1);
    public static final Real TWO = of(2);

    /** Exactly one of {@code rational} and {@code ball} is present. */
    private final @Nullable Rational rational;

    private final @Nullable Ball ball;
    private final Trust trust;

    private Real(@Nullable Rational rational, @Nullable Ball ball, Trust trust) {
        this.rational = rational;
        this.ball = ball;
        this.trust = trust;
    }

    public static Real of(long value) {
        return of(Rational.of(value));
    }

    public static Real of(Rational value) {
        return new Real(value, null, Trust.EXACT);
    }

    /** Exactly the number that a finite double stores. */
    public static Real ofDouble(double value) {
        return of(Rational.ofDouble(value));
    }

    /** A certified number within {@code radius} of {@code high + low}; unbounded if any of them is not finite. */
    public static Real enclosure(double high, double low, double radius) {
        if (!Double.isFinite(high) || !Double.isFinite(low)) {
            return of(Ball.around(Magnitude.INFINITE));
        }
        return of(
                Ball.of(high).add(Ball.of(low), Math.max(Precision.bits(), 128)).widen(Magnitude.of(radius)));
    }

    /** A floating-point result with an estimate of its error. */
    public static Real estimate(double value, double error) {
        return enclosure(value, 0, error).withTrust(Trust.ESTIMATED);
    }

    /** A ball that contains both numbers and all between them; exact only if they are the same exact number. */
    public static Real between(Real first, Real second) {
        if (first.equals(second)) {
            return first;
        }
        Trust both = first.trust.and(second.trust);
        if (!first.radius().isFinite() || !second.radius().isFinite()) {
            return of(Ball.around(Magnitude.INFINITE), both);
        }
        Real low = first.lower().compareMidpoints(second.lower()) <= 0 ? first.lower() : second.lower();
        Real high = first.upper().compareMidpoints(second.upper()) >= 0 ? first.upper() : second.upper();
        Real middle = low.add(high).scale(-1).rounded().center();
        return middle.widen(high.subtract(middle)
                        .magnitude()
                        .max(middle.subtract(low).magnitude()))
                .withTrust(both);
    }

    static Real of(Ball ball) {
        return new Real(null, ball, Trust.CERTIFIED);
    }

    static Real of(Ball ball, Trust inputs) {
        return new Real(null, ball, Trust.CERTIFIED.and(inputs));
    }

    Ball toBall(int bits) {
        return rational != null ? Ball.of(rational, bits) : Objects.requireNonNull(ball);
    }

    private Ball toBall() {
        return ball != null ? ball : toBall(Precision.bits());
    }

    public Trust trust() {
        return trust;
    }

    public boolean isExact() {
        return rational != null;
    }

    public Optional<Rational> exact() {
        return Optional.ofNullable(rational);
    }

    /** The midpoint as a fraction, refused beyond about 1e300000 either way; {@link #center()} never is. */
    public Rational midpoint() {
        return rational != null ? rational : Rational.dyadic(toBall().mantissa(), toBall().exponent());
    }

    /** The midpoint with no radius: an approximation to compute with, which no longer encloses this number. */
    public Real center() {
        return ball == null ? this : of(ball.center(), trust);
    }

    /** This number as a ball at the working precision, so that arithmetic on it does not grow fractions. */
    public Real rounded() {
        int bits = Precision.bits();
        return of(toBall(bits).round(bits), trust);
    }

    /** A point (no radius) at or below every member. Refused if the radius is infinite. */
    public Real lower() {
        return ball == null ? this : negate().upper().negate();
    }

    /** A point (no radius) at or above every member. Refused if the radius is infinite. */
    public Real upper() {
        return ball == null ? this : of(ball.upper(Precision.bits()), trust);
    }

    public Magnitude radius() {
        return ball == null ? Magnitude.ZERO : ball.radius();
    }

    /** An upper bound on the absolute value. */
    public Magnitude magnitude() {
        Ball enclosure = toBall(64);
        return enclosure.midpointMagnitude().add(enclosure.radius());
    }

    /** A lower bound on the absolute value. */
    public Magnitude minimumMagnitude() {
        return toBall(64).minimumMagnitude();
    }

    /** This number with {@code error} added to its radius. A zero error changes nothing. */
    public Real widen(Magnitude error) {
        return error.isZero() ? this : of(toBall().widen(error), trust);
    }

    /** This number with a label no better than {@code limit}. It never improves a label. */
    public Real withTrust(Trust limit) {
        return limit.compareTo(trust) <= 0 ? this : of(toBall(), limit);
    }

    public Real add(Real other) {
        if (rational != null && other.rational != null) {
            return of(rational.add(other.rational));
        }
        if (isExactZero() || other.isExactZero()) {
            return isExactZero() ? other : this;
        }
        int bits = Precision.bits();
        return of(toBall(bits).add(other.toBall(bits), bits), trust.and(other.trust));
    }

    public Real subtract(Real other) {
        return add(other.negate());
    }

    /** The product. An exact zero times anything is an exact zero. */
    public Real multiply(Real other) {
        if (isExactZero() || other.isExactZero()) {
            return ZERO;
        }
        if (rational != null && other.rational != null) {
            return of(rational.multiply(other.rational));
        }
        int bits = Precision.bits();
        return of(toBall(bits).multiply(other.toBall(bits), bits), trust.and(other.trust));
    }

    public Real multiply(long factor) {
        return multiply(of(factor));
    }

    /** The quotient; refused with {@code division-by-zero} if the divisor may be zero. */
    public Real divide(Real other) {
        if (other.containsZero()) {
            throw new MathException(
                    "division-by-zero",
                    other.isZero()
                            ? "This divides by zero."
                            : "This divides by a number that may be zero: it is known only to lie within "
                                    + other.magnitude() + " of zero.");
        }
        if (isExactZero()) {
            return ZERO;
        }
        if (rational != null && other.rational != null) {
            return of(rational.divide(other.rational));
        }
        int bits = Precision.bits();
        return of(toBall(bits).divide(other.toBall(bits), bits), trust.and(other.trust));
    }

    public Real divide(long divisor) {
        return divide(of(divisor));
    }

    public Real reciprocal() {
        return ONE.divide(this);
    }

    public Real negate() {
        return rational != null ? of(rational.negate()) : of(toBall().negate(), trust);
    }

    public Real square() {
        return containsZero() ? upTo(magnitude().pow(2)) : multiply(this);
    }

    /** An integer power, with 0^0 = 1. */
    public Real pow(long exponent) {
        if (rational != null) {
            return of(rational.pow(exponent));
        }
        if (exponent == 0 || exponent == 1) {
            return exponent == 0 ? ONE : this;
        }
        if (exponent < 0) {
            Real inverse = reciprocal();
            return inverse.pow(-(exponent + 1)).multiply(inverse);
        }
        Real square = pow(exponent / 2).square();
        return exponent % 2 == 0 ? square : square.multiply(this);
    }

    /** This number times {@code 2^powerOfTwo}. */
    public Real scale(long powerOfTwo) {
        return rational != null ? of(rational.scale(powerOfTwo)) : of(toBall().scale(powerOfTwo), trust);
    }

    public Real abs() {
        if (containsZero()) {
            return upTo(magnitude());
        }
        return midpointSign() < 0 ? negate() : this;
    }

    /** The interval from zero to {@code end}, with this number's label. */
    private Real upTo(Magnitude end) {
        if (isZero() || !end.isFinite()) {
            return widen(end);
        }
        Magnitude half = end.scale(-1);
        return of(half.toBall().widen(half), trust);
    }

    /** An enclosure of the larger of the two, whichever that is. */
    public Real max(Real other) {
        if (isAtLeast(other) || other.isAtLeast(this)) {
            return (isAtLeast(other) ? this : other)
                    .withTrust(trust.and(other.trust) == Trust.ESTIMATED ? Trust.ESTIMATED : Trust.EXACT);
        }
        return radius().isFinite() && other.radius().isFinite()
                ? between(lower().max(other.lower()), upper().max(other.upper()))
                : between(this, other);
    }

    /** An enclosure of the smaller of the two, whichever that is. */
    public Real min(Real other) {
        return negate().max(other.negate()).negate();
    }

    /** The double nearest to the midpoint; infinite or zero beyond the range of doubles. */
    public double doubleValue() {
        return rational != null ? rational.doubleValue() : toBall().doubleValue();
    }

    /** Whether zero is the only member. */
    public boolean isZero() {
        return midpointSign() == 0 && radius().isZero();
    }

    private boolean isExactZero() {
        return rational != null && rational.isZero();
    }

    /** Whether every member is positive. */
    public boolean isPositive() {
        return midpointSign() > 0 && !containsZero();
    }

    /** Whether every member is negative. */
    public boolean isNegative() {
        return midpointSign() < 0 && !containsZero();
    }

    public boolean containsZero() {
        return ball != null ? ball.containsZero() : isExactZero();
    }

    /** The sign of the midpoint, which is the number's own unless {@link #containsZero()}. */
    public int midpointSign() {
        return rational != null ? rational.signum() : toBall().signum();
    }

    /** Orders midpoints exactly: for sorting, and for points. It proves nothing about numbers with a radius. */
    public int compareMidpoints(Real other) {
        return rational != null && other.rational != null
                ? rational.compareTo(other.rational)
                : compareEnds(0, other, 0);
    }

    /** Whether every member is below every member of {@code other}. */
    public boolean isLessThan(Real other) {
        return areBounded(other) && compareEnds(1, other, -1) < 0;
    }

    /** Whether no member is below any member of {@code other}. */
    public boolean isAtLeast(Real other) {
        return areBounded(other) && compareEnds(-1, other, 1) >= 0;
    }

    public boolean contains(Real other) {
        return !radius().isFinite()
                || (areBounded(other) && compareEnds(-1, other, -1) <= 0 && compareEnds(1, other, 1) >= 0);
    }

    public boolean overlaps(Real other) {
        return !isLessThan(other) && !other.isLessThan(this);
    }

    private boolean areBounded(Real other) {
        return radius().isFinite() && other.radius().isFinite();
    }

    /** The exact sign of {@code (midpoint + side * radius) - (other.midpoint + otherSide * other.radius)}. */
    private int compareEnds(int side, Real other, int otherSide) {
        BigInteger mine = denominator();
        BigInteger theirs = other.denominator();
        return Ball.signOfSum(
                times(numerator(), theirs),
                times(other.numerator(), mine.negate()),
                side == 0 ? Ball.ZERO : times(radius().toBall(), side > 0 ? theirs : theirs.negate()),
                otherSide == 0 ? Ball.ZERO : times(other.radius().toBall(), otherSide > 0 ? mine.negate() : mine));
    }

    private Ball numerator() {
        return rational != null ? Ball.point(rational.numerator(), 0) : toBall();
    }

    private BigInteger denominator() {
        return rational != null ? rational.denominator() : BigInteger.ONE;
    }

    private static Ball times(Ball point, BigInteger factor) {
        return Ball.point(point.mantissa().multiply(factor), point.exponent());
    }

    /** Whether both have the same midpoint, radius and label; two equal balls may still hide different numbers. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Real that
                && trust == that.trust
                && radius().equals(that.radius())
                && (rational != null ? rational.equals(that.rational) : compareMidpoints(that) == 0);
    }

    @Override
    public int hashCode() {
        return rational != null ? rational.hashCode() : 31 * Double.hashCode(doubleValue()) + radius().hashCode();
    }

    @Override
    public String toString() {
        if (rational != null) {
            return rational.toString();
        }
        Decimals.Printed printed = Decimals.significant(this, 20);
        return "[" + printed.text() + " +/- " + printed.bound() + "]";
    }
}
