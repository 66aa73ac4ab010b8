package syslens.control.metrics;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import syslens.control.SlowFast;
import syslens.control.large.LargeModel;
import syslens.control.large.ModalForm;
import syslens.control.metrics.Margins.Crossover;
import syslens.control.metrics.SampledResponse.Located;
import syslens.control.metrics.SampledResponse.Sample;
import syslens.math.Computed;
import syslens.math.Trust;
import syslens.math.ball.Elementary;
import syslens.math.ball.Magnitude;
import syslens.math.ball.Precision;
import syslens.math.ball.Real;
import syslens.math.dense.FloatMatrix;
import syslens.math.dense.Matrix;
import syslens.math.dense.Norms;

/** Estimated metrics of a large model, from its modes in floating point. */
final class ModalMetrics implements SystemMetrics {
    private static final String BY_MODES = "modal form";
    private static final String BY_SWEEP = "frequency sweep of the modal form";

    /** Eigenvectors nearer to dependent than this leave too few digits. */
    private static final double WORST_CONDITION = 1e9;

    private static final int STEP_BITS = 72;

    private final ModalForm form;
    private final ModalChannels channels;
    private final Optional<Real> sampleTime;

    /** The polynomial part of the transfer matrix, from D up, with no trailing term that may be zero. */
    private final List<Matrix> polynomial;

    private ModalMetrics(LargeModel model, ModalForm form) {
        this.form = form;
        sampleTime = model.system().sampleTime();
        channels = new ModalChannels(form, sampleTime.isPresent());
        polynomial = new ArrayList<>(model.polynomialPart());
        while (polynomial.size() > 1 && SlowFast.mayBeZero(polynomial.get(polynomial.size() - 1))) {
            polynomial.remove(polynomial.size() - 1);
        }
    }

    /** Empty if the model has no usable modes, as a long chain of equal lags has not. */
    static Optional<SystemMetrics> of(LargeModel model) {
        return model.modes()
                .filter(form -> form.basis().condition() < WORST_CONDITION)
                .map(form -> new ModalMetrics(model, form));
    }

    private Matrix feedthrough() {
        return polynomial.get(0);
    }

    @Override
    public Computed<List<List<StepInfo>>> stepInfo(StepThresholds thresholds) {
        return Computed.by(
                BY_MODES,
                IntStream.range(0, feedthrough().rows())
                        .mapToObj(output -> IntStream.range(0, feedthrough().columns())
                                .mapToObj(input -> Precision.with(STEP_BITS, () -> stepInfo(output, input, thresholds))
                                        .withTrust(Trust.ESTIMATED))
                                .toList())
                        .toList());
    }

    private StepInfo stepInfo(int output, int input, StepThresholds thresholds) {
        boolean proper = polynomial.stream()
                .skip(1)
                .allMatch(term -> term.get(output, input).containsZero());
        if (!proper && sampleTime.isPresent()) {
            throw StepInfo.notCausal();
        }
        return channels.step(output, input, feedthrough().get(output, input).re())
                .map(response -> proper
                        ? new StepAnalysis(response, sampleTime).info(thresholds)
                        : StepInfo.impulsive(Metric.of(response.finalValue())))
                .orElseGet(() -> StepInfo.unsettled(channels.grows(output, input), Trust.ESTIMATED));
    }

