package syslens.control.metrics;

import java.util.List;
import syslens.control.LinearSystem;
import syslens.control.large.LargeModel;
import syslens.math.Computed;
import syslens.math.MathException;
import syslens.math.Trust;
import syslens.math.ball.Real;

/** The metrics of a system without parameters, by the method that suits its size. */
public interface SystemMetrics {
    static SystemMetrics of(LinearSystem system) {
        if (system.inputs() == 0 || system.outputs() == 0) {
            throw new MathException(
                    "no-inputs", "This system has no " + (system.inputs() == 0 ? "inputs: give it a B." : "outputs."));
        }
        return LargeModel.of(system)
                .flatMap(ModalMetrics::of)
                .orElseGet(() -> new CertifiedMetrics(Channel.all(system)));
    }

    /** The step metrics of {@code sampled}, which is the zero-order-hold equivalent of {@code continuous}. */
    static Computed<List<List<StepInfo>>> stepInfoOfHold(
            LinearSystem sampled, LinearSystem continuous, StepThresholds thresholds) {
        Real period = sampled.sampleTime().orElseThrow();
        return continuous.trust() == Trust.EXACT && period.isExact() && of(continuous) instanceof CertifiedMetrics exact
                ? exact.stepInfo(channel ->
                        StepInfo.ofSamples(channel, period, thresholds).withTrust(sampled.trust()))
                : of(sampled).stepInfo(thresholds);
    }

    /** Outputs by inputs. */
    Computed<List<List<StepInfo>>> stepInfo(StepThresholds thresholds);

    /** Of the first channel, taken as a loop. */
    Computed<Margins> margins();

    /** Of the first channel; see {@link Bandwidth}. */
    Computed<Metric> bandwidth(Real decibels);

    Computed<Metric> h2Norm();

    Computed<PeakGain> peakGain();
}
