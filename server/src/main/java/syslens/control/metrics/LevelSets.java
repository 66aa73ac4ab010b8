package syslens.control.metrics;

import java.util.ArrayList;
import java.util.List;
import syslens.control.metrics.FrequencyAxis.Point;
import syslens.math.Budget;
import syslens.math.Trust;
import syslens.math.ball.Elementary;
import syslens.math.ball.Magnitude;
import syslens.math.ball.Polynomial;
import syslens.math.ball.Precision;
import syslens.math.ball.Real;

/**
 * The peak of the largest of several singular values, by the iteration of Boyd and Balakrishnan ("A regularity result
 * for the singular values of a transfer matrix and a quadratically convergent algorithm for computing its L-infinity
 * norm", 1990). The gain at any frequency is a lower bound; a level that no singular value crosses is an upper bound;
 * and between the crossings of a lower level lie better frequencies.
 */
final class LevelSets {
    private static final int MOST_LEVELS = 200;
    private static final int SPARE_BITS = 72;
    private static final int WIDENING_BITS = 4;
    private static final double NARROW = 0x1p-12;

    private final GainPolynomial gains;
    private final FrequencyAxis axis;
    private Point best = Point.ORIGIN;

    /** The squared gain at the best point. */
    private Real reached = Real.ZERO;

    LevelSets(GainPolynomial gains, FrequencyAxis axis) {
        this.gains = gains;
        this.axis = axis;
    }

    PeakGain peak() {
        if (gains.coefficients().subList(0, gains.size()).stream().allMatch(Polynomial::isZero)) {
            return new PeakGain(Metric.of(Real.ZERO), Metric.of(Real.ZERO));
        }
        improve(List.of(Point.ORIGIN, Point.END));
        for (int x = 1; reached.containsZero() && x <= gains.order() + 1; x++) {
            improve(List.of(Point.at(Real.of(x))));
        }
        Magnitude slack = Magnitude.powerOfTwo((long) SPARE_BITS - Precision.bits());
        for (int tried = 0; tried < MOST_LEVELS && slack.isAtMost(Magnitude.ONE); tried++) {
            Budget.check();
            Magnitude gap =
                    reached.magnitude().multiply(slack).add(reached.radius().scale(1));
            Real level = exactly(reached.widen(gap).upper());
            Polynomial crossing = gains.crossing(level);
            List<Point> crossings = FrequencyAxis.roots(crossing);
            if (crossings.isEmpty()
                    && !FrequencyAxis.mayVanish(crossing)
                    && gains.isFiniteAt(Point.ORIGIN)
                    && gains.largestAt(Point.ORIGIN).isLessThan(level)) {
                return new PeakGain(
                        Metric.of(Elementary.sqrt(Real.between(reached, level))),
                        frequency(exactly(reached.widen(gap).lower())));
            }
            Real before = reached;
            improve(between(crossings));
            slack = before.isLessThan(reached)
                    ? slack
                    : slack.max(reached.radius().divide(reached.magnitude())).scale(WIDENING_BITS);
        }
        return new PeakGain(Metric.of(Elementary.sqrt(reached)), axis.frequency(best)).withTrust(Trust.ESTIMATED);
    }

    private void improve(List<Point> points) {
        for (Point point : points) {
            Real square = gains.isFiniteAt(point) ? gains.largestAt(point) : Real.ZERO;
            if (reached.lower().isLessThan(square.lower())) {
                best = point;
                reached = square;
            }
        }
    }

    /** The peak lies where the gain is above a level just below it: between crossings, or out to an end of the axis. */
    private Metric frequency(Real level) {
        List<Point> above = new ArrayList<>(FrequencyAxis.roots(gains.crossing(level)));
        boolean atOrigin = !gains.largestAt(Point.ORIGIN).isLessThan(level);
        boolean atEnd =
                !gains.isFiniteAt(Point.END) || !gains.largestAt(Point.END).isLessThan(level);
        above.addAll(atOrigin ? List.of(Point.ORIGIN) : List.of());
        above.addAll(atEnd ? List.of(Point.END) : List.of());
        List<Metric> frequencies = above.stream()
                .map(point -> axis.frequency(new Point(point.top(), point.bottom(), true)))
                .toList();
        Metric found = axis.frequency(best);
        if (found.finite().isEmpty()
                || frequencies.stream().anyMatch(frequency -> frequency.finite().isEmpty())) {
            return found.withTrust(Trust.ESTIMATED);
        }
        Real hull = frequencies.stream()
                .map(frequency -> frequency.finite().orElseThrow())
                .reduce(found.finite().get(), Real::between);
        Real around = found.finite()
                .get()
                .center()
                .widen(hull.subtract(found.finite().get().center()).magnitude());
        boolean narrow = atOrigin
                ? above.size() <= gains.size() + 1 && !atEnd
                : around.radius().isAtMost(around.magnitude().multiply(NARROW));
        return narrow ? Metric.of(around) : found.withTrust(Trust.ESTIMATED);
    }

    /** The geometric mean of each crossing and the next; the last stands alone, as it may be a tangent. */
    private static List<Point> between(List<Point> crossings) {
        List<Real> places = crossings.stream()
                .filter(point -> !point.bottom().containsZero())
                .map(point -> point.top().divide(point.bottom()).center())
                .toList();
        List<Point> points = new ArrayList<>();
        for (int i = 0; i < places.size(); i++) {
            Real next = places.get(Math.min(i + 1, places.size() - 1));
            points.add(Point.at(exactly(Elementary.sqrt(places.get(i).multiply(next)))));
        }
        return points;
    }

    private static Real exactly(Real value) {
        return Real.of(value.rounded().midpoint());
    }
}
