package syslens.control.metrics;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import syslens.control.metrics.FrequencyAxis.Point;
import syslens.control.metrics.Margins.Crossover;
import syslens.math.Trust;
import syslens.math.ball.Elementary;
import syslens.math.ball.Magnitude;
import syslens.math.ball.Polynomial;
import syslens.math.ball.Real;
import syslens.math.ball.Scalar;

/**
 * Every crossover of a loop, as the roots of polynomials. Along the axis {@code L = (real + jw imaginary) / bottom} and
 * {@code |L|^2 = top / bottom}, with all four polynomials in {@code x}.
 */
final class CrossoverSearch {
    private static final Real HALF_TURN = Real.of(180);

    private final Channel loop;
    private final FrequencyAxis axis;
    private final Polynomial real;
    private final Polynomial imaginary;
    private final Polynomial top;
    private final Polynomial bottom;
    private final int order;

    CrossoverSearch(Channel loop) {
        this.loop = loop;
        axis = new FrequencyAxis(loop.sampleTime());
        order = loop.order();
        Polynomial numerator = axis.inS(loop.numerator(), order);
        Polynomial denominator = axis.inS(loop.denominator(), order);
        Polynomial product = numerator.multiply(denominator.reflect());
        real = FrequencyAxis.realPart(product);
        imaginary = FrequencyAxis.imaginaryPart(product);
        top = FrequencyAxis.squaredModulus(numerator);
        bottom = FrequencyAxis.squaredModulus(denominator);
    }

    Margins margins() {
        Polynomial excess = top.subtract(bottom);
        List<Point> candidates = phaseCandidates(excess);
        boolean flat = Stream.of(excess, imaginary)
                .anyMatch(polynomial -> FrequencyAxis.mayVanish(polynomial) && !polynomial.isZero());
        return new Margins(
                candidates.stream()
                        .flatMap(point -> phaseCrossover(point).stream())
                        .toList(),
                gainCandidates(excess).stream().map(this::gainCrossover).toList(),
                candidates.stream().map(this::doubt).reduce(Magnitude.ZERO, Magnitude::max),
                flat ? Trust.ESTIMATED : loop.trust());
    }

    /** See {@link Margins#doubt}: zero if the sign of the loop is known at this point, where it is real. */
    private Magnitude doubt(Point point) {
        Real realPart = point.valueOf(real, order);
        Real above = point.valueOf(top, order);
        Real below = point.valueOf(bottom, order);
        if (realPart.isAtLeast(Real.ZERO) || (realPart.isNegative() && below.isPositive())) {
            return Magnitude.ZERO;
        }
        return above.magnitude()
                .divide(below.minimumMagnitude())
                .min(below.magnitude().divide(above.minimumMagnitude()))
                .sqrt();
    }

    /** A loop that is real all along the axis is negative over whole bands; of those, only the points nearest -1 count. */
    private List<Point> phaseCandidates(Polynomial excess) {
        return FrequencyAxis.mayVanish(imaginary)
                ? withEnds(withoutPolesAndZeros(excess), withoutPolesAndZeros(FrequencyAxis.slope(real, bottom)))
                : withEnds(withoutPolesAndZeros(imaginary));
    }

    private Polynomial withoutPolesAndZeros(Polynomial polynomial) {
        Polynomial common = polynomial.gcd(real);
        return polynomial.isZero() || real.isZero() || common.degree() < 1
                ? polynomial
                : withoutPolesAndZeros(polynomial.quotient(common));
    }

    /** Likewise an all-pass loop has a gain of one everywhere, and only the points where its phase is real or turns count. */
    private List<Point> gainCandidates(Polynomial excess) {
        if (FrequencyAxis.mayVanish(excess)) {
            Polynomial turning = FrequencyAxis.slope(imaginary, real)
                    .timesPower(1)
                    .multiply(Scalar.of(2))
                    .add(imaginary.multiply(real));
            return withEnds(imaginary, turning);
        }
        List<Point> points = new ArrayList<>(FrequencyAxis.roots(excess));
        // In continuous time infinity is no frequency at which a delay could act.
        if (excess.degree() < order && loop.sampleTime().isPresent()) {
            points.add(Point.END);
        }
        return points;
    }

    private static List<Point> withEnds(Polynomial... polynomials) {
        return Stream.concat(
                        Stream.of(Point.ORIGIN, Point.END),
                        Stream.of(polynomials).flatMap(polynomial -> FrequencyAxis.roots(polynomial).stream()))
                .distinct()
                .sorted(Point::compareTo)
                .toList();
    }

    /** Where the real part may vanish too, the loop has a pole or a zero on the axis, and no crossover. */
    private Optional<Crossover> phaseCrossover(Point point) {
        Real realPart = point.valueOf(real, order);
        Real size = point.valueOf(bottom, order);
        if (!realPart.isNegative() || !size.isPositive()) {
            return Optional.empty();
        }
        return Optional.of(crossover(size.divide(realPart.negate()), point));
    }

    private Crossover gainCrossover(Point point) {
        Real across = point.valueOf(real, order).negate();
        Real up = Elementary.sqrt(point.top().multiply(point.bottom()))
                .multiply(point.valueOf(imaginary, order - 1))
                .negate();
        return crossover(degrees(up, across), point);
    }

    private static Real degrees(Real up, Real across) {
        if (up.isZero() && across.isNegative()) {
            return HALF_TURN;
        }
        if (across.isZero() && !up.containsZero()) {
            return HALF_TURN.scale(-1).multiply(up.midpointSign());
        }
        // On the cut itself -180 and 180 are the same angle, and the enclosure could only be the whole circle.
        return up.containsZero() && across.isNegative()
                ? HALF_TURN
                        .widen(up.divide(across).multiply(HALF_TURN).magnitude())
                        .withTrust(Trust.ESTIMATED)
                : Elementary.atan2(up, across).multiply(HALF_TURN).divide(Elementary.pi());
    }

    private Crossover crossover(Real margin, Point point) {
        return new Crossover(Metric.of(margin).provenIf(point.proven()), axis.frequency(point));
    }
}
