package syslens.math.exact;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import syslens.math.Budget;
import syslens.math.Limits;
import syslens.math.MathException;

/** A polynomial in one variable with rational coefficients. Zero has degree -1. */
public final class RationalPolynomial {
    public static final RationalPolynomial ZERO = ofIntegers();
    public static final RationalPolynomial ONE = ofIntegers(1);
    public static final RationalPolynomial X = ofIntegers(0, 1);

    private final List<Rational> coefficients;

    /** A monic factor and the power to which it divides. */
    public record Factor(RationalPolynomial polynomial, int multiplicity) {}

    /** The result of a long division. */
    public record Division(RationalPolynomial quotient, RationalPolynomial remainder) {}

    private RationalPolynomial(List<Rational> coefficients) {
        this.coefficients = coefficients;
    }

    public static RationalPolynomial of(List<Rational> ascending) {
        int length = ascending.size();
        while (length > 0 && ascending.get(length - 1).isZero()) {
            length--;
        }
        return new RationalPolynomial(List.copyOf(ascending.subList(0, length)));
    }

    public static RationalPolynomial of(Rational... ascending) {
        return of(Arrays.asList(ascending));
    }

    public static RationalPolynomial ofIntegers(long... ascending) {
        return build(ascending.length - 1, power -> Rational.of(ascending[power]));
    }

    public static RationalPolynomial monomial(Rational coefficient, int degree) {
        return build(degree, power -> power == degree ? coefficient : Rational.ZERO);
    }

    private static RationalPolynomial build(int degree, IntFunction<Rational> coefficient) {
        return of(IntStream.rangeClosed(0, degree).mapToObj(coefficient).toList());
    }

    public int degree() {
        return coefficients.size() - 1;
    }

    public boolean isZero() {
        return coefficients.isEmpty();
    }

    /** The coefficients from the constant term up. */
    public List<Rational> coefficients() {
        return coefficients;
    }

    /** The coefficient of a power; zero for any power that does not occur. */
    public Rational coefficient(int power) {
        return power >= 0 && power < coefficients.size() ? coefficients.get(power) : Rational.ZERO;
    }

    public Rational leading() {
        return coefficient(degree());
    }

    /** The coefficients times the least common multiple of their denominators. */
    public BigInteger[] integerCoefficients() {
        BigInteger common = commonDenominator();
        return coefficients.stream()
                .map(value -> value.numerator().multiply(common.divide(value.denominator())))
                .toArray(BigInteger[]::new);
    }

    private BigInteger commonDenominator() {
        return coefficients.stream().map(Rational::denominator).reduce(BigInteger.ONE, Integers::lcm);
    }

    public RationalPolynomial add(RationalPolynomial other) {
        return build(
                Math.max(degree(), other.degree()), power -> coefficient(power).add(other.coefficient(power)));
    }

    public RationalPolynomial subtract(RationalPolynomial other) {
        return add(other.negate());
    }

    public RationalPolynomial negate() {
        return build(degree(), power -> coefficient(power).negate());
    }

    public RationalPolynomial multiply(Rational factor) {
        return build(degree(), power -> coefficient(power).multiply(factor));
    }

    public RationalPolynomial divide(Rational divisor) {
        return multiply(divisor.reciprocal());
    }

    /** The product, formed in integers so that each coefficient is reduced only once. */
    public RationalPolynomial multiply(RationalPolynomial other) {
        if (degree() <= 0 || other.degree() <= 0) {
            return degree() <= 0 ? other.multiply(leading()) : multiply(other.leading());
        }
        BigInteger[] left = integerCoefficients();
        BigInteger[] right = other.integerCoefficients();
        BigInteger denominator = commonDenominator().multiply(other.commonDenominator());
        return build(degree() + other.degree(), power -> {
            Budget.check();
            BigInteger sum = BigInteger.ZERO;
            for (int i = Math.max(0, power - other.degree()); i <= Math.min(power, degree()); i++) {
                sum = sum.add(left[i].multiply(right[power - i]));
            }
            return Rational.of(sum, denominator);
        });
    }

    public RationalPolynomial pow(int exponent) {
        if (exponent < 0) {
            throw new IllegalArgumentException("A polynomial has no negative powers.");
        }
        Limits.require((double) degree() * exponent, Limits.DEGREE, "The degree of this polynomial");
        if (exponent <= 1) {
            return exponent == 0 ? ONE : this;
        }
        RationalPolynomial half = pow(exponent / 2);
        return exponent % 2 == 0 ? half.multiply(half) : half.multiply(half).multiply(this);
    }

