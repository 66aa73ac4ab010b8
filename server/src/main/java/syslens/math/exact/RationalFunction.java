package syslens.math.exact;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import syslens.math.MathException;

/**
 * A quotient of polynomials in named symbols, in lowest terms and with a {@linkplain MultiPolynomial#primitive()
 * primitive} denominator, so that equal functions are equal objects. Sums and products cancel as in Knuth, The Art of
 * Computer Programming, section 4.5.1.
 */
public final class RationalFunction {
    public static final RationalFunction ZERO = of(MultiPolynomial.ZERO);
    public static final RationalFunction ONE = of(MultiPolynomial.ONE);

    private final MultiPolynomial numerator;
    private final MultiPolynomial denominator;

    private RationalFunction(MultiPolynomial numerator, MultiPolynomial denominator) {
        this.numerator = numerator;
        this.denominator = denominator;
    }

    public static RationalFunction of(Rational constant) {
        return of(MultiPolynomial.of(constant));
    }

    public static RationalFunction of(MultiPolynomial polynomial) {
        return new RationalFunction(polynomial, MultiPolynomial.ONE);
    }

    public static RationalFunction symbol(String name) {
        return of(MultiPolynomial.symbol(name));
    }

    /** The quotient, brought to lowest terms. */
    public static RationalFunction of(MultiPolynomial numerator, MultiPolynomial denominator) {
        requireNonZero(denominator);
        MultiPolynomial common = numerator.gcd(denominator);
        return ofCoprime(numerator.divide(common), denominator.divide(common));
    }

    /** The quotient of polynomials that the caller knows to have no common factor. */
    public static RationalFunction ofCoprime(MultiPolynomial numerator, MultiPolynomial denominator) {
        requireNonZero(denominator);
        if (numerator.isZero()) {
            return ZERO;
        }
        return new RationalFunction(numerator.multiply(denominator.content().reciprocal()), denominator.primitive());
    }

    private static void requireNonZero(MultiPolynomial denominator) {
        if (denominator.isZero()) {
            throw new MathException("division-by-zero", "Division by zero.");
        }
    }

    public MultiPolynomial numerator() {
        return numerator;
    }

    public MultiPolynomial denominator() {
        return denominator;
    }

    /** The symbols that occur, in {@link MultiPolynomial#SYMBOL_ORDER}. */
    public List<String> symbols() {
        return numerator.symbolsWith(denominator);
    }

    public boolean isZero() {
        return numerator.isZero();
    }

    public boolean isPolynomial() {
        return denominator.isConstant();
    }

    public Optional<Rational> constant() {
        return isPolynomial() ? numerator.constant() : Optional.empty();
    }

    public RationalFunction add(RationalFunction other) {
        MultiPolynomial shared = denominator.gcd(other.denominator);
        MultiPolynomial own = denominator.divide(shared);
        MultiPolynomial sum =
                numerator.multiply(other.denominator.divide(shared)).add(other.numerator.multiply(own));
        MultiPolynomial common = sum.gcd(shared);
        return ofCoprime(sum.divide(common), own.multiply(other.denominator.divide(common)));
    }

    public RationalFunction subtract(RationalFunction other) {
        return add(other.negate());
    }

    public RationalFunction negate() {
        return new RationalFunction(numerator.negate(), denominator);
    }

    public RationalFunction multiply(RationalFunction other) {
        MultiPolynomial first = numerator.gcd(other.denominator);
        MultiPolynomial second = other.numerator.gcd(denominator);
        return ofCoprime(
                numerator.divide(first).multiply(other.numerator.divide(second)),
                denominator.divide(second).multiply(other.denominator.divide(first)));
    }

    public RationalFunction reciprocal() {
        return ofCoprime(denominator, numerator);
    }

    public RationalFunction divide(RationalFunction other) {
        return multiply(other.reciprocal());
    }

    public RationalFunction pow(int exponent) {
        if (exponent < 0) {
            return reciprocal().pow(-Math.max(exponent, -Integer.MAX_VALUE));
        }
        return new RationalFunction(numerator.pow(exponent), denominator.pow(exponent));
    }

    public RationalFunction derivative(String symbol) {
        MultiPolynomial slope = denominator.derivative(symbol);
        MultiPolynomial repeated = denominator.gcd(slope);
        MultiPolynomial once = denominator.divide(repeated);
        return of(
                numerator.derivative(symbol).multiply(once).subtract(numerator.multiply(slope.divide(repeated))),
                denominator.multiply(once));
    }

    /** Puts numbers in place of symbols; a denominator that vanishes is a division by zero. */
    public RationalFunction substitute(Map<String, Rational> values) {
        return of(numerator.substitute(values), denominator.substitute(values));
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof RationalFunction function
                && numerator.equals(function.numerator)
                && denominator.equals(function.denominator);
    }

    @Override
    public int hashCode() {
        return 31 * numerator.hashCode() + denominator.hashCode();
    }

    @Override
    public String toString() {
        return "(" + numerator + ")/(" + denominator + ")";
    }
}
