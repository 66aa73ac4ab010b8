package syslens.control.metrics;

import java.util.List;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import syslens.math.MathException;
import syslens.math.Trust;
import syslens.math.ball.Decimals;
import syslens.math.ball.Real;
import syslens.math.ball.Stability;

/**
 * The metrics of the response {@code y} to a unit step from rest. With {@code r = y / final}:
 *
 * @param riseTime from the first {@code r >= 0.1} to the first {@code r >= 0.9}, or between other thresholds
 * @param fullRiseTime the first time with {@code r >= 1}
 * @param settlingTime the first time from which {@code |r - 1| <= 0.02} for good
 * @param overshoot {@code 100 max(0, sup r - 1)}
 * @param undershoot {@code 100 max(0, -inf r)}
 * @param peak {@code sup |y|}
 * @param peakTime when the peak is first reached; absent if that is only in the limit
 */
public record StepInfo(
        boolean settles,
        Metric finalValue,
        Metric riseTime,
        Metric fullRiseTime,
        Metric settlingTime,
        Metric overshoot,
        Metric undershoot,
        Metric peak,
        Metric peakTime) {

    public static StepInfo of(Channel channel, StepThresholds thresholds) {
        return of(channel, Optional.empty(), thresholds);
    }

    /**
     * The metrics of the zero-order-hold equivalent of an exact continuous channel, whose step response is that of the
     * channel at the samples. Its repeated poles, integrators and final value are known exactly, which the enclosed
     * coefficients of the equivalent no longer show. Sampling hides no mode: the poles are algebraic and the period is
     * rational, so no two differ by a multiple of {@code 2 pi i / period}.
     */
    static StepInfo ofSamples(Channel exact, Real period, StepThresholds thresholds) {
        return of(exact, Optional.of(period), thresholds);
    }

    private static StepInfo of(Channel given, Optional<Real> period, StepThresholds thresholds) {
        Channel channel = given.withoutDoubtfulPoles();
        if (!channel.isProper() && channel.sampleTime().isPresent()) {
            throw notCausal();
        }
        Stability stability = channel.stability();
        if (stability != Stability.STABLE) {
            return unsettled(stability == Stability.UNSTABLE, channel.trust());
        }
        if (!channel.isProper()) {
            return impulsive(Metric.of(StepAnalysis.finalValue(channel)));
        }
        StepInfo info = StepAnalysis.sharpened(
                        channel, period, analysis -> analysis.info(thresholds), StepInfo::metrics)
                .map(found -> channel.isExact() || !found.isLostInNoise()
                        ? found
                        : found.combine(
                                fromMembers(channel, thresholds),
                                (own, guess) -> own.trust() == Trust.ESTIMATED ? guess : own))
                .orElseGet(() -> fromMembers(channel, thresholds));
        return info.withTrust(channel.trust());
    }

    /** For coefficients too wide to prove much: the metrics at their midpoints, and how far those move within them. */
    private static StepInfo fromMembers(Channel channel, StepThresholds thresholds) {
        return of(channel.member(0), thresholds).combine(of(channel.member(1), thresholds), Metric::estimatedAgainst);
    }

    private boolean isLostInNoise() {
        return Stream.of(riseTime, settlingTime)
                .flatMap(time -> time.finite().stream())
                .anyMatch(time -> time.trust() == Trust.ESTIMATED && Decimals.provenDigits(time) < 6);
    }

    static MathException notCausal() {
        return new MathException(
                "not-causal", "This discrete system is improper, so its output would come before the step.");
    }

    static StepInfo unsettled(boolean certain, Trust trust) {
        Metric none = certain
                ? Metric.absent(
                        "The response does not settle: the system has a pole on or beyond the boundary of stability.")
                : Metric.absent(
                        "The response may not settle: a pole lies on the boundary of stability, as far as the bounds of the coefficients can tell.");
        return new StepInfo(false, none, none, none, none, none, none, none, none)
                .withTrust(certain ? trust : Trust.ESTIMATED);
    }

    static StepInfo impulsive(Metric finalValue) {
        Metric none = Metric.absent("The system is improper, so its step response holds an impulse.")
                .withTrust(finalValue.trust());
        return new StepInfo(true, finalValue, none, none, none, none, none, none, none);
    }

    /** Every field but {@link #settles}, in order. */
    public List<Metric> metrics() {
        return List.of(finalValue, riseTime, fullRiseTime, settlingTime, overshoot, undershoot, peak, peakTime);
    }

    StepInfo withTrust(Trust limit) {
        return combine(this, (metric, same) -> metric.withTrust(limit));
    }

    StepInfo combine(StepInfo other, BinaryOperator<Metric> join) {
        return new StepInfo(
                settles,
                join.apply(finalValue, other.finalValue),
                join.apply(riseTime, other.riseTime),
                join.apply(fullRiseTime, other.fullRiseTime),
                join.apply(settlingTime, other.settlingTime),
                join.apply(overshoot, other.overshoot),
                join.apply(undershoot, other.undershoot),
                join.apply(peak, other.peak),
                join.apply(peakTime, other.peakTime));
    }
}
