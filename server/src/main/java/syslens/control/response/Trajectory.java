package syslens.control.response;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import syslens.control.SampleTimes;
import syslens.math.Budget;
import syslens.math.ball.Real;
import syslens.math.dense.Matrix;

/**
 * Encloses a {@link Motion} at many times.
 *
 * <p>Stepping from one time to the next would multiply the radii at every step. On an even grid t0 + (aK + b) h, with K
 * near the root of the count, the value is instead (C exp(M b h)) (exp(M (t0 + aKh)) Z). Both families are built by
 * doubling, so each value is a product of a few exponentials out of log2(count), and costs O(n) operations an entry.
 */
final class Trajectory {
    private static final int FEWEST_FOR_A_GRID = 4;

    private Trajectory() {}

    static List<Matrix> of(Motion exact, Optional<Real> sampleTime, List<Real> given, int digits) {
        Motion motion = exact.shortened();
        List<Real> times = sampleTime.map(period -> inSamples(given, period)).orElse(given);
        Real longest = times.stream().map(Real::abs).max(Real::compareMidpoints).orElse(Real.ZERO);
        Flow flow = new Flow(motion.generator(), sampleTime.map(period -> Real.ONE), longest, digits);
        if (!isEvenGrid(times)
                || motion.generator().isEmpty()
                || motion.output().isEmpty()
                || motion.start().isEmpty()) {
            List<Matrix> values = new ArrayList<>();
            for (Real time : times) {
                Budget.check();
                values.add(motion.through(flow.over(time)));
            }
            return values;
        }
        return onGrid(motion, flow, times.get(0), times.get(1).subtract(times.get(0)), times.size());
    }

    /** The exact counts of samples that these times stand for. */
    static List<Real> inSamples(List<Real> times, Real sampleTime) {
        return times.stream()
                .map(time -> Real.of((time.isNegative() ? -1 : 1) * SampleTimes.count(time.abs(), sampleTime)))
                .toList();
    }

    private static boolean isEvenGrid(List<Real> times) {
        if (times.size() < FEWEST_FOR_A_GRID || !times.stream().allMatch(Real::isExact)) {
            return false;
        }
        Real step = times.get(1).subtract(times.get(0));
        return step.isPositive()
                && IntStream.range(2, times.size())
                        .allMatch(k -> times.get(k).subtract(times.get(k - 1)).equals(step));
    }

    private static List<Matrix> onGrid(Motion motion, Flow flow, Real first, Real step, int count) {
        int outputs = motion.output().rows();
        int columns = motion.start().columns();
        int states = motion.generator().rows();
        Matrix near = motion.output();
        int stride = 1;
        for (; (long) stride * stride < count; stride *= 2) {
            near = Blocks.above(near, near.multiply(flow.over(step.multiply(stride))));
        }
        Matrix far = flow.over(first).multiply(motion.start());
        int strides = (count + stride - 1) / stride;
        for (int done = 1; done < strides; done *= 2) {
            Matrix earlier = far.block(0, 0, states, Math.min(done, strides - done) * columns);
            far = Blocks.beside(
                    far, flow.over(step.multiply((long) done * stride)).multiply(earlier));
        }
        Matrix all = near.multiply(far);
        List<Matrix> values = new ArrayList<>();
        for (int k = 0; k < count; k++) {
            int row = k % stride * outputs;
            int column = k / stride * columns;
            values.add(Matrix.of(outputs, columns, (i, j) -> all.get(row + i, column + j)));
        }
        return values;
    }
}
