package syslens.control.response;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import syslens.math.Budget;
import syslens.math.ball.Real;
import syslens.math.dense.Matrix;

/**
 * The states x(k) = Phi x(k-1) + f(k) at many times, where Phi is the transition from one time to the next.
 *
 * <p>Stepping would multiply the radii at every step. Instead neighbours are joined in pairs, the half as long recurrence
 * of the pairs is solved, and the states between are filled in (Brent and Kung, IEEE Trans. Computers 31, 1982). Each
 * forcing passes through at most 2 log2(count) transitions, at twice the cost of stepping. All columns that move by the
 * same duration move in one product.
 */
final class PrefixSums {
    private final List<Real> times;
    private final Optional<Real> evenStep;

    PrefixSums(List<Real> times) {
        this.times = times;
        evenStep = Grid.step(times);
    }

    /** Each column k times the matrix for the step from time k to time k + 1. */
    Matrix overSteps(Matrix columns, Function<Real, Matrix> ofDuration) {
        return moved(columns, k -> k, 0, ofDuration);
    }

    /** A column for each time, given x(0), f(1), f(2) and so on as columns. */
    Matrix states(Matrix forcings, Flow flow) {
        return forcings.isEmpty() ? forcings : states(forcings, 0, flow);
    }

    /** At this level, column k stands for the time with the index (k + 1) 2^level - 1. */
    private Matrix states(Matrix forcings, int level, Flow flow) {
        int count = forcings.columns();
        if (count == 1) {
            return forcings;
        }
        int pairs = count / 2;
        int between = (count - 1) / 2;
        Matrix joined = columns(forcings, pairs, k -> 2 * k + 1)
                .add(moved(columns(forcings, pairs, k -> 2 * k), k -> ((2 * k + 1) << level) - 1, level, flow::over));
        Matrix odd = states(joined, level + 1, flow);
        Matrix even = columns(forcings, 1, k -> 0);
        if (between > 0) {
            Matrix carried = moved(columns(odd, between, k -> k), k -> ((2 * k + 2) << level) - 1, level, flow::over);
            even = Blocks.beside(
                    even, columns(forcings, between, k -> 2 * k + 2).add(carried));
        }
        return columns(Blocks.beside(odd, even), count, k -> k % 2 == 1 ? k / 2 : pairs + k / 2);
    }

    /** Each column times the matrix for the 2^level steps after the time that {@code from} gives it. */
    private Matrix moved(Matrix columns, IntUnaryOperator from, int level, Function<Real, Matrix> ofDuration) {
        if (evenStep.isPresent()) {
            return ofDuration.apply(evenStep.get().scale(level)).multiply(columns);
        }
        Map<Real, List<Integer>> byDuration = new LinkedHashMap<>();
        for (int k = 0; k < columns.columns(); k++) {
            int first = from.applyAsInt(k);
            Real duration = times.get(first + (1 << level)).subtract(times.get(first));
            byDuration.computeIfAbsent(duration, unused -> new ArrayList<>()).add(k);
        }
        List<Matrix> products = new ArrayList<>();
        int[] places = new int[columns.columns()];
        int next = 0;
        for (Map.Entry<Real, List<Integer>> group : byDuration.entrySet()) {
            Budget.check();
            List<Integer> members = group.getValue();
            products.add(ofDuration.apply(group.getKey()).multiply(columns(columns, members.size(), members::get)));
            for (int member : members) {
                places[member] = next++;
            }
        }
        return columns(Matrix.horizontal(products), places.length, k -> places[k]);
    }

    private static Matrix columns(Matrix matrix, int count, IntUnaryOperator source) {
        return matrix.select(
                IntStream.range(0, matrix.rows()).toArray(),
                IntStream.range(0, count).map(source).toArray());
    }
}
