package syslens.expm.auto;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import syslens.math.Budget;
import syslens.math.Computed;
import syslens.math.Limits;
import syslens.math.MathException;
import syslens.math.Trust;
import syslens.math.ball.Elementary;
import syslens.math.ball.Precision;
import syslens.math.ball.Scalar;
import syslens.math.dense.Matrix;

/** Takes a square matrix apart by its structure, sends what is left up the {@link Ladder}, and reports on the result. */
public final class AutoExponential {
    /** The code of the warning that fewer digits are proven than were asked for. */
    public static final String DIGITS_NOT_PROVEN = "digits-not-proven";

    /** A radius below 2 to this power belongs to an entry beyond the range of exponents: no precision improves it. */
    public static final double VANISHED = -Squaring.EXPONENT_LIMIT / 2.0;

    private static final int MOST_COUPLED_STATES = 2_000;
    private static final int MOST_NILPOTENT_STATES = 32;

    /** Up to this size, one pass of the vector kernel is as quick as taking independent blocks apart. */
    private static final int WHOLE_FIRST = 128;

    private static final int WHOLE_FIRST_FROM = 32;
    /** The binary logarithm of ten. */
    public static final double BITS_PER_DIGIT = Math.log(10) / Math.log(2);

    private final int digits;
    private final boolean smallEntries;

    /** @param smallEntries whether triangular and Metzler matrices get each entry accurate relative to itself */
    public AutoExponential(int digits, boolean smallEntries) {
        this.digits = digits;
        this.smallEntries = smallEntries;
    }

    /** Encloses the exponential of every member of a square matrix that is not empty. */
    public Computed<Matrix> of(Matrix matrix) {
        if (!matrix.bound().isFinite()) {
            throw new MathException("no-enclosure", "This exponential has no bound, because the matrix has none.");
        }
        Climb climb = matrix.isReal() || matrix.isScalar() ? ofReal(matrix, false) : ofComplex(matrix);
        Matrix value =
                matrix.trust() == Trust.ESTIMATED ? climb.enclosure().withTrust(Trust.ESTIMATED) : climb.enclosure();
        Computed<Matrix> result =
                Computed.by("auto", value).withDetail("rung", climb.rung().label());
        if (climb.rung() != Rung.STRUCTURE) {
            result = result.withDetail("kernel", climb.vector() ? "vector" : "plain")
                    .withDetail("degree", climb.degree())
                    .withDetail("squarings", climb.squarings())
                    .withDetail("bits", climb.bits())
                    .withDetail("balanced", climb.balanced());
        }
        return withWarning(result, matrix, climb);
    }

    private Computed<Matrix> withWarning(Computed<Matrix> result, Matrix matrix, Climb climb) {
        if ((matrix.isExact() && !climb.cutShort()) || matrix.trust() == Trust.ESTIMATED) {
            return result;
        }
        double missing = goal(false, false).missingBits(climb.enclosure()) - 1;
        if (missing > 0) {
            int proven = (int) Math.max(0, digits - missing / BITS_PER_DIGIT);
            String reason = climb.cutShort()
                    ? "more would pass the limit on time or memory"
                    : "the entries of the matrix are known only to within " + matrix.bound();
            return result.withCaveat(
                    DIGITS_NOT_PROVEN,
                    "Only " + proven + " of the " + digits + " digits asked for are proven: " + reason
                            + ". The bound holds.");
        }
        return climb.cutShort()
                ? result.withCaveat(
                        DIGITS_NOT_PROVEN,
                        "The smallest entries are not accurate relative to themselves: that would pass the limit on"
                                + " time or memory. The bound holds.")
                : result;
    }

    /** One bit is kept for printing, and one for joining real and imaginary parts. */
    private Goal goal(boolean entrywise, boolean complex) {
        return new Goal(digits * BITS_PER_DIGIT + (complex ? 2 : 1), entrywise, complex);
    }

