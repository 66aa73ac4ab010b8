package syslens.math.dense;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import syslens.math.MathException;
import syslens.math.Trust;
import syslens.math.ball.Scalar;
import syslens.math.dense.Entries.Summary;

/** Builds matrices out of blocks, rows and columns of others, keeping sparse ones sparse. */
final class Assembly {
    private Assembly() {}

    private record Placed(Matrix block, int row, int column) {
        boolean covers(int i, int j) {
            return i >= row && i < row + block.rows() && j >= column && j < column + block.columns();
        }
    }

    static Matrix horizontal(List<Matrix> blocks) {
        List<Matrix> kept = withoutMisfitEmpties(blocks, true);
        return join(kept, false, true, kept.isEmpty() ? 0 : kept.get(0).rows(), 0);
    }

    static Matrix vertical(List<Matrix> blocks) {
        List<Matrix> kept = withoutMisfitEmpties(blocks, false);
        return join(kept, true, false, 0, kept.isEmpty() ? 0 : kept.get(0).columns());
    }

    static Matrix diagonal(List<Matrix> blocks) {
        return join(blocks, true, true, 0, 0);
    }

    /** As in MATLAB, an empty block fits anywhere. */
    private static List<Matrix> withoutMisfitEmpties(List<Matrix> blocks, boolean sideBySide) {
        Matrix model = blocks.stream()
                .filter(block -> !block.isEmpty())
                .findFirst()
                .or(() -> blocks.stream()
                        .filter(block -> block.rows() + block.columns() > 0)
                        .findFirst())
                .orElse(Matrix.zeros(0, 0));
        List<Matrix> kept = new ArrayList<>();
        for (Matrix block : blocks) {
            if (sideBySide ? block.rows() == model.rows() : block.columns() == model.columns()) {
                kept.add(block);
            } else if (!block.isEmpty()) {
                throw new MathException(
                        "shape-mismatch",
                        "A " + model.shape() + " block and a " + block.shape() + " block cannot stand "
                                + (sideBySide
                                        ? "side by side: they need the same number of rows."
                                        : "one above the other: they need the same number of columns."));
            }
        }
        return kept;
    }

    private static Matrix join(List<Matrix> blocks, boolean down, boolean across, int firstRows, int firstColumns) {
        if (blocks.size() == 1) {
            return blocks.get(0);
        }
        List<Placed> placed = new ArrayList<>();
        long rows = firstRows;
        long columns = firstColumns;
        long stored = 0;
        for (Matrix block : blocks) {
            if (!block.isEmpty()) {
                placed.add(new Placed(block, down ? (int) rows : 0, across ? (int) columns : 0));
            }
            rows += down ? block.rows() : 0;
            columns += across ? block.columns() : 0;
            stored += block.layout().size();
        }
        int height = (int) Math.min(rows, Integer.MAX_VALUE);
        int width = (int) Math.min(columns, Integer.MAX_VALUE);
        if (!Matrix.isBetterSparse(height, width, stored)) {
            return fill(Layout.dense(height, width), placed);
        }
        Layout.Builder builder = new Layout.Builder(height, width);
        placed.forEach(part -> builder.addAll(part.block().layout(), part.row(), part.column()));
        return fill(builder.build(), placed);
    }

    private static Matrix fill(Layout layout, List<Placed> placed) {
        Summary summary = placed.stream()
                .map(part -> part.block().entries().summary())
                .reduce(new Summary(Trust.EXACT, true, 0), Summary::or);
        IntFunction<Scalar> scalars = k -> entry(placed, layout.row(k), layout.column(k));
        Supplier<Parts> parts = () -> copy(layout, placed, summary.real());
        boolean primitive = summary.trust() != Trust.ESTIMATED
                && placed.stream().allMatch(part -> part.block().entries().isPrimitive());
        if (primitive) {
            return new Matrix(layout, Entries.of(parts.get(), summary.trust()));
        }
        if (summary.cost() == 0 && layout.size() <= Entries.MANY) {
            return new Matrix(layout, Entries.of(layout.size(), scalars));
        }
        return new Matrix(layout, Entries.derived(layout.size(), summary.next(), scalars, parts));
    }

    /** The blocks ascend in both corners' coordinates, so the last that starts before an entry is its only home. */
    private static Scalar entry(List<Placed> placed, int i, int j) {
        int low = 0;
        int high = placed.size() - 1;
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (placed.get(middle).row() <= i && placed.get(middle).column() <= j) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        if (placed.isEmpty() || !placed.get(low).covers(i, j)) {
            return Scalar.ZERO;
        }
        Placed home = placed.get(low);
        return home.block().get(i - home.row(), j - home.column());
    }

    private static Parts copy(Layout layout, List<Placed> placed, boolean real) {
        Parts result = Parts.zeros(layout.size(), real);
        for (Placed part : placed) {
            Layout from = part.block().layout();
            Parts source = part.block().entries().parts();
            for (int row = 0; row < from.rows(); row++) {
                for (int k = from.start(row); k < from.start(row + 1); k++) {
                    result.set(layout.position(part.row() + row, part.column() + from.column(k)), source, k);
                }
            }
        }
        return result;
    }

    static Matrix select(Matrix source, int[] rows, int[] columns) {
        Arrays.stream(rows).forEach(row -> Objects.checkIndex(row, source.rows()));
        Arrays.stream(columns).forEach(column -> Objects.checkIndex(column, source.columns()));
        Layout from = source.layout();
        Layout layout = from.isSparse() && (long) rows.length * columns.length > Entries.FEW
                ? sparseSelection(from, rows, columns)
                : Layout.dense(rows.length, columns.length);
        return new Matrix(
                layout,
                source.entries()
                        .gather(layout.size(), k -> from.position(rows[layout.row(k)], columns[layout.column(k)])));
    }

    private static Layout sparseSelection(Layout from, int[] rows, int[] columns) {
        // For each source column, a linked list of the places where it is chosen.
        int[] first = new int[from.columns()];
        int[] next = new int[columns.length];
        Arrays.fill(first, Layout.ABSENT);
        for (int j = 0; j < columns.length; j++) {
            next[j] = first[columns[j]];
            first[columns[j]] = j;
        }
        Layout.Builder builder = new Layout.Builder(rows.length, columns.length);
        for (int i = 0; i < rows.length; i++) {
            for (int k = from.start(rows[i]); k < from.start(rows[i] + 1); k++) {
                for (int j = first[from.column(k)]; j != Layout.ABSENT; j = next[j]) {
                    builder.add(i, j);
                }
            }
        }
        return builder.build();
    }
}
