package syslens.math.dense;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import syslens.math.Limits;
import syslens.math.ball.Magnitude;
import syslens.math.ball.Precision;
import syslens.math.ball.Scalar;

/** The determinant of a square matrix, exact or enclosed, at any magnitude. */
final class Determinants {
    private static final int GOOD_BITS = 44;
    private static final int EXACT_SIDE = 250;
    private static final Magnitude HALF = Magnitude.powerOfTwo(-1);

    private Determinants() {}

    static Scalar of(Matrix a) {
        if (Shapes.isUpperTriangular(a) || Shapes.isLowerTriangular(a)) {
            return product(Shapes.entries(Shapes.diagonalOf(a, 0)));
        }
        if (Costs.suitsFractions(a, EXACT_SIDE) || Costs.suitsBalls(a)) {
            return onScalars(a);
        }
        if (!a.isReal()) {
            return a.rows() <= Costs.LAST_RESORT
                    ? Precision.with(Precision.bits() + 4 * a.rows(), () -> onScalars(a.map(Scalar::rounded)))
                    : product(Shapes.entries(Eigenvalues.of(a).value()));
        }
        Limits.require(a.rows(), LapackCall.LARGEST_SIDE, "The size of this determinant");
        Scalar factor = LinearAlgebra.normaliser(a);
        Scalar enclosure = preconditioned(LinearAlgebra.scaled(a, factor))
                .map(scaled -> scaled.divide(
                        factor.equals(Scalar.ONE) ? factor : factor.rounded().pow(a.rows())))
                .orElseGet(() -> Scalar.ZERO.widen(hadamard(a)))
                .withTrust(a.trust());
        if (enclosure.radius().isAtMost(enclosure.magnitude().scale(-GOOD_BITS)) || !Costs.fits(a, Costs.LAST_RESORT)) {
            return enclosure;
        }
        Scalar other = onScalars(a);
        return other.radius().isAtMost(enclosure.radius()) ? other : enclosure;
    }

    /** By halves, since each complex product in a row widens an enclosure. */
    private static Scalar product(List<Scalar> factors) {
        int half = factors.size() / 2;
        if (half == 0) {
            return factors.isEmpty() ? Scalar.ONE : factors.get(0);
        }
        Scalar product = product(factors.subList(0, half)).multiply(product(factors.subList(half, factors.size())));
        int bits = product.re().exact().map(x -> x.denominator().bitLength()).orElse(0);
        return bits > Limits.NUMBER_BITS / 100 ? product.rounded() : product;
    }

    private static Scalar onScalars(Matrix a) {
        return a.exact().map(exact -> Scalar.of(exact.determinant())).orElseGet(() -> new Elimination(a).determinant());
    }

    /** Hadamard's bound: the product of the lengths of the rows. */
    private static Magnitude hadamard(Matrix a) {
        Matrix squares = a.multiplyEntries(a).multiply(Matrix.filled(a.columns(), 1, Scalar.ONE));
        return Shapes.entries(squares).stream()
                .map(square -> square.magnitude().sqrt())
                .reduce(Magnitude.ONE, Magnitude::multiply);
    }

    /**
     * With {@code P A ~ L U}, and triangular approximate inverses X of L and Y of U, {@code B = X P A Y} is near the
     * identity and {@code det A = det P det B / (det X det Y)}. Write {@code B = D (I + G)} with D its diagonal. As G has
     * no trace, {@code |log det(I + G)| <= g^2} whenever its Frobenius norm g is at most 1/2, and {@code e^x - 1 <= 2x}.
     */
    private static Optional<Scalar> preconditioned(Matrix a) {
        FloatLu lu = FloatLu.of(FloatMatrix.of(a)).orElse(null);
        if (lu == null) {
            return Optional.empty();
        }
        Optional<FloatMatrix> left = FloatLu.inverse(lu.lower().transpose()).map(FloatMatrix::transpose);
        Optional<FloatMatrix> right = FloatLu.inverse(lu.upper());
        if (left.isEmpty() || right.isEmpty()) {
            return Optional.empty();
        }
        Matrix x = Shapes.band(left.get().exact(), Integer.MIN_VALUE, 0);
        Matrix y = Shapes.band(right.get().exact(), 0, Integer.MAX_VALUE);
        Matrix permuted = a.select(lu.order(), IntStream.range(0, a.rows()).toArray());
        DoubleEnclosure near = x.enclosure().multiply(permuted.enclosure()).multiply(y.enclosure());
        if (!near.isFinite()) {
            return Optional.empty();
        }
        Matrix b = Matrix.of(near, a.trust());
        Scalar scale = diagonalProduct(x).multiply(diagonalProduct(y)).multiply(Scalar.of(lu.sign()));
        Matrix diagonal = Shapes.diagonalOf(b, 0);
        Magnitude least = Shapes.entries(diagonal).stream()
                .map(Scalar::minimumMagnitude)
                .reduce(Magnitude.INFINITE, Magnitude::min);
        Magnitude offDiagonal = Norms.frobenius(Shapes.band(b, Integer.MIN_VALUE, -1))
                .magnitude()
                .add(Norms.frobenius(Shapes.band(b, 1, Integer.MAX_VALUE)).magnitude());
        if (least.isZero() || !offDiagonal.divide(least).isAtMost(HALF)) {
            return Optional.of(Scalar.ZERO.widen(hadamard(b)).divide(scale));
        }
        Scalar correction = Scalar.ONE.widen(offDiagonal.divide(least).pow(2).scale(1));
        return Optional.of(diagonalProduct(b).multiply(correction).divide(scale));
    }

    private static Scalar diagonalProduct(Matrix matrix) {
        return Shapes.entries(Shapes.diagonalOf(matrix, 0)).stream().reduce(Scalar.ONE.rounded(), Scalar::multiply);
    }
}
