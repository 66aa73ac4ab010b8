package syslens.math.dense;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import syslens.math.Budget;
import syslens.math.Trust;
import syslens.math.ball.Magnitude;
import syslens.math.ball.Scalar;

/**
 * Gauss-Jordan elimination on Scalars, in n^3 operations: exact for exact real or complex entries, and an enclosure for
 * balls. Only entries proven to be nonzero become pivots, so their number never exceeds the true rank.
 */
final class Elimination {
    private final Scalar[][] rows;
    private final int width;
    private final int unknowns;
    private final List<Integer> order = new ArrayList<>();
    private final List<Integer> pivotColumns = new ArrayList<>();
    private Scalar pivotProduct = Scalar.ONE;

    Elimination(Matrix matrix) {
        this(matrix, matrix.columns());
    }

    /** Seeks pivots only in the first {@code unknowns} columns; the others are right-hand sides. */
    Elimination(Matrix matrix, int unknowns) {
        this.width = matrix.columns();
        this.unknowns = unknowns;
        this.rows = new Scalar[matrix.rows()][width];
        for (int i = 0; i < rows.length; i++) {
            order.add(i);
            for (int j = 0; j < width; j++) {
                rows[i][j] = matrix.get(i, j);
            }
        }
        for (int column = 0; column < unknowns; column++) {
            int best = bestPivot(column);
            if (best >= 0) {
                eliminate(best, column);
            }
        }
    }

    private int bestPivot(int column) {
        int best = -1;
        Magnitude size = Magnitude.ZERO;
        for (int i = rank(); i < rows.length; i++) {
            Magnitude least = rows[i][column].minimumMagnitude();
            if (least.compareTo(size) > 0) {
                best = i;
                size = least;
            }
        }
        return best;
    }

    private void eliminate(int source, int column) {
        int target = rank();
        Scalar[] pivotRow = rows[source];
        rows[source] = rows[target];
        rows[target] = pivotRow;
        Collections.swap(order, source, target);
        pivotProduct = pivotProduct.multiply(source == target ? pivotRow[column] : pivotRow[column].negate());
        Scalar reciprocal = pivotRow[column].reciprocal();
        for (int j = 0; j < width; j++) {
            pivotRow[j] = j == column ? Scalar.ONE : pivotRow[j].multiply(reciprocal);
        }
        for (int i = 0; i < rows.length; i++) {
            Budget.check();
            Scalar factor = rows[i][column];
            if (i != target && !(factor.isZero() && factor.isExact())) {
                for (int j = 0; j < width; j++) {
                    rows[i][j] = j == column ? Scalar.ZERO : rows[i][j].subtract(factor.multiply(pivotRow[j]));
                }
            }
        }
        pivotColumns.add(column);
    }

    /** The number of pivots: the rank if {@link #isDecided()}, and otherwise a lower bound. */
    int rank() {
        return pivotColumns.size();
    }

    /** Whether all that is left below the pivots is proven to be zero. */
    boolean isDecided() {
        return IntStream.range(rank(), rows.length)
                .allMatch(i -> IntStream.range(0, unknowns).allMatch(j -> rows[i][j].isZero()));
    }

    /** The best label for what rests on the rank. */
    Trust rankTrust() {
        return isDecided() ? Trust.EXACT : Trust.ESTIMATED;
    }

    int[] pivotRows() {
        return order.stream().limit(rank()).mapToInt(Integer::intValue).toArray();
    }

    int[] pivotColumns() {
        return pivotColumns.stream().mapToInt(Integer::intValue).toArray();
    }

    private int[] freeColumns() {
        return IntStream.range(0, unknowns)
                .filter(j -> !pivotColumns.contains(j))
                .toArray();
    }

    /** The determinant of a square matrix; what is left without pivots is bounded by the product of its row sums. */
    Scalar determinant() {
        if (rank() == unknowns) {
            return pivotProduct;
        }
        Magnitude bound = pivotProduct.magnitude();
        boolean real = pivotProduct.isReal();
        Trust trust = pivotProduct.trust();
        for (int i = rank(); i < rows.length; i++) {
            Magnitude sum = Magnitude.ZERO;
            for (int j : freeColumns()) {
                sum = sum.add(rows[i][j].magnitude());
                real &= rows[i][j].isReal();
                trust = trust.and(rows[i][j].trust());
            }
            bound = bound.multiply(sum);
        }
        return (real ? Scalar.ZERO.widen(bound) : Scalar.ZERO.widenComplex(bound)).withTrust(trust);
    }

    /** The solutions for the right-hand sides, when every unknown has a pivot. */
    Matrix solution() {
        return Matrix.of(unknowns, width - unknowns, (i, j) -> rows[i][unknowns + j]);
    }

    /** The reduced row echelon form, if the rank is the number of pivots. */
    Matrix reduced() {
        return Matrix.of(
                rows.length, width, (i, j) -> i < rank() && j >= pivotColumns.get(i) ? rows[i][j] : Scalar.ZERO);
    }

    /** Whether every column that was passed over was proven to depend on those before it. */
    boolean isEchelon() {
        return IntStream.range(0, rank())
                .allMatch(i -> IntStream.range(0, pivotColumns.get(i)).allMatch(j -> rows[i][j].isZero()));
    }

    /** One null vector for each column without a pivot, if the rank is the number of pivots. */
    Matrix nullSpace() {
        int[] free = freeColumns();
        return Matrix.of(unknowns, free.length, (i, j) -> {
            int row = pivotColumns.indexOf(i);
            return row >= 0 ? rows[row][free[j]].negate() : i == free[j] ? Scalar.ONE : Scalar.ZERO;
        });
    }
}
