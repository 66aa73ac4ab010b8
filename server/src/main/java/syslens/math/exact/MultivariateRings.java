package syslens.math.exact;

import cc.redberry.rings.Rings;
import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.PolynomialFactorDecomposition;
import cc.redberry.rings.poly.multivar.Monomial;
import cc.redberry.rings.poly.multivar.MonomialOrder;
import cc.redberry.rings.poly.multivar.MultivariateFactorization;
import cc.redberry.rings.poly.multivar.MultivariateGCD;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import syslens.math.Budget;
import syslens.math.exact.MultiPolynomial.Factor;

/** Multivariate algorithms of the Rings library, kept apart so that it is loaded only when one is needed. */
final class MultivariateRings {
    /** Factoring cannot be interrupted and can take seconds on larger polynomials. */
    private static final int FACTORED_TERMS = 400;

    private MultivariateRings() {}

    static MultiPolynomial gcd(List<String> symbols, Terms first, Terms second) {
        Budget.check();
        synchronized (PolynomialFactors.RINGS_LOCK) {
            return fromRings(symbols, MultivariateGCD.PolynomialGCD(toRings(first), toRings(second)));
        }
    }

    /** The factors of a primitive polynomial, checked by multiplying back; else the polynomial itself. */
    static List<Factor> factors(MultiPolynomial polynomial) {
        List<Factor> factors = polynomial.termCount() <= FACTORED_TERMS ? uncheckedFactors(polynomial) : List.of();
        MultiPolynomial product = MultiPolynomial.ONE;
        for (Factor factor : factors) {
            product = product.multiply(factor.polynomial().pow(factor.multiplicity()));
        }
        return product.equals(polynomial) ? factors : List.of(new Factor(polynomial, 1));
    }

    private static List<Factor> uncheckedFactors(MultiPolynomial polynomial) {
        List<String> symbols = polynomial.symbols();
        PolynomialFactorDecomposition<MultivariatePolynomial<BigInteger>> decomposition;
        try {
            synchronized (PolynomialFactors.RINGS_LOCK) {
                decomposition = MultivariateFactorization.Factor(toRings(polynomial.termsIn(symbols)));
            }
        } catch (RuntimeException unluckyChoice) {
            // The algorithm is randomised and now and then gives up by throwing.
            return List.of();
        }
        List<Factor> factors = new ArrayList<>();
        for (int i = 0; i < decomposition.size(); i++) {
            MultiPolynomial factor = fromRings(symbols, decomposition.get(i));
            if (!factor.isConstant()) {
                factors.add(new Factor(factor, decomposition.getExponent(i)));
            }
        }
        return factors;
    }

    private static MultivariatePolynomial<BigInteger> toRings(Terms terms) {
        List<Monomial<BigInteger>> monomials = new ArrayList<>();
        for (int term = 0; term < terms.size(); term++) {
            monomials.add(new Monomial<>(terms.exponents(term).clone(), new BigInteger(terms.coefficient(term))));
        }
        return MultivariatePolynomial.create(terms.exponents(0).length, Rings.Z, MonomialOrder.LEX, monomials);
    }

    private static MultiPolynomial fromRings(List<String> symbols, MultivariatePolynomial<BigInteger> polynomial) {
        TreeMap<int[], java.math.BigInteger> terms = Terms.orderedMap();
        for (Monomial<BigInteger> monomial : polynomial) {
            terms.put(monomial.exponents, new java.math.BigInteger(monomial.coefficient.toByteArray()));
        }
        return MultiPolynomial.normalised(symbols, Rational.ONE, Terms.of(terms))
                .primitive();
    }
}
