package syslens.math.ball;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Comparator;
import syslens.math.MathException;
import syslens.math.exact.Integers;
import syslens.math.exact.Rational;

/**
 * The numbers within {@code radius} of {@code mantissa * 2^exponent}. Each operation returns a ball that contains
 * every possible result, with its midpoint cut to a given number of bits and the cut added to the radius (Johansson,
 * "Arb: efficient arbitrary-precision midpoint-radius interval arithmetic", 2017).
 */
record Ball(BigInteger mantissa, long exponent, Magnitude radius) {
    static final Ball ZERO = point(BigInteger.ZERO, 0);

    static Ball point(BigInteger mantissa, long exponent) {
        return new Ball(mantissa, exponent, Magnitude.ZERO);
    }

    static Ball around(Magnitude radius) {
        return new Ball(BigInteger.ZERO, 0, radius);
    }

    static Ball of(double finite) {
        Ball size = Magnitude.of(finite).toBall();
        return finite < 0 ? size.negate() : size;
    }

    static Ball of(Rational value, int bits) {
        BigInteger denominator = value.denominator();
        int twos = denominator.getLowestSetBit();
        return twos == denominator.bitLength() - 1
                ? rounded(value.numerator(), -twos, Magnitude.ZERO, bits)
                : quotient(value.numerator(), denominator, 0, bits);
    }

    static Ball rounded(BigInteger mantissa, long exponent, Magnitude radius, int bits) {
        if (mantissa.signum() == 0) {
            return around(radius);
        }
        int length = mantissa.bitLength();
        if (exponent + length >= Magnitude.EXPONENT_LIMIT) {
            throw tooLarge();
        }
        if (exponent + length <= -Magnitude.EXPONENT_LIMIT / 2) {
            return around(radius.add(Magnitude.powerOfTwo(exponent + length)));
        }
        int dropped = length - bits;
        if (dropped <= 0) {
            return new Ball(mantissa, exponent, radius);
        }
        boolean exact = mantissa.getLowestSetBit() >= dropped;
        return new Ball(
                mantissa.shiftRight(dropped),
                exponent + dropped,
                exact ? radius : radius.add(Magnitude.powerOfTwo(exponent + dropped)));
    }

    private static Ball quotient(BigInteger top, BigInteger bottom, long exponent, int bits) {
        int shift = Math.max(0, bits + 1 + bottom.bitLength() - top.bitLength());
        BigInteger[] division = top.shiftLeft(shift).divideAndRemainder(bottom);
        Magnitude error = division[1].signum() == 0 ? Magnitude.ZERO : Magnitude.powerOfTwo(exponent - shift);
        return rounded(division[0], exponent - shift, error, bits);
    }

    int signum() {
        return mantissa.signum();
    }

    /** For a midpoint other than zero, {@code 2^(top-1) <= |midpoint| <= 2^top}. */
    long top() {
        return exponent + mantissa.bitLength();
    }

    Ball center() {
        return radius.isZero() ? this : point(mantissa, exponent);
    }

    Ball widen(Magnitude error) {
        return new Ball(mantissa, exponent, radius.add(error));
    }

    Ball negate() {
        return new Ball(mantissa.negate(), exponent, radius);
    }

    Ball scale(long powerOfTwo) {
        return rounded(mantissa, exponent + Magnitude.clamp(powerOfTwo), radius.scale(powerOfTwo), Integer.MAX_VALUE);
    }

    Ball round(int bits) {
        return mantissa.bitLength() <= bits ? this : rounded(mantissa, exponent, radius, bits);
    }

    Magnitude midpointMagnitude() {
        return Magnitude.above(mantissa, exponent);
    }

    boolean containsZero() {
        if (signum() == 0 || radius.exponent() >= top()) {
            return true;
        }
        return radius.exponent() >= top() - 1 && distanceFromZero().signum() <= 0;
    }

    /** A lower bound on the absolute value of every member. */
    Magnitude minimumMagnitude() {
        if (containsZero()) {
            return Magnitude.ZERO;
        }
        if (radius.isZero()) {
            return Magnitude.below(mantissa, exponent);
        }
        Ball distance = widenTo(Magnitude.powerOfTwo(top() - 64)).distanceFromZero();
        return Magnitude.below(distance.mantissa, distance.exponent);
    }

    private Ball widenTo(Magnitude least) {
        return new Ball(mantissa, exponent, radius.max(least));
    }

    private Ball distanceFromZero() {
        return point(mantissa.abs(), exponent).addExactly(radius.toBall().negate());
    }

