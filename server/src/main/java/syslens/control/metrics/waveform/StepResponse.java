package syslens.control.metrics.waveform;

import java.util.ArrayList;
import java.util.List;
import syslens.math.ball.Polynomial;
import syslens.math.ball.Real;
import syslens.math.ball.Root;
import syslens.math.ball.Scalar;

/** The response {@code y} of a stable, proper system at rest to a unit step. Not for use by two threads. */
public abstract sealed class StepResponse permits ContinuousStep, SampledStep {
    private final List<Mode> transients;
    private final Real finalValue;

    StepResponse(List<Mode> transients, Real finalValue) {
        this.transients = transients;
        this.finalValue = finalValue;
    }

    /** Requires a monic denominator and its roots, each proven stable. */
    public static StepResponse continuous(Polynomial numerator, Polynomial denominator, List<Root> poles) {
        return new ContinuousStep(numerator, denominator, poles);
    }

    /** The same in discrete time, which is counted in samples. */
    public static StepResponse sampled(Polynomial numerator, Polynomial denominator, List<Root> poles) {
        return new SampledStep(numerator, denominator, poles);
    }

    public final Real finalValue() {
        return finalValue;
    }

    /** {@code sign (y / final - level)}, for a final value that is not zero. */
    public final Waveform relative(int sign, Real level) {
        Real gain = finalValue.reciprocal().multiply(sign);
        return waveform(modes(gain, Real.ONE.subtract(level).multiply(sign)), gain, level.multiply(-sign));
    }

    /** {@code sign y}. */
    public final Waveform absolute(int sign) {
        return waveform(modes(Real.of(sign), finalValue.multiply(sign)), Real.of(sign), Real.ZERO);
    }

    private List<Mode> modes(Real gain, Real limit) {
        List<Mode> modes = new ArrayList<>(
                transients.stream().map(mode -> mode.multiply(gain)).toList());
        modes.add(new Mode(Scalar.ZERO, Polynomial.of(Scalar.of(limit))));
        return modes;
    }

    /** The waveform {@code gain y + offset}, which has these modes. */
    abstract Waveform waveform(List<Mode> modes, Real gain, Real offset);
}
