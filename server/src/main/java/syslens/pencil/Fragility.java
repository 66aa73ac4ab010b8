package syslens.pencil;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import syslens.math.Caveat;
import syslens.math.ball.Magnitude;
import syslens.math.ball.Scalar;
import syslens.math.dense.Matrix;

/**
 * Notices when an exact answer would change if the entries moved by a double's rounding error, as they have if they
 * were computed in floating point. The staircase runs again with a tolerance, after each equation is scaled to size 1.
 */
public final class Fragility {
    public static final String CODE = "hangs-on-rounding";

    /** A few roundings of a double. */
    public static final Magnitude TOLERANCE = Magnitude.powerOfTwo(-50);

    private static final int LONGEST_STAIRCASE = 12;

    private Fragility() {}

    /** The warning, if regularity or the blocks at infinity differ from {@code exact} within rounding. */
    public static Optional<Caveat> ofForm(Pencil pencil, Pencil.Form exact) {
        if (pencil.e().isIdentity() || !exact.regular()) {
            return Optional.empty();
        }
        List<Matrix> scaled = equilibrated(List.of(pencil.e(), pencil.a()));
        Pencil.Form nearby =
                Staircase.within(scaled.get(0), scaled.get(1), TOLERANCE).form(pencil);
        if (nearby.regular() && nearby.infiniteBlocks().equals(exact.infiniteBlocks())) {
            return Optional.empty();
        }
        String other = nearby.regular() ? "have " + describe(nearby) : "be singular";
        return Optional.of(
                caveat("As typed, the pencil has " + describe(exact) + "; within rounding it would " + other + "."));
    }

    /** How many finite eigenvalues a pencil of any shape has within rounding; nothing if it is too large to say quickly. */
    public static OptionalInt finiteCount(Pencil pencil) {
        if (pencil.a().isEmpty() || Math.min(pencil.a().rows(), pencil.a().columns()) > LONGEST_STAIRCASE) {
            return OptionalInt.empty();
        }
        List<Matrix> byRows = equilibrated(List.of(pencil.e(), pencil.a()));
        List<Matrix> scaled =
                equilibrated(byRows.stream().map(Matrix::transpose).toList());
        Staircase first = Staircase.within(scaled.get(0), scaled.get(1), TOLERANCE);
        return OptionalInt.of(Staircase.within(first.e().transpose(), first.a().transpose(), TOLERANCE)
                .e()
                .rows());
    }

    /** Whether a square matrix is invertible, but not once its entries are rounded. */
    public static boolean isBarelyInvertible(Matrix matrix) {
        Matrix scaled = equilibrated(
                        List.of(equilibrated(List.of(matrix)).get(0).transpose()))
                .get(0);
        return NullSpace.within(scaled, TOLERANCE).dimension() > 0
                && NullSpace.of(matrix).dimension() == 0;
    }

    public static Caveat caveat(String finding) {
        return new Caveat(
                CODE,
                "This answer hangs on rounding. " + finding
                        + " If the entries were computed in floating point, type the tiny ones as the zeros they stand for.");
    }

    private static String describe(Pencil.Form form) {
        int finite = form.finiteCount();
        return "index " + form.index() + " and " + finite + (finite == 1 ? " finite pole" : " finite poles");
    }

    /** The matrices with each row scaled by a power of two, so that its largest entry in any of them is about 1. */
    private static List<Matrix> equilibrated(List<Matrix> matrices) {
        Matrix joined = Matrix.horizontal(matrices);
        long[] exponents = new long[joined.rows()];
        for (int i = 0; i < exponents.length; i++) {
            Magnitude largest = joined.block(i, 0, 1, joined.columns()).largest();
            exponents[i] = largest.isZero() ? 0 : Math.round(largest.log2());
        }
        return matrices.stream()
                .map(matrix ->
                        Matrix.of(matrix.rows(), matrix.columns(), (i, j) -> scaled(matrix.get(i, j), exponents[i])))
                .toList();
    }

    private static Scalar scaled(Scalar entry, long exponent) {
        return entry.isZero() ? entry : entry.rounded().scale(-exponent);
    }
}
