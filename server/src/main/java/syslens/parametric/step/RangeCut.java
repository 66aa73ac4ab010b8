package syslens.parametric.step;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import syslens.control.LinearSystem;
import syslens.math.Caveat;
import syslens.math.ball.Real;
import syslens.math.ball.RealRoots;
import syslens.math.exact.Rational;
import syslens.math.exact.RationalFunction;
import syslens.math.formula.Formula;
import syslens.math.formula.FormulaAlgebra;
import syslens.math.formula.FormulaMatrix;
import syslens.math.formula.SampledError.Range;
import syslens.parametric.IntervalSet;
import syslens.parametric.StableRange;

/**
 * Cuts the ranges down to where one series can follow the true times. Going out from the nominal value, a range ends
 * where the system loses stability, where its overshoot vanishes, or where another crest becomes the peak.
 */
final class RangeCut {
    private static final int HALVINGS = 10;

    /** The times grow without bound as the overshoot vanishes, so the range stops this part of the way short of it. */
    private static final Rational WIDE_MARGIN = Rational.of(1, 25);

    private static final Rational NARROW_MARGIN = Rational.of(1, 500);
    private static final Rational SHRINKING = Rational.of(3, 4);

    /** Halving a step halves a smooth change, but leaves more than this part of a jump. */
    private static final double JUMP_SHARE = 0.75;

    private static final double SMALLEST_JUMP = 0.01;

    private final TrueResponse truth;
    private final List<Caveat> caveats;
    private final List<String> reasons = new ArrayList<>();
    private Box box;

    /** Where a range ends, how far short of that it stops, and what happens there. */
    private record Limit(Rational value, Rational margin, String reason) {}

    private RangeCut(TrueResponse truth, Box box, List<Caveat> caveats) {
        this.truth = truth;
        this.box = box;
        this.caveats = caveats;
    }

    /** The part of the box that can be used, with a caveat for each cut. The nominal response overshoots. */
    static Box of(TrueResponse truth, Box box, List<Caveat> caveats) {
        RangeCut cut = new RangeCut(truth, box, caveats);
        box.symbols().forEach(cut::cutAxis);
        cut.shrink();
        for (String reason : cut.reasons) {
            caveats.add(new Caveat("range-cut", reason + ". The range is cut: the formulas hold for " + cut.box + "."));
        }
        return cut.box;
    }

    private void cutAxis(String symbol) {
        Map<String, Rational> others = new HashMap<>(box.nominal());
        others.remove(symbol);
        RationalFunction slice = truth.transfer().substitute(others);
        Map<String, Formula> fixed = new HashMap<>();
        others.forEach((other, value) -> fixed.put(other, Formula.of(value)));
        Optional<IntervalSet.Interval> around = stableAround(truth.system().substitute(fixed), symbol)
                .or(() -> {
                    Caveat hidden = new Caveat(
                            "unstable-hidden-mode",
                            "At " + Box.describe(box.nominal())
                                    + " the system has an unstable mode that its step response does not show.");
                    if (!caveats.contains(hidden)) {
                        caveats.add(hidden);
                    }
                    return stableAround(LinearSystem.of(FormulaMatrix.of(Formula.of(slice))), symbol);
                });
        Range range = box.range(symbol);
        for (boolean upwards : List.of(false, true)) {
            Optional<Limit> unstable = around.flatMap(interval -> upwards ? interval.high() : interval.low())
                    .map(Real::midpoint)
                    .filter(range::contains)
                    .map(end -> new Limit(end, NARROW_MARGIN, "the system loses stability"));
            unstable.ifPresent(limit -> stopAt(symbol, limit, upwards));
            Optional<Limit> other = march(symbol, upwards, slice);
            other.ifPresent(limit -> stopAt(symbol, limit, upwards));
            other.or(() -> unstable)
                    .ifPresent(
                            limit -> reasons.add("At " + symbol + " = " + Box.brief(limit.value) + " " + limit.reason));
        }
    }

    private Optional<IntervalSet.Interval> stableAround(LinearSystem system, String symbol) {
        return StableRange.of(system, symbol).value().intervals().stream()
                .filter(interval -> interval.surrounds(Real.of(box.nominal(symbol))))
                .findFirst();
    }

    private void stopAt(String symbol, Limit limit, boolean upwards) {
        Rational nominal = box.nominal(symbol);
        Rational aim = Box.towards(limit.value, nominal, limit.margin);
        Rational end = Box.shortDecimal(aim, aim.subtract(limit.value).abs().scale(-1));
        Range range = box.range(symbol);
        box = box.withRange(symbol, upwards ? new Range(range.low(), end) : new Range(end, range.high()));
    }

