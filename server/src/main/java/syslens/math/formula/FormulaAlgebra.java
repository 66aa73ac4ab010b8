package syslens.math.formula;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import syslens.math.Budget;
import syslens.math.Limits;
import syslens.math.MathException;
import syslens.math.Trust;
import syslens.math.ball.Scalar;
import syslens.math.dense.LinearAlgebra;
import syslens.math.dense.Matrix;
import syslens.math.exact.Rational;

/**
 * Linear algebra on matrices of formulas. The answers hold for all values of the symbols but those at which a
 * denominator vanishes. Matrices of numbers are handed to {@link LinearAlgebra}.
 */
public final class FormulaAlgebra {
    private static final long SEED = 0x5EED;
    private static final int SAMPLE_DENOMINATOR = 1_000_003;

    private FormulaAlgebra() {}

    /** The system {@code M X = B}, with each row multiplied by its common denominator. */
    private record Cleared(FormulaMatrix matrix, FormulaMatrix right, Formula scale) {
        static Cleared of(FormulaMatrix matrix, FormulaMatrix right) {
            int columns = matrix.columns();
            List<ClearedRow> rows = Cramer.rows(FormulaMatrix.horizontal(List.of(matrix, right))).stream()
                    .map(ClearedRow::of)
                    .toList();
            return new Cleared(
                    FormulaMatrix.of(
                            rows.size(),
                            columns,
                            (i, j) -> rows.get(i).numerators().get(j)),
                    FormulaMatrix.of(
                            rows.size(),
                            right.columns(),
                            (i, j) -> rows.get(i).numerators().get(columns + j)),
                    rows.stream().map(ClearedRow::denominator).reduce(Formula.ONE, Formula::multiply));
        }

        static Cleared of(FormulaMatrix matrix) {
            return of(matrix, FormulaMatrix.zeros(matrix.rows(), 0));
        }

        Cramer solved() {
            return Cramer.of(matrix, right);
        }
    }

    public static Formula trace(FormulaMatrix matrix) {
        requireSquare(matrix, "A trace");
        return Formula.sum(IntStream.range(0, matrix.rows())
                .mapToObj(i -> matrix.get(i, i))
                .toList());
    }

    public static Formula determinant(FormulaMatrix matrix) {
        requireSquare(matrix, "A determinant");
        return matrix.numeric()
                .map(numbers -> Formula.of(LinearAlgebra.determinant(numbers)))
                .orElseGet(() -> {
                    Cleared cleared = Cleared.of(matrix);
                    return Simplification.of(cleared.solved().determinant()).divide(cleared.scale());
                });
    }

    /** The transposed matrix of cofactors, which a singular matrix has too. */
    public static FormulaMatrix adjugate(FormulaMatrix matrix) {
        requireSquare(matrix, "An adjugate");
        if (matrix.isEmpty()) {
            return matrix;
        }
        Cleared cleared = Cleared.of(matrix, FormulaMatrix.identity(matrix.rows()));
        return cleared.solved().numerators().divide(cleared.scale());
    }

    /** The inverse; a matrix whose determinant may be zero throughout is a {@code singular-matrix}. */
    public static FormulaMatrix inverse(FormulaMatrix matrix) {
        requireSquare(matrix, "An inverse");
        return matrix.numeric()
                .map(numbers -> FormulaMatrix.of(LinearAlgebra.inverse(numbers)))
                .orElseGet(() -> solve(matrix, FormulaMatrix.identity(matrix.rows())));
    }

