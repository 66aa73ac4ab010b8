package syslens.control.response;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import syslens.math.ball.Real;
import syslens.math.ball.Scalar;
import syslens.math.exact.Rational;

/** Chooses, from the poles, how long a plot of a response runs and how finely it is sampled. */
final class Horizon {
    /** A mode decays to a thousandth in this many time constants. */
    private static final double DECAY = 7;

    /** An unstable mode is followed until it has grown by e to this power. */
    private static final double GROWTH = 4;

    private static final double UNDAMPED_PERIODS = 5;
    private static final double MOST_PERIODS = 200;
    private static final double POINTS_PER_PERIOD = 16;
    private static final double WITHOUT_POLES = 10;
    private static final int FEWEST_POINTS = 500;
    private static final int MOST_POINTS = 4_000;
    private static final int FEWEST_SAMPLES = 10;
    private static final double[] ROUND_NUMBERS = {1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10};

    /** Times beyond this factor of 1 s, either way, cannot be drawn. */
    private static final double EXTREME = 1e150;

    private final List<Mode> modes = new ArrayList<>();
    private final Optional<Real> sampleTime;
    private final int order;

    /** The mode exp((growth + i frequency) t). */
    private record Mode(double growth, double frequency) {
        double period() {
            return 2 * Math.PI / frequency;
        }
    }

    Horizon(List<Scalar> poles, Optional<Real> sampleTime) {
        this.sampleTime = sampleTime;
        order = poles.size();
        for (Scalar pole : poles) {
            double re = pole.re().containsZero() ? 0 : pole.re().doubleValue();
            double im = Math.abs(pole.im().containsZero() ? 0 : pole.im().doubleValue());
            double period = sampleTime.map(Real::doubleValue).orElse(0.0);
            if (sampleTime.isEmpty()) {
                modes.add(new Mode(re, im));
            } else if (re != 0 || im != 0) {
                Real excess = pole.absSquared().subtract(Real.ONE);
                double growth = excess.containsZero() ? 0 : Math.log1p(excess.doubleValue()) / 2;
                modes.add(new Mode(growth / period, Math.atan2(im, re) / period));
            }
        }
    }

    /** Long enough for every mode to show what it does. */
    double longest() {
        double fastestGrowth = modes.stream().mapToDouble(Mode::growth).max().orElse(0);
        double longest = fastestGrowth > 0 ? GROWTH / fastestGrowth : 0;
        for (Mode mode : modes) {
            if (fastestGrowth <= 0 && mode.growth < 0) {
                // Modes that decay alike, such as a repeated pole, delay one another.
                long alike = modes.stream()
                        .filter(other -> other.growth < 0 && other.growth > 2 * mode.growth)
                        .count();
                longest = Math.max(
                        longest, Math.min((DECAY + 2.0 * (alike - 1)) / -mode.growth, MOST_PERIODS * mode.period()));
            } else if (mode.growth >= 0 && mode.frequency > 0) {
                longest = fastestGrowth > 0
                        ? Math.min(longest, MOST_PERIODS * mode.period())
                        : Math.max(longest, UNDAMPED_PERIODS * mode.period());
            }
        }
        if (sampleTime.isPresent()) {
            return Math.max(
                    longest,
                    Math.max(FEWEST_SAMPLES, order + 2) * sampleTime.get().doubleValue());
        }
        return longest > 0 ? longest : WITHOUT_POLES;
    }

    /** Evenly spaced times from 0 to a round number no less than {@code end}. */
    List<Real> times(double end) {
        Rational last = roundUp(Math.min(Math.max(end, 1 / EXTREME), EXTREME));
        if (sampleTime.isPresent()) {
            double samples =
                    Math.min(Math.max(last.doubleValue() / sampleTime.get().doubleValue(), FEWEST_SAMPLES), 1e10);
            long stride = (long) Math.ceil(samples / MOST_POINTS);
            return grid(sampleTime.get().multiply(stride), (int) Math.round(samples / stride));
        }
        double fastest = modes.stream()
                .filter(mode -> -mode.growth * end < 50 * DECAY)
                .mapToDouble(Mode::frequency)
                .max()
                .orElse(0);
        double wanted = POINTS_PER_PERIOD * fastest * end / (2 * Math.PI);
        int steps = FEWEST_POINTS * (int) Math.ceil(Math.min(Math.max(wanted, 1), MOST_POINTS) / FEWEST_POINTS);
        return grid(Real.of(last).divide(steps), steps);
    }

    private static List<Real> grid(Real step, int steps) {
        return IntStream.rangeClosed(0, steps).mapToObj(step::multiply).toList();
    }

    private static Rational roundUp(double time) {
        int exponent = (int) Math.floor(Math.log10(time));
        int place = 0;
        while (place < ROUND_NUMBERS.length - 1 && ROUND_NUMBERS[place] * Math.pow(10, exponent) < time * (1 - 1e-9)) {
            place++;
        }
        return Rational.of(BigDecimal.valueOf(ROUND_NUMBERS[place]).scaleByPowerOfTen(exponent));
    }
}
