package syslens.math.dense;

import syslens.math.MathException;
import syslens.math.ball.Real;
import syslens.math.ball.Scalar;

/**
 * Turns a complex eigenvalue problem into a real one of twice the size. The real form has each eigenvalue and its
 * conjugate, so the matrix is first shifted up by twice its norm: its own eigenvalues are then those above the axis.
 */
final class ComplexShift {
    private final Scalar shift;
    private final Matrix realMatrix;

    ComplexShift(Matrix a) {
        this.shift = Scalar.of(
                Real.ZERO,
                Real.ONE.scale((long) Math.ceil(Norms.frobenius(a).magnitude().log2()) + 1));
        this.realMatrix = Shapes.realForm(a.add(Matrix.identity(a.rows()).multiply(shift)));
    }

    Matrix realMatrix() {
        return realMatrix;
    }

    boolean isOwn(Scalar eigenvalue) {
        if (eigenvalue.im().containsZero()) {
            throw new MathException(
                    "no-convergence", "The eigenvalues of this complex matrix are too sensitive to enclose.");
        }
        return eigenvalue.im().isPositive();
    }

    Scalar undo(Scalar eigenvalue) {
        return eigenvalue.subtract(shift);
    }
}
