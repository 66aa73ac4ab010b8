package syslens.expm;

import syslens.math.Computed;
import syslens.math.Trust;
import syslens.math.ball.Magnitude;
import syslens.math.dense.Matrix;
import syslens.math.formula.FormulaMatrix;

/** A method with no truncation error, which can write {@code exp(A t)} in exponentials, sines and cosines. */
interface ClosedFormMethod extends ExponentialMethod {
    /** A sampled error below this, relative to A and I, may be that of the sampling itself. */
    double UNNOTICED_ERROR = 1e-15;

    /** {@code exp(A t)} in the symbol t, with any enclosed coefficients at the working precision. */
    FormulaMatrix inTime(Matrix a);

    @Override
    default Computed<FormulaMatrix> formula(FormulaMatrix matrix, Domain domain, int digits) {
        Exponential.requireSquare(matrix.rows(), matrix.columns());
        Flow flow = Flow.of(matrix, domain);
        Matrix a = flow.numbers();
        Computed<FormulaMatrix> result = Refinement.ofFormula(name(), a, digits, () -> flow.at(inTime(a)));
        if (result.value().trust() != Trust.ESTIMATED) {
            return result;
        }
        // Eigenvalues of an enclosure that cannot be told apart are merged, and only sampling shows what that costs.
        Computed<FormulaMatrix> measured = FormulaSampling.measure(result, matrix, domain);
        Magnitude unnoticed = a.largest().max(Magnitude.ONE).multiply(UNNOTICED_ERROR);
        return measured.value().bound().isAtMost(unnoticed) ? result : measured;
    }
}
