package syslens.control;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import syslens.math.Computed;
import syslens.math.MathException;
import syslens.math.Trust;
import syslens.math.ball.Polynomial;
import syslens.math.ball.Real;
import syslens.math.formula.Formula;
import syslens.math.formula.FormulaMatrix;
import syslens.pencil.Degeneracy;

/**
 * A matrix of quotients of polynomials in s or z, outputs by inputs, as they were given: a factor that an entry's
 * numerator and denominator share is a mode of the system. Coefficients may be formulas in parameters.
 *
 * <p>Where the leading coefficient of a denominator only may be zero it is taken to be, and the system is an estimate.
 */
public record TransferFunction(FormulaMatrix numerators, FormulaMatrix denominators, Optional<Real> sampleTime)
        implements LinearSystem {
    public TransferFunction {
        if (!numerators.shape().equals(denominators.shape())) {
            throw new MathException(
                    "shape-mismatch",
                    "There are " + numerators.shape() + " numerators, but " + denominators.shape() + " denominators.");
        }
        SampleTimes.requirePositive(sampleTime);
        String variable = LinearSystem.variableFor(sampleTime);
        if (!isPolynomial(numerators, variable) || !isPolynomial(denominators, variable)) {
            throw new MathException(
                    "not-rational",
                    "A transfer function must be a quotient of polynomials in " + variable
                            + ". For a delay, use a rational approximation of it.");
        }
        if (denominators.entries().anyMatch(Formula::mayBeZero)) {
            throw new MathException("division-by-zero", "The denominator of this transfer function is zero.");
        }
        if (denominators.entries().anyMatch(entry -> hasDoubtfulDegree(entry, variable))) {
            numerators = numerators.map(entry -> trimmed(entry, variable));
            denominators = denominators.map(entry -> trimmed(entry, variable));
        }
    }

    /** One input and one output. */
    public static TransferFunction of(Polynomial numerator, Polynomial denominator, Optional<Real> sampleTime) {
        String variable = LinearSystem.variableFor(sampleTime);
        return new TransferFunction(
                FormulaMatrix.of(Formula.of(numerator, variable)),
                FormulaMatrix.of(Formula.of(denominator, variable)),
                sampleTime);
    }

    private static boolean isPolynomial(FormulaMatrix matrix, String variable) {
        return matrix.entries().allMatch(entry -> entry.isPolynomialIn(variable));
    }

    private static boolean hasDoubtfulDegree(Formula polynomial, String variable) {
        if (polynomial.isExact()) {
            return false;
        }
        List<Formula> coefficients = polynomial.coefficients(variable);
        return coefficients.size() > 1
                && coefficients.get(coefficients.size() - 1).mayBeZero();
    }

    private static Formula trimmed(Formula polynomial, String variable) {
        if (!hasDoubtfulDegree(polynomial, variable)) {
            return polynomial;
        }
        List<Formula> coefficients = polynomial.coefficients(variable);
        Formula lower = Formula.polynomial(coefficients.subList(0, coefficients.size() - 1), variable);
        return trimmed(lower, variable).withTrust(Trust.ESTIMATED);
    }

    @Override
    public int inputs() {
        return numerators.columns();
    }

    @Override
    public int outputs() {
        return numerators.rows();
    }

    @Override
    public List<FormulaMatrix> matrices() {
        return List.of(numerators, denominators);
    }

    /** An entry's numerator; refused if it holds a parameter. */
    public Polynomial numerator(int output, int input) {
        return numerators.get(output, input).polynomial(variable()).orElseThrow(() -> NumericSystem.needsNumbers(this));
    }

    /** An entry's denominator; refused if it holds a parameter. */
    public Polynomial denominator(int output, int input) {
        return denominators
                .get(output, input)
                .polynomial(variable())
                .orElseThrow(() -> NumericSystem.needsNumbers(this));
    }

    /** {@link #transferMatrix()}, with the values of the parameters at which this system degenerates. */
    public Computed<FormulaMatrix> cancelled() {
        Degeneracy degeneracy = new Degeneracy().entries(matrices());
        denominators
                .entries()
                .distinct()
                .forEach(entry -> degeneracy.denominator(entry, variable(), "a denominator is zero"));
        return degeneracy.addTo(Computed.by("cancellation", transferMatrix()));
    }

    public TransferFunction transpose() {
        return new TransferFunction(numerators.transpose(), denominators.transpose(), sampleTime);
    }

    /** Each entry divided through by its denominator's leading coefficient, where that is an exact number. */
    public TransferFunction monic() {
        FormulaMatrix leading = denominators.map(denominator -> {
            List<Formula> coefficients = denominator.coefficients(variable());
            Formula top = coefficients.get(coefficients.size() - 1);
            return top.symbols().isEmpty() && top.isExact() ? top : Formula.ONE;
        });
        return new TransferFunction(quotients(numerators, leading), quotients(denominators, leading), sampleTime);
    }

    private static FormulaMatrix quotients(FormulaMatrix tops, FormulaMatrix bottoms) {
        return FormulaMatrix.of(
                tops.rows(), tops.columns(), (i, j) -> tops.get(i, j).divide(bottoms.get(i, j)));
    }

    @Override
    public TransferFunction substitute(Map<String, Formula> values) {
        return new TransferFunction(numerators.substitute(values), denominators.substitute(values), sampleTime);
    }

    @Override
    public StateSpace realization() {
        return Realization.of(this);
    }

    @Override
    public FormulaMatrix transferMatrix() {
        return quotients(numerators, denominators);
    }
}
