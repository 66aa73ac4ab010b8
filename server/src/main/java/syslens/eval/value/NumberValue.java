package syslens.eval.value;

import syslens.math.Trust;
import syslens.math.ball.Magnitude;
import syslens.math.dense.Matrix;

/** A matrix of numbers; a scalar is a 1x1 matrix. */
public record NumberValue(Matrix matrix) implements Value {
    @Override
    public Trust trust() {
        return matrix.trust();
    }

    @Override
    public Magnitude bound() {
        return matrix.bound();
    }

    @Override
    public String describe() {
        return matrix.isScalar() ? "a number" : "a " + matrix.shape() + " matrix";
    }
}
