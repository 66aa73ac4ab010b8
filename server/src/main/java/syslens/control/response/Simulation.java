package syslens.control.response;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import syslens.control.LinearSystem;
import syslens.control.NumericSystem;
import syslens.control.Refinement;
import syslens.control.Series;
import syslens.control.SlowFast;
import syslens.control.large.FloatingFlow;
import syslens.control.large.LargeModel;
import syslens.expm.Exponential;
import syslens.expm.ExponentialMethod;
import syslens.math.Budget;
import syslens.math.Computed;
import syslens.math.MathException;
import syslens.math.ball.Real;
import syslens.math.ball.Scalar;
import syslens.math.dense.Matrix;
import syslens.math.dense.Shapes;

/**
 * The response to an input given by samples, from x0 at the first of their times. The bound is on the response to the
 * input as it is interpolated. The times need not be evenly spaced.
 */
public final class Simulation {
    private final NumericSystem slow;
    private final List<Matrix> derivatives;
    private final List<Real> times;
    private final Hold hold;
    private final PrefixSums sums;

    /** In each column, the value of the input at a sample above its slope after it; the last has the slope before it. */
    private final Matrix pieces;

    /** What a continuous input does between its samples. */
    public enum Hold {
        /** It goes in a straight line to the next. */
        LINEAR,
        /** It stays as it is until the next. */
        CONSTANT
    }

    private Simulation(SlowFast split, List<Real> times, Matrix inputs, Hold hold) {
        slow = split.slow();
        derivatives = split.derivatives();
        this.times = times;
        this.hold = hold;
        sums = new PrefixSums(times);
        boolean flat = hold == Hold.CONSTANT || slow.isDiscrete() || times.size() < 2;
        Matrix slopes = flat ? Matrix.zeros(inputs.columns(), times.size()) : slopes(inputs, times);
        pieces = Blocks.above(inputs.transpose(), slopes);
    }

    private static Matrix slopes(Matrix inputs, List<Real> times) {
        return Matrix.of(inputs.columns(), times.size(), (input, sample) -> {
            int from = Math.min(sample, times.size() - 2);
            return inputs.get(from + 1, input)
                    .subtract(inputs.get(from, input))
                    .divide(times.get(from + 1).subtract(times.get(from)));
        });
    }

    /**
     * A column of outputs at each time.
     *
     * @param inputs one row for each time and one column for each input
     * @param times rising; for a discrete system, consecutive samples
     */
    public static Computed<Series> of(
            LinearSystem system,
            Matrix inputs,
            List<Real> times,
            Hold hold,
            int digits,
            Optional<ExponentialMethod> method) {
        List<Real> checked = checkedTimes(system, inputs, times);
        Responses.requireContinuous(system.sampleTime(), method);
        ChannelSums.Channel channel = (modes, input, working) ->
                new Simulation(SlowFast.of(modes), checked, Shapes.column(inputs, input), hold).enclosedOnce(working);
        return ChannelSums.of(system, Input.impulse(system))
                .filter(sums -> method.isEmpty())
                .flatMap(sums -> sums.convolved(channel, digits))
                .orElseGet(() -> byStates(system, inputs, checked, hold, digits, method))
                .map(values -> new Series("t", times, values));
    }

    private static Computed<List<Matrix>> byStates(
            LinearSystem system,
            Matrix inputs,
            List<Real> times,
            Hold hold,
            int digits,
            Optional<ExponentialMethod> method) {
        NumericSystem numbers = system.numeric();
        SlowFast split = SlowFast.of(numbers);
        if (system.isDiscrete() && !split.proper().holds()) {
            throw new MathException(
                    "not-causal", "This system is not causal, so its output needs samples beyond those given.");
        }
        Simulation simulation = new Simulation(split, times, inputs, hold);
        Optional<Computed<List<Matrix>>> modal = method.isPresent()
                ? Optional.empty()
                : LargeResponses.simulated(system, simulation.pieces, times, digits, simulation::outputs);
        if (modal.isPresent()) {
            return modal.get();
        }
        boolean floating =
                LargeResponses.needsFloatingPoint(split.slow().a()) && LargeModel.suits(numbers) && inputs.isReal();
        List<Matrix> truth = floating ? simulation.estimated() : simulation.enclosed(digits);
        Computed<List<Matrix>> result = method.map(given -> simulation.stepped(new ChosenMethod(given, digits), truth))
                .orElseGet(() -> Refinement.checked(
                        floating ? FloatingFlow.METHOD : Responses.methodName(system.sampleTime()), truth, digits));
        return simulation
                .withEdges(Responses.withOnset(result, numbers, split, simulation.firstPiece()))
                .map(values -> system.isDiscrete() ? split.asIfProper(values) : values);
    }

    /** The times, counted in samples for a discrete system, once they are known to fit the inputs. */
    public static List<Real> checkedTimes(LinearSystem system, Matrix inputs, List<Real> times) {
        if (inputs.rows() != times.size() || inputs.columns() != Input.requireInputs(system) || times.isEmpty()) {
            throw new MathException(
                    "shape-mismatch",
                    "u is " + inputs.shape() + ", but needs a row for each of the " + times.size()
                            + " times and a column for each input: " + times.size() + "x" + system.inputs() + ".");
        }
        Responses.requireRoom(times.size(), system.outputs(), 1);
        List<Real> counted = system.sampleTime()
                .map(period -> Trajectory.inSamples(times, period))
                .orElse(times);
        for (int k = 1; k < counted.size(); k++) {
            Real step = counted.get(k).subtract(counted.get(k - 1));
            if (system.isDiscrete() ? !step.equals(Real.ONE) : !step.isPositive()) {
                String rule = system.isDiscrete() ? "be one sample time after" : "be later than";
                throw new MathException(
                        "bad-times", "Each time must " + rule + " the one before, but time " + (k + 1) + " is not.");
            }
        }
        return counted;
    }

