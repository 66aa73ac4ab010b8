package syslens.math.ball;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import syslens.math.Budget;
import syslens.math.Limits;
import syslens.math.Trust;
import syslens.math.exact.RationalPolynomial;

/**
 * A polynomial in one variable with exact or enclosed complex coefficients. Only a coefficient known to be zero lowers
 * the degree, so the leading one may still contain zero. Zero has degree -1.
 */
public final class Polynomial {
    public static final Polynomial ZERO = of(List.of());
    public static final Polynomial ONE = of(Scalar.ONE);
    public static final Polynomial X = of(Scalar.ZERO, Scalar.ONE);

    private final List<Scalar> coefficients;

    /** The result of a long division. */
    public record Division(Polynomial quotient, Polynomial remainder) {}

    private Polynomial(List<Scalar> coefficients) {
        this.coefficients = coefficients;
    }

    public static Polynomial of(List<Scalar> ascending) {
        int length = ascending.size();
        while (length > 0 && ascending.get(length - 1).isZero()) {
            length--;
        }
        return new Polynomial(List.copyOf(ascending.subList(0, length)));
    }

    public static Polynomial of(Scalar... ascending) {
        return of(Arrays.asList(ascending));
    }

    public static Polynomial of(RationalPolynomial exact) {
        return of(exact.degree(), power -> Scalar.of(exact.coefficient(power)));
    }

    public static Polynomial of(int degree, IntFunction<Scalar> coefficient) {
        return of(IntStream.rangeClosed(0, degree).mapToObj(coefficient).toList());
    }

    /** The monic polynomial with these roots. */
    public static Polynomial withRoots(List<Scalar> roots) {
        return roots.stream().map(root -> of(root.negate(), Scalar.ONE)).reduce(ONE, Polynomial::multiply);
    }

    public int degree() {
        return coefficients.size() - 1;
    }

    public boolean isZero() {
        return coefficients.isEmpty();
    }

    public boolean isReal() {
        return coefficients.stream().allMatch(Scalar::isReal);
    }

    public boolean isExact() {
        return trust() == Trust.EXACT;
    }

    public Trust trust() {
        return coefficients.stream().map(Scalar::trust).reduce(Trust.EXACT, Trust::and);
    }

    /** This polynomial over the rationals, if every coefficient is exact and real. */
    public Optional<RationalPolynomial> exact() {
        return isExact() && isReal()
                ? Optional.of(RationalPolynomial.of(coefficients.stream()
                        .map(value -> value.re().midpoint())
                        .toList()))
                : Optional.empty();
    }

    /** The coefficients from the constant term up. */
    public List<Scalar> coefficients() {
        return coefficients;
    }

    /** The coefficient of a power; zero for any power that does not occur. */
    public Scalar coefficient(int power) {
        return power >= 0 && power < coefficients.size() ? coefficients.get(power) : Scalar.ZERO;
    }

    public Scalar leading() {
        return coefficient(degree());
    }

    /** How many of the lowest coefficients are known to be zero: the multiplicity of the root at the origin. */
    public int lowestPower() {
        return (int) coefficients.stream().takeWhile(Scalar::isZero).count();
    }

    /** Without the leading coefficients that only may be zero, down to a constant; an estimate if there were any. */
    public Polynomial trimmed() {
        int top = degree();
        while (top > 0 && coefficient(top).containsZero()) {
            top--;
        }
        return top == degree() ? this : of(top, power -> coefficient(power).withTrust(Trust.ESTIMATED));
    }

    /** The polynomial with {@code change} applied to each coefficient. */
    public Polynomial map(UnaryOperator<Scalar> change) {
        return of(coefficients.stream().map(change).toList());
    }

    /** The coefficients as balls at the working precision; exact zeros stay. */
    public Polynomial rounded() {
        return map(value -> value.isZero() ? value : value.rounded());
    }

    /** The real parts of the coefficients: the way to drop imaginary parts that are known to cancel. */
    public Polynomial re() {
        return map(value -> Scalar.of(value.re()));
    }

    public Polynomial im() {
        return map(value -> Scalar.of(value.im()));
    }

    public Polynomial conjugate() {
        return map(Scalar::conjugate);
    }

    public Polynomial add(Polynomial other) {
        return of(
                Math.max(degree(), other.degree()), power -> coefficient(power).add(other.coefficient(power)));
    }

    public Polynomial subtract(Polynomial other) {
        return add(other.negate());
    }

    public Polynomial negate() {
        return map(Scalar::negate);
    }

    public Polynomial multiply(Scalar factor) {
        return map(factor::multiply);
    }

    public Polynomial divide(Scalar divisor) {
        return map(value -> value.divide(divisor));
    }

    public Polynomial multiply(Polynomial other) {
        Optional<RationalPolynomial> product =
                exact().flatMap(left -> other.exact().map(left::multiply));
        if (product.isPresent()) {
            return of(product.get());
        }
        return of(degree() + other.degree(), power -> {
            Budget.check();
            Scalar sum = Scalar.ZERO;
            for (int i = Math.max(0, power - other.degree()); i <= Math.min(power, degree()); i++) {
                sum = sum.add(coefficient(i).multiply(other.coefficient(power - i)));
            }
            return sum;
        });
    }

    /** This polynomial times {@code x^power}; a negative power drops the lowest coefficients. */
    public Polynomial timesPower(int power) {
        return of(degree() + power, index -> coefficient(index - power));
    }

