package syslens.control.response;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import syslens.control.LinearSystem;
import syslens.control.NumericSystem;
import syslens.control.Refinement;
import syslens.control.Series;
import syslens.control.SlowFast;
import syslens.control.large.LargeModel;
import syslens.expm.Domain;
import syslens.expm.ExponentialMethod;
import syslens.math.Computed;
import syslens.math.Limits;
import syslens.math.MathException;
import syslens.math.ball.Real;
import syslens.math.dense.Matrix;
import syslens.math.formula.FormulaMatrix;
import syslens.pencil.Weierstrass;

/**
 * The response of a system with no parameters, from its x0, at any index. The value at time 0 is the one just after any
 * jump. Impulses at that instant are in the detail {@value #IMPULSES}; if x0 is inconsistent, the state that it jumps
 * to is in {@value #AFTER_JUMP}. A singular pencil is refused.
 */
public final class Responses {
    /** For one experiment, a matrix whose column j multiplies derivative j of the Dirac impulse; else a list by j. */
    public static final String IMPULSES = "impulses";

    public static final String AFTER_JUMP = "x0_plus";

    private static final int MOST_VALUES = 2_000_000;

    private Responses() {}

    /**
     * Outputs by experiments at each time, in seconds.
     *
     * @param method if present, the values are what it yields, and the bound is their distance from the true ones
     */
    public static Computed<Series> over(
            LinearSystem system, Input input, List<Real> times, int digits, Optional<ExponentialMethod> method) {
        requireForward(times);
        requireRoom(times.size(), system.outputs(), input.experiments());
        return LargeModel.of(system)
                .filter(model -> method.isEmpty())
                .flatMap(model -> LargeResponses.over(model, input, times, digits))
                .or(() -> byChannels(system, input, times, digits, method))
                .orElseGet(
                        () -> solve(system.numeric(), input, motion -> values(motion, system, times, digits, method)))
                .map(values -> new Series("t", times, values));
    }

    /** The response as a formula in t for t > 0, or for the multiples of Ts from 0 on. */
    public static Computed<FormulaMatrix> closedForm(LinearSystem system, Input input, int digits) {
        return LargeModel.of(system)
                .flatMap(model -> LargeResponses.closedForm(model, input))
                .orElseGet(() -> solve(
                        system.numeric(), input, motion -> ClosedForms.toDigits(motion, system.sampleTime(), digits)));
    }

    /** The response as a method's formula in t: a closed form, or an estimate with its error sampled over the domain. */
    public static Computed<FormulaMatrix> formula(
            LinearSystem system, Input input, ExponentialMethod method, Domain domain, int digits) {
        requireContinuous(system.sampleTime(), Optional.of(method));
        return solve(system.numeric(), input, motion -> new ChosenMethod(method, digits).formula(motion, domain));
    }

    /** The matrix that takes x(0-) to x(time) with no input. Time may run backwards if E is invertible. */
    public static Computed<Matrix> transition(
            LinearSystem system, Real time, int digits, Optional<ExponentialMethod> method) {
        NumericSystem numbers = system.numeric();
        Weierstrass form = Weierstrass.of(numbers.pencil());
        if (form.index() > 0) {
            requireForward(List.of(time));
        }
        Motion motion = Motion.transition(numbers, form);
        Computed<Matrix> value =
                values(motion, system, List.of(time), digits, method).map(all -> all.get(0));
        return system.isDiscrete() ? value : withImpulses(value, motion.impulses());
    }

    /** {@link #transition} as a formula in t. */
    public static Computed<FormulaMatrix> transitionFormula(LinearSystem system, int digits) {
        NumericSystem numbers = system.numeric();
        Motion motion = Motion.transition(numbers, Weierstrass.of(numbers.pencil()));
        Computed<FormulaMatrix> value = ClosedForms.toDigits(motion, system.sampleTime(), digits);
        return system.isDiscrete() ? value : withImpulses(value, motion.impulses());
    }

