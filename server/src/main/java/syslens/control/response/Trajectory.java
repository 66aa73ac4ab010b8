package syslens.control.response;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import syslens.control.Refinement;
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

    /** The values at these times in seconds, to the digits if the enclosures of the motion allow. */
    static List<Matrix> toDigits(Motion motion, Optional<Real> sampleTime, List<Real> times, int digits) {
        if (sampleTime.isEmpty()) {
            return Refinement.toDigits(digits, working -> of(motion, false, times, working));
        }
        List<Real> counts = inSamples(times, sampleTime.get());
        if (counts.stream().anyMatch(Real::isNegative)) {
            return Refinement.toDigits(digits, working -> of(motion, true, counts, working));
        }
        return new Drift(motion, (long) longest(counts).doubleValue(), 1)
                .toDigits(digits, (given, working) -> of(given, true, counts, working));
    }

    /** The values from transitions that have these digits. Discrete times are counts of samples. */
    static List<Matrix> of(Motion exact, boolean discrete, List<Real> times, int digits) {
        Motion motion = exact.shortened();
        Flow flow = new Flow(motion.generator(), discrete, longest(times), digits);
        boolean empty = motion.output().isEmpty() || motion.start().isEmpty();
        Optional<Real> step = empty || times.size() < FEWEST_FOR_A_GRID ? Optional.empty() : Grid.step(times);
        if (step.isPresent()) {
            return onGrid(motion, flow, times.get(0), step.get(), times.size());
        }
        List<Matrix> values = new ArrayList<>();
        for (Real time : times) {
            Budget.check();
            values.add(motion.through(flow.over(time)));
        }
        return values;
    }

    /** The exact counts of samples that these times stand for. */
    static List<Real> inSamples(List<Real> times, Real sampleTime) {
        return times.stream()
                .map(time -> Real.of((time.isNegative() ? -1 : 1) * SampleTimes.count(time.abs(), sampleTime)))
                .toList();
    }

    private static Real longest(List<Real> times) {
        return times.stream().map(Real::abs).max(Real::compareMidpoints).orElse(Real.ZERO);
    }

    private static List<Matrix> onGrid(Motion motion, Flow flow, Real first, Real step, int count) {
        int outputs = motion.output().rows();
        int columns = motion.start().columns();
        int states = motion.generator().rows();
        Matrix near = motion.output();
        int stride = 1;
        Real span = step;
        for (; (long) stride * stride < count; stride *= 2) {
            near = Blocks.above(near, near.multiply(flow.over(span)));
            span = span.scale(1);
        }
        Matrix far = flow.over(first).multiply(motion.start());
        int strides = (count + stride - 1) / stride;
        for (int done = 1; done < strides; done *= 2) {
            Matrix earlier = far.block(0, 0, states, Math.min(done, strides - done) * columns);
            far = Blocks.beside(far, flow.over(span).multiply(earlier));
            span = span.scale(1);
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
