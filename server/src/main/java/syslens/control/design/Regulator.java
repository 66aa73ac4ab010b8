package syslens.control.design;

import java.util.stream.Stream;
import syslens.control.StateSpace;
import syslens.math.MathException;
import syslens.math.ball.Real;
import syslens.math.ball.Scalar;
import syslens.math.ball.Stability;
import syslens.math.dense.Eigenvalues;
import syslens.math.dense.LinearAlgebra;
import syslens.math.dense.Matrix;
import syslens.math.formula.Formula;
import syslens.math.formula.FormulaMatrix;

/**
 * The state feedback {@code u = -K x} that minimises the integral, or the sum, of {@code x'Qx + u'Ru + 2x'Nu}.
 *
 * @param gain K
 * @param cost S, the stabilising solution of the Riccati equation: the least cost from x is {@code x'Sx}
 */
public record Regulator(Matrix gain, Matrix cost) {
    /** The weights of the cost. Only the symmetric parts of Q and R matter. */
    public record Weights(Matrix q, Matrix r, Matrix n) {}

    /** Proven for up to 20 states, and estimated beyond; see {@link Riccati}. */
    public static Regulator of(Matrix a, Matrix b, Weights weights, boolean discrete) {
        if (weights.r.isReal()
                && Stability.hurwitz(Eigenvalues.characteristicPolynomial(
                                symmetricPart(weights.r).negate()))
                        != Stability.STABLE) {
            throw new MathException("not-positive-definite", "R must be positive definite.");
        }
        return stationary(a, b, weights, discrete);
    }

    /** The stabilising solution and its gain for any invertible R. An indefinite R, as in H-infinity design, makes it a saddle point. */
    public static Regulator stationary(Matrix a, Matrix b, Weights weights, boolean discrete) {
        if (!Stream.of(a, b, weights.q, weights.r, weights.n).allMatch(Matrix::isReal)) {
            throw new MathException("not-real", "A regulator needs real matrices.");
        }
        Matrix r = symmetricPart(weights.r);
        if (LinearAlgebra.rank(r) < r.rows()) {
            throw new MathException(LinearAlgebra.SINGULAR, "R must be invertible.");
        }
        Matrix crossGain = LinearAlgebra.solve(r, weights.n.transpose());
        Matrix plainA = a.subtract(b.multiply(crossGain));
        Matrix plainQ = symmetricPart(weights.q).subtract(weights.n.multiply(crossGain));
        Matrix g = b.multiply(LinearAlgebra.solve(r, b.transpose()));
        Matrix cost = discrete ? Riccati.discrete(plainA, g, plainQ) : Riccati.continuous(plainA, g, plainQ);
        Matrix weighted = b.transpose().multiply(cost);
        Matrix gain = discrete
                ? LinearAlgebra.solve(
                        r.add(weighted.multiply(b)), weighted.multiply(a).add(weights.n.transpose()))
                : LinearAlgebra.solve(r, weighted).add(crossGain);
        return new Regulator(gain, cost);
    }

    /** The plant with E = I, followed by the integrals of the negatives of its outputs as further states. */
    public static StateSpace withIntegrators(StateSpace plant) {
        int outputs = plant.outputs();
        Formula step = Formula.of(plant.sampleTime().orElse(Real.ONE).negate());
        FormulaMatrix kept =
                plant.isDiscrete() ? FormulaMatrix.identity(outputs) : FormulaMatrix.zeros(outputs, outputs);
        return StateSpace.of(
                Blocks.square(
                        plant.a(),
                        FormulaMatrix.zeros(plant.states(), outputs),
                        plant.c().multiply(step),
                        kept),
                Blocks.stack(plant.b(), plant.d().multiply(step)),
                Blocks.beside(plant.c(), FormulaMatrix.zeros(outputs, outputs)),
                plant.d(),
                plant.sampleTime());
    }

    private static Matrix symmetricPart(Matrix matrix) {
        return matrix.add(matrix.transpose()).divide(Scalar.of(2));
    }
}
