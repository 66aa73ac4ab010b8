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

/** Common divisors and factors of polynomials in one variable, from Rings unless a cheap test settles them. */
final class PolynomialFactors {
    private static final long PRIME = 2_147_483_629L;

    /** Rings shares one random generator between threads. */
    private static final Object RINGS_LOCK = new Object();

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

    /** A common factor would survive reduction modulo a prime that divides neither leading coefficient. */
    private static boolean areCoprimeModuloPrime(RationalPolynomial first, RationalPolynomial second) {
        long[] larger = residues(first);
        long[] smaller = residues(second);
        if (larger.length != first.degree() + 1 || smaller.length != second.degree() + 1) {
            return false;
        }
        while (smaller.length > 1) {
            long[] rest = pseudoRemainder(larger, smaller);
            larger = smaller;
            smaller = rest;
        }
        return smaller.length == 1;
    }

    private static long[] pseudoRemainder(long[] dividend, long[] divisor) {
        long[] rest = dividend;
        while (rest.length >= divisor.length) {
            int shift = rest.length - divisor.length;
            long[] next = new long[rest.length - 1];
            for (int power = 0; power < next.length; power++) {
                long removed = power < shift ? 0 : rest[next.length] * divisor[power - shift];
                next[power] = Math.floorMod(rest[power] * divisor[divisor.length - 1] - removed, PRIME);
            }
            rest = trimmed(next);
        }
        return rest;
    }

    private static long[] residues(RationalPolynomial polynomial) {
        return trimmed(Arrays.stream(polynomial.integerCoefficients())
                .mapToLong(
                        value -> value.mod(java.math.BigInteger.valueOf(PRIME)).longValue())
                .toArray());
    }

    private static long[] trimmed(long[] coefficients) {
        int length = coefficients.length;
        while (length > 0 && coefficients[length - 1] == 0) {
            length--;
        }
        return Arrays.copyOf(coefficients, length);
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
