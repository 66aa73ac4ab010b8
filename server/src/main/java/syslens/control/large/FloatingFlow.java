package syslens.control.large;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import syslens.math.Budget;
import syslens.math.Limits;
import syslens.math.MathException;
import syslens.math.ball.Real;
import syslens.math.dense.FloatMatrix;
import syslens.math.dense.Matrix;

/**
 * Estimates the motion of {@code x' = M x}, or {@code x+ = M x}, in floating point, whatever M's eigenvectors.
 *
 * <p>Each time is written in binary in units of a step h with {@code ||M h|| <= 1/8}. The rest below h is covered by
 * Taylor's series, and each binary digit by one matrix of the sequence {@code exp(2^j M h) - I}. Squaring in that form,
 * {@code D -> 2 D + D^2}, keeps the slow modes of a stiff model accurate. The error is estimated by running again with
 * noise as large as the radii and the rounding on every entry and time.
 */
public final class FloatingFlow {
    /** Its name as the method of a result. */
    public static final String METHOD = "floating-point scaling and squaring";

    private static final int MOST_STATES = 3_000;
    private static final int TAYLOR_TERMS = 11;

    /** One sample of noise may by chance have a smaller effect than is typical. */
    private static final double CAUTION = 10;

    /** Smaller entries of a transition matrix are dropped, since products of subnormal numbers are very slow. */
    private static final double NEGLIGIBLE = 1e-150;

    private final boolean discrete;
    private final Random noise = new Random(1);

    /** 0 in the run that gives the values, 1 in the run that measures their sensitivity. */
    private final int noiseLevel;

    private FloatingFlow(boolean discrete, int noiseLevel) {
        this.discrete = discrete;
        this.noiseLevel = noiseLevel;
    }

    /** {@code output exp(generator t) start} at each time, which counts samples if it is discrete. */
    public static List<Matrix> over(Matrix generator, Matrix start, Matrix output, List<Real> times, boolean discrete) {
        return estimate(generator, discrete, flow -> {
            double[] durations = times.stream().mapToDouble(flow::read).toArray();
            FloatMatrix all =
                    flow.read(output).multiply(flow.states(flow.read(generator), flow.read(start), durations));
            return IntStream.range(0, durations.length)
                    .mapToObj(k -> all.block(0, k * start.columns(), all.rows(), start.columns()))
                    .toList();
        });
    }

    /**
     * The output at each of several times, when the last entries of the state, which hold the input, are set afresh at
     * each time.
     *
     * @param start the other entries at the first time
     * @param inputs one column for each time
     * @param steps the time from each to the next
     */
    public static List<Matrix> driven(
            Matrix generator, Matrix start, Matrix output, List<Matrix> inputs, List<Real> steps, boolean discrete) {
        return estimate(generator, discrete, flow -> {
            FloatMatrix dynamics = flow.read(generator);
            FloatMatrix observer = flow.read(output);
            FloatMatrix identity = FloatMatrix.identity(generator.rows());
            Map<Real, FloatMatrix> transitions = new HashMap<>();
            List<FloatMatrix> values = new ArrayList<>();
            FloatMatrix state = flow.read(start);
            for (int k = 0; k < inputs.size(); k++) {
                Budget.check();
                state = state.block(0, 0, start.rows(), 1).above(flow.read(inputs.get(k)));
                values.add(observer.multiply(state));
                if (k < steps.size()) {
                    Limits.requireDense(transitions.size(), identity.values().length);
                    state = transitions
                            .computeIfAbsent(
                                    steps.get(k),
                                    step -> flow.states(dynamics, identity, new double[] {flow.read(step)}))
                            .multiply(state);
                }
            }
            return values;
        });
    }

    private static List<Matrix> estimate(
            Matrix generator, boolean discrete, Function<FloatingFlow, List<FloatMatrix>> run) {
        Limits.require(generator.rows(), MOST_STATES, "The number of states in this response");
        List<FloatMatrix> values = run.apply(new FloatingFlow(discrete, 0));
        List<FloatMatrix> moved = run.apply(new FloatingFlow(discrete, 1));
        double[] changes = IntStream.range(0, values.size())
                .mapToDouble(k -> values.get(k).subtract(moved.get(k)).largest()
                        + 4 * Math.ulp(values.get(k).largest()))
                .toArray();
        // The change may pass through zero at one time, so each time takes the worst of all, in proportion to its size.
        double largest = values.stream().mapToDouble(FloatMatrix::largest).max().orElse(0);
        double worst = IntStream.range(0, changes.length)
                .mapToDouble(k -> changes[k])
                .max()
                .orElse(0);
        if (!Double.isFinite(worst + largest)) {
            throw new MathException("overflow", "This response grows beyond the range of floating point (1e308).");
        }
        return IntStream.range(0, values.size())
                .mapToObj(k -> {
                    double share = largest == 0 ? 0 : values.get(k).largest() / largest;
                    return values.get(k).estimate(CAUTION * Math.max(changes[k], share * worst));
                })
                .toList();
    }

