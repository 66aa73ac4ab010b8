package syslens.math.exact;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import syslens.math.Budget;
import syslens.math.Limits;

/**
 * A sparse polynomial with rational coefficients in named symbols.
 *
 * <p>It is held as a rational content times a primitive integer polynomial whose leading coefficient is positive. By
 * Gauss's lemma products keep that form, so they need no greatest common divisors.
 */
public final class MultiPolynomial {
    private static final List<String> MAIN_SYMBOLS = List.of("t", "z", "s");

    /** The order of symbols, and so of terms: s, z and t, then the others by name. */
    public static final Comparator<String> SYMBOL_ORDER = Comparator.<String>comparingInt(
                    symbol -> -MAIN_SYMBOLS.indexOf(symbol))
            .thenComparing(Comparator.naturalOrder());

    private static final Terms UNIT = new Terms(new int[1][0], new BigInteger[] {BigInteger.ONE});
    private static final String DEGREE = "The degree of this formula";

    public static final MultiPolynomial ZERO = new MultiPolynomial(List.of(), Rational.ZERO, Terms.NONE);
    public static final MultiPolynomial ONE = new MultiPolynomial(List.of(), Rational.ONE, UNIT);

    private final List<String> symbols;
    private final Rational content;
    private final Terms terms;

    /** A coefficient times positive powers of symbols. */
    public record Monomial(Rational coefficient, Map<String, Integer> powers) {}

    /** A factor of a polynomial and how often it divides it. */
    public record Factor(MultiPolynomial polynomial, int multiplicity) {}

    private MultiPolynomial(List<String> symbols, Rational content, Terms terms) {
        this.symbols = symbols;
        this.content = content;
        this.terms = terms;
    }

    public static MultiPolynomial of(Rational constant) {
        return ONE.multiply(constant);
    }

    public static MultiPolynomial symbol(String name) {
        return new MultiPolynomial(
                List.of(name), Rational.ONE, new Terms(new int[][] {{1}}, new BigInteger[] {BigInteger.ONE}));
    }

    public static MultiPolynomial of(RationalPolynomial polynomial, String symbol) {
        List<int[]> exponents = new ArrayList<>();
        List<Rational> coefficients = new ArrayList<>();
        for (int power = polynomial.degree(); power >= 0; power--) {
            Rational coefficient = polynomial.coefficient(power);
            if (!coefficient.isZero()) {
                exponents.add(new int[] {power});
                coefficients.add(coefficient);
            }
        }
        return ofOrdered(List.of(symbol), exponents, coefficients);
    }

    /** The polynomial {@code scale * sum(ascending[i] * symbol^i)}; the cheapest way to build one. */
    public static MultiPolynomial of(Rational scale, BigInteger[] ascending, String symbol) {
        int[][] exponents = new int[ascending.length][];
        BigInteger[] coefficients = new BigInteger[ascending.length];
        int count = 0;
        for (int power = ascending.length - 1; power >= 0; power--) {
            if (ascending[power].signum() != 0) {
                exponents[count] = new int[] {power};
                coefficients[count++] = ascending[power];
            }
        }
        return normalised(
                List.of(symbol), scale, new Terms(Arrays.copyOf(exponents, count), Arrays.copyOf(coefficients, count)));
    }

    /** The sum of these monomials. */
    public static MultiPolynomial of(List<Monomial> monomials) {
        TreeSet<String> names = new TreeSet<>(SYMBOL_ORDER);
        monomials.forEach(monomial -> names.addAll(monomial.powers().keySet()));
        List<String> symbols = List.copyOf(names);
        TreeMap<int[], Rational> sum = Terms.orderedMap();
        for (Monomial monomial : monomials) {
            int[] exponents = new int[symbols.size()];
            Arrays.setAll(exponents, i -> monomial.powers().getOrDefault(symbols.get(i), 0));
            sum.merge(exponents, monomial.coefficient(), Rational::add);
        }
        sum.values().removeIf(Rational::isZero);
        return ofOrdered(symbols, List.copyOf(sum.keySet()), List.copyOf(sum.values()));
    }

    private static MultiPolynomial ofOrdered(List<String> symbols, List<int[]> exponents, List<Rational> values) {
        BigInteger common = BigInteger.ONE;
        for (Rational value : values) {
            if (!value.isInteger() && common.mod(value.denominator()).signum() != 0) {
                common = Integers.lcm(common, value.denominator());
            }
        }
        BigInteger[] integers = new BigInteger[values.size()];
        for (int i = 0; i < integers.length; i++) {
            Rational value = values.get(i);
            integers[i] = common.equals(value.denominator())
                    ? value.numerator()
                    : value.numerator().multiply(common.divide(value.denominator()));
        }
        return normalised(
                symbols, Rational.of(BigInteger.ONE, common), new Terms(exponents.toArray(new int[0][]), integers));
    }

