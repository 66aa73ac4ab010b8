package syslens.control.metrics.waveform;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import syslens.math.ball.Magnitude;
import syslens.math.ball.Real;
import syslens.math.ball.Scalar;
import syslens.math.exact.Rational;

/**
 * An {@link ExponentialSum} over one stretch of time, as a polynomial in doubles with a proven error (a Taylor model).
 *
 * <p>The variable {@code u} runs from -1 to 1 over slightly more than the stretch, which is {@code |u| <= 7/8}: a zero at
 * an end of the stretch is then still inside. Modes that are slow for the stretch enter by their series; fast ones only
 * by their envelope, the <em>ripple</em>. If even the slowest decays much, its exponential is divided out, and the model
 * is <em>weighted</em>: it then still has the sign of the sum.
 */
final class LocalModel {
    static final double INNER = 0.875;

    private static final Rational OUTER = Rational.of(4, 7);
    private static final Magnitude SLOW_REACH = Magnitude.of(2);
    private static final double USABLE_NOISE = 0x1p-20;
    private static final double NEGLIGIBLE_RIPPLE = 0x1p-40;
    private static final double NEAR_TIE = 0x1p-24;

    private final ExponentialSum sum;
    private final Stretch stretch;
    private final Real weightRate;

    /** These and the three errors are in units of {@code 2^scale}. */
    private final double[] coefficients;

    private final long scale;
    private final double noise;
    private final double ripple;
    private final double rippleSlope;

    LocalModel(ExponentialSum sum, Stretch stretch, Effort effort) {
        this.sum = sum;
        this.stretch = stretch;
        effort.spend(sum.termCount(), stretch);
        Real center = Real.of(stretch.middle());
        Real radius = Real.of(radius());
        Real ratio = radius.divide(center);
        double log2Center = center.magnitude().log2();
        weightRate = sum.slowestRate().magnitude().multiply(radius.magnitude()).isAtMost(Magnitude.ONE)
                ? Real.ZERO
                : sum.slowestRate();
        List<LocalSeries.Part> slow = new ArrayList<>();
        Magnitude fast = Magnitude.ZERO;
        Magnitude fastSlope = Magnitude.ZERO;
        Magnitude width = ratio.magnitude();
        Real roundedCenter = center.rounded();
        for (Mode mode : sum.modes()) {
            Scalar exponent = mode.pole().subtract(Scalar.of(weightRate)).multiply(roundedCenter);
            Magnitude reach = exponent.magnitude().multiply(width);
            double rate = Envelope.upperRate(exponent.re());
            if (reach.isAtMost(SLOW_REACH) && rate > Envelope.STEEPEST) {
                slow.add(new LocalSeries.Part(mode, exponent));
                continue;
            }
            for (Mode.Term term : mode.terms()) {
                Magnitude size = Envelope.largest(
                        term.log2Size(),
                        term.power(),
                        log2Center,
                        rate,
                        1 - width.doubleValue(),
                        1 + width.doubleValue());
                fast = fast.add(size);
                fastSlope = fastSlope.add(size.multiply(reach.add(Magnitude.of(term.power()))));
            }
        }
        LocalSeries series = LocalSeries.quick(slow, log2Center, ratio.doubleValue());
        boolean usable = sum.isLargeEstimate()
                ? series.noise().isFinite()
                : series.noise().isAtMost(series.size().add(fast).multiply(USABLE_NOISE));
        if (!usable) {
            effort.spend((long) Effort.PRECISE_SERIES * sum.termCount(), stretch);
            series = LocalSeries.precise(slow, center, ratio);
        }
        Magnitude total = series.size().add(series.noise()).add(fast);
        scale = total.isZero() || !total.isFinite() ? series.scale() : (long) total.log2();
        int shift = (int) Math.max(-2000, Math.min(2000, series.scale() - scale));
        coefficients = Arrays.stream(series.coefficients())
                .map(value -> Math.scalb(value, shift))
                .toArray();
        // The second term covers the rounding of whoever evaluates or re-expands the polynomial.
        noise = series.noise()
                        .add(series.size().multiply(coefficients.length * 0x1p-50))
                        .scale(-scale)
                        .doubleValue()
                + 0x1p-900;
        ripple = fast.scale(-scale).doubleValue();
        rippleSlope = fastSlope.scale(-scale).doubleValue();
    }

