package syslens.control;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import syslens.control.large.LargeModel;
import syslens.math.Budget;
import syslens.math.Computed;
import syslens.math.ball.Elementary;
import syslens.math.ball.Polynomial;
import syslens.math.ball.Real;
import syslens.math.ball.Scalar;
import syslens.math.dense.Matrix;
import syslens.math.formula.Formula;
import syslens.math.formula.FormulaAlgebra;
import syslens.math.formula.FormulaMatrix;
import syslens.pencil.Degeneracy;
import syslens.pencil.PointSolve;

/** Values of a transfer matrix in lowest terms: a mode that cancels in it is no pole here. */
public final class FrequencyResponse {
    private static final String HORNER = "transfer function";

    /** Exact values of a sweep are kept up to this degree; beyond it their fractions are too long to read. */
    private static final int EXACT_DEGREE = 8;

    private FrequencyResponse() {}

    /** G(point), with any parameters kept. Refuses a pole. */
    public static Computed<FormulaMatrix> at(LinearSystem system, Formula point) {
        Optional<Scalar> where = point.constant();
        if (where.isPresent()
                && system instanceof StateSpace
                && system.symbols().isEmpty()) {
            NumericSystem numbers = system.numeric();
            if (LargeModel.suits(numbers)) {
                return LargeModel.of(numbers).at(List.of(where.get())).map(values -> FormulaMatrix.of(values.get(0)));
            }
            Optional<Matrix> states = PointSolve.solve(numbers.pencil(), where.get(), numbers.b());
            if (states.isPresent()) {
                return Computed.by(
                        "elimination",
                        FormulaMatrix.of(numbers.c().multiply(states.get()).add(numbers.d())));
            }
        }
        FormulaMatrix value = PointSolve.substitute(system.transferMatrix(), system.variable(), point);
        return system.symbols().isEmpty()
                ? Computed.by(HORNER, value)
                : poleValues(system, point, value).addTo(Computed.by(HORNER, value));
    }

    /** The values of the parameters that put a mode at the point, even one that cancels in the formula. */
    private static Degeneracy poleValues(LinearSystem system, Formula point, FormulaMatrix value) {
        Stream<Formula> modes = system instanceof TransferFunction transfer
                ? transfer.denominators()
                        .substitute(Map.of(system.variable(), point))
                        .entries()
                : Stream.of(
                        FormulaAlgebra.determinant(system.realization().pencil().at(point)));
        Degeneracy degeneracy = new Degeneracy().entries(system.matrices());
        Stream.concat(modes, value.entries().map(Formula::denominator))
                .distinct()
                .forEach(formula -> degeneracy.zeros(formula, "a pole lies at " + system.variable() + " = " + point));
        return degeneracy;
    }

    /** G(jw), or G(exp(jw Ts)), at frequencies in rad/s, for a system with no parameters. Refuses a pole. */
    public static Computed<Series> over(LinearSystem system, List<Real> frequencies, int digits) {
        if (frequencies.size() == 1) {
            return at(system, Formula.of(point(system, frequencies.get(0))))
                    .map(value -> new Series(
                            "w",
                            frequencies,
                            List.of(value.numeric().orElseThrow(() -> NumericSystem.needsNumbers(system)))));
        }
        Optional<LargeModel> large = LargeModel.of(system);
        if (large.isPresent()) {
            return large.get()
                    .at(
                            frequencies.stream()
                                    .map(frequency -> point(system, frequency))
                                    .toList(),
                            digits)
                    .map(values -> new Series("w", frequencies, values));
        }
        TransferFunction fractions = LinearSystem.of(system.transferMatrix(), system.sampleTime());
        List<Matrix> values = Refinement.toDigits(digits, unused -> sweep(fractions, frequencies));
        return Refinement.checked(HORNER, values, digits).map(all -> new Series("w", frequencies, all));
    }

    /** The point of the complex plane that stands for a frequency. */
    public static Scalar point(LinearSystem system, Real frequency) {
        return system.sampleTime()
                .map(sampleTime -> Elementary.rotation(frequency.multiply(sampleTime)))
                .orElseGet(() -> Scalar.of(Real.ZERO, frequency));
    }

    private static List<Matrix> sweep(TransferFunction system, List<Real> frequencies) {
        int inputs = system.inputs();
        List<Polynomial> numerators = new ArrayList<>();
        List<Polynomial> denominators = new ArrayList<>();
        List<Integer> denominatorOf = new ArrayList<>();
        for (int entry = 0; entry < system.outputs() * inputs; entry++) {
            Polynomial denominator = system.denominator(entry / inputs, entry % inputs);
            if (!denominators.contains(denominator)) {
                denominators.add(denominator);
            }
            denominatorOf.add(denominators.indexOf(denominator));
            numerators.add(system.numerator(entry / inputs, entry % inputs));
        }
        if (denominators.stream().anyMatch(denominator -> denominator.degree() > EXACT_DEGREE)) {
            numerators.replaceAll(Polynomial::rounded);
            denominators.replaceAll(Polynomial::rounded);
        }
        List<Matrix> values = new ArrayList<>();
        for (Real frequency : frequencies) {
            Budget.check();
            Scalar point = point(system, frequency);
            List<Scalar> below = denominators.stream()
                    .map(denominator -> denominator.evaluate(point))
                    .toList();
            if (below.stream().anyMatch(Scalar::containsZero)) {
                values.add(PointSolve.substitute(system.transferMatrix(), system.variable(), Formula.of(point))
                        .numeric()
                        .orElseThrow());
            } else {
                values.add(Matrix.of(
                        system.outputs(),
                        inputs,
                        (i, j) -> numerators
                                .get(i * inputs + j)
                                .evaluate(point)
                                .divide(below.get(denominatorOf.get(i * inputs + j)))));
            }
        }
        return values;
    }
}
