package syslens.parametric.step;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import syslens.math.ball.Magnitude;
import syslens.math.ball.Real;
import syslens.math.exact.MultiPolynomial;
import syslens.math.exact.MultiPolynomial.Monomial;
import syslens.math.exact.Rational;
import syslens.math.exact.RationalFunction;
import syslens.math.formula.Formula;
import syslens.math.formula.SampledError;

/** A quotient of polynomials that is on its way to becoming an estimated formula. */
final class Fraction {
    private static final int DOUBLE_DIGITS = 17;

    private final PreparedPolynomial top;
    private final PreparedPolynomial bottom;

    /** The digits to which the coefficients have been rounded, or 0. */
    private final int digits;

    /** The plot asks for the values at which the error was measured. */
    private final Map<Map<String, Rational>, Double> values = new HashMap<>();

    Fraction(MultiPolynomial numerator, MultiPolynomial denominator) {
        this(numerator, denominator, 0);
    }

    private Fraction(MultiPolynomial numerator, MultiPolynomial denominator, int digits) {
        this.top = new PreparedPolynomial(numerator);
        this.bottom = new PreparedPolynomial(denominator);
        this.digits = digits;
    }

    MultiPolynomial numerator() {
        return top.polynomial();
    }

    MultiPolynomial denominator() {
        return bottom.polynomial();
    }

    /** The value at a point; a pole is a {@code division-by-zero}. */
    Real valueAt(Map<String, Rational> point) {
        return top.at(point).divide(bottom.at(point));
    }

    /** The value at a point: not a number at a pole. */
    double at(Map<String, Rational> point) {
        return values.computeIfAbsent(point, unseen -> {
            Real divisor = bottom.at(point);
            return divisor.isZero() ? Double.NaN : top.at(point).divide(divisor).doubleValue();
        });
    }

    /**
     * The fraction with decimal coefficients, of which the denominator's last is 1. They have the digits that the value
     * needs to have those of a double, despite cancellation in the box, and these more or fewer.
     */
    Fraction rounded(Box box, int spareDigits) {
        double lostBits = box.corners().stream()
                .mapToDouble(point -> Math.max(top.cancelledBits(point), bottom.cancelledBits(point)))
                .reduce(0, Math::max);
        int kept = DOUBLE_DIGITS + spareDigits + (int) (lostBits * Math.log10(2));
        List<Monomial> terms = denominator().primitive().monomials();
        Rational unit =
                terms.get(terms.size() - 1).coefficient().multiply(denominator().content());
        return new Fraction(rounded(numerator(), unit, kept), rounded(denominator(), unit, kept), kept);
    }

    private static MultiPolynomial rounded(MultiPolynomial polynomial, Rational unit, int digits) {
        MathContext context = new MathContext(digits);
        Rational scale = polynomial.content().divide(unit);
        BigDecimal factor = new BigDecimal(scale.numerator())
                .divide(new BigDecimal(scale.denominator()), new MathContext(2 * digits));
        List<Monomial> terms = polynomial.primitive().monomials();
        List<BigDecimal> decimals = terms.stream()
                .map(term -> new BigDecimal(term.coefficient().numerator()).multiply(factor, context))
                .toList();
        // Over one power of ten the coefficients are whole, so none has to be reduced.
        int places = decimals.stream().mapToInt(BigDecimal::scale).max().orElse(0);
        return MultiPolynomial.of(IntStream.range(0, terms.size())
                        .mapToObj(i -> new Monomial(
                                Rational.of(decimals.get(i).setScale(places).unscaledValue()),
                                terms.get(i).powers()))
                        .toList())
                .multiply(Rational.of(BigDecimal.valueOf(1, places)));
    }

    /** The formula, with this largest absolute error over the box. */
    Formula estimate(double error, Box box) {
        return Formula.of(RationalFunction.of(numerator(), denominator()))
                .withSampledError(new SampledError(Magnitude.of(error), box.ranges(), digits));
    }
}
