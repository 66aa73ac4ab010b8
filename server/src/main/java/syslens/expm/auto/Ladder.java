package syslens.expm.auto;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import syslens.math.Budget;
import syslens.math.Limits;
import syslens.math.MathException;
import syslens.math.ball.Magnitude;
import syslens.math.ball.Scalar;
import syslens.math.dense.Kernels;
import syslens.math.dense.Matrix;

/** Tries ever more costly rungs on one matrix until the goal is met, keeping the best enclosure so far. */
final class Ladder {
    /** From this size on, products are worth saving: the first rung aims at the goal and no higher. */
    private static final int LARGE = 32;

    /** Squarings that lose this many bits beyond one each show a transient hump. */
    private static final int HUMP_BITS = 24;

    private static final int GUARD_BITS = 16;
    private static final int FIRST_BIG_BITS = 120;
    private static final int GRADUAL_BITS = 400;
    private static final int MOST_BITS = 1 << 19;

    /** Extra precision in a norm is cheaper than entrywise radii while it is below this many bits for each state. */
    private static final int RANGE_BITS_PER_STATE = 8;

    /** An entry of a triangular matrix's exponential can be zero by cancellation, which no precision resolves. */
    private static final int TRIES_TO_RESOLVE = 3;

    /** Every factor of two in the norm costs a squaring and a bit of precision; beyond this, that takes minutes. */
    private static final int MOST_NORM_EXPONENT = 3_000;

    private static final int MOST_SENSITIVITY_STATES = 64;

    private static final double TIME_SHARE = 0.8;

    /** The least that the entrywise rungs take, in nanoseconds for each cubed state. */
    private static final double DOUBLE_DOUBLE_NANOS = 20;

    private static final double BIG_ENTRYWISE_NANOS = 200;

    private final Problem problem;
    private final Goal goal;
    private final Balancing balancing;
    private final SplitBall inDoubles;
    private @Nullable Climb best;
    private double missingBits = Double.POSITIVE_INFINITY;
    private Goal.Entries entries = new Goal.Entries(0, 0, false);
    private Basis basis = Basis.STANDARD;
    private Squaring latest;
    private boolean cutShort;

    /** Runs the first rung. */
    Ladder(Problem problem, Goal goal) {
        this.problem = problem;
        this.goal = goal;
        this.balancing = Balancing.of(problem);
        this.inDoubles = balancing.apply(problem);
        Limits.require(
                inDoubles.norm().log2() / AutoExponential.BITS_PER_DIGIT,
                MOST_NORM_EXPONENT,
                "The decimal exponent of this matrix's norm");
        double aim = problem.size() < LARGE ? SplitBall.BITS : goal.bits() + (goal.entrywise() ? GUARD_BITS : 0);
        this.latest = new NormwiseSquaring<>(inDoubles, aim).square(basis, balancing, problem.pattern());
        offer(Rung.SPLIT_PRODUCTS, latest);
    }

    boolean isDone() {
        return missingBits <= 0 && entries.areAccurate();
    }

    /** Climbs as far as is needed and time allows. */
    Climb climb() {
        try {
            // Time is held back only if there is a result to hand over.
            (best == null ? Budget.current() : Budget.current().share(TIME_SHARE)).run(this::climbHigherRungs);
        } catch (MathException stop) {
            if (best == null
                    || !(stop.code().equals(Budget.TIME_LIMIT) || stop.code().equals("too-large"))) {
                throw stop;
            }
            cutShort = true;
        }
        if (best == null) {
            throw new MathException(
                    "no-enclosure",
                    "No bound on this exponential can be proven: the entries of the matrix are known only to within "
                            + problem.matrix().bound() + ".");
        }
        return best.with(
                best.enclosure(),
                !isDone() && (cutShort || (missingBits > 0 && problem.matrix().isExact())));
    }

    private boolean climbHigherRungs() {
        boolean smallEnclosure = !problem.matrix().isExact() && problem.size() < 2 * LARGE;
        boolean entrywise = goal.entrywise() ? !isRangeAffordable() || problem.size() < LARGE : smallEnclosure;
        if (!isDone() && entrywise && hasTimeFor(DOUBLE_DOUBLE_NANOS)) {
            offer(
                    Rung.ENTRYWISE,
                    EntrywiseSquaring.run(DoubleDoubleBall.of(problem.matrix()), balancing, problem.pattern()));
        }
        if (normwiseMissingBits() > 0) {
            improveInDoubles();
        }
        climbNormwise();
        if (missingBits > 0 && !problem.matrix().isExact() && problem.size() <= MOST_SENSITIVITY_STATES) {
            widenMidpoint();
        }
        climbEntrywise();
        return isDone();
    }

    /** Repeats the first rung at its full precision, and in a better basis if it lost far more than it had to. */
    private void improveInDoubles() {
        boolean roughened = missingBits < SplitBall.BITS - latest.bits();
        if (!roughened && !needsBasis()) {
            return;
        }
        NormwiseSquaring<SplitBall> careful = new NormwiseSquaring<>(inDoubles, SplitBall.BITS);
        if (roughened) {
            latest = careful.square(basis, balancing, problem.pattern());
            offer(Rung.SPLIT_PRODUCTS, latest);
        }
        if (needsBasis() && normwiseMissingBits() > 0) {
            careful.lyapunovBasis().ifPresent(candidate -> {
                Squaring changed = careful.square(candidate, balancing, problem.pattern());
                offer(Rung.CHANGE_OF_BASIS, changed);
                if (changed.lostBits() + GUARD_BITS < latest.lostBits()) {
                    basis = candidate;
                    latest = changed;
                }
            });
        }
    }

