package syslens.math.ball;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import syslens.math.exact.Rational;
import syslens.math.exact.RationalPolynomial;

/** The real roots of an exact polynomial, isolated from one another. To refine them, ask again at a higher {@link Precision}. */
public final class RealRoots {
    private RealRoots() {}

    /** The distinct real roots in rising order: exact where rational, else in enclosures that do not overlap. */
    public static List<Real> of(RationalPolynomial polynomial) {
        List<Real> roots = Roots.of(polynomial.squareFreePart()).stream()
                .map(Root::value)
                .filter(Scalar::isReal)
                .map(Scalar::re)
                .sorted(Real::compareMidpoints)
                .toList();
        boolean apart = IntStream.range(1, roots.size())
                .allMatch(i -> roots.get(i - 1).upper().isLessThan(roots.get(i).lower()));
        return apart ? roots : Precision.with(2 * Precision.bits(), () -> of(polynomial));
    }

    /** The distinct roots in the closed interval; a root at an end is exact. */
    public static List<Real> between(RationalPolynomial polynomial, Rational low, Rational high) {
        List<Real> inside = new ArrayList<>();
        for (Real root : of(polynomial)) {
            Real value = root;
            for (Rational end : List.of(low, high)) {
                if (!value.isExact() && value.contains(Real.of(end))) {
                    if (!polynomial.evaluate(end).isZero()) {
                        return Precision.with(2 * Precision.bits(), () -> between(polynomial, low, high));
                    }
                    value = Real.of(end);
                }
            }
            if (value.isAtLeast(Real.of(low)) && Real.of(high).isAtLeast(value)) {
                inside.add(value);
            }
        }
        return List.copyOf(inside);
    }

    /** Short fractions, one before, one between each two, and one after rising roots that do not overlap. */
    public static List<Rational> separators(List<Real> roots) {
        if (roots.isEmpty()) {
            return List.of(Rational.ZERO);
        }
        List<Rational> points = new ArrayList<>();
        points.add(Rational.of(roots.get(0).lower().midpoint().floor()).subtract(Rational.ONE));
        for (int i = 1; i < roots.size(); i++) {
            Rational low = roots.get(i - 1).upper().midpoint();
            Rational high = roots.get(i).lower().midpoint();
            Rational margin = high.subtract(low).scale(-2);
            points.add(simplestBetween(low.add(margin), high.subtract(margin)));
        }
        points.add(Rational.of(roots.get(roots.size() - 1).upper().midpoint().ceiling())
                .add(Rational.ONE));
        return List.copyOf(points);
    }

    /** The fraction with the smallest denominator in the closed interval, from the continued fractions of its ends. */
    public static Rational simplestBetween(Rational low, Rational high) {
        if (low.signum() <= 0) {
            return high.signum() >= 0
                    ? Rational.ZERO
                    : simplestBetween(high.negate(), low.negate()).negate();
        }
        BigInteger[] lower = {low.numerator(), low.denominator()};
        BigInteger[] upper = {high.numerator(), high.denominator()};
        BigInteger[] previous = {BigInteger.ZERO, BigInteger.ONE};
        BigInteger[] current = {BigInteger.ONE, BigInteger.ZERO};
        while (true) {
            BigInteger[] division = lower[0].divideAndRemainder(lower[1]);
            BigInteger ceiling = division[0].add(BigInteger.valueOf(division[1].signum()));
            boolean last = ceiling.multiply(upper[1]).compareTo(upper[0]) <= 0;
            BigInteger term = last ? ceiling : division[0];
            BigInteger[] next = {
                term.multiply(current[0]).add(previous[0]),
                term.multiply(current[1]).add(previous[1])
            };
            if (last) {
                return Rational.of(next[0], next[1]);
            }
            previous = current;
            current = next;
            BigInteger[] nextLower = {upper[1], upper[0].subtract(term.multiply(upper[1]))};
            upper = new BigInteger[] {lower[1], division[1]};
            lower = nextLower;
        }
    }
}
