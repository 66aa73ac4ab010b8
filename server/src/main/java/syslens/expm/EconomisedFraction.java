package syslens.expm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import syslens.math.Budget;
import syslens.math.exact.Rational;
import syslens.math.exact.RationalPolynomial;

/**
 * Wu's approximant: the continued fraction of {@code exp(z)}, cut after n terms, with its numerators changed so that
 * the leading error term {@code z^n} becomes a Chebyshev polynomial on {@code [-r, r]}.
 *
 * <p>The fraction is held as {@code c1 / (1 + c2 z / (1 + c3 z / ...))}. If {@code T_n(x) / 2^(n-1)} has the
 * coefficients {@code tau_j}, each {@code c_k} is multiplied by {@code 1 - tau_(k-1) r^(n-k+1) (-c_(k+1)) ...
 * (-c_(n+1))}. Only even powers of r occur.
 */
final class EconomisedFraction {
    private EconomisedFraction() {}

    /** The fraction of this order, with coprime integer coefficients. A zero radius gives Pade's. */
    static RationalApproximant of(int order, Rational radiusSquared) {
        List<Rational> terms = continuedFraction(order + 1);
        RationalPolynomial chebyshev = chebyshev(order).monic();
        Rational[] changed = new Rational[order];
        Rational product = Rational.ONE;
        for (int k = order - 1; k >= 0; k--) {
            product = product.multiply(terms.get(k + 1).negate());
            Rational change = chebyshev
                    .coefficient(k)
                    .multiply(radiusSquared.pow((order - k) / 2))
                    .multiply(product);
            changed[k] = terms.get(k).multiply(Rational.ONE.subtract(change));
        }
        RationalPolynomial numerator = RationalPolynomial.ONE;
        RationalPolynomial denominator = RationalPolynomial.ONE;
        for (int k = order - 1; k >= 1; k--) {
            RationalPolynomial next = denominator.add(numerator.multiply(RationalPolynomial.monomial(changed[k], 1)));
            numerator = denominator;
            denominator = next;
        }
        return withIntegers(numerator.multiply(changed[0]), denominator);
    }

    /** The first partial numerators, by Viskovatov's scheme on the series of {@code 1 / exp(-z)}. */
    static List<Rational> continuedFraction(int count) {
        Rational[] divisor = new Rational[count + 1];
        divisor[0] = Rational.ONE;
        for (int j = 1; j <= count; j++) {
            divisor[j] = divisor[j - 1].divide(Rational.of(-j));
        }
        Rational[] dividend = new Rational[count + 1];
        Arrays.setAll(dividend, j -> j == 0 ? Rational.ONE : Rational.ZERO);
        List<Rational> terms = new ArrayList<>();
        while (terms.size() < count) {
            Budget.check();
            Rational term = dividend[0];
            terms.add(term);
            Rational[] normalised =
                    Arrays.stream(dividend).map(entry -> entry.divide(term)).toArray(Rational[]::new);
            Rational[] rest = new Rational[normalised.length - 1];
            for (int j = 0; j < rest.length; j++) {
                rest[j] = divisor[j + 1].subtract(normalised[j + 1]);
            }
            divisor = normalised;
            dividend = rest;
        }
        return terms;
    }

    private static RationalPolynomial chebyshev(int order) {
        RationalPolynomial previous = RationalPolynomial.ONE;
        RationalPolynomial current = RationalPolynomial.X;
        for (int k = 1; k < order; k++) {
            RationalPolynomial next =
                    current.multiply(RationalPolynomial.ofIntegers(0, 2)).subtract(previous);
            previous = current;
            current = next;
        }
        return current;
    }

    private static RationalApproximant withIntegers(RationalPolynomial numerator, RationalPolynomial denominator) {
        Rational factor = Rational.ONE;
        for (RationalPolynomial polynomial : List.of(numerator, denominator)) {
            for (Rational coefficient : polynomial.coefficients()) {
                factor =
                        factor.multiply(Rational.of(coefficient.multiply(factor).denominator()));
            }
        }
        return new RationalApproximant(numerator.multiply(factor), denominator.multiply(factor));
    }
}
