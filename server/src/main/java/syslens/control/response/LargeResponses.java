package syslens.control.response;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import syslens.control.LinearSystem;
import syslens.control.NumericSystem;
import syslens.control.SlowFast;
import syslens.control.large.FloatingFlow;
import syslens.control.large.LargeModel;
import syslens.control.large.ModalForm;
import syslens.control.large.SparseFlow;
import syslens.math.Computed;
import syslens.math.Trust;
import syslens.math.ball.Magnitude;
import syslens.math.ball.Real;
import syslens.math.dense.Eigenvalues;
import syslens.math.dense.Matrix;
import syslens.math.dense.Shapes;
import syslens.math.formula.FormulaMatrix;
import syslens.pencil.FloatingPencil;

/** Chooses the method for a large model's response: certified sums over the modes where they are sharp, and otherwise estimates. */
final class LargeResponses {
    /** Up to this many states an enclosed exponential takes a fraction of a second. */
    private static final int ENCLOSED_STATES = 400;

    private static final int TYPED_IN = 24;
    private static final int FEW_TIMES = 3;

    /** Up to this many states a few of them, which give more digits, take no longer than the modes. */
    private static final int QUICK_STATES = 150;

    /** Up to this many states, enclosed exponentials or powers are quick for a series that the modes must step through. */
    private static final int QUICK_STEPPED_STATES = 100;

    private static final int PLOT_DIGITS = 8;

    private LargeResponses() {}

    /** The values at these times, or nothing if enclosed exponentials serve better. */
    static Optional<Computed<List<Matrix>>> over(LargeModel model, Input input, List<Real> times, int digits) {
        if (!Stream.of(input.generator(), input.output(), input.start()).allMatch(FloatingPencil::isFit)) {
            return Optional.empty();
        }
        return values(model, input, times, digits).map(result -> LargeModel.checked(result, digits));
    }

    private static Optional<Computed<List<Matrix>>> values(
            LargeModel model, Input input, List<Real> times, int digits) {
        NumericSystem system = model.system();
        if (system.states() > ModalResponses.MOST_STATES && system.a().isSparse() && !system.isDiscrete()) {
            return Optional.of(sparse(system, input, times, digits));
        }
        if (model.isOrdinary()) {
            if (!isEstimated(system) && (prefersEnclosures(system, input, times) || needsEnclosures(system, digits))) {
                return Optional.empty();
            }
            Optional<Computed<List<Matrix>>> summed = ModalResponses.over(model, input, times)
                    .filter(result -> isGood(result, digits))
                    .map(result -> withOnset(result, model, input));
            if (summed.isPresent() || isWorthEnclosures(system, times, digits)) {
                return summed;
            }
        }
        Motion motion = Motion.of(system, SlowFast.of(system), input);
        Computed<List<Matrix>> stepped = floating(motion, system.sampleTime(), times);
        Computed<List<Matrix>> best = isGood(stepped, digits) || model.isOrdinary()
                ? stepped
                : ModalResponses.over(model, input, times)
                        .filter(summed -> bound(summed).isAtMost(bound(stepped)))
                        .orElse(stepped);
        return Optional.of(withOnset(best, model, input));
    }

    /** Without modes a proof takes seconds: not for a plot, for a long series of a big model, or for an estimated one. */
    private static boolean isWorthEnclosures(NumericSystem system, List<Real> times, int digits) {
        int forValues = times.size() == 1 ? ModalResponses.MOST_STATES : ENCLOSED_STATES;
        return !isEstimated(system) && system.states() <= (digits > PLOT_DIGITS ? forValues : QUICK_STATES);
    }

    private static boolean isEstimated(NumericSystem system) {
        return system.a().trust() == Trust.ESTIMATED;
    }

    private static boolean prefersEnclosures(NumericSystem system, Input input, List<Real> times) {
        boolean stepped = system.isDiscrete() || input.kind().equals("lsim");
        return (stepped && system.states() <= QUICK_STEPPED_STATES)
                || (times.size() <= FEW_TIMES && system.states() <= QUICK_STATES);
    }

    private static boolean needsEnclosures(NumericSystem system, int digits) {
        return system.states() <= ENCLOSED_STATES && digits > LargeModel.USUAL_DIGITS;
    }

