package syslens.math.formula;

import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import syslens.math.MathException;
import syslens.math.Trust;
import syslens.math.ball.Magnitude;
import syslens.math.ball.Precision;
import syslens.math.ball.Scalar;
import syslens.math.exact.MultiPolynomial;
import syslens.math.exact.Rational;
import syslens.math.exact.RationalFunction;

/** A quotient of sums: the general form of a formula. */
record Quotient(Sum numerator, Sum denominator) {
    /** Each step removes one of the independent radicals in a denominator and may double its terms. */
    private static final int RATIONALISING_STEPS = 4;

    static Quotient of(RationalFunction function) {
        return new Quotient(Sum.of(function.numerator()), Sum.of(function.denominator()));
    }

    /** For display: scaled so that the denominator's last coefficient is 1, with long coefficients as estimates. */
    static Quotient inDecimals(RationalFunction function, int digits) {
        List<MultiPolynomial.Monomial> terms = function.denominator().monomials();
        Rational scale = terms.get(terms.size() - 1).coefficient().reciprocal();
        // An estimate is written to four digits beyond its radius.
        Magnitude relativeRadius = Magnitude.of(0.1).pow(digits - 4);
        BiFunction<Product, Scalar, Scalar> shown = (product, value) ->
                value.re().midpoint().isInteger() && value.re().midpoint().bitLength() < Integer.SIZE
                        ? value
                        : value.widen(value.magnitude().multiply(relativeRadius))
                                .withTrust(Trust.ESTIMATED);
        return Precision.with(
                Precision.bitsFor(digits + 1),
                () -> new Quotient(
                        Sum.of(function.numerator().multiply(scale)).mapCoefficients(shown),
                        Sum.of(function.denominator().multiply(scale)).mapCoefficients(shown)));
    }

    /** The quotient without the common factors that can be proven. */
    static Quotient reduced(Sum numerator, Sum denominator) {
        requireNonZero(denominator);
        return CommonFactors.cancel(numerator, denominator).tidied();
    }

    private static void requireNonZero(Sum denominator) {
        if (denominator.mayBeZero()) {
            throw new MathException(
                    "division-by-zero",
                    denominator.isZero()
                            ? "Division by zero."
                            : "The divisor may be zero: its enclosure does not exclude it.");
        }
    }

    Stream<Sum> sums() {
        return Stream.of(numerator, denominator);
    }

    boolean isPolynomial() {
        return denominator.equals(Sum.ONE);
    }

    Quotient add(Quotient other) {
        Quotient ratio = CommonFactors.cancel(denominator, other.denominator);
        Sum sum = numerator.multiply(ratio.denominator).add(other.numerator.multiply(ratio.numerator));
        return reduced(sum, denominator.multiply(ratio.denominator));
    }

    Quotient negate() {
        return new Quotient(numerator.negate(), denominator);
    }

    Quotient multiply(Quotient other) {
        Quotient first = CommonFactors.cancel(numerator, other.denominator);
        Quotient second = CommonFactors.cancel(other.numerator, denominator);
        return new Quotient(first.numerator.multiply(second.numerator), first.denominator.multiply(second.denominator))
                .tidied();
    }

    Quotient divide(Quotient other) {
        requireNonZero(other.numerator);
        return multiply(new Quotient(other.denominator, other.numerator));
    }

    /** Moves what it can out of the denominator, and scales an exact one to coprime whole numbers. */
    private Quotient tidied() {
        if (numerator.isZero() || isPolynomial()) {
            return new Quotient(numerator, Sum.ONE);
        }
        requireNonZero(denominator);
        Quotient result = this;
        for (int step = 0; step < RATIONALISING_STEPS && result.hasSurdDenominator(); step++) {
            Sum conjugate = Radicals.conjugate(result.denominator);
            result = new Quotient(result.numerator.multiply(conjugate), result.denominator.multiply(conjugate));
        }
        requireNonZero(result.denominator);
        if (result.denominator.terms().size() == 1) {
            return result.withBareDenominator();
        }
        if (!result.denominator.hasExactCoefficients()) {
            return result;
        }
        Rational scale = result.denominator.content().reciprocal();
        Scalar signed = Scalar.of(result.denominator.leadsNegative() ? scale.negate() : scale);
        return new Quotient(result.numerator.multiply(signed), result.denominator.multiply(signed));
    }

    private boolean hasSurdDenominator() {
        return denominator.terms().size() > 1
                && denominator.hasExactCoefficients()
                && denominator.terms().keySet().stream()
                        .allMatch(product -> product.withoutRadical().equals(Product.ONE));
    }

    private Quotient withBareDenominator() {
        Map.Entry<Product, Scalar> term =
                denominator.terms().entrySet().iterator().next();
        Product product = term.getKey();
        Scalar divisor = term.getValue().multiply(Scalar.of(Rational.of(product.radicand())));
        Product moved = Product.radical(product.radicand())
                .multiply(Product.exponential(product.exponent().negate()));
        return new Quotient(
                numerator.multiply(Sum.of(moved, Scalar.ONE.divide(divisor))),
                Sum.of(product.withoutRadical().withoutExponential(), Scalar.ONE));
    }
}
