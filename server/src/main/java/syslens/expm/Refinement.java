package syslens.expm;

import static syslens.expm.auto.AutoExponential.BITS_PER_DIGIT;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import syslens.expm.auto.AutoExponential;
import syslens.math.Budget;
import syslens.math.Computed;
import syslens.math.MathException;
import syslens.math.Trust;
import syslens.math.ball.Precision;
import syslens.math.dense.LinearAlgebra;
import syslens.math.dense.Matrix;

/** Repeats a computation in ball arithmetic at rising precision, until rounding no longer shows in its digits. */
final class Refinement {

    private static final int GUARD_BITS = 40;
    private static final int MOST_BITS = 1 << 18;

    /** A divisor that cannot be told from zero after this many doublings is taken to be zero. */
    private static final int DOUBLINGS_TO_DIVIDE = 5;

    private static final double TIME_SHARE = 0.8;

    private final double goalBits;
    private final Supplier<Computed<Matrix>> computation;
    private @Nullable Computed<Matrix> best;

    private Refinement(double goalBits, Supplier<Computed<Matrix>> computation) {
        this.goalBits = goalBits;
        this.computation = computation;
    }

    /**
     * The result with radii below {@code 10^-digits} of its largest entry, or the narrowest that could be reached.
     *
     * @param input the matrix that the computation reads, whose radius limits the useful precision
     * @param lostBits how many bits cancellation is expected to take
     */
    static Computed<Matrix> of(Matrix input, int digits, double lostBits, Supplier<Computed<Matrix>> computation) {
        Refinement refinement = new Refinement(digits * BITS_PER_DIGIT + 1, computation);
        double first = Math.min(MOST_BITS, refinement.goalBits + lostBits + GUARD_BITS);
        double useful = Math.max(0, input.largest().log2()) - input.bound().log2() + GUARD_BITS;
        try {
            return refinement.run((int) first, Math.min(useful, MOST_BITS));
        } catch (MathException stop) {
            if (refinement.best == null || !stop.code().equals(Budget.TIME_LIMIT)) {
                throw stop;
            }
            return refinement.best;
        }
    }

    /** As {@link #of}, for a formula with no truncation error, with a caveat if the digits are not reached. */
    static Computed<Matrix> ofClosedForm(String method, Matrix input, int digits, Supplier<Matrix> formula) {
        double lostBits = Math.max(0, input.largest().log2());
        return checked(of(input, digits, lostBits, () -> Computed.by(method, formula.get())), digits);
    }

    static Computed<Matrix> checked(Computed<Matrix> result, int digits) {
        Matrix value = result.value();
        if (value.trust() == Trust.ESTIMATED || missingBits(value, digits * BITS_PER_DIGIT) <= 0) {
            return result;
        }
        return result.withCaveat(
                AutoExponential.DIGITS_NOT_PROVEN,
                "The method " + result.method() + " proves fewer than the " + digits
                        + " digits asked for here. The bound holds.");
    }

    static double missingBits(Matrix value, double goalBits) {
        double bound = value.bound().log2();
        if (bound < AutoExponential.VANISHED) {
            return 0;
        }
        return value.bound().isFinite() ? bound - value.largest().log2() + goalBits : Double.POSITIVE_INFINITY;
    }

    private Computed<Matrix> run(int firstBits, double mostBits) {
        Budget whole = Budget.current();
        Budget share = whole.share(TIME_SHARE);
        int bits = firstBits;
        for (int doublings = 0; ; doublings++, bits *= 2) {
            int precision = bits;
            Computed<Matrix> result;
            try {
                // Time is held back only once there is a result to hand over.
                result = (best == null ? whole : share).run(() -> Precision.with(precision, computation));
            } catch (MathException refusal) {
                boolean divides = refusal.code().equals("division-by-zero")
                        || refusal.code().equals(LinearAlgebra.SINGULAR);
                if (!divides || doublings >= DOUBLINGS_TO_DIVIDE || bits >= mostBits) {
                    throw refusal;
                }
                continue;
            }
            // Large solves stay in doubles, whatever the precision.
            boolean stalled = best != null
                    && result.value().bound().isFinite()
                    && best.value().bound().isAtMost(result.value().bound().scale(1));
            best = result;
            if (stalled || bits >= mostBits || missingBits(result.value(), goalBits) <= 0) {
                return result;
            }
        }
    }
}
