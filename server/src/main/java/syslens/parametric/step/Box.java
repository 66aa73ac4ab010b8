package syslens.parametric.step;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import syslens.math.ball.Real;
import syslens.math.exact.Rational;
import syslens.math.formula.SampledError.Range;
import syslens.parametric.IntervalSet;

/** The parameters of a system: the nominal point, and for each a range that holds its nominal value. */
public record Box(Map<String, Rational> nominal, Map<String, Range> ranges) {
    /** The steps along each side of the grid of samples, by the number of parameters. */
    private static final int[] STEPS = {1, 32, 6, 3, 2};

    public Box {
        nominal = Collections.unmodifiableMap(new TreeMap<>(nominal));
        ranges = Collections.unmodifiableMap(new TreeMap<>(ranges));
    }

    List<String> symbols() {
        return List.copyOf(nominal.keySet());
    }

    Rational nominal(String symbol) {
        return Objects.requireNonNull(nominal.get(symbol));
    }

    Range range(String symbol) {
        return Objects.requireNonNull(ranges.get(symbol));
    }

    /** The largest distance from the nominal value within the range, or 1 if the range is a point. */
    Rational reach(String symbol) {
        Rational centre = nominal(symbol);
        Rational reach =
                centre.subtract(range(symbol).low()).max(range(symbol).high().subtract(centre));
        return reach.isZero() ? Rational.ONE : reach;
    }

    Box withRange(String symbol, Range range) {
        Map<String, Range> changed = new HashMap<>(ranges);
        changed.put(symbol, range);
        return new Box(nominal, changed);
    }

    /** The box drawn towards the nominal point by a factor. */
    Box shrunk(Rational factor) {
        Map<String, Range> changed = new HashMap<>(ranges);
        changed.replaceAll((symbol, range) ->
                new Range(drawnIn(symbol, range.low(), factor), drawnIn(symbol, range.high(), factor)));
        return new Box(nominal, changed);
    }

    private Rational drawnIn(String symbol, Rational end, Rational factor) {
        Rational aim = towards(nominal(symbol), end, factor);
        return shortDecimal(aim, aim.subtract(nominal(symbol)).abs().scale(-4));
    }

    /** The decimal with the fewest places that is this near to a value. */
    static Rational shortDecimal(Rational value, Rational tolerance) {
        Rational unit = Rational.ONE;
        Rational decimal = Rational.of(value.round());
        while (!tolerance.isZero() && decimal.subtract(value).abs().compareTo(tolerance) > 0) {
            unit = unit.multiply(Rational.of(10));
            decimal = Rational.of(value.multiply(unit).round()).divide(unit);
        }
        return tolerance.isZero() ? value : decimal;
    }

    static Rational towards(Rational start, Rational end, Rational fraction) {
        return start.add(end.subtract(start).multiply(fraction));
    }

    /** The nominal point with one parameter changed. */
    Map<String, Rational> along(String symbol, Rational value) {
        return moved(nominal, symbol, value);
    }

    /** The sampled values of one parameter in rising order, the nominal one among them. */
    List<Rational> axis(String symbol) {
        Set<Rational> values = new TreeSet<>(Set.of(nominal(symbol)));
        int steps = nominal.size() == 1 ? steps() : 2 * steps();
        for (int step = 0; step <= steps; step++) {
            values.add(range(symbol).at(step, steps));
        }
        return List.copyOf(values);
    }

    /** Where errors are measured: the nominal point and an even grid. */
    List<Map<String, Rational>> samples() {
        return grid(steps());
    }

    /** The nominal point and the corners. */
    List<Map<String, Rational>> corners() {
        return grid(1);
    }

    private int steps() {
        return nominal.size() < STEPS.length ? STEPS[nominal.size()] : 1;
    }

    private List<Map<String, Rational>> grid(int steps) {
        List<Map<String, Rational>> points = List.of(nominal);
        for (String symbol : symbols()) {
            List<Map<String, Rational>> spread = new ArrayList<>();
            for (Map<String, Rational> point : points) {
                for (int step = 0; step <= steps; step++) {
                    spread.add(moved(point, symbol, range(symbol).at(step, steps)));
                }
            }
            points = spread;
        }
        Set<Map<String, Rational>> distinct = new LinkedHashSet<>(List.of(nominal));
        distinct.addAll(points);
        return List.copyOf(distinct);
    }

    private static Map<String, Rational> moved(Map<String, Rational> point, String symbol, Rational value) {
        Map<String, Rational> result = new TreeMap<>(point);
        result.put(symbol, value);
        return result;
    }

    static String describe(Map<String, Rational> point) {
        return point.entrySet().stream()
                .map(entry -> entry.getKey() + " = " + brief(entry.getValue()))
                .collect(Collectors.joining(", "));
    }

    static String brief(Rational value) {
        return IntervalSet.brief(Real.of(value));
    }

    /** The ranges in words: "k in [0, 3]". */
    @Override
    public String toString() {
        return symbols().stream()
                .map(symbol -> symbol + " in [" + brief(range(symbol).low()) + ", "
                        + brief(range(symbol).high()) + "]")
                .collect(Collectors.joining(", "));
    }
}
