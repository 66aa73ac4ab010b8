package syslens.expm;

import syslens.math.MathException;
import syslens.math.ball.Polynomial;
import syslens.math.dense.LinearAlgebra;
import syslens.math.dense.Matrix;
import syslens.math.exact.RationalPolynomial;
import syslens.math.formula.FormulaAlgebra;
import syslens.math.formula.FormulaMatrix;

/** A quotient of polynomials that stands for {@code exp(z)}; of a matrix, it is {@code denominator(Z)^-1 numerator(Z)}. */
public record RationalApproximant(RationalPolynomial numerator, RationalPolynomial denominator) {
    /** The value at the working precision. */
    Matrix at(Matrix z) {
        Matrix rounded = MatrixPolynomials.rounded(z);
        return LinearAlgebra.solve(
                MatrixPolynomials.evaluate(Polynomial.of(denominator), rounded),
                MatrixPolynomials.evaluate(Polynomial.of(numerator), rounded));
    }

    /** The value as rational functions in lowest terms. */
    FormulaMatrix at(FormulaMatrix z) {
        return FormulaAlgebra.solve(
                MatrixPolynomials.evaluate(denominator, z), MatrixPolynomials.evaluate(numerator, z));
    }

    /** Words the refusal of a singular denominator for the user of a method; any other refusal is left as it is. */
    static MathException explain(MathException refusal, String method, String remedy) {
        return refusal.code().equals(LinearAlgebra.SINGULAR)
                ? new MathException(
                        ExponentialMethod.PRECONDITION,
                        "The method " + method
                                + " needs an invertible denominator, but an eigenvalue lies on one of its"
                                + " poles or cannot be told from one. " + remedy)
                : refusal;
    }
}
