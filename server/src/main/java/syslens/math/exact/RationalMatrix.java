package syslens.math.exact;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import syslens.math.Budget;
import syslens.math.Limits;
import syslens.math.MathException;

/** An immutable matrix of exact fractions. Products and eliminations clear the denominators and work on integers. */
public final class RationalMatrix {
    /** From this size on, elimination modulo primes beats elimination on big integers. */
    private static final int MODULAR_SIZE = 10;

    private final int rows;
    private final int columns;
    private final Rational[] entries;

    /** The entry at a row and a column. */
    @FunctionalInterface
    public interface Entries {
        Rational at(int row, int column);
    }

    /**
     * The null space of a matrix.
     *
     * @param basis one column for each column of the matrix that is no pivot, with 1 there and 0 at the other such
     * @param pivotColumns independent columns that span the range, ascending
     */
    public record Kernel(RationalMatrix basis, List<Integer> pivotColumns) {}

    private RationalMatrix(int rows, int columns, Rational[] entries) {
        this.rows = rows;
        this.columns = columns;
        this.entries = entries;
    }

    public static RationalMatrix of(int rows, int columns, Entries source) {
        Limits.requireDense(rows, columns);
        Rational[] entries = new Rational[rows * columns];
        for (int i = 0; i < rows; i++) {
            Budget.check();
            for (int j = 0; j < columns; j++) {
                entries[i * columns + j] = source.at(i, j);
            }
        }
        return new RationalMatrix(rows, columns, entries);
    }

    public static RationalMatrix identity(int size) {
        return of(size, size, (i, j) -> i == j ? Rational.ONE : Rational.ZERO);
    }

    public static RationalMatrix zeros(int rows, int columns) {
        return of(rows, columns, (i, j) -> Rational.ZERO);
    }

    public int rows() {
        return rows;
    }

    public int columns() {
        return columns;
    }

    public Rational get(int row, int column) {
        return entries[row * columns + column];
    }

    public boolean isSquare() {
        return rows == columns;
    }

    public boolean isZero() {
        return Arrays.stream(entries).allMatch(Rational::isZero);
    }

    public boolean isIdentity() {
        return isSquare() && equals(identity(rows));
    }

    /** As in "2x3". */
    public String shape() {
        return rows + "x" + columns;
    }

    public RationalMatrix transpose() {
        return of(columns, rows, (i, j) -> get(j, i));
    }

    public RationalMatrix block(int row, int column, int height, int width) {
        return of(height, width, (i, j) -> get(row + i, column + j));
    }

    /** This matrix with {@code right} to its right. */
    public RationalMatrix beside(RationalMatrix right) {
        requireFit(rows == right.rows, "join", right);
        return of(rows, columns + right.columns, (i, j) -> j < columns ? get(i, j) : right.get(i, j - columns));
    }

    /** This matrix with {@code lower} under it. */
    public RationalMatrix above(RationalMatrix lower) {
        requireFit(columns == lower.columns, "stack", lower);
        return of(rows + lower.rows, columns, (i, j) -> i < rows ? get(i, j) : lower.get(i - rows, j));
    }

    public RationalMatrix add(RationalMatrix other) {
        requireFit(rows == other.rows && columns == other.columns, "add", other);
        return of(rows, columns, (i, j) -> get(i, j).add(other.get(i, j)));
    }

    public RationalMatrix subtract(RationalMatrix other) {
        requireFit(rows == other.rows && columns == other.columns, "subtract", other);
        return of(rows, columns, (i, j) -> get(i, j).subtract(other.get(i, j)));
    }

    public RationalMatrix multiply(Rational factor) {
        return of(rows, columns, (i, j) -> get(i, j).multiply(factor));
    }

