package syslens.control.design;

import java.util.Optional;
import syslens.math.Budget;
import syslens.math.MathException;
import syslens.math.ball.Precision;
import syslens.math.ball.Scalar;
import syslens.math.dense.LinearAlgebra;
import syslens.math.dense.Matrix;

/**
 * Approximates the stable subspace of a Hamiltonian matrix at the working precision, for where doubles are too short. It
 * is the null space of {@code sign(H) + I}, and the sign is the limit of {@code Z -> (Z + Z^-1)/2} (Roberts's method).
 * Nothing here is proven.
 */
final class SignIteration {
    private static final int MOST_STEPS = 60;

    private SignIteration() {}

    /** The symmetric X for which {@code [I; X]} spans that subspace; nothing if there seems to be none. */
    static Optional<Matrix> graph(Matrix hamiltonian) {
        int n = hamiltonian.rows() / 2;
        try {
            return sign(hamiltonian).map(sign -> {
                Matrix shifted = sign.add(Matrix.identity(2 * n));
                Matrix x = midpoints(
                        LinearAlgebra.leftDivide(shifted.block(0, n, 2 * n, n), shifted.block(0, 0, 2 * n, n)));
                return midpoints(x.add(x.transpose()).divide(Scalar.of(-2)));
            });
        } catch (MathException singular) {
            Budget.check();
            return Optional.empty();
        }
    }

    private static Optional<Matrix> sign(Matrix matrix) {
        Matrix z = midpoints(matrix);
        for (int step = 0; step < MOST_STEPS; step++) {
            Budget.check();
            Matrix inverse = LinearAlgebra.inverse(z.map(Scalar::rounded));
            // Equal sizes of the two terms save the many steps that would only halve a large eigenvalue.
            long shift = Math.round((inverse.largest().log2() - z.largest().log2()) / 2);
            Matrix next = midpoints(
                    z.multiply(Scalar.ONE.scale(shift - 1)).add(inverse.multiply(Scalar.ONE.scale(-shift - 1))));
            if (next.subtract(z).largest().isAtMost(next.largest().scale(-Precision.bits() / 2))) {
                return Optional.of(next);
            }
            z = next;
        }
        return Optional.empty();
    }

    private static Matrix midpoints(Matrix matrix) {
        return matrix.map(entry -> entry.rounded().center());
    }
}
