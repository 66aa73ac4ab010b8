package syslens.math.dense;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import syslens.math.Budget;
import syslens.math.Limits;
import syslens.math.MathException;
import syslens.math.Trust;
import syslens.math.ball.Real;
import syslens.math.ball.Scalar;

/** Triangular factorisations: exact or enclosed for typed-in sizes, and LAPACK's with an estimate for large matrices. */
public final class Factorisations {
    private static final int EXACT_SIDE = 40;

    /** {@code P A = L U}, with ones on the diagonal of L. */
    public record Lu(Matrix lower, Matrix upper, Matrix permutation) {}

    /** {@code A = Q R}, with orthonormal columns in Q and no negative entry on the diagonal of R. */
    public record Qr(Matrix q, Matrix r) {}

    private Factorisations() {}

    private static boolean suitsScalars(Matrix a) {
        return Costs.suitsFractions(a, EXACT_SIDE) || Costs.suitsBalls(a) || !a.isReal();
    }

    /** The upper triangular R with {@code R' R = A}, from the upper triangle of a positive definite matrix. */
    public static Matrix cholesky(Matrix a) {
        Shapes.requireSquare(a, "The Cholesky factor");
        if (!suitsScalars(a)) {
            return floatingCholesky(a);
        }
        // The roots are taken last, so that an exact matrix is judged exactly.
        Scalar[][] rows = rows(a);
        for (int k = 0; k < rows.length; k++) {
            Real pivot = rows[k][k].re();
            if (!pivot.isPositive() || !rows[k][k].im().containsZero()) {
                throw notDefinite(pivot.containsZero() && !pivot.isZero());
            }
            for (int i = k + 1; i < rows.length; i++) {
                subtract(rows[i], rows[k][i].conjugate().divide(pivot), rows[k], i);
            }
        }
        List<Real> roots = IntStream.range(0, rows.length)
                .mapToObj(k -> Norms.root(rows[k][k].re()))
                .toList();
        return Matrix.of(
                rows.length,
                rows.length,
                (i, j) -> i > j ? Scalar.ZERO : i == j ? Scalar.of(roots.get(i)) : rows[i][j].divide(roots.get(i)));
    }

    /** To first order, a residual E moves R by the upper triangle of {@code R'^-1 E R^-1}, times R. */
    private static Matrix floatingCholesky(Matrix a) {
        FloatMatrix r = Lapack.cholesky(FloatMatrix.of(a)).orElseThrow(() -> notDefinite(true));
        FloatMatrix inverse = FloatLu.inverse(r).orElseThrow(() -> notDefinite(true));
        Matrix whole = Shapes.band(a, 0, Integer.MAX_VALUE)
                .add(Shapes.band(a, 1, Integer.MAX_VALUE).transpose());
        double[] residual = whole.enclosure()
                .subtract(r.transpose().enclosure().multiply(r.enclosure()))
                .magnitudes();
        FloatMatrix sizes = absolute(inverse);
        FloatMatrix change = sizes.transpose()
                .multiply(new FloatMatrix(a.rows(), a.rows(), residual))
                .multiply(sizes)
                .multiply(absolute(r));
        return Shapes.band(r.estimate(change.largest()), 0, Integer.MAX_VALUE);
    }

    private static FloatMatrix absolute(FloatMatrix matrix) {
        return FloatMatrix.of(matrix.rows(), matrix.columns(), (i, j) -> Math.abs(matrix.get(i, j)));
    }

    private static MathException notDefinite(boolean doubtful) {
        return new MathException(
                "not-positive-definite",
                "This matrix is not positive definite" + (doubtful ? ", as far as its digits tell." : "."));
    }

    /** Elimination with the largest entry of each column as its pivot. */
    public static Lu lu(Matrix a) {
        if (!suitsScalars(a) && a.isSquare()) {
            Optional<FloatLu> floating = FloatLu.of(FloatMatrix.of(a));
            if (floating.isPresent()) {
                return estimatedLu(a, floating.get());
            }
        }
        Scalar[][] rows = rows(a);
        int[] order = IntStream.range(0, rows.length).toArray();
        int count = Math.min(a.rows(), a.columns());
        for (int k = 0; k < count; k++) {
            int best = k;
            for (int i = k + 1; i < rows.length; i++) {
                best = rows[best][k].absSquared().compareMidpoints(rows[i][k].absSquared()) < 0 ? i : best;
            }
            Scalar[] pivotRow = rows[best];
            int source = order[best];
            rows[best] = rows[k];
            order[best] = order[k];
            rows[k] = pivotRow;
            order[k] = source;
            for (int i = k + 1; i < rows.length; i++) {
                rows[i][k] = rows[i][k].isZero() ? rows[i][k] : rows[i][k].divide(pivotRow[k]);
                subtract(rows[i], rows[i][k], pivotRow, k + 1);
            }
        }
        return new Lu(
                Matrix.of(rows.length, count, (i, j) -> i > j ? rows[i][j] : i == j ? Scalar.ONE : Scalar.ZERO),
                Matrix.of(count, a.columns(), (i, j) -> i <= j ? rows[i][j] : Scalar.ZERO),
                permutation(order));
    }