    public Division divideWithRemainder(RationalPolynomial divisor) {
        if (divisor.isZero()) {
            throw new MathException("division-by-zero", "This divides by the zero polynomial.");
        }
        List<Rational> rest = new ArrayList<>(coefficients);
        List<Rational> quotient = new ArrayList<>();
        for (int shift = degree() - divisor.degree(); shift >= 0; shift--) {
            Budget.check();
            Rational factor = rest.remove(rest.size() - 1).divide(divisor.leading());
            quotient.add(factor);
            for (int power = 0; power < divisor.degree(); power++) {
                rest.set(shift + power, rest.get(shift + power).subtract(factor.multiply(divisor.coefficient(power))));
            }
        }
        Collections.reverse(quotient);
        return new Division(of(quotient), of(rest));
    }

    public RationalPolynomial quotient(RationalPolynomial divisor) {
        return divideWithRemainder(divisor).quotient();
    }

    public RationalPolynomial remainder(RationalPolynomial divisor) {
        return divideWithRemainder(divisor).remainder();
    }

    /** The monic greatest common divisor; zero only if both are. */
    public RationalPolynomial gcd(RationalPolynomial other) {
        if (isZero() || other.isZero()) {
            return add(other).monic();
        }
        return degree() == 0 || other.degree() == 0 ? ONE : PolynomialFactors.gcd(this, other);
    }

    /** This polynomial over its leading coefficient; zero stays zero. */
    public RationalPolynomial monic() {
        return isZero() || leading().isOne() ? this : divide(leading());
    }

    public Rational evaluate(Rational x) {
        Rational value = Rational.ZERO;
        for (int power = degree(); power >= 0; power--) {
            value = value.multiply(x).add(coefficient(power));
        }
        return value;
    }

    public RationalPolynomial derivative() {
        return build(degree() - 1, power -> coefficient(power + 1).multiply(Rational.of(power + 1L)));
    }

    /** {@code p(x + offset)}. */
    public RationalPolynomial shift(Rational offset) {
        return compose(of(offset, Rational.ONE));
    }

    /** {@code p(inner(x))}. */
    public RationalPolynomial compose(RationalPolynomial inner) {
        RationalPolynomial value = ZERO;
        for (int power = degree(); power >= 0; power--) {
            value = value.multiply(inner).add(of(coefficient(power)));
        }
        return value;
    }

    /** {@code p(-x)}. */
    public RationalPolynomial reflect() {
        return build(
                degree(),
                power ->
                        power % 2 == 0 ? coefficient(power) : coefficient(power).negate());
    }

    /** The monic polynomial with the same roots, each once. */
    public RationalPolynomial squareFreePart() {
        return isZero() ? ZERO : quotient(gcd(derivative())).monic();
    }

    /**
     * Coprime monic factors without repeated roots, by rising multiplicity, whose powers multiply to {@link #monic()}
     * (Yun, "On square-free decomposition algorithms", 1976). A constant has none.
     */
    public List<Factor> squareFreeFactors() {
        if (degree() <= 0) {
            return List.of();
        }
        RationalPolynomial repeated = gcd(derivative());
        if (repeated.degree() == 0) {
            return List.of(new Factor(monic(), 1));
        }
        List<Factor> factors = new ArrayList<>();
        RationalPolynomial remaining = quotient(repeated);
        RationalPolynomial slope = derivative().quotient(repeated);
        for (int multiplicity = 1; remaining.degree() > 0; multiplicity++) {
            RationalPolynomial excess = slope.subtract(remaining.derivative());
            RationalPolynomial factor = remaining.gcd(excess);
            if (factor.degree() > 0) {
                factors.add(new Factor(factor, multiplicity));
            }
            remaining = remaining.quotient(factor);
            slope = excess.quotient(factor);
        }
        return List.copyOf(factors);
    }

    /** The monic factors that are irreducible over the rationals, by degree and then by coefficients. */
    public List<Factor> irreducibleFactors() {
        return PolynomialFactors.irreducible(this);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof RationalPolynomial that && coefficients.equals(that.coefficients);
    }

    @Override
    public int hashCode() {
        return coefficients.hashCode();
    }

    /** The coefficients from the constant term up. */
    @Override
    public String toString() {
        return coefficients.toString();
    }
}
