package syslens.data;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import syslens.math.ball.Scalar;
import syslens.math.dense.Matrix;

/** Collects the entries of a sparse matrix from a text file. Entries at the same place add up. */
final class SparseEntries {
    private final IntStream.Builder rowOf = IntStream.builder();
    private final IntStream.Builder columnOf = IntStream.builder();
    private final List<Scalar> values = new ArrayList<>();

    /** Rows and columns count from 0. */
    void add(int row, int column, Scalar value) {
        rowOf.add(row);
        columnOf.add(column);
        values.add(value);
    }

    Matrix build(int rows, int columns) {
        return Matrix.sparse(
                rows, columns, rowOf.build().toArray(), columnOf.build().toArray(), values);
    }

    /** The cell in a column counted from 0, which must be a whole number from {@code least} to {@code most}. */
    static int wholeNumber(Row row, int column, int least, int most) {
        String text = row.cell(column);
        boolean digits =
                !text.isEmpty() && text.length() <= 10 && text.chars().allMatch(digit -> digit >= '0' && digit <= '9');
        if (!digits || Long.parseLong(text) < least || Long.parseLong(text) > most) {
            String range = most == Integer.MAX_VALUE ? "a size" : "an index from " + least + " to " + most;
            throw Refusals.cell(
                    row.line(), column + 1, "holds " + Refusals.quote(text) + " where " + range + " should be.");
        }
        return Integer.parseInt(text);
    }
}
