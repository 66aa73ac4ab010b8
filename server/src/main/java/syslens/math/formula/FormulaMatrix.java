package syslens.math.formula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import syslens.math.Budget;
import syslens.math.Limits;
import syslens.math.MathException;
import syslens.math.Trust;
import syslens.math.ball.Magnitude;
import syslens.math.ball.Scalar;
import syslens.math.dense.Matrix;
import syslens.math.exact.MultiPolynomial;

/**
 * A matrix of formulas. One that holds only numbers is a view of a {@link Matrix}, and operations between such views
 * are that class's, so a large numeric matrix stays in primitive arrays.
 */
public final class FormulaMatrix {
    private static final int MOST_ENTRIES = 1_000_000;

    private final int rows;
    private final int columns;
    private final @Nullable Matrix numbers;

    /** By rows; empty in a view of numbers. */
    private final Formula[] entries;

    /** Gives the entry in a row and column, counted from 0. */
    @FunctionalInterface
    public interface Entries {
        Formula at(int row, int column);
    }

    private FormulaMatrix(int rows, int columns, @Nullable Matrix numbers, Formula[] entries) {
        this.rows = rows;
        this.columns = columns;
        this.numbers = numbers;
        this.entries = entries;
    }

    public static FormulaMatrix of(Matrix numbers) {
        return new FormulaMatrix(numbers.rows(), numbers.columns(), numbers, new Formula[0]);
    }

    public static FormulaMatrix of(Formula scalar) {
        return of(1, 1, (row, column) -> scalar);
    }

    public static FormulaMatrix of(int rows, int columns, Entries source) {
        Limits.require((double) rows * columns, MOST_ENTRIES, "The number of entries in a matrix of formulas");
        Formula[] entries = new Formula[rows * columns];
        for (int i = 0; i < entries.length; i++) {
            Budget.check();
            entries[i] = source.at(i / columns, i % columns);
        }
        if (Arrays.stream(entries).allMatch(entry -> entry.number().isPresent())) {
            return of(Matrix.of(
                    rows, columns, (i, j) -> entries[i * columns + j].number().orElseThrow()));
        }
        return new FormulaMatrix(rows, columns, null, entries);
    }

    public static FormulaMatrix row(List<Formula> entries) {
        return of(1, entries.size(), (row, column) -> entries.get(column));
    }

    public static FormulaMatrix column(List<Formula> entries) {
        return of(entries.size(), 1, (row, column) -> entries.get(row));
    }

    public static FormulaMatrix identity(int size) {
        return of(Matrix.identity(size));
    }

    public static FormulaMatrix zeros(int rows, int columns) {
        return of(Matrix.zeros(rows, columns));
    }

    /** The blocks side by side. Empty blocks that do not fit are left out. */
    public static FormulaMatrix horizontal(List<FormulaMatrix> blocks) {
        if (blocks.stream().allMatch(block -> block.numbers != null)) {
            return of(Matrix.horizontal(blocks.stream().map(FormulaMatrix::view).toList()));
        }
        requireEqual(blocks, true);
        return stacked(blocks.stream().map(FormulaMatrix::transpose).toList()).transpose();
    }

    /** The blocks one above another. Empty blocks that do not fit are left out. */
    public static FormulaMatrix vertical(List<FormulaMatrix> blocks) {
        if (blocks.stream().allMatch(block -> block.numbers != null)) {
            return of(Matrix.vertical(blocks.stream().map(FormulaMatrix::view).toList()));
        }
        requireEqual(blocks, false);
        return stacked(blocks);
    }

    private static void requireEqual(List<FormulaMatrix> blocks, boolean rows) {
        List<FormulaMatrix> filled =
                blocks.stream().filter(block -> !block.isEmpty()).toList();
        FormulaMatrix first = filled.get(0);
        for (FormulaMatrix block : filled) {
            if (rows ? block.rows != first.rows : block.columns != first.columns) {
                throw mismatch("Blocks of " + first.shape() + " and " + block.shape() + " cannot stand "
                        + (rows ? "side by side." : "one above the other."));
            }
        }
    }

    private static FormulaMatrix stacked(List<FormulaMatrix> blocks) {
        List<Formula> all = blocks.stream().flatMap(FormulaMatrix::entries).toList();
        int columns =
                blocks.stream().filter(block -> !block.isEmpty()).findFirst().orElseThrow().columns;
        return of(all.size() / columns, columns, (row, column) -> all.get(row * columns + column));
    }

    private Matrix view() {
        return Objects.requireNonNull(numbers);
    }

    /** The matrix of numbers, if no entry has a symbol. */
    public Optional<Matrix> numeric() {
        if (numbers != null || !symbols().isEmpty()) {
            return Optional.ofNullable(numbers);
        }
        return Optional.of(evaluate(Map.of()));
    }

    public int rows() {
        return rows;
    }

    public int columns() {
        return columns;
    }

    public Formula get(int row, int column) {
        return numbers != null
                ? Formula.of(numbers.get(row, column))
                : entries[Objects.checkIndex(row, rows) * columns + Objects.checkIndex(column, columns)];
    }

    /** The entries, row by row. */
    public Stream<Formula> entries() {
        return IntStream.range(0, rows * columns).mapToObj(i -> get(i / columns, i % columns));
    }

    /** The size as users read it: "2x3". */
    public String shape() {
        return rows + "x" + columns;
    }

    public boolean isSquare() {
        return rows == columns;
    }

