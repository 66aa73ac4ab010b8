package syslens.control.metrics;

import java.util.List;
import java.util.function.Function;
import syslens.math.Computed;
import syslens.math.ball.Real;

/** Metrics with proofs, from the transfer function of each channel. */
record CertifiedMetrics(List<List<Channel>> channels) implements SystemMetrics {
    private static final String BY_ROOTS = "polynomial roots";

    @Override
    public Computed<List<List<StepInfo>>> stepInfo(StepThresholds thresholds) {
        return stepInfo(channel -> StepInfo.of(channel, thresholds));
    }

    Computed<List<List<StepInfo>>> stepInfo(Function<Channel, StepInfo> analysis) {
        return Computed.by(
                "isolated crossings",
                channels.stream()
                        .map(row -> row.stream().map(analysis).toList())
                        .toList());
    }

    @Override
    public Computed<Margins> margins() {
        return Computed.by(BY_ROOTS, Margins.of(channels.get(0).get(0)));
    }

    @Override
    public Computed<Metric> bandwidth(Real decibels) {
        return Computed.by(BY_ROOTS, Bandwidth.of(channels.get(0).get(0), decibels));
    }

    @Override
    public Computed<Metric> h2Norm() {
        return H2Norm.of(channels);
    }

    @Override
    public Computed<PeakGain> peakGain() {
        return PeakGain.of(channels);
    }
}
