package syslens.expm;

import syslens.math.Computed;
import syslens.math.MathException;
import syslens.math.ball.Elementary;
import syslens.math.ball.Real;
import syslens.math.ball.Scalar;
import syslens.math.dense.Matrix;
import syslens.math.formula.Formula;
import syslens.math.formula.FormulaMatrix;

/** {@code exp(A t) = I + (exp(t) - 1) A} for a projector: {@code A^2 = A}, which is decided exactly. */
public record Idempotent() implements ClosedFormMethod {
    @Override
    public String name() {
        return "idempotent";
    }

    @Override
    public Computed<Matrix> apply(Matrix matrix, int digits) {
        return apply(matrix, Real.ONE, digits);
    }

    @Override
    public Computed<Matrix> apply(Matrix a, Real time, int digits) {
        require(a);
        Matrix complement = Matrix.identity(a.rows()).subtract(a);
        return Refinement.ofClosedForm(name(), Matrix.of(Scalar.of(time)), digits, () -> {
            Scalar growth = Scalar.of(Elementary.exp(time));
            return Matrix.of(
                    a.rows(),
                    a.rows(),
                    (i, j) -> complement.get(i, j).add(a.get(i, j).multiply(growth)));
        });
    }

    @Override
    public FormulaMatrix inTime(Matrix a) {
        require(a);
        return FormulaMatrix.identity(a.rows())
                .add(FormulaMatrix.of(a).multiply(Flow.T.exp().subtract(Formula.ONE)));
    }

    private static void require(Matrix a) {
        Exponential.requireSquare(a.rows(), a.columns());
        Matrix square = a.exact().map(exact -> Matrix.of(exact.multiply(exact))).orElseGet(() -> a.multiply(a));
        Matrix difference = square.subtract(a);
        difference.forEachNonZero((i, j) -> {
            if (!difference.get(i, j).containsZero()) {
                throw new MathException(
                        PRECONDITION,
                        "The method idempotent needs M^2 = M, but M^2 differs from M at (" + (i + 1) + "," + (j + 1)
                                + ").");
            }
        });
        if (!difference.isZero()) {
            throw new MathException(
                    PRECONDITION,
                    "The method idempotent needs M^2 = M, which cannot be proven for entries that are not exact.");
        }
    }
}