    @Override
    public Computed<Margins> margins() {
        SampledResponse response = response();
        List<Located> real = new ArrayList<>(response.crossings(Sample::im));
        real.add(0, exactlyAt(response, 0));
        sampleTime.ifPresent(unused -> real.add(exactlyAt(response, Math.PI)));
        List<Crossover> phaseCrossovers = new ArrayList<>(real.stream()
                .filter(found -> found.sample().re()
                        < -Math.abs(found.sample().im()) - found.sample().error())
                .map(found -> crossover(
                        found.estimate(
                                sample -> 1 / sample.size(),
                                Math.pow(found.sample().size(), -2)),
                        found))
                .toList());
        if (sampleTime.isEmpty()
                && polynomial.size() == 1
                && feedthrough().get(0, 0).re().isNegative()) {
            phaseCrossovers.add(
                    new Crossover(Metric.of(feedthrough().get(0, 0).abs().reciprocal()), Metric.infinite()));
        }
        List<Crossover> gainCrossovers = response.crossings(sample -> sample.size() - 1).stream()
                .map(found -> crossover(
                        found.estimate(
                                sample -> Math.toDegrees(Math.atan2(-sample.im(), -sample.re())), Math.toDegrees(1)),
                        found))
                .toList();
        return Computed.by(BY_SWEEP, new Margins(phaseCrossovers, gainCrossovers, Magnitude.ZERO, Trust.ESTIMATED));
    }

    private static Located exactlyAt(SampledResponse response, double angle) {
        Sample sample = response.at(angle);
        return new Located(sample, sample);
    }

    private Crossover crossover(Real margin, Located found) {
        return new Crossover(Metric.of(margin), frequency(found.angle()));
    }

    @Override
    public Computed<Metric> bandwidth(Real decibels) {
        Bandwidth.requireDrop(decibels);
        SampledResponse response = response();
        Sample origin = response.at(0);
        if (!(origin.size() > origin.error())) {
            return Computed.by(
                    BY_SWEEP,
                    Bandwidth.withoutReference(!Double.isFinite(origin.error())).withTrust(Trust.ESTIMATED));
        }
        double level = origin.size() * Math.pow(10, decibels.doubleValue() / 20);
        return Computed.by(
                BY_SWEEP,
                response.crossings(sample -> sample.size() - level).stream()
                        .findFirst()
                        .map(found -> frequency(found.angle()))
                        .orElse(new Metric.Infinite(Trust.ESTIMATED)));
    }

    @Override
    public Computed<Metric> h2Norm() {
        if (polynomial.size() > 1 || (sampleTime.isEmpty() && !SlowFast.mayBeZero(feedthrough()))) {
            return H2Norm.infinite(BY_MODES, H2Norm.whyImproper(sampleTime.isPresent()), Trust.ESTIMATED);
        }
        if (!channels.isStable()) {
            return H2Norm.infinite(BY_MODES, H2Norm.UNSTABLE, Trust.ESTIMATED);
        }
        return Computed.by(
                BY_MODES,
                Metric.of(Elementary.sqrt(
                        channels.energy().add(Norms.frobenius(feedthrough()).square()))));
    }

    @Override
    public Computed<PeakGain> peakGain() {
        Optional<Metric> unboundedAt = sampleTime.isEmpty() && polynomial.size() > 1
                ? Optional.of(Metric.infinite())
                : channels.resonance().map(this::frequency);
        if (unboundedAt.isPresent()) {
            return Computed.by(BY_MODES, new PeakGain(Metric.infinite(), unboundedAt.get()).withTrust(Trust.ESTIMATED));
        }
        Located top = response().peak();
        Real gain = top.estimate(Sample::gain, 1);
        Real atInfinity = sampleTime.isPresent() ? Real.ZERO : Norms.two(feedthrough());
        PeakGain peak = gain.compareMidpoints(atInfinity) < 0
                ? new PeakGain(Metric.of(atInfinity), Metric.infinite())
                : new PeakGain(Metric.of(gain), frequency(top.angle()));
        Computed<PeakGain> result = Computed.by(BY_SWEEP, peak.withTrust(Trust.ESTIMATED));
        return channels.isStable() ? result : PeakGain.ofUnstable(result);
    }

    private SampledResponse response() {
        return new SampledResponse(
                form, channels, polynomial.stream().map(FloatMatrix::of).toList(), sampleTime.isPresent());
    }

    private Metric frequency(Real angle) {
        return Metric.of(angle.divide(sampleTime.orElse(Real.ONE)));
    }
}
