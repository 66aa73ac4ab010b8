package syslens.pencil;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import syslens.math.Trust;
import syslens.math.ball.Magnitude;
import syslens.math.dense.Matrix;

/**
 * A pencil of any shape with its algebraic constraints removed, until E has full row rank.
 *
 * <p>Each step takes the combinations Y'E = 0 of the equations, solves the constraints Y'A x = 0 as x = K w, and keeps
 * the independent equations in w. That is a unimodular equivalence, so it keeps the finite eigenvalues; the product of
 * the K spans the consistent states (Wong, J. Differential Equations 16, 1974; Van Dooren, Linear Algebra Appl. 27,
 * 1979). There are at most n steps of O(n^3).
 *
 * @param basis spans the consistent states; the reduced pencil acts on its coordinates
 * @param constraints how many equations each step found to be algebraic; in a regular pencil, step j finds one for
 *     each infinite Jordan block of size j or more
 * @param removedRank the part of the normal rank that the steps took away
 * @param trust of the ranks that were decided
 */
record Staircase(Matrix e, Matrix a, Matrix basis, List<Integer> constraints, int removedRank, Trust trust) {
    static Staircase of(Matrix e, Matrix a) {
        return reduce(e, a, NullSpace::of, NullSpace::of);
    }

    /** The reduction that sees no entry smaller than {@code tolerance} times the largest of its matrix. */
    static Staircase within(Matrix e, Matrix a, Magnitude tolerance) {
        Magnitude negligibleInE = e.largest().multiply(tolerance);
        Magnitude negligibleInA = a.largest().multiply(tolerance);
        return reduce(e, a, m -> NullSpace.within(m, negligibleInE), m -> NullSpace.within(m, negligibleInA));
    }

    private static Staircase reduce(
            Matrix e, Matrix a, Function<Matrix, NullSpace> ofE, Function<Matrix, NullSpace> ofA) {
        Staircase stairs = new Staircase(
                e, a, Matrix.identity(e.columns()), List.of(), 0, e.trust().and(a.trust()));
        while (!stairs.e.isIdentity()) {
            NullSpace algebraic = ofE.apply(stairs.e.transpose());
            if (algebraic.dimension() == 0) {
                break;
            }
            stairs = stairs.step(
                    algebraic, ofA.apply(algebraic.basis().transpose().multiply(stairs.a)));
        }
        return stairs;
    }

    private Staircase step(NullSpace algebraic, NullSpace solutions) {
        int[] kept = algebraic.pivots().stream().mapToInt(Integer::intValue).toArray();
        int[] all = IntStream.range(0, e.columns()).toArray();
        List<Integer> found = new ArrayList<>(constraints);
        found.add(algebraic.dimension());
        return new Staircase(
                e.select(kept, all).multiply(solutions.basis()),
                a.select(kept, all).multiply(solutions.basis()),
                basis.multiply(solutions.basis()),
                List.copyOf(found),
                removedRank + solutions.rank(),
                trust.and(algebraic.trust()).and(solutions.trust()));
    }

    /** The form of the pencil that this staircase came from. */
    Pencil.Form form(Pencil original) {
        int normalRank = removedRank + e.rows();
        boolean regular = original.a().isSquare() && normalRank == original.a().rows();
        int blocks = regular && !constraints.isEmpty() ? constraints.get(0) : 0;
        List<Integer> sizes = IntStream.range(0, blocks)
                .mapToObj(block -> (int)
                        constraints.stream().filter(count -> count > block).count())
                .toList();
        return new Pencil.Form(regular, normalRank, sizes, trust);
    }
}
