package syslens.control.large;

import java.util.List;
import syslens.control.NumericSystem;
import syslens.control.Zeros;
import syslens.math.Computed;
import syslens.math.Trust;
import syslens.math.ball.Magnitude;
import syslens.math.ball.Scalar;
import syslens.math.dense.Eigenvalues;
import syslens.math.dense.FloatStaircase;
import syslens.math.dense.Matrix;
import syslens.math.dense.Shapes;
import syslens.pencil.Pencil;

/**
 * Estimates of the finite eigenvalues of Rosenbrock's pencil, which a staircase cuts down to its regular part (after
 * Emami-Naeini and Van Dooren, Automatica 18, 1982).
 *
 * @param transferRank the normal rank of the transfer matrix
 */
public record InvariantZeros(Computed<Matrix> values, int transferRank) {
    static InvariantZeros of(NumericSystem system) {
        Magnitude size = system.a().largest();
        Matrix inputs = columnScales(system.b(), size);
        Matrix outputs = columnScales(system.c().transpose(), size);
        Pencil pencil = Zeros.rosenbrock(new NumericSystem(
                system.e(),
                system.a(),
                system.b().multiply(inputs),
                outputs.multiply(system.c()),
                outputs.multiply(system.d()).multiply(inputs),
                system.x0(),
                system.sampleTime()));
        FloatStaircase steps = FloatStaircase.of(pencil.e(), pencil.a());
        FloatStaircase regular = steps.regularPart();
        Matrix values =
                Eigenvalues.of(regular.inverseOfE().multiply(regular.a())).value();
        return new InvariantZeros(
                Computed.by("staircase and LAPACK", values.withTrust(Trust.ESTIMATED)),
                steps.normalRank() - system.states());
    }

    /** Whether {@code [sE - A, B]} keeps its rank at every finite s, which is Hautus's test of controllability. */
    static boolean reachesAll(Matrix e, Matrix a, Matrix b) {
        Matrix wideE = Matrix.horizontal(List.of(e, Matrix.zeros(b.rows(), b.columns())));
        Matrix wideA = Matrix.horizontal(List.of(a, b.multiply(columnScales(b, a.largest()))));
        return FloatStaircase.of(wideE.transpose(), wideA.transpose())
                .regularPart()
                .a()
                .isEmpty();
    }

    /** Powers of two that bring each column to a given size, so that the units of a channel decide no rank. */
    private static Matrix columnScales(Matrix matrix, Magnitude size) {
        return Shapes.diagonal(
                Matrix.of(matrix.columns(), 1, (j, unused) -> {
                    Magnitude own = Shapes.column(matrix, j).largest();
                    return own.isZero() || size.isZero()
                            ? Scalar.ONE
                            : Scalar.ONE.scale((long) (size.log2() - own.log2()));
                }),
                0);
    }
}
