package syslens.math.exact;

import cc.redberry.rings.Rings;
import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.univar.UnivariateFactorization;
import cc.redberry.rings.poly.univar.UnivariateGCD;
import cc.redberry.rings.poly.univar.UnivariatePolynomial;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import syslens.math.Budget;
import syslens.math.exact.RationalPolynomial.Factor;
import syslens.math.exact.modular.ModularPolynomials;
import syslens.math.exact.modular.PrimeField;

/** Common divisors and factors of polynomials in one variable, from Rings unless a cheap test settles them. */
final class PolynomialFactors {

    /** Held around every call of Rings, whose one random generator is not safe to share between threads. */
    static final Object RINGS_LOCK = new Object();

    private PolynomialFactors() {}

    static RationalPolynomial gcd(RationalPolynomial first, RationalPolynomial second) {
        Budget.check();
        if (areCoprimeModuloPrime(first, second)) {
            return RationalPolynomial.ONE;
        }
        if (first.degree() + second.degree() <= 12) {
            RationalPolynomial rest = first.remainder(second);
            return rest.isZero() ? second.monic() : gcd(second, rest.monic());
        }
        synchronized (RINGS_LOCK) {
            return monicFromRings(UnivariateGCD.PolynomialGCD(toRings(first), toRings(second)));
        }
    }

    static List<Factor> irreducible(RationalPolynomial polynomial) {
        List<Factor> factors = new ArrayList<>();
        for (Factor part : polynomial.squareFreeFactors()) {
            split(part.polynomial()).forEach(factor -> factors.add(new Factor(factor, part.multiplicity())));
        }
        factors.sort(Comparator.comparing(Factor::polynomial, PolynomialFactors::compare));
        return List.copyOf(factors);
    }

    private static List<RationalPolynomial> split(RationalPolynomial squareFree) {
        Budget.check();
        if (squareFree.degree() == 1) {
            return List.of(squareFree);
        }
        if (squareFree.degree() == 2) {
            Rational half = squareFree.coefficient(1).scale(-1);
            return half.pow(2)
                    .subtract(squareFree.coefficient(0))
                    .exactRoot(2)
                    .map(root -> List.of(
                            RationalPolynomial.of(half.subtract(root), Rational.ONE),
                            RationalPolynomial.of(half.add(root), Rational.ONE)))
                    .orElse(List.of(squareFree));
        }
        synchronized (RINGS_LOCK) {
            return UnivariateFactorization.Factor(toRings(squareFree)).factors.stream()
                    .map(PolynomialFactors::monicFromRings)
                    .filter(factor -> factor.degree() > 0)
                    .toList();
        }
    }

    private static int compare(RationalPolynomial first, RationalPolynomial second) {
        int order = Integer.compare(first.degree(), second.degree());
        for (int power = first.degree(); order == 0 && power >= 0; power--) {
            order = first.coefficient(power).compareTo(second.coefficient(power));
        }
        return order;
    }

    private static boolean areCoprimeModuloPrime(RationalPolynomial first, RationalPolynomial second) {
        PrimeField field = PrimeField.number(0);
        return ModularPolynomials.proveCoprime(
                field, field.of(first.integerCoefficients()), field.of(second.integerCoefficients()));
    }

    private static UnivariatePolynomial<BigInteger> toRings(RationalPolynomial polynomial) {
        return UnivariatePolynomial.create(
                Rings.Z,
                Arrays.stream(polynomial.integerCoefficients())
                        .map(BigInteger::new)
                        .toArray(BigInteger[]::new));
    }

    private static RationalPolynomial monicFromRings(UnivariatePolynomial<BigInteger> polynomial) {
        return RationalPolynomial.of(IntStream.rangeClosed(0, polynomial.degree())
                        .mapToObj(power -> Rational.of(
                                new java.math.BigInteger(polynomial.get(power).toByteArray())))
                        .toList())
                .monic();
    }
}