    /** {@code Re + i Im} multiplies as {@code [Re -Im; Im Re]} does. */
    private Climb ofComplex(Matrix matrix) {
        int size = matrix.rows();
        Limits.require(size, MOST_COUPLED_STATES / 2, "The number of rows of a complex exponential");
        Pattern pattern = Pattern.of(size, (i, j) -> !matrix.get(i, j).isZero());
        Matrix real = Matrix.vertical(List.of(
                Matrix.horizontal(List.of(matrix.re(), matrix.im().negate())),
                Matrix.horizontal(List.of(matrix.im(), matrix.re()))));
        Problem problem = Problem.of(real);
        Climb climb = nilpotent(problem)
                .orElseGet(() -> new Ladder(problem, goal(smallEntries && pattern.isTriangular(), true)).climb());
        Matrix re = climb.enclosure().block(0, 0, size, size);
        Matrix im = climb.enclosure().block(size, 0, size, size);
        // Arithmetic keeps a large matrix in doubles, but would round the digits of big balls.
        Matrix joined = climb.rung() == Rung.SPLIT_PRODUCTS && size >= WHOLE_FIRST_FROM
                ? Matrix.complex(re, im)
                : Matrix.of(
                        size,
                        size,
                        (i, j) -> Scalar.of(re.get(i, j).re(), im.get(i, j).re()));
        return climb.with(joined, false);
    }

    private Climb ofReal(Matrix matrix, boolean connected) {
        if (matrix.isScalar()) {
            return ofScalar(matrix.get(0, 0));
        }
        int size = matrix.rows();
        if (size > MOST_COUPLED_STATES && !connected) {
            Limits.requireDense(size, size);
            return ofBlocks(matrix, Pattern.ofSparse(matrix).independentBlocks());
        }
        Limits.require(size, MOST_COUPLED_STATES, "The number of coupled states in this exponential");
        Problem problem = Problem.of(matrix);
        Optional<Climb> exact = nilpotent(problem);
        if (exact.isPresent()) {
            return exact.get();
        }
        Goal goal =
                goal(smallEntries && (problem.isMetzler() || problem.pattern().isTriangular()), false);
        List<int[]> blocks = problem.pattern().independentBlocks();
        if (blocks.size() == 1) {
            return new Ladder(problem, goal).climb();
        }
        if (size >= WHOLE_FIRST_FROM && size <= WHOLE_FIRST && !goal.entrywise()) {
            Ladder whole = new Ladder(problem, goal);
            if (whole.isDone()) {
                return whole.climb();
            }
        }
        return ofBlocks(matrix, blocks);
    }

    private Climb ofScalar(Scalar x) {
        int bits = (int) Math.min(
                Limits.NUMBER_BITS,
                Precision.bitsFor(digits) + Math.max(0, x.magnitude().log2()));
        return Climb.byStructure(Matrix.of(Precision.with(bits, () -> Elementary.exp(x))), bits);
    }

    private static Optional<Climb> nilpotent(Problem problem) {
        if (problem.size() > MOST_NILPOTENT_STATES || !problem.matrix().isExact() || !problem.mayBeNilpotent()) {
            return Optional.empty();
        }
        return NilpotentSeries.of(problem.matrix()).map(series -> Climb.byStructure(series.sum(), 0));
    }

    /** The account is that of the block that climbed highest. */
    private Climb ofBlocks(Matrix matrix, List<int[]> blocks) {
        List<Climb> climbs = new ArrayList<>();
        int[] places = new int[matrix.rows()];
        int next = 0;
        for (int[] states : blocks) {
            Budget.check();
            climbs.add(ofReal(matrix.select(states, states), true));
            for (int state : states) {
                places[state] = next++;
            }
        }
        Matrix whole = Matrix.blockDiagonal(
                        climbs.stream().map(Climb::enclosure).toList())
                .select(places, places);
        Climb highest = climbs.stream()
                .max(Comparator.comparing(Climb::rung).thenComparing(Climb::bits))
                .orElseThrow();
        return highest.with(whole, climbs.stream().anyMatch(Climb::cutShort));
    }
}
