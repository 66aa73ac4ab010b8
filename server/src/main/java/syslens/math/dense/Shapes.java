package syslens.math.dense;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import syslens.math.Limits;
import syslens.math.MathException;
import syslens.math.ball.Scalar;

/** Rearranges the entries of matrices without arithmetic, and tells which entries can be nonzero. */
public final class Shapes {
    private Shapes() {}

    /**
     * Refuses a matrix that is not square.
     *
     * @param subject what needs it, as in "The inverse"
     */
    public static void requireSquare(Matrix matrix, String subject) {
        if (!matrix.isSquare()) {
            throw new MathException(
                    "not-square", subject + " needs a square matrix, but this one is " + matrix.shape() + ".");
        }
    }

    public static boolean isVector(Matrix matrix) {
        return matrix.rows() == 1 || matrix.columns() == 1;
    }

    public static boolean isDiagonal(Matrix matrix) {
        return isUpperTriangular(matrix) && isLowerTriangular(matrix);
    }

    public static boolean isUpperTriangular(Matrix matrix) {
        return isWithin(matrix, 0, Integer.MAX_VALUE);
    }

    public static boolean isLowerTriangular(Matrix matrix) {
        return isWithin(matrix, Integer.MIN_VALUE, 0);
    }

    private static boolean isWithin(Matrix matrix, int lowest, int highest) {
        Layout layout = matrix.layout();
        for (int row = 0; row < layout.rows(); row++) {
            for (int k = layout.start(row); k < layout.start(row + 1); k++) {
                int offset = layout.column(k) - row;
                if ((offset < lowest || offset > highest) && !matrix.entries().isZero(k)) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Whether the matrix is proven to equal its conjugate transpose. */
    public static boolean isHermitian(Matrix matrix) {
        return matrix.isSquare() && matrix.subtract(matrix.conjugateTranspose()).isZero();
    }

    /** The entries column by column. */
    public static List<Scalar> entries(Matrix matrix) {
        List<Scalar> entries = new ArrayList<>();
        for (int j = 0; j < matrix.columns(); j++) {
            for (int i = 0; i < matrix.rows(); i++) {
                entries.add(matrix.get(i, j));
            }
        }
        return entries;
    }

    public static Matrix column(Matrix matrix, int column) {
        return matrix.block(0, column, matrix.rows(), 1);
    }

    /** The diagonal {@code offset} places above the main one, as a column. */
    public static Matrix diagonalOf(Matrix matrix, int offset) {
        int row = Math.max(0, -offset);
        int column = Math.max(0, offset);
        int length = Math.max(0, Math.min(matrix.rows() - row, matrix.columns() - column));
        Layout from = matrix.layout();
        return new Matrix(
                Layout.dense(length, 1), matrix.entries().gather(length, k -> from.position(row + k, column + k)));
    }

    /** The square matrix with a vector on the diagonal {@code offset} places above the main one. */
    public static Matrix diagonal(Matrix vector, int offset) {
        int length = vector.rows() * vector.columns();
        int size = (int) Math.min((long) length + Math.abs((long) offset), Integer.MAX_VALUE);
        return onDiagonal(vector, size, size, offset);
    }

    /** A matrix of the given shape with a vector on one diagonal. */
    static Matrix onDiagonal(Matrix vector, int rows, int columns, int offset) {
        Layout.Builder builder = new Layout.Builder(rows, columns);
        for (int k = 0; k < vector.rows() * vector.columns(); k++) {
            builder.add(k + Math.max(0, -offset), k + Math.max(0, offset));
        }
        return denseUnlessSparsePays(new Matrix(builder.build(), vector.dense().entries()));
    }

    static Matrix denseUnlessSparsePays(Matrix matrix) {
        return Matrix.isBetterSparse(
                        matrix.rows(), matrix.columns(), matrix.layout().size())
                ? matrix
                : matrix.dense();
    }

    /** The matrix whose entry (i, j) is the entry of a vector at the index that a rule gives; sparse if that pays. */
    public static Matrix pick(Matrix vector, int rows, int columns, IntBinaryOperator index) {
        Entries source = vector.dense().entries();
        Layout layout = Layout.dense(rows, columns);
        if (Matrix.isBetterSparse(rows, columns, (double) vector.nonZeroCount() * Math.min(rows, columns))) {
            BitSet present = new BitSet();
            vector.forEachNonZero((i, j) -> present.set(i + j));
            Layout.Builder builder = new Layout.Builder(rows, columns);
            for (int k = 0; k < layout.size(); k++) {
                if (present.get(index.applyAsInt(k / columns, k % columns))) {
                    builder.add(k / columns, k % columns);
                }
            }
            layout = builder.build();
        }
        Layout chosen = layout;
        return new Matrix(chosen, source.gather(chosen.size(), k -> index.applyAsInt(chosen.row(k), chosen.column(k))));
    }

    /** Keeps the diagonals from {@code lowest} to {@code highest} places above the main one, and zeroes the rest. */
    public static Matrix band(Matrix matrix, int lowest, int highest) {
        Layout from = matrix.layout();
        return new Matrix(from, matrix.entries().gather(from.size(), k -> {
            int offset = from.column(k) - from.row(k);
            return offset >= lowest && offset <= highest ? k : Layout.ABSENT;
        }));
    }

    /** The same entries, taken and placed column by column, in another shape with as many places. */
    public static Matrix reshape(Matrix matrix, int rows, int columns) {
        if ((long) rows * columns != (long) matrix.rows() * matrix.columns()) {
            throw new MathException(
                    "shape-mismatch",
                    "A " + matrix.shape() + " matrix has " + (long) matrix.rows() * matrix.columns()
                            + " entries, so it cannot become " + rows + "x" + columns + ".");
        }
        Layout from = matrix.layout();
        Layout layout = from.isSparse() ? reshaped(from, rows, columns) : Layout.dense(rows, columns);
        return new Matrix(layout, matrix.entries().gather(layout.size(), k -> {
            long index = (long) layout.column(k) * rows + layout.row(k);
            return from.position((int) (index % from.rows()), (int) (index / from.rows()));
        }));
    }

    private static Layout reshaped(Layout from, int rows, int columns) {
        Layout.Builder builder = new Layout.Builder(rows, columns);
        for (int k = 0; k < from.size(); k++) {
            long index = (long) from.column(k) * from.rows() + from.row(k);
            builder.add((int) (index % rows), (int) (index / rows));
        }
        return builder.build();
    }

    /** The Kronecker product: each entry of {@code left} times the whole of {@code right}. */
    public static Matrix kronecker(Matrix left, Matrix right) {
        int rows = (int) Math.min((long) left.rows() * right.rows(), Integer.MAX_VALUE);
        int columns = (int) Math.min((long) left.columns() * right.columns(), Integer.MAX_VALUE);
        double nonZero = (double) left.nonZeroCount() * right.nonZeroCount();
        Layout layout;
        if (Matrix.isBetterSparse(rows, columns, nonZero)) {
            Layout.Builder builder = new Layout.Builder(rows, columns);
            Limits.requireDense(nonZero, 1);
            Layout block = right.compressed().layout();
            left.forEachNonZero((i, j) -> builder.addAll(block, i * right.rows(), j * right.columns()));
            layout = builder.build();
        } else {
            layout = Layout.dense(rows, columns);
        }
        Layout outer = left.layout();
        Layout inner = right.layout();
        return new Matrix(
                layout,
                Entrywise.products(
                        layout.size(),
                        left.entries(),
                        k -> outer.position(layout.row(k) / inner.rows(), layout.column(k) / inner.columns()),
                        right.entries(),
                        k -> inner.position(layout.row(k) % inner.rows(), layout.column(k) % inner.columns())));
    }

    /** The columns that a function makes, side by side. */
    static Matrix ofColumns(int rows, int count, IntFunction<Matrix> column) {
        return count == 0
                ? Matrix.zeros(rows, 0)
                : Matrix.horizontal(IntStream.range(0, count).mapToObj(column).toList());
    }

    /** {@code [re -im; im re]}: the real matrix that acts on {@code [x; y]} as this one acts on {@code x + i y}. */
    static Matrix realForm(Matrix matrix) {
        Matrix re = matrix.re();
        Matrix im = matrix.im();
        return Matrix.horizontal(List.of(Matrix.vertical(List.of(re, im)), Matrix.vertical(List.of(im.negate(), re))));
    }

    /** {@code [re; im]}. */
    static Matrix stackParts(Matrix matrix) {
        return Matrix.vertical(List.of(matrix.re(), matrix.im()));
    }

    /** Undoes {@link #stackParts}. */
    static Matrix joinParts(Matrix stacked) {
        int rows = stacked.rows() / 2;
        return Matrix.complex(
                stacked.block(0, 0, rows, stacked.columns()), stacked.block(rows, 0, rows, stacked.columns()));
    }
}
