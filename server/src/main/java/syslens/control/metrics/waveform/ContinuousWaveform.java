package syslens.control.metrics.waveform;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import syslens.math.ball.Real;
import syslens.math.exact.Rational;

/** A sum of modes in continuous time. */
final class ContinuousWaveform extends Waveform {
    private final Real initial;
    private final Onset onset;
    private final ExponentialSum slope;

    /**
     * What is known of the times just after zero, where modes cancel too well to be summed.
     *
     * @param keepsSign whether the value is proven to have no zero after time zero and up to {@code end}
     * @param monotonic whether the same is proven of the slope
     */
    record Onset(Rational end, boolean keepsSign, boolean monotonic) {}

    ContinuousWaveform(List<Mode> modes, Real initial, Onset onset) {
        super(modes);
        this.initial = initial;
        this.onset = onset;
        slope = sum().derivative();
    }

    @Override
    Rational start() {
        return onset.end();
    }

    @Override
    Rational onGrid(Rational time) {
        return time;
    }

    @Override
    Rational next(Rational time) {
        return time;
    }

    @Override
    Optional<Event> firstBeforeStart() {
        if (initial.isAtLeast(Real.ZERO)) {
            return Optional.of(new Event(Real.ZERO, true));
        }
        boolean negative = initial.isNegative()
                && (onset.keepsSign() || sum().at(beforeStart()).isNegative());
        return negative ? Optional.empty() : Optional.of(new Event(beforeStart(), false));
    }

    @Override
    Event endBeforeStart() {
        return new Event(onset.keepsSign() || sum().at(beforeStart()).isNegative() ? Real.ZERO : beforeStart(), true);
    }

    @Override
    List<PeakSearch.Candidate> earlyCandidates() {
        return List.of(
                onset.monotonic()
                        ? new PeakSearch.Candidate(Real.ZERO, initial, true)
                        : new PeakSearch.Candidate(
                                beforeStart(), initial.add(beforeStart().multiply(slope.at(beforeStart()))), true));
    }

    private Real beforeStart() {
        return Real.between(Real.ZERO, Real.of(start()));
    }

    @Override
    Optional<Event> scan(Stretch stretch, boolean backwards, Effort effort) {
        List<Event> found = new ArrayList<>();
        new ZeroSearch(sum(), backwards ? ZeroSearch.Goal.BACKWARD : ZeroSearch.Goal.FORWARD, effort, found::add)
                .search(stretch);
        return found.stream().findFirst();
    }

    @Override
    boolean isSimple(Stretch stretch, LocalModel model) {
        return model.isSmooth();
    }

    @Override
    List<PeakSearch.Candidate> candidates(Stretch stretch, Effort effort) {
        List<PeakSearch.Candidate> found = new ArrayList<>();
        new ZeroSearch(slope, ZeroSearch.Goal.FALLING, effort, turn -> {
                    effort.spend(4L * Effort.PRECISE_VALUE * sum().termCount(), stretch);
                    found.add(new PeakSearch.Candidate(turn.time(), valueOver(turn, effort), turn.proven()));
                    return false;
                })
                .search(stretch);
        return found;
    }

    /** The mean value form. Where the slope is lost in noise its model bounds it far better than its modes do. */
    private Real valueOver(Event turn, Effort effort) {
        Real time = turn.time();
        Real atCenter = sum().at(time.center());
        if (time.radius().isZero()) {
            return atCenter;
        }
        Stretch covered = new Stretch(time.lower().midpoint(), time.upper().midpoint());
        return atCenter.widen(time.radius()
                .multiply(turn.proven() ? slope.at(time).magnitude() : new LocalModel(slope, covered, effort).size()));
    }
}