    /** The response as a sum over the modes, or nothing if they are not fit for that. */
    static Optional<Computed<FormulaMatrix>> closedForm(LargeModel model, Input input) {
        return ModalResponses.closedForm(model, input).map(sum -> withOnset(sum, model, input));
    }

    /**
     * The response to samples, or nothing if another method serves better.
     *
     * @param outputs makes the values from the share of the states in them, which has a column for each time
     */
    static Optional<Computed<List<Matrix>>> simulated(
            LinearSystem system, Matrix pieces, List<Real> times, int digits, Function<Matrix, List<Matrix>> outputs) {
        return LargeModel.of(system)
                .filter(model ->
                        model.system().states() > QUICK_STEPPED_STATES && !needsEnclosures(model.system(), digits))
                .flatMap(model -> ModalResponses.simulated(model, pieces, times))
                .map(shares -> Computed.by(ModalForm.method(shares.trust()), outputs.apply(shares)))
                .filter(result -> isGood(result, digits))
                .map(result -> LargeModel.checked(result, digits));
    }

    /** An invertible E lets only the feedthrough pass an impulse on, and that needs no split of the system. */
    private static <T> Computed<T> withOnset(Computed<T> result, LargeModel model, Input input) {
        NumericSystem system = model.system();
        return model.isOrdinary()
                ? withFeedthrough(result, system, input)
                : Responses.withOnset(result, system, SlowFast.of(system), input);
    }

    private static <T> Computed<T> withFeedthrough(Computed<T> result, NumericSystem system, Input input) {
        Matrix direct = system.d().multiply(input.kick());
        return direct.isZero() ? result : Responses.withImpulses(result, List.of(direct));
    }

    /** The input's own states joined to the system as it stands, with no input left. x0 is that of the first experiment. */
    static NumericSystem joined(NumericSystem system, Input input) {
        int size = system.states() + input.generator().rows();
        return new NumericSystem(
                Matrix.blockDiagonal(
                        List.of(system.e(), Matrix.identity(input.generator().rows()))),
                Blocks.triangular(system.a(), system.b().multiply(input.output()), input.generator()),
                Matrix.zeros(size, 0),
                Blocks.beside(system.c(), system.d().multiply(input.output())),
                Matrix.zeros(system.outputs(), 0),
                Blocks.above(system.x0(), Shapes.column(input.start(), 0)),
                system.sampleTime());
    }

    private static Computed<List<Matrix>> sparse(NumericSystem system, Input input, List<Real> times, int digits) {
        NumericSystem joined = joined(system, input);
        Matrix charge = Blocks.repeated(system.e().multiply(system.x0()), input.experiments())
                .add(system.b().multiply(input.kick()));
        Computed<List<Matrix>> result = new SparseFlow(
                        joined.e(), joined.a(), Blocks.above(charge, input.start()), joined.c())
                .over(times, LargeModel.tolerance(digits));
        if (!Eigenvalues.isProvenInvertible(system.e())) {
            return result.withCaveat(
                    "impulses-unknown",
                    "This model is too large for its index to be found. If E is singular, the response may also have"
                            + " impulses at time 0.");
        }
        return withFeedthrough(result, system, input);
    }

    /** Whether enclosures of this generator's exponential would take too long, or be no proof anyway. */
    static boolean needsFloatingPoint(Matrix generator) {
        return generator.rows() > (generator.trust() == Trust.ESTIMATED ? TYPED_IN : ENCLOSED_STATES)
                && generator.isReal()
                && generator.suitsDoubles();
    }

    private static Computed<List<Matrix>> floating(Motion motion, Optional<Real> sampleTime, List<Real> times) {
        List<Real> counted =
                sampleTime.map(period -> Trajectory.inSamples(times, period)).orElse(times);
        return Computed.by(
                FloatingFlow.METHOD,
                FloatingFlow.over(
                        motion.generator(), motion.start(), motion.output(), counted, sampleTime.isPresent()));
    }

    private static boolean isGood(Computed<List<Matrix>> series, int digits) {
        return LargeModel.hasDigits(series.value(), LargeModel.tolerance(digits));
    }

    private static Magnitude bound(Computed<List<Matrix>> series) {
        return series.value().stream().map(Matrix::bound).reduce(Magnitude.ZERO, Magnitude::max);
    }
}
