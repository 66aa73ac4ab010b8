package syslens.control.metrics.waveform;

import java.util.List;
import java.util.Optional;
import syslens.math.Budget;
import syslens.math.ball.Magnitude;
import syslens.math.ball.Real;
import syslens.math.exact.Rational;

/**
 * A bounded real function of time from zero on, continuous or sampled. From {@link #start()} on it is an
 * {@link ExponentialSum}; what comes before is known in another way. Not for use by two threads.
 */
public abstract sealed class Waveform permits ContinuousWaveform, SampledWaveform {
    /** A search for a sign ends when the slowest mode has decayed by {@code e} to this power. */
    private static final Magnitude HORIZON = Magnitude.powerOfTwo(30);

    private static final int PROBES = 2_000;
    private static final double PROBE_GROWTH = 1.01;

    private final ExponentialSum sum;
    private boolean cutShort;

    Waveform(List<Mode> modes) {
        sum = new ExponentialSum(modes);
    }

    /** The first time at which the value is at least zero; empty if there is none, or none was found. */
    public final Optional<Event> firstNonNegative() {
        Optional<Event> found = firstBeforeStart();
        Effort effort = new Effort();
        try {
            Stretch stretch = Stretch.octaveFrom(start());
            while (found.isEmpty() && !sum.heightFrom(stretch.start()).isZero() && !isBeyondHorizon(stretch.start())) {
                found = scan(stretch, false, effort);
                stretch = Stretch.octaveFrom(stretch.end());
            }
            return found;
        } catch (Effort.Exhausted exhausted) {
            Rational reached = exhausted.stretch().start();
            return positiveNear(reached, 1).map(time -> new Event(new Stretch(reached, time).enclosure(), true));
        }
    }

    /** The first time from which the value is never again positive. Requires a negative limit. */
    public final Event endOfPositive() {
        Effort effort = new Effort();
        Rational end = start();
        while (!sum.heightFrom(end).isZero()) {
            Budget.check();
            end = end.add(end);
        }
        try {
            for (; end.compareTo(start()) > 0; end = end.scale(-1)) {
                Optional<Event> found = scan(Stretch.octaveFrom(end.scale(-1)), true, effort);
                if (found.isPresent()) {
                    return found.get();
                }
            }
            return endBeforeStart();
        } catch (Effort.Exhausted exhausted) {
            Rational reached = next(exhausted.stretch().end());
            return new Event(
                    Real.between(Real.of(positiveNear(reached, -1).orElse(Rational.ZERO)), Real.of(reached)), true);
        }
    }

    public final Peak peak() {
        return new PeakSearch(this).run();
    }

    /** Whether a search ran out of work and widened its answer, which more precision would not mend. */
    public final boolean wasCutShort() {
        return cutShort;
    }

    final void markCutShort() {
        cutShort = true;
    }

    final ExponentialSum sum() {
        return sum;
    }

    final boolean isBeyondHorizon(Rational time) {
        return !sum.slowestRate().multiply(Real.of(time)).magnitude().isAtMost(HORIZON);
    }

    /** Some time on one side of {@code time} at which the value is proven positive, tried at growing distances. */
    private Optional<Rational> positiveNear(Rational time, int direction) {
        markCutShort();
        for (int probe = 0; probe < PROBES; probe++) {
            Budget.check();
            double distance = Math.pow(PROBE_GROWTH, probe - PROBES);
            Rational tried = onGrid(time.multiply(Rational.ofDouble(direction > 0 ? 1 + 16 * distance : 1 - distance)));
            if (tried.compareTo(start()) >= 0 && sum.at(Real.of(tried)).isPositive()) {
                return Optional.of(tried);
            }
        }
        return Optional.empty();
    }

    abstract Rational start();

    /** A time at or just before this one at which the waveform is defined. */
    abstract Rational onGrid(Rational time);

    /** The earliest time at which the waveform can have changed from its value at this one. */
    abstract Rational next(Rational time);

    abstract Optional<Event> firstBeforeStart();

    /** {@link #endOfPositive()}, given that the value is negative from the start on. */
    abstract Event endBeforeStart();

    abstract List<PeakSearch.Candidate> earlyCandidates();

    /** The event of {@link #firstNonNegative()} or, backwards, of {@link #endOfPositive()}, if the stretch holds it. */
    abstract Optional<Event> scan(Stretch stretch, boolean backwards, Effort effort);

    /** Whether the stretch has few enough candidates for a peak to list them. */
    abstract boolean isSimple(Stretch stretch, LocalModel model);

    /** Every place in the stretch where the supremum over all time could be reached. */
    abstract List<PeakSearch.Candidate> candidates(Stretch stretch, Effort effort);

    final List<Stretch> halves(Stretch stretch) {
        Rational middle = onGrid(stretch.middle());
        return List.of(new Stretch(stretch.start(), middle), new Stretch(middle, stretch.end()));
    }
}
