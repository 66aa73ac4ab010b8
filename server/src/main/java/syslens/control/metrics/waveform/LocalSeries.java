package syslens.control.metrics.waveform;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import syslens.math.ball.Elementary;
import syslens.math.ball.Magnitude;
import syslens.math.ball.Polynomial;
import syslens.math.ball.Precision;
import syslens.math.ball.Real;
import syslens.math.ball.Scalar;

/**
 * The Taylor series in {@code u} of some modes at the times {@code center + radius u}, {@code |u| <= 1}, where each has
 * {@code |pole| radius <= 2} and the radius is at most half the center.
 *
 * @param coefficients in units of {@code 2^scale}
 * @param noise bounds the sum of the errors of all coefficients, those left out included; the same errors move the slope
 *     by at most {@code 2 coefficients.length} times as much
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and read in the innermost loop.
record LocalSeries(double[] coefficients, long scale, Magnitude noise) {
    /** With {@code |z| <= 2}, the terms of {@code exp(z)} from this one on sum to less than {@code 2^-54}. */
    private static final int DOUBLE_TERMS = 24;

    private static final double LARGEST_DOUBLE_PHASE = 0x1p40;
    private static final double SMALLEST_DOUBLE_RATIO = 1e-200;

    /** A mode with the pole that it has after a common exponential is divided out, times the center. */
    record Part(Mode mode, Scalar exponent) {}

    Magnitude size() {
        return Magnitude.of(Arrays.stream(coefficients).map(Math::abs).sum()).scale(scale);
    }

    /** In doubles. The noise is infinite where doubles cannot hold the phases. */
    static LocalSeries quick(List<Part> parts, double log2Center, double ratio) {
        int degree = parts.stream()
                .mapToInt(part -> part.mode().amplitude().degree())
                .max()
                .orElse(0);
        double[] sum = new double[DOUBLE_TERMS + degree];
        long scale = (long) parts.stream()
                .flatMapToDouble(part -> part.mode().terms().stream()
                        .mapToDouble(term -> log2Size(term, part.exponent().re().doubleValue(), log2Center)))
                .max()
                .orElse(0);
        double noise = ratio < SMALLEST_DOUBLE_RATIO ? Double.POSITIVE_INFINITY : parts.isEmpty() ? 0 : 0x1p-900;
        for (Part part : parts) {
            for (Mode.Term term : part.mode().terms()) {
                noise += addTerm(sum, term, part.exponent(), log2Center, ratio, scale);
            }
        }
        return Double.isFinite(noise)
                ? new LocalSeries(sum, scale, Magnitude.of(noise).scale(scale))
                : new LocalSeries(new double[2], 0, Magnitude.INFINITE);
    }

    private static double log2Size(Mode.Term term, double decay, double log2Center) {
        return term.log2Size() + term.power() * log2Center + decay / Envelope.LOG_OF_TWO;
    }

    /**
     * Adds {@code A (1 + ratio u)^k Re exp(i phase + exponent ratio u)} and returns its error. Every error is a small
     * multiple of the series with all signs positive, which sums to {@code A (1 + ratio)^k exp(|exponent| ratio)}.
     */
    private static double addTerm(
            double[] sum, Mode.Term term, Scalar exponent, double log2Center, double ratio, long scale) {
        double decay = exponent.re().doubleValue();
        double turn = exponent.im().doubleValue();
        double reach = Math.hypot(decay, turn);
        if (!(reach < LARGEST_DOUBLE_PHASE)) {
            return Double.POSITIVE_INFINITY;
        }
        double size = Math.pow(2, log2Size(term, decay, log2Center) - (double) scale);
        double re = size * Math.cos(term.phase() + turn);
        double im = size * Math.sin(term.phase() + turn);
        double[] series = new double[DOUBLE_TERMS + term.power()];
        for (int j = 0; j < DOUBLE_TERMS; j++) {
            series[j] = re;
            double step = ratio / (j + 1);
            double nextRe = (re * decay - im * turn) * step;
            im = (re * turn + im * decay) * step;
            re = nextRe;
        }
        for (int factor = 0; factor < term.power(); factor++) {
            for (int j = series.length - 1; j > 0; j--) {
                series[j] += ratio * series[j - 1];
            }
        }
        for (int j = 0; j < series.length; j++) {
            sum[j] += series[j];
        }
        double logarithms =
                Math.abs(term.log2Size()) + term.power() * (1 + Math.abs(log2Center)) + Math.abs((double) scale);
        double drift =
                2 * exponent.radius().doubleValue() + Envelope.ROUNDING * (logarithms + 2 * reach + series.length);
        double relative = term.relativeError() + (1 + term.relativeError()) * Math.expm1(drift);
        // Each addition to the running sum rounds by a share of all that it then holds.
        double additions = 0x1p-52 * Arrays.stream(sum).map(Math::abs).sum();
        return 1.01
                        * relative
                        * (size + Double.MIN_NORMAL)
                        * Math.pow(1 + ratio, term.power())
                        * Math.exp(reach * ratio)
                + additions;
    }

    /** At the working precision, for modes that cancel one another; only the sums are rounded to doubles. */
    static LocalSeries precise(List<Part> parts, Real center, Real ratio) {
        Polynomial time = Polynomial.of(Scalar.of(center), Scalar.of(center.multiply(ratio)))
                .rounded();
        Polynomial sum = Polynomial.ZERO;
        Magnitude noise = Magnitude.ZERO;
        int length = 2;
        for (Part part : parts) {
            Polynomial amplitude = part.mode().amplitude().compose(time).multiply(Elementary.exp(part.exponent()));
            Scalar step = part.exponent().multiply(ratio).rounded();
            List<Scalar> series = new ArrayList<>(List.of(Scalar.ONE));
            Magnitude next = step.magnitude();
            while (series.size() < 5 || next.log2() > -Precision.bits()) {
                series.add(series.get(series.size() - 1).multiply(step).divide(Real.of(series.size())));
                next = next.multiply(step.magnitude()).divide(Magnitude.of(series.size()));
            }
            sum = sum.add(amplitude.multiply(Polynomial.of(series)).re());
            // From the sixth term on, each is less than half the one before.
            noise = noise.add(total(amplitude).multiply(next).scale(1));
            length = Math.max(length, series.size() + amplitude.degree() + 1);
        }
        Magnitude size = total(sum);
        if (!size.isFinite()) {
            return new LocalSeries(new double[2], 0, Magnitude.INFINITE);
        }
        long scale = size.isZero() ? 0 : (long) size.log2();
        double[] coefficients = new double[length];
        for (int j = 0; j <= sum.degree(); j++) {
            coefficients[j] = sum.coefficient(j).re().rounded().scale(-scale).doubleValue();
            noise = noise.add(sum.coefficient(j).radius());
        }
        return new LocalSeries(coefficients, scale, noise.add(size.multiply(Envelope.ROUNDING)));
    }

    private static Magnitude total(Polynomial polynomial) {
        return polynomial.coefficients().stream().map(Scalar::magnitude).reduce(Magnitude.ZERO, Magnitude::add);
    }
}
