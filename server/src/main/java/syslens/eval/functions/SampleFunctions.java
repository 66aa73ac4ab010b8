package syslens.eval.functions;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import syslens.eval.builtin.Builtin;
import syslens.eval.builtin.Call;
import syslens.eval.builtin.Operand;
import syslens.eval.value.Value;
import syslens.math.Budget;
import syslens.math.ball.Elementary;
import syslens.math.ball.Real;
import syslens.math.ball.Scalar;
import syslens.math.dense.Matrix;
import syslens.math.exact.Rational;

/** Functions of sampled curves. A bound is on the rule as applied to the samples, and says nothing of the curve between. */
final class SampleFunctions {
    private SampleFunctions() {}

    static List<Builtin> all() {
        return List.of(
                Builtin.named("squeeze")
                        .signature("squeeze(x)")
                        .documentation(
                                "The values of a series, with a row for each point, as `x.y`. A matrix stays as it is.")
                        .example("squeeze(freqresp(1/(s + 1), [1 2]))")
                        .traits(Builtin.Trait.STRUCTURAL)
                        .body(call -> Value.of(call.get(0).formulas())),
                Builtin.named("trapz")
                        .signature("trapz(y)", "trapz(x, y)")
                        .documentation(
                                "The area under the straight lines through the samples of a vector, or of each column. Without `x` they are 1 apart.")
                        .example("trapz([0 1 3], [0 2 2])")
                        .body(SampleFunctions::area),
                Builtin.named("interp1")
                        .signature("interp1(x, y, at)")
                        .documentation("Values on the straight lines through real samples, whose `x` must rise.")
                        .example("interp1([0 1 3], [0 2 4], [0.5 2])")
                        .body(SampleFunctions::interpolate),
                Builtin.named("unwrap")
                        .signature("unwrap(phases)")
                        .documentation(
                                "A vector of angles in radians, moved by whole turns so that no step is larger than pi.")
                        .example("unwrap([3 -3])")
                        .body(call -> unwrap(call.get(0))));
    }

    private static Value area(Call call) {
        Operand given = call.get(call.count() - 1);
        Matrix samples = given.matrix().rows() == 1 ? given.matrix().transpose() : given.matrix();
        int count = samples.rows();
        List<Scalar> places = call.count() == 2
                ? call.get(0).vector()
                : IntStream.range(0, count).mapToObj(k -> Scalar.of(k)).toList();
        requireOneEach(given, count, places.size());
        Matrix weights = Matrix.of(
                1,
                count,
                (row, k) -> places.get(Math.min(k + 1, count - 1))
                        .subtract(places.get(Math.max(k - 1, 0)))
                        .scale(-1));
        return Value.of(weights.multiply(samples));
    }

    private static void requireOneEach(Operand samples, int count, int places) {
        if (count != places) {
            throw samples.error("shape-mismatch", "There are " + count + " samples for " + places + " places.");
        }
    }

    private static Value interpolate(Call call) {
        List<Real> x = call.get(0).reals();
        List<Real> y = call.get(1).reals();
        requireOneEach(call.get(1), y.size(), x.size());
        if (x.size() < 2
                || !IntStream.range(1, x.size()).allMatch(k -> x.get(k - 1).isLessThan(x.get(k)))) {
            throw call.get(0).expected("two or more numbers that rise");
        }
        Operand wanted = call.get(2);
        return Value.of(wanted.matrix().map(at -> {
            if (!at.isReal()
                    || at.re().isLessThan(x.get(0))
                    || x.get(x.size() - 1).isLessThan(at.re())) {
                throw wanted.error("out-of-range", "Each point must lie between the first sample and the last.");
            }
            return Scalar.of(onLines(x, y, at.re()));
        }));
    }

    /** The hull over every piece that the point may lie on. */
    private static Real onLines(List<Real> x, List<Real> y, Real at) {
        int found = Collections.binarySearch(x, at, Real::compareMidpoints);
        int first = Math.max(0, Math.min(found < 0 ? -found - 2 : found, x.size() - 2));
        int last = first;
        while (first > 0 && !at.isAtLeast(x.get(first))) {
            first--;
        }
        while (last < x.size() - 2 && !x.get(last + 1).isAtLeast(at)) {
            last++;
        }
        return IntStream.rangeClosed(first, last)
                .mapToObj(k -> y.get(k + 1)
                        .subtract(y.get(k))
                        .multiply(at.subtract(x.get(k)))
                        .divide(x.get(k + 1).subtract(x.get(k)))
                        .add(y.get(k)))
                .reduce(Real::between)
                .orElseThrow();
    }

    private static Value unwrap(Operand given) {
        List<Real> phases = given.reals();
        Real turn = Elementary.pi().multiply(2);
        List<Scalar> moved = new ArrayList<>();
        Real turns = Real.ZERO;
        for (int k = 0; k < phases.size(); k++) {
            Budget.check();
            if (k > 0) {
                Real step = phases.get(k).subtract(phases.get(k - 1)).divide(turn);
                turns = turns.add(RoundingFunctions.monotone(step, SampleFunctions::nearestWithHalfTowardsZero));
            }
            moved.add(Scalar.of(phases.get(k).subtract(turns.multiply(turn))));
        }
        return Value.of(given.matrix().rows() == 1 ? Matrix.row(moved) : Matrix.column(moved));
    }

    private static BigInteger nearestWithHalfTowardsZero(Rational value) {
        Rational half = Rational.of(1, 2);
        return value.signum() < 0
                ? value.add(half).floor()
                : value.subtract(half).ceiling();
    }
}
