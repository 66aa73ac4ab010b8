package syslens.parametric.step;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import syslens.expm.Pade;
import syslens.math.ball.Real;
import syslens.math.exact.MultiPolynomial;
import syslens.math.exact.Rational;
import syslens.math.exact.RationalFunction;
import syslens.math.exact.RationalPolynomial;
import syslens.parametric.IntervalRoots;

/**
 * The polynomials in t whose roots stand for the rise time and the peak time. They have other roots too, some even when
 * the true response has no such time, so a root counts only if it is simple and near the true time.
 */
record PadeMetrics(PadeResponse response, Fraction values, MultiPolynomial rise, MultiPolynomial peak) {
    /** How far a root may be from the true time, as a part of that time. */
    static final Rational NEAR = Rational.of(1, 4);

    private static final int MOST_SPARE_DIGITS = 80;

    /** The response is flat at its peak, so the time needs fewer digits, and its powers are the shorter for it. */
    private static final int NEEDLESS_TIME_DIGITS = 5;

    static PadeMetrics of(RationalFunction transfer, Pade orders) {
        PadeResponse response = PadeResponse.of(transfer, orders);
        RationalFunction finalValue = transfer.substitute(Map.of(PadeResponse.VARIABLE, Rational.ZERO));
        return new PadeMetrics(
                response,
                new Fraction(response.numerator(), response.denominator()),
                response.excessNumerator(finalValue),
                response.slopeNumerator());
    }

    /** The simple root at a point that is nearest to a true time, if it is near. */
    static Optional<Real> rootNear(MultiPolynomial polynomial, Map<String, Rational> point, double time) {
        RationalPolynomial inTime = polynomial
                .substitute(point)
                .primitive()
                .univariate(PadeResponse.TIME)
                .orElseThrow();
        if (inTime.isZero()) {
            return Optional.empty();
        }
        Rational centre = Rational.of(new BigDecimal(time, new MathContext(3)));
        Rational reach = centre.multiply(NEAR);
        return IntervalRoots.simpleBetween(inTime, centre.subtract(reach), centre.add(reach)).stream()
                .min(Comparator.comparingDouble(root -> Math.abs(root.doubleValue() - time)));
    }

    /** The largest relative error of the three quantities, for a system with no parameters left. */
    double error(Crest truth) {
        Optional<Real> riseTime = rootNear(rise, Map.of(), truth.riseTime());
        Optional<Real> peakTime = rootNear(peak, Map.of(), truth.peakTime());
        if (riseTime.isEmpty() || peakTime.isEmpty()) {
            return Double.POSITIVE_INFINITY;
        }
        double time = peakTime.get().doubleValue();
        double value = responseAt(Map.of(), time);
        return Math.max(
                new Crest(riseTime.get().doubleValue(), time, value).distance(truth),
                Math.abs(value / truth.peak() - 1));
    }

    double responseAt(Map<String, Rational> point, double time) {
        if (!Double.isFinite(time)) {
            return Double.NaN;
        }
        Map<String, Rational> then = new LinkedHashMap<>(point);
        then.put(PadeResponse.TIME, Rational.ofDouble(time));
        return values.at(then);
    }

    /**
     * The response with a formula in place of t. High powers of the formula's denominator cancel badly just outside the
     * range, so in one parameter, where length is no concern, spare digits keep it usable there.
     */
    Fraction responseAt(Fraction peakTime, Box box) {
        Fraction time = peakTime.rounded(box, -NEEDLESS_TIME_DIGITS);
        int degree = timeDegree();
        return new Fraction(
                        response.numerator()
                                .substitute(PadeResponse.TIME, time.numerator(), time.denominator(), degree),
                        response.denominator()
                                .substitute(PadeResponse.TIME, time.numerator(), time.denominator(), degree))
                .rounded(box, time.denominator().symbols().size() == 1 ? Math.min(2 * degree, MOST_SPARE_DIGITS) : 0);
    }

    /** About how many terms that has when the formula has these degrees. */
    double sizeAt(Degrees degrees, Box box) {
        int own = box.symbols().stream()
                .mapToInt(response.denominator()::degree)
                .max()
                .orElse(0);
        double degree = own + (double) timeDegree() * Math.max(degrees.numerator(), degrees.denominator());
        double terms = 1;
        for (int i = 1; i <= box.symbols().size(); i++) {
            terms *= (degree + i) / i;
        }
        return terms;
    }

    private int timeDegree() {
        return Math.max(
                response.numerator().degree(PadeResponse.TIME),
                response.denominator().degree(PadeResponse.TIME));
    }
}