    private Rational radius() {
        return stretch.length().multiply(OUTER);
    }

    Rational timeAt(double u) {
        return stretch.middle().add(radius().multiply(Rational.ofDouble(u)));
    }

    /** A slope of the polynomial in {@code u}, as a slope of an unweighted sum in time. */
    Real slopeInTime(double slope) {
        return Real.ofDouble(slope).rounded().scale(scale).divide(Real.of(radius()));
    }

    boolean isWeighted() {
        return !weightRate.isZero();
    }

    /** How far the polynomial can be from the sum. */
    double error() {
        return (noise + ripple) * (1 + Envelope.ROUNDING);
    }

    /** How far the polynomial's slope in {@code u} can be from the sum's. */
    double slopeError() {
        return (2.0 * coefficients.length * noise + rippleSlope) * (1 + Envelope.ROUNDING);
    }

    /** Whether the error comes from the precision or the input, so that a shorter stretch would not lower it. */
    boolean isLimitedByNoise() {
        return noise >= ripple;
    }

    /** Whether the polynomial alone describes the sum, which can then have only a few extrema here. */
    boolean isSmooth() {
        return !isWeighted() && rippleSlope <= NEGLIGIBLE_RIPPLE;
    }

    /** The coefficients in {@code v} of the polynomial at {@code u = center + radius v}, for a part of the range. */
    double[] around(double center, double radius) {
        double[] shifted = coefficients.clone();
        double power = 1;
        for (int done = 0; done < shifted.length; done++) {
            for (int j = shifted.length - 2; j >= done; j--) {
                shifted[j] += center * shifted[j + 1];
            }
            shifted[done] *= power;
            power *= radius;
        }
        return shifted;
    }

    /** A bound on the positive part of the sum over the stretch; zero only if the sum is proven negative. */
    Magnitude height() {
        double top = top();
        if (isNegative(top)) {
            return Magnitude.ZERO;
        }
        return unweighted(top + Double.MIN_NORMAL);
    }

    /** A bound on the absolute value of the sum over the stretch. */
    Magnitude size() {
        return unweighted(Arrays.stream(coefficients).map(Math::abs).sum() + error());
    }

    private Magnitude unweighted(double bound) {
        double startRate = Envelope.upperRate(weightRate.multiply(Real.of(stretch.start())));
        return Magnitude.of(bound).scale(scale).multiply(Envelope.largest(0, 0, 0, startRate, 1, 1));
    }

    /** Whether the sum is proven negative over the stretch. */
    boolean isNegative() {
        return isNegative(top());
    }

    private boolean isNegative(double top) {
        return top < 0 || (top < NEAR_TIE * ripple && sum.staysBelow(Real.ZERO, stretch.start()));
    }

    /** The least of two bounds: over the whole stretch, and over each of its quarters. */
    private double top() {
        double whole = highest(around(0, INNER));
        if (whole + error() < 0) {
            return whole + error();
        }
        double quarters = Double.NEGATIVE_INFINITY;
        for (int quarter = -3; quarter <= 3; quarter += 2) {
            quarters = Math.max(quarters, highest(around(quarter * INNER / 4, INNER / 4)));
        }
        double top = Math.min(whole, quarters) + error();
        return top + Math.abs(top) * Envelope.ROUNDING;
    }

    private static double highest(double[] polynomial) {
        double top = polynomial[0];
        for (int j = 1; j < polynomial.length; j++) {
            top += j % 2 == 0 ? Math.max(0, polynomial[j]) : Math.abs(polynomial[j]);
        }
        return top;
    }
}