    /** Takes out the content and drops the symbols that do not occur. */
    static MultiPolynomial normalised(List<String> symbols, Rational scale, Terms terms) {
        if (terms.size() == 0 || scale.isZero()) {
            return ZERO;
        }
        BigInteger common = terms.content();
        Rational content = common.equals(BigInteger.ONE) ? scale : scale.multiply(Rational.of(common));
        int[] used = terms.variablesThatOccur();
        if (used.length == symbols.size()) {
            return new MultiPolynomial(symbols, content, terms.divide(common));
        }
        List<String> kept = Arrays.stream(used).mapToObj(symbols::get).toList();
        return new MultiPolynomial(kept, content, terms.divide(common).renumber(used));
    }

    /** The symbols that occur, in {@link #SYMBOL_ORDER}. */
    public List<String> symbols() {
        return symbols;
    }

    public boolean isZero() {
        return terms.size() == 0;
    }

    public boolean isConstant() {
        return symbols.isEmpty();
    }

    public Optional<Rational> constant() {
        return isConstant() ? Optional.of(content) : Optional.empty();
    }

    public int termCount() {
        return terms.size();
    }

    /** The highest power of a symbol: 0 if it does not occur, and -1 for the zero polynomial. */
    public int degree(String symbol) {
        int variable = symbols.indexOf(symbol);
        return isZero() ? -1 : variable < 0 ? 0 : terms.degree(variable);
    }

    /** The factor that {@link #primitive()} leaves out; it has the sign of the leading coefficient. */
    public Rational content() {
        return content;
    }

    /** The multiple with coprime integer coefficients of which the leading one is positive; zero stays zero. */
    public MultiPolynomial primitive() {
        return isZero() || content.equals(Rational.ONE) ? this : new MultiPolynomial(symbols, Rational.ONE, terms);
    }

    /** The terms in descending lexicographic order. */
    public List<Monomial> monomials() {
        List<Monomial> monomials = new ArrayList<>(terms.size());
        for (int term = 0; term < terms.size(); term++) {
            Map<String, Integer> powers = new LinkedHashMap<>();
            int[] exponents = terms.exponents(term);
            for (int i = 0; i < exponents.length; i++) {
                if (exponents[i] > 0) {
                    powers.put(symbols.get(i), exponents[i]);
                }
            }
            monomials.add(new Monomial(coefficient(term), powers));
        }
        return monomials;
    }

    private Rational coefficient(int term) {
        Rational integer = Rational.of(terms.coefficient(term));
        return content.equals(Rational.ONE) ? integer : content.multiply(integer);
    }

    /** The coefficients of the ascending powers of a symbol; none for the zero polynomial. */
    public List<MultiPolynomial> coefficients(String symbol) {
        int variable = symbols.indexOf(symbol);
        if (variable < 0) {
            return isZero() ? List.of() : List.of(this);
        }
        return terms.coefficientsOf(variable).stream()
                .map(part -> normalised(symbols, content, part))
                .toList();
    }

    /** This as a polynomial in one symbol, if it has no other. */
    public Optional<RationalPolynomial> univariate(String symbol) {
        if (!isConstant() && !symbols.equals(List.of(symbol))) {
            return Optional.empty();
        }
        Rational[] ascending = new Rational[degree(symbol) + 1];
        Arrays.fill(ascending, Rational.ZERO);
        for (int term = 0; term < terms.size(); term++) {
            ascending[isConstant() ? 0 : terms.exponents(term)[0]] = coefficient(term);
        }
        return Optional.of(RationalPolynomial.of(List.of(ascending)));
    }

    public MultiPolynomial add(MultiPolynomial other) {
        if (isZero() || other.isZero()) {
            return isZero() ? other : this;
        }
        List<String> all = symbolsWith(other);
        Rational ratio = other.content.divide(content);
        Terms sum = termsIn(all)
                .multiply(ratio.denominator())
                .add(other.termsIn(all).multiply(ratio.numerator()));
        return normalised(all, content.divide(Rational.of(ratio.denominator())), sum);
    }

    public MultiPolynomial subtract(MultiPolynomial other) {
        return add(other.negate());
    }

