package syslens.parametric.step;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import syslens.math.MathException;
import syslens.math.exact.MultiPolynomial;
import syslens.math.exact.Rational;

/** The series of one quantity about the nominal point. Its upper half costs the most, so it waits until it is needed. */
final class MetricSeries {
    private static final MathContext UNIT_DIGITS = new MathContext(2);

    private final SeriesSpace space;
    private final Rational unit;
    private final IntFunction<Series> expansion;
    private final Map<Integer, Series> known = new HashMap<>();

    /** The quantity is {@code unit} times the series that {@code expansion} gives up to a degree. */
    private MetricSeries(SeriesSpace space, Rational unit, IntFunction<Series> expansion) {
        this.space = space;
        this.unit = unit;
        this.expansion = expansion;
    }

    /** The root in t that stands for a true time. */
    static MetricSeries root(MultiPolynomial polynomial, Quantity quantity, Crest nominal, SeriesSpace space) {
        double time = quantity.of(nominal);
        Map<String, Rational> point = space.box().nominal();
        Rational start = PadeMetrics.rootNear(polynomial, point, time)
                .orElseThrow(() -> new MathException(
                        "no-matching-root",
                        "At " + Box.describe(point) + " the true " + quantity.label() + " is "
                                + Box.brief(Rational.ofDouble(time)) + ", but the Pade approximant has no simple root"
                                + " near it. Raise its orders or its scale."))
                .midpoint();
        Rational unit = Rational.of(new BigDecimal(time, UNIT_DIGITS));
        SeriesPolynomial expanded = SeriesPolynomial.of(polynomial, unit, space);
        return new MetricSeries(space, unit, degree -> expanded.root(start.divide(unit), degree));
    }

    /** The response at this time. */
    MetricSeries into(PadeResponse response) {
        SeriesPolynomial top = SeriesPolynomial.of(response.numerator(), unit, space);
        SeriesPolynomial bottom = SeriesPolynomial.of(response.denominator(), unit, space);
        return new MetricSeries(
                space,
                top.scale().divide(bottom.scale()),
                degree -> top.at(upTo(degree), degree).divide(bottom.at(upTo(degree), degree)));
    }

    /** The Pade approximant in the parameters, or nothing if its equations are singular. */
    Optional<Fraction> approximant(Degrees degrees) {
        return SeriesPade.of(upTo(degrees.numerator() + degrees.denominator()), unit, degrees);
    }

    private Series upTo(int degree) {
        int half = Math.min(space.degree() / 2 + 1, space.degree());
        return known.computeIfAbsent(degree <= half ? half : space.degree(), expansion::apply);
    }
}