    /** Runs a solver on the motion, and adds what happens at time 0. */
    static <T> Computed<T> solve(NumericSystem system, Input input, Function<Motion, Computed<T>> solver) {
        SlowFast split = SlowFast.of(system);
        return withOnset(solver.apply(Motion.of(system, split, input)), system, split, input);
    }

    /** The result with the impulses and the jump at the start of this input. */
    static <T> Computed<T> withOnset(Computed<T> plain, NumericSystem system, SlowFast split, Input input) {
        Computed<T> result = plain;
        if (!system.isDiscrete()) {
            result = withImpulses(result, Motion.of(system, split, input).impulses());
        } else if (!split.proper().holds()) {
            result = result.withCaveat("not-causal", "This system is not causal: its output depends on later inputs.");
        }
        if (split.form().index() == 0 || system.x0().isZero()) {
            return result;
        }
        Jump jump = Jump.of(system, split.form());
        return jump.consistent().holds() || suitsInput(system, input)
                ? result
                : result.withDetail(AFTER_JUMP, jump.after());
    }

    /** Whether x0 is just the state that this input's first value requires, so that nothing jumps after all. */
    private static boolean suitsInput(NumericSystem system, Input input) {
        NumericSystem states = new NumericSystem(
                system.e(),
                system.a(),
                system.b(),
                Matrix.identity(system.states()),
                Matrix.zeros(system.states(), system.inputs()),
                system.x0(),
                system.sampleTime());
        Motion motion = Motion.of(states, SlowFast.of(states), input);
        Matrix before = Blocks.repeated(system.x0(), input.experiments());
        return SlowFast.mayBeZero(motion.output().multiply(motion.start()).subtract(before));
    }

    static <T> Computed<T> withImpulses(Computed<T> result, List<Matrix> impulses) {
        if (impulses.isEmpty()) {
            return result;
        }
        return result.withDetail(IMPULSES, impulses.get(0).columns() == 1 ? Matrix.horizontal(impulses) : impulses);
    }

    private static Computed<List<Matrix>> values(
            Motion motion, LinearSystem system, List<Real> times, int digits, Optional<ExponentialMethod> method) {
        Optional<Real> sampleTime = system.sampleTime();
        requireContinuous(sampleTime, method);
        List<Matrix> truth = Trajectory.toDigits(motion, sampleTime, times, digits);
        return method.map(chosen -> measured(new ChosenMethod(chosen, digits), motion, times, truth))
                .orElseGet(() -> Refinement.checked(methodName(sampleTime), truth, digits));
    }

    private static Optional<Computed<List<Matrix>>> byChannels(
            LinearSystem system, Input input, List<Real> times, int digits, Optional<ExponentialMethod> method) {
        Optional<Computed<List<Matrix>>> summed =
                ChannelSums.of(system, input).map(sums -> sums.toDigits(times, digits));
        if (method.isEmpty()) {
            return summed;
        }
        ChosenMethod chosen = new ChosenMethod(method.get(), digits);
        return summed.map(
                truth -> solve(system.numeric(), input, motion -> measured(chosen, motion, times, truth.value())));
    }

    private static Computed<List<Matrix>> measured(
            ChosenMethod method, Motion motion, List<Real> times, List<Matrix> truth) {
        return method.measured(method.trajectory(motion, times), truth);
    }

    static String methodName(Optional<Real> sampleTime) {
        return sampleTime.isPresent() ? "matrix powers" : "matrix exponential";
    }

    static void requireContinuous(Optional<Real> sampleTime, Optional<ExponentialMethod> method) {
        if (sampleTime.isPresent() && method.isPresent()) {
            throw new MathException(
                    ExponentialMethod.PRECONDITION,
                    "The method " + method.get().name()
                            + " finds an exponential, and the response of a discrete system needs none.");
        }
    }

    static void requireRoom(int times, int outputs, int experiments) {
        Limits.require((double) times * outputs * experiments, MOST_VALUES, "The number of values in this response");
    }

    private static void requireForward(List<Real> times) {
        if (times.stream().anyMatch(Real::isNegative)) {
            throw new MathException(
                    "negative-time", "A response starts at time 0, so it has no value at a negative time.");
        }
    }
}
