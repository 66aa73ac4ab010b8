package syslens.math.dense;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import syslens.math.Budget;
import syslens.math.Computed;
import syslens.math.MathException;
import syslens.math.Trust;
import syslens.math.ball.Magnitude;
import syslens.math.ball.Polynomial;
import syslens.math.ball.Real;
import syslens.math.ball.Root;
import syslens.math.ball.Roots;
import syslens.math.ball.Scalar;

/**
 * Eigenvalues of matrices and pencils, as a column sorted by real and then imaginary part, repeated by multiplicity.
 *
 * <p>The matrix is first split into the blocks of its triangular form. A typed-in block goes through the certified roots
 * of its characteristic polynomial. A large one goes through LAPACK and is verified by its residual; it is estimated
 * only if it is defective within rounding, or has a singular E.
 */
public final class Eigenvalues {
    static final String BY_POLYNOMIAL = "characteristic polynomial";
    static final String BY_RESIDUAL = "LAPACK, verified by residual";
    static final String BY_ESTIMATE = "LAPACK";

    private static final int EXACT_SIDE = 30;
    private static final int VERIFIED_SIDE = 2_000;
    private static final int SLOW_EXACT_SIDE = 64;
    private static final int GOOD_BITS = 40;

    /** A first-order estimate fails at a multiple eigenvalue, so the observed change is taken several times over. */
    private static final double CAUTION = 8;

    private Eigenvalues() {}

    public static Computed<Matrix> of(Matrix a) {
        Shapes.requireSquare(a, "Finding eigenvalues");
        return of(a, Matrix.identity(a.rows()));
    }

    /** The finite s with {@code det(sE - A) = 0}; refused if that holds for every s. */
    public static Computed<Matrix> of(Matrix a, Matrix e) {
        return of(a, e, () -> Diagonalisation.of(a, e));
    }

    /** The same, for a caller that keeps the pencil's diagonalisation, which is asked for only if it is needed. */
    public static Computed<Matrix> of(Matrix a, Matrix e, Supplier<Optional<Diagonalisation>> modes) {
        requirePencil(a, e);
        List<Scalar> values = new ArrayList<>();
        Set<String> methods = new TreeSet<>();
        for (int[] block :
                Components.of(a.compressed().layout().union(e.compressed().layout()))) {
            Budget.check();
            Computed<List<Scalar>> part = block.length == a.rows()
                    ? ofBlock(a, e, modes)
                    : ofBlock(a.select(block, block), e.select(block, block));
            values.addAll(part.value());
            methods.add(part.method());
        }
        if (Shapes.isHermitian(a) && e.isIdentity()) {
            values.replaceAll(value -> Scalar.of(value.re()));
        }
        return Computed.by(methods.isEmpty() ? BY_POLYNOMIAL : String.join("; ", methods), sorted(values));
    }

    static void requirePencil(Matrix a, Matrix e) {
        Shapes.requireSquare(a, "Finding eigenvalues");
        if (e.rows() != a.rows() || !e.isSquare()) {
            throw new MathException(
                    "shape-mismatch",
                    "The two matrices of a pencil need the same shape, but they are " + a.shape() + " and " + e.shape()
                            + ".");
        }
    }

    /** A column in the order of this class. */
    static Matrix sorted(List<Scalar> values) {
        return Matrix.column(Roots.repeated(
                Roots.sorted(values.stream().map(value -> new Root(value, 1)).toList())));
    }

    private static Computed<List<Scalar>> ofBlock(Matrix a, Matrix e) {
        return ofBlock(a, e, () -> Diagonalisation.of(a, e));
    }

    private static Computed<List<Scalar>> ofBlock(Matrix a, Matrix e, Supplier<Optional<Diagonalisation>> modes) {
        boolean exact = a.isExact() && e.isExact();
        boolean typedIn = exact ? suitFractions(a, e, EXACT_SIDE) : Costs.suitsBalls(a) && Costs.suitsBalls(e);
        Optional<Computed<List<Scalar>>> roots = typedIn ? byPolynomial(a, e) : Optional.empty();
        if (roots.isPresent() && (exact || isSharp(roots.get(), 2 * GOOD_BITS))) {
            return roots.get();
        }
        Computed<List<Scalar>> floating = inFloatingPoint(a, e, modes);
        boolean poor = !floating.method().equals(BY_RESIDUAL) || !isSharp(floating, GOOD_BITS);
        boolean affordable = Costs.fits(a, exact && a.isReal() && e.isReal() ? SLOW_EXACT_SIDE : Costs.TYPED_IN);
        // Only exact arithmetic tells a multiple or zero eigenvalue from a cluster.
        boolean blurred = exact && affordable && isBlurred(floating.value()) && suitFractions(a, e, SLOW_EXACT_SIDE);
        if (!typedIn && affordable && (poor || blurred)) {
            roots = byPolynomial(a, e);
        }
        return roots.filter(found ->
                        !floating.method().equals(BY_RESIDUAL) || bound(found).isAtMost(bound(floating)))
                .orElse(floating);
    }

