package syslens.control;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import syslens.math.Trust;
import syslens.math.ball.Scalar;
import syslens.math.dense.Matrix;
import syslens.pencil.NullSpace;

/**
 * The states of x' = A x, y = C x that the output cannot see: the null space of [C; CA; ...]. With the transposes of A
 * and B it answers for controllability. Exact matrices give an exact answer.
 */
public final class Observability {
    private final NullSpace hidden;

    public Observability(Matrix a, Matrix c) {
        List<Matrix> blocks = new ArrayList<>(List.of(c));
        int needed = c.rows() == 0 ? 0 : a.rows() - NullSpace.of(c).rank() + 1;
        while (blocks.size() < needed) {
            blocks.add(blocks.get(blocks.size() - 1).multiply(a));
        }
        hidden = NullSpace.of(c.isEmpty() ? c : Matrix.vertical(blocks));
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
