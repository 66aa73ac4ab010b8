package syslens.parametric;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import syslens.math.Computed;
import syslens.math.Trust;
import syslens.math.ball.Decimals;
import syslens.math.ball.Real;

/**
 * Disjoint intervals of the real line, in rising order.
 *
 * @param trust how sure it is that these are the intervals; each end has its own bound besides
 */
public record IntervalSet(List<Interval> intervals, Trust trust) {
    private static final int SHOWN_DIGITS = 6;
    private static final int DOUBLE_BITS = 52;

    /** An interval, which may be one point. An absent end is infinite. */
    public record Interval(Optional<Real> low, boolean hasLow, Optional<Real> high, boolean hasHigh) {
        /** Whether a number is proven to lie strictly between the ends. */
        public boolean surrounds(Real value) {
            return low.map(end -> end.isLessThan(value)).orElse(true)
                    && high.map(value::isLessThan).orElse(true);
        }

        String describe(String symbol) {
            if (low.isPresent() && low.equals(high)) {
                return symbol + " = " + brief(low.get());
            }
            if (high.isEmpty()) {
                return low.map(end -> symbol + (hasLow ? " >= " : " > ") + brief(end))
                        .orElse("every " + symbol);
            }
            String from = low.map(end -> brief(end) + (hasLow ? " <= " : " < ")).orElse("");
            return from + symbol + (hasHigh ? " <= " : " < ") + brief(high.get());
        }
    }

    public IntervalSet {
        intervals = List.copyOf(intervals);
    }

    /**
     * Joins the pieces into which rising points cut the line. Gap {@code i} is the open interval that ends at point
     * {@code i}; the last gap follows the last point.
     */
    static IntervalSet join(List<Real> points, IntPredicate holdsAtPoint, IntPredicate holdsInGap, Trust trust) {
        List<Interval> intervals = new ArrayList<>();
        Optional<Real> low = Optional.empty();
        boolean hasLow = false;
        boolean before = holdsInGap.test(0);
        for (int i = 0; i < points.size(); i++) {
            Optional<Real> point = Optional.of(labelled(points.get(i), trust));
            boolean at = holdsAtPoint.test(i);
            boolean after = holdsInGap.test(i + 1);
            if (before && !(at && after)) {
                intervals.add(new Interval(low, hasLow, point, at));
            } else if (!before && at && !after) {
                intervals.add(new Interval(point, true, point, true));
            }
            if (after && !(at && before)) {
                low = point;
                hasLow = at;
            }
            before = after;
        }
        if (before) {
            intervals.add(new Interval(low, hasLow, Optional.empty(), false));
        }
        return new IntervalSet(intervals, trust);
    }

    /** An estimated end has no more digits than a double. */
    private static Real labelled(Real end, Trust trust) {
        return (trust == Trust.ESTIMATED ? end.widen(end.magnitude().scale(-DOUBLE_BITS)) : end).withTrust(trust);
    }

    /** This set as the result of a method, with details that say which ends belong. */
    Computed<IntervalSet> by(String method, String symbol) {
        String words =
                intervals.stream().map(interval -> interval.describe(symbol)).collect(Collectors.joining(" or "));
        List<List<Boolean>> included = intervals.stream()
                .map(interval -> List.of(interval.hasLow, interval.hasHigh))
                .toList();
        return Computed.by(method, this)
                .withDetail("where", intervals.isEmpty() ? "no " + symbol : words)
                .withDetail("ends_included", included);
    }

    /** A number for a sentence: exact if that is a short decimal or a fraction as short as 10/3, else to six digits. */
    public static String brief(Real value) {
        return value.exact()
                .map(Decimals::exact)
                .filter(text -> text.length() <= (text.contains("/") ? SHOWN_DIGITS - 1 : SHOWN_DIGITS + 2))
                .orElseGet(() -> value.containsZero()
                        ? "0"
                        : Decimals.significant(value, SHOWN_DIGITS).text());
    }
}
