package syslens.parametric.step;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import syslens.expm.Pade;
import syslens.math.ball.Elementary;
import syslens.math.ball.Polynomial;
import syslens.math.ball.Precision;
import syslens.math.ball.Real;
import syslens.math.ball.Root;
import syslens.math.ball.Roots;
import syslens.math.ball.Scalar;
import syslens.math.exact.RationalPolynomial;

/**
 * Predicts {@link PadeMetrics#error} to first order, without building the Pade response. With simple poles p that
 * response is {@code final + sum r R(pt)}, where R stands for exp, and its slope is {@code sum r p R(pt)}. A time moves by
 * what should vanish at it, over the true rate of change there.
 */
final class ModalError {
    private static final int BITS = 96;

    /** Poles so near one another that their modes are this many times the peak cancel too many digits. */
    private static final double LARGEST_MODE = 1e6;

    private final List<Mode> modes;
    private final Crest truth;
    private final double finalValue;
    private final double slopeAtRise;
    private final double curvatureAtPeak;

    /** The amplitude of a complex pole counts its conjugate too. */
    private record Mode(Scalar pole, Scalar amplitude) {}

    private ModalError(List<Mode> modes, double finalValue, Crest truth) {
        this.modes = modes;
        this.truth = truth;
        this.finalValue = finalValue;
        this.slopeAtRise = derivatives(Elementary::exp, truth.riseTime())[1];
        this.curvatureAtPeak = derivatives(Elementary::exp, truth.peakTime())[2];
    }

    /** For a stable transfer function that has this crest; nothing if poles are repeated, or nearly so. */
    static Optional<ModalError> of(RationalPolynomial numerator, RationalPolynomial denominator, Crest truth) {
        return Precision.with(BITS, () -> {
            List<Root> poles = Roots.of(denominator);
            Polynomial top = Polynomial.of(numerator);
            Polynomial bottom = Polynomial.of(denominator.derivative()).timesPower(1);
            if (poles.stream().anyMatch(pole -> bottom.evaluate(pole.value()).containsZero())) {
                return Optional.empty();
            }
            List<Mode> modes = poles.stream()
                    .map(Root::value)
                    .filter(pole -> !pole.im().isNegative())
                    .map(pole -> new Mode(
                            pole.rounded(),
                            top.evaluate(pole)
                                    .divide(bottom.evaluate(pole))
                                    .scale(pole.im().isPositive() ? 1 : 0)
                                    .rounded()))
                    .toList();
            double largest = LARGEST_MODE * Math.abs(truth.peak());
            double finalValue =
                    numerator.coefficient(0).divide(denominator.coefficient(0)).doubleValue();
            return modes.stream().allMatch(mode -> mode.amplitude.abs().doubleValue() <= largest)
                    ? Optional.of(new ModalError(modes, finalValue, truth))
                    : Optional.empty();
        });
    }

    /** The largest relative error of the three quantities, if it is small. */
    double of(Pade orders) {
        return Precision.with(BITS, () -> {
            UnaryOperator<Scalar> approximant = approximant(orders);
            double[] atRise = derivatives(approximant, truth.riseTime());
            double[] atPeak = derivatives(approximant, truth.peakTime());
            double times = Math.max(
                    Math.abs(atRise[0] / slopeAtRise / truth.riseTime()),
                    Math.abs(atPeak[1] / curvatureAtPeak / truth.peakTime()));
            return Math.max(times, Math.abs((finalValue + atPeak[0]) / truth.peak() - 1));
        });
    }

    private static UnaryOperator<Scalar> approximant(Pade orders) {
        Polynomial top = Polynomial.of(orders.numerator()).rounded();
        Polynomial bottom = Polynomial.of(orders.denominator()).rounded();
        return argument -> {
            Scalar step = argument.divide(Scalar.of(orders.scale()));
            return top.evaluate(step).divide(bottom.evaluate(step).center()).pow(orders.scale());
        };
    }

    /** The response less its final value, its slope and its curvature, with a function in place of exp. */
    private double[] derivatives(UnaryOperator<Scalar> exponential, double time) {
        Scalar then = Scalar.of(Real.ofDouble(time));
        Real[] sums = {Real.ZERO, Real.ZERO, Real.ZERO};
        for (Mode mode : modes) {
            Scalar term = mode.amplitude.multiply(exponential.apply(mode.pole.multiply(then)));
            for (int order = 0; order < sums.length; order++) {
                sums[order] = sums[order].add(term.re());
                term = term.multiply(mode.pole);
            }
        }
        return new double[] {sums[0].doubleValue(), sums[1].doubleValue(), sums[2].doubleValue()};
    }
}
