package syslens.expm;

import static syslens.expm.auto.AutoExponential.BITS_PER_DIGIT;

import java.util.function.Function;
import java.util.function.Supplier;
import syslens.expm.auto.AutoExponential;
import syslens.math.Budget;
import syslens.math.Computed;
import syslens.math.MathException;
import syslens.math.Trust;
import syslens.math.ball.Magnitude;
import syslens.math.ball.Precision;
import syslens.math.dense.LinearAlgebra;
import syslens.math.dense.Matrix;
import syslens.math.formula.FormulaMatrix;

/**
 * Repeats a computation in ball arithmetic at rising precision, until rounding no longer shows in its digits.
 *
 * @param bound the largest radius in a result
 * @param size what the digits are counted against
 */
record Refinement<T>(int digits, Function<T, Magnitude> bound, Function<T, Magnitude> size) {
    private static final int GUARD_BITS = 40;
    private static final int MOST_BITS = 1 << 18;

    /** A divisor that cannot be told from zero after this many doublings is taken to be zero. */
    private static final int DOUBLINGS_TO_DIVIDE = 5;

    private static final double TIME_SHARE = 0.8;

    /**
     * The result with radii below {@code 10^-digits} of its largest entry, or the narrowest that could be reached.
     *
     * @param input the matrix that the computation reads, whose radius limits the useful precision
     * @param lostBits how many bits cancellation is expected to take
     */
    static Computed<Matrix> of(Matrix input, int digits, double lostBits, Supplier<Computed<Matrix>> computation) {
        return ofMatrices(digits).run(input, digits * BITS_PER_DIGIT + 1 + lostBits + GUARD_BITS, computation);
    }

    /** As {@link #of}, for a formula with no truncation error, with a caveat if the digits are not reached. */
    static Computed<Matrix> ofClosedForm(String method, Matrix input, int digits, Supplier<Matrix> formula) {
        double lostBits = Math.max(0, input.largest().log2());
        return checked(of(input, digits, lostBits, () -> Computed.by(method, formula.get())), digits);
    }

    /** A formula for {@code exp(A t)} whose coefficients have that many digits, counted against A and I. */
    static Computed<FormulaMatrix> ofFormula(String method, Matrix a, int digits, Supplier<FormulaMatrix> formula) {
        Magnitude size = a.largest().max(Magnitude.ONE);
        Refinement<FormulaMatrix> refinement = new Refinement<>(digits, FormulaMatrix::bound, unused -> size);
        int bits = Math.max(Precision.bits(), Precision.bitsFor(digits));
        Computed<FormulaMatrix> result = refinement.run(a, bits, () -> Computed.by(method, formula.get()));
        return refinement.warned(result, result.value().trust());
    }

    /** The result, with a caveat if it has fewer digits. */
    static Computed<Matrix> checked(Computed<Matrix> result, int digits) {
        return ofMatrices(digits).warned(result, result.value().trust());
    }

    private static Refinement<Matrix> ofMatrices(int digits) {
        return new Refinement<>(digits, Matrix::bound, Matrix::largest);
    }

    private Computed<T> warned(Computed<T> result, Trust trust) {
        if (trust == Trust.ESTIMATED || missingBits(result.value()) <= 0) {
            return result;
        }
        return result.withCaveat(
                AutoExponential.DIGITS_NOT_PROVEN,
                "The method " + result.method() + " proves fewer than the " + digits
                        + " digits asked for here. The bound holds.");
    }

    private double missingBits(T value) {
        Magnitude radius = bound.apply(value);
        if (radius.log2() < AutoExponential.VANISHED) {
            return Double.NEGATIVE_INFINITY;
        }
        return radius.isFinite()
                ? radius.log2() - size.apply(value).log2() + digits * BITS_PER_DIGIT
                : Double.POSITIVE_INFINITY;
    }

    private Computed<T> run(Matrix input, double firstBits, Supplier<Computed<T>> computation) {
        double useful = Math.max(0, input.largest().log2()) - input.bound().log2() + GUARD_BITS;
        Budget whole = Budget.current();
        Budget share = whole.share(TIME_SHARE);
        Computed<T> best = null;
        for (int doublings = 0; ; doublings++) {
            int bits = (int) Math.min(MOST_BITS, firstBits) << doublings;
            boolean last = bits >= Math.min(useful, MOST_BITS);
            try {
                // Time is held back only once there is a result to hand over.
                Computed<T> result = (best == null ? whole : share).run(() -> Precision.with(bits, computation));
                // One bit is kept for printing.
                if (last || missingBits(result.value()) <= -1 || (best != null && hasStalled(best, result))) {
                    return result;
                }
                best = result;
            } catch (MathException refusal) {
                if (best != null && refusal.code().equals(Budget.TIME_LIMIT)) {
                    return best;
                }
                if (last || doublings >= DOUBLINGS_TO_DIVIDE || !isDivision(refusal)) {
                    throw refusal;
                }
            }
        }
    }

    /** Large solves stay in doubles, whatever the precision. */
    private boolean hasStalled(Computed<T> earlier, Computed<T> later) {
        Magnitude radius = bound.apply(later.value());
        return radius.isFinite() && bound.apply(earlier.value()).isAtMost(radius.scale(1));
    }

    private static boolean isDivision(MathException refusal) {
        return refusal.code().equals("division-by-zero") || refusal.code().equals(LinearAlgebra.SINGULAR);
    }
}