    private List<Matrix> enclosed(int digits) {
        int steps = times.size() - 1;
        if (!slow.isDiscrete() || isStill()) {
            return Refinement.toDigits(digits, this::enclosedOnce);
        }
        return new Drift(forced(digits), steps, times.size()).toDigits(digits, this::summed);
    }

    /** The values from transitions that have these digits. */
    private List<Matrix> enclosedOnce(int digits) {
        return isStill()
                ? outputs(slow.c().multiply(Blocks.repeated(slow.x0(), times.size())))
                : summed(forced(digits), digits);
    }

    private boolean isStill() {
        return times.size() == 1 || slow.states() == 0;
    }

    private List<Matrix> summed(Motion forced, int digits) {
        Flow flow = new Flow(forced.generator(), slow.isDiscrete(), between(0, times.size() - 1), digits);
        return outputs(forced.output().multiply(sums.states(forced.start(), flow)));
    }

    /** The motion whose start holds x0, and then what the input adds to the state in each step. */
    private Motion forced(int digits) {
        Matrix driving = pieces.block(0, 0, pieces.rows(), times.size() - 1);
        Matrix forcings = sums.overSteps(driving, step -> inputGain(step, digits));
        return Motion.free(slow.a(), Blocks.beside(slow.x0(), forcings), slow.c());
    }

    private List<Matrix> estimated() {
        return FloatingFlow.driven(
                joined(),
                slow.x0(),
                Blocks.beside(slow.c(), direct()),
                IntStream.range(0, times.size()).mapToObj(this::piece).toList(),
                IntStream.range(1, times.size())
                        .mapToObj(k -> between(k - 1, k))
                        .toList(),
                slow.isDiscrete());
    }

    private Computed<List<Matrix>> stepped(ChosenMethod method, List<Matrix> truth) {
        int n = slow.states();
        Map<Real, Matrix> transitions = new HashMap<>();
        List<Matrix> states = new ArrayList<>(List.of(slow.x0()));
        for (int k = 1; k < times.size(); k++) {
            Budget.check();
            Matrix transition = transitions.computeIfAbsent(
                    between(k - 1, k),
                    step -> method.exponential(joined(), step).block(0, 0, n, n + 2 * slow.inputs()));
            states.add(transition
                    .multiply(Blocks.above(states.get(k - 1), piece(k - 1)))
                    .map(entry -> entry.rounded().center()));
        }
        return method.measured(
                outputs(slow.c().multiply(n == 0 ? Matrix.zeros(0, times.size()) : Matrix.horizontal(states))), truth);
    }

    /** The effect on the state, one step later, of the input's value and slope. */
    private Matrix inputGain(Real step, int digits) {
        int n = slow.states();
        return slow.isDiscrete()
                ? Blocks.beside(slow.b(), Matrix.zeros(n, slow.inputs()))
                : Exponential.normwise(joined().multiply(Scalar.of(step)), digits)
                        .value()
                        .block(0, n, n, 2 * slow.inputs());
    }

    /** The generator of the state, the input and its slope together. */
    private Matrix joined() {
        Input line = firstPiece();
        return Blocks.triangular(slow.a(), slow.b().multiply(line.output()), line.generator());
    }

    /** The straight line with which the input starts. */
    private Input firstPiece() {
        int inputs = slow.inputs();
        Matrix zeros = Matrix.zeros(inputs, inputs);
        Matrix identity = Matrix.identity(inputs);
        return new Input(
                "lsim",
                Blocks.triangular(zeros, identity, zeros),
                Blocks.beside(identity, zeros),
                piece(0),
                Matrix.zeros(inputs, 1));
    }

    private Matrix piece(int sample) {
        return Shapes.column(pieces, sample);
    }

    /** What takes a piece straight to the outputs. */
    private Matrix direct() {
        return Blocks.beside(
                slow.d(), derivatives.isEmpty() ? Matrix.zeros(slow.outputs(), slow.inputs()) : derivatives.get(0));
    }

    /** The outputs at each time, given the share of the states as columns. */
    private List<Matrix> outputs(Matrix fromStates) {
        Matrix all = fromStates.add(direct().multiply(pieces));
        return IntStream.range(0, times.size())
                .mapToObj(k -> Matrix.of(all.rows(), 1, (i, j) -> all.get(i, k)))
                .toList();
    }

    private <T> Computed<T> withEdges(Computed<T> result) {
        if (Motion.withoutTrailingZeros(derivatives).size() < (hold == Hold.LINEAR ? 2 : 1)) {
            return result;
        }
        return result.withCaveat(
                "impulses-at-samples",
                "This system differentiates its input, so each "
                        + (hold == Hold.LINEAR ? "corner" : "step")
                        + " between samples causes an impulse that the values leave out."
                        + " Give u as a formula in t to avoid them.");
    }

    private Real between(int from, int to) {
        return from == to ? Real.ZERO : times.get(to).subtract(times.get(from));
    }
}