    public MultiPolynomial negate() {
        return new MultiPolynomial(symbols, content.negate(), terms);
    }

    public MultiPolynomial multiply(Rational factor) {
        return factor.isZero() || isZero() ? ZERO : new MultiPolynomial(symbols, content.multiply(factor), terms);
    }

    public MultiPolynomial multiply(MultiPolynomial other) {
        if (isConstant() || other.isConstant()) {
            return isConstant() ? other.multiply(content) : multiply(other.content);
        }
        List<String> all = symbolsWith(other);
        return new MultiPolynomial(all, content.multiply(other.content), product(termsIn(all), other.termsIn(all)));
    }

    /** A non-negative power. One whose degree, terms or coefficients would pass their limits is refused at once. */
    public MultiPolynomial pow(int exponent) {
        if (exponent < 0) {
            throw new IllegalArgumentException("A polynomial has no negative powers.");
        }
        if (isConstant()) {
            return of(content.pow(exponent));
        }
        requirePowerFits(exponent);
        MultiPolynomial base = primitive();
        MultiPolynomial power = ONE;
        for (int i = 0; i < exponent; i++) {
            power = power.multiply(base);
        }
        return power.multiply(content.pow(exponent));
    }

    private void requirePowerFits(int exponent) {
        double dense = 1;
        for (String symbol : symbols) {
            double degree = (double) degree(symbol) * exponent;
            Limits.require(degree, Limits.DEGREE, DEGREE);
            dense *= degree + 1;
        }
        double combinations = 1;
        for (int i = 1; i <= exponent; i++) {
            combinations *= (terms.size() - 1.0 + i) / i;
        }
        Limits.require(Math.min(dense, combinations), Limits.TERMS, "The number of terms in this formula");
        Limits.require(
                (double) terms.largestBitLength() * exponent,
                Limits.NUMBER_BITS,
                "The number of bits in a coefficient");
    }

    /** The quotient, if the division leaves no remainder. The divisor is not zero. */
    public Optional<MultiPolynomial> divideExactly(MultiPolynomial divisor) {
        if (divisor.isConstant() || isZero()) {
            return Optional.of(multiply(divisor.content.reciprocal()));
        }
        if (!symbols.containsAll(divisor.symbols)) {
            return Optional.empty();
        }
        return terms.divideExactly(divisor.termsIn(symbols))
                .map(quotient -> normalised(symbols, content.divide(divisor.content), quotient));
    }

    /** The quotient by a polynomial that is known to divide this one. */
    public MultiPolynomial divide(MultiPolynomial divisor) {
        return divideExactly(divisor).orElseThrow(() -> new ArithmeticException("The division leaves a remainder."));
    }

    /** The {@linkplain #primitive() primitive} greatest common divisor. */
    public MultiPolynomial gcd(MultiPolynomial other) {
        return MultiGcd.of(primitive(), other.primitive());
    }

    /** The {@linkplain #primitive() primitive} least common multiple of two polynomials that are not zero. */
    public MultiPolynomial lcm(MultiPolynomial other) {
        return multiply(other.divide(gcd(other))).primitive();
    }

    /**
     * Primitive factors whose product is {@link #primitive()}. In one symbol they are irreducible; in several they are
     * too, unless the polynomial is so large that factoring is not tried, or fails.
     */
    public List<Factor> factors() {
        if (isConstant()) {
            return List.of();
        }
        String first = symbols.get(0);
        return univariate(first)
                .map(polynomial -> polynomial.irreducibleFactors().stream()
                        .map(factor -> new Factor(of(factor.polynomial(), first).primitive(), factor.multiplicity()))
                        .toList())
                .orElseGet(() -> MultivariateRings.factors(primitive()));
    }

    public MultiPolynomial derivative(String symbol) {
        int variable = symbols.indexOf(symbol);
        TreeMap<int[], BigInteger> derived = Terms.orderedMap();
        for (int term = 0; variable >= 0 && term < terms.size(); term++) {
            int[] exponents = terms.exponents(term).clone();
            int power = exponents[variable]--;
            if (power > 0) {
                derived.put(exponents, terms.coefficient(term).multiply(BigInteger.valueOf(power)));
            }
        }
        return normalised(symbols, content, Terms.of(derived));
    }

