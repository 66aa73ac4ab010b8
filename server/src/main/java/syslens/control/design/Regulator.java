package syslens.control.design;

import java.util.stream.Stream;
import syslens.math.MathException;
import syslens.math.ball.Scalar;
import syslens.math.ball.Stability;
import syslens.math.dense.Eigenvalues;
import syslens.math.dense.LinearAlgebra;
import syslens.math.dense.Matrix;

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
        if (!Stream.of(a, b, weights.q, weights.r, weights.n).allMatch(Matrix::isReal)) {
            throw new MathException("not-real", "A regulator needs real matrices.");
        }
        Matrix r = symmetricPart(weights.r);
        if (Stability.hurwitz(Eigenvalues.characteristicPolynomial(r.negate())) != Stability.STABLE) {
            throw new MathException(
                    "not-positive-definite", "R must be positive definite, so that every input has a cost.");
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

    private static Matrix symmetricPart(Matrix matrix) {
        return matrix.add(matrix.transpose()).divide(Scalar.of(2));
    }
}
