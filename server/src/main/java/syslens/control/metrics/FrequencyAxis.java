package syslens.control.metrics;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import syslens.math.ball.Elementary;
import syslens.math.ball.Polynomial;
import syslens.math.ball.Real;
import syslens.math.ball.Root;
import syslens.math.ball.Roots;
import syslens.math.ball.Scalar;
import syslens.math.exact.Rational;

/**
 * Turns questions about all frequencies into questions about real polynomials in {@code x >= 0}. In continuous time
 * {@code x = w^2}. In discrete time {@code z = (1 + s)/(1 - s)} maps the unit circle to the imaginary axis, so that
 * {@code x = tan(w Ts / 2)^2} and the Nyquist frequency lies at infinity.
 */
record FrequencyAxis(Optional<Real> sampleTime) {
    private static final int TRIED_SCALES = 8;

    /**
     * The place {@code x = top / bottom}, which may be infinity.
     *
     * @param proven false if it stands for roots that may lie just off the axis, or beyond one of its ends
     */
    record Point(Real top, Real bottom, boolean proven) {
        static final Point ORIGIN = at(Real.ZERO);
        static final Point END = new Point(Real.ONE, Real.ZERO, true);

        static Point at(Real x) {
            return new Point(x, Real.ONE, true);
        }

        /** {@code bottom^order p(x)}: a ratio of two such values is right at infinity too. */
        Real valueOf(Polynomial polynomial, int order) {
            Real value = Real.ZERO;
            Real weight = Real.ONE;
            for (int power = order; power >= 0; power--) {
                value = value.multiply(top)
                        .add(polynomial.coefficient(power).re().multiply(weight));
                weight = weight.multiply(bottom);
            }
            return value;
        }

        boolean overlaps(Point other) {
            return top.multiply(other.bottom).overlaps(other.top.multiply(bottom));
        }

        int compareTo(Point other) {
            return top.multiply(other.bottom).compareMidpoints(other.top.multiply(bottom));
        }
    }

    /** A polynomial in {@code s} with the same values along the axis, up to a factor that depends only on the order. */
    Polynomial inS(Polynomial polynomial, int order) {
        return sampleTime.isEmpty()
                ? polynomial
                : polynomial.substitute(Polynomial.ONE.add(Polynomial.X), Polynomial.ONE.subtract(Polynomial.X), order);
    }

    /** In rad/s. */
    Metric frequency(Point point) {
        Metric frequency;
        if (sampleTime.isPresent()) {
            frequency = Metric.of(Elementary.atan2(Elementary.sqrt(point.top()), Elementary.sqrt(point.bottom()))
                    .scale(1)
                    .divide(sampleTime.get()));
        } else if (point.bottom().containsZero()) {
            frequency = Metric.infinite().provenIf(point.bottom().isZero());
        } else {
            frequency = Metric.of(Elementary.sqrt(point.top().divide(point.bottom())));
        }
        return frequency.provenIf(point.proven());
    }

    /** {@code Re p(jw)} as a polynomial in {@code x}. */
    static Polynomial realPart(Polynomial inS) {
        return Polynomial.of(inS.degree() / 2, power -> inS.coefficient(2 * power))
                .reflect();
    }

    /** {@code Im p(jw) / w} as a polynomial in {@code x}. */
    static Polynomial imaginaryPart(Polynomial inS) {
        return realPart(inS.timesPower(-1));
    }

    /** {@code |p(jw)|^2} as a polynomial in {@code x}. */
    static Polynomial squaredModulus(Polynomial inS) {
        return realPart(inS.multiply(inS.reflect()));
    }

    /** The numerator of the derivative of {@code top / bottom}, formed so that terms known to cancel do so exactly. */
    static Polynomial slope(Polynomial top, Polynomial bottom) {
        return Polynomial.of(top.degree() + bottom.degree() - 1, power -> {
            Scalar sum = Scalar.ZERO;
            for (int i = 0; i <= power + 1; i++) {
                sum = sum.add(top.coefficient(i)
                        .multiply(bottom.coefficient(power + 1 - i))
                        .multiply(Real.of(2L * i - power - 1)));
            }
            return sum;
        });
    }

    /** Whether the polynomial is zero, or its enclosures allow that. */
    static boolean mayVanish(Polynomial polynomial) {
        return polynomial.coefficients().stream().allMatch(Scalar::containsZero);
    }

    /** Points that hold every root on the axis, in order; none for a polynomial that {@link #mayVanish}. */
    static List<Point> roots(Polynomial polynomial) {
        if (mayVanish(polynomial)) {
            return List.of();
        }
        List<Point> points = new ArrayList<>(
                polynomial.leading().containsZero() ? rootsUpToInfinity(polynomial) : finiteRoots(polynomial));
        points.sort(Comparator.comparing(point -> point, Point::compareTo));
        return points;
    }

    private static List<Point> finiteRoots(Polynomial polynomial) {
        List<Point> points = new ArrayList<>();
        for (Root root : Roots.of(polynomial)) {
            Real x = root.value().re();
            if (root.value().im().containsZero() && !x.isNegative()) {
                points.add(new Point(x.max(Real.ZERO), Real.ONE, root.value().isReal() && x.isAtLeast(Real.ZERO)));
            }
        }
        return points;
    }

    /** The substitution {@code x = c y / (1 - y)} brings a root that may be at infinity to {@code y = 1}. */
    private static List<Point> rootsUpToInfinity(Polynomial polynomial) {
        for (int tried = 0; ; tried++) {
            Real scale = Real.of(Rational.of(7, 5).scale((tried % 2 == 0 ? 5L : -5L) * tried));
            Polynomial mapped = polynomial.substitute(
                    Polynomial.X.multiply(Scalar.of(scale)),
                    Polynomial.ONE.subtract(Polynomial.X),
                    polynomial.degree());
            if (!mapped.leading().containsZero() || tried == TRIED_SCALES) {
                return finiteRoots(mapped).stream()
                        .filter(point -> !Real.ONE.isLessThan(point.top()))
                        .map(point -> new Point(
                                point.top().multiply(scale),
                                Real.ONE.subtract(point.top()).max(Real.ZERO),
                                point.proven() && point.top().isLessThan(Real.ONE)))
                        .toList();
            }
        }
    }
}
