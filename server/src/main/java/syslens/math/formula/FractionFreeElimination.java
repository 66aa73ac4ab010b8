package syslens.math.formula;

import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import syslens.math.Budget;
import syslens.math.exact.MultiPolynomial;

/**
 * Gauss-Jordan elimination on exact polynomials in which every entry stays a minor of the matrix, so that each division
 * is exact (Bareiss, Mathematics of Computation 22, 1968). It takes O(n^3) products of polynomials.
 */
final class FractionFreeElimination {
    private final List<MultiPolynomial[]> rows;
    private MultiPolynomial pivot = MultiPolynomial.ONE;
    private boolean swappedOddly;
    private int rank;

    /** Eliminates in the first {@code pivotColumns} columns; the others are right sides. */
    FractionFreeElimination(List<List<Formula>> polynomials, int pivotColumns) {
        rows = polynomials.stream()
                .map(row -> row.stream()
                        .map(entry -> entry.rationalFunction().orElseThrow().numerator())
                        .toArray(MultiPolynomial[]::new))
                .collect(Collectors.toList());
        for (int column = 0; column < pivotColumns; column++) {
            int best = smallestPivot(column);
            if (best >= 0) {
                Collections.swap(rows, best, rank);
                swappedOddly ^= best != rank;
                eliminate(column, rows.get(0).length > pivotColumns ? 0 : rank);
                rank++;
            }
        }
    }

    private int smallestPivot(int column) {
        int best = -1;
        for (int row = rank; row < rows.size(); row++) {
            int size = rows.get(row)[column].termCount();
            if (size > 0 && (best < 0 || size < rows.get(best)[column].termCount())) {
                best = row;
            }
        }
        return best;
    }

    private void eliminate(int column, int firstRow) {
        MultiPolynomial[] source = rows.get(rank);
        for (int i = firstRow; i < rows.size(); i++) {
            MultiPolynomial[] row = rows.get(i);
            for (int j = column + 1; i != rank && j < row.length; j++) {
                Budget.check();
                row[j] = row[j].multiply(source[column])
                        .subtract(row[column].multiply(source[j]))
                        .divide(pivot);
            }
        }
        pivot = source[column];
    }

    int rank() {
        return rank;
    }

    Formula determinant() {
        return rank < rows.size() ? Formula.ZERO : signed(pivot);
    }

    /** The determinant times an entry of the solution, for a matrix that is not singular. */
    Formula scaledSolution(int row, int rightSide) {
        return signed(rows.get(row)[rows.size() + rightSide]);
    }

    private Formula signed(MultiPolynomial minor) {
        return Formula.of(swappedOddly ? minor.negate() : minor);
    }
}
