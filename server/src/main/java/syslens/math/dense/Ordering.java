package syslens.math.dense;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import syslens.math.Trust;
import syslens.math.ball.Real;

/** Sorts enclosures so that each place encloses the number that belongs there, even where they overlap. */
public final class Ordering {
    private Ordering() {}

    /** The k-th smallest number lies between the k-th smallest lower end and the k-th smallest upper end. */
    public static List<Real> ascending(List<Real> values) {
        List<Real> sorted = byMidpoint(values);
        if (values.stream().allMatch(Real::isExact)) {
            return sorted;
        }
        Trust worst = values.stream().map(Real::trust).reduce(Trust.EXACT, Trust::and);
        List<Real> lower = byMidpoint(sorted.stream().map(Real::lower).toList());
        List<Real> upper = byMidpoint(sorted.stream().map(Real::upper).toList());
        return IntStream.range(0, sorted.size())
                .mapToObj(k -> {
                    Real own = sorted.get(k);
                    boolean inPlace = lower.get(k).compareMidpoints(own.lower()) == 0
                            && upper.get(k).compareMidpoints(own.upper()) == 0;
                    return (inPlace ? own : Real.between(lower.get(k), upper.get(k)))
                            .withTrust(worst == Trust.ESTIMATED ? worst : Trust.EXACT);
                })
                .toList();
    }

    private static List<Real> byMidpoint(List<Real> values) {
        Comparator<Real> order = Real::compareMidpoints;
        return values.stream().sorted(order).toList();
    }
}