    /** The first limit among the samples on one side of the nominal value. */
    private Optional<Limit> march(String symbol, boolean upwards, RationalFunction slice) {
        List<Rational> values = new ArrayList<>(box.axis(symbol));
        if (!upwards) {
            Collections.reverse(values);
        }
        int first = values.indexOf(box.nominal(symbol)) + 1;
        truth.prepare(values.stream()
                .skip(first)
                .map(value -> box.along(symbol, value))
                .toList());
        double lastChange = 0;
        for (int i = first; i < values.size(); i++) {
            double change = change(symbol, values.get(i - 1), values.get(i));
            if (change > 1.5 * lastChange + SMALLEST_JUMP) {
                Optional<Limit> limit = locate(symbol, values.get(i - 1), values.get(i), slice);
                if (limit.isPresent()) {
                    return limit;
                }
            }
            lastChange = change;
        }
        return Optional.empty();
    }

    /** The distance between the true times at two values; infinite if the second has none. */
    private double change(String symbol, Rational from, Rational to) {
        Crest start = truth.at(box.along(symbol, from)).orElseThrow();
        return truth.at(box.along(symbol, to)).map(start::distance).orElse(Double.POSITIVE_INFINITY);
    }

    /** Bisects a step towards its larger change; nothing if that turns out to be smooth. */
    private Optional<Limit> locate(String symbol, Rational from, Rational to, RationalFunction slice) {
        Rational good = from;
        Rational bad = to;
        for (int i = 0; i < HALVINGS; i++) {
            Rational middle = good.add(bad).scale(-1);
            double whole = change(symbol, good, bad);
            double first = change(symbol, good, middle);
            double second = Double.isFinite(first) ? change(symbol, middle, bad) : 0;
            if (Math.max(first, second) < JUMP_SHARE * whole) {
                return Optional.empty();
            }
            if (first >= second) {
                bad = middle;
            } else {
                good = middle;
            }
        }
        if (Double.isFinite(change(symbol, good, bad))) {
            return Optional.of(new Limit(
                    good,
                    NARROW_MARGIN,
                    "the rise time or the peak jumps to another crest, which one series cannot follow"));
        }
        Rational slack = to.subtract(from).abs().scale(-3);
        Limit vanishing = new Limit(good, WIDE_MARGIN, "the overshoot vanishes, and the rise and peak times with it");
        return doublePole(slice, symbol, good.subtract(slack), good.add(slack))
                .filter(value -> value.compareTo(box.nominal(symbol)) == to.compareTo(from))
                .filter(value -> truth.at(box.along(symbol, value)).isEmpty())
                .map(value ->
                        new Limit(value, WIDE_MARGIN, "two poles meet in a branch point and the overshoot vanishes"))
                .or(() -> Optional.of(vanishing));
    }

    /** A zero of the discriminant, which is the determinant of Sylvester's matrix for the denominator and its slope. */
    private static Optional<Rational> doublePole(RationalFunction slice, String symbol, Rational low, Rational high) {
        Formula denominator = Formula.of(slice.denominator());
        List<Formula> value = denominator.coefficients(PadeResponse.VARIABLE);
        List<Formula> slope = denominator.derivative(PadeResponse.VARIABLE).coefficients(PadeResponse.VARIABLE);
        int order = value.size() - 1;
        Formula discriminant = FormulaAlgebra.determinant(FormulaMatrix.of(2 * order - 1, 2 * order - 1, (i, j) -> {
            List<Formula> row = i < order ? slope : value;
            int power = j - i % order;
            return power < 0 || power >= row.size() ? Formula.ZERO : row.get(power);
        }));
        return discriminant
                .rationalFunction()
                .filter(exact -> !exact.isZero())
                .flatMap(exact -> exact.numerator().univariate(symbol))
                .flatMap(polynomial ->
                        RealRoots.between(polynomial, low, high).stream().findFirst())
                .map(Real::midpoint);
    }

    /** With several parameters the axes do not tell all, so the box shrinks until every sample overshoots. */
    private void shrink() {
        Optional<Map<String, Rational>> first = firstWithoutOvershoot();
        for (int i = 0; firstWithoutOvershoot().isPresent(); i++) {
            box = box.shrunk(i < 2 * HALVINGS ? SHRINKING : Rational.ZERO);
        }
        first.ifPresent(
                point -> reasons.add("At " + Box.describe(point) + " the response is unstable or has no overshoot"));
    }

    private Optional<Map<String, Rational>> firstWithoutOvershoot() {
        // A box that fails mostly does so at a corner, and then its other samples are not needed.
        if (box.corners().stream().allMatch(point -> truth.at(point).isPresent())) {
            truth.prepare(box.samples());
        }
        return box.samples().stream().filter(point -> truth.at(point).isEmpty()).findFirst();
    }
}