    /** Puts a number in place of a symbol. */
    public MultiPolynomial substitute(String symbol, Rational value) {
        int variable = symbols.indexOf(symbol);
        if (variable < 0) {
            return this;
        }
        int degree = terms.degree(variable);
        Limits.require(
                (double) degree
                        * Math.max(
                                value.numerator().bitLength(),
                                value.denominator().bitLength()),
                Limits.NUMBER_BITS,
                "The number of bits in this value");
        List<Terms> parts = terms.coefficientsOf(variable);
        Terms sum = parts.get(degree);
        BigInteger scale = BigInteger.ONE;
        for (int power = degree - 1; power >= 0; power--) {
            Budget.check();
            scale = scale.multiply(value.denominator());
            Terms part = parts.get(power).multiply(scale);
            sum = value.isZero() ? part : sum.multiply(value.numerator()).add(part);
        }
        return normalised(symbols, content.divide(Rational.of(scale)), sum);
    }

    /** Puts numbers in place of symbols. */
    public MultiPolynomial substitute(Map<String, Rational> values) {
        MultiPolynomial result = this;
        for (Map.Entry<String, Rational> value : values.entrySet()) {
            result = result.substitute(value.getKey(), value.getValue());
        }
        return result;
    }

    /** Puts a polynomial in place of a symbol. */
    public MultiPolynomial substitute(String symbol, MultiPolynomial value) {
        return substitute(symbol, value, ONE, degree(symbol));
    }

    /** Puts {@code top/bottom} in place of a symbol, and multiplies by {@code bottom^order} to clear the fractions. */
    public MultiPolynomial substitute(String symbol, MultiPolynomial top, MultiPolynomial bottom, int order) {
        if (isZero()) {
            return ZERO;
        }
        TreeSet<String> union = new TreeSet<>(SYMBOL_ORDER);
        List.of(symbols, top.symbols, bottom.symbols, List.of(symbol)).forEach(union::addAll);
        List<String> all = List.copyOf(union);
        // Horner's rule runs over the integers, so the content is taken out once, at the end.
        BigInteger common = Integers.lcm(top.content.denominator(), bottom.content.denominator());
        Terms above = top.wholeTermsIn(all, common);
        Terms below = bottom.wholeTermsIn(all, common);
        List<Terms> parts = termsIn(all).coefficientsOf(all.indexOf(symbol));
        Terms sum = Terms.NONE;
        Terms scale = ONE.termsIn(all);
        for (int power = order; power >= 0; power--) {
            Budget.check();
            scale = power == order ? scale : product(scale, below);
            sum = product(sum, above).add(power < parts.size() ? product(parts.get(power), scale) : Terms.NONE);
        }
        return normalised(all, content.divide(Rational.of(common).pow(order)), sum);
    }

    /** This times a multiple of its content's denominator. */
    private Terms wholeTermsIn(List<String> all, BigInteger multiple) {
        return termsIn(all).multiply(content.numerator().multiply(multiple.divide(content.denominator())));
    }

    private static Terms product(Terms left, Terms right) {
        if (left.size() == 0 || right.size() == 0) {
            return Terms.NONE;
        }
        for (int variable = 0; variable < left.exponents(0).length; variable++) {
            Limits.require(left.degree(variable) + right.degree(variable), Limits.DEGREE, DEGREE);
        }
        return left.multiply(right);
    }

    List<String> symbolsWith(MultiPolynomial other) {
        if (symbols.equals(other.symbols)) {
            return symbols;
        }
        TreeSet<String> union = new TreeSet<>(SYMBOL_ORDER);
        union.addAll(symbols);
        union.addAll(other.symbols);
        return List.copyOf(union);
    }

    /** The primitive part, with one variable for each of {@code all}, which includes this polynomial's symbols. */
    Terms termsIn(List<String> all) {
        return all.size() == symbols.size()
                ? terms
                : terms.renumber(all.stream().mapToInt(symbols::indexOf).toArray());
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof MultiPolynomial polynomial
                && content.equals(polynomial.content)
                && symbols.equals(polynomial.symbols)
                && terms.equals(polynomial.terms);
    }

    @Override
    public int hashCode() {
        return Objects.hash(symbols, content, terms);
    }

    /** The terms one by one, for debugging; users see a {@code Formula}. */
    @Override
    public String toString() {
        return isZero() ? "0" : monomials().stream().map(MultiPolynomial::text).collect(Collectors.joining(" + "));
    }

    private static String text(Monomial monomial) {
        StringBuilder text = new StringBuilder(monomial.coefficient().toString());
        monomial.powers()
                .forEach((symbol, power) ->
                        text.append('*').append(symbol).append('^').append(power));
        return text.toString();
    }
}