    /** To first order, a residual E moves L and U by the two triangles of {@code L^-1 E U^-1}. */
    private static Lu estimatedLu(Matrix a, FloatLu lu) {
        Matrix permutation = permutation(lu.order());
        Matrix residual = permutation
                .multiply(a)
                .subtract(lu.lower().exact().multiply(lu.upper().exact()));
        double relative = FloatLu.inverse(lu.lower().multiply(lu.upper()))
                .map(inverse -> inverse.normInfinity() * residual.largest().doubleValue())
                .orElse(1.0);
        return new Lu(
                Shapes.band(lu.lower().estimate(relative * lu.lower().normInfinity()), Integer.MIN_VALUE, 0),
                Shapes.band(lu.upper().estimate(relative * lu.upper().normInfinity()), 0, Integer.MAX_VALUE),
                permutation);
    }

    private static Matrix permutation(int[] order) {
        return Matrix.identity(order.length)
                .select(order, IntStream.range(0, order.length).toArray());
    }

    private static Scalar[][] rows(Matrix a) {
        Limits.require(Math.min(a.rows(), a.columns()), Costs.LAST_RESORT, "The size of this factorisation");
        return IntStream.range(0, a.rows())
                .mapToObj(i -> IntStream.range(0, a.columns())
                        .mapToObj(j -> a.get(i, j))
                        .toArray(Scalar[]::new))
                .toArray(Scalar[][]::new);
    }

    private static void subtract(Scalar[] target, Scalar factor, Scalar[] source, int from) {
        Budget.check();
        for (int j = from; j < target.length; j++) {
            target[j] = target[j].subtract(factor.multiply(source[j]));
        }
    }

    /** With {@code full}, Q is square; otherwise it has no more columns than A. */
    public static Qr qr(Matrix a, boolean full) {
        if (a.isReal() && !(Costs.suitsBalls(a) && a.rows() <= EXACT_SIDE)) {
            return estimatedQr(a, full);
        }
        Limits.require(a.rows(), Costs.LAST_RESORT, "The size of this factorisation");
        // The independent columns, filled up with unit vectors, span nested spaces that hold A's columns in turn.
        Matrix candidates = Matrix.horizontal(List.of(a, Matrix.identity(a.rows())));
        Elimination elimination = new Elimination(candidates);
        int width = full ? a.rows() : Math.min(a.rows(), a.columns());
        int[] chosen = IntStream.of(elimination.pivotColumns()).limit(width).toArray();
        Matrix q = Subspaces.orthonormalise(
                        candidates.select(IntStream.range(0, a.rows()).toArray(), chosen))
                .withTrust(elimination.isEchelon() ? Trust.EXACT : Trust.ESTIMATED);
        Matrix r = q.conjugateTranspose().multiply(a);
        return new Qr(
                q,
                Matrix.of(
                        width,
                        a.columns(),
                        (i, j) -> j < chosen[i]
                                ? Scalar.ZERO
                                : j == chosen[i] ? Scalar.of(r.get(i, j).re()) : r.get(i, j)));
    }

    /** The factors move by about the rounding times the condition number. */
    private static Qr estimatedQr(Matrix a, boolean full) {
        FloatMatrix start = FloatMatrix.of(a);
        Lapack.Qr qr = Lapack.qr(start, full);
        int count = Math.min(a.rows(), a.columns());
        double noise = Math.sqrt(a.rows())
                * (4 * Math.ulp(qr.r().largest()) + a.bound().doubleValue());
        double relative = FloatLu.inverse(qr.r().block(0, 0, count, count))
                .map(inverse -> Math.min(1, noise * inverse.normInfinity()))
                .orElse(1.0);
        FloatMatrix q = FloatMatrix.of(
                a.rows(), qr.q().columns(), (i, j) -> sign(qr, j) * qr.q().get(i, j));
        FloatMatrix r = FloatMatrix.of(
                qr.r().rows(), a.columns(), (i, j) -> sign(qr, i) * qr.r().get(i, j));
        return new Qr(q.estimate(relative), Shapes.band(r.estimate(relative * r.largest()), 0, Integer.MAX_VALUE));
    }

    private static int sign(Lapack.Qr qr, int k) {
        return k < qr.r().columns() && qr.r().get(k, k) < 0 ? -1 : 1;
    }
}