    /** For a small exact matrix, more bits cost less than a basis; they cannot undo the widening of an input's radius. */
    private boolean needsBasis() {
        return latest.lostBits() > latest.squarings() + HUMP_BITS
                && (problem.size() >= LARGE / 2 || !problem.matrix().isExact());
    }

    private void climbNormwise() {
        int bits = SplitBall.BITS;
        while (normwiseMissingBits() > 0 && bits < mostBits()) {
            double aim = goal.bits() + (isRangeAffordable() ? entries.range() : 0);
            boolean lost = latest.lostBits() >= latest.bits();
            double needed =
                    Math.max(aim + latest.lostBits(), lost ? 1.5 * bits : bits + Math.min(normwiseMissingBits(), bits));
            // A large matrix passes through cheaper precisions, so that running out of time leaves something good.
            double step = problem.size() < LARGE / 2 ? MOST_BITS : Math.max(GRADUAL_BITS, 4.0 * bits);
            bits = (int) Math.min(Math.min(step, mostBits()), Math.max(FIRST_BIG_BITS, needed + GUARD_BITS));
            FixedPointBall matrix = FixedPointBall.of(problem.matrix(), balancing, bits);
            latest = new NormwiseSquaring<>(matrix, bits).square(basis, balancing, problem.pattern());
            offer(basis.equals(Basis.STANDARD) ? Rung.BIG_BALLS : Rung.BIG_BALLS_IN_BASIS, latest);
        }
    }

    /** Where squaring widened the input's radius far more than it had to, keeps that radius apart from the rounding. */
    private void widenMidpoint() {
        int size = problem.size();
        Matrix balanced = balancing.apply(problem.matrix());
        Magnitude radius = balanced.bound().multiply(size);
        if (radius.log2() > -GUARD_BITS || missingBits - goal.bits() < radius.log2() + GUARD_BITS) {
            return;
        }
        Matrix center = problem.matrix().map(entry -> Scalar.of(entry.re().midpoint()));
        Climb exact = new Ladder(Problem.of(center), new Goal(goal.bits() + 1, false, goal.complex())).climb();
        Sensitivity.of(balancing.apply(center), radius, exact.bits()).ifPresent(moved -> {
            Matrix widened = Matrix.of(size, size, (i, j) -> {
                Scalar entry = exact.enclosure().get(i, j);
                return problem.pattern().reaches(i, j) ? entry.widen(moved.scale(balancing.shift(i, j))) : entry;
            });
            offer(
                    Rung.SENSITIVITY,
                    new Squaring(Optional.of(widened), exact.degree(), exact.squarings(), exact.bits(), 0));
        });
    }

    private void climbEntrywise() {
        double bits = goal.bits() + latest.squarings() + 3 * GUARD_BITS;
        int most = (int) Math.min(MOST_BITS, problem.knownBits() + GUARD_BITS);
        for (int tries = 0; goal.entrywise() && !isDone() && most > FIRST_BIG_BITS; tries++) {
            if (tries >= TRIES_TO_RESOLVE && entries.missingBits() <= 0) {
                return;
            }
            if (!hasTimeFor(BIG_ENTRYWISE_NANOS)) {
                return;
            }
            int precision = (int) Math.min(most, Math.max(bits, FIRST_BIG_BITS));
            offer(
                    Rung.BIG_ENTRYWISE,
                    EntrywiseSquaring.run(BigEntryBall.of(problem.matrix(), precision), balancing, problem.pattern()));
            if (precision == most) {
                return;
            }
            bits = entries.resolved() ? precision + entries.missingBits() + 2 * GUARD_BITS : 3.0 * precision;
        }
    }

    /** What a bound in a norm must still gain: for the small entries too, unless they are far too small for it. */
    private double normwiseMissingBits() {
        return isRangeAffordable() ? Math.max(missingBits, entries.missingBits()) : missingBits;
    }

    /** A rung that cannot finish is not begun, so that the warning comes at once. */
    private boolean hasTimeFor(double nanosPerCube) {
        boolean enough = nanosPerCube * Math.pow(problem.size(), 3)
                < (double) Budget.current().remaining().toNanos();
        cutShort |= !enough;
        return enough;
    }

    private boolean isRangeAffordable() {
        return entries.resolved() && entries.range() <= RANGE_BITS_PER_STATE * problem.size();
    }

    /** The precision beyond which only the radius of the input is left in a norm. */
    private int mostBits() {
        double belowOne = Math.max(0, -problem.matrix().largest().log2());
        return (int) Math.min(MOST_BITS, problem.knownBits() + belowOne + GUARD_BITS);
    }

    private void offer(Rung rung, Squaring run) {
        if (run.enclosure().isEmpty() || !run.enclosure().get().bound().isFinite()) {
            return;
        }
        Matrix enclosure = run.enclosure().get();
        if (best != null && goal.entrywise()) {
            enclosure = narrower(best.enclosure(), enclosure);
            if (enclosure.equals(best.enclosure())) {
                return;
            }
        } else if (best != null && best.enclosure().bound().isAtMost(enclosure.bound())) {
            return;
        }
        int size = problem.size();
        boolean normwise = rung != Rung.ENTRYWISE && rung != Rung.BIG_ENTRYWISE;
        double missing = goal.missingBits(enclosure);
        entries = goal.entries(enclosure);
        missingBits = missing;
        best = new Climb(
                enclosure,
                rung,
                run.bits(),
                run.degree(),
                run.squarings(),
                normwise && balancing.spread() > 0,
                normwise && Kernels.usesVectors(size, size, size),
                false);
    }

    private static Matrix narrower(Matrix first, Matrix second) {
        return Matrix.of(first.rows(), first.columns(), (i, j) -> {
            Scalar entry = first.get(i, j);
            Scalar other = second.get(i, j);
            return entry.radius().isAtMost(other.radius()) ? entry : other;
        });
    }
}
