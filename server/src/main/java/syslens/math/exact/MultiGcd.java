package syslens.math.exact;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Greatest common divisors of primitive polynomials. Most pairs are coprime, or one divides the other; those cases are
 * settled here, which is quicker than a general algorithm and spares loading one.
 */
final class MultiGcd {
    private static final long PRIME = Integer.MAX_VALUE;
    private static final BigInteger BIG_PRIME = BigInteger.valueOf(PRIME);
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
        long[] point = new SplittableRandom(SEED).longs(variables, 2, PRIME).toArray();
        long[] firstValues = termValues(first, point);
        long[] secondValues = termValues(second, point);
        for (int variable = 0; variable < variables; variable++) {
            long[] image = image(first, firstValues, variable);
            long[] other = image(second, secondValues, variable);
            boolean shared = image.length > 1 && other.length > 1;
            if (shared && (image[image.length - 1] == 0 || !coprime(image, other))) {
                return false;
            }
        }
        return true;
    }

    private static long[] termValues(Terms terms, long[] point) {
        long[] values = new long[terms.size()];
        for (int term = 0; term < values.length; term++) {
            long value = terms.coefficient(term).mod(BIG_PRIME).longValue();
            for (int variable = 0; point.length > 1 && variable < point.length; variable++) {
                value = value * power(point[variable], terms.exponents(term)[variable]) % PRIME;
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
            ascending[power] = (ascending[power] + values[term]) % PRIME;
        }
        return ascending;
    }

    private static boolean coprime(long[] first, long[] second) {
        long[] dividend = first;
        long[] divisor = trimmed(second, second.length);
        while (divisor.length > 0) {
            int degree = divisor.length - 1;
            long inverse = power(divisor[degree], PRIME - 2);
            for (int top = dividend.length - 1; top >= degree; top--) {
                long factor = PRIME - dividend[top] * inverse % PRIME;
                for (int i = 0; i < degree; i++) {
                    dividend[top - degree + i] = (dividend[top - degree + i] + factor * divisor[i]) % PRIME;
                }
            }
            long[] remainder = trimmed(dividend, Math.min(degree, dividend.length));
            dividend = divisor;
            divisor = remainder;
        }
        return dividend.length == 1;
    }

    private static long[] trimmed(long[] ascending, int length) {
        int kept = length;
        while (kept > 0 && ascending[kept - 1] == 0) {
            kept--;
        }
        return Arrays.copyOf(ascending, kept);
    }

    private static long power(long base, long exponent) {
        long result = 1;
        long square = base;
        for (long rest = exponent; rest > 0; rest >>= 1) {
            result = (rest & 1) == 0 ? result : result * square % PRIME;
            square = square * square % PRIME;
        }
        return result;
    }
}
