package syslens.parametric;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import syslens.math.Trust;
import syslens.math.ball.Real;
import syslens.math.ball.RealRoots;
import syslens.math.exact.Rational;
import syslens.math.exact.RationalPolynomial;

/**
 * The points at which an answer may change, gathered from several sources and put in order. Between two of them, one
 * sample decides.
 *
 * @param <C> what happens at a point
 */
final class Breakpoints<C> {
    private final List<Found<C>> found = new ArrayList<>();
    private Trust trust = Trust.EXACT;

    /** A point with everything that happens there. */
    record Point<C>(Real value, List<C> causes) {}

    /** The points in rising order, a rational number in each gap around them, and how sure that order is. */
    record Line<C>(List<Point<C>> points, List<Rational> samples, Trust trust) {
        List<Real> values() {
            return points.stream().map(Point::value).toList();
        }
    }

    private record Found<C>(Real value, Optional<RationalPolynomial> polynomial, C cause) {}

    /** Adds zeros, with the exact polynomial in which their enclosures isolate them if there is one. */
    void add(RealZeros zeros, Optional<RationalPolynomial> polynomial, C cause) {
        zeros.values().forEach(value -> found.add(new Found<>(value, polynomial, cause)));
        trust = trust.and(zeros.trust());
    }

    /** Points whose enclosures overlap become one; unless they are proven equal, the line is an estimate. */
    Line<C> line() {
        found.sort(Comparator.comparing(entry -> entry.value.lower(), Real::compareMidpoints));
        List<Point<C>> points = new ArrayList<>();
        Trust order = trust;
        for (int start = 0, end = 0; start < found.size(); start = end) {
            Found<C> first = found.get(start);
            Real value = first.value;
            List<C> causes = new ArrayList<>();
            for (; end < found.size() && (end == start || value.overlaps(found.get(end).value)); end++) {
                Found<C> next = found.get(end);
                causes.add(next.cause);
                if (end > start && provenEqual(first, next)) {
                    value = next.value.isExact() ? next.value : value;
                } else if (end > start) {
                    value = Real.between(value, next.value);
                    order = Trust.ESTIMATED;
                }
            }
            points.add(new Point<>(value, causes));
        }
        return new Line<>(
                points, RealRoots.separators(points.stream().map(Point::value).toList()), order);
    }

    private static boolean provenEqual(Found<?> first, Found<?> second) {
        if (first.value.isExact() || second.value.isExact()) {
            Found<?> other = first.value.isExact() ? second : first;
            Rational value = (first.value.isExact() ? first : second).value.midpoint();
            return other.value.isExact()
                    || other.polynomial.filter(p -> p.evaluate(value).isZero()).isPresent();
        }
        if (first.polynomial.isEmpty() || second.polynomial.isEmpty()) {
            return false;
        }
        // Each enclosure holds one root of its own polynomial, so a common root in both is that root.
        RationalPolynomial common =
                first.polynomial.get().gcd(second.polynomial.get()).squareFreePart();
        Rational low = first.value.lower().midpoint().max(second.value.lower().midpoint());
        Rational high = first.value.upper().midpoint().min(second.value.upper().midpoint());
        return common.evaluate(low).signum() * common.evaluate(high).signum() <= 0;
    }
}
