package syslens.control.metrics.waveform;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import syslens.math.Budget;
import syslens.math.ball.Polynomial;
import syslens.math.ball.Real;
import syslens.math.exact.Rational;

/** A step response in discrete time. Its first samples come from the difference equation, exactly while they are short. */
final class SampledStep extends StepResponse {
    private static final int LONGEST_EXACT_BITS = 1_000;

    private final Polynomial numerator;
    private final Polynomial denominator;
    private final int start;
    private final List<Real> samples = new ArrayList<>();

    SampledStep(Polynomial numerator, Polynomial denominator, List<Mode> transients, Real finalValue) {
        super(transients, finalValue);
        this.numerator = numerator;
        this.denominator = denominator;
        start = Math.max(1, denominator.degree());
    }

    @Override
    Waveform waveform(List<Mode> modes, Real gain, Real offset) {
        return new SampledWaveform(
                modes,
                start,
                index -> known(index).map(sample -> sample.multiply(gain).add(offset)));
    }

    private Optional<Real> known(Rational index) {
        if (index.compareTo(Rational.of(Math.max(start, LONGEST_EXACT_BITS))) > 0) {
            return Optional.empty();
        }
        int wanted = index.numerator().intValue();
        while (samples.size() <= wanted && (samples.size() <= start || isShort(samples.get(samples.size() - 1)))) {
            samples.add(nextSample());
        }
        return wanted < samples.size()
                        && (wanted <= start || samples.get(wanted).isExact())
                ? Optional.of(samples.get(wanted))
                : Optional.empty();
    }

    private static boolean isShort(Real sample) {
        return sample.exact()
                .filter(value -> value.bitLength() < LONGEST_EXACT_BITS)
                .isPresent();
    }

    private Real nextSample() {
        Budget.check();
        int order = denominator.degree();
        Real sample = numerator.coefficient(order).re();
        for (int delay = 1; delay <= Math.min(order, samples.size()); delay++) {
            Real fedBack = denominator.coefficient(order - delay).re().multiply(samples.get(samples.size() - delay));
            sample = sample.add(numerator.coefficient(order - delay).re()).subtract(fedBack);
        }
        return sample;
    }
}
