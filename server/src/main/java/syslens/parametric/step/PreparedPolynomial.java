package syslens.parametric.step;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import syslens.math.Budget;
import syslens.math.ball.Real;
import syslens.math.exact.MultiPolynomial;
import syslens.math.exact.MultiPolynomial.Monomial;
import syslens.math.exact.Rational;

/**
 * A polynomial laid out to be evaluated at many points. Its terms are summed as whole numbers, so cancellation loses
 * nothing, and no fraction is reduced.
 */
final class PreparedPolynomial {
    private final MultiPolynomial polynomial;
    private final Real content;
    private final BigInteger[] coefficients;
    private final int[][] powers;

    PreparedPolynomial(MultiPolynomial polynomial) {
        this.polynomial = polynomial;
        content = Real.of(polynomial.content()).rounded();
        List<Monomial> terms = polynomial.primitive().monomials();
        coefficients = new BigInteger[terms.size()];
        powers = new int[terms.size()][];
        for (int i = 0; i < terms.size(); i++) {
            Map<String, Integer> named = terms.get(i).powers();
            coefficients[i] = terms.get(i).coefficient().numerator();
            powers[i] = polynomial.symbols().stream()
                    .mapToInt(symbol -> named.getOrDefault(symbol, 0))
                    .toArray();
        }
    }

    MultiPolynomial polynomial() {
        return polynomial;
    }

    /** The value at a point that has a number for each symbol. */
    Real at(Map<String, Rational> point) {
        return sum(point, false);
    }

    /** How many bits the value at a point is below the sum of the sizes of its terms; none if it is zero. */
    double cancelledBits(Map<String, Rational> point) {
        Real value = at(point);
        return value.isZero()
                ? 0
                : sum(point, true).magnitude().log2() - value.magnitude().log2();
    }

    private Real sum(Map<String, Rational> point, boolean ofSizes) {
        Budget.check();
        List<String> symbols = polynomial.symbols();
        BigInteger[][] weights = new BigInteger[symbols.size()][];
        BigInteger cleared = BigInteger.ONE;
        for (int i = 0; i < weights.length; i++) {
            String symbol = symbols.get(i);
            weights[i] = clearedPowers(Objects.requireNonNull(point.get(symbol)), polynomial.degree(symbol));
            cleared = cleared.multiply(weights[i][0]);
        }
        BigInteger sum = BigInteger.ZERO;
        for (int term = 0; term < coefficients.length; term++) {
            BigInteger product = coefficients[term];
            for (int i = weights.length - 1; i >= 0; i--) {
                product = product.multiply(weights[i][powers[term][i]]);
            }
            sum = sum.add(ofSizes ? product.abs() : product);
        }
        return content.multiply(Real.of(Rational.of(sum))).divide(Real.of(Rational.of(cleared)));
    }

    /** The powers of a fraction up to a degree, each times the highest power of its denominator. */
    private static BigInteger[] clearedPowers(Rational value, int degree) {
        BigInteger[] cleared = new BigInteger[degree + 1];
        cleared[0] = value.denominator().pow(degree);
        for (int power = 1; power <= degree; power++) {
            cleared[power] = cleared[power - 1].divide(value.denominator()).multiply(value.numerator());
        }
        return cleared;
    }
}