    public Polynomial pow(int exponent) {
        if (exponent < 0) {
            throw new IllegalArgumentException("A polynomial has no negative powers.");
        }
        Limits.require((double) degree() * exponent, Limits.DEGREE, "The degree of this polynomial");
        Polynomial power = ONE;
        for (int bit = Integer.highestOneBit(exponent); bit > 0; bit >>= 1) {
            power = power.multiply(power).multiply((exponent & bit) == 0 ? ONE : this);
        }
        return power;
    }

    /** Long division; refused with {@code division-by-zero} if the divisor's leading coefficient may be zero. */
    public Division divideWithRemainder(Polynomial divisor) {
        Scalar inverse = divisor.leading().reciprocal();
        List<Scalar> rest = new ArrayList<>(coefficients);
        List<Scalar> quotient = new ArrayList<>();
        while (rest.size() > divisor.degree()) {
            Budget.check();
            Scalar factor = rest.remove(rest.size() - 1).multiply(inverse);
            quotient.add(factor);
            int offset = rest.size() - divisor.degree();
            for (int index = offset; index < rest.size(); index++) {
                rest.set(index, rest.get(index).subtract(factor.multiply(divisor.coefficient(index - offset))));
            }
        }
        Collections.reverse(quotient);
        return new Division(of(quotient), of(rest));
    }

    public Polynomial quotient(Polynomial divisor) {
        return divideWithRemainder(divisor).quotient();
    }

    public Polynomial remainder(Polynomial divisor) {
        return divideWithRemainder(divisor).remainder();
    }

    /**
     * The monic greatest common divisor of exact polynomials, complex ones included. Enclosures cannot prove a common
     * root, so for them this is only the power of {@code x} that both are known to hold.
     */
    public Polynomial gcd(Polynomial other) {
        if (isZero() || other.isZero()) {
            return add(other).monic();
        }
        if (!isExact() || !other.isExact()) {
            return ONE.timesPower(Math.min(lowestPower(), other.lowestPower()));
        }
        if (isReal() && other.isReal()) {
            return of(exact().orElseThrow().gcd(other.exact().orElseThrow()));
        }
        // Euclid's fractions swell. A common factor divides both norms, whose gcd is found quickly and is seldom long.
        return euclid(other, euclid(this, norm().gcd(other.norm())));
    }

    /** The product with the conjugate, which is real. */
    private Polynomial norm() {
        return re().pow(2).add(im().pow(2));
    }

    private static Polynomial euclid(Polynomial dividend, Polynomial divisor) {
        return divisor.isZero()
                ? dividend
                : euclid(divisor, dividend.remainder(divisor).monic());
    }

    /** This polynomial over its leading coefficient, which becomes exactly one; zero stays zero. */
    public Polynomial monic() {
        return of(
                degree(),
                power -> power == degree() ? Scalar.ONE : coefficient(power).divide(leading()));
    }

    public Scalar evaluate(Scalar x) {
        Scalar value = Scalar.ZERO;
        for (int power = degree(); power >= 0; power--) {
            value = value.multiply(x).add(coefficient(power));
        }
        return value;
    }

    /** The real part of the value at a real point. */
    public Real evaluate(Real x) {
        Real value = Real.ZERO;
        for (int power = degree(); power >= 0; power--) {
            value = value.multiply(x).add(coefficient(power).re());
        }
        return value;
    }

    public Polynomial derivative() {
        return of(degree() - 1, power -> coefficient(power + 1).multiply(Real.of(power + 1L)));
    }

    /** {@code p(x + offset)}. */
    public Polynomial shift(Scalar offset) {
        return of(taylorCoefficients(offset, degree() + 1));
    }

    /** The first {@code count} coefficients of {@code p(center + x)}, in {@code count * degree} steps. */
    public List<Scalar> taylorCoefficients(Scalar center, int count) {
        List<Scalar> values = new ArrayList<>(coefficients);
        values.addAll(Collections.nCopies(Math.max(0, count - values.size()), Scalar.ZERO));
        for (int done = 0; done < count; done++) {
            Budget.check();
            for (int power = degree() - 1; power >= done; power--) {
                values.set(power, values.get(power).add(values.get(power + 1).multiply(center)));
            }
        }
        return List.copyOf(values.subList(0, count));
    }

    /** {@code p(inner(x))}. */
    public Polynomial compose(Polynomial inner) {
        return substitute(inner, ONE, degree());
    }

    /** {@code bottom^order * p(top / bottom)}, for an order no less than the degree: a change of variable by a ratio. */
    public Polynomial substitute(Polynomial top, Polynomial bottom, int order) {
        Polynomial value = ZERO;
        Polynomial bottomPower = ONE;
        for (int power = order; power >= 0; power--) {
            value = value.multiply(top).add(bottomPower.multiply(coefficient(power)));
            bottomPower = bottomPower.multiply(bottom);
        }
        return value;
    }

    /** {@code p(-x)}. */
    public Polynomial reflect() {
        return of(degree(), power -> power % 2 == 1 ? coefficient(power).negate() : coefficient(power));
    }

    /** {@code x^degree p(1/x)}. */
    public Polynomial reverse() {
        return of(degree(), power -> coefficient(degree() - power));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Polynomial that && coefficients.equals(that.coefficients);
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
