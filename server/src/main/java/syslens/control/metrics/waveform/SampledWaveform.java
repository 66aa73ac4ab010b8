package syslens.control.metrics.waveform;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import syslens.math.ball.Real;
import syslens.math.exact.Rational;

/**
 * A sequence, with time counted in samples. A sum of modes passes through its later samples, so a bound on that sum
 * dismisses a whole stretch of them at once, however fast the sampling.
 */
final class SampledWaveform extends Waveform {
    private final int start;
    private final Function<Rational, Optional<Real>> known;

    /** {@code known} gives every sample up to {@code start}, and any later one that it has exactly. */
    SampledWaveform(List<Mode> modes, int start, Function<Rational, Optional<Real>> known) {
        super(modes);
        this.start = start;
        this.known = known;
    }

    /** A sequence whose modes pass through every sample but the first. */
    static SampledWaveform startingAt(Real first, List<Mode> modes) {
        return new SampledWaveform(modes, 1, index -> index.isZero() ? Optional.of(first) : Optional.empty());
    }

    private Real sample(Rational index) {
        return known.apply(index).orElseGet(() -> sum().at(Real.of(index)));
    }

    @Override
    Rational start() {
        return Rational.of(start);
    }

    @Override
    Rational onGrid(Rational time) {
        return Rational.of(time.floor());
    }

    @Override
    Rational next(Rational time) {
        return time.add(Rational.ONE);
    }

    @Override
    Optional<Event> firstBeforeStart() {
        return firstAmong(IntStream.rangeClosed(0, start).mapToObj(Rational::of).toList(), false);
    }

    @Override
    Event endBeforeStart() {
        return firstAmong(
                        IntStream.rangeClosed(0, start)
                                .mapToObj(k -> Rational.of((long) start - k))
                                .toList(),
                        true)
                .orElse(new Event(Real.ZERO, true));
    }

    @Override
    List<PeakSearch.Candidate> earlyCandidates() {
        return IntStream.rangeClosed(0, start)
                .mapToObj(k -> candidate(Rational.of(k)))
                .toList();
    }

    @Override
    Optional<Event> scan(Stretch stretch, boolean backwards, Effort effort) {
        LocalModel model = new LocalModel(sum(), stretch, effort);
        if (model.isNegative()) {
            return Optional.empty();
        }
        if (isSimple(stretch, model)) {
            effort.spend(2L * Effort.PRECISE_VALUE * sum().termCount(), stretch);
            return firstAmong(
                    backwards ? List.of(stretch.end(), stretch.start()) : List.of(stretch.start(), stretch.end()),
                    backwards);
        }
        List<Stretch> halves = halves(stretch);
        return scan(halves.get(backwards ? 1 : 0), backwards, effort)
                .or(() -> scan(halves.get(backwards ? 0 : 1), backwards, effort));
    }

    private Optional<Event> firstAmong(List<Rational> indices, boolean backwards) {
        for (Rational index : indices) {
            Real value = sample(index);
            if (backwards && !Real.ZERO.isAtLeast(value)) {
                return Optional.of(new Event(Real.of(next(index)), value.isPositive()));
            }
            if (!backwards && !value.isNegative()) {
                return Optional.of(new Event(Real.of(index), value.isAtLeast(Real.ZERO)));
            }
        }
        return Optional.empty();
    }

    @Override
    boolean isSimple(Stretch stretch, LocalModel model) {
        return stretch.length().isOne();
    }

    @Override
    List<PeakSearch.Candidate> candidates(Stretch stretch, Effort effort) {
        effort.spend(2L * Effort.PRECISE_VALUE * sum().termCount(), stretch);
        return List.of(candidate(stretch.start()), candidate(stretch.end()));
    }

    private PeakSearch.Candidate candidate(Rational index) {
        return new PeakSearch.Candidate(Real.of(index), sample(index), index.compareTo(start()) <= 0);
    }
}