    /** The product, with one reduction to lowest terms for each entry. */
    public RationalMatrix multiply(RationalMatrix other) {
        requireFit(columns == other.rows, "multiply", other);
        IntegerMatrix left = IntegerMatrix.byRows(this);
        IntegerMatrix right = IntegerMatrix.byRows(other.transpose());
        return of(rows, other.columns, (i, j) -> {
            BigInteger sum = BigInteger.ZERO;
            for (int k = 0; k < columns; k++) {
                sum = sum.add(left.get(i, k).multiply(right.get(j, k)));
            }
            return sum.signum() == 0
                    ? Rational.ZERO
                    : Rational.of(sum, left.scale(i).multiply(right.scale(j)));
        });
    }

    /** The most bits in any numerator or denominator, for estimates of cost. */
    public int entryBits() {
        int bits = 0;
        for (Rational entry : entries) {
            bits = Math.max(
                    bits,
                    Math.max(entry.numerator().bitLength(), entry.denominator().bitLength()));
        }
        return bits;
    }

    public Rational determinant() {
        requireSquare("The determinant");
        IntegerMatrix integers = IntegerMatrix.byRows(this);
        BigInteger scaled =
                rows < MODULAR_SIZE ? new Echelon(integers).determinant() : MultiModular.determinant(integers);
        return Rational.of(scaled, integers.scaleProduct(rows));
    }

    /** The rank. Full rank, the usual case, is proven by one prime. */
    public int rank() {
        return (rows < columns ? transpose() : this).kernel().pivotColumns().size();
    }

    /**
     * The solution X of this X = {@code right}.
     *
     * @throws MathException {@code singular-matrix} if this square matrix has no inverse
     */
    public RationalMatrix solve(RationalMatrix right) {
        requireSquare("Solving");
        requireFit(rows == right.rows, "solve with", right);
        int rank = rank();
        if (rank < rows) {
            throw new MathException(
                    "singular-matrix", "This " + shape() + " matrix is singular: its rank is " + rank + ".");
        }
        if (rows >= MODULAR_SIZE) {
            return MultiModular.solve(this, right);
        }
        Echelon echelon = new Echelon(IntegerMatrix.byRows(beside(right)));
        return of(rows, right.columns, (i, j) -> echelon.reduced(i, columns + j));
    }

    public RationalMatrix inverse() {
        requireSquare("The inverse");
        return solve(identity(rows));
    }

    /** The reduced row echelon form. */
    public RationalMatrix reducedRowEchelon() {
        return of(rows, columns, new Echelon(IntegerMatrix.byRows(this))::reduced);
    }

    /** A basis of the solutions of this x = 0, one in each column. */
    public RationalMatrix nullSpace() {
        return kernel().basis();
    }

    public Kernel kernel() {
        Optional<Kernel> modular =
                Math.min(rows, columns) >= MODULAR_SIZE ? MultiModular.kernel(this) : Optional.empty();
        return modular.orElseGet(() -> {
            Echelon echelon = new Echelon(IntegerMatrix.byRows(this));
            return new Kernel(echelon.nullSpace(), echelon.pivotColumns());
        });
    }

    /** The monic polynomial det(xI - this). */
    public RationalPolynomial characteristicPolynomial() {
        requireSquare("The characteristic polynomial");
        return MultiModular.characteristicPolynomial(this);
    }

    private void requireSquare(String subject) {
        if (!isSquare()) {
            throw new MathException("not-square", subject + " needs a square matrix, but this one is " + shape() + ".");
        }
    }

    private void requireFit(boolean fits, String verb, RationalMatrix other) {
        if (!fits) {
            throw new MathException(
                    "shape-mismatch", "Cannot " + verb + " a " + shape() + " and a " + other.shape() + " matrix.");
        }
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof RationalMatrix that
                && rows == that.rows
                && columns == that.columns
                && Arrays.equals(entries, that.entries);
    }

    @Override
    public int hashCode() {
        return 31 * rows + Arrays.hashCode(entries);
    }

    @Override
    public String toString() {
        StringJoiner text = new StringJoiner("; ", "[", "]");
        for (int i = 0; i < rows; i++) {
            StringJoiner row = new StringJoiner(", ");
            for (int j = 0; j < columns; j++) {
                row.add(get(i, j).toString());
            }
            text.add(row.toString());
        }
        return text.toString();
    }
}
