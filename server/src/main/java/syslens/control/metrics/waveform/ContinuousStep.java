package syslens.control.metrics.waveform;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import syslens.math.ball.Magnitude;
import syslens.math.ball.Polynomial;
import syslens.math.ball.Real;
import syslens.math.ball.Scalar;
import syslens.math.exact.Rational;

/** A step response in continuous time. Its onset is read from the transfer function at infinity. */
final class ContinuousStep extends StepResponse {
    /** Where nothing is proven of the onset, it is shortened by this many bits so that the doubt is negligible. */
    private static final int DOUBTFUL_ONSET_BITS = 64;

    private final Polynomial numerator;
    private final Polynomial denominator;
    private final Real initial;

    /** The numerator of the transform of the slope. */
    private final Polynomial slope;

    private final boolean monotonic;

    ContinuousStep(
            Polynomial numerator, Polynomial denominator, List<Mode> transients, Real finalValue, boolean monotonic) {
        super(transients, finalValue);
        this.numerator = numerator;
        this.denominator = denominator;
        this.monotonic = monotonic;
        initial = numerator.coefficient(denominator.degree()).re();
        slope = numerator.remainder(denominator);
    }

    /** The numerator of the transform of the derivative, for times after zero, of a strictly proper quotient. */
    static Polynomial derivative(Polynomial top, Polynomial bottom) {
        return top.timesPower(1).remainder(bottom);
    }

    @Override
    public boolean isMonotonic() {
        return monotonic;
    }

    @Override
    Waveform waveform(List<Mode> modes, Real gain, Real offset) {
        Polynomial value = numerator.multiply(Scalar.of(gain)).add(denominator.multiply(Scalar.of(offset)));
        Rational end = signKeptUntil(value, denominator.degree()).min(signKeptUntil(slope, denominator.degree() - 1));
        return new ContinuousWaveform(
                modes,
                initial.multiply(gain).add(offset),
                new ContinuousWaveform.Onset(end, hasKnownDegree(value), hasKnownDegree(slope)));
    }

    private static boolean hasKnownDegree(Polynomial top) {
        return top.isZero() || !top.leading().containsZero();
    }

    /**
     * A time up to which the function with the transform {@code top / (s^j denominator)} keeps one sign.
     *
     * <p>That function is {@code c t^k/k! (1 + sum a_i t^i k!/(k+i)!)}, with {@code k = fullDegree - deg top}. If on
     * {@code |s| = R} both polynomials are within half of their leading terms, Cauchy's estimate gives
     * {@code |a_i| <= 3 R^i}, and the sum is below one for {@code R t < (k + 1)/4}.
     */
    private Rational signKeptUntil(Polynomial top, int fullDegree) {
        double log2Radius = log2Radius(denominator);
        if (!hasKnownDegree(top)) {
            return powerOfTwoBelow(-log2Radius - DOUBTFUL_ONSET_BITS);
        }
        double order = Magnitude.of((fullDegree - top.degree() + 1) / 5.0).log2();
        return powerOfTwoBelow((top.isZero() ? 0 : order) - Math.max(log2Radius, log2Radius(top)));
    }

    /** A radius from which each lower term is at most {@code 3^-i} of the leading one, so all together at most half. */
    private static double log2Radius(Polynomial polynomial) {
        double leading = polynomial.leading().minimumMagnitude().log2();
        return Magnitude.of(3.01).log2()
                + IntStream.rangeClosed(1, polynomial.degree())
                        .mapToDouble(i -> (polynomial
                                                .coefficient(polynomial.degree() - i)
                                                .magnitude()
                                                .log2()
                                        - leading)
                                / i)
                        .max()
                        .orElse(Double.NEGATIVE_INFINITY);
    }

    private static Rational powerOfTwoBelow(double log2) {
        return Rational.dyadic(BigInteger.ONE, Double.isFinite(log2) ? (long) Math.floor(log2) : 0);
    }
}
