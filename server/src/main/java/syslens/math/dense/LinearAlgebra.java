package syslens.math.dense;

import java.util.List;
import java.util.Optional;
import syslens.math.Budget;
import syslens.math.Limits;
import syslens.math.MathException;
import syslens.math.Trust;
import syslens.math.ball.Magnitude;
import syslens.math.ball.Scalar;

/**
 * Solutions, inverses, determinants and powers of real and complex matrices. A result is exact where the input is exact
 * and its fractions stay short, is otherwise enclosed, and is estimated only beyond 1,500 unknowns.
 */
public final class LinearAlgebra {
    /** The code of the refusal of a matrix that is singular, or cannot be told from one. */
    public static final String SINGULAR = "singular-matrix";

    /** The largest dense inverse that a proof may take. */
    private static final int VERIFIED_SIDE = 1_500;

    /** An enclosure with fewer good bits than this sends a matrix of moderate size on to a slower method. */
    private static final int GOOD_BITS = 44;

    private static final int LONGEST_POWER_BITS = 10_000;

    /** Each column of an estimated solution takes three sparse solves. */
    private static final int MOST_ESTIMATED = 5_000_000;

    private LinearAlgebra() {}

    /** The X with {@code A X = B} for a square A. */
    public static Matrix solve(Matrix a, Matrix b) {
        Shapes.requireSquare(a, "Solving");
        requireSameRows(a, b);
        if (Shapes.isDiagonal(a)) {
            return diagonalInverse(a).multiply(b);
        }
        boolean few = (long) b.rows() * b.columns() <= Entries.MANY;
        if (few && (a.isExact() ? Costs.suitsFractions(a, Costs.LAST_RESORT) : Costs.suitsBalls(a))) {
            return onScalars(a, b).or(() -> byResidual(a, b)).orElseThrow(() -> singular(a));
        }
        if (a.rows() * (a.isReal() ? 1 : 2) > VERIFIED_SIDE) {
            return estimated(a, b);
        }
        Optional<Matrix> verified = byResidual(a, b);
        boolean good = verified.filter(LinearAlgebra::isSharp).isPresent();
        if (good || !few || !Costs.fits(a, Costs.LAST_RESORT) || (verified.isPresent() && !a.isExact())) {
            return verified.orElseThrow(() -> singular(a));
        }
        return onScalars(a.isReal() ? a : a.map(Scalar::rounded), b)
                .or(() -> verified)
                .orElseThrow(() -> singular(a));
    }

    private static boolean isSharp(Matrix result) {
        return result.bound().isAtMost(result.largest().scale(-GOOD_BITS));
    }

    private static void requireSameRows(Matrix a, Matrix b) {
        if (a.rows() != b.rows()) {
            throw new MathException(
                    "shape-mismatch",
                    "A " + a.shape() + " matrix needs a right-hand side with " + a.rows() + " rows, but this one is "
                            + b.shape() + ".");
        }
    }

    private static Matrix diagonalInverse(Matrix a) {
        return Shapes.diagonal(
                Shapes.diagonalOf(a, 0).map(entry -> {
                    if (entry.containsZero()) {
                        throw singular(a, entry.isZero());
                    }
                    return entry.reciprocal();
                }),
                0);
    }

    private static Optional<Matrix> onScalars(Matrix a, Matrix b) {
        if (a.isExact() && a.isReal()) {
            return Optional.of(
                    b.isExact() && b.isReal()
                            ? Matrix.of(a.exact().orElseThrow().solve(b.exact().orElseThrow()))
                            : Matrix.of(a.exact().orElseThrow().inverse()).multiply(b));
        }
        Elimination elimination = new Elimination(Matrix.horizontal(List.of(a, b)), a.columns());
        if (elimination.rank() < a.rows() && elimination.isDecided()) {
            throw singular(a, true);
        }
        return elimination.rank() == a.rows() ? Optional.of(elimination.solution()) : Optional.empty();
    }

