package syslens.parametric;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import syslens.math.Computed;
import syslens.math.Trust;
import syslens.math.ball.Real;
import syslens.math.ball.Verdict;
import syslens.math.formula.Condition;
import syslens.math.formula.Condition.Comparison;
import syslens.math.formula.Formula;
import syslens.math.formula.RootElimination;
import syslens.math.formula.SampledError.Range;

/**
 * The values of a parameter at which a condition holds. Each comparison can change only where its sides meet or one of
 * them has no value; those points cut the line into pieces, and one sample settles each. Where a side has no real
 * value, the comparison is neither true nor false, and does not make the condition hold.
 */
public final class Feasibility {
    private final Condition condition;

    /** By their two sides, so that comparisons which differ only in the relation share their breakpoints. */
    private final Map<List<Formula>, Difference> differences = new LinkedHashMap<>();

    /** What happens at a breakpoint, and to which comparison. */
    record Event(Kind kind, Optional<Difference> difference) {
        static final Event END = new Event(Kind.RANGE_ENDS, Optional.empty());

        enum Kind {
            SIDES_MEET,
            NO_VALUE,
            /** A side has a value here, but not on one side of this point. */
            DOMAIN_ENDS,
            RANGE_ENDS
        }

        static Event of(Kind kind, Difference difference) {
            return new Event(kind, Optional.of(difference));
        }
    }

    /** The ends of the values to search, both included. */
    public record Bounds(Real low, Real high) {
        Range outer() {
            return new Range(low.lower().midpoint(), high.upper().midpoint());
        }
    }

    private Feasibility(Condition condition, String symbol) {
        this.condition = condition;
        for (Comparison comparison : condition.comparisons()) {
            differences.computeIfAbsent(
                    comparison.formulas(), sides -> new Difference(comparison.left(), comparison.right(), symbol));
        }
    }

    /**
     * The intervals within the declared range, and within the ranges on which estimated formulas were sampled. They are
     * proven for rational functions, and for their square roots and absolute values. The error of an estimated end is that of the formulas over their slope.
     *
     * @param condition in no other symbol
     * @throws syslens.math.MathException {@code no-range} if a formula is not rational and there is no range to sample it in
     */
    public static Computed<IntervalSet> of(Condition condition, String symbol, Optional<Bounds> declared) {
        Optional<Bounds> bounds = Stream.concat(declared.stream(), sampledBounds(condition, symbol))
                .reduce((first, second) -> new Bounds(first.low.max(second.low), first.high.min(second.high)));
        Feasibility search = new Feasibility(RootElimination.of(condition), symbol);
        boolean rational = search.differences.values().stream().allMatch(Difference::isRational);
        boolean empty = bounds.filter(ends -> ends.high.isLessThan(ends.low)).isPresent();
        IntervalSet set = empty ? new IntervalSet(List.of(), Trust.ESTIMATED) : search.within(bounds);
        Computed<IntervalSet> result = set.by(rational ? "root-isolation" : "sampling", symbol);
        return bounds.map(ends -> result.withDetail("searched", List.of(ends.low, ends.high)))
                .orElse(result);
    }

    private static Stream<Bounds> sampledBounds(Condition condition, String symbol) {
        return condition.formulas().stream()
                .flatMap(formula -> formula.sampledError().stream())
                .flatMap(error -> Stream.ofNullable(error.ranges().get(symbol)))
                .map(range -> new Bounds(Real.of(range.low()), Real.of(range.high())));
    }

    private IntervalSet within(Optional<Bounds> bounds) {
        Breakpoints<Event> breakpoints = new Breakpoints<>();
        bounds.ifPresent(ends ->
                breakpoints.add(new RealZeros(List.of(ends.low, ends.high), Trust.EXACT), Optional.empty(), Event.END));
        differences.values().forEach(difference -> difference.addBreakpoints(breakpoints, bounds.map(Bounds::outer)));
        Breakpoints.Line<Event> line = breakpoints.line();
        List<Integer> ends = new ArrayList<>();
        for (int i = 0; i < line.points().size(); i++) {
            if (line.points().get(i).causes().contains(Event.END)) {
                ends.add(i);
            }
        }
        int first = ends.isEmpty() ? -1 : ends.get(0);
        int last = ends.isEmpty() ? line.points().size() : ends.get(ends.size() - 1);
        List<Real> values = line.points().stream().map(this::withError).toList();
        Trust trust = condition.formulas().stream().map(Formula::trust).reduce(line.trust(), Trust::and);
        List<Boolean> gaps = new ArrayList<>();
        for (int i = 0; i < line.samples().size(); i++) {
            gaps.add(first < i && i <= last && holds(Real.of(line.samples().get(i)), List.of()));
        }
        List<Boolean> points = new ArrayList<>();
        for (int i = 0; i < values.size(); i++) {
            Breakpoints.Point<Event> point = line.points().get(i);
            // A difference to which nothing happens here has the sign of the next gap, where the numbers are short.
            Real probe = point.value().isExact() || first == last
                    ? point.value()
                    : Real.of(line.samples().get(i == last ? i : i + 1));
            points.add(first <= i && i <= last && holds(probe, point.causes()));
        }
        boolean unsure = differences.values().stream().anyMatch(Difference::wasUnsure);
        return IntervalSet.join(values, points::get, gaps::get, unsure ? Trust.ESTIMATED : trust);
    }

    private boolean holds(Real value, List<Event> events) {
        return Verdict.TRUE
                == condition.decide(comparison -> {
                    Difference difference = Objects.requireNonNull(differences.get(comparison.formulas()));
                    if (events.contains(Event.of(Event.Kind.NO_VALUE, difference))) {
                        return Verdict.UNDECIDED;
                    }
                    OptionalInt sign = events.contains(Event.of(Event.Kind.SIDES_MEET, difference))
                            ? OptionalInt.of(0)
                            : difference.signAt(value);
                    return sign.isEmpty()
                            ? Verdict.UNDECIDED
                            : Verdict.of(comparison.relation().holds(sign.getAsInt()));
                });
    }

    private Real withError(Breakpoints.Point<Event> point) {
        Real value = point.value();
        for (Event event : point.causes()) {
            if (event.kind == Event.Kind.SIDES_MEET) {
                value = value.widen(event.difference.orElseThrow().shiftOfZero(point.value()));
            }
        }
        return value;
    }
}
