package syslens.control;

import java.util.List;
import java.util.function.IntFunction;
import syslens.expm.auto.AutoExponential;
import syslens.math.Computed;
import syslens.math.Limits;
import syslens.math.Trust;
import syslens.math.ball.Magnitude;
import syslens.math.ball.Precision;
import syslens.math.dense.Matrix;

/** Repeats a computation with more digits until cancellation no longer eats into those that were asked for. */
public final class Refinement {
    private static final double BITS_PER_DIGIT = Math.log(10) / Math.log(2);
    private static final int GUARD_DIGITS = 2;
    private static final int MOST_ROUNDS = 6;
    private static final int DIGITS_IN_DOUBLES = 24;

    /** How many more digits a result that may be zero is given to show that it is not. */
    private static final int SEARCH_DIGITS = 120;

    private Refinement() {}

    /**
     * Matrices whose bound is at most 10^-digits times their largest entry, or else the best that was reached.
     *
     * @param compute given the digits to work to; it runs at a precision that holds them
     */
    public static List<Matrix> toDigits(int digits, IntFunction<List<Matrix>> compute) {
        int working = guarded(digits);
        List<Matrix> best = run(working, compute);
        for (int round = 1; round < MOST_ROUNDS && working < Limits.DIGITS; round++) {
            boolean mayBeZero = best.stream().allMatch(SlowFast::mayBeZero);
            double missing = missingDigits(best, digits, mayBeZero);
            if (bound(best).isZero() || (missing <= 0 && (!mayBeZero || working >= digits + SEARCH_DIGITS))) {
                break;
            }
            double more = mayBeZero ? Math.max(missing, 2.0 * working) : missing + 4 * GUARD_DIGITS;
            // Pairs of doubles are much quicker than balls, so all that they hold is tried first.
            boolean doublesWillDo = round == 1 && !mayBeZero && working + missing + GUARD_DIGITS <= DIGITS_IN_DOUBLES;
            working = doublesWillDo
                    ? DIGITS_IN_DOUBLES
                    : (int) Math.min(Math.max(working, DIGITS_IN_DOUBLES) + more, Limits.DIGITS);
            List<Matrix> next = run(working, compute);
            if (round > 1 && !bound(next).scale(1).isAtMost(bound(best))) {
                break;
            }
            best = sharper(best, next);
        }
        return best;
    }

    /** The first round of {@link #toDigits} alone. */
    public static List<Matrix> firstTry(int digits, IntFunction<List<Matrix>> compute) {
        return run(guarded(digits), compute);
    }

    /** Whether the bound exceeds 10^-digits times the largest entry, or 10^-digits if all may be zero. */
    public static boolean fallsShort(List<Matrix> values, int digits) {
        return !bound(values).isFinite()
                || (!bound(values).isZero()
                        && missingDigits(values, digits, values.stream().allMatch(SlowFast::mayBeZero)) > 0);
    }

    /** Whichever of two enclosures of the same values has the smaller bound. */
    public static List<Matrix> sharper(List<Matrix> first, List<Matrix> second) {
        return bound(second).isAtMost(bound(first)) ? second : first;
    }

    /** The values as a result, with a warning if their bound is proven but falls short of the digits. */
    public static Computed<List<Matrix>> checked(String method, List<Matrix> values, int digits) {
        Computed<List<Matrix>> result = Computed.by(method, values);
        if (values.stream().anyMatch(value -> value.trust() == Trust.ESTIMATED) || !fallsShort(values, digits)) {
            return result;
        }
        return result.withCaveat(
                AutoExponential.DIGITS_NOT_PROVEN,
                "The bound, " + bound(values) + ", holds but falls short of " + digits
                        + " digits: the entries are not known closely enough, or time ran out.");
    }

    private static int guarded(int digits) {
        return Math.min(digits + GUARD_DIGITS, Limits.DIGITS);
    }

    /** A precision above the default one also keeps matrix products off their shortcut through doubles. */
    private static List<Matrix> run(int digits, IntFunction<List<Matrix>> compute) {
        int bits = Precision.bitsFor(digits) + (digits > DIGITS_IN_DOUBLES ? Precision.DEFAULT_BITS / 2 : 0);
        return Precision.with(Math.max(Precision.bits(), bits), () -> compute.apply(digits));
    }

    private static double missingDigits(List<Matrix> values, int digits, boolean absolute) {
        Magnitude largest = values.stream().map(Matrix::largest).reduce(Magnitude.ZERO, Magnitude::max);
        double scale = absolute ? 0 : largest.log2();
        return digits + (bound(values).log2() + 1 - scale) / BITS_PER_DIGIT;
    }

    private static Magnitude bound(List<Matrix> values) {
        return values.stream().map(Matrix::bound).reduce(Magnitude.ZERO, Magnitude::max);
    }
}
