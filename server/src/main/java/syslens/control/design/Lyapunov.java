package syslens.control.design;

import syslens.math.Computed;
import syslens.math.MathException;
import syslens.math.ball.Scalar;
import syslens.math.dense.FloatMatrix;
import syslens.math.dense.Lapack;
import syslens.math.dense.LinearAlgebra;
import syslens.math.dense.Matrix;
import syslens.math.formula.Formula;
import syslens.math.formula.FormulaAlgebra;
import syslens.math.formula.FormulaMatrix;

/**
 * Lyapunov and Sylvester equations. Small ones are solved as one linear system in the entries of X, so the answer is exact
 * or proven and keeps parameters. Larger ones go by Bartels and Stewart's method, and one step of refinement estimates
 * the error.
 */
public final class Lyapunov {
    /** The most unknowns of the single linear system, whose cost grows as their cube. */
    static final int MOST_UNKNOWNS = 400;

    private Lyapunov() {}

    /** X with {@code A X + X B + C = 0}. */
    public static Computed<FormulaMatrix> sylvester(FormulaMatrix a, FormulaMatrix b, FormulaMatrix c) {
        requireShapes(a, b, c);
        String obstacle = "two eigenvalues add up to zero";
        if (c.rows() * c.columns() <= MOST_UNKNOWNS) {
            return solveForEntries(operator(a, b), c, obstacle);
        }
        return Computed.by("bartels-stewart", FormulaMatrix.of(refined(numbers(a), numbers(b), numbers(c))));
    }

    /** X with {@code A X B - X + C = 0}. */
    public static Computed<FormulaMatrix> stein(FormulaMatrix a, FormulaMatrix b, FormulaMatrix c) {
        requireShapes(a, b, c);
        int columns = c.columns();
        int unknowns = c.rows() * columns;
        if (unknowns <= MOST_UNKNOWNS) {
            FormulaMatrix product = FormulaMatrix.of(
                    unknowns,
                    unknowns,
                    (i, j) -> a.get(i / columns, j / columns).multiply(b.get(j % columns, i % columns)));
            return solveForEntries(
                    product.subtract(FormulaMatrix.identity(unknowns)), c, "the product of two eigenvalues is one");
        }
        // The Cayley transforms (A - I)(A + I)^-1 of both sides turn it into a Sylvester equation.
        Matrix left =
                LinearAlgebra.inverse(numbers(a).add(Matrix.identity(a.rows()))).multiply(Scalar.of(2));
        Matrix right =
                LinearAlgebra.inverse(numbers(b).add(Matrix.identity(b.rows()))).multiply(Scalar.of(2));
        Matrix solution = refined(
                Matrix.identity(a.rows()).subtract(left),
                Matrix.identity(b.rows()).subtract(right),
                left.multiply(numbers(c)).multiply(right).divide(Scalar.of(2)));
        return Computed.by("bartels-stewart", FormulaMatrix.of(solution));
    }

    /** The controllability Gramian of a stable pair; for the adjoints of A and C, the observability Gramian. */
    public static Computed<FormulaMatrix> gramian(FormulaMatrix a, FormulaMatrix b, boolean discrete) {
        FormulaMatrix source = b.multiply(b.conjugateTranspose());
        return discrete ? stein(a, a.conjugateTranspose(), source) : sylvester(a, a.conjugateTranspose(), source);
    }

    /** The matrix of X -> A X + X B, on the entries of X row by row. */
    static FormulaMatrix operator(FormulaMatrix a, FormulaMatrix b) {
        int columns = b.rows();
        int unknowns = a.rows() * columns;
        return FormulaMatrix.of(
                unknowns,
                unknowns,
                (i, j) -> (i % columns == j % columns ? a.get(i / columns, j / columns) : Formula.ZERO)
                        .add(i / columns == j / columns ? b.get(j % columns, i % columns) : Formula.ZERO));
    }

    private static Computed<FormulaMatrix> solveForEntries(FormulaMatrix operator, FormulaMatrix c, String obstacle) {
        FormulaMatrix entries;
        try {
            entries = FormulaAlgebra.solve(
                    operator, FormulaMatrix.column(c.negate().entries().toList()));
        } catch (MathException refusal) {
            throw refusal.code().equals(LinearAlgebra.SINGULAR)
                    ? new MathException(
                            LinearAlgebra.SINGULAR, "This equation has no unique solution, because " + obstacle + ".")
                    : refusal;
        }
        return Computed.by(
                "kronecker", FormulaMatrix.of(c.rows(), c.columns(), (i, j) -> entries.get(i * c.columns() + j, 0)));
    }

    private static Matrix refined(Matrix a, Matrix b, Matrix c) {
        Lapack.Schur left = Lapack.schur(FloatMatrix.of(a));
        Lapack.Schur right = Lapack.schur(FloatMatrix.of(b));
        FloatMatrix first = Lapack.sylvester(left, false, right, false, FloatMatrix.of(c.negate()));
        Matrix residual =
                a.multiply(first.exact()).add(first.exact().multiply(b)).add(c);
        FloatMatrix correction = Lapack.sylvester(left, false, right, false, FloatMatrix.of(residual.negate()));
        return first.add(correction).estimate(correction.largest() + Math.ulp(first.largest()));
    }

    private static Matrix numbers(FormulaMatrix matrix) {
        return matrix.numeric()
                .filter(Matrix::isReal)
                .orElseThrow(() -> new MathException(
                        "too-large",
                        "An equation of more than " + MOST_UNKNOWNS
                                + " unknowns needs real numbers, with no parameters."));
    }

    private static void requireShapes(FormulaMatrix a, FormulaMatrix b, FormulaMatrix c) {
        if (!a.isSquare() || !b.isSquare() || c.rows() != a.rows() || c.columns() != b.rows()) {
            throw new MathException(
                    "shape-mismatch",
                    "With coefficients " + a.shape() + " and " + b.shape()
                            + ", which must be square, the last matrix must be " + a.rows() + "x" + b.rows()
                            + ", but it is " + c.shape() + ".");
        }
    }
}