    /** The solution of {@code matrix * X = right}, for a square matrix. */
    public static FormulaMatrix solve(FormulaMatrix matrix, FormulaMatrix right) {
        requireSquare(matrix, "Solving with formulas");
        if (right.rows() != matrix.rows()) {
            throw FormulaMatrix.mismatch(
                    "A " + matrix.shape() + " system cannot have a " + right.shape() + " right side.");
        }
        Optional<Matrix> numbers = matrix.numeric();
        if (numbers.isPresent()) {
            return right.numeric()
                    .map(sides -> FormulaMatrix.of(LinearAlgebra.solve(numbers.get(), sides)))
                    .orElseGet(() -> inverse(matrix).multiply(right));
        }
        Cramer cramer = Cleared.of(matrix, right).solved();
        Formula determinant = Simplification.of(cramer.determinant());
        if (determinant.mayBeZero()) {
            throw new MathException(
                    "singular-matrix",
                    "This " + matrix.shape() + " matrix " + (determinant.isZero() ? "is" : "may be")
                            + " singular for all values of " + String.join(", ", matrix.symbols()) + ".");
        }
        return cramer.numerators().map(entry -> Simplification.of(entry).divide(determinant));
    }

    /**
     * The rank for all but special values of the symbols. It is exact for exact rational functions, and wherever full
     * rank is proven at one point; otherwise it is the rank at that point, as an estimate.
     */
    public static Scalar rank(FormulaMatrix matrix) {
        if (matrix.isEmpty()) {
            return Scalar.ZERO;
        }
        FormulaMatrix cleared =
                matrix.symbols().isEmpty() ? matrix : Cleared.of(matrix).matrix();
        Matrix sample = cleared.evaluate(samplePoint(cleared.symbols()));
        int rank = LinearAlgebra.rank(sample);
        if (rank == Math.min(matrix.rows(), matrix.columns()) && provesFullRank(sample)) {
            return Scalar.of(rank);
        }
        return Cramer.isExactlyRational(cleared)
                ? Scalar.of(new FractionFreeElimination(Cramer.rows(cleared), cleared.columns()).rank())
                : Scalar.of(rank).withTrust(Trust.ESTIMATED);
    }

    private static boolean provesFullRank(Matrix sample) {
        if (sample.isExact()) {
            return true;
        }
        Matrix tall = sample.rows() >= sample.columns() ? sample : sample.transpose();
        Scalar gram = LinearAlgebra.determinant(tall.conjugateTranspose().multiply(tall));
        return gram.trust() != Trust.ESTIMATED && !gram.containsZero();
    }

    private static Map<String, Scalar> samplePoint(List<String> symbols) {
        SplittableRandom random = new SplittableRandom(SEED);
        Map<String, Scalar> point = new HashMap<>();
        for (String symbol : symbols) {
            int numerator = random.nextInt(SAMPLE_DENOMINATOR / 2, SAMPLE_DENOMINATOR);
            point.put(symbol, Scalar.of(Rational.of(numerator, SAMPLE_DENOMINATOR)));
        }
        return point;
    }

    /** A whole power, by repeated squaring; a negative one is that of the inverse. */
    public static FormulaMatrix power(FormulaMatrix matrix, long exponent) {
        requireSquare(matrix, "A power");
        Optional<Matrix> numbers = matrix.numeric();
        if (numbers.isPresent()) {
            return FormulaMatrix.of(LinearAlgebra.power(numbers.get(), exponent));
        }
        Limits.require(Math.abs((double) exponent), Limits.DEGREE, "The degree of this power");
        FormulaMatrix base = exponent < 0 ? inverse(matrix) : matrix;
        int count = (int) Math.abs(exponent);
        ClearedRow cleared = ClearedRow.of(base.entries().toList());
        int size = base.rows();
        FormulaMatrix top =
                FormulaMatrix.of(size, size, (i, j) -> cleared.numerators().get(i * size + j));
        Formula bottom = cleared.denominator().pow(count);
        FormulaMatrix result = FormulaMatrix.identity(size);
        for (int bit = Integer.highestOneBit(count); bit > 0; bit >>= 1) {
            Budget.check();
            result = result.multiply(result);
            result = (count & bit) == 0 ? result : result.multiply(top);
        }
        return result.divide(bottom);
    }

    private static void requireSquare(FormulaMatrix matrix, String what) {
        if (!matrix.isSquare()) {
            throw new MathException("not-square", what + " needs a square matrix, not a " + matrix.shape() + " one.");
        }
    }
}
