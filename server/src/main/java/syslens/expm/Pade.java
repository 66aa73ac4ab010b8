package syslens.expm;

import java.util.ArrayList;
import java.util.List;
import syslens.math.Computed;
import syslens.math.Limits;
import syslens.math.MathException;
import syslens.math.ball.Scalar;
import syslens.math.dense.Matrix;
import syslens.math.exact.Rational;
import syslens.math.exact.RationalPolynomial;
import syslens.math.formula.Formula;
import syslens.math.formula.FormulaAlgebra;
import syslens.math.formula.FormulaMatrix;

/**
 * {@code exp(M) ~ (Den(Z)^-1 Num(Z))^m} with {@code Z = M / m}, where Num over Den is the Pade approximant of {@code
 * exp(z)}. The entries of M may be formulas, as in Kitamoto's paper on parametric systems. {@code Den(Z)} must be
 * invertible, which it is for a stable M if {@code l <= p <= l + 2}.
 *
 * @param denominatorDegree p
 * @param numeratorDegree l
 * @param scale m, at least 1
 */
public record Pade(int denominatorDegree, int numeratorDegree, long scale) implements ExponentialMethod {
    public Pade {
        if (denominatorDegree < 0 || numeratorDegree < 0 || scale < 1) {
            throw new IllegalArgumentException("Degrees cannot be negative, and the scale is at least 1");
        }
    }

    @Override
    public String name() {
        return "pade";
    }

    /** {@code Num(z)}, with the coefficients {@code (p+l-j)! l! / ((p+l)! j! (l-j)!)}. */
    public RationalPolynomial numerator() {
        return polynomial(numeratorDegree);
    }

    /** {@code Den(z)}: as the numerator, with p for l and -z for z. */
    public RationalPolynomial denominator() {
        return polynomial(denominatorDegree).reflect();
    }

    private RationalPolynomial polynomial(int degree) {
        List<Rational> coefficients = new ArrayList<>(List.of(Rational.ONE));
        for (int j = 0; j < degree; j++) {
            long below = (j + 1L) * (denominatorDegree + numeratorDegree - j);
            coefficients.add(coefficients.get(j).multiply(Rational.of(degree - j, below)));
        }
        return RationalPolynomial.of(coefficients);
    }

    @Override
    public Computed<Matrix> apply(Matrix matrix, int digits) {
        Exponential.requireSquare(matrix.rows(), matrix.columns());
        RationalApproximant approximant = new RationalApproximant(numerator(), denominator());
        Matrix scaled = matrix.divide(Scalar.of(scale));
        int working = TrueError.workingDigits(digits);
        try {
            Computed<Matrix> value = Refinement.of(
                    matrix, working, 0, () -> account(MatrixPolynomials.power(approximant.at(scaled), scale)));
            return TrueError.around(value, matrix, working);
        } catch (MathException refusal) {
            throw RationalApproximant.explain(refusal, name(), "Raise the scale.");
        }
    }

    /** The approximant of a matrix of formulas, exactly, with nothing said about its error. */
    public FormulaMatrix formula(FormulaMatrix matrix) {
        Exponential.requireSquare(matrix.rows(), matrix.columns());
        double degree = (double) matrix.rows() * Math.max(denominatorDegree, numeratorDegree) * scale;
        Limits.require(degree, Limits.DEGREE, "The degree of this formula");
        FormulaMatrix step = new RationalApproximant(numerator(), denominator()).at(matrix.divide(Formula.of(scale)));
        return FormulaAlgebra.power(step, scale);
    }

    @Override
    public Computed<FormulaMatrix> formula(FormulaMatrix matrix, Domain domain, int digits) {
        return FormulaSampling.measure(account(formula(matrix)), matrix, domain);
    }

    @Override
    public boolean keepsParameters() {
        return true;
    }

    private <T> Computed<T> account(T value) {
        return Computed.by(name(), value)
                .withDetail("numerator", MatrixPolynomials.inZ(numerator()))
                .withDetail("denominator", MatrixPolynomials.inZ(denominator()))
                .withDetail("scale", scale);
    }
}
