package syslens.parametric.step;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import syslens.math.ball.Magnitude;
import syslens.math.ball.Real;
import syslens.math.exact.MultiPolynomial;
import syslens.math.exact.MultiPolynomial.Monomial;
import syslens.math.exact.Rational;
import syslens.math.exact.RationalFunction;
import syslens.math.formula.Formula;
import syslens.math.formula.SampledError;

/**
 * A quotient of polynomials in the parameters that is on its way to becoming an estimated formula.
 *
 * @param spareDigits to keep in the coefficients beyond those that the box needs
 */
record Fraction(MultiPolynomial numerator, MultiPolynomial denominator, int spareDigits) {
    private static final int DOUBLE_DIGITS = 17;

    Fraction(MultiPolynomial numerator, MultiPolynomial denominator) {
        this(numerator, denominator, 0);
    }

    /** The value at a point: not a number at a pole. */
    double at(Map<String, Rational> point) {
        Real bottom = valueAt(denominator, point);
        return bottom.isZero()
                ? Double.NaN
                : valueAt(numerator, point).rounded().divide(bottom.rounded()).doubleValue();
    }

    private static Real valueAt(MultiPolynomial polynomial, Map<String, Rational> point) {
        return Real.of(polynomial.substitute(point).constant().orElseThrow());
    }

    /** The digits that coefficients need for the value to have those of a double, despite cancellation in the box. */
    int digitsNeeded(Box box) {
        double bits = 0;
        for (MultiPolynomial polynomial : List.of(numerator, denominator)) {
            MultiPolynomial sizes = MultiPolynomial.of(polynomial.monomials().stream()
                    .map(term -> new Monomial(term.coefficient().abs(), term.powers()))
                    .toList());
            for (Map<String, Rational> point : box.corners()) {
                Map<String, Rational> mirrored = new HashMap<>(point);
                mirrored.replaceAll((symbol, value) -> value.abs());
                Magnitude value = valueAt(polynomial, point).magnitude();
                if (!value.isZero()) {
                    bits = Math.max(bits, valueAt(sizes, mirrored).magnitude().log2() - value.log2());
                }
            }
        }
        return DOUBLE_DIGITS + spareDigits + (int) (bits * Math.log10(2));
    }

    /** The fraction with decimal coefficients, of which the denominator's last is 1. */
    Fraction rounded(int digits) {
        List<Monomial> terms = denominator.monomials();
        Rational unit = terms.get(terms.size() - 1).coefficient();
        return new Fraction(rounded(numerator, unit, digits), rounded(denominator, unit, digits), spareDigits);
    }

    private static MultiPolynomial rounded(MultiPolynomial polynomial, Rational unit, int digits) {
        MathContext context = new MathContext(digits);
        Rational scale = polynomial.content().divide(unit);
        BigDecimal factor = new BigDecimal(scale.numerator())
                .divide(new BigDecimal(scale.denominator()), new MathContext(2 * digits));
        return MultiPolynomial.of(polynomial.primitive().monomials().stream()
                .map(term -> new Monomial(
                        Rational.of(new BigDecimal(term.coefficient().numerator()).multiply(factor, context)),
                        term.powers()))
                .toList());
    }

    /** The formula, with this largest absolute error over the box. */
    Formula estimate(double error, Box box) {
        int digits = digitsNeeded(box);
        Fraction rounded = rounded(digits);
        return Formula.of(RationalFunction.of(rounded.numerator, rounded.denominator))
                .withSampledError(new SampledError(Magnitude.of(error), box.ranges(), digits));
    }
}
