package syslens.math.dense;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import syslens.math.Computed;
import syslens.math.Limits;
import syslens.math.Trust;
import syslens.math.ball.Magnitude;
import syslens.math.ball.Real;
import syslens.math.ball.Scalar;

/** Singular values, always exact or enclosed, and singular vectors, which are estimated for large matrices. */
public final class SingularValues {
    private static final int TYPED_IN_SIDE = 16;
    private static final int SLOW_EXACT_SIDE = 24;
    private static final String BY_POLYNOMIAL = "eigenvalues of A'A";

    /** {@code A = U S V'}. */
    public record Decomposition(Matrix u, Matrix s, Matrix v) {}

    private SingularValues() {}

    /** The singular values as a descending column. */
    public static Computed<Matrix> of(Matrix a) {
        if (Shapes.isDiagonal(a)) {
            return Computed.by("diagonal", descending(Shapes.entries(Norms.absolute(Shapes.diagonalOf(a, 0)))));
        }
        if (isTypedIn(a)) {
            Computed<Matrix> roots = fromEigenvalues(a);
            return roots.value().bound().isAtMost(roots.value().largest().scale(-60)) ? roots : inFloatingPoint(a);
        }
        Computed<Matrix> values = inFloatingPoint(a);
        Scalar least = values.value().get(values.value().rows() - 1, 0);
        boolean blurred = !least.radius().isAtMost(least.magnitude().scale(-20));
        return blurred && Costs.suitsFractions(a, SLOW_EXACT_SIDE) ? fromEigenvalues(a) : values;
    }

    private static Computed<Matrix> fromEigenvalues(Matrix a) {
        Matrix tall = a.rows() >= a.columns() ? a : a.conjugateTranspose();
        Matrix squares =
                Eigenvalues.of(tall.conjugateTranspose().multiply(tall)).value();
        return Computed.by(BY_POLYNOMIAL, descending(Shapes.entries(squares.map(SingularValues::root))));
    }

    private static Computed<Matrix> inFloatingPoint(Matrix a) {
        if (!a.isReal()) {
            // The real form has each singular value twice.
            int[] odd = IntStream.range(0, Math.min(a.rows(), a.columns()))
                    .map(k -> 2 * k)
                    .toArray();
            return inFloatingPoint(Shapes.realForm(a)).map(twice -> twice.select(odd, new int[] {0}));
        }
        Scalar factor = LinearAlgebra.normaliser(a);
        Matrix scaled = LinearAlgebra.scaled(a, factor);
        Matrix values = verify(scaled, Lapack.svd(FloatMatrix.of(scaled), false));
        return Computed.by("LAPACK, verified by residual", values.divide(factor));
    }

    private static boolean isTypedIn(Matrix a) {
        return Math.min(a.rows(), a.columns()) <= TYPED_IN_SIDE && Costs.suitsBalls(a);
    }

    private static Scalar root(Scalar square) {
        return Scalar.of(Norms.root(square.re()));
    }

    private static Matrix descending(List<Scalar> values) {
        List<Real> sorted = Ordering.ascending(values.stream().map(Scalar::re).toList());
        return Matrix.of(sorted.size(), 1, (k, j) -> Scalar.of(sorted.get(sorted.size() - 1 - k)));
    }

    /**
     * By Weyl's inequality, singular value k of A is within {@code ||A - U S V'||} of that of {@code U S V'}, which is
     * within a factor {@code (1 +- u)(1 +- v)} of S's, where {@code u = ||U'U - I||} and likewise v.
     */
    private static Matrix verify(Matrix a, Lapack.Svd svd) {
        double[] values = svd.values();
        Matrix u = svd.u().exact();
        Matrix v = svd.v().exact();
        Matrix s = Shapes.diagonal(Matrix.ofDoubles(values.length, 1, values), 0);
        Magnitude residual = size(a.enclosure()
                .subtract(u.multiply(s).enclosure().multiply(v.transpose().enclosure())));
        Magnitude left = skew(svd.u());
        Magnitude right = skew(svd.v());
        Magnitude relative = left.add(right).add(left.multiply(right));
        return Matrix.of(
                values.length,
                1,
                (k, j) -> Scalar.of(Real.ofDouble(values[k]))
                        .widen(residual.add(relative.multiply(values[k])))
                        .withTrust(a.trust()));
    }

    private static Magnitude skew(FloatMatrix columns) {
        return size(columns.transpose()
                .enclosure()
                .multiply(columns.enclosure())
                .subtract(DoubleEnclosure.identity(columns.columns())));
    }

