package syslens.math.dense;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import syslens.math.Trust;
import syslens.math.ball.Real;
import syslens.math.ball.Scalar;

/**
 * A matrix under floating-point elimination in which each entry remembers its scale: the size of the largest term that
 * it was summed from. The entry's rounding error is about the unit roundoff times that. Pivots come only from the first
 * columns; the others grow as needed.
 */
final class TrackedRows {
    /** A decision is doubtful within this factor of the tolerance. */
    private static final double DOUBT = 30;

    /** The error of an entry, in units in the last place of its scale. */
    private static final double ERROR = 2 * Math.ulp(1.0);

    private static final int UNKNOWN = -2;
    private static final int NONE = -1;

    private final double[][] values;
    private final double[][] scales;
    private final int pivotColumns;
    private final double largestScale;
    private final double tolerance;
    private final int[] largest;
    private boolean doubtful;

    /** A number with its scale. */
    record Term(double value, double scale) {
        Term divide(Term divisor) {
            double quotient = value / divisor.value;
            return new Term(quotient, Math.max(scale, Math.abs(quotient) * divisor.scale) / Math.abs(divisor.value));
        }

        Term negate() {
            return new Term(-value, scale);
        }
    }

    /** The nonzero entries of a row. */
    record Row(int[] columns, double[] values, double[] scales) {
        Row divide(Term divisor) {
            Row result = new Row(columns, values.clone(), scales.clone());
            for (int k = 0; k < columns.length; k++) {
                Term quotient = new Term(values[k], scales[k]).divide(divisor);
                result.values[k] = quotient.value();
                result.scales[k] = quotient.scale();
            }
            return result;
        }

        Row without(int column) {
            return at(IntStream.range(0, columns.length).filter(k -> columns[k] != column));
        }

        Row between(int from, int to) {
            return at(IntStream.range(0, columns.length).filter(k -> columns[k] >= from && columns[k] < to));
        }

        private Row at(IntStream chosen) {
            int[] kept = chosen.toArray();
            return new Row(
                    Arrays.stream(kept).map(k -> columns[k]).toArray(),
                    Arrays.stream(kept).mapToDouble(k -> values[k]).toArray(),
                    Arrays.stream(kept).mapToDouble(k -> scales[k]).toArray());
        }
    }

    /**
     * Starts from a real matrix within the double range, whose radii count as earlier rounding.
     *
     * @param norm caps the scales in the pivot columns, so that no decision is harsher than the usual normwise one
     */
    TrackedRows(Matrix matrix, int pivotColumns, double norm, double tolerance) {
        Layout layout = matrix.layout();
        Doubles start = matrix.entries().parts().re();
        this.values = new double[matrix.rows()][matrix.columns()];
        this.scales = new double[matrix.rows()][matrix.columns()];
        for (int i = 0; i < values.length; i++) {
            for (int k = layout.start(i); k < layout.start(i + 1); k++) {
                values[i][layout.column(k)] = start.high(k);
                scales[i][layout.column(k)] = Math.max(Math.abs(start.high(k)), start.radius(k) / ERROR);
            }
        }
        this.pivotColumns = pivotColumns;
        this.largestScale = Math.max(norm, matrix.bound().doubleValue() / ERROR);
        this.tolerance = tolerance;
        this.largest = new int[values.length];
        Arrays.fill(largest, UNKNOWN);
    }

    boolean isPresent(int row, int column) {
        return values[row][column] != 0;
    }

    Term term(int row, int column) {
        return new Term(values[row][column], scales[row][column]);
    }

    Row row(int row) {
        double[] entries = values[row];
        int[] columns =
                IntStream.range(0, entries.length).filter(j -> entries[j] != 0).toArray();
        return new Row(
                columns,
                Arrays.stream(columns).mapToDouble(j -> entries[j]).toArray(),
                Arrays.stream(columns).mapToDouble(j -> scales[row][j]).toArray());
    }

