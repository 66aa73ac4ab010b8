package syslens.pencil;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import syslens.math.Budget;
import syslens.math.Trust;
import syslens.math.ball.Magnitude;
import syslens.math.ball.Scalar;
import syslens.math.dense.Matrix;
import syslens.math.exact.RationalMatrix;

/**
 * The solutions of M x = 0.
 *
 * @param basis one solution in each column; its rows at the places that are not pivots form the identity
 * @param pivots independent columns of M, as many as its rank, ascending
 * @param trust of the rank: estimated if an enclosure that only may be zero was taken for zero
 */
public record NullSpace(Matrix basis, List<Integer> pivots, Trust trust) {
    public static NullSpace of(Matrix matrix) {
        return matrix.exact()
                .map(exact -> of(exact.kernel()))
                .orElseGet(() -> new Elimination(matrix, Magnitude.ZERO).nullSpace());
    }

    public static NullSpace of(RationalMatrix.Kernel kernel) {
        return new NullSpace(Matrix.of(kernel.basis()), kernel.pivotColumns(), Trust.EXACT);
    }

    /** The null space as floating point would see it: pivots up to {@code negligible} count as zero. */
    static NullSpace within(Matrix matrix, Magnitude negligible) {
        return new Elimination(matrix.map(Scalar::rounded), negligible).nullSpace();
    }

    public int rank() {
        return pivots.size();
    }

    public int dimension() {
        return basis.columns();
    }

    /** Gauss-Jordan elimination with complete pivoting, which never divides by what may be zero. */
    private static final class Elimination {
        private final Scalar[][] rows;
        private final int columns;
        private final Magnitude negligible;
        private final Trust inputTrust;
        private final List<Integer> pivots = new ArrayList<>();

        Elimination(Matrix matrix, Magnitude negligible) {
            this.negligible = negligible;
            columns = matrix.columns();
            inputTrust = matrix.trust();
            rows = new Scalar[matrix.rows()][columns];
            for (int i = 0; i < rows.length; i++) {
                for (int j = 0; j < columns; j++) {
                    rows[i][j] = matrix.get(i, j);
                }
            }
        }

        NullSpace nullSpace() {
            boolean found = true;
            while (found) {
                found = eliminateLargest();
            }
            boolean proven = Arrays.stream(rows, pivots.size(), rows.length)
                    .flatMap(Arrays::stream)
                    .allMatch(Scalar::isZero);
            int[] free =
                    IntStream.range(0, columns).filter(j -> !pivots.contains(j)).toArray();
            Matrix basis = Matrix.of(columns, free.length, (i, j) -> {
                int row = pivots.indexOf(i);
                if (row >= 0) {
                    return rows[row][free[j]].negate();
                }
                return i == free[j] ? Scalar.ONE : Scalar.ZERO;
            });
            return new NullSpace(basis, pivots.stream().sorted().toList(), proven ? inputTrust : Trust.ESTIMATED);
        }

        private boolean eliminateLargest() {
            int bestRow = -1;
            int bestColumn = -1;
            Magnitude best = negligible;
            for (int i = pivots.size(); i < rows.length; i++) {
                for (int j = 0; j < columns; j++) {
                    Magnitude size = rows[i][j].minimumMagnitude();
                    if (!size.isAtMost(best)) {
                        best = size;
                        bestRow = i;
                        bestColumn = j;
                    }
                }
            }
            if (bestRow >= 0) {
                eliminate(bestRow, bestColumn);
            }
            return bestRow >= 0;
        }

        private void eliminate(int row, int column) {
            Scalar[] pivotRow = rows[row];
            rows[row] = rows[pivots.size()];
            rows[pivots.size()] = pivotRow;
            Scalar pivot = pivotRow[column];
            Arrays.setAll(pivotRow, j -> j == column ? Scalar.ONE : pivotRow[j].divide(pivot));
            for (int i = 0; i < rows.length; i++) {
                Budget.check();
                Scalar[] other = rows[i];
                Scalar factor = other[column];
                if (i != pivots.size() && !factor.isZero()) {
                    Arrays.setAll(
                            other, j -> j == column ? Scalar.ZERO : other[j].subtract(factor.multiply(pivotRow[j])));
                }
            }
            pivots.add(column);
        }
    }
}
