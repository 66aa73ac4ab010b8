package syslens.control.metrics.waveform;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import syslens.math.ball.Elementary;
import syslens.math.ball.Magnitude;
import syslens.math.ball.Polynomial;
import syslens.math.ball.Real;
import syslens.math.ball.Root;
import syslens.math.ball.Roots;
import syslens.math.ball.Scalar;

/**
 * The modes of {@code T / D} where enclosed coefficients leave poles in a cluster, or nearly.
 *
 * <p>A pole of multiplicity {@code m} is known only to the {@code m}-th root of the error of the coefficients, though the
 * response is as well known as they are. So the modes are those of a nearby {@code T / D0} whose poles are points, and one
 * more mode, of unknown sign, bounds the difference {@code -(T / D)(D - D0) / D0}. Its size follows from Young's inequality
 * in norms weighted by a decay half that of the slowest pole, taken factor by factor of {@code D0}.
 */
final class NearbySystem {
    private static final int NEWTON_STEPS = 16;
    private static final Magnitude HALF = Magnitude.of(0.5);

    /** The searches read the value and its first two derivatives. */
    private static final int DERIVATIVES = 2;

    private final Polynomial denominator;
    private final List<Root> poles;
    private final Polynomial nearby;

    NearbySystem(Polynomial denominator, List<Root> clusters) {
        this.denominator = denominator;
        poles = new ArrayList<>();
        for (Root cluster : clusters) {
            if (!cluster.value().im().isNegative()) {
                Scalar point = representative(cluster);
                poles.add(new Root(point, cluster.multiplicity()));
                poles.addAll(point.isReal() ? List.of() : List.of(new Root(point.conjugate(), cluster.multiplicity())));
            }
        }
        nearby = Polynomial.withRoots(Roots.repeated(poles)).re();
    }

    /** A multiple root is a simple root of a derivative, where Newton's method finds it to full accuracy. */
    private Scalar representative(Root cluster) {
        Scalar box = cluster.value();
        if (box.containsZero()) {
            return Scalar.ZERO;
        }
        Scalar point =
                (box.im().containsZero() ? Scalar.of(box.re()) : box).rounded().center();
        int order = cluster.multiplicity();
        for (int step = 0; step < NEWTON_STEPS; step++) {
            List<Scalar> series = denominator.taylorCoefficients(point, order + 1);
            if (series.get(order).containsZero() || series.get(order - 1).containsZero()) {
                break;
            }
            Scalar next = point.subtract(series.get(order - 1)
                            .center()
                            .divide(series.get(order).center())
                            .divide(Real.of(order)))
                    .center();
            point = box.contains(next) ? next : point;
        }
        return point;
    }

    /** Empty if the nearby system is not stable, or not near enough. */
    Optional<List<Mode>> continuous(Polynomial numerator) {
        List<Scalar> bySize = Roots.repeated(poles).stream()
                .sorted(Comparator.comparing(Scalar::magnitude))
                .toList();
        if (!bySize.stream().allMatch(pole -> pole.re().isNegative())) {
            return Optional.empty();
        }
        Real rate = bySize.stream()
                .map(Scalar::re)
                .reduce(Real::max)
                .orElseThrow()
                .scale(-1)
                .center();
        List<Magnitude> gaps = bySize.stream()
                .map(pole -> pole.re().subtract(rate).minimumMagnitude())
                .toList();
        // The integrals of the responses of s^k / D0, from those of s / (s - p) and 1 / (s - p), whose supremum is one.
        List<Magnitude> integrals = new ArrayList<>();
        List<Magnitude> suprema = new ArrayList<>();
        Magnitude integral = gaps.stream().reduce(Magnitude.ONE, Magnitude::divide);
        for (int power = 0; power < bySize.size(); power++) {
            integrals.add(integral);
            suprema.add(integral.multiply(gaps.get(power)));
            integral = integral.multiply(gaps.get(power).add(bySize.get(power).magnitude()));
        }
        Magnitude loop = weighted(denominator.subtract(nearby), integrals);
        Polynomial trueTop = numerator;
        Polynomial nearTop = numerator.map(Scalar::center);
        List<Mode> modes = PartialFractions.continuous(nearTop, poles);
        List<Mode> derived = modes;
        Magnitude error = Magnitude.ZERO;
        Magnitude perRate = Magnitude.ONE;
        for (int derivative = 0; derivative <= DERIVATIVES; derivative++) {
            error = error.max(difference(trueTop, nearTop, suprema, loop, supremum(derived, rate))
                    .multiply(perRate));
            derived = derived.stream().map(Mode::derivative).toList();
            trueTop = ContinuousStep.derivative(trueTop, denominator);
            nearTop = ContinuousStep.derivative(nearTop, nearby);
            perRate = perRate.divide(rate.minimumMagnitude());
        }
        return withError(modes, rate, error);
    }

