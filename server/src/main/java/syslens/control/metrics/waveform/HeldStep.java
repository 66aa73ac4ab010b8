package syslens.control.metrics.waveform;

import java.util.List;
import syslens.math.ball.Real;

/** The samples of a continuous step response, which are the step response of its zero-order-hold equivalent. */
final class HeldStep extends StepResponse {
    private final Real initial;
    private final boolean monotonic;

    HeldStep(List<Mode> transients, Real initial, Real finalValue, boolean monotonic) {
        super(transients, finalValue);
        this.initial = initial;
        this.monotonic = monotonic;
    }

    @Override
    public boolean isMonotonic() {
        return monotonic;
    }

    @Override
    Waveform waveform(List<Mode> modes, Real gain, Real offset) {
        return SampledWaveform.startingAt(initial.multiply(gain).add(offset), modes);
    }
}