    void clear(int row, int column) {
        values[row][column] = 0;
        scales[row][column] = 0;
        largest[row] = UNKNOWN;
    }

    void keepOnly(int row, int column) {
        IntStream.range(0, values[row].length).filter(j -> j != column).forEach(j -> clear(row, j));
    }

    /** Subtracts a multiple of {@code source}, moved {@code shift} columns to the right, from a row. */
    void subtract(int row, Term factor, Row source, int shift) {
        int[] columns = source.columns();
        int end = columns.length == 0 ? 0 : columns[columns.length - 1] + shift + 1;
        if (end > values[row].length) {
            values[row] = Arrays.copyOf(values[row], end);
            scales[row] = Arrays.copyOf(scales[row], end);
        }
        double[] target = values[row];
        double[] scale = scales[row];
        double size = Math.abs(factor.value());
        for (int k = 0; k < columns.length; k++) {
            int j = columns[k] + shift;
            double inherited = Math.max(size * source.scales()[k], factor.scale() * Math.abs(source.values()[k]));
            double term = factor.value() * source.values()[k];
            if (inherited > scale[j]) {
                scale[j] = j < pivotColumns
                        ? Math.max(Math.min(inherited, largestScale), Math.max(scale[j], Math.abs(term)))
                        : inherited;
            }
            target[j] -= term;
        }
        largest[row] = UNKNOWN;
    }

    /** The column of a row's largest entry that is not zero within rounding; those that are become exact zeros. */
    int largestColumn(int row) {
        if (largest[row] == UNKNOWN) {
            int best = NONE;
            for (int j = 0; j < pivotColumns; j++) {
                double size = Math.abs(values[row][j]);
                if (size != 0 && size <= tolerance * scales[row][j]) {
                    doubtful |= size * DOUBT > tolerance * scales[row][j] && size > tolerance * largestScale / DOUBT;
                    clear(row, j);
                } else if (size != 0 && (best == NONE || size > Math.abs(values[row][best]))) {
                    best = j;
                }
            }
            largest[row] = best;
        }
        return largest[row];
    }

    /** Removes and returns the row with the largest entry, or returns -1 if all these rows are zero. */
    int takeLargest(List<Integer> rows) {
        int best = NONE;
        double size = 0;
        for (int k = 0; k < rows.size(); k++) {
            int row = rows.get(k);
            int column = largestColumn(row);
            if (column != NONE && Math.abs(values[row][column]) > size) {
                best = k;
                size = Math.abs(values[row][column]);
            }
        }
        if (best == NONE) {
            return NONE;
        }
        int row = rows.remove(best);
        doubtful |= size < DOUBT * tolerance * scales[row][largest[row]];
        return row;
    }

    boolean isDoubtful() {
        return doubtful;
    }

    /** An entry with the estimate of its error. */
    Scalar get(int row, int column) {
        return Scalar.of(Real.estimate(values[row][column], ERROR * scales[row][column]));
    }

    /** These rows and columns, each entry with the estimate of its error; sparse if that pays. */
    Matrix select(int[] rows, int[] columns) {
        Layout.Builder builder = new Layout.Builder(rows.length, columns.length);
        for (int i = 0; i < rows.length; i++) {
            for (int j = 0; j < columns.length; j++) {
                if (columns[j] < scales[rows[i]].length && scales[rows[i]][columns[j]] != 0) {
                    builder.add(i, j);
                }
            }
        }
        Layout layout = builder.build();
        Doubles entries = new Doubles(layout.size());
        for (int i = 0; i < rows.length; i++) {
            for (int k = layout.start(i); k < layout.start(i + 1); k++) {
                int column = columns[layout.column(k)];
                entries.set(k, values[rows[i]][column], 0, ERROR * scales[rows[i]][column]);
            }
        }
        return Shapes.denseUnlessSparsePays(new Matrix(layout, Entries.of(new Parts(entries, null), Trust.ESTIMATED)));
    }
}