    /** A point at or beyond the upper end. */
    Ball upper(int bits) {
        if (radius.isZero()) {
            return this;
        }
        Ball end = center().add(radius.toBall(), Math.max(bits, mantissa.bitLength()) + 64);
        if (end.radius.isZero()) {
            return end;
        }
        Magnitude step = end.radius.max(Magnitude.powerOfTwo(end.top() - bits - end.mantissa.bitLength() - 64));
        return end.addExactly(Magnitude.powerOfTwo(step.exponent() + 1).toBall());
    }

    Ball add(Ball other, int bits) {
        Magnitude error = radius.add(other.radius);
        boolean leads = other.signum() == 0 || (signum() != 0 && top() >= other.top());
        Ball large = leads ? this : other;
        Ball small = leads ? other : this;
        if (small.signum() == 0 || large.top() - small.top() > bits + 8L) {
            return rounded(large.mantissa, large.exponent, error.add(small.midpointMagnitude()), bits);
        }
        Ball sum = addExactly(other);
        return rounded(sum.mantissa, sum.exponent, error, bits);
    }

    /** The sum of the midpoints, whose length grows with the gap between their exponents. */
    private Ball addExactly(Ball other) {
        if (signum() == 0 || other.signum() == 0) {
            return signum() == 0 ? other.center() : center();
        }
        int gap = Math.toIntExact(exponent - other.exponent);
        return gap >= 0
                ? point(mantissa.shiftLeft(gap).add(other.mantissa), other.exponent)
                : point(other.mantissa.shiftLeft(-gap).add(mantissa), exponent);
    }

    /** The exact sign of the sum of a few midpoints, however far apart their exponents are. */
    static int signOfSum(Ball... terms) {
        Ball[] sorted = terms.clone();
        Arrays.sort(sorted, Comparator.comparingLong(Ball::top).reversed());
        Ball sum = ZERO;
        for (Ball term : sorted) {
            if (sum.signum() != 0 && sum.top() - term.top() > terms.length) {
                break;
            }
            sum = sum.addExactly(term);
        }
        return sum.signum();
    }

    Ball multiply(Ball other, int bits) {
        Magnitude error = radius.isZero()
                ? radius
                : radius.multiply(other.midpointMagnitude().add(other.radius));
        if (!other.radius.isZero()) {
            error = error.add(other.radius.multiply(midpointMagnitude()));
        }
        return rounded(mantissa.multiply(other.mantissa), exponent + other.exponent, error, bits);
    }

    /** The quotient by a ball that excludes zero: it moves by at most {@code (r + |a/b| s) / (|b| - s)}. */
    Ball divide(Ball other, int bits) {
        Ball result = quotient(mantissa, other.mantissa, exponent - other.exponent, bits);
        if (radius.isZero() && other.radius.isZero()) {
            return result;
        }
        Magnitude size = result.midpointMagnitude().add(result.radius);
        return result.widen(radius.add(size.multiply(other.radius)).divide(other.minimumMagnitude()));
    }

    /** The square root of a positive ball: it moves by at most {@code r / sqrt(midpoint)}. */
    Ball sqrt(int bits) {
        int shift = Math.max(0, 2 * bits + 2 - mantissa.bitLength());
        shift += (int) ((exponent - shift) & 1);
        BigInteger square = mantissa.shiftLeft(shift);
        BigInteger root = Integers.floorSqrt(square);
        long power = (exponent - shift) / 2;
        Magnitude error = root.multiply(root).equals(square) ? Magnitude.ZERO : Magnitude.powerOfTwo(power);
        return rounded(root, power, error.add(radius.divide(Magnitude.below(root, power))), bits);
    }

    /** The midpoint times {@code 2^fractionBits}, rounded down to an integer. */
    BigInteger fixedPoint(int fractionBits) {
        long shift = Math.max(exponent + fractionBits, -1L - mantissa.bitLength());
        return mantissa.shiftLeft(Math.toIntExact(shift));
    }

    /** The double nearest to the midpoint. */
    double doubleValue() {
        if (signum() == 0 || Math.abs(top()) > 1100) {
            return signum() * (signum() != 0 && top() > 0 ? Double.POSITIVE_INFINITY : 0.0);
        }
        return mantissa.bitLength() < 1000 && top() > -1000
                ? Math.scalb(mantissa.doubleValue(), (int) exponent)
                : Rational.dyadic(mantissa, exponent).doubleValue();
    }

    static MathException tooLarge() {
        return new MathException("too-large", "This number is too large: its exponent would have 15 digits or more.");
    }

    static MathException unbounded() {
        return new MathException("unbounded-error", "This number has no finite error bound.");
    }
}