    private static boolean suitFractions(Matrix a, Matrix e, int side) {
        return Costs.suitsFractions(a, side) && Costs.suitsFractions(e, side);
    }

    private static Magnitude bound(Computed<List<Scalar>> values) {
        return Matrix.column(values.value()).bound();
    }

    private static boolean isSharp(Computed<List<Scalar>> values, int bits) {
        return bound(values).isAtMost(Matrix.column(values.value()).largest().scale(-bits));
    }

    private static boolean isBlurred(List<Scalar> values) {
        return IntStream.range(0, values.size())
                .anyMatch(k -> values.get(k).containsZero()
                        || values.subList(0, k).stream().anyMatch(values.get(k)::overlaps));
    }

    /** With {@code M = (A - cE)^-1 E} for a regular point c, the finite eigenvalues are {@code c + 1/m} for M's m. */
    private static Optional<Computed<List<Scalar>>> byPolynomial(Matrix a, Matrix e) {
        Optional<Polynomial> polynomial = Optional.empty();
        if (e.isIdentity()) {
            polynomial = Optional.of(characteristicPolynomial(a));
        }
        for (int point = 0; point <= a.rows() && polynomial.isEmpty(); point++) {
            Scalar shift = Scalar.of(point);
            Elimination elimination =
                    new Elimination(Matrix.horizontal(List.of(a.subtract(e.multiply(shift)), e)), a.rows());
            if (elimination.rank() == a.rows()) {
                List<Scalar> reversed = new ArrayList<>(
                        characteristicPolynomial(elimination.solution()).coefficients());
                Collections.reverse(reversed);
                polynomial = Optional.of(Polynomial.of(reversed).shift(shift.negate()));
            }
        }
        if (polynomial.isEmpty() && a.isExact() && e.isExact()) {
            throw singularPencil();
        }
        return polynomial
                .filter(found -> !found.leading().containsZero())
                .map(found -> Computed.by(BY_POLYNOMIAL, Roots.repeated(Roots.of(found))));
    }

    /** {@code det(xI - A)}: multi-modular for fractions, and otherwise by the Faddeev-LeVerrier recurrence. */
    public static Polynomial characteristicPolynomial(Matrix a) {
        Shapes.requireSquare(a, "The characteristic polynomial");
        if (a.isExact() && a.isReal()) {
            return Polynomial.of(a.exact().orElseThrow().characteristicPolynomial());
        }
        List<Scalar> descending = new ArrayList<>(List.of(Scalar.ONE));
        Matrix identity = Matrix.identity(a.rows());
        Matrix term = identity;
        for (int k = 1; k <= a.rows(); k++) {
            Matrix product = a.multiply(term);
            Scalar coefficient = LinearAlgebra.trace(product).divide(Scalar.of(-k));
            descending.add(coefficient);
            term = product.add(identity.multiply(coefficient));
        }
        Collections.reverse(descending);
        return Polynomial.of(descending);
    }

    private static MathException singularPencil() {
        return new MathException(
                "singular-pencil",
                "This pencil is singular: det(sE - A) is zero for every s, so it has no eigenvalues.");
    }

    private static Computed<List<Scalar>> inFloatingPoint(Matrix a, Matrix e) {
        return inFloatingPoint(a, e, () -> Diagonalisation.of(a, e));
    }

    private static Computed<List<Scalar>> inFloatingPoint(
            Matrix a, Matrix e, Supplier<Optional<Diagonalisation>> modes) {
        if (!a.isReal() || !e.isReal()) {
            ComplexShift shift = new ComplexShift(e.isIdentity() ? a : LinearAlgebra.solve(e, a));
            return inFloatingPoint(shift.realMatrix(), Matrix.identity(2 * a.rows()))
                    .map(all ->
                            all.stream().filter(shift::isOwn).map(shift::undo).toList());
        }
        Scalar top = LinearAlgebra.normaliser(a);
        Scalar bottom = LinearAlgebra.normaliser(e);
        if (!top.equals(Scalar.ONE) || !bottom.equals(Scalar.ONE)) {
            return inFloatingPoint(LinearAlgebra.scaled(a, top), LinearAlgebra.scaled(e, bottom))
                    .map(all -> all.stream()
                            .map(value -> value.multiply(bottom).divide(top))
                            .toList());
        }
        if (isProvenInvertible(e)) {
            return ofRegular(a, e, modes.get());
        }
        FloatStaircase finite = FloatStaircase.of(e, a);
        if (finite.normalRank() < a.rows()) {
            throw singularPencil();
        }
        Matrix dynamics = finite.inverseOfE().multiply(finite.a());
        return Computed.by(
                "staircase and LAPACK", Shapes.entries(of(dynamics).value().withTrust(Trust.ESTIMATED)));
    }

