package syslens.control;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import syslens.math.Trust;
import syslens.math.ball.Real;
import syslens.math.ball.Scalar;
import syslens.math.dense.LinearAlgebra;
import syslens.math.dense.Matrix;
import syslens.math.exact.Krylov;
import syslens.pencil.NullSpace;

/**
 * The states of x' = A x, y = C x that the output cannot see: the null space of [C; CA; ...]. With the transposes of A
 * and B it answers for controllability. Exact matrices give an exact answer.
 */
public final class Observability {
    private final NullSpace hidden;

    public Observability(Matrix a, Matrix c) {
        hidden = a.exact()
                .flatMap(exact -> c.exact().map(outputs -> NullSpace.of(Krylov.invariantKernel(exact, outputs))))
                .orElseGet(() -> NullSpace.of(c.isEmpty() ? c : stack(a, c)));
    }

    private static Matrix stack(Matrix a, Matrix c) {
        // A shift changes no span, and keeps apart the powers of an A near a multiple of I, as a sampled one is.
        Scalar shift = a.isExact()
                ? Scalar.ZERO
                : LinearAlgebra.trace(a).divide(Real.of(a.rows())).center();
        Matrix step = a.subtract(Matrix.identity(a.rows()).multiply(shift));
        List<Matrix> blocks = new ArrayList<>(List.of(c));
        int needed = a.rows() - NullSpace.of(c).rank() + 1;
        while (blocks.size() < needed) {
            blocks.add(blocks.get(blocks.size() - 1).multiply(step));
        }
        return Matrix.vertical(blocks);
    }

    /** Whether every state is seen. */
    public boolean isComplete() {
        return hidden.dimension() == 0;
    }

    /** How far the count of hidden states can be trusted. */
    public Trust trust() {
        return hidden.trust();
    }

    /** The observable part of a system with E = I and these A and C, in a subset of its own coordinates. */
    public NumericSystem observablePart(NumericSystem system) {
        if (isComplete()) {
            return system;
        }
        List<Integer> seen = hidden.pivots();
        List<Integer> unseen = IntStream.range(0, system.states())
                .filter(j -> !seen.contains(j))
                .boxed()
                .toList();
        Matrix projection = Matrix.of(seen.size(), system.states(), (i, j) -> {
            if (unseen.contains(j)) {
                return hidden.basis().get(seen.get(i), unseen.indexOf(j)).negate();
            }
            return seen.get(i) == j ? Scalar.ONE : Scalar.ZERO;
        });
        Matrix inclusion =
                Matrix.of(system.states(), seen.size(), (i, j) -> seen.get(j) == i ? Scalar.ONE : Scalar.ZERO);
        Trust label = trust() == Trust.ESTIMATED ? Trust.ESTIMATED : Trust.EXACT;
        return new NumericSystem(
                Matrix.identity(seen.size()),
                projection.multiply(system.a().multiply(inclusion)).withTrust(label),
                projection.multiply(system.b()).withTrust(label),
                system.c().multiply(inclusion),
                system.d().withTrust(label),
                projection.multiply(system.x0()),
                system.sampleTime());
    }
}
