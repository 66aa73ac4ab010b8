package syslens.control.response;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import syslens.expm.Domain;
import syslens.expm.ExponentialMethod;
import syslens.math.Budget;
import syslens.math.Caveat;
import syslens.math.Computed;
import syslens.math.ball.Magnitude;
import syslens.math.ball.Real;
import syslens.math.ball.Scalar;
import syslens.math.dense.Matrix;
import syslens.math.formula.Formula;
import syslens.math.formula.FormulaMatrix;
import syslens.math.formula.Laplace;
import syslens.math.formula.SampledError;

/**
 * A response as a chosen method for the exponential yields it, with its distance from the true one as the bound.
 *
 * <p>Unless the input shares a mode with the system, the method sees J alone, as in Wu's formulas x = Phi x0 + J^-1 (Phi - I)
 * B for a step and x = Phi x0 + J^-2 (Phi - I - Jt) B for a ramp. Otherwise it sees the joined generator.
 */
final class ChosenMethod {
    private static final int SAMPLED_STEPS = 32;

    private final ExponentialMethod method;
    private final int digits;
    private final Map<String, Caveat> caveats = new LinkedHashMap<>();
    private Map<String, Object> details = Map.of();

    ChosenMethod(ExponentialMethod method, int digits) {
        this.method = method;
        this.digits = digits;
    }

    /** The midpoints of the method's exp(matrix time). */
    Matrix exponential(Matrix matrix, Real time) {
        if (matrix.isEmpty()) {
            return matrix;
        }
        Computed<Matrix> result = method.apply(matrix, time, digits);
        result.caveats().forEach(caveat -> caveats.putIfAbsent(caveat.code(), caveat));
        details = result.details();
        return result.value().map(Scalar::center);
    }

    List<Matrix> trajectory(Motion motion, List<Real> times) {
        Optional<Motion.Parts> parts = motion.parts();
        Motion rest = parts.map(Motion.Parts::rest).orElse(motion);
        List<Matrix> values = new ArrayList<>();
        for (Real time : times) {
            Budget.check();
            values.add(rest.through(exponential(rest.generator(), time)));
        }
        parts.map(found -> Trajectory.of(found.steady(), false, times, digits))
                .ifPresent(steady -> IntStream.range(0, times.size())
                        .forEach(k -> values.set(k, values.get(k).add(steady.get(k)))));
        return values;
    }

    /** The method's formula in t, with the error that it samples over the domain. */
    Computed<FormulaMatrix> formula(Motion motion, Domain domain) {
        Optional<Motion.Parts> parts = motion.parts();
        Motion rest = parts.map(Motion.Parts::rest).orElse(motion);
        if (rest.generator().isZero()) {
            return Computed.by(method.name(), ClosedForms.of(motion, Optional.empty()));
        }
        return method.formula(FormulaMatrix.of(rest.generator()).multiply(Formula.symbol(Laplace.TIME)), domain, digits)
                .map(transition ->
                        FormulaMatrix.of(rest.output()).multiply(transition).multiply(FormulaMatrix.of(rest.start())))
                .map(formula -> parts.map(found -> formula.add(ClosedForms.of(found.steady(), Optional.empty())))
                        .orElse(formula))
                .map(formula -> resampled(formula, motion));
    }

    /** Errors carried through the products add up as if none cancelled, so each finite one is sampled afresh. */
    private FormulaMatrix resampled(FormulaMatrix formulas, Motion motion) {
        Optional<SampledError.Range> range = formulas.entries()
                .flatMap(entry -> entry.sampledError().stream())
                .flatMap(sampled -> Stream.ofNullable(sampled.ranges().get(Laplace.TIME)))
                .findFirst();
        if (range.isEmpty() || !formulas.bound().isFinite()) {
            return formulas;
        }
        List<Real> times = IntStream.rangeClosed(0, SAMPLED_STEPS)
                .mapToObj(step -> Real.of(range.get().at(step, SAMPLED_STEPS)))
                .toList();
        List<Matrix> truth = Trajectory.toDigits(motion, Optional.empty(), times, digits);
        return FormulaMatrix.of(formulas.rows(), formulas.columns(), (i, j) -> {
            Formula entry = formulas.get(i, j);
            Formula plain = entry.withoutSampledError();
            Magnitude error = IntStream.range(0, times.size())
                    .mapToObj(k -> plain.evaluate(Laplace.TIME, Scalar.of(times.get(k)))
                            .subtract(truth.get(k).get(i, j))
                            .magnitude())
                    .reduce(Magnitude.ZERO, Magnitude::max);
            return entry.sampledError()
                    .map(sampled -> plain.withSampledError(new SampledError(error, sampled.ranges(), sampled.digits())))
                    .orElse(entry);
        });
    }

    /** The method's values, each with a radius that reaches the true value, and the account of its last exponential. */
    Computed<List<Matrix>> measured(List<Matrix> values, List<Matrix> truth) {
        List<Matrix> bounded = new ArrayList<>();
        for (int k = 0; k < values.size(); k++) {
            Matrix value = values.get(k);
            Matrix reference = truth.get(k);
            bounded.add(Matrix.of(
                    value.rows(),
                    value.columns(),
                    (i, j) -> reaching(value.get(i, j).center(), reference.get(i, j))));
        }
        return new Computed<>(bounded, method.name(), details, List.copyOf(caveats.values()));
    }

    private static Scalar reaching(Scalar value, Scalar truth) {
        return Scalar.of(reaching(value.re(), truth.re()), reaching(value.im(), truth.im()));
    }

    private static Real reaching(Real value, Real truth) {
        Magnitude distance = value.subtract(truth).magnitude();
        return distance.isZero() ? truth : value.widen(distance).withTrust(truth.trust());
    }
}
