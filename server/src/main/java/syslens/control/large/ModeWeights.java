package syslens.control.large;

import static syslens.math.dense.ErrorFree.UNIT;

import java.util.Arrays;
import java.util.List;
import syslens.math.ball.Real;
import syslens.math.ball.Scalar;
import syslens.math.dense.ComplexEnclosure;
import syslens.math.dense.Diagonalisation;

/**
 * What each mode {@code z' = l z + u} gives at one frequency or time, with the three bounds that {@link ModalForm} needs.
 * The bounds may be low by a few roundings, for which it allows.
 *
 * @param error how far {@code re + i im} may be from the true weight
 * @param reach the gain of the mode from a disturbance to its state, apart from {@code growth}
 * @param peak the largest that the weight is on the way, apart from {@code growth}
 * @param shift how far the frequency may be from the one used
 */
record ModeWeights(
        double[] re, double[] im, double[] error, double[] reach, double[] peak, double growth, double shift) {
    /** Below this {@code |l t|} the series replaces the closed form, which would cancel. */
    private static final double SMALL = 0.25;

    private static final int SERIES_TERMS = 13;

    /** Exponentials below this count as error, which keeps slow subnormal numbers out of the sums. */
    private static final double NEGLIGIBLE = 1e-100;

    private static ModeWeights empty(int size, double growth, double shift) {
        return new ModeWeights(
                new double[size],
                new double[size],
                new double[size],
                new double[size],
                new double[size],
                growth,
                shift);
    }

    /** The weights {@code 1/(s - l)}. */
    static ModeWeights atPoint(Diagonalisation modes, Scalar point) {
        double re = point.re().doubleValue();
        double im = point.im().doubleValue();
        double shift = point.radius().doubleValue() + Math.ulp(re) + Math.ulp(im);
        ModeWeights weights = empty(modes.size(), 1, shift);
        for (int k = 0; k < modes.size(); k++) {
            double x = re - modes.re(k);
            double y = im - modes.im(k);
            double square = x * x + y * y;
            double reciprocal = square > 1e-250 && square < 1e250 ? 1 / square : Double.NaN;
            weights.re[k] = x * reciprocal;
            weights.im[k] = -y * reciprocal;
            weights.reach[k] = Math.sqrt(reciprocal);
            weights.peak[k] = weights.reach[k];
            weights.error[k] = 10 * UNIT * weights.reach[k];
        }
        return weights;
    }

    /**
     * The responses to an impulse, a step or a ramp: {@code exp(l t)} integrated 0, 1 or 2 times from zero. States are
     * measured against {@code exp(m t)}, with m the largest real part or 0, so that no mode grows.
     */
    static ModeWeights atTime(Diagonalisation modes, Real time, int integrations) {
        double t = time.doubleValue();
        double doubt = time.radius().doubleValue() + Math.ulp(t);
        double latest = t + 2 * doubt;
        double rate = 0;
        for (int k = 0; k < modes.size(); k++) {
            rate = Math.max(rate, modes.re(k));
        }
        ModeWeights weights = empty(modes.size(), Math.exp(rate * latest), 0);
        for (int k = 0; k < modes.size(); k++) {
            double modulus = modulus(modes.re(k), modes.im(k));
            if (modes.im(k) < 0) {
                weights.re[k] = weights.re[k - 1];
                weights.im[k] = -weights.im[k - 1];
                weights.error[k] = weights.error[k - 1];
            } else if (integrations > 0 && modulus * latest < SMALL) {
                weights.bySeries(k, modes.re(k) * t, modes.im(k) * t, integrations == 1 ? t : t * t, integrations);
                weights.error[k] =
                        (integrations == 1 ? 1 : latest) * (16 * UNIT * latest + 2 * doubt) + Double.MIN_NORMAL;
            } else {
                weights.byExponential(k, modes.re(k) * t, modes.im(k) * t, 2 * modulus * (doubt + UNIT * t));
                for (int done = 0; done < integrations; done++) {
                    weights.integrate(k, modes, modulus, done == 0 ? 1 : t, done == 0 ? 0 : doubt);
                }
            }
            double step = Math.min(latest, 2 / modulus);
            weights.reach[k] = Math.min(latest, 1 / Math.abs(rate - modes.re(k)));
            weights.peak[k] = integrations == 0 ? 1 : integrations == 1 ? step : latest * step + Double.MIN_NORMAL;
        }
        return weights;
    }

    /** The responses to an impulse, a step and a ramp after this time. */
    static List<ModeWeights> ofStep(Diagonalisation modes, Real time) {
        return List.of(atTime(modes, time, 0), atTime(modes, time, 1), atTime(modes, time, 2));
    }

    /** What one sample of {@code z+ = l z + u} makes of the state, of the input and of its slope: l, 1 and 0. */
    static List<ModeWeights> ofDiscreteStep(Diagonalisation modes) {
        ModeWeights one = empty(modes.size(), 1, 0);
        Arrays.fill(one.re, 1);
        return List.of(ofSample(modes, 1), one, empty(modes.size(), 1, 0));
    }

    /** The weights l, with the growth in one sample and the reach of so many. */
    static ModeWeights ofSample(Diagonalisation modes, int samples) {
        double[] moduli = new double[modes.size()];
        Arrays.setAll(moduli, k -> modulus(modes.re(k), modes.im(k)) * (1 + 8 * UNIT));
        ModeWeights weights = empty(modes.size(), Arrays.stream(moduli).reduce(1, Math::max), 0);
        Arrays.setAll(weights.re, modes::re);
        Arrays.setAll(weights.im, modes::im);
        Arrays.setAll(weights.reach, k -> Math.min(samples, 1 / (weights.growth - moduli[k])));
        return weights;
    }

    /** The real part of weight k times one of some numbers. */
    double realPart(int k, ComplexEnclosure numbers, int place) {
        return re[k] * numbers.re()[place] - im[k] * numbers.im()[place];
    }

    double imaginaryPart(int k, ComplexEnclosure numbers, int place) {
        return re[k] * numbers.im()[place] + im[k] * numbers.re()[place];
    }

    /** The radius of that product, with room for the rounding of a sum of three. */
    double radius(int k, ComplexEnclosure numbers, int place) {
        double modulus = modulus(re[k], im[k]);
        return modulus * numbers.radius()[place] + (error[k] + 8 * UNIT * modulus) * numbers.magnitude(place);
    }

    /** The slower library function is kept for squares that may underflow. */
    private static double modulus(double re, double im) {
        double plain = im == 0 ? Math.abs(re) : Math.sqrt(re * re + im * im);
        return plain > NEGLIGIBLE || im == 0 ? plain : Math.hypot(re, im);
    }

    /** {@code scale} times the sum of {@code z^j / (j + order)!}, by Horner's rule. */
    private void bySeries(int k, double x, double y, double scale, int order) {
        double sumRe = 1;
        double sumIm = 0;
        for (int j = SERIES_TERMS + order; j > order; j--) {
            double share = 1.0 / j;
            double next = 1 + (sumRe * x - sumIm * y) * share;
            sumIm = (sumRe * y + sumIm * x) * share;
            sumRe = next;
        }
        re[k] = scale * sumRe / order;
        im[k] = scale * sumIm / order;
    }

    /** {@code exp(x + i y)} for an argument within {@code doubt}; Java's exp, cos and sin are within one last place. */
    private void byExponential(int k, double x, double y, double doubt) {
        double size = Math.exp(x);
        double change = doubt < 0.01 ? 1.02 * doubt * size : 2 * Math.exp(x + 2 * doubt);
        boolean negligible = size < NEGLIGIBLE;
        re[k] = negligible ? 0 : y == 0 ? size : size * Math.cos(y);
        im[k] = negligible || y == 0 ? 0 : size * Math.sin(y);
        error[k] = change + 8 * UNIT * size + NEGLIGIBLE;
    }

    /** Replaces weight w by {@code (w - subtrahend) / l}. */
    private void integrate(int k, Diagonalisation modes, double modulus, double subtrahend, double doubt) {
        double x = re[k] - subtrahend;
        double y = im[k];
        double reciprocal = modulus > NEGLIGIBLE ? 1 / modulus : Double.NaN;
        double cosine = modes.re(k) * reciprocal;
        double sine = modes.im(k) * reciprocal;
        re[k] = (x * cosine + y * sine) * reciprocal;
        im[k] = (y * cosine - x * sine) * reciprocal;
        error[k] = (error[k] + doubt + 20 * UNIT * (Math.abs(x) + Math.abs(y))) * reciprocal;
    }
}
