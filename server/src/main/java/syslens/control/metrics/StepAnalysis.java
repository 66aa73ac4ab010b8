package syslens.control.metrics;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import syslens.control.metrics.waveform.Event;
import syslens.control.metrics.waveform.Peak;
import syslens.control.metrics.waveform.StepResponse;
import syslens.control.metrics.waveform.Waveform;
import syslens.math.Trust;
import syslens.math.ball.Precision;
import syslens.math.ball.Real;

/** Puts each definition of {@link StepInfo} as a question about a {@link Waveform}, at one precision. */
final class StepAnalysis {
    private static final Real PERCENT = Real.of(100);

    /** Few, as the precision already follows the modes, and a tangent crossing would use them all in vain. */
    private static final int DOUBLINGS = 2;

    private final StepResponse response;

    /** Seconds in a unit of the response's time. */
    private final Real timeUnit;

    private final List<Waveform> searched = new ArrayList<>();

    private record Attempt<T>(T result, boolean cutShort) {}

    StepAnalysis(StepResponse response, Optional<Real> sampleTime) {
        this.response = response;
        this.timeUnit = sampleTime.orElse(Real.ONE);
    }

    /**
     * Answers a question about a stable, proper channel, at rising precision until its metrics are sharp. Empty if the
     * coefficients are enclosed too widely to place every pole inside the stable region.
     *
     * @param period if given, a continuous channel is looked at only at its multiples
     */
    static <T> Optional<T> sharpened(
            Channel channel,
            Optional<Real> period,
            Function<StepAnalysis, T> question,
            Function<T, List<Metric>> metrics) {
        Sharpening sharpening = new Sharpening(channel.isExact() ? DOUBLINGS : 0);
        return sharpening
                .run(
                        () -> attempt(channel, period, question),
                        attempt -> attempt.map(done -> done.cutShort()
                                        || metrics.apply(done.result()).stream().allMatch(sharpening::isSharp))
                                .orElse(true))
                .map(Attempt::result);
    }

    private static <T> Optional<Attempt<T>> attempt(
            Channel channel, Optional<Real> period, Function<StepAnalysis, T> question) {
        boolean discrete = channel.sampleTime().isPresent();
        StepResponse response = (period.isPresent()
                        ? StepResponse.ofSamples(channel.numerator(), channel.denominator(), period.get())
                        : StepResponse.of(channel.numerator(), channel.denominator(), discrete))
                .orElse(null);
        if (channel.isExact() && (response == null || 2 * response.lostBits() > Precision.bits())) {
            return Precision.with(2 * Precision.bits(), () -> attempt(channel, period, question));
        }
        if (response == null) {
            return Optional.empty();
        }
        StepAnalysis analysis = new StepAnalysis(response, period.or(channel::sampleTime));
        T result = question.apply(analysis);
        return Optional.of(new Attempt<>(result, analysis.searched.stream().anyMatch(Waveform::wasCutShort)));
    }

    /** The gain of a continuous channel at zero frequency. */
    static Real finalValue(Channel channel) {
        return channel.numerator()
                .evaluate(Real.ZERO)
                .divide(channel.denominator().evaluate(Real.ZERO));
    }

    StepInfo info(StepThresholds thresholds) {
        Real finalValue = response.finalValue();
        if (finalValue.containsZero()) {
            Metric none = Metric.absent("This is measured relative to the final value, which is zero.")
                    .provenIf(finalValue.isZero());
            Peak peak = watched(response.decaying(1))
                    .peak()
                    .max(watched(response.decaying(-1)).peak());
            Real height = peak.height().widen(finalValue.magnitude());
            return new StepInfo(
                    true,
                    Metric.of(finalValue),
                    none,
                    none,
                    none,
                    none,
                    none,
                    Metric.of(height),
                    timeOf(peak).provenIf(finalValue.isZero()));
        }
        Peak above = beyondFinal();
        Peak below =
                response.isMonotonic() ? Peak.NONE : relative(-1, Real.ZERO).peak();
        Peak largest = above.withHeight(above.height().add(Real.ONE)).max(below);
        Metric fullRise = fullRise(above);
        Metric riseStart = reaching(thresholds.riseFrom());
        Metric riseEnd = thresholds.riseTo().isLessThan(Real.ONE) ? reaching(thresholds.riseTo()) : fullRise;
        return new StepInfo(
                true,
                Metric.of(finalValue),
                riseStart
                        .finite()
                        .map(start -> riseEnd.map(end -> end.subtract(start)))
                        .orElse(riseStart),
                fullRise,
                settling(thresholds.settlingBand()),
                Metric.of(above.height().multiply(PERCENT)),
                Metric.of(below.height().multiply(PERCENT)),
                Metric.of(largest.height().multiply(finalValue.abs())),
                timeOf(largest));
    }

    Optional<Overshoot> overshoot() {
        Real finalValue = response.finalValue();
        if (finalValue.containsZero()) {
            return Optional.empty();
        }
        Peak above = beyondFinal();
        Real peak = finalValue.multiply(above.height().add(Real.ONE));
        return timeOf(above)
                .finite()
                .filter(time -> above.height().isPositive())
                .flatMap(time -> fullRise(above).finite().map(rise -> new Overshoot(finalValue, rise, time, peak)));
    }

    private Peak beyondFinal() {
        return response.isMonotonic() ? Peak.NONE : relative(1, Real.ONE).peak();
    }

    private Metric fullRise(Peak above) {
        if (above.time().isPresent()) {
            return reaching(Real.ONE);
        }
        return Metric.absent("The response approaches its final value without reaching it.")
                .provenIf(above.proven());
    }

    private Metric reaching(Real level) {
        return relative(1, level)
                .firstNonNegative()
                .map(this::timeOf)
                .orElseGet(() -> Metric.absent("The response was not found to reach this level.")
                        .withTrust(Trust.ESTIMATED));
    }

    private Metric settling(Real band) {
        Event upper = relative(1, Real.ONE.add(band)).endOfPositive();
        Event lower = relative(-1, Real.ONE.subtract(band)).endOfPositive();
        boolean proven = (upper.proven() || (lower.proven() && upper.time().isLessThan(lower.time())))
                && (lower.proven() || lower.time().isLessThan(upper.time()));
        return timeOf(new Event(upper.time().max(lower.time()), proven));
    }

    private Metric timeOf(Peak peak) {
        return peak.time()
                .map(time -> Metric.of(time.multiply(timeUnit)))
                .orElseGet(() -> Metric.absent("The response has no overshoot: it reaches its peak only in the limit."))
                .provenIf(peak.proven());
    }

    private Metric timeOf(Event event) {
        return Metric.of(event.time().multiply(timeUnit)).provenIf(event.proven());
    }

    private Waveform relative(int sign, Real level) {
        return watched(response.relative(sign, level));
    }

    private Waveform watched(Waveform waveform) {
        searched.add(waveform);
        return waveform;
    }
}
