package syslens.math.exact;

import java.util.List;
import java.util.SplittableRandom;
import syslens.math.exact.modular.ModularPolynomials;
import syslens.math.exact.modular.PrimeField;

/**
 * Greatest common divisors of primitive polynomials. Most pairs are coprime, or one divides the other; those cases are
 * settled here, which is quicker than a general algorithm and spares loading one.
 */
final class MultiGcd {
    private static final PrimeField FIELD = PrimeField.number(0);
    private static final long SEED = 0x5EED;

    private MultiGcd() {}

    static MultiPolynomial of(MultiPolynomial left, MultiPolynomial right) {
        if (left.isZero() || right.isZero() || left.equals(right)) {
            return left.isZero() ? right : left;
        }
        if (left.isConstant() || right.isConstant()) {
            return MultiPolynomial.ONE;
        }
        List<String> symbols = left.symbolsWith(right);
        Terms first = left.termsIn(symbols);
        Terms second = right.termsIn(symbols);
        if (first.size() == 1 || second.size() == 1) {
            return MultiPolynomial.normalised(symbols, Rational.ONE, first.commonMonomial(second));
        }
        if (provenCoprime(first, second, symbols.size())) {
            return MultiPolynomial.ONE;
        }
        if (first.divideExactly(second).isPresent()) {
            return right;
        }
        if (second.divideExactly(first).isPresent()) {
            return left;
        }
        if (symbols.size() > 1) {
            return MultivariateRings.gcd(symbols, first, second);
        }
        String symbol = symbols.get(0);
        RationalPolynomial common = left.univariate(symbol)
                .orElseThrow()
                .gcd(right.univariate(symbol).orElseThrow());
        return MultiPolynomial.of(common, symbol).primitive();
    }

    /**
     * Fix all variables but one, modulo a prime. If the first polynomial keeps its degree, so does every divisor of it;
     * so if the images are coprime, no common divisor involves that variable.
     */
    private static boolean provenCoprime(Terms first, Terms second, int variables) {
        long[] point =
                new SplittableRandom(SEED).longs(variables, 2, FIELD.modulus()).toArray();
        long[] firstValues = termValues(first, point);
        long[] secondValues = termValues(second, point);
        for (int variable = 0; variable < variables; variable++) {
            long[] image = image(first, firstValues, variable);
            long[] other = image(second, secondValues, variable);
            boolean shared = image.length > 1 && other.length > 1;
            if (shared && !ModularPolynomials.proveCoprime(FIELD, image, other)) {
                return false;
            }
        }
        return true;
    }

    private static long[] termValues(Terms terms, long[] point) {
        long[] values = new long[terms.size()];
        for (int term = 0; term < values.length; term++) {
            long value = FIELD.of(terms.coefficient(term));
            for (int variable = 0; point.length > 1 && variable < point.length; variable++) {
                value = FIELD.multiply(value, FIELD.pow(point[variable], terms.exponents(term)[variable]));
            }
            values[term] = value;
        }
        return values;
    }

    /** The kept variable is scaled by its coordinate of the point, which changes no degree. */
    private static long[] image(Terms terms, long[] values, int variable) {
        long[] ascending = new long[terms.degree(variable) + 1];
        for (int term = 0; term < values.length; term++) {
            int power = terms.exponents(term)[variable];
            ascending[power] = FIELD.add(ascending[power], values[term]);
        }
        return ascending;
    }
}
