package syslens.math.dense;

import syslens.math.Computed;
import syslens.math.MathException;
import syslens.math.ball.Magnitude;

/**
 * A change of basis {@code A T = T B} that floating point finds. The Schur and Hessenberg forms are not unique, so
 * their estimate is how far the matrix that they belong to is from A.
 */
public record Similarity(Matrix basis, Matrix form) {
    /** T is diagonal, with powers of two that give rows and columns similar norms. B is as exact as A. */
    public static Similarity balancing(Matrix a) {
        Shapes.requireSquare(a, "Balancing");
        double[] scales =
                Lapack.balance(FloatMatrix.of(Norms.absolute(LinearAlgebra.scaled(a, LinearAlgebra.normaliser(a)))));
        Matrix basis = Shapes.diagonal(Matrix.ofDoubles(scales.length, 1, scales), 0);
        return new Similarity(basis, LinearAlgebra.solve(basis, a.multiply(basis)));
    }

    /** T is orthogonal, and B is zero below its first subdiagonal. */
    public static Computed<Similarity> hessenberg(Matrix a) {
        Shapes.requireSquare(a, "The Hessenberg form");
        if (Shapes.band(a, Integer.MIN_VALUE, -2).isZero()) {
            return unchanged(a);
        }
        Lapack.Hessenberg found = Lapack.hessenberg(real(a, "hess"));
        return estimated(a, found.q(), found.h(), Magnitude.ZERO);
    }

    /** T is orthogonal, and B upper triangular but for a 2x2 block for each complex pair of eigenvalues. */
    public static Computed<Similarity> schur(Matrix a) {
        Shapes.requireSquare(a, "The Schur form");
        if (Shapes.isUpperTriangular(a)) {
            return unchanged(a);
        }
        Lapack.Schur found = Lapack.schur(real(a, "schur"));
        return estimated(a, found.q(), found.t(), eigenvalueError(found, a));
    }

    /** Sensitive eigenvalues move by far more than the residual. */
    private static Magnitude eigenvalueError(Lapack.Schur found, Matrix a) {
        Matrix values = Eigenvalues.of(a).value();
        double[] re = values.high();
        double[] im = values.im().high();
        double worst = 0;
        for (int k = 0; k < re.length; k++) {
            double nearest = Double.POSITIVE_INFINITY;
            for (int j = 0; j < re.length; j++) {
                nearest = Math.min(nearest, Math.abs(found.re()[k] - re[j]) + Math.abs(found.im()[k] - im[j]));
            }
            worst = Math.max(worst, nearest);
        }
        return Magnitude.of(worst).add(values.bound());
    }

    private static Computed<Similarity> unchanged(Matrix a) {
        return Computed.by("already in this form", new Similarity(Matrix.identity(a.rows()), a));
    }

    private static FloatMatrix real(Matrix a, String function) {
        if (!a.isReal()) {
            throw new MathException("not-real", function + " needs a real matrix; eig takes a complex one.");
        }
        return FloatMatrix.of(a);
    }

    /** The zeros of the form stay exact. */
    private static Computed<Similarity> estimated(Matrix a, FloatMatrix basis, FloatMatrix form, Magnitude extra) {
        Matrix q = basis.exact();
        Magnitude skew = Norms.frobenius(q.transpose().multiply(q).subtract(Matrix.identity(a.rows())))
                .magnitude();
        Magnitude residual = Norms.frobenius(a.multiply(q).subtract(q.multiply(form.exact())))
                .magnitude();
        double error = residual.add(extra).doubleValue();
        Matrix pattern = FloatMatrix.of(a.rows(), a.rows(), (i, j) -> i > j && form.get(i, j) == 0 ? 0 : 1)
                .exact();
        return Computed.by(
                "LAPACK",
                new Similarity(
                        basis.estimate(skew.doubleValue() + Math.ulp(1.0)),
                        form.estimate(error).multiplyEntries(pattern)));
    }
}
