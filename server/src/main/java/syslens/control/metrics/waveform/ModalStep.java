package syslens.control.metrics.waveform;

import java.math.BigInteger;
import java.util.List;
import syslens.math.ball.Magnitude;
import syslens.math.ball.Real;
import syslens.math.exact.Rational;

/** A step response known only by its estimated modes and its first value, as that of a large model is. */
final class ModalStep extends StepResponse {
    /** The response is taken to be monotonic for this many halvings of its shortest time constant. */
    private static final int ONSET_BITS = 8;

    private final Real initial;
    private final boolean discrete;

    ModalStep(List<Mode> transients, Real initial, Real finalValue, boolean discrete) {
        super(transients, finalValue);
        this.initial = initial;
        this.discrete = discrete;
    }

    @Override
    Waveform waveform(List<Mode> modes, Real gain, Real offset) {
        Real first = initial.multiply(gain).add(offset);
        if (discrete) {
            return SampledWaveform.startingAt(first, modes);
        }
        Magnitude fastest = modes.stream().map(mode -> mode.pole().magnitude()).reduce(Magnitude.ZERO, Magnitude::max);
        Rational end = Rational.dyadic(BigInteger.ONE, fastest.isZero() ? 0 : -(long) fastest.log2() - ONSET_BITS);
        return new ContinuousWaveform(modes, first, new ContinuousWaveform.Onset(end, false, true));
    }
}
