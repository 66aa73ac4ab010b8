package syslens.math.exact.modular;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import syslens.math.Budget;

/** An immutable matrix over a {@link PrimeField}. */
public final class ModularMatrix {
    private final PrimeField field;
    private final int rows;
    private final int columns;
    private final long[] entries;

    /** The solution X of A X = B, with det A. */
    public record Solution(ModularMatrix matrix, long determinant) {}

    private record Elimination(List<Integer> pivotColumns, long pivotProduct) {}

    private ModularMatrix(PrimeField field, int rows, int columns, long[] entries) {
        this.field = field;
        this.rows = rows;
        this.columns = columns;
        this.entries = entries;
    }

    public static ModularMatrix of(PrimeField field, int rows, int columns, BigInteger[] rowMajor) {
        return new ModularMatrix(field, rows, columns, field.of(rowMajor));
    }

    public static ModularMatrix ofElements(PrimeField field, int rows, int columns, long[] rowMajor) {
        return new ModularMatrix(field, rows, columns, rowMajor.clone());
    }

    /** The entries, row by row. */
    public long[] toArray() {
        return entries.clone();
    }

    /** This matrix plus {@code factor} times {@code other}. */
    public ModularMatrix addMultiple(long factor, ModularMatrix other) {
        long[] sum = entries.clone();
        field.addMultiple(sum, 0, factor, other.entries, 0, sum.length);
        return new ModularMatrix(field, rows, columns, sum);
    }

    public ModularMatrix multiply(long factor) {
        long[] product = entries.clone();
        field.scale(product, 0, product.length, factor);
        return new ModularMatrix(field, rows, columns, product);
    }

    public ModularMatrix multiply(ModularMatrix other) {
        int width = other.columns;
        long[] product = new long[rows * width];
        long[] byColumns = other.transpose().entries;
        for (int i = 0; i < rows; i++) {
            Budget.check();
            // Skipping the zeros at either end of a row makes a diagonal or banded factor cheap.
            int from = i * columns;
            int to = from + columns;
            while (from < to && entries[from] == 0) {
                from++;
            }
            while (from < to && entries[to - 1] == 0) {
                to--;
            }
            for (int j = 0; j < width; j++) {
                product[i * width + j] = field.dot(entries, from, byColumns, from + (j - i) * columns, to - from);
            }
        }
        return new ModularMatrix(field, rows, width, product);
    }

    /** The trace of this matrix times {@code other}, in O(n^2). */
    public long traceOfProduct(ModularMatrix other) {
        return field.dot(entries, 0, other.transpose().entries, 0, entries.length);
    }

    public ModularMatrix block(int row, int column, int height, int width) {
        long[] part = new long[height * width];
        for (int i = 0; i < height; i++) {
            System.arraycopy(entries, (row + i) * columns + column, part, i * width, width);
        }
        return new ModularMatrix(field, height, width, part);
    }

    /** This matrix with {@code other} to its right. */
    public ModularMatrix beside(ModularMatrix other) {
        int width = columns + other.columns;
        long[] joined = new long[rows * width];
        for (int i = 0; i < rows; i++) {
            System.arraycopy(entries, i * columns, joined, i * width, columns);
            System.arraycopy(other.entries, i * other.columns, joined, i * width + columns, other.columns);
        }
        return new ModularMatrix(field, rows, width, joined);
    }

    public int rows() {
        return rows;
    }

    /** The chosen columns, in that order. */
    public ModularMatrix columns(List<Integer> chosen) {
        int width = chosen.size();
        long[] part = new long[rows * width];
        Arrays.setAll(part, place -> entries[place / width * columns + chosen.get(place % width)]);
        return new ModularMatrix(field, rows, width, part);
    }

    public ModularMatrix transpose() {
        long[] flipped = new long[entries.length];
        for (int i = 0; i < rows; i++) {
            for (int j = 0; j < columns; j++) {
                flipped[j * rows + i] = entries[i * columns + j];
            }
        }
        return new ModularMatrix(field, columns, rows, flipped);
    }

    /** The first columns that are independent and span the range. */
    public List<Integer> pivotColumns() {
        return copy().eliminate(columns, false).pivotColumns;
    }