    public boolean isScalar() {
        return rows == 1 && columns == 1;
    }

    public boolean isEmpty() {
        return rows == 0 || columns == 0;
    }

    public boolean isZero() {
        return numbers != null && numbers.isZero();
    }

    public boolean isIdentity() {
        return numbers != null && numbers.isIdentity();
    }

    public boolean isReal() {
        return numbers != null ? numbers.isReal() : entries().allMatch(Formula::isReal);
    }

    public boolean isExact() {
        return trust() == Trust.EXACT;
    }

    /** The symbols that occur: s, z and t first, then the others by name. */
    public List<String> symbols() {
        return Arrays.stream(entries)
                .flatMap(entry -> entry.symbols().stream())
                .distinct()
                .sorted(MultiPolynomial.SYMBOL_ORDER)
                .toList();
    }

    public Trust trust() {
        return numbers != null ? numbers.trust() : entries().map(Formula::trust).reduce(Trust.EXACT, Trust::and);
    }

    /** The largest bound of any entry. */
    public Magnitude bound() {
        return numbers != null ? numbers.bound() : entries().map(Formula::bound).reduce(Magnitude.ZERO, Magnitude::max);
    }

    public FormulaMatrix withTrust(Trust trust) {
        return numbers != null ? of(numbers.withTrust(trust)) : map(entry -> entry.withTrust(trust));
    }

    public FormulaMatrix map(UnaryOperator<Formula> change) {
        return of(rows, columns, (row, column) -> change.apply(get(row, column)));
    }

    public FormulaMatrix add(FormulaMatrix other) {
        return entrywise(other, Matrix::add, Formula::add);
    }

    public FormulaMatrix subtract(FormulaMatrix other) {
        return entrywise(other, Matrix::subtract, Formula::subtract);
    }

    private FormulaMatrix entrywise(FormulaMatrix other, BinaryOperator<Matrix> quick, BinaryOperator<Formula> slow) {
        if (rows != other.rows || columns != other.columns) {
            throw mismatch("The sizes " + shape() + " and " + other.shape() + " differ.");
        }
        return numbers != null && other.numbers != null
                ? of(quick.apply(numbers, other.numbers))
                : of(rows, columns, (row, column) -> slow.apply(get(row, column), other.get(row, column)));
    }

    public FormulaMatrix negate() {
        return numbers != null ? of(numbers.negate()) : map(Formula::negate);
    }

    public FormulaMatrix multiply(Scalar factor) {
        return numbers != null ? of(numbers.multiply(factor)) : map(entry -> entry.multiply(factor));
    }

    public FormulaMatrix multiply(Formula factor) {
        return factor.number().map(this::multiply).orElseGet(() -> map(entry -> entry.multiply(factor)));
    }

    public FormulaMatrix divide(Formula divisor) {
        return divisor.number().isPresent() ? multiply(divisor.reciprocal()) : map(entry -> entry.divide(divisor));
    }

    public FormulaMatrix multiply(FormulaMatrix other) {
        if (columns != other.rows) {
            throw mismatch("A " + shape() + " matrix cannot be multiplied by a " + other.shape() + " matrix.");
        }
        if (numbers != null && other.numbers != null) {
            return of(numbers.multiply(other.numbers));
        }
        List<Formula> left = entries().toList();
        List<Formula> right = other.entries().toList();
        return of(rows, other.columns, (row, column) -> {
            List<Formula> terms = new ArrayList<>();
            for (int k = 0; k < columns; k++) {
                terms.add(left.get(row * columns + k).multiply(right.get(k * other.columns + column)));
            }
            return Formula.sum(terms);
        });
    }

    public FormulaMatrix transpose() {
        return numbers != null ? of(numbers.transpose()) : of(columns, rows, (row, column) -> get(column, row));
    }

    /** The transpose with conjugated coefficients: symbols are taken to be real. */
    public FormulaMatrix conjugateTranspose() {
        return numbers != null ? of(numbers.conjugateTranspose()) : transpose().map(Formula::conjugate);
    }

    public FormulaMatrix block(int row, int column, int height, int width) {
        return numbers != null
                ? of(numbers.block(row, column, height, width))
                : of(height, width, (i, j) -> get(row + i, column + j));
    }

    public FormulaMatrix select(int[] chosenRows, int[] chosenColumns) {
        return numbers != null
                ? of(numbers.select(chosenRows, chosenColumns))
                : of(chosenRows.length, chosenColumns.length, (i, j) -> get(chosenRows[i], chosenColumns[j]));
    }

    public FormulaMatrix substitute(Map<String, Formula> values) {
        return numbers != null ? this : map(entry -> entry.substitute(values));
    }

    /** The numbers that result from values for all of the symbols. */
    public Matrix evaluate(Map<String, Scalar> values) {
        return numbers != null
                ? numbers
                : Matrix.of(rows, columns, (i, j) -> get(i, j).evaluate(values));
    }

    public FormulaMatrix derivative(String symbol) {
        return numbers != null ? zeros(rows, columns) : map(entry -> entry.derivative(symbol));
    }

    static MathException mismatch(String message) {
        return new MathException("shape-mismatch", message);
    }

    /** The matrix in {@code .sys} syntax. */
    @Override
    public String toString() {
        return IntStream.range(0, rows)
                .mapToObj(row -> IntStream.range(0, columns)
                        .mapToObj(column -> get(row, column).toString())
                        .collect(Collectors.joining(", ")))
                .collect(Collectors.joining("; ", "[", "]"));
    }
}
