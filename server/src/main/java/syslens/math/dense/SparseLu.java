package syslens.math.dense;

import java.util.Arrays;
import java.util.Optional;
import syslens.math.Budget;
import syslens.math.Limits;

/**
 * The LU factors of a sparse complex matrix in floating point, column by column with threshold pivoting, in time
 * proportional to the arithmetic (Gilbert and Peierls, SIAM J. Sci. Stat. Comput. 9, 1988).
 */
final class SparseLu {
    /** The diagonal entry, which keeps the planned sparsity, is the pivot unless it is this much below the largest. */
    private static final double THRESHOLD = 0.001;

    private static final int UNUSED = -1;

    private final int size;
    private final int[] columnOrder;
    private final int[] pivotRows;

    /** For each row, the step at which it became a pivot. */
    private final int[] steps;

    /** Both factors without their diagonals, indexed by the matrix's own rows. */
    private final Columns lower;

    private final Columns upper;
    private final double[] reciprocalRe;
    private final double[] reciprocalIm;

    private static final class Columns {
        final int[] starts;
        int[] rows = new int[64];
        double[] re = new double[64];
        double[] im = new double[64];
        int count;

        Columns(int size) {
            starts = new int[size + 1];
        }

        void add(int row, double real, double imaginary) {
            if (count == rows.length) {
                Limits.require(8.0 * count, Limits.MATRIX_ENTRIES, "The fill of this sparse factorisation");
                rows = Arrays.copyOf(rows, 2 * count);
                re = Arrays.copyOf(re, 2 * count);
                im = Arrays.copyOf(im, 2 * count);
            }
            rows[count] = row;
            re[count] = real;
            im[count++] = imaginary;
        }

        /** Subtracts a column, times entry {@code from} of a vector, from that vector. */
        void subtract(int column, double[] xRe, double[] xIm, int from) {
            double real = xRe[from];
            double imaginary = xIm[from];
            if (real != 0 || imaginary != 0) {
                for (int k = starts[column]; k < starts[column + 1]; k++) {
                    xRe[rows[k]] -= re[k] * real - im[k] * imaginary;
                    xIm[rows[k]] -= re[k] * imaginary + im[k] * real;
                }
            }
        }
    }

    private SparseLu(int[] columnOrder) {
        this.size = columnOrder.length;
        this.columnOrder = columnOrder;
        this.pivotRows = new int[size];
        this.steps = new int[size];
        Arrays.fill(steps, UNUSED);
        this.lower = new Columns(size);
        this.upper = new Columns(size);
        this.reciprocalRe = new double[size];
        this.reciprocalIm = new double[size];
    }

    /** Factors the matrix whose transpose has this layout and these values, unless a pivot is zero. */
    static Optional<SparseLu> of(Layout transposed, double[] re, double[] im, int[] columnOrder) {
        SparseLu lu = new SparseLu(columnOrder);
        Reach reach = lu.new Reach();
        double[] xRe = new double[lu.size];
        double[] xIm = new double[lu.size];
        for (int step = 0; step < lu.size; step++) {
            Budget.check();
            int column = columnOrder[step];
            reach.first = lu.size;
            for (int k = transposed.start(column); k < transposed.start(column + 1); k++) {
                if (re[k] != 0 || im[k] != 0) {
                    xRe[transposed.column(k)] = re[k];
                    xIm[transposed.column(k)] = im[k];
                    reach.search(transposed.column(k), step + 1);
                }
            }
            if (!lu.addColumn(step, reach, xRe, xIm)) {
                return Optional.empty();
            }
        }
        return Optional.of(lu);
    }

    /** The rows that a column's solve can touch, from {@code rows[first]} on, each before those that it changes. */
    private final class Reach {
        final int[] rows = new int[size];
        final int[] marks = new int[size];
        final int[] path = new int[size];
        final int[] next = new int[size];
        int first;

        void search(int start, int mark) {
            int depth = marks[start] == mark ? -1 : enter(0, start, mark);
            while (depth >= 0) {
                int row = path[depth];
                int end = steps[row] == UNUSED ? 0 : lower.starts[steps[row] + 1];
                int k = next[depth];
                while (k < end && marks[lower.rows[k]] == mark) {
                    k++;
                }
                next[depth] = k;
                if (k < end) {
                    depth = enter(depth + 1, lower.rows[k], mark);
                } else {
                    rows[--first] = row;
                    depth--;
                }
            }
        }

        private int enter(int depth, int row, int mark) {
            marks[row] = mark;
            path[depth] = row;
            next[depth] = steps[row] == UNUSED ? 0 : lower.starts[steps[row]];
            return depth;
        }
    }

    private boolean addColumn(int step, Reach reach, double[] xRe, double[] xIm) {
        int pivot = UNUSED;
        double largest = 0;
        for (int k = reach.first; k < size; k++) {
            int row = reach.rows[k];
            if (steps[row] != UNUSED) {
                lower.subtract(steps[row], xRe, xIm, row);
                upper.add(row, xRe[row], xIm[row]);
            } else if (Math.abs(xRe[row]) + Math.abs(xIm[row]) > largest) {
                pivot = row;
                largest = Math.abs(xRe[row]) + Math.abs(xIm[row]);
            }
        }
        if (pivot == UNUSED || !Double.isFinite(largest)) {
            return false;
        }
        int diagonal = columnOrder[step];
        if (steps[diagonal] == UNUSED && Math.abs(xRe[diagonal]) + Math.abs(xIm[diagonal]) >= THRESHOLD * largest) {
            pivot = diagonal;
        }
        double real = xRe[pivot] / largest;
        double imaginary = xIm[pivot] / largest;
        double divisor = (real * real + imaginary * imaginary) * largest;
        reciprocalRe[step] = real / divisor;
        reciprocalIm[step] = -imaginary / divisor;
        steps[pivot] = step;
        pivotRows[step] = pivot;
        for (int k = reach.first; k < size; k++) {
            int row = reach.rows[k];
            if (steps[row] == UNUSED) {
                divideByPivot(step, xRe, xIm, row);
                lower.add(row, xRe[row], xIm[row]);
            }
            xRe[row] = 0;
            xIm[row] = 0;
        }
        lower.starts[step + 1] = lower.count;
        upper.starts[step + 1] = upper.count;
        return true;
    }

    private void divideByPivot(int step, double[] xRe, double[] xIm, int row) {
        double real = xRe[row] * reciprocalRe[step] - xIm[row] * reciprocalIm[step];
        xIm[row] = xRe[row] * reciprocalIm[step] + xIm[row] * reciprocalRe[step];
        xRe[row] = real;
    }

    /** Replaces a right-hand side by its solution. */
    void solve(double[] re, double[] im) {
        double[] xRe = re.clone();
        double[] xIm = im.clone();
        for (int step = 0; step < size; step++) {
            lower.subtract(step, xRe, xIm, pivotRows[step]);
        }
        for (int step = size - 1; step >= 0; step--) {
            int row = pivotRows[step];
            divideByPivot(step, xRe, xIm, row);
            upper.subtract(step, xRe, xIm, row);
            re[columnOrder[step]] = xRe[row];
            im[columnOrder[step]] = xIm[row];
        }
    }
}
