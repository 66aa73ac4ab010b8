package syslens.math.dense;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import syslens.math.Limits;
import syslens.math.Trust;
import syslens.math.ball.Real;
import syslens.math.ball.Scalar;

/**
 * The rank of a matrix and all that rests on it. A rank that the enclosures cannot prove is estimated, and so is every
 * result made from it.
 */
public final class Subspaces {
    /** A rank with its label. An estimated one counts the directions that stand clear of the bounds and of rounding. */
    public record Rank(int value, Trust trust) {}

    /** Exact elimination stops at the rank, so a large matrix of low rank is cheap. */
    private static final double LOW_RANK_STEPS = 1e6;

    private Subspaces() {}

    public static Rank rank(Matrix a) {
        if (Costs.suitsFractions(a, Costs.LAST_RESORT) && a.isReal()) {
            return new Rank(a.exact().orElseThrow().rank(), Trust.EXACT);
        }
        if (suitsElimination(a)) {
            Elimination elimination = new Elimination(a);
            return new Rank(elimination.rank(), a.trust().and(elimination.rankTrust()));
        }
        if (a.isSquare() && a.isReal() && a.suitsDoubles() && Eigenvalues.isProvenInvertible(a)) {
            return new Rank(a.rows(), a.trust());
        }
        List<Scalar> values = Shapes.entries(SingularValues.of(a).value());
        int proven =
                (int) values.stream().filter(value -> !value.containsZero()).count();
        if (values.stream().allMatch(value -> value.isZero() || !value.containsZero())) {
            return new Rank(proven, a.trust());
        }
        double steps = (double) a.rows() * a.columns() * (proven + 1);
        if (a.isExact()
                && a.isReal()
                && (Costs.fits(a, Costs.LAST_RESORT / 2) || (steps <= LOW_RANK_STEPS && proven <= Costs.TYPED_IN))) {
            return new Rank(a.exact().orElseThrow().rank(), Trust.EXACT);
        }
        Real noise =
                values.get(0).re().multiply(Math.max(a.rows(), a.columns())).scale(-52);
        long clear =
                values.stream().filter(value -> noise.isLessThan(value.re())).count();
        return new Rank((int) clear, Trust.ESTIMATED);
    }

    private static boolean suitsElimination(Matrix a) {
        return Costs.suitsFractions(a, Costs.LAST_RESORT / 2) || Costs.suitsBalls(a);
    }

    /** The reduced row echelon form. */
    public static Matrix reducedRowEchelon(Matrix a) {
        Limits.require(Math.min(a.rows(), a.columns()), Costs.LAST_RESORT, "The size of this echelon form");
        return a.exact().map(exact -> Matrix.of(exact.reducedRowEchelon())).orElseGet(() -> {
            Elimination elimination = new Elimination(a);
            return elimination.reduced().withTrust(elimination.isEchelon() ? elimination.rankTrust() : Trust.ESTIMATED);
        });
    }

    /** A basis of the null space: from the echelon form for typed-in sizes, and orthonormal for large matrices. */
    public static Matrix nullSpace(Matrix a) {
        if (suitsElimination(a) || !a.isReal()) {
            Limits.require(Math.min(a.rows(), a.columns()), Costs.LAST_RESORT, "The size of this null space problem");
            Elimination elimination = new Elimination(a);
            return elimination.nullSpace().withTrust(elimination.rankTrust());
        }
        int rank = rank(a).value();
        return singularVectors(a, rank, false).block(0, rank, a.columns(), a.columns() - rank);
    }

    /** An orthonormal basis of the null space. */
    public static Matrix orthonormalNullSpace(Matrix a) {
        return suitsElimination(a) || !a.isReal() ? orthonormalise(nullSpace(a)) : nullSpace(a);
    }

    /** An orthonormal basis of the span of the columns. */
    public static Matrix orthonormalRange(Matrix a) {
        if (suitsElimination(a) || !a.isReal()) {
            Limits.require(Math.min(a.rows(), a.columns()), Costs.LAST_RESORT, "The size of this range problem");
            Elimination elimination = new Elimination(a);
            return orthonormalise(a.select(all(a.rows()), elimination.pivotColumns()))
                    .withTrust(elimination.rankTrust());
        }
        int rank = rank(a).value();
        return singularVectors(a, rank, true).block(0, 0, a.rows(), rank);
    }

