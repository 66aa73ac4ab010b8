package syslens.control.response;

import java.util.List;
import java.util.Optional;
import syslens.math.Trust;
import syslens.math.ball.Magnitude;
import syslens.math.ball.Real;

/** Recognises evenly spaced times, whose transitions are all powers of one. */
final class Grid {
    /** The radius of a step adds up along the grid, so it must be this far below the step. */
    private static final int SHARP_BITS = 80;

    private Grid() {}

    /**
     * A positive number that encloses every step from one time to the next, if they are equal as far as their
     * enclosures show. Any k steps in a row then add up to a member of k times it.
     */
    static Optional<Real> step(List<Real> times) {
        if (times.size() < 2) {
            return Optional.empty();
        }
        Real first = times.get(1).subtract(times.get(0));
        Real center = first.center();
        Magnitude spread = first.radius();
        Trust trust = first.trust();
        for (int k = 2; k < times.size(); k++) {
            Real step = times.get(k).subtract(times.get(k - 1));
            if (!step.overlaps(first)) {
                return Optional.empty();
            }
            spread = spread.max(step.subtract(center).magnitude());
            trust = trust.and(step.trust());
        }
        return first.isPositive() && spread.isAtMost(first.magnitude().scale(-SHARP_BITS))
                ? Optional.of(center.widen(spread).withTrust(trust))
                : Optional.empty();
    }
}
