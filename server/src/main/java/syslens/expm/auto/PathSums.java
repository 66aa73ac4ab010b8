package syslens.expm.auto;

import static syslens.math.dense.ErrorFree.roundedUp;

import java.util.Arrays;
import syslens.math.Budget;
import syslens.math.ball.Magnitude;

/**
 * An entrywise upper bound on {@code I + Y + Y^2 + ...} for a non-negative Y with spectral radius below 1: Gaussian
 * elimination on {@code (I - Y) W = I}, in which nothing but the pivots is subtracted, so rounding up is enough.
 */
final class PathSums {
    private PathSums() {}

    /** The bound, row by row, for a spectral radius of at most 3/4. The argument is overwritten. */
    static Magnitude[] of(Magnitude[] y, int size) {
        Magnitude[] sums = new Magnitude[y.length];
        Arrays.setAll(sums, at -> at % (size + 1) == 0 ? Magnitude.ONE : Magnitude.ZERO);
        for (int k = 0; k < size; k++) {
            Budget.check();
            double pivot = y[k * size + k].doubleValue();
            if (!(pivot < 0.9)) {
                throw new IllegalStateException("The sum over paths does not converge");
            }
            Magnitude loops = Magnitude.of(roundedUp(1 / (1 - pivot)));
            for (int at = k * size; at < (k + 1) * size; at++) {
                y[at] = y[at].multiply(loops);
                sums[at] = sums[at].multiply(loops);
            }
            for (int i = k + 1; i < size; i++) {
                addRow(y, size, i, y[i * size + k], k, k + 1);
                addRow(sums, size, i, y[i * size + k], k, 0);
            }
        }
        for (int k = size - 1; k >= 0; k--) {
            Budget.check();
            for (int j = k + 1; j < size; j++) {
                addRow(sums, size, k, y[k * size + j], j, 0);
            }
        }
        return sums;
    }

    private static void addRow(Magnitude[] matrix, int size, int target, Magnitude weight, int source, int from) {
        for (int j = from; j < size && !weight.isZero(); j++) {
            matrix[target * size + j] = matrix[target * size + j].add(weight.multiply(matrix[source * size + j]));
        }
    }
}
