package syslens.control.metrics;

import java.util.function.Predicate;
import java.util.function.Supplier;
import syslens.math.Trust;
import syslens.math.ball.Precision;

/** Repeats a computation on exact input at twice the precision until its result is sharp. */
final class Sharpening {
    private static final int DOUBLINGS = 4;

    /** A sharp result may have lost this many bits of the working precision. */
    private static final int SPARE_BITS = 64;

    private final int sharpBits = Math.max(SPARE_BITS, Precision.bits() - SPARE_BITS);
    private final int doublings;

    Sharpening(int doublings) {
        this.doublings = doublings;
    }

    /** More precision cannot sharpen what enclosed input limits. */
    static Sharpening forInput(boolean exact) {
        return new Sharpening(exact ? DOUBLINGS : 0);
    }

    /** The first result that {@code done} accepts, or else the last. */
    <T> T run(Supplier<T> work, Predicate<T> done) {
        int bits = Precision.bits() + SPARE_BITS / 2;
        T result = Precision.with(bits, work);
        for (int doubling = 1; doubling <= doublings && !done.test(result); doubling++) {
            result = Precision.with(bits << doubling, work);
        }
        return result;
    }

    /** Whether the metric is proven and, if it is a number, accurate relative to its own size. */
    boolean isSharp(Metric metric) {
        return metric.trust() != Trust.ESTIMATED
                && metric.finite()
                        .map(value -> value.radius().scale(sharpBits).isAtMost(value.magnitude()))
                        .orElse(true);
    }
}
