package syslens.control.response;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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
import syslens.math.ball.Scalar;
import syslens.math.dense.ComplexEnclosure;
import syslens.math.dense.Eigenvalues;
import syslens.math.dense.Matrix;

/** The responses of large models: certified sums over the modes where they are sharp, and otherwise estimates. */
final class LargeResponses {
    /** Up to this many states an enclosed exponential takes a fraction of a second. */
    private static final int ENCLOSED_STATES = 400;

    private static final int MODAL_STATES = 2_000;
    private static final int TYPED_IN = 24;
    private static final int FEW_TIMES = 3;

    /** Up to this many states a few of them, which give more digits, take no longer than the modes. */
    private static final int QUICK_STATES = 150;

    /** The inputs that are an impulse integrated 0, 1 and 2 times. */
    private static final List<String> INTEGRALS = List.of("impulse", "step", "ramp");

    private LargeResponses() {}

    /** The values at these times, or nothing if enclosed exponentials serve better. */
    static Optional<Computed<List<Matrix>>> over(LargeModel model, Input input, List<Real> times, int digits) {
        NumericSystem system = model.system();
        if (system.states() > MODAL_STATES && system.a().isSparse() && !system.isDiscrete()) {
            return Optional.of(sparse(system, input, times, digits));
        }
        if (model.isOrdinary()) {
            return system.states() <= QUICK_STATES && times.size() <= FEW_TIMES
                    ? Optional.empty()
                    : byModes(model, input, times).filter(summed -> isGood(summed, digits));
        }
        Motion motion = Motion.of(system, SlowFast.of(system), input);
        Computed<List<Matrix>> stepped = floating(motion, system.sampleTime(), times);
        Computed<List<Matrix>> best = isGood(stepped, digits)
                ? stepped
                : byModes(model, input, times)
                        .filter(summed -> bound(summed).isAtMost(bound(stepped)))
                        .orElse(stepped);
        return Optional.of(Responses.withOnset(best, system, SlowFast.of(system), input));
    }

    /** Joins the input's own states to the system as it stands, sparse and with its algebraic equations. */
    private static Computed<List<Matrix>> sparse(NumericSystem system, Input input, List<Real> times, int digits) {
        Matrix e = Matrix.blockDiagonal(
                List.of(system.e(), Matrix.identity(input.generator().rows())));
        Matrix a = Blocks.triangular(system.a(), system.b().multiply(input.output()), input.generator());
        Matrix charge = Blocks.repeated(system.e().multiply(system.x0()), input.experiments())
                .add(system.b().multiply(input.kick()));
        Matrix output = Blocks.beside(system.c(), system.d().multiply(input.output()));
        Computed<List<Matrix>> result = new SparseFlow(e, a, Blocks.above(charge, input.start()), output)
                .over(times, LargeModel.tolerance(digits));
        boolean ordinary = Eigenvalues.isProvenInvertible(system.e());
        Matrix direct = system.d().multiply(input.kick());
        if (!ordinary) {
            return result.withCaveat(
                    "impulses-unknown",
                    "This model is too large for its index to be found. If E is singular, the response may also have"
                            + " impulses at time 0.");
        }
        return direct.isZero() ? result : Responses.withImpulses(result, List.of(direct));
    }

    /** Whether enclosures of this generator's exponential would take too long, or be no proof anyway. */
    static boolean needsFloatingPoint(Matrix generator) {
        return generator.rows() > (generator.trust() == Trust.ESTIMATED ? TYPED_IN : ENCLOSED_STATES)
                && generator.isReal()
                && generator.suitsDoubles();
    }

    /** Whether {@link #floating} applies, and should be used. */
    static boolean suitsFloatingPoint(Motion motion, List<Real> times) {
        boolean single = times.size() == 1 && motion.generator().trust() != Trust.ESTIMATED;
        return needsFloatingPoint(motion.generator())
                && !(single && motion.generator().rows() <= MODAL_STATES)
                && motion.start().isReal()
                && motion.output().isReal()
                && times.stream().noneMatch(Real::isNegative);
    }

    static Computed<List<Matrix>> floating(Motion motion, Optional<Real> sampleTime, List<Real> times) {
        List<Real> counted =
                sampleTime.map(period -> Trajectory.inSamples(times, period)).orElse(times);
        return Computed.by(
                FloatingFlow.METHOD,
                FloatingFlow.over(
                        motion.generator(), motion.start(), motion.output(), counted, sampleTime.isPresent()));
    }

    private static Optional<Computed<List<Matrix>>> byModes(LargeModel model, Input input, List<Real> times) {
        NumericSystem system = model.system();
        int integrations = INTEGRALS.indexOf(input.kind());
        if (system.isDiscrete()
                || system.states() > MODAL_STATES
                || (integrations < 0 && !input.kind().equals("initial"))) {
            return Optional.empty();
        }
        ModalForm modes = model.modes().orElse(null);
        if (modes == null) {
            return Optional.empty();
        }
        List<ComplexEnclosure> forced = integrations < 0 ? List.of() : modes.forced(times, integrations);
        List<ComplexEnclosure> free = integrations >= 0 && system.x0().isZero() ? List.of() : modes.free(times);
        if (!forced.stream().allMatch(ComplexEnclosure::isFinite)
                || !free.stream().allMatch(ComplexEnclosure::isFinite)) {
            return Optional.empty();
        }
        List<Matrix> polynomial = model.polynomialPart();
        List<Matrix> values = new ArrayList<>();
        for (int k = 0; k < times.size(); k++) {
            Trust trust = modes.trust().and(times.get(k).trust());
            List<Matrix> terms = new ArrayList<>(directTerms(polynomial, integrations, times.get(k)));
            if (!forced.isEmpty() && !(integrations > 0 && times.get(k).isZero())) {
                terms.add(forced.get(k).toRealMatrix(trust));
            }
            if (!free.isEmpty()) {
                terms.add(Blocks.repeated(free.get(k).toRealMatrix(trust), input.experiments()));
            }
            values.add(terms.stream()
                    .reduce(Matrix::add)
                    .orElseGet(() -> Matrix.zeros(system.outputs(), input.experiments())));
        }
        Computed<List<Matrix>> result = Computed.by(modes.method(), values);
        boolean kicked = model.isOrdinary() && integrations == 0;
        return Optional.of(
                kicked && !system.d().isZero() ? Responses.withImpulses(result, List.of(system.d())) : result);
    }

    /** What the polynomial part makes of a step or a ramp after time 0. */
    private static List<Matrix> directTerms(List<Matrix> polynomial, int integrations, Real time) {
        List<Matrix> terms = new ArrayList<>();
        for (int power = 0; power < Math.min(integrations, polynomial.size()); power++) {
            if (!polynomial.get(power).isZero()) {
                terms.add(
                        power + 1 == integrations
                                ? polynomial.get(power)
                                : polynomial.get(power).multiply(Scalar.of(time)));
            }
        }
        return terms;
    }

    private static boolean isGood(Computed<List<Matrix>> series, int digits) {
        Magnitude largest = series.value().stream().map(Matrix::largest).reduce(Magnitude.ZERO, Magnitude::max);
        return bound(series).isAtMost(largest.multiply(LargeModel.tolerance(digits)));
    }

    private static Magnitude bound(Computed<List<Matrix>> series) {
        return series.value().stream().map(Matrix::bound).reduce(Magnitude.ZERO, Magnitude::max);
    }
}
