package syslens.control.metrics;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import syslens.control.metrics.FrequencyAxis.Point;
import syslens.math.Computed;
import syslens.math.Trust;
import syslens.math.ball.Elementary;
import syslens.math.ball.Polynomial;
import syslens.math.ball.Real;
import syslens.math.ball.Stability;

/**
 * The largest singular value of the frequency response over all frequencies, and the lowest frequency, in rad/s, at
 * which it is reached. For a stable system this is the H-infinity norm; for an unstable one, the L-infinity norm.
 */
public record PeakGain(Metric gain, Metric frequency) {
    /** Requires at least one channel. */
    public static Computed<PeakGain> of(List<List<Channel>> given) {
        List<List<Channel>> channels = given.stream()
                .map(row -> row.stream().map(Channel::withoutDoubtfulPoles).toList())
                .toList();
        List<Channel> all = channels.stream().flatMap(List::stream).toList();
        Trust trust = all.stream().map(Channel::trust).reduce(Trust.EXACT, Trust::and);
        FrequencyAxis axis = new FrequencyAxis(all.get(0).sampleTime());
        Sharpening sharpening = Sharpening.forInput(trust == Trust.EXACT);
        boolean vector = channels.size() == 1 || channels.size() == all.size();
        PeakGain peak = all.stream()
                .map(channel -> atPole(channel, axis))
                .flatMap(Optional::stream)
                .findFirst()
                .orElseGet(() -> sharpening.run(
                        () -> {
                            GainPolynomial gains = GainPolynomial.of(channels, axis);
                            return vector ? atStationaryPoints(gains, axis) : new LevelSets(gains, axis).peak();
                        },
                        found -> sharpening.isSharp(found.gain())
                                && (!vector || sharpening.isSharp(found.frequency()))));
        Computed<PeakGain> result = Computed.by(vector ? "stationary points" : "level sets", peak.withTrust(trust));
        boolean unstable = all.stream()
                .map(Channel::denominator)
                .distinct()
                .anyMatch(denominator -> Channel.of(Polynomial.ONE, denominator, axis.sampleTime())
                                .stability()
                        == Stability.UNSTABLE);
        return unstable && peak.gain().finite().isPresent() ? ofUnstable(result) : result;
    }

    static Computed<PeakGain> ofUnstable(Computed<PeakGain> result) {
        return result.withCaveat(
                "unstable-system",
                "This system is unstable. The result is the peak of its frequency response (the L-infinity norm); its H-infinity norm is infinite.");
    }

    PeakGain withTrust(Trust limit) {
        return new PeakGain(gain.withTrust(limit), frequency.withTrust(limit));
    }

    /** An infinite peak, if the channel has a pole on the axis: a common root there of both parts of its denominator. */
    private static Optional<PeakGain> atPole(Channel channel, FrequencyAxis axis) {
        Polynomial denominator = axis.inS(channel.denominator(), channel.order());
        Polynomial even = FrequencyAxis.realPart(denominator);
        Polynomial odd = FrequencyAxis.imaginaryPart(denominator).timesPower(1);
        List<Point> poles = new ArrayList<>();
        if (denominator.isExact()) {
            poles.addAll(FrequencyAxis.roots(even.gcd(odd)));
        } else {
            Polynomial other = FrequencyAxis.mayVanish(even) ? even : odd;
            FrequencyAxis.roots(FrequencyAxis.mayVanish(even) ? odd : even).stream()
                    .filter(point -> point.valueOf(other, other.degree()).containsZero()
                            && !point.bottom().containsZero())
                    .forEach(point ->
                            poles.add(new Point(point.top(), point.bottom(), other.isZero() && point.proven())));
        }
        if (denominator.coefficient(channel.order()).containsZero()) {
            poles.add(new Point(Real.ONE, Real.ZERO, denominator.degree() < channel.order()));
        }
        return poles.stream()
                .findFirst()
                .map(pole -> infiniteAt(pole, axis).withTrust(channel.isExact() ? Trust.EXACT : Trust.ESTIMATED));
    }

    static PeakGain infiniteAt(Point pole, FrequencyAxis axis) {
        return new PeakGain(Metric.infinite().provenIf(pole.proven()), axis.frequency(pole));
    }

    /** With one singular value its square is a ratio of polynomials, whose maximum is at an end or a root of its slope. */
    private static PeakGain atStationaryPoints(GainPolynomial gains, FrequencyAxis axis) {
        Polynomial slope = FrequencyAxis.slope(
                gains.coefficients().get(0), gains.coefficients().get(1));
        List<Point> points = Stream.of(List.of(Point.ORIGIN), FrequencyAxis.roots(slope), List.of(Point.END))
                .flatMap(List::stream)
                .toList();
        Optional<Point> doubtful =
                points.stream().filter(point -> !gains.isFiniteAt(point)).findFirst();
        if (doubtful.isPresent()) {
            return infiniteAt(doubtful.get(), axis).withTrust(Trust.ESTIMATED);
        }
        List<Real> squares = points.stream().map(gains::largestAt).toList();
        Real largest = squares.stream().reduce(Real.ZERO, Real::max);
        Real best = squares.stream()
                .max(Comparator.comparing(square -> square, Real::compareMidpoints))
                .orElseThrow();
        List<Integer> tied = IntStream.range(0, points.size())
                .filter(index -> squares.get(index).overlaps(best))
                .boxed()
                .toList();
        boolean exactTie = tied.stream().allMatch(index -> squares.get(index).isExact());
        boolean flat = FrequencyAxis.mayVanish(slope) && !slope.isZero();
        Metric frequency = exactTie
                ? axis.frequency(points.get(tied.get(0)))
                : oneOf(tied.stream().map(points::get).toList(), axis);
        return new PeakGain(Metric.of(Elementary.sqrt(largest)).provenIf(!flat), frequency);
    }

    /** The frequency of a peak that is at one of these points: proven if they run together, else the first. */
    private static Metric oneOf(List<Point> points, FrequencyAxis axis) {
        Point hull = points.get(0);
        for (Point point : points) {
            if (!point.overlaps(points.get(0))) {
                return axis.frequency(points.get(0)).withTrust(Trust.ESTIMATED);
            }
            hull = new Point(Real.between(hull.top(), point.top()), Real.between(hull.bottom(), point.bottom()), true);
        }
        return axis.frequency(hull);
    }
}
