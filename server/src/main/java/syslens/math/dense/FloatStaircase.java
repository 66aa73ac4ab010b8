package syslens.math.dense;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import syslens.math.Budget;
import syslens.math.Limits;
import syslens.math.ball.Scalar;

/**
 * Removes the algebraic constraints of {@code E x' = A x + B u, y = C x} in floating point, which reveals the structure
 * of the pencil at infinity: Van Dooren's staircase (Linear Algebra Appl. 27, 1979), with completely pivoted elimination
 * in place of rotations, so that zeros stay zeros and a sparse model takes about n^2 operations a step.
 *
 * <p>Each step makes E diagonal. The equations that lose their derivative are constraints; each is solved for one
 * state, which is substituted everywhere and may bring in a derivative of u. What remains is {@code E x' = A x + B(s) u,
 * y = C x + D(s) u} with E of full row rank. An entry counts as zero when it is within rounding of the terms that it was
 * summed from, so a capacitance of 1e-15 beside an inductance of 1 is kept. All results are estimates.
 */
public final class FloatStaircase {
    private static final double ROUNDOFFS_IN_A_ZERO = 256;

    private final TrackedRows e;

    /** A with B(s) to its right, one block for each power of s, and C and D(s) below. */
    private final TrackedRows a;

    private final int states;
    private final int inputs;
    private final int[] outputRows;

    private final List<Integer> equations;
    private final List<Integer> unknowns;
    private final List<Step> steps = new ArrayList<>();

    /** How many constraints a step found, and how many of them were independent. */
    private record Step(int constraints, int solved) {}

    /** Reduces real matrices; E and A need not be square. */
    public FloatStaircase(Matrix e, Matrix a, Matrix b, Matrix c) {
        Limits.require(Math.max(a.rows(), a.columns()), LapackCall.LARGEST_SIDE, "The number of states to reduce");
        this.states = a.columns();
        this.inputs = b.columns();
        double tolerance = ROUNDOFFS_IN_A_ZERO * Math.ulp(1.0) * Math.sqrt(states + 1.0);
        this.e = new TrackedRows(e, states, e.largest().doubleValue(), tolerance);
        Matrix upper = Matrix.horizontal(List.of(a, b));
        Matrix lower = Matrix.horizontal(List.of(c, Matrix.zeros(c.rows(), inputs)));
        double scale = a.largest().doubleValue();
        this.a = new TrackedRows(Matrix.vertical(List.of(upper, lower)), states, scale, tolerance);
        this.outputRows = IntStream.range(a.rows(), a.rows() + c.rows()).toArray();
        this.equations = new ArrayList<>(IntStream.range(0, a.rows()).boxed().toList());
        this.unknowns = new ArrayList<>(IntStream.range(0, states).boxed().toList());
        for (List<Integer> constraints = diagonalise(); !constraints.isEmpty(); constraints = diagonalise()) {
            steps.add(new Step(constraints.size(), substitute(constraints)));
        }
    }

    /** Reduces a pencil alone. */
    public static FloatStaircase of(Matrix e, Matrix a) {
        return new FloatStaircase(e, a, Matrix.zeros(a.rows(), 0), Matrix.zeros(0, a.columns()));
    }

    /** Makes E diagonal up to order, and returns the equations that are left without a derivative. */
    private List<Integer> diagonalise() {
        List<Integer> open = new ArrayList<>(equations);
        for (int row = e.takeLargest(open); row >= 0; row = e.takeLargest(open)) {
            Budget.check();
            int column = e.largestColumn(row);
            TrackedRows.Term pivot = e.term(row, column);
            TrackedRows.Row eRow = e.row(row);
            TrackedRows.Row aRow = null;
            for (int other : open) {
                if (e.isPresent(other, column)) {
                    aRow = aRow == null ? a.row(row) : aRow;
                    TrackedRows.Term factor = e.term(other, column).divide(pivot);
                    e.subtract(other, factor, eRow, 0);
                    a.subtract(other, factor, aRow, 0);
                    e.clear(other, column);
                }
            }
            if (eRow.columns().length > 1) {
                changeState(column, eRow.without(column).divide(pivot));
                e.keepOnly(row, column);
            }
        }
        return open;
    }

