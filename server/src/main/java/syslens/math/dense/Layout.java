package syslens.math.dense;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import syslens.math.Limits;

/**
 * Which entries of a matrix are stored, and at which position: all of them row by row, or some of them in compressed
 * rows with ascending columns. An entry that is not stored is exactly zero.
 */
final class Layout {
    /** The position of an entry that is not stored. */
    static final int ABSENT = -1;

    private final int rows;
    private final int columns;
    private final int @Nullable [] rowStarts;
    private final int @Nullable [] columnIndices;

    private Layout(int rows, int columns, int @Nullable [] rowStarts, int @Nullable [] columnIndices) {
        if (rows < 0 || columns < 0) {
            throw new IllegalArgumentException("Negative size " + rows + "x" + columns);
        }
        this.rows = rows;
        this.columns = columns;
        this.rowStarts = rowStarts;
        this.columnIndices = columnIndices;
    }

    static Layout dense(int rows, int columns) {
        Limits.requireDense(rows, columns);
        return new Layout(rows, columns, null, null);
    }

    int rows() {
        return rows;
    }

    int columns() {
        return columns;
    }

    boolean isSparse() {
        return rowStarts != null;
    }

    /** The number of stored entries. */
    int size() {
        return start(rows);
    }

    /** The first position of a row; {@code start(row + 1)} ends it. */
    int start(int row) {
        return rowStarts == null ? row * columns : rowStarts[row];
    }

    int column(int position) {
        return columnIndices == null ? position % columns : columnIndices[position];
    }

    int row(int position) {
        if (rowStarts == null) {
            return position / columns;
        }
        int low = 0;
        int high = rows - 1;
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (rowStarts[middle] <= position) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }

    /** Where an entry is stored, or {@link #ABSENT}. */
    int position(int row, int column) {
        if (columnIndices == null) {
            return row * columns + column;
        }
        return Math.max(ABSENT, Arrays.binarySearch(columnIndices, start(row), start(row + 1), column));
    }

    /** The layout that stores every entry that either stores. */
    Layout union(Layout other) {
        if (!isSparse() || this.equals(other)) {
            return this;
        }
        if (!other.isSparse()) {
            return other;
        }
        return new Builder(rows, columns).addAll(this, 0, 0).addAll(other, 0, 0).build();
    }

    Layout transpose() {
        if (!isSparse()) {
            return dense(columns, rows);
        }
        Builder builder = new Builder(columns, rows);
        for (int row = 0; row < rows; row++) {
            for (int position = start(row); position < start(row + 1); position++) {
                builder.add(column(position), row);
            }
        }
        return builder.build();
    }

    /** Collects the entries of a sparse layout, in any order and with repeats. */
    static final class Builder {
        private final int rows;
        private final int columns;
        private long[] keys = new long[16];
        private int count;

        Builder(int rows, int columns) {
            if (Math.min(rows, columns) > 1) {
                Limits.require(Math.max(rows, columns), Limits.MATRIX_SIDE, "The longer side of this matrix");
            } else {
                Limits.requireDense(rows, columns);
            }
            this.rows = rows;
            this.columns = columns;
        }

        void add(int row, int column) {
            if (row < 0 || row >= rows || column < 0 || column >= columns) {
                throw new IndexOutOfBoundsException("(" + row + ", " + column + ") in " + rows + "x" + columns);
            }
            if (count == keys.length) {
                Limits.require(2.0 * count, Limits.MATRIX_ENTRIES, "The number of nonzero entries");
                keys = Arrays.copyOf(keys, 2 * count);
            }
            keys[count++] = (long) row << Integer.SIZE | column;
        }

        Builder addAll(Layout block, int firstRow, int firstColumn) {
            for (int row = 0; row < block.rows; row++) {
                for (int position = block.start(row); position < block.start(row + 1); position++) {
                    add(firstRow + row, firstColumn + block.column(position));
                }
            }
            return this;
        }

        Layout build() {
            Arrays.sort(keys, 0, count);
            int[] starts = new int[rows + 1];
            int[] indices = new int[count];
            int size = 0;
            for (int k = 0; k < count; k++) {
                if (k == 0 || keys[k] != keys[k - 1]) {
                    starts[(int) (keys[k] >>> Integer.SIZE) + 1]++;
                    indices[size++] = (int) keys[k];
                }
            }
            for (int row = 0; row < rows; row++) {
                starts[row + 1] += starts[row];
            }
            return new Layout(rows, columns, starts, Arrays.copyOf(indices, size));
        }
    }
}
