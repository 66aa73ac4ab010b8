package syslens.math.formula;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import syslens.math.Budget;
import syslens.math.Limits;
import syslens.math.Trust;
import syslens.math.ball.Elementary;
import syslens.math.ball.Polynomial;
import syslens.math.ball.Real;
import syslens.math.ball.Scalar;
import syslens.math.exact.MultiPolynomial;
import syslens.math.exact.Rational;

/**
 * A sum of {@link Product}s with exact or enclosed coefficients.
 *
 * <p>Two enclosures with the same midpoint and radius may hold different numbers, so enclosed coefficients count as
 * equal only when they are one object. That keeps {@code exp(a*t) - exp(b*t)} from becoming an exact zero.
 */
final class Sum {
    static final Sum ZERO = new Sum(Map.of(), List.of());
    static final Sum ONE = of(Product.ONE, Scalar.ONE);
    private static final Sum MINUS_ONE = of(Product.ONE, Scalar.of(-1));

    private final Map<Product, Scalar> terms;

    /** What a sum with enclosed coefficients was multiplied from, which could not be recovered from those. */
    private final List<Sum> factors;

    private Sum(Map<Product, Scalar> terms, List<Sum> factors) {
        this.terms = terms;
        this.factors = factors;
    }

    /** Gathers like terms. */
    static final class Builder {
        private final Map<Product, Scalar> terms = new LinkedHashMap<>();

        Builder add(Product product, Scalar coefficient) {
            if (product.hasRadical() && !coefficient.isExact()) {
                return add(product.withoutRadical(), coefficient.multiply(product.radicalValue()));
            }
            terms.merge(product, coefficient, Scalar::add);
            return this;
        }

        Sum build() {
            terms.values().removeIf(coefficient -> coefficient.isExact() && coefficient.isZero());
            return new Sum(terms, List.of());
        }
    }

    static Sum of(Product product, Scalar coefficient) {
        return new Builder().add(product, coefficient).build();
    }

    static Sum of(MultiPolynomial polynomial) {
        Builder sum = new Builder();
        polynomial
                .monomials()
                .forEach(term -> sum.add(Product.ofSymbols(term.powers()), Scalar.of(term.coefficient())));
        return sum.build();
    }

    static Sum of(Polynomial polynomial, String symbol) {
        Builder sum = new Builder();
        Atom atom = new Atom.Symbol(symbol);
        for (int power = polynomial.degree(); power >= 0; power--) {
            sum.add(Product.of(atom, power), polynomial.coefficient(power));
        }
        return sum.build();
    }

    Map<Product, Scalar> terms() {
        return Collections.unmodifiableMap(terms);
    }

    boolean isZero() {
        return terms.isEmpty();
    }

    /** Whether the enclosures allow every coefficient to be zero. */
    boolean mayBeZero() {
        return terms.values().stream().allMatch(Scalar::containsZero);
    }

    boolean isImaginary() {
        return terms.values().stream().allMatch(coefficient -> coefficient.re().isZero());
    }

    /** The value, if there is nothing here but a coefficient. */
    Optional<Scalar> number() {
        return terms.size() > 1
                ? Optional.empty()
                : isZero() ? Optional.of(Scalar.ZERO) : Optional.ofNullable(terms.get(Product.ONE));
    }

    /** Whether the coefficients are exact, whatever is inside the functions. */
    boolean hasExactCoefficients() {
        return terms.values().stream().allMatch(Scalar::isExact);
    }

    /** Every coefficient, those inside functions included. */
    Stream<Scalar> numbers() {
        Stream<Formula> inner = terms.keySet().stream().flatMap(product -> product.arguments().stream());
        return Stream.concat(terms.values().stream(), inner.flatMap(Formula::enclosedNumbers));
    }

    Trust trust() {
        return numbers().map(Scalar::trust).reduce(Trust.EXACT, Trust::and);
    }

    Stream<String> symbols() {
        return terms.keySet().stream()
                .flatMap(product -> Stream.concat(
                        product.symbolPowers().keySet().stream(),
                        product.arguments().stream().flatMap(argument -> argument.symbols().stream())));
    }

    /** The highest power of a symbol outside any function. */
    int degree(String symbol) {
        return terms.keySet().stream()
                .mapToInt(product -> product.degree(symbol))
                .max()
                .orElse(0);
    }

    /** Whether the term that is printed first has a minus sign. */
    boolean leadsNegative() {
        return !isZero() && Layout.leadsNegative(this);
    }

    Optional<MultiPolynomial> multiPolynomial() {
        List<MultiPolynomial.Monomial> monomials = new ArrayList<>();
        for (Map.Entry<Product, Scalar> term : terms.entrySet()) {
            Scalar coefficient = term.getValue();
            if (!coefficient.isExact()
                    || !coefficient.isReal()
                    || !term.getKey().isMonomial()) {
                return Optional.empty();
            }
            monomials.add(new MultiPolynomial.Monomial(
                    coefficient.re().midpoint(), term.getKey().symbolPowers()));
        }
        return Optional.of(MultiPolynomial.of(monomials));
    }

    /** This as a polynomial in one symbol, if it is one and its coefficients are plain numbers. */
    Optional<Polynomial> polynomial(String symbol) {
        List<Scalar> ascending = new ArrayList<>(Collections.nCopies(degree(symbol) + 1, Scalar.ZERO));
        Atom atom = new Atom.Symbol(symbol);
        for (Map.Entry<Product, Scalar> term : terms.entrySet()) {
            int power = term.getKey().degree(symbol);
            if (!term.getKey().equals(Product.of(atom, power))) {
                return Optional.empty();
            }
            ascending.set(power, term.getValue());
        }
        return Optional.of(Polynomial.of(ascending));
    }