    public long determinant() {
        Elimination elimination = copy().eliminate(columns, false);
        return elimination.pivotColumns.size() == rows ? elimination.pivotProduct : 0;
    }

    /** Solves this X = {@code right}; nothing if this square matrix is singular in the field. */
    public Optional<Solution> solve(ModularMatrix right) {
        ModularMatrix work = beside(right);
        Elimination elimination = work.eliminate(columns, true);
        return elimination.pivotColumns.size() < rows
                ? Optional.empty()
                : Optional.of(new Solution(work.block(0, columns, rows, right.columns), elimination.pivotProduct));
    }

    /**
     * The coefficients of det(xI - this), ascending: reduction to Hessenberg form, then the recurrence on its leading
     * minors, in O(n^3) (Cohen, A Course in Computational Algebraic Number Theory, algorithm 2.2.9).
     */
    public long[] characteristicPolynomial() {
        int n = rows;
        long[] h = copy().reduceToHessenberg();
        long[][] minors = new long[n + 1][];
        minors[0] = new long[] {field.one()};
        for (int m = 1; m <= n; m++) {
            Budget.check();
            minors[m] = new long[m + 1];
            System.arraycopy(minors[m - 1], 0, minors[m], 1, m);
            long chain = field.negate(field.one());
            for (int i = m - 1; i >= 0 && chain != 0; i--) {
                field.addMultiple(minors[m], 0, field.multiply(chain, h[i * n + m - 1]), minors[i], 0, i + 1);
                chain = i > 0 ? field.multiply(chain, h[i * n + i - 1]) : 0;
            }
        }
        return minors[n];
    }

    private long[] reduceToHessenberg() {
        int n = rows;
        for (int m = 1; m < n - 1; m++) {
            Budget.check();
            int pivot = firstNonZero(m, m - 1);
            if (pivot == n) {
                continue;
            }
            swap(pivot * n, m * n, 1, n);
            swap(pivot, m, n, n);
            long inverse = field.reciprocal(entries[m * n + m - 1]);
            for (int i = m + 1; i < n; i++) {
                long factor = field.multiply(entries[i * n + m - 1], inverse);
                field.addMultiple(entries, i * n + m - 1, field.negate(factor), entries, m * n + m - 1, n - m + 1);
                for (int k = 0; k < n && factor != 0; k++) {
                    entries[k * n + m] = field.add(entries[k * n + m], field.multiply(factor, entries[k * n + i]));
                }
            }
        }
        return entries;
    }

    private Elimination eliminate(int pivotColumns, boolean clearAbove) {
        List<Integer> pivots = new ArrayList<>();
        long product = field.one();
        for (int column = 0; column < pivotColumns && pivots.size() < rows; column++) {
            Budget.check();
            int rank = pivots.size();
            int pivot = firstNonZero(rank, column);
            if (pivot == rows) {
                continue;
            }
            if (pivot != rank) {
                swap(pivot * columns, rank * columns, 1, columns);
                product = field.negate(product);
            }
            int start = rank * columns + column;
            product = field.multiply(product, entries[start]);
            field.scale(entries, start, columns - column, field.reciprocal(entries[start]));
            for (int i = clearAbove ? 0 : rank + 1; i < rows; i++) {
                int target = i * columns + column;
                if (i != rank) {
                    field.addMultiple(entries, target, field.negate(entries[target]), entries, start, columns - column);
                }
            }
            pivots.add(column);
        }
        return new Elimination(List.copyOf(pivots), product);
    }

    private int firstNonZero(int fromRow, int column) {
        int row = fromRow;
        while (row < rows && entries[row * columns + column] == 0) {
            row++;
        }
        return row;
    }

    private void swap(int first, int second, int stride, int count) {
        for (int k = 0; k < count * stride; k += stride) {
            long held = entries[first + k];
            entries[first + k] = entries[second + k];
            entries[second + k] = held;
        }
    }

    private ModularMatrix copy() {
        return new ModularMatrix(field, rows, columns, Arrays.copyOf(entries, entries.length));
    }
}
