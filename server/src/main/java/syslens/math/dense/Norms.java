package syslens.math.dense;

import syslens.math.ball.Elementary;
import syslens.math.ball.Real;
import syslens.math.ball.Scalar;

/** Matrix norms, each exact or enclosed. A row is a matrix here: its 1-norm is its largest entry. */
public final class Norms {
    private Norms() {}

    /** The largest sum of absolute values down a column. */
    public static Real one(Matrix a) {
        return largest(Matrix.filled(1, a.rows(), Scalar.ONE).multiply(absolute(a)));
    }

    /** The largest sum of absolute values along a row. */
    public static Real infinity(Matrix a) {
        return largest(absolute(a).multiply(Matrix.filled(a.columns(), 1, Scalar.ONE)));
    }

    /** The largest singular value. */
    public static Real two(Matrix a) {
        return a.isEmpty() || Shapes.isVector(a)
                ? frobenius(a)
                : SingularValues.of(a).value().get(0, 0).re();
    }

    /** The square root of the sum of all squared absolute values. */
    public static Real frobenius(Matrix a) {
        Scalar factor = LinearAlgebra.normaliser(a);
        Matrix scaled = LinearAlgebra.scaled(a, factor);
        Matrix squares = scaled.multiplyEntries(scaled.conjugate()).re();
        Matrix sum = Matrix.filled(1, a.rows(), Scalar.ONE)
                .multiply(squares)
                .multiply(Matrix.filled(a.columns(), 1, Scalar.ONE));
        return root(sum.get(0, 0).re()).divide(factor.re());
    }

    /** The square root of a number that is known not to be negative, though its enclosure may reach below zero. */
    public static Real root(Real square) {
        if (square.isZero() || square.isPositive()) {
            return Elementary.sqrt(square);
        }
        return Real.between(Real.ZERO, square.magnitude().sqrt().toReal()).withTrust(square.trust());
    }

    /** The absolute value of each entry. */
    public static Matrix absolute(Matrix a) {
        return a.entries().summary().real()
                ? new Matrix(a.layout(), Entrywise.absolute(a.entries()))
                : a.map(entry -> Scalar.of(entry.abs()));
    }

    private static Real largest(Matrix sums) {
        return Shapes.entries(sums).stream().map(Scalar::re).reduce(Real.ZERO, Real::max);
    }
}