    /** Takes {@code x[column] + rest x} as a new state. Only the pivot row of E has that column. */
    private void changeState(int column, TrackedRows.Row rest) {
        for (int row : liveRows()) {
            if (a.isPresent(row, column)) {
                a.subtract(row, a.term(row, column), rest, 0);
            }
        }
    }

    private int[] liveRows() {
        return IntStream.concat(equations.stream().mapToInt(Integer::intValue), IntStream.of(outputRows))
                .toArray();
    }

    /** Solves each independent constraint for one state, drops the others, and returns how many were solved. */
    private int substitute(List<Integer> constraints) {
        int solved = 0;
        for (int row = a.takeLargest(constraints); row >= 0; row = a.takeLargest(constraints)) {
            Budget.check();
            int column = a.largestColumn(row);
            TrackedRows.Row rest = a.row(row).without(column).divide(a.term(row, column));
            TrackedRows.Row onStates = rest.between(0, states);
            TrackedRows.Row onInputs = rest.between(states, Integer.MAX_VALUE);
            equations.remove(Integer.valueOf(row));
            unknowns.remove(Integer.valueOf(column));
            for (int other : liveRows()) {
                if (a.isPresent(other, column)) {
                    a.subtract(other, a.term(other, column), rest, 0);
                    a.clear(other, column);
                }
            }
            for (int other : equations) {
                if (e.isPresent(other, column)) {
                    TrackedRows.Term factor = e.term(other, column);
                    e.subtract(other, factor, onStates, 0);
                    a.subtract(other, factor.negate(), onInputs, inputs);
                    e.clear(other, column);
                }
            }
            solved++;
        }
        equations.removeAll(constraints);
        return solved;
    }

    /** The rank of {@code sE - A} at almost every s. */
    public int normalRank() {
        return equations.size() + steps.stream().mapToInt(Step::solved).sum();
    }

    /** The sizes of the nilpotent blocks, largest first. */
    public List<Integer> infiniteBlocks() {
        List<Integer> sizes = new ArrayList<>();
        for (int size = steps.size(); size > 0; size--) {
            int longer = size < steps.size() ? steps.get(size).constraints() : 0;
            for (int k = longer; k < steps.get(size - 1).solved(); k++) {
                sizes.add(size);
            }
        }
        return sizes;
    }

    /** Whether some entry was so near the tolerance that another tolerance would give another structure. */
    public boolean isDoubtful() {
        return e.isDoubtful() || a.isDoubtful();
    }

    private Matrix e() {
        return e.select(indices(equations), indices(unknowns));
    }

    public Matrix a() {
        return a.select(indices(equations), indices(unknowns));
    }

    public Matrix c() {
        return a.select(outputRows, indices(unknowns));
    }

    /** The inverse of the remaining E, which must be square. It has one entry in each row and column. */
    public Matrix inverseOfE() {
        int[] rows = equations.stream()
                .mapToInt(row -> unknowns.indexOf(e.largestColumn(row)))
                .toArray();
        List<Scalar> reciprocals = equations.stream()
                .map(row -> e.get(row, e.largestColumn(row)).reciprocal())
                .toList();
        return Matrix.sparse(
                rows.length, rows.length, rows, IntStream.range(0, rows.length).toArray(), reciprocals);
    }

    /** The coefficient of a power of s in B(s), whose degree is at most the index. */
    public Matrix b(int power) {
        return coefficient(indices(equations), power);
    }

    /** The coefficient of a power of s in D(s), whose degree is below the index. */
    public Matrix d(int power) {
        return coefficient(outputRows, power);
    }

    private Matrix coefficient(int[] rows, int power) {
        return a.select(
                rows,
                IntStream.range(states + power * inputs, states + (power + 1) * inputs)
                        .toArray());
    }

    private static int[] indices(List<Integer> list) {
        return list.stream().mapToInt(Integer::intValue).toArray();
    }

    /** The square part that has the finite eigenvalues: a singular pencil needs a second pass, on its transpose. */
    public FloatStaircase regularPart() {
        return equations.size() == unknowns.size()
                ? this
                : of(e().transpose(), a().transpose()).regularPart();
    }
}