    private static Optional<Matrix> byResidual(Matrix a, Matrix b) {
        if (!a.isReal()) {
            return byResidual(Shapes.realForm(a), Shapes.stackParts(b)).map(Shapes::joinParts);
        }
        Scalar left = normaliser(a);
        Scalar right = normaliser(b);
        Trust trust = a.trust().and(b.trust());
        return VerifiedInverse.of(scaled(a, left).enclosure()).flatMap(inverse -> {
            DoubleEnclosure re = inverse.solve(scaled(b, right).enclosure());
            DoubleEnclosure im =
                    b.isReal() ? re : inverse.solve(scaled(b, right).im().enclosure());
            if (!re.isFinite() || !im.isFinite()) {
                return Optional.empty();
            }
            Matrix x = b.isReal() ? Matrix.of(re, trust) : Matrix.complex(Matrix.of(re, trust), Matrix.of(im, trust));
            return Optional.of(scaled(x, left.divide(right)));
        });
    }

    /** The power of two that brings a matrix near the ends of the double range to the middle; 1 for any other. */
    static Scalar normaliser(Matrix matrix) {
        Magnitude largest = matrix.largest();
        return matrix.suitsDoubles() || !largest.isFinite() ? Scalar.ONE : Scalar.ONE.scale(-(long) largest.log2());
    }

    static Matrix scaled(Matrix matrix, Scalar factor) {
        return factor.equals(Scalar.ONE) ? matrix : matrix.multiply(factor);
    }

    private static Matrix estimated(Matrix a, Matrix b) {
        Limits.require((double) b.rows() * b.columns(), MOST_ESTIMATED, "The number of entries in this solution");
        return new ShiftedSolver(Matrix.zeros(a.rows(), a.rows()), a.negate())
                .solve(Scalar.ZERO, b, a.isReal() && b.isReal())
                .orElseThrow(() -> singular(a));
    }

    private static MathException singular(Matrix a) {
        return singular(a, false);
    }

    private static MathException singular(Matrix a, boolean proven) {
        return new MathException(
                SINGULAR,
                "This " + a.shape() + " matrix is singular"
                        + (proven ? "." : ", or so close to singular that its digits cannot tell."));
    }

    public static Matrix inverse(Matrix a) {
        Shapes.requireSquare(a, "The inverse");
        return solve(a, Matrix.identity(a.rows()));
    }

    /** {@code A \ B}: the solution if A is square, and otherwise the least-squares solution of least norm. */
    public static Matrix leftDivide(Matrix a, Matrix b) {
        requireSameRows(a, b);
        return a.isSquare() ? solve(a, b) : Subspaces.leastSquares(a, b);
    }

    /** {@code B / A}: as {@link #leftDivide}, for {@code X A = B}. */
    public static Matrix rightDivide(Matrix b, Matrix a) {
        if (a.columns() != b.columns()) {
            throw new MathException(
                    "shape-mismatch",
                    "A " + b.shape() + " matrix cannot be divided by a " + a.shape()
                            + " matrix: they need the same number of columns.");
        }
        return leftDivide(a.transpose(), b.transpose()).transpose();
    }

    public static Scalar determinant(Matrix a) {
        Shapes.requireSquare(a, "The determinant");
        return Determinants.of(a);
    }

    /** The rank; {@link Subspaces#rank} also says whether it is proven. */
    public static int rank(Matrix a) {
        return Subspaces.rank(a).value();
    }

    public static Scalar trace(Matrix a) {
        Shapes.requireSquare(a, "The trace");
        return Shapes.entries(Shapes.diagonalOf(a, 0)).stream().reduce(Scalar.ZERO, Scalar::add);
    }

    private static Matrix shortened(Matrix power) {
        boolean small = (long) power.rows() * power.columns() <= Entries.MANY / 10;
        return small && Costs.entryBits(power) > LONGEST_POWER_BITS ? power.map(Scalar::rounded) : power;
    }

    /** An integer power, by repeated squaring. Exact entries give way to enclosures beyond a few thousand digits. */
    public static Matrix power(Matrix a, long exponent) {
        Shapes.requireSquare(a, "A matrix power");
        Matrix square = exponent < 0 ? inverse(a) : a;
        Matrix result = null;
        for (long rest = exponent; rest != 0; rest /= 2) {
            Budget.check();
            if (rest % 2 != 0) {
                result = result == null ? square : result.multiply(square);
            }
            if (rest / 2 != 0) {
                square = shortened(square.multiply(square));
            }
        }
        return result == null ? Matrix.identity(a.rows()) : result;
    }
}
