package syslens.control.response;

import java.util.List;
import syslens.math.ball.Scalar;
import syslens.math.dense.Matrix;

/** Block matrices whose blocks may be empty, as they are for a system with no finite modes or no input. */
final class Blocks {
    private Blocks() {}

    static Matrix beside(Matrix left, Matrix right) {
        return left.rows() == 0 || left.columns() + right.columns() == 0
                ? Matrix.zeros(left.rows(), left.columns() + right.columns())
                : Matrix.horizontal(List.of(left, right));
    }

    static Matrix above(Matrix upper, Matrix lower) {
        return beside(upper.transpose(), lower.transpose()).transpose();
    }

    /** [first, corner; 0, second]. */
    static Matrix triangular(Matrix first, Matrix corner, Matrix second) {
        return above(beside(first, corner), beside(Matrix.zeros(second.rows(), first.columns()), second));
    }

    static Matrix diagonal(Matrix first, Matrix second) {
        return triangular(first, Matrix.zeros(first.rows(), second.columns()), second);
    }

    /** Copies of a column, side by side. */
    static Matrix repeated(Matrix column, int count) {
        return column.multiply(Matrix.filled(1, count, Scalar.ONE));
    }
}
