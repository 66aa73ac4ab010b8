package syslens.control.metrics.waveform;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import syslens.math.ball.Elementary;
import syslens.math.ball.Magnitude;
import syslens.math.ball.Polynomial;
import syslens.math.ball.Real;
import syslens.math.ball.Root;
import syslens.math.ball.Roots;
import syslens.math.ball.Scalar;

/** The response {@code y} of a stable, proper system at rest to a unit step. Not for use by two threads. */
public abstract sealed class StepResponse permits ContinuousStep, SampledStep, HeldStep, ModalStep {
    private static final int FAR_SHARPER_BITS = 12;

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
        List<Root> poles = Roots.of(denominator);
        boolean lags = numerator.degree() == 0
                && !poles.isEmpty()
                && poles.stream().allMatch(pole -> pole.value().isReal());
        return transients(numerator, denominator, poles, finalValue, discrete)
                .map(found -> discrete
                        ? new SampledStep(numerator, denominator, found, finalValue)
                        : new ContinuousStep(numerator, denominator, found, finalValue, lags));
    }

    /** The response of a continuous quotient, as for {@link #of}, seen only every {@code period} and counted in samples. */
    public static Optional<StepResponse> ofSamples(Polynomial numerator, Polynomial denominator, Real period) {
        return of(numerator, denominator, false)
                .map(response -> new HeldStep(
                        response.transients.stream()
                                .map(mode -> mode.inUnitsOf(period))
                                .toList(),
                        numerator.coefficient(denominator.degree()).re(),
                        response.finalValue,
                        response.isMonotonic()));
    }

    /** The modes themselves, whose signs can prove that there is no overshoot, unless a nearby system is far sharper. */
    private static Optional<List<Mode>> transients(
            Polynomial numerator, Polynomial denominator, List<Root> poles, Real finalValue, boolean discrete) {
        boolean clustered = !denominator.isExact()
                && poles.stream()
                        .anyMatch(pole -> !pole.value().isZero()
                                && (pole.multiplicity() > 1 || pole.value().containsZero()));
        boolean apart = poles.stream().noneMatch(pole -> pole.value().overlaps(discrete ? Scalar.ONE : Scalar.ZERO));
        Optional<List<Mode>> direct = clustered || !apart
                ? Optional.empty()
                : Optional.of(modesAtPoles(numerator, poles, discrete))
                        .filter(modes ->
                                modes.stream().allMatch(mode -> mode.pole().re().isNegative()));
        if (denominator.isExact() || poles.isEmpty()) {
            return direct;
        }
        Magnitude directError = direct.map(StepResponse::error).orElse(Magnitude.INFINITE);
        NearbySystem nearby = new NearbySystem(denominator, poles);
        Polynomial decaying = numerator
                .subtract(denominator.multiply(Scalar.of(finalValue)))
                .quotient(Polynomial.of(Scalar.of(discrete ? -1 : 0), Scalar.ONE));
        return (discrete ? nearby.sampled(decaying) : nearby.continuous(decaying))
                .filter(modes -> error(modes).scale(FAR_SHARPER_BITS).isAtMost(directError))
                .or(() -> direct);
    }

    /** From the whole transform, the step's pole included: taking the final value out first would add its radius to each. */
    private static List<Mode> modesAtPoles(Polynomial numerator, List<Root> poles, boolean discrete) {
        List<Root> all = new ArrayList<>(poles);
        all.add(new Root(discrete ? Scalar.ONE : Scalar.ZERO, 1));
        List<Mode> modes =
                discrete ? PartialFractions.sampled(numerator, all) : PartialFractions.continuous(numerator, all);
        return modes.subList(0, modes.size() - 1);
    }

    private static Magnitude error(List<Mode> modes) {
        return modes.stream()
                .map(mode -> mode.amplitude().coefficient(0).radius())
                .reduce(Magnitude.ZERO, Magnitude::add);
    }

    /** The response of {@code feedthrough + sum residue / (x - pole)}, given one pole of each conjugate pair, all stable. */
    public static StepResponse ofModes(List<Scalar> poles, List<Scalar> residues, Real feedthrough, boolean discrete) {
        List<Mode> modes = new ArrayList<>();
        Real finalValue = feedthrough;
        for (int k = 0; k < poles.size(); k++) {
            Scalar pole = poles.get(k);
            Scalar amplitude =
                    residues.get(k).scale(pole.isReal() ? 0 : 1).divide(discrete ? pole.subtract(Scalar.ONE) : pole);
            finalValue = finalValue.subtract(amplitude.re());
            if (!discrete) {
                modes.add(new Mode(pole, Polynomial.of(amplitude)));
            } else if (!pole.containsZero()) {
                Scalar rate = Elementary.log(pole.center());
                modes.add(new Mode(rate.widen(pole.radius().divide(pole.magnitude())), Polynomial.of(amplitude)));
            }
        }
        return new ModalStep(modes, feedthrough, finalValue, discrete);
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