    /** The same in discrete time, where {@code z / (z - p)} has the weighted sum {@code 1 / (1 - |p| / ratio)}. */
    Optional<List<Mode>> sampled(Polynomial numerator) {
        Real slowest = poles.stream()
                .map(pole -> pole.value().magnitude())
                .reduce(Magnitude.ZERO, Magnitude::max)
                .toReal();
        if (!slowest.isLessThan(Real.ONE)) {
            return Optional.empty();
        }
        Real ratio = slowest.add(Real.ONE).scale(-1).center();
        Magnitude sum = Roots.repeated(poles).stream()
                .map(pole -> ratio.subtract(pole.magnitude().toReal()).minimumMagnitude())
                .reduce(Magnitude.ONE, Magnitude::divide);
        List<Magnitude> sums = new ArrayList<>();
        for (int power = 0; power < denominator.degree(); power++) {
            sums.add(sum.multiply(ratio.magnitude().pow(power)));
        }
        Polynomial nearTop = numerator.map(Scalar::center);
        List<Mode> modes = PartialFractions.sampled(nearTop, poles);
        Real rate = Elementary.log(ratio);
        // With a pole at zero, the modes miss the first samples.
        Magnitude size = nearby.lowestPower() > 0 ? Magnitude.INFINITE : supremum(modes, rate);
        return withError(
                modes, rate, difference(numerator, nearTop, sums, weighted(denominator.subtract(nearby), sums), size));
    }

    /** A bound on the weighted supremum of a sum of modes. Where poles crowd, it is far below that from the coefficients. */
    private static Magnitude supremum(List<Mode> modes, Real rate) {
        Magnitude sum = Magnitude.ZERO;
        for (Mode mode : modes) {
            double decay = Envelope.upperRate(mode.pole().re().subtract(rate));
            for (Mode.Term term : mode.terms()) {
                sum = sum.add(Envelope.largest(
                        term.log2Size(), term.power(), 0, decay, Double.MIN_NORMAL, Double.POSITIVE_INFINITY));
            }
        }
        return sum;
    }

    /** From {@code y - y0 = (T - T0)/D0 - y (D - D0)/D0}, with {@code loop} the norm of the last factor and {@code size} a bound on that of y0. */
    private static Magnitude difference(
            Polynomial trueTop, Polynomial nearTop, List<Magnitude> norms, Magnitude loop, Magnitude size) {
        return loop.isAtMost(HALF)
                ? weighted(trueTop.subtract(nearTop), norms)
                        .add(loop.multiply(size.min(weighted(nearTop, norms))))
                        .scale(1)
                : Magnitude.INFINITE;
    }

    /** A bound on the norm of {@code top / D0}, below the leading power. */
    private static Magnitude weighted(Polynomial top, List<Magnitude> norms) {
        Magnitude sum = Magnitude.ZERO;
        for (int power = 0; power < norms.size(); power++) {
            sum = sum.add(top.coefficient(power).magnitude().multiply(norms.get(power)));
        }
        return sum;
    }

    private static Optional<List<Mode>> withError(List<Mode> modes, Real rate, Magnitude error) {
        List<Mode> all = new ArrayList<>(modes);
        all.add(new Mode(Scalar.of(rate), Polynomial.of(Scalar.ZERO.widen(error))));
        return Optional.of(all).filter(unused -> error.isFinite());
    }
}