    private FloatMatrix read(Matrix matrix) {
        FloatMatrix plain = FloatMatrix.of(matrix);
        if (noiseLevel == 0) {
            return plain;
        }
        double[] radii = matrix.radii();
        return FloatMatrix.of(
                plain.rows(), plain.columns(), (i, j) -> shaken(plain.get(i, j), radii[i * plain.columns() + j]));
    }

    private double read(Real time) {
        return discrete || noiseLevel == 0
                ? time.doubleValue()
                : Math.abs(shaken(time.doubleValue(), time.radius().doubleValue()));
    }

    private double shaken(double value, double radius) {
        return value + (noise.nextBoolean() ? 1 : -1) * (radius + (value == 0 ? 0 : 2 * Math.ulp(value)));
    }

    /** The states at all the times, side by side. */
    private FloatMatrix states(FloatMatrix generator, FloatMatrix start, double[] times) {
        int size = generator.rows();
        int width = start.columns();
        Limits.requireDense(size, (double) width * times.length);
        double longest = Arrays.stream(times).max().orElse(0);
        int unit = discrete ? 0 : -Math.getExponent(Math.max(generator.normInfinity(), NEGLIGIBLE)) - 4;
        double[] counts =
                Arrays.stream(times).map(time -> Math.scalb(time, -unit)).toArray();
        FloatMatrix step = generator.multiply(Math.scalb(1.0, unit));
        double[] states = withinOneStep(step, start, counts);
        FloatMatrix change = null;
        for (int digit = 0; Math.scalb(longest, -unit - digit) >= 1; digit++) {
            Budget.check();
            change = flushed(change == null ? firstChange(step) : doubled(change));
            int place = digit;
            int[] columns = IntStream.range(0, width * times.length)
                    .filter(column -> Math.scalb(counts[column / width], -place) % 2 >= 1)
                    .toArray();
            int stride = width * times.length;
            FloatMatrix moved =
                    change.multiply(FloatMatrix.of(size, columns.length, (i, j) -> states[i * stride + columns[j]]));
            for (int i = 0; i < size; i++) {
                for (int j = 0; j < columns.length; j++) {
                    double value = moved.get(i, j) + (discrete ? 0 : states[i * stride + columns[j]]);
                    states[i * stride + columns[j]] = Math.abs(value) < NEGLIGIBLE ? 0 : value;
                }
            }
        }
        return new FloatMatrix(size, width * times.length, states);
    }

    /** Moves the start by the fractional part of each count of steps. */
    private double[] withinOneStep(FloatMatrix step, FloatMatrix start, double[] counts) {
        int width = start.columns();
        double[] states = new double[step.rows() * width * counts.length];
        FloatMatrix term = start;
        double[] powers = Arrays.stream(counts).map(count -> 1).toArray();
        for (int order = 0; order <= (discrete ? 0 : TAYLOR_TERMS); order++) {
            term = order == 0 ? term : step.multiply(term).multiply(1.0 / order);
            for (int i = 0, place = 0; i < step.rows(); i++) {
                for (double power : powers) {
                    for (int j = 0; j < width; j++) {
                        states[place++] += power * term.get(i, j);
                    }
                }
            }
            Arrays.setAll(powers, k -> powers[k] * (counts[k] % 1));
        }
        return states;
    }

    /** {@code exp(X) - I} by Horner's rule in {@code X^3}; for a discrete system, X itself. */
    private FloatMatrix firstChange(FloatMatrix x) {
        if (discrete) {
            return x;
        }
        FloatMatrix square = x.multiply(x);
        FloatMatrix cube = square.multiply(x);
        FloatMatrix sum = null;
        for (int low = TAYLOR_TERMS - 2; low >= 0; low -= 3) {
            double first =
                    1 / IntStream.rangeClosed(1, low + 1).asDoubleStream().reduce(1, (a, b) -> a * b);
            FloatMatrix part = x.multiply(first)
                    .addScaled(first / (low + 2), square)
                    .addScaled(first / (low + 2) / (low + 3), cube);
            sum = sum == null ? part : part.add(flushed(sum).multiply(cube));
        }
        return Objects.requireNonNull(sum);
    }

    private FloatMatrix doubled(FloatMatrix change) {
        FloatMatrix square = change.multiply(change);
        return discrete ? square : square.addScaled(2, change);
    }

    private static FloatMatrix flushed(FloatMatrix matrix) {
        return FloatMatrix.of(
                matrix.rows(),
                matrix.columns(),
                (i, j) -> Math.abs(matrix.get(i, j)) < NEGLIGIBLE ? 0 : matrix.get(i, j));
    }
}
