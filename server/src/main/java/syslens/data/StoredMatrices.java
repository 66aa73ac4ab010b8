package syslens.data;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntBinaryOperator;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import syslens.math.Budget;
import syslens.math.Limits;
import syslens.math.ball.Scalar;
import syslens.math.dense.Matrix;

/** Makes matrices from the arrays of binary files. A matrix comes as its real part and, if complex, its imaginary part. */
final class StoredMatrices {
    /** Infinite entries are kept in limits and margins; in a larger matrix one is a fault, reported with its place. */
    private static final int MOST_EXTENDED = 10_000;

    private StoredMatrices() {}

    /** A dense matrix. Sizes after the second must be 1. */
    static Data dense(int[] sizes, List<StoredNumbers> parts, boolean columnMajor) {
        if (Arrays.stream(sizes).skip(2).anyMatch(size -> size != 1)) {
            return notTwoDimensional(sizes);
        }
        int rows = sizes[0];
        int columns = sizes[1];
        Limits.requireDense(rows, columns);
        if (parts.stream().anyMatch(part -> part.size() != rows * columns)) {
            throw Refusals.damaged("a " + rows + "x" + columns + " matrix has another number of entries");
        }
        IntBinaryOperator index = columnMajor ? (i, j) -> j * rows + i : (i, j) -> i * columns + j;
        StoredNumbers real = parts.get(0);
        if (parts.size() == 1 && real.size() <= MOST_EXTENDED && isInfiniteButNeverNaN(real)) {
            double[] values = IntStream.range(0, real.size())
                    .mapToDouble(k -> real.get(index.applyAsInt(k / columns, k % columns)))
                    .toArray();
            return new Data.Extended(
                    Matrix.ofDoubles(
                            rows,
                            columns,
                            Arrays.stream(values)
                                    .map(value -> Double.isInfinite(value) ? 0 : value)
                                    .toArray()),
                    Arrays.stream(values)
                            .mapToObj(value -> Double.isInfinite(value) ? (int) Math.signum(value) : 0)
                            .toList());
        }
        return notFinite(parts, k -> columnMajor ? place(k % rows, k / rows) : place(k / columns, k % columns))
                .orElseGet(() -> combine(parts, part -> densePart(rows, columns, part, index)));
    }

    /** A sparse matrix from the row and column, counted from 0, of each stored number. */
    static Data sparse(int rows, int columns, int[] rowOf, int[] columnOf, List<StoredNumbers> stored) {
        for (int k = 0; k < rowOf.length; k++) {
            if (rowOf[k] < 0 || rowOf[k] >= rows || columnOf[k] < 0 || columnOf[k] >= columns) {
                throw Refusals.damaged("an entry lies outside its " + rows + "x" + columns + " matrix");
            }
        }
        List<StoredNumbers> parts =
                stored.stream().map(part -> part.range(0, rowOf.length)).toList();
        return notFinite(parts, k -> place(rowOf[k], columnOf[k]))
                .orElseGet(() -> combine(parts, part -> sparsePart(rows, columns, rowOf, columnOf, part)));
    }

    /** The line of each entry of a compressed sparse matrix, from the offsets at which its lines start. */
    static int[] linesOfEntries(StoredNumbers starts, int lines, int stored) {
        int entries = starts.count(lines);
        if (entries > stored || starts.count(0) != 0) {
            throw Refusals.damaged("a sparse matrix has fewer entries than it announces");
        }
        int[] lineOf = new int[entries];
        for (int line = 0; line < lines; line++) {
            int end = starts.count(line + 1);
            if (end < starts.count(line) || end > entries) {
                throw Refusals.damaged("the offsets of a sparse matrix are out of order");
            }
            Arrays.fill(lineOf, starts.count(line), end, line);
        }
        return lineOf;
    }

    static Data notTwoDimensional(int[] sizes) {
        String shape = Arrays.stream(sizes).mapToObj(String::valueOf).collect(Collectors.joining("x"));
        return new Data.Unreadable("is a " + shape + " array, not a matrix; save each page as a variable of its own");
    }

    private static Matrix densePart(int rows, int columns, StoredNumbers part, IntBinaryOperator index) {
        if (!part.type().fitsDouble()) {
            return Matrix.of(rows, columns, (i, j) -> Scalar.of(part.exact(index.applyAsInt(i, j))));
        }
        double[] values = new double[rows * columns];
        for (int i = 0; i < rows; i++) {
            Budget.check();
            for (int j = 0; j < columns; j++) {
                values[i * columns + j] = part.get(index.applyAsInt(i, j));
            }
        }
        return Matrix.ofDoubles(rows, columns, values);
    }

    private static Matrix sparsePart(int rows, int columns, int[] rowOf, int[] columnOf, StoredNumbers part) {
        IntStream entries = IntStream.range(0, rowOf.length);
        return part.type().fitsDouble()
                ? Matrix.sparse(
                        rows,
                        columns,
                        rowOf,
                        columnOf,
                        entries.mapToDouble(part::get).toArray())
                : Matrix.sparse(
                        rows,
                        columns,
                        rowOf,
                        columnOf,
                        entries.mapToObj(k -> Scalar.of(part.exact(k))).toList());
    }

    private static Data combine(List<StoredNumbers> parts, Function<StoredNumbers, Matrix> build) {
        Matrix real = build.apply(parts.get(0));
        return new Data.Numbers(parts.size() == 1 ? real : Matrix.complex(real, build.apply(parts.get(1))));
    }

    private static boolean isInfiniteButNeverNaN(StoredNumbers numbers) {
        return IntStream.range(0, numbers.size())
                        .mapToDouble(numbers::get)
                        .map(Math::abs)
                        .max()
                        .orElse(0)
                == Double.POSITIVE_INFINITY;
    }

    private static Optional<Data> notFinite(List<StoredNumbers> parts, IntFunction<String> place) {
        for (StoredNumbers part : parts) {
            int size = part.size();
            for (int k = 0; k < size; k++) {
                double value = part.get(k);
                if (!Double.isFinite(value)) {
                    String what = Double.isNaN(value) ? "NaN" : "Inf";
                    return Optional.of(new Data.Unreadable("holds " + what + " at " + place.apply(k)));
                }
            }
        }
        return Optional.empty();
    }

    static String place(int row, int column) {
        return "row " + (row + 1) + ", column " + (column + 1);
    }
}
