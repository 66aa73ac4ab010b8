package syslens.control.metrics.waveform;

import java.util.function.Predicate;
import syslens.math.ball.Magnitude;
import syslens.math.ball.Precision;
import syslens.math.ball.Real;

/**
 * Visits every zero of an {@link ExponentialSum} in a stretch, in order. Each part of the stretch is proven free of zeros,
 * or proven to hold exactly one (opposite signs at its ends and a slope of one sign), or is reported as unproven once
 * the sum is lost in its own error there. A zero near the border of two parts may be visited twice.
 */
final class ZeroSearch {
    private static final double LOST_IN_ERROR = 16;
    private static final double SMALLEST_PART = 0x1p-40;
    private static final double MARGIN = 1.001;
    private static final int NEWTON_STEPS = 40;
    private static final int SPARE_BITS = 64;

    private final ExponentialSum sum;
    private final Goal goal;
    private final Effort effort;
    private final Predicate<Event> stopAt;

    /** Which zeros are wanted, and in which order. */
    enum Goal {
        FORWARD,
        BACKWARD,
        /** Forward, leaving out those where the sum is proven to rise. */
        FALLING
    }

    ZeroSearch(ExponentialSum sum, Goal goal, Effort effort, Predicate<Event> stopAt) {
        this.sum = sum;
        this.goal = goal;
        this.effort = effort;
        this.stopAt = stopAt;
    }

    /** Returns whether the visitor stopped the search. */
    boolean search(Stretch stretch) {
        LocalModel model = new LocalModel(sum, stretch, effort);
        return !model.isNegative() && searchPart(model, 0, 1);
    }

    private boolean searchPart(LocalModel model, double center, double radius) {
        double[] local = model.around(center, radius);
        double spread = 0;
        double bend = 0;
        for (int j = 1; j < local.length; j++) {
            spread += Math.abs(local[j]);
            bend += j == 1 ? 0 : j * Math.abs(local[j]);
        }
        if (Math.abs(local[0]) > MARGIN * spread + model.error()) {
            return false;
        }
        boolean monotonic =
                !model.isWeighted() && Math.abs(local[1]) > 2 * MARGIN * (bend + radius * model.slopeError());
        if (monotonic && changesSign(local, model.error())) {
            return (goal != Goal.FALLING || local[1] < 0)
                    && stopAt.test(new Event(refine(model, local, center, radius), true));
        }
        boolean lost = !(Math.abs(local[0]) + spread > LOST_IN_ERROR * model.error());
        if (!lost && radius > SMALLEST_PART && !(model.isWeighted() && radius < 0.1)) {
            double offset = (goal == Goal.BACKWARD ? -1 : 1) * LocalModel.INNER * radius / 2;
            return searchPart(model, center - offset, radius / 2) || searchPart(model, center + offset, radius / 2);
        }
        Stretch part = new Stretch(
                model.timeAt(center - LocalModel.INNER * radius), model.timeAt(center + LocalModel.INNER * radius));
        boolean tooShort = part.length().scale(Precision.bits()).compareTo(part.start()) < 0;
        if (tooShort || (radius == 1 && model.isLimitedByNoise())) {
            return stopAt.test(new Event(part.enclosure(), false));
        }
        if (radius < 1) {
            return search(part);
        }
        Stretch early = new Stretch(part.start(), part.middle());
        Stretch late = new Stretch(part.middle(), part.end());
        return goal == Goal.BACKWARD ? search(late) || search(early) : search(early) || search(late);
    }

    private static boolean changesSign(double[] local, double error) {
        double before = valueAt(local, -1);
        double after = valueAt(local, 1);
        return Math.abs(before) > error && Math.abs(after) > error && (before > 0) != (after > 0);
    }

    private static double valueAt(double[] polynomial, double v) {
        double value = 0;
        for (int j = polynomial.length - 1; j >= 0; j--) {
            value = value * v + polynomial[j];
        }
        return value;
    }

    /** Newton's method. By the mean value theorem, the zero is within {@code |f(t)| / min |f'|} of any time in the part. */
    private Real refine(LocalModel model, double[] local, double center, double radius) {
        Real start = Real.of(model.timeAt(center - radius));
        Real end = Real.of(model.timeAt(center + radius));
        Magnitude leastSlope = model.slopeInTime(local[1] / radius / 2).minimumMagnitude();
        Real best = Real.between(start, end);
        Magnitude enough = best.radius().scale(-Math.max(SPARE_BITS, Precision.bits() - SPARE_BITS));
        Real time =
                Real.of(model.timeAt(center + radius * guess(local))).rounded().center();
        for (int step = 0; step < NEWTON_STEPS && start.isLessThan(time) && time.isLessThan(end); step++) {
            ExponentialSum.Tangent tangent = sum.tangentAt(time);
            Magnitude error = tangent.value().magnitude().divide(leastSlope);
            best = error.isAtMost(best.radius()) ? time.widen(error) : best;
            if (tangent.value().containsZero() || tangent.slope().containsZero() || error.isAtMost(enough)) {
                break;
            }
            time = time.subtract(tangent.value().center().divide(tangent.slope().center()))
                    .center();
        }
        return best;
    }

    /** The chord method, which at least halves the error at each step since the slope varies by under a half. */
    private static double guess(double[] local) {
        double v = 0;
        for (int step = 0; step < 52; step++) {
            v = Math.max(-1, Math.min(1, v - valueAt(local, v) / local[1]));
        }
        return v;
    }
}
