package syslens.control.response;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import syslens.control.NumericSystem;
import syslens.control.large.LargeModel;
import syslens.control.large.ModalForm;
import syslens.control.large.ModalFormula;
import syslens.control.large.ModalSimulation;
import syslens.math.Computed;
import syslens.math.Trust;
import syslens.math.ball.Real;
import syslens.math.ball.Scalar;
import syslens.math.dense.ComplexEnclosure;
import syslens.math.dense.Matrix;
import syslens.math.dense.Shapes;
import syslens.math.formula.Formula;
import syslens.math.formula.FormulaMatrix;
import syslens.math.formula.Laplace;

/** The responses of a large model from its modes. Each is absent if they are nearly dependent or their bounds fail. */
final class ModalResponses {
    static final int MOST_STATES = 2_000;

    /** States times channels times samples that take a few seconds to step through. */
    private static final double MOST_STEPPING = 1e9;

    private static final int MOST_SAMPLES = 100_000;

    /** The inputs that are an impulse integrated 0, 1 and 2 times. */
    private static final List<String> INTEGRALS = List.of("impulse", "step", "ramp");

    /** No input, for a model that has none. */
    private static final Input FREE =
            new Input("initial", Matrix.zeros(0, 0), Matrix.zeros(0, 0), Matrix.zeros(0, 1), Matrix.zeros(0, 1));

    private ModalResponses() {}

    /** The values at these times, without what happens at time 0. */
    static Optional<Computed<List<Matrix>>> over(LargeModel model, Input input, List<Real> times) {
        if (!isStandard(input)) {
            return withSource(model, input).flatMap(joined -> over(joined, FREE, times));
        }
        return model.system().isDiscrete() ? bySamples(model, input, times) : bySums(model, input, times);
    }

    private static boolean isStandard(Input input) {
        return INTEGRALS.contains(input.kind()) || input.kind().equals("initial");
    }

    private static Optional<ModalForm> modes(LargeModel model) {
        return model.system().states() <= MOST_STATES ? model.modes() : Optional.empty();
    }

    /** The model with the input's own states joined to it, so that the response is a free one. */
    private static Optional<LargeModel> withSource(LargeModel model, Input input) {
        return Optional.of(LargeResponses.joined(model.system(), input))
                .filter(joined -> model.isOrdinary() && LargeModel.suits(joined))
                .map(LargeModel::of);
    }

    /** The response as a formula in t, without what happens at time 0. */
    static Optional<Computed<FormulaMatrix>> closedForm(LargeModel model, Input input) {
        if (model.system().isDiscrete()) {
            return Optional.empty();
        } else if (!isStandard(input)) {
            return withSource(model, input).flatMap(joined -> closedForm(joined, FREE));
        }
        int integrations = INTEGRALS.indexOf(input.kind());
        return modes(model).flatMap(ModalFormula::of).map(modes -> {
            FormulaMatrix sum = integrations < 0 ? modes.free() : modes.forced(integrations);
            List<Matrix> polynomial = model.polynomialPart();
            for (int power = 0; power < Math.min(integrations, polynomial.size()); power++) {
                Formula factor = Formula.symbol(Laplace.TIME).pow(integrations - 1L - power);
                sum = sum.add(FormulaMatrix.of(polynomial.get(power)).multiply(factor));
            }
            return Computed.by(ModalForm.method(sum.trust()), sum);
        });
    }

    private static Optional<Computed<List<Matrix>>> bySums(LargeModel model, Input input, List<Real> times) {
        NumericSystem system = model.system();
        int integrations = INTEGRALS.indexOf(input.kind());
        ModalForm modes = modes(model).orElse(null);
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

    /** The outputs of a model with an invertible E, as {@link ModalSimulation#of} gives them. */
    static Optional<Matrix> simulated(LargeModel model, Matrix pieces, List<Real> times) {
        return model.isOrdinary() && pieces.isReal()
                ? modes(model)
                        .flatMap(modes -> ModalSimulation.of(
                                modes, pieces, times, model.system().isDiscrete()))
                : Optional.empty();
    }

    /** Steps a discrete model through every sample up to the last one asked for, once for each experiment. */
    private static Optional<Computed<List<Matrix>>> bySamples(LargeModel model, Input input, List<Real> times) {
        NumericSystem system = model.system();
        List<Real> counts = Trajectory.inSamples(times, system.sampleTime().orElseThrow());
        double length = counts.stream().mapToDouble(Real::doubleValue).max().orElse(0) + 1;
        double channels = (system.outputs() + system.inputs() + 10.0) * input.experiments();
        if (length > MOST_SAMPLES || length * channels * system.states() > MOST_STEPPING) {
            return Optional.empty();
        }
        List<Real> samples =
                LongStream.range(0, (long) length).mapToObj(Real::of).toList();
        List<Matrix> experiments = new ArrayList<>();
        for (int j = 0; j < input.experiments(); j++) {
            Matrix levels = levels(input, j, samples.size());
            Optional<Matrix> outputs =
                    simulated(model, Blocks.above(levels, Matrix.zeros(levels.rows(), levels.columns())), samples);
            if (outputs.isEmpty()) {
                return Optional.empty();
            }
            experiments.add(outputs.get().add(system.d().multiply(levels)));
        }
        List<Matrix> values = counts.stream()
                .map(count -> Matrix.of(
                        system.outputs(),
                        experiments.size(),
                        (i, j) -> experiments.get(j).get(i, (int) count.doubleValue())))
                .toList();
        return Optional.of(Computed.by(ModalForm.method(experiments.get(0).trust()), values));
    }

    /** The first samples of one experiment's discrete input, as columns: {@code H F^k W}, by doubling their number. */
    private static Matrix levels(Input input, int experiment, int count) {
        if (input.generator().isEmpty()) {
            return Matrix.zeros(input.output().rows(), count);
        }
        Matrix states = Shapes.column(input.start(), experiment);
        for (Matrix power = input.generator(); states.columns() < count; power = power.multiply(power)) {
            states = Blocks.beside(states, power.multiply(states));
        }
        return input.output().multiply(states.block(0, 0, states.rows(), count));
    }
}