    /** Whether floating point can prove that a real square matrix is invertible. */
    public static boolean isProvenInvertible(Matrix e) {
        if (Shapes.isUpperTriangular(e) || Shapes.isLowerTriangular(e)) {
            return Shapes.entries(Shapes.diagonalOf(e, 0)).stream().noneMatch(Scalar::containsZero);
        }
        return e.rows() <= VERIFIED_SIDE ? VerifiedInverse.of(e.enclosure()).isPresent() : isDiagonallyDominant(e);
    }

    private static boolean isDiagonallyDominant(Matrix e) {
        Matrix sums = Norms.absolute(e).multiply(Matrix.filled(e.rows(), 1, Scalar.ONE));
        return IntStream.range(0, e.rows())
                .allMatch(k -> sums.get(k, 0).re().isLessThan(e.get(k, k).abs().scale(1)));
    }

    /**
     * The eigenvalues of a real pencil with an invertible E, unsorted: from its diagonalisation if that is sharp, and
     * otherwise with the change that rounding-sized noise makes as their estimate.
     */
    static Computed<List<Scalar>> ofRegular(Matrix a, Matrix e, Optional<Diagonalisation> modes) {
        Optional<List<Scalar>> verified = modes.map(Diagonalisation::eigenvalues);
        Magnitude bound = verified.map(values -> Matrix.column(values).bound()).orElse(Magnitude.INFINITE);
        if (verified.isPresent()
                && bound.isAtMost(Matrix.column(verified.get()).largest().scale(-GOOD_BITS / 2))) {
            return Computed.by(BY_RESIDUAL, verified.get());
        }
        Lapack.Eigen eigen = modes.map(Diagonalisation::eigen)
                .orElseGet(() -> Diagonalisation.approximate(FloatMatrix.of(a), FloatMatrix.of(e)));
        List<Scalar> estimates = byPerturbation(eigen, a, e);
        return verified.isPresent()
                        && bound.isAtMost(Matrix.column(estimates).bound().scale(10))
                ? Computed.by(BY_RESIDUAL, verified.get())
                : Computed.by(BY_ESTIMATE, estimates);
    }

    private static List<Scalar> byPerturbation(Lapack.Eigen eigen, Matrix a, Matrix e) {
        Random signs = new Random(a.rows());
        Lapack.Eigen moved = Diagonalisation.approximate(
                perturbed(a, signs), e.isIdentity() ? FloatMatrix.of(e) : perturbed(e, signs));
        List<Scalar> values = new ArrayList<>();
        for (int k = 0; k < a.rows(); k++) {
            double nearest = Double.POSITIVE_INFINITY;
            for (int j = 0; j < a.rows(); j++) {
                nearest = Math.min(
                        nearest, Math.abs(eigen.re()[k] - moved.re()[j]) + Math.abs(eigen.im()[k] - moved.im()[j]));
            }
            double error = CAUTION * (nearest + Math.ulp(Math.abs(eigen.re()[k]) + Math.abs(eigen.im()[k])));
            if (!Double.isFinite(error)) {
                throw new MathException("overflow", "An eigenvalue of this pencil cannot be told from infinity.");
            }
            Real im = eigen.im()[k] == 0 ? Real.ZERO : Real.estimate(eigen.im()[k], error);
            values.add(Scalar.of(Real.estimate(eigen.re()[k], error), im).withTrust(Trust.ESTIMATED));
        }
        return values;
    }

    /** Noise of the size that a backward-stable method and the radii allow. */
    private static FloatMatrix perturbed(Matrix matrix, Random signs) {
        FloatMatrix start = FloatMatrix.of(matrix);
        double[] radii = matrix.radii();
        double noise = 4 * Math.ulp(start.largest());
        int width = matrix.columns();
        return FloatMatrix.of(
                matrix.rows(),
                width,
                (i, j) -> start.get(i, j) + (signs.nextBoolean() ? 1 : -1) * (noise + radii[i * width + j]));
    }
}
