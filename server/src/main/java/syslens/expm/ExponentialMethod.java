package syslens.expm;

import syslens.math.Computed;
import syslens.math.ball.Real;
import syslens.math.ball.Scalar;
import syslens.math.dense.Matrix;
import syslens.math.formula.FormulaMatrix;

/**
 * An algorithm for the exponential of a numeric matrix. The midpoints of its result are what the algorithm yields, and
 * the radii are a proven bound on their distance from the true exponential, however large.
 */
public interface ExponentialMethod {
    /** The code of the refusal of a matrix that the method cannot take. */
    String PRECONDITION = "method-precondition";

    /** The name after {@code @method}. */
    String name();

    /** The method's answer for {@code exp(matrix)}. Methods without a truncation error work to {@code digits}. */
    Computed<Matrix> apply(Matrix matrix, int digits);

    /** The method's answer for {@code exp(A time)}. Prefer this form: some methods treat A and the time apart. */
    default Computed<Matrix> apply(Matrix a, Real time, int digits) {
        return apply(a.multiply(Scalar.of(time)), digits);
    }

    /**
     * The method's formula for the exponential of a matrix of formulas, such as {@code A t}: a closed form, or an
     * estimate whose error is sampled over the domain. The matrix has parameters only if {@link #keepsParameters()}.
     */
    Computed<FormulaMatrix> formula(FormulaMatrix matrix, Domain domain, int digits);

    /** Whether its formulas may be in parameters as well as in time. */
    default boolean keepsParameters() {
        return false;
    }
}
