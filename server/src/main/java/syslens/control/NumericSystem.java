package syslens.control;

import java.util.Optional;
import syslens.math.MathException;
import syslens.math.ball.Real;
import syslens.math.dense.Matrix;
import syslens.math.formula.FormulaMatrix;
import syslens.pencil.Pencil;

/** A {@link StateSpace} with no parameters, as matrices of numbers. */
public record NumericSystem(Matrix e, Matrix a, Matrix b, Matrix c, Matrix d, Matrix x0, Optional<Real> sampleTime) {
    static NumericSystem of(StateSpace system) {
        Matrix[] numbers = system.matrices().stream()
                .map(matrix -> matrix.numeric().orElseThrow(() -> needsNumbers(system)))
                .toArray(Matrix[]::new);
        return new NumericSystem(
                numbers[0], numbers[1], numbers[2], numbers[3], numbers[4], numbers[5], system.sampleTime());
    }

    static MathException needsNumbers(LinearSystem system) {
        return new MathException(
                "needs-numbers",
                "This needs numbers, but the system depends on " + String.join(", ", system.symbols()) + ".");
    }

    public int states() {
        return a.rows();
    }

    public int inputs() {
        return b.columns();
    }

    public int outputs() {
        return c.rows();
    }

    public boolean isDiscrete() {
        return sampleTime.isPresent();
    }

    public Pencil pencil() {
        return new Pencil(e, a);
    }

    public StateSpace toStateSpace() {
        return new StateSpace(
                FormulaMatrix.of(e),
                FormulaMatrix.of(a),
                FormulaMatrix.of(b),
                FormulaMatrix.of(c),
                FormulaMatrix.of(d),
                FormulaMatrix.of(x0),
                sampleTime);
    }
}