    /** By Wedin's theorem, the subspaces on either side of the rank move by the noise over the last value kept. */
    private static Matrix singularVectors(Matrix a, int rank, boolean left) {
        Matrix scaled = LinearAlgebra.scaled(a, LinearAlgebra.normaliser(a));
        Lapack.Svd svd = Lapack.svd(FloatMatrix.of(scaled), !left && a.rows() < a.columns());
        return (left ? svd.u() : svd.v()).estimate(rank == 0 ? 0 : noise(scaled, svd) / svd.values()[rank - 1]);
    }

    /** About how far the matrix that was decomposed is from the true one. */
    static double noise(Matrix a, Lapack.Svd svd) {
        double side = Math.max(a.rows(), a.columns());
        return side * (Math.ulp(svd.values()[0]) + a.bound().doubleValue());
    }

    /** Gram-Schmidt on independent columns. The roots are taken last, so exact columns lose nothing on the way. */
    static Matrix orthonormalise(Matrix columns) {
        List<Matrix> done = new ArrayList<>();
        List<Real> squares = new ArrayList<>();
        for (int j = 0; j < columns.columns(); j++) {
            Matrix original = Shapes.column(columns, j);
            Matrix next = original;
            for (int k = 0; k < j; k++) {
                Scalar overlap =
                        done.get(k).conjugateTranspose().multiply(original).get(0, 0);
                next = next.subtract(done.get(k).multiply(overlap.divide(squares.get(k))));
            }
            done.add(next);
            squares.add(Shapes.entries(next).stream().map(Scalar::absSquared).reduce(Real.ZERO, Real::add));
        }
        return Shapes.ofColumns(
                columns.rows(), done.size(), j -> done.get(j).divide(Scalar.of(Norms.root(squares.get(j)))));
    }

    /** The Moore-Penrose inverse. */
    public static Matrix pseudoInverse(Matrix a) {
        return leastSquares(a, Matrix.identity(a.rows()));
    }

    /** Of all X that minimise the length of each column of {@code A X - B}, the one with the shortest columns. */
    static Matrix leastSquares(Matrix a, Matrix b) {
        Rank rank = rank(a);
        if (rank.value() == 0) {
            return Matrix.zeros(a.columns(), b.columns()).withTrust(rank.trust());
        }
        Matrix adjoint = a.conjugateTranspose();
        if (rank.value() == Math.min(a.rows(), a.columns()) && (suitsElimination(a) || isWellConditioned(a))) {
            if (a.isSquare()) {
                return LinearAlgebra.solve(a, b);
            }
            return a.rows() > a.columns()
                    ? LinearAlgebra.solve(adjoint.multiply(a), adjoint.multiply(b))
                    : adjoint.multiply(LinearAlgebra.solve(a.multiply(adjoint), b));
        }
        if (!suitsElimination(a)) {
            return bySingularValues(a, b, rank.value());
        }
        // With C spanning the columns and R the rows, the pseudo-inverse is R' (C' A R')^-1 C'.
        Elimination elimination = new Elimination(a);
        Matrix range = adjoint.select(elimination.pivotColumns(), all(a.rows()));
        Matrix rows = adjoint.select(all(a.columns()), elimination.pivotRows());
        return rows.multiply(LinearAlgebra.solve(range.multiply(a).multiply(rows), range.multiply(b)))
                .withTrust(elimination.rankTrust());
    }

    /** Whether the square of the condition number still leaves room for a proof. */
    private static boolean isWellConditioned(Matrix a) {
        Matrix values = SingularValues.of(a).value();
        return values.get(0, 0)
                .magnitude()
                .scale(-20)
                .isAtMost(values.get(values.rows() - 1, 0).minimumMagnitude());
    }

    private static Matrix bySingularValues(Matrix a, Matrix b, int rank) {
        if (!a.isReal()) {
            return Shapes.joinParts(bySingularValues(Shapes.realForm(a), Shapes.stackParts(b), 2 * rank));
        }
        Scalar factor = LinearAlgebra.normaliser(a);
        Matrix scaled = LinearAlgebra.scaled(a, factor);
        Lapack.Svd svd = Lapack.svd(FloatMatrix.of(scaled), false);
        double[] values = Arrays.copyOf(svd.values(), rank);
        FloatMatrix inverse = FloatMatrix.of(
                        a.columns(), rank, (i, j) -> svd.v().get(i, j) / values[j])
                .multiply(svd.u().block(0, 0, a.rows(), rank).transpose());
        double error = noise(scaled, svd) / values[rank - 1] / values[rank - 1];
        return LinearAlgebra.scaled(inverse.estimate(error), factor).multiply(b);
    }

    private static int[] all(int count) {
        return IntStream.range(0, count).toArray();
    }
}