    /** The coefficients of the ascending powers of an atom, where it is inside no function. */
    List<Sum> coefficients(Atom atom) {
        List<Builder> parts = new ArrayList<>(List.of(new Builder()));
        terms.forEach((product, value) -> {
            int power = product.powers().getOrDefault(atom, 0);
            while (parts.size() <= power) {
                parts.add(new Builder());
            }
            parts.get(power).add(product.withPower(atom, 0), value);
        });
        return parts.stream().map(Builder::build).toList();
    }

    /** The largest rational of which every exact coefficient is a whole multiple. */
    Rational content() {
        BigInteger numerator = BigInteger.ZERO;
        BigInteger denominator = BigInteger.ONE;
        for (Scalar coefficient : terms.values()) {
            for (Rational part :
                    List.of(coefficient.re().midpoint(), coefficient.im().midpoint())) {
                numerator = numerator.gcd(part.numerator());
                denominator = denominator.multiply(part.denominator()).divide(denominator.gcd(part.denominator()));
            }
        }
        return Rational.of(numerator, denominator);
    }

    Sum add(Sum other) {
        Builder sum = new Builder();
        terms.forEach(sum::add);
        other.terms.forEach(sum::add);
        return sum.build();
    }

    Sum mapCoefficients(BiFunction<Product, Scalar, Scalar> change) {
        Builder changed = new Builder();
        terms.forEach((product, coefficient) -> changed.add(product, change.apply(product, coefficient)));
        return changed.build();
    }

    Sum negate() {
        return mapCoefficients((product, coefficient) -> coefficient.negate()).asProduct(this, MINUS_ONE);
    }

    Sum multiply(Scalar factor) {
        return multiply(of(Product.ONE, factor));
    }

    Sum multiply(Sum other) {
        if (equals(ONE) || other.equals(ONE)) {
            return equals(ONE) ? other : this;
        }
        Builder result = new Builder();
        terms.forEach((left, leftCoefficient) -> {
            Budget.check();
            Limits.require(result.terms.size(), Limits.TERMS, "The number of terms in this formula");
            other.terms.forEach((right, rightCoefficient) -> {
                Scalar root = Scalar.of(Rational.of(left.sharedRadicand(right)));
                result.add(left.multiply(right), times(times(leftCoefficient, rightCoefficient), root));
            });
        });
        return result.build().asProduct(this, other);
    }

    private Sum asProduct(Sum left, Sum right) {
        if (terms.size() < 2 || hasExactCoefficients()) {
            return this;
        }
        List<Sum> known = new ArrayList<>(left.factors());
        known.addAll(right.factors());
        return new Sum(terms, known);
    }

    /** Sums whose product this is known to be; itself, if none are. */
    List<Sum> factors() {
        return factors.isEmpty() ? List.of(this) : Collections.unmodifiableList(factors);
    }

    /** A product by one returns the same object, which keeps it recognisable. */
    private static Scalar times(Scalar left, Scalar right) {
        return isOne(left) ? right : isOne(right) ? left : left.multiply(right);
    }

    private static boolean isOne(Scalar value) {
        return same(value, Scalar.ONE);
    }

    Scalar evaluate(Map<String, Scalar> values) {
        Map<Atom, List<Scalar>> powers = new HashMap<>();
        Map<Formula, Scalar> exponentials = new HashMap<>();
        Scalar sum = Scalar.ZERO;
        for (Map.Entry<Product, Scalar> term : terms.entrySet()) {
            Budget.check();
            Product product = term.getKey();
            Scalar value = product.hasRadical() ? term.getValue().multiply(product.radicalValue()) : term.getValue();
            if (!product.exponent().isZero()) {
                value = value.multiply(exponentials.computeIfAbsent(
                        product.exponent(), exponent -> Elementary.exp(exponent.evaluate(values))));
            }
            for (Map.Entry<Atom, Integer> factor : product.powers().entrySet()) {
                List<Scalar> known = powers.computeIfAbsent(
                        factor.getKey(), atom -> new ArrayList<>(List.of(atom.evaluate(values))));
                while (known.size() < factor.getValue()) {
                    known.add(known.get(known.size() - 1).multiply(known.get(0)));
                }
                value = value.multiply(known.get(factor.getValue() - 1));
            }
            sum = sum.add(value);
        }
        return sum;
    }

    Formula derivative(String symbol) {
        List<Formula> parts = new ArrayList<>();
        terms.forEach(
                (product, coefficient) -> parts.add(product.derivative(symbol).multiply(coefficient)));
        return Formula.sum(parts);
    }

    private static boolean same(Scalar left, Scalar right) {
        return same(left.re(), right.re()) && same(left.im(), right.im());
    }

    @SuppressWarnings("ReferenceEquality")
    private static boolean same(Real left, Real right) {
        return left == right || (left.isExact() && left.exact().equals(right.exact()));
    }

    private static int hash(Real value) {
        return value.isExact() ? value.exact().hashCode() : System.identityHashCode(value);
    }

    @Override
    public boolean equals(Object other) {
        if (this == other) {
            return true;
        }
        return other instanceof Sum sum
                && terms.size() == sum.terms.size()
                && terms.entrySet().stream()
                        .allMatch(term -> same(term.getValue(), sum.terms.getOrDefault(term.getKey(), Scalar.ZERO)));
    }

    @Override
    public int hashCode() {
        int hash = 0;
        for (Map.Entry<Product, Scalar> term : terms.entrySet()) {
            hash += term.getKey().hashCode() ^ hash(term.getValue().re());
        }
        return hash;
    }
}
