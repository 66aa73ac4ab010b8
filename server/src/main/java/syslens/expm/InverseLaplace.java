package syslens.expm;

import java.util.Map;
import syslens.math.Computed;
import syslens.math.Limits;
import syslens.math.ball.Polynomial;
import syslens.math.ball.Scalar;
import syslens.math.dense.Matrix;
import syslens.math.formula.Formula;
import syslens.math.formula.FormulaMatrix;
import syslens.math.formula.Laplace;

/**
 * {@code exp(A t)} as the inverse Laplace transform of {@code (sI - A)^-1}, entry by entry, by partial fractions. It
 * needs nothing of A: a defective eigenvalue gives a repeated pole, and so a power of t.
 */
public record InverseLaplace() implements ClosedFormMethod {
    private static final int MOST_STATES = 40;

    @Override
    public String name() {
        return "laplace";
    }

    @Override
    public Computed<Matrix> apply(Matrix matrix, int digits) {
        FormulaMatrix resolvent = resolvent(matrix);
        Computed<Matrix> value = Refinement.of(
                matrix,
                digits,
                Math.max(0, matrix.largest().log2()),
                () -> Computed.by(
                        name(), Laplace.inverse(resolvent).regular().evaluate(Map.of(Laplace.TIME, Scalar.ONE))));
        // Poles of an enclosure that cannot be told apart are merged, which proves nothing by itself.
        return Refinement.checked(matrix.isExact() ? value : TrueError.around(value, matrix, digits + 1), digits);
    }

    @Override
    public FormulaMatrix inTime(Matrix a) {
        return Laplace.inverse(resolvent(a)).regular();
    }

    private static FormulaMatrix resolvent(Matrix a) {
        Exponential.requireSquare(a.rows(), a.columns());
        Limits.require(a.rows(), MOST_STATES, "The number of states in a closed form");
        MatrixPolynomials.Resolvent resolvent = MatrixPolynomials.resolvent(a);
        Formula determinant = Formula.of(resolvent.determinant(), Laplace.FREQUENCY);
        return FormulaMatrix.of(a.rows(), a.rows(), (i, j) -> {
            Polynomial entry = Polynomial.of(
                    resolvent.adjugate().stream().map(term -> term.get(i, j)).toList());
            return Formula.of(entry, Laplace.FREQUENCY).divide(determinant);
        });
    }
}
