package syslens.control.response;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import syslens.control.NumericSystem;
import syslens.control.SlowFast;
import syslens.control.large.FloatingFlow;
import syslens.control.large.LargeModel;
import syslens.control.large.ModalForm;
import syslens.control.large.ModalFormula;
import syslens.control.large.SparseFlow;
import syslens.math.Computed;
import syslens.math.Trust;
import syslens.math.ball.Magnitude;
import syslens.math.ball.Real;
import syslens.math.ball.Scalar;
import syslens.math.dense.ComplexEnclosure;
import syslens.math.dense.Eigenvalues;
import syslens.math.dense.Matrix;
import syslens.math.formula.Formula;
import syslens.math.formula.FormulaMatrix;
import syslens.math.formula.Laplace;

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
        return values(model, input, times, digits).map(result -> LargeModel.checked(result, digits));
    }

    private static Optional<Computed<List<Matrix>>> values(
            LargeModel model, Input input, List<Real> times, int digits) {
        NumericSystem system = model.system();
        if (system.states() > MODAL_STATES && system.a().isSparse() && !system.isDiscrete()) {
            return Optional.of(sparse(system, input, times, digits));
        }
        if (model.isOrdinary()) {
            boolean quick = system.states() <= QUICK_STATES && times.size() <= FEW_TIMES;
            boolean needed = system.states() <= ENCLOSED_STATES && digits > LargeModel.USUAL_DIGITS;
            return quick || needed
                    ? Optional.empty()
                    : byModes(model, input, times)
                            .filter(summed -> isGood(summed, digits))
                            .map(summed -> withOnset(summed, model, input));
        }
        Motion motion = Motion.of(system, SlowFast.of(system), input);
        Computed<List<Matrix>> stepped = floating(motion, system.sampleTime(), times);
        Computed<List<Matrix>> best = isGood(stepped, digits)
                ? stepped
                : byModes(model, input, times)
                        .filter(summed -> bound(summed).isAtMost(bound(stepped)))
                        .orElse(stepped);
        return Optional.of(withOnset(best, model, input));
    }

    /** The response as a sum over the modes, or nothing if they are not fit for that. */
    static Optional<Computed<FormulaMatrix>> closedForm(LargeModel model, Input input) {
        int integrations = INTEGRALS.indexOf(input.kind());
        return modes(model, input).flatMap(ModalFormula::of).map(modes -> {
            FormulaMatrix sum = integrations < 0 ? modes.free() : modes.forced(integrations);
            List<Matrix> polynomial = model.polynomialPart();
            for (int power = 0; power < Math.min(integrations, polynomial.size()); power++) {
                Formula factor = Formula.symbol(Laplace.TIME).pow(integrations - 1L - power);
                sum = sum.add(FormulaMatrix.of(polynomial.get(power)).multiply(factor));
            }
            return withOnset(Computed.by(ModalForm.method(sum.trust()), sum), model, input);
        });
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

    /** The modes, if they give the response to this input. */
    private static Optional<ModalForm> modes(LargeModel model, Input input) {
        NumericSystem system = model.system();
        boolean standard = INTEGRALS.contains(input.kind()) || input.kind().equals("initial");
        return standard && !system.isDiscrete() && system.states() <= MODAL_STATES ? model.modes() : Optional.empty();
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
        ModalForm modes = modes(model, input).orElse(null);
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
        return Optional.of(Computed.by(ModalForm.method(modes.trust()), values));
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
        return LargeModel.hasDigits(series.value(), LargeModel.tolerance(digits));
    }

    private static Magnitude bound(Computed<List<Matrix>> series) {
        return series.value().stream().map(Matrix::bound).reduce(Magnitude.ZERO, Magnitude::max);
    }
}
