package syslens.control.metrics.waveform;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;
import syslens.math.ball.Magnitude;
import syslens.math.ball.Precision;
import syslens.math.ball.Real;
import syslens.math.exact.Rational;

/**
 * The supremum of a waveform over all time, by branch and bound. The region with the highest bound is always examined
 * next, so a peak after a million oscillations costs about as much as the first.
 */
final class PeakSearch {
    private static final double NEAR_TIE = 0x1p-24;

    private final Waveform waveform;
    private final Effort effort = new Effort();
    private final List<Candidate> candidates = new ArrayList<>();
    private PriorityQueue<Region> open =
            new PriorityQueue<>(Comparator.comparingDouble(Region::rank).thenComparing(Region::start));

    /** Encloses the largest positive part among the candidates. */
    private Real highest = Real.ZERO;

    /** Bounds the positive part over the regions that were given up. */
    private Magnitude unexamined = Magnitude.ZERO;

    /**
     * A place where the supremum may be reached, with an enclosure of the largest value there.
     *
     * @param distinct false if the waveform is merely lost in noise there, with no sign that it turns
     */
    record Candidate(Real time, Real value, boolean distinct) {}

    /** A stretch with its model; or, with none, all time from the start on. */
    private record Region(Stretch stretch, @Nullable LocalModel model, Magnitude height) {
        Rational start() {
            return stretch.start();
        }

        /** Heights that agree to rounding error rank alike, so that the earlier region goes first. */
        double rank() {
            return -Math.floor(height.log2() / NEAR_TIE);
        }
    }

    PeakSearch(Waveform waveform) {
        this.waveform = waveform;
    }

    Peak run() {
        waveform.earlyCandidates().forEach(this::accept);
        openTail(waveform.start());
        if (!examineAll()) {
            // Modes that seldom or never come into phase keep every bound high. The earliest peaks are then the best
            // guess.
            waveform.markCutShort();
            List<Region> left = List.copyOf(open);
            open = new PriorityQueue<>(Comparator.comparing(Region::start));
            open.addAll(left);
            effort.extend();
            examineAll();
            unexamined = open.stream().map(Region::height).reduce(unexamined, Magnitude::max);
        }
        return conclusion();
    }

    /** Returns false if the work ran out first. */
    private boolean examineAll() {
        while (!open.isEmpty()) {
            Region region = open.remove();
            try {
                examine(region);
            } catch (Effort.Exhausted exhausted) {
                open.add(region);
                return false;
            }
        }
        return true;
    }

    private void examine(Region region) {
        Magnitude reached = highest.minimumMagnitude();
        if (region.height().compareTo(reached) < 0
                || (region.height().isAtMost(reached.multiply(1 + 4 * NEAR_TIE))
                        && waveform.sum().staysBelow(highest, region.start()))) {
            return;
        }
        LocalModel model = region.model();
        boolean withinNoise = highest.containsZero() && region.height().isAtMost(highest.magnitude());
        if (withinNoise || (model == null && waveform.isBeyondHorizon(region.start()))) {
            unexamined = unexamined.max(region.height());
        } else if (model == null) {
            open(region.stretch());
            openTail(region.stretch().end());
        } else if (waveform.isSimple(region.stretch(), model)) {
            waveform.candidates(region.stretch(), effort).forEach(this::accept);
        } else {
            waveform.halves(region.stretch()).forEach(this::open);
        }
    }

    private void open(Stretch stretch) {
        LocalModel model = new LocalModel(waveform.sum(), stretch, effort);
        offer(new Region(stretch, model, model.height()));
    }

    private void openTail(Rational start) {
        offer(new Region(Stretch.octaveFrom(start), null, waveform.sum().heightFrom(start)));
    }

    private void offer(Region region) {
        if (!region.height().isZero()) {
            open.add(region);
        }
    }

    private void accept(Candidate candidate) {
        if (!candidate.value().isLessThan(highest)) {
            candidates.add(candidate);
            highest = highest.max(candidate.value());
        }
    }

    private Peak conclusion() {
        boolean complete = unexamined.isZero() || unexamined.compareTo(highest.minimumMagnitude()) < 0;
        // A bound far below the working precision would only be long to print.
        Magnitude rest = highest.containsZero() ? unexamined.max(Magnitude.powerOfTwo(-Precision.bits())) : unexamined;
        Real height = complete
                ? highest
                : highest.widen(rest.toReal().subtract(highest).magnitude());

        height = highest.containsZero() && !height.isZero()
                ? Real.ZERO.widen(height.magnitude()).withTrust(height.trust())
                : height;
        List<Candidate> contenders = candidates.stream()
                .filter(candidate -> !candidate.value().isLessThan(highest))
                .toList();
        Candidate winner = contenders.stream()
                .filter(candidate -> candidate.distinct() || candidate.value().isAtLeast(Real.ZERO))
                .min(Comparator.comparing(Candidate::time, Real::compareMidpoints))
                .orElse(null);
        if (winner == null) {
            return new Peak(height, Optional.empty(), complete && contenders.isEmpty());
        }
        Real time = winner.time();
        boolean proven = complete && winner.value().isAtLeast(Real.ZERO);
        for (Candidate other : contenders) {
            if (other.time().overlaps(winner.time())) {
                time = Real.between(time, other.time());
            } else {
                proven &= other.value().isExact() && winner.value().isExact();
            }
        }
        return new Peak(height, Optional.of(time), proven);
    }
}
