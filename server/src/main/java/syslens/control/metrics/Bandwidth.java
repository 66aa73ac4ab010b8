package syslens.control.metrics;

import syslens.control.metrics.FrequencyAxis.Point;
import syslens.math.MathException;
import syslens.math.ball.Elementary;
import syslens.math.ball.Polynomial;
import syslens.math.ball.Real;
import syslens.math.ball.Scalar;

/** The first frequency, in rad/s, at which the gain has fallen by a given number of decibels from its value at zero. */
public final class Bandwidth {
    public static final Real USUAL_DROP = Real.of(-3);

    private Bandwidth() {}

    /** Infinite if the gain never falls that far; absent if the gain at zero frequency is zero or infinite. */
    public static Metric of(Channel given, Real decibels) {
        requireDrop(decibels);
        Channel channel = given.withoutDoubtfulPoles();
        Sharpening sharpening = Sharpening.forInput(channel.isExact() && decibels.isExact());
        return sharpening
                .run(() -> atWorkingPrecision(channel, decibels), sharpening::isSharp)
                .withTrust(channel.trust().and(decibels.trust()));
    }

    /** The drop, if it is one. */
    public static Real requireDrop(Real decibels) {
        if (!decibels.isNegative()) {
            throw new MathException(
                    "out-of-range", "The drop in gain must be a negative number of decibels, such as -3.");
        }
        return decibels;
    }

    static Metric withoutReference(boolean infinite) {
        return Metric.absent("The gain at zero frequency is " + (infinite ? "infinite" : "zero")
                + ", so no drop can be measured from it.");
    }

    private static Metric atWorkingPrecision(Channel channel, Real decibels) {
        FrequencyAxis axis = new FrequencyAxis(channel.sampleTime());
        Polynomial numerator = axis.inS(channel.numerator(), channel.order());
        Polynomial denominator = axis.inS(channel.denominator(), channel.order());
        Scalar above = numerator.coefficient(0);
        Scalar below = denominator.coefficient(0);
        if (above.containsZero() || below.containsZero()) {
            return withoutReference(below.containsZero()).provenIf(above.isZero() || below.isZero());
        }
        Scalar level = above.divide(below).pow(2).multiply(Elementary.pow(Real.of(10), decibels.divide(10)));
        Polynomial excess = FrequencyAxis.squaredModulus(numerator)
                .subtract(FrequencyAxis.squaredModulus(denominator).multiply(level));
        return FrequencyAxis.roots(excess).stream()
                .findFirst()
                .map(axis::frequency)
                .orElseGet(() -> excess.degree() < channel.order()
                        ? axis.frequency(Point.END)
                        : Metric.infinite().provenIf(!FrequencyAxis.mayVanish(excess)));
    }
}
