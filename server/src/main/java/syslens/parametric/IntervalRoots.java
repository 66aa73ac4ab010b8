package syslens.parametric;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import syslens.math.Budget;
import syslens.math.ball.Real;
import syslens.math.exact.Rational;
import syslens.math.exact.RationalPolynomial;

/**
 * The real roots of an exact polynomial in one interval, by bisection under Descartes' rule of signs (Collins and
 * Akritas, SYMSAC 1976). It ignores all other roots, so it suits formulas of high degree on a short range.
 */
public final class IntervalRoots {
    /** Each root is narrowed by this many halvings after it has been isolated. */
    private static final int HALVINGS = 70;

    private final List<Real> roots = new ArrayList<>();

    private IntervalRoots() {}

    /** The distinct roots in the closed interval, in rising order, of a polynomial that is not zero. */
    public static List<Real> between(RationalPolynomial polynomial, Rational low, Rational high) {
        IntervalRoots search = new IntervalRoots();
        if (polynomial.evaluate(low).isZero()) {
            search.roots.add(Real.of(low));
        }
        if (low.compareTo(high) < 0 && polynomial.degree() > 0) {
            BigInteger[] unit = onUnitInterval(polynomial.integerCoefficients(), low, high);
            // Only a count above one can hide a repeated root, on which bisection would not end.
            if (mostRoots(unit) > 1) {
                unit = onUnitInterval(polynomial.squareFreePart().integerCoefficients(), low, high);
            }
            search.isolate(unit, low, high);
            if (polynomial.evaluate(high).isZero()) {
                search.roots.add(Real.of(high));
            }
        }
        return List.copyOf(search.roots);
    }

    /** Those of the roots in the interval that are simple. */
    public static List<Real> simpleBetween(RationalPolynomial polynomial, Rational low, Rational high) {
        List<Real> roots = between(polynomial, low, high);
        if (roots.stream().noneMatch(Real::isExact)
                && mostRoots(onUnitInterval(polynomial.integerCoefficients(), low, high)) == roots.size()) {
            return roots;
        }
        RationalPolynomial repeated = polynomial.gcd(polynomial.derivative());
        return roots.stream()
                .filter(root -> between(
                                repeated, root.lower().midpoint(), root.upper().midpoint())
                        .isEmpty())
                .toList();
    }

    /** By Descartes' rule, the roots between 0 and 1, counted by multiplicity, are as many or an even number fewer. */
    private static int mostRoots(BigInteger[] unit) {
        return signChanges(shifted(reversed(unit), BigInteger.ONE));
    }

    /** A positive multiple of {@code p(low + (high - low) x)}. */
    private static BigInteger[] onUnitInterval(BigInteger[] ascending, Rational low, Rational high) {
        BigInteger common = low.denominator().multiply(high.denominator());
        BigInteger start = low.numerator().multiply(high.denominator());
        BigInteger width = high.numerator().multiply(low.denominator()).subtract(start);
        BigInteger[] moved = shifted(reversed(scaled(reversed(ascending), common)), start);
        return scaled(moved, width);
    }

    /** Finds the roots in the open interval, which the polynomial's argument crosses from 0 to 1. */
    private void isolate(BigInteger[] unit, Rational low, Rational high) {
        int changes = mostRoots(unit);
        if (changes == 1) {
            roots.add(narrowed(unit, low, high));
        } else if (changes > 1) {
            Rational middle = low.add(high).scale(-1);
            BigInteger[] left = reversed(scaled(reversed(unit), BigInteger.TWO));
            BigInteger[] right = shifted(left, BigInteger.ONE);
            isolate(left, low, middle);
            if (right[0].signum() == 0) {
                roots.add(Real.of(middle));
            }
            isolate(right, middle, high);
        }
    }

    private static Real narrowed(BigInteger[] unit, Rational low, Rational high) {
        int signAtStart = Arrays.stream(unit)
                .mapToInt(BigInteger::signum)
                .filter(sign -> sign != 0)
                .findFirst()
                .orElseThrow();
        Rational width = high.subtract(low);
        BigInteger below = BigInteger.ZERO;
        for (int bits = 1; bits <= HALVINGS; bits++) {
            Budget.check();
            BigInteger middle = below.shiftLeft(1).add(BigInteger.ONE);
            int sign = signAt(unit, middle, bits);
            if (sign == 0) {
                return Real.of(low.add(width.multiply(Rational.dyadic(middle, -bits))));
            }
            below = sign == signAtStart ? middle : below.shiftLeft(1);
        }
        Rational from = low.add(width.multiply(Rational.dyadic(below, -HALVINGS)));
        return Real.between(Real.of(from), Real.of(from.add(width.scale(-HALVINGS))));
    }

    /** The sign at {@code numerator / 2^bits}, which is below 1, so each truncation in Horner's rule errs by under 1. */
    private static int signAt(BigInteger[] ascending, BigInteger numerator, int bits) {
        BigInteger value = BigInteger.ZERO;
        for (int power = ascending.length - 1; power >= 0; power--) {
            value = value.multiply(numerator).shiftRight(bits).add(ascending[power]);
        }
        return value.bitLength() > Integer.SIZE ? value.signum() : exactSignAt(ascending, numerator, bits);
    }

    private static int exactSignAt(BigInteger[] ascending, BigInteger numerator, int bits) {
        BigInteger value = BigInteger.ZERO;
        for (int drop = 0; drop < ascending.length; drop++) {
            value = value.multiply(numerator).add(ascending[ascending.length - 1 - drop].shiftLeft(bits * drop));
        }
        return value.signum();
    }

    private static int signChanges(BigInteger[] coefficients) {
        int changes = 0;
        int last = 0;
        for (BigInteger coefficient : coefficients) {
            changes += coefficient.signum() * last < 0 ? 1 : 0;
            last = coefficient.signum() == 0 ? last : coefficient.signum();
        }
        return changes;
    }

    /** {@code p(x + offset)}. */
    private static BigInteger[] shifted(BigInteger[] ascending, BigInteger offset) {
        BigInteger[] result = ascending.clone();
        boolean one = offset.equals(BigInteger.ONE);
        for (int done = 0; done < result.length && offset.signum() != 0; done++) {
            Budget.check();
            for (int i = result.length - 2; i >= done; i--) {
                result[i] = result[i].add(one ? result[i + 1] : result[i + 1].multiply(offset));
            }
        }
        return result;
    }

    /** {@code p(factor * x)}. */
    private static BigInteger[] scaled(BigInteger[] ascending, BigInteger factor) {
        BigInteger[] result = new BigInteger[ascending.length];
        BigInteger power = BigInteger.ONE;
        for (int i = 0; i < result.length; i++) {
            result[i] = ascending[i].multiply(power);
            power = power.multiply(factor);
        }
        return result;
    }

    private static BigInteger[] reversed(BigInteger[] coefficients) {
        BigInteger[] result = coefficients.clone();
        Collections.reverse(Arrays.asList(result));
        return result;
    }
}
