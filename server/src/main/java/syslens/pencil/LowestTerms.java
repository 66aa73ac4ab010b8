package syslens.pencil;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import syslens.math.Budget;
import syslens.math.exact.MultiPolynomial;
import syslens.math.exact.Rational;
import syslens.math.exact.RationalFunction;
import syslens.math.exact.modular.ModularPolynomials;
import syslens.math.exact.modular.PrimeField;

/**
 * Reduces many fractions that share one denominator, with few full greatest common divisors.
 *
 * <p>Modulo a prime that spares the denominator's leading coefficient, a common divisor keeps its degree. So a modular
 * divisor of degree 0 proves a fraction reduced, and a known factor of the denominator that has the modular divisor's
 * degree and divides the numerator is proven greatest.
 */
final class LowestTerms {
    private final String variable;
    private final MultiPolynomial denominator;
    private final PrimeField field;
    private final long[] denominatorImage;
    private final Map<List<Long>, Split> splits = new HashMap<>();

    /** The denominator as a product. */
    private record Split(MultiPolynomial common, MultiPolynomial rest) {}

    /** The denominator, in ascending powers, is not zero. */
    LowestTerms(BigInteger[] denominator, String variable) {
        this.variable = variable;
        this.denominator = MultiPolynomial.of(Rational.ONE, denominator, variable);
        BigInteger leading = denominator[this.denominator.degree(variable)];
        int prime = 0;
        while (PrimeField.number(prime).of(leading) == 0) {
            prime++;
        }
        field = PrimeField.number(prime);
        denominatorImage = field.of(denominator);
    }

    /** {@code scale * numerator / denominator}. */
    RationalFunction quotient(Rational scale, BigInteger[] numerator) {
        Budget.check();
        MultiPolynomial top = MultiPolynomial.of(scale, numerator, variable);
        if (top.isZero()) {
            return RationalFunction.ZERO;
        }
        long[] divisor = ModularPolynomials.gcd(field, denominatorImage, field.of(numerator));
        if (divisor.length == 1) {
            return RationalFunction.ofCoprime(top, denominator);
        }
        List<Long> key = Arrays.stream(divisor).boxed().toList();
        Split known = splits.get(key);
        if (known != null && known.common.degree(variable) == divisor.length - 1) {
            Optional<MultiPolynomial> reduced = top.divideExactly(known.common);
            if (reduced.isPresent()) {
                return RationalFunction.ofCoprime(reduced.get(), known.rest);
            }
        }
        MultiPolynomial common = top.gcd(denominator);
        Split split = new Split(common, denominator.divide(common));
        splits.put(key, split);
        return RationalFunction.ofCoprime(top.divide(common), split.rest);
    }
}
