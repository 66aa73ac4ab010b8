package syslens.control.metrics.waveform;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import syslens.math.ball.Magnitude;
import syslens.math.ball.Polynomial;
import syslens.math.ball.Real;
import syslens.math.ball.Root;
import syslens.math.ball.Roots;
import syslens.math.ball.Scalar;

/** The response {@code y} of a stable, proper system at rest to a unit step. Not for use by two threads. */
public abstract sealed class StepResponse permits ContinuousStep, SampledStep {
    private final List<Mode> transients;
    private final Real finalValue;

    StepResponse(List<Mode> transients, Real finalValue) {
        this.transients = transients;
        this.finalValue = finalValue;
    }

    /**
     * The response of a quotient with a monic denominator; in discrete time, counted in samples. Empty unless every mode
     * is proven to decay at the working precision.
     */
    public static Optional<StepResponse> of(Polynomial numerator, Polynomial denominator, boolean discrete) {
        Real inputPole = discrete ? Real.ONE : Real.ZERO;
        if (denominator.evaluate(inputPole).containsZero()) {
            return Optional.empty();
        }
        Real finalValue = numerator.evaluate(inputPole).divide(denominator.evaluate(inputPole));
        Polynomial decaying = numerator
                .subtract(denominator.multiply(Scalar.of(finalValue)))
                .quotient(Polynomial.of(Scalar.of(inputPole.negate()), Scalar.ONE));
        List<Root> poles = Roots.of(denominator);
        boolean clustered = !denominator.isExact()
                && poles.stream()
                        .anyMatch(pole -> !pole.value().isZero()
                                && (pole.multiplicity() > 1 || pole.value().containsZero()));
        Optional<List<Mode>> modes;
        if (clustered) {
            NearbySystem nearby = new NearbySystem(denominator, poles);
            modes = discrete ? nearby.sampled(decaying) : nearby.continuous(decaying);
        } else {
            modes = Optional.of(
                    discrete
                            ? PartialFractions.sampled(decaying, poles)
                            : PartialFractions.continuous(decaying, poles));
        }
        boolean lags = numerator.degree() == 0
                && !poles.isEmpty()
                && poles.stream().allMatch(pole -> pole.value().isReal());
        return modes.filter(found ->
                        found.stream().allMatch(mode -> mode.pole().re().isNegative()))
                .map(found -> discrete
                        ? new SampledStep(numerator, denominator, found, finalValue)
                        : new ContinuousStep(numerator, denominator, found, finalValue, lags));
    }

    public final Real finalValue() {
        return finalValue;
    }

    /** Whether {@code y / final} is known to rise from zero towards one for ever, as that of a chain of lags does. */
    public boolean isMonotonic() {
        return false;
    }

    /** About how many bits are lost to modes that cancel one another, and to phases that grow before they decay. */
    public final int lostBits() {
        Magnitude largest = Magnitude.ONE;
        Magnitude turns = Magnitude.ONE;
        for (Mode mode : transients) {
            largest = largest.max(
                    finalValue.containsZero()
                            ? Magnitude.ONE
                            : mode.amplitude().coefficient(0).magnitude().divide(finalValue.magnitude()));
            turns = turns.max(mode.pole().magnitude().divide(mode.pole().re().magnitude()));
        }
        return (int) (largest.log2() + 2 * turns.log2());
    }

    /** {@code sign (y / final - level)}, for a final value that is not zero. */
    public final Waveform relative(int sign, Real level) {
        Real gain = finalValue.reciprocal().multiply(sign);
        return waveform(modes(gain, Real.ONE.subtract(level).multiply(sign)), gain, level.multiply(-sign));
    }

    /** {@code sign y}, for a final value that is zero or may be: it is then left out. */
    public final Waveform decaying(int sign) {
        return waveform(modes(Real.of(sign), Real.ZERO), Real.of(sign), finalValue.multiply(-sign));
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
