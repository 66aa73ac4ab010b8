package syslens.control.metrics;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import syslens.math.Trust;
import syslens.math.ball.Elementary;
import syslens.math.ball.Magnitude;
import syslens.math.ball.Real;

/**
 * The stability margins of a loop {@code L} under negative unit feedback.
 *
 * @param phaseCrossovers where {@code L} is real and negative, each with the gain margin {@code 1/|L|}, by frequency
 * @param gainCrossovers where {@code |L| = 1}, each with the phase margin {@code arg(-L)} in degrees, in (-180, 180]
 * @param doubt Enclosures cannot tell a pole or a zero on the axis, such as a sampled integrator, from a phase crossover
 *     with an extreme gain. This bounds the smaller of {@code |L|} and {@code 1/|L|} at all such points, which are not
 *     listed; it is zero if there are none.
 * @param trust how sure it is that the lists are otherwise complete
 */
public record Margins(List<Crossover> phaseCrossovers, List<Crossover> gainCrossovers, Magnitude doubt, Trust trust) {
    /** A margin and its frequency in rad/s. */
    public record Crossover(Metric margin, Metric frequency) {
        /** At a gain crossover, the shortest delay in seconds that takes the loop through -1. */
        public Metric delay() {
            Real degrees = margin.finite().orElseThrow();
            Real rate = frequency.finite().orElse(Real.ZERO);
            if (rate.containsZero()) {
                return (frequency.finite().isEmpty()
                                ? Metric.of(Real.ZERO)
                                : Metric.infinite().provenIf(rate.isZero()))
                        .withTrust(frequency.trust());
            }
            Real lag = degrees.isNegative() ? degrees.add(Real.of(360)) : degrees;
            return Metric.of(lag.multiply(Elementary.pi()).divide(180).divide(rate))
                    .provenIf(degrees.isZero() || !degrees.containsZero());
        }

        Crossover withTrust(Trust limit) {
            return new Crossover(margin.withTrust(limit), frequency.withTrust(limit));
        }
    }

    public Margins {
        phaseCrossovers = phaseCrossovers.stream()
                .map(crossover -> crossover.withTrust(trust))
                .toList();
        gainCrossovers = gainCrossovers.stream()
                .map(crossover -> crossover.withTrust(trust))
                .toList();
    }

    public static Margins of(Channel loop) {
        Sharpening sharpening = Sharpening.forInput(loop.isExact());
        return sharpening.run(
                () -> new CrossoverSearch(loop).margins(),
                margins -> margins.doubt.isZero() && margins.metrics().allMatch(sharpening::isSharp));
    }

    /** The gain margin nearest to one, as a ratio in either direction; infinite if there is no phase crossover. */
    public Crossover gainMargin() {
        Crossover nearest = least(phaseCrossovers, Margins::awayFromOne)
                .orElseGet(() -> none("The phase never reaches -180 degrees at a finite gain other than zero."));
        Magnitude distance = nearest.margin()
                .finite()
                .map(ratio -> awayFromOne(ratio).magnitude())
                .orElse(Magnitude.INFINITE);
        return Magnitude.ONE.isAtMost(distance.multiply(doubt)) ? nearest.withTrust(Trust.ESTIMATED) : nearest;
    }

    private static Real awayFromOne(Real ratio) {
        return ratio.max(ratio.reciprocal());
    }

    /** The phase margin nearest to zero; infinite if there is no gain crossover. */
    public Crossover phaseMargin() {
        return least(gainCrossovers, Real::abs).orElseGet(() -> none("The gain never equals one."));
    }

    private Stream<Metric> metrics() {
        List<Crossover> all = new ArrayList<>(phaseCrossovers);
        all.addAll(gainCrossovers);
        return all.stream().flatMap(crossover -> Stream.of(crossover.margin(), crossover.frequency()));
    }

    private Crossover none(String reason) {
        return new Crossover(Metric.infinite(), Metric.absent(reason)).withTrust(trust);
    }

    /** The first of the least. The choice is proven only if every other is proven larger, or exactly as large. */
    private static Optional<Crossover> least(List<Crossover> crossovers, UnaryOperator<Real> measure) {
        List<Real> sizes = crossovers.stream()
                .map(crossover -> measure.apply(crossover.margin().finite().orElseThrow()))
                .toList();
        return sizes.stream()
                .min(Comparator.comparing(size -> size, Real::compareMidpoints))
                .map(least -> {
                    List<Real> tied = sizes.stream().filter(least::overlaps).toList();
                    boolean proven = tied.size() == 1 || tied.stream().allMatch(Real::isExact);
                    return crossovers.get(sizes.indexOf(tied.get(0))).withTrust(proven ? Trust.EXACT : Trust.ESTIMATED);
                });
    }
}