    /** At least the Frobenius norm, summed in units of the largest entry so that no square that matters underflows. */
    private static Magnitude size(DoubleEnclosure matrix) {
        double[] sizes = matrix.magnitudes();
        double largest = Arrays.stream(sizes).reduce(0, Math::max);
        if (largest == 0 || !Double.isFinite(largest)) {
            return largest == 0 ? Magnitude.ZERO : Magnitude.INFINITE;
        }
        double squares = 0;
        for (int first = 0; first < sizes.length; first += matrix.columns()) {
            squares += Arrays.stream(sizes, first, first + matrix.columns())
                    .reduce(0, (sum, size) -> sum + (size / largest) * (size / largest));
        }
        return Magnitude.of(largest).multiply(ErrorFree.roundedUp(Math.sqrt(squares)));
    }

    /** With {@code full}, U and V are square; otherwise S is. */
    public static Computed<Decomposition> decompose(Matrix a, boolean full) {
        if (a.rows() < a.columns()) {
            return decompose(a.conjugateTranspose(), full)
                    .map(flipped -> new Decomposition(flipped.v(), flipped.s().transpose(), flipped.u()));
        }
        boolean small = isTypedIn(a) && (!full || a.rows() <= Costs.TYPED_IN);
        return small || !a.isReal() ? fromEigenvectors(a, full) : fromLapack(a, full);
    }

    private static Computed<Decomposition> fromEigenvectors(Matrix tall, boolean full) {
        int count = tall.columns();
        Limits.require(full ? tall.rows() : count, Costs.LAST_RESORT, "The size of these complex singular vectors");
        Eigenvectors.Decomposition gram = Eigenvectors.ofHermitian(
                        tall.conjugateTranspose().multiply(tall))
                .value();
        int[] reversed = IntStream.range(0, count).map(k -> count - 1 - k).toArray();
        Matrix v = gram.vectors().select(IntStream.range(0, count).toArray(), reversed);
        Matrix values = gram.values().select(reversed, new int[] {0}).map(SingularValues::root);
        int rank = (int) Shapes.entries(values).stream()
                .takeWhile(value -> !value.containsZero())
                .count();
        Matrix u = Shapes.ofColumns(
                tall.rows(), rank, k -> tall.multiply(Shapes.column(v, k)).divide(values.get(k, 0)));
        int width = full ? tall.rows() : count;
        if (rank < width) {
            // These columns are the right ones only if the values that may be zero are zero.
            boolean proven = Shapes.entries(values).stream().skip(rank).allMatch(Scalar::isZero);
            Matrix spanning = proven ? tall : u;
            Matrix rest = Subspaces.orthonormalNullSpace(spanning.conjugateTranspose())
                    .block(0, 0, tall.rows(), width - rank)
                    .withTrust(proven ? tall.trust() : Trust.ESTIMATED);
            u = Matrix.horizontal(List.of(u, rest));
        }
        return Computed.by(BY_POLYNOMIAL, new Decomposition(u, Shapes.onDiagonal(values, width, count, 0), v));
    }

    /** A singular vector moves by about the noise over the gap to the nearest value that the noise does not blur. */
    private static Computed<Decomposition> fromLapack(Matrix tall, boolean full) {
        Matrix scaled = LinearAlgebra.scaled(tall, LinearAlgebra.normaliser(tall));
        Lapack.Svd svd = Lapack.svd(FloatMatrix.of(scaled), full);
        double[] values = svd.values();
        double noise = values.length == 0 ? 0 : Subspaces.noise(scaled, svd);
        double[] errors = IntStream.range(0, svd.u().columns())
                .mapToDouble(k -> DoubleStream.concat(DoubleStream.of(values), DoubleStream.of(0))
                        .map(other -> Math.abs(other - (k < values.length ? values[k] : 0)))
                        .filter(gap -> gap > noise)
                        .map(gap -> noise / gap)
                        .reduce(Math.ulp(1.0), Math::max))
                .toArray();
        Matrix s = Shapes.onDiagonal(of(tall).value(), svd.u().columns(), tall.columns(), 0);
        return Computed.by("LAPACK", new Decomposition(estimated(svd.u(), errors), s, estimated(svd.v(), errors)));
    }

    private static Matrix estimated(FloatMatrix vectors, double[] errors) {
        double[] radii = FloatMatrix.of(vectors.rows(), vectors.columns(), (i, j) -> errors[j])
                .values();
        return Matrix.enclosure(
                vectors.rows(), vectors.columns(), vectors.values(), new double[radii.length], radii, Trust.ESTIMATED);
    }
}
