package syslens.expm.auto;

import java.util.Optional;
import syslens.math.Budget;
import syslens.math.ball.Scalar;
import syslens.math.dense.Matrix;

/** The exponential series of an exact nilpotent matrix, which ends by itself. */
public record NilpotentSeries(Matrix sum, int index) {
    /** Empty unless the power {@code M^n} is exactly zero. The index is the least p with {@code M^p = 0}. */
    public static Optional<NilpotentSeries> of(Matrix matrix) {
        Matrix sum = Matrix.identity(matrix.rows());
        Matrix term = matrix;
        for (int power = 1; power <= Math.max(1, matrix.rows()); power++) {
            Budget.check();
            if (term.isZero()) {
                return Optional.of(new NilpotentSeries(sum, power));
            }
            if (!trace(term).containsZero()) {
                break;
            }
            sum = sum.add(term);
            term = term.multiply(matrix).divide(Scalar.of(power + 1L));
        }
        return Optional.empty();
    }

    private static Scalar trace(Matrix matrix) {
        Scalar trace = Scalar.ZERO;
        for (int i = 0; i < matrix.rows(); i++) {
            trace = trace.add(matrix.get(i, i));
        }
        return trace;
    }
}
