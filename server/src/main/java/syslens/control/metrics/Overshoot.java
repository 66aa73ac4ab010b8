package syslens.control.metrics;

import java.util.List;
import java.util.Optional;
import syslens.math.ball.Real;
import syslens.math.ball.Stability;

/**
 * How a step response passes its final value: the part of {@link StepInfo} that a design sweep needs, for a third of
 * the cost.
 *
 * @param fullRiseTime when the final value is first reached
 * @param peak the value furthest beyond the final value, with its sign; never an undershoot
 */
public record Overshoot(Real finalValue, Real fullRiseTime, Real peakTime, Real peak) {
    /** Empty unless the channel is proper and stable, with a final value other than zero that its response passes. */
    public static Optional<Overshoot> of(Channel channel) {
        if (!channel.isProper() || channel.stability() != Stability.STABLE) {
            return Optional.empty();
        }
        return StepAnalysis.sharpened(
                        channel,
                        Optional.empty(),
                        StepAnalysis::overshoot,
                        found -> found.map(Overshoot::metrics).orElse(List.of()))
                .flatMap(found -> found);
    }

    private List<Metric> metrics() {
        return List.of(Metric.of(fullRiseTime), Metric.of(peakTime), Metric.of(peak));
    }
}
