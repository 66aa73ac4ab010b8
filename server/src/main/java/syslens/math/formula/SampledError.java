package syslens.math.formula;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import syslens.math.Budget;
import syslens.math.MathException;
import syslens.math.ball.Decimals;
import syslens.math.ball.Magnitude;
import syslens.math.ball.Scalar;
import syslens.math.exact.Rational;

/**
 * What an estimated formula rests on: its largest absolute error at sample points within the ranges of its symbols.
 * Nothing is known of it outside those ranges.
 *
 * @param digits if not 0, the coefficients were computed in floating point, and are shown as decimals of this length
 */
public record SampledError(Magnitude error, Map<String, Range> ranges, int digits) {
    /** For a formula whose estimates are in its coefficients, or unknown. */
    static final SampledError NONE = new SampledError(Magnitude.ZERO, Map.of());

    private static final int INTERVALS = 8;

    /** An error is taken to change by its own size over no less than this part of the range. */
    private static final Rational SHORTEST_VARIATION = Rational.of(1, 32);

    /** The closed interval that a symbol was sampled in. */
    public record Range(Rational low, Rational high) {
        public boolean contains(Rational value) {
            return low.compareTo(value) <= 0 && value.compareTo(high) <= 0;
        }

        public Rational width() {
            return high.subtract(low);
        }

        /** The point at {@code step / steps} of the way from low to high. */
        public Rational at(int step, int steps) {
            return low.add(width().multiply(Rational.of(step, steps)));
        }

        Range overlap(Range other) {
            Rational from = low.max(other.low);
            return new Range(from, from.max(high.min(other.high)));
        }

        @Override
        public String toString() {
            return "[" + Decimals.exact(low) + ", " + Decimals.exact(high) + "]";
        }
    }

    public SampledError {
        ranges = Collections.unmodifiableMap(new TreeMap<>(ranges));
    }

    /** For a formula that is shown exactly as it is. */
    public SampledError(Magnitude error, Map<String, Range> ranges) {
        this(error, ranges, 0);
    }

    /**
     * The error of an operation on formulas: the largest radius it gives on their values, each widened by its error,
     * along the two diagonals of the common ranges. Symbols without a range are taken as 1.
     */
    static SampledError propagate(List<Formula> operands, Function<Map<String, Scalar>, Scalar> operation) {
        Map<String, Range> ranges = new TreeMap<>();
        Set<String> symbols = new TreeSet<>();
        boolean hasError = false;
        int digits = 0;
        for (Formula operand : operands) {
            SampledError sampled = operand.sampledError().orElse(NONE);
            sampled.ranges.forEach((symbol, range) -> ranges.merge(symbol, range, Range::overlap));
            symbols.addAll(operand.symbols());
            hasError |= !sampled.error.isZero();
            digits = Math.max(digits, sampled.digits);
        }
        Magnitude largest = Magnitude.ZERO;
        for (int step = 0; hasError && step <= INTERVALS; step++) {
            largest = largest.max(radius(operation, point(symbols, ranges, step, false)));
            if (ranges.size() > 1) {
                largest = largest.max(radius(operation, point(symbols, ranges, step, true)));
            }
        }
        return new SampledError(largest, ranges, digits);
    }

    private static Map<String, Scalar> point(Set<String> symbols, Map<String, Range> ranges, int step, boolean cross) {
        Map<String, Scalar> point = new HashMap<>();
        symbols.forEach(symbol -> point.put(symbol, Scalar.ONE));
        int position = step;
        for (Map.Entry<String, Range> range : ranges.entrySet()) {
            point.put(range.getKey(), Scalar.of(range.getValue().at(position, INTERVALS)));
            position = cross ? INTERVALS - position : position;
        }
        return point;
    }

    private static Magnitude radius(Function<Map<String, Scalar>, Scalar> operation, Map<String, Scalar> point) {
        try {
            return operation.apply(point).radius();
        } catch (MathException undefinedHere) {
            Budget.check();
            return Magnitude.INFINITE;
        }
    }

    SampledError ofDerivative(String symbol) {
        Range range = ranges.get(symbol);
        if (range == null || error.isZero()) {
            return this;
        }
        double rate = 1 / range.width().multiply(SHORTEST_VARIATION).doubleValue();
        return new SampledError(error.multiply(Magnitude.of(rate)), ranges, digits);
    }

    SampledError restrictedTo(List<String> symbols) {
        Map<String, Range> kept = new TreeMap<>(ranges);
        kept.keySet().retainAll(symbols);
        return new SampledError(error, kept, digits);
    }
}
