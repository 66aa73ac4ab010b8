package syslens.math.exact;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import syslens.math.Budget;

/**
 * The reduced row echelon form, by fraction-free Gauss-Jordan elimination: every intermediate entry is a minor of the
 * input, and every division is exact (Bareiss, Math. Comp. 22, 1968).
 */
final class Echelon {
    private final BigInteger[][] work;
    private final int columns;
    private final List<Integer> pivotColumns = new ArrayList<>();
    private BigInteger pivot = BigInteger.ONE;
    private boolean oddSwaps;

    Echelon(IntegerMatrix matrix) {
        work = matrix.copyOfRows();
        columns = matrix.columns();
        for (int column = 0; column < columns && pivotColumns.size() < work.length; column++) {
            eliminate(column);
        }
    }

    private void eliminate(int column) {
        int target = pivotColumns.size();
        int source = target;
        while (source < work.length && work[source][column].signum() == 0) {
            source++;
        }
        if (source == work.length) {
            return;
        }
        BigInteger[] pivotRow = work[source];
        work[source] = work[target];
        work[target] = pivotRow;
        oddSwaps ^= source != target;
        for (int i = 0; i < work.length; i++) {
            if (i != target) {
                Budget.check();
                combine(work[i], pivotRow, column);
            }
        }
        pivot = pivotRow[column];
        pivotColumns.add(column);
    }

    private void combine(BigInteger[] row, BigInteger[] pivotRow, int column) {
        BigInteger factor = row[column];
        for (int j = 0; j < columns; j++) {
            row[j] = row[j].multiply(pivotRow[column])
                    .subtract(factor.multiply(pivotRow[j]))
                    .divide(pivot);
        }
    }

    List<Integer> pivotColumns() {
        return List.copyOf(pivotColumns);
    }

    /** The determinant of a square input. */
    BigInteger determinant() {
        if (pivotColumns.size() < work.length) {
            return BigInteger.ZERO;
        }
        return oddSwaps ? pivot.negate() : pivot;
    }

    Rational reduced(int row, int column) {
        return Rational.of(work[row][column], pivot);
    }

    /** One basis vector for each column without a pivot, holding 1 there and 0 at the other such columns. */
    RationalMatrix nullSpace() {
        List<Integer> free = IntStream.range(0, columns)
                .filter(j -> !pivotColumns.contains(j))
                .boxed()
                .toList();
        return MultiModular.basis(
                RationalMatrix.of(pivotColumns.size(), free.size(), (i, j) -> reduced(i, free.get(j))),
                pivotColumns,
                free);
    }
}
