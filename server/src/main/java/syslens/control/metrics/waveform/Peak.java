package syslens.control.metrics.waveform;

import java.util.Optional;
import syslens.math.ball.Real;

/**
 * The largest positive part of a waveform.
 *
 * @param height encloses {@code max(0, sup f)}, always with proof
 * @param time when the height is first reached; empty if the waveform stays below zero
 * @param proven whether the time, or its absence, is proven too
 */
public record Peak(Real height, Optional<Real> time, boolean proven) {
    public static final Peak NONE = new Peak(Real.ZERO, Optional.empty(), true);

    /** The higher of two peaks, or the earlier if they are exactly equal. */
    public Peak max(Peak other) {
        Real highest = height.max(other.height);
        int order = height.compareMidpoints(other.height);
        boolean earlier =
                other.time.isEmpty() || (time.isPresent() && time.get().compareMidpoints(other.time.get()) <= 0);
        Peak winner = order > 0 || (order == 0 && earlier) ? this : other;
        boolean exactTie = height.isExact() && other.height.isExact() && proven && other.proven;
        return new Peak(highest, winner.time, winner.proven && (exactTie || !height.overlaps(other.height)));
    }

    public Peak withHeight(Real changed) {
        return new Peak(changed, time, proven);
    }
}
