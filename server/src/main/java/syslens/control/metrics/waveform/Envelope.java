package syslens.control.metrics.waveform;

import syslens.math.ball.Magnitude;
import syslens.math.ball.Real;

/** Upper bounds on {@code |c| t^k exp(rate t)} over a range of times, worked in logarithms so that no scale overflows. */
final class Envelope {
    static final double LOG_OF_TWO = Math.log(2);

    /** Covers the rounding of a few operations and library functions on doubles, each within an ulp or two. */
    static final double ROUNDING = 0x1p-49;

    /** Faster decay is counted as this, which keeps exponents in range and only raises a bound. */
    static final double STEEPEST = -1e12;

    private Envelope() {}

    /** A double at or above every member, and not positive if no member is. */
    static double upperRate(Real rate) {
        double middle = rate.doubleValue();
        if (middle < STEEPEST) {
            return rate.isLessThan(Real.ofDouble(STEEPEST))
                    ? STEEPEST
                    : rate.isNegative() ? 0 : Double.POSITIVE_INFINITY;
        }
        double upper = middle + Math.abs(middle) * ROUNDING + rate.radius().doubleValue() * (1 + ROUNDING);
        return Math.max(STEEPEST, rate.isZero() || rate.isNegative() ? Math.min(upper, 0) : upper + Double.MIN_NORMAL);
    }

    /**
     * The largest value of {@code 2^log2Size (unit v)^power exp(rate v)} for {@code v} from {@code low} to {@code high}.
     *
     * @param log2Unit the binary logarithm of the unit of time
     * @param high may be infinite
     */
    static Magnitude largest(double log2Size, int power, double log2Unit, double rate, double low, double high) {
        double where;
        if (power > 0 && rate < 0) {
            where = Math.max(low, Math.min(high, power / -rate));
        } else if (power <= 0 && rate <= 0) {
            where = low;
        } else if (power >= 0) {
            where = high;
        } else {
            return Magnitude.INFINITE;
        }
        double polynomial = power * (log2Unit + Math.log(where) / LOG_OF_TWO);
        double exponential = rate * where / LOG_OF_TWO;
        double slack = 4
                + Math.abs(log2Size)
                + Math.abs(power) * (1 + Math.abs(log2Unit))
                + Math.abs(polynomial)
                + Math.abs(exponential);
        return powerOfTwo(log2Size + polynomial + exponential + slack * ROUNDING);
    }

    private static Magnitude powerOfTwo(double exponent) {
        if (!(exponent < 0x1p48)) {
            return Magnitude.INFINITE;
        }
        double whole = Math.floor(exponent);
        return Magnitude.of(Math.pow(2, exponent - whole)).scale((long) whole);
    }
}
