package syslens.math.formula;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import syslens.math.MathException;
import syslens.math.Trust;
import syslens.math.ball.Elementary;
import syslens.math.ball.Magnitude;
import syslens.math.ball.Polynomial;
import syslens.math.ball.Real;
import syslens.math.ball.Scalar;
import syslens.math.exact.MultiPolynomial;
import syslens.math.exact.Rational;
import syslens.math.exact.RationalFunction;

/**
 * A scalar formula in named symbols: a rational function with exact, complex or enclosed coefficients, or a closed form
 * that also holds {@linkplain FormulaFunction functions}, powers and exact radicals.
 *
 * <p>It is kept as one quotient of expanded sums, without the common factors that can be proven. A certified formula
 * becomes the true one when each coefficient is moved by at most {@link #bound()}. An estimated formula may carry a
 * {@link SampledError}, which follows it through every operation.
 */
public final class Formula {
    public static final Formula ZERO = of(RationalFunction.ZERO);
    public static final Formula ONE = of(RationalFunction.ONE);

    /** The form of every formula that has one, since its arithmetic is much the faster. */
    private final @Nullable RationalFunction exact;

    private final @Nullable Quotient general;
    private final @Nullable SampledError sampled;

    /** Found on demand; threads that race for it find the same immutable list. */
    private @Nullable List<String> generalSymbols;

    private Formula(@Nullable RationalFunction exact, @Nullable Quotient general, @Nullable SampledError sampled) {
        this.exact = exact;
        this.general = general;
        this.sampled = sampled;
    }

    public static Formula of(long value) {
        return of(Rational.of(value));
    }

    public static Formula of(Rational value) {
        return of(RationalFunction.of(value));
    }

    public static Formula of(Real value) {
        return of(Scalar.of(value));
    }

    public static Formula of(Scalar value) {
        return value.isExact() && value.isReal()
                ? of(value.re().midpoint())
                : new Formula(null, new Quotient(Sum.of(Product.ONE, value), Sum.ONE), null);
    }

    public static Formula of(MultiPolynomial polynomial) {
        return of(RationalFunction.of(polynomial));
    }

    public static Formula of(RationalFunction function) {
        return new Formula(function, null, null);
    }

    public static Formula of(Polynomial polynomial, String symbol) {
        return polynomial
                .exact()
                .map(exact -> of(MultiPolynomial.of(exact, symbol)))
                .orElseGet(() -> of(Sum.of(polynomial, symbol)));
    }

    /** The polynomial in {@code symbol} with these coefficients of its ascending powers. */
    public static Formula polynomial(List<Formula> ascending, String symbol) {
        List<Formula> terms = new ArrayList<>();
        for (int power = 0; power < ascending.size(); power++) {
            terms.add(ascending
                    .get(power)
                    .multiply(Product.of(new Atom.Symbol(symbol), power).formula()));
        }
        return sum(terms);
    }

    public static Formula symbol(String name) {
        return of(RationalFunction.symbol(name));
    }

    /** Adds in pairs, which is much quicker than one by one for many terms. */
    public static Formula sum(List<Formula> terms) {
        int half = terms.size() / 2;
        if (half == 0) {
            return terms.isEmpty() ? ZERO : terms.get(0);
        }
        return sum(terms.subList(0, half)).add(sum(terms.subList(half, terms.size())));
    }

    static Formula of(Sum sum) {
        return of(new Quotient(sum, Sum.ONE));
    }

    static Formula of(Quotient quotient) {
        Sum numerator = quotient.numerator();
        Sum denominator = quotient.denominator();
        if (Powers.canCombine(numerator) || Powers.canCombine(denominator)) {
            return Powers.combine(numerator).divide(Powers.combine(denominator));
        }
        return numerator
                .multiPolynomial()
                .flatMap(top -> denominator.multiPolynomial().map(bottom -> of(RationalFunction.of(top, bottom))))
                .orElseGet(() -> new Formula(null, quotient, null));
    }

    Quotient quotient() {
        return exact != null ? Quotient.of(exact) : Objects.requireNonNull(general);
    }

    /** The symbols that occur: s, z and t first, then the others by name. */
    public List<String> symbols() {
        if (exact != null) {
            return exact.symbols();
        }
        List<String> known = generalSymbols;
        if (known == null) {
            known = sums().flatMap(Sum::symbols)
                    .distinct()
                    .sorted(MultiPolynomial.SYMBOL_ORDER)
                    .toList();
            generalSymbols = known;
        }
        return known;
    }

    public boolean dependsOn(String symbol) {
        return symbols().contains(symbol);
    }

    public boolean dependsOnAny(Collection<String> symbols) {
        return symbols().stream().anyMatch(symbols::contains);
    }

    /** Whether this is exactly zero. */
    public boolean isZero() {
        return exact != null && exact.isZero() && sampled == null;
    }

    /** Whether the enclosures allow this to be zero for all values of its symbols. */
    public boolean mayBeZero() {
        return exact != null ? exact.isZero() : quotient().numerator().mayBeZero();
    }

    public boolean isExact() {
        return trust() == Trust.EXACT;
    }

    /** Whether every coefficient is real. */
    public boolean isReal() {
        return enclosedNumbers().allMatch(Scalar::isReal);
    }

    /** Whether {@code symbol} occurs inside no function, so that this is a quotient of polynomials in it. */
    public boolean isRationalIn(String symbol) {
        return products().flatMap(product -> product.arguments().stream()).noneMatch(inner -> inner.dependsOn(symbol));
    }

    public boolean isPolynomialIn(String symbol) {
        return isRationalIn(symbol) && !denominator().dependsOn(symbol);
    }

    boolean hasRadicals() {
        return products().anyMatch(Product::hasRadical);
    }

    Stream<Product> products() {
        return sums().flatMap(sum -> sum.terms().keySet().stream());
    }

    /** The coefficients of a formula that is not a plain rational function, those inside functions included. */
    Stream<Scalar> enclosedNumbers() {
        return sums().flatMap(Sum::numbers);
    }

    /** The numerator and the denominator of a formula that is not a plain rational function. */
    Stream<Sum> sums() {
        return general == null ? Stream.empty() : general.sums();
    }

    /** The number of terms in numerator and denominator together, as a measure of size. */
    public int termCount() {
        return exact != null
                ? exact.numerator().termCount() + exact.denominator().termCount()
                : sums().mapToInt(sum -> sum.terms().size()).sum();
    }

    /** The value, if there are no symbols; an enclosure if there are radicals. */
    public Optional<Scalar> constant() {
        return number().or(() -> symbols().isEmpty() ? Optional.of(evaluate(Map.of())) : Optional.empty());
    }

    /** The value, if this is a bare number. */
    Optional<Scalar> number() {
        if (exact != null || sampled != null) {
            return rational().map(Scalar::of);
        }
        return quotient().isPolynomial() ? quotient().numerator().number() : Optional.empty();
    }

    /** The value, if it is an exact rational number. */
    public Optional<Rational> rational() {
        return rationalFunction().flatMap(RationalFunction::constant);
    }

    /** This as a rational function with real rational coefficients, if it is exact and is one. */
    public Optional<RationalFunction> rationalFunction() {
        return Optional.ofNullable(sampled == null ? exact : null);
    }

    /** This as a polynomial in one symbol, if it is one and has no other symbol. */
    public Optional<Polynomial> polynomial(String symbol) {
        if (!isPolynomialIn(symbol) || !List.of(symbol).containsAll(symbols())) {
            return Optional.empty();
        }
        return Optional.of(Polynomial.of(coefficients(symbol).stream()
                .map(coefficient -> coefficient.evaluate(Map.of()))
                .toList()));
    }

    /** The numerator. That of a formula with a sampled error is estimated, by the same relative amount. */
    public Formula numerator() {
        if (sampled != null) {
            return multiply(withoutSampledError().denominator());
        }
        return exact != null ? of(exact.numerator()) : of(quotient().numerator());
    }

    /** The denominator: 1 if there is none, and with coprime whole coefficients if they are exact. */
    public Formula denominator() {
        Formula denominator =
                exact != null ? of(exact.denominator()) : of(quotient().denominator());
        return sampled == null ? denominator : denominator.withTrust(Trust.ESTIMATED);
    }

    /**
     * The coefficients of the ascending powers of a symbol; none if this is zero.
     *
     * @throws MathException {@code not-polynomial} if this is no polynomial in it
     */
    public List<Formula> coefficients(String symbol) {
        if (!isPolynomialIn(symbol)) {
            throw new MathException("not-polynomial", "This formula is not a polynomial in " + symbol + ".");
        }
        Stream<Formula> tops = exact != null
                ? exact.numerator().coefficients(symbol).stream().map(Formula::of)
                : quotient().numerator().coefficients(new Atom.Symbol(symbol)).stream()
                        .map(Formula::of);
        Formula bottom = withoutSampledError().denominator();
        return tops.map(top -> top.divide(bottom).withSampled(sampled)).toList();
    }

    public Formula add(Formula other) {
        if (isZero() || other.isZero()) {
            return isZero() ? other : this;
        }
        return combine(other, Scalar::add, RationalFunction::add, Quotient::add);
    }

    public Formula subtract(Formula other) {
        return add(other.negate());
    }

    public Formula negate() {
        return new Formula(exact == null ? null : exact.negate(), general == null ? null : general.negate(), sampled);
    }

    public Formula multiply(Formula other) {
        if (isZero() || other.equals(ONE)) {
            return this;
        }
        if (other.isZero() || equals(ONE)) {
            return other;
        }
        return combine(other, Scalar::multiply, RationalFunction::multiply, Quotient::multiply);
    }

    public Formula multiply(Scalar factor) {
        return multiply(of(factor));
    }

    /** The quotient; dividing by a formula that may be zero throughout is a {@code division-by-zero}. */
    public Formula divide(Formula other) {
        if (other.equals(ONE)) {
            return this;
        }
        return combine(other, Scalar::divide, RationalFunction::divide, Quotient::divide);
    }

    public Formula reciprocal() {
        return ONE.divide(this);
    }

    public Formula pow(long exponent) {
        return exponent == 1 ? this : pow(of(exponent));
    }

    /** The principal power. A whole exponent whose result would be too large is refused at once. */
    public Formula pow(Formula exponent) {
        return Powers.of(withoutSampledError(), exponent.withoutSampledError())
                .carrying(this, exponent, Elementary::pow);
    }

    /** A function of this formula. Of a constant it is a number, except that a rational's root stays exact. */
    public Formula apply(FormulaFunction function) {
        return function.apply(withoutSampledError()).carrying(this, ONE, (value, unused) -> function.evaluate(value));
    }

    public Formula exp() {
        return apply(FormulaFunction.EXP);
    }

    public Formula sqrt() {
        return apply(FormulaFunction.SQRT);
    }

    public Formula cos() {
        return apply(FormulaFunction.COS);
    }

    public Formula sin() {
        return apply(FormulaFunction.SIN);
    }

    /** One operation, in the simplest arithmetic that holds both operands. */
    private Formula combine(
            Formula other,
            BinaryOperator<Scalar> onNumbers,
            BinaryOperator<RationalFunction> onExact,
            BinaryOperator<Quotient> onGeneral) {
        Formula result = exact != null && other.exact != null
                ? of(onExact.apply(exact, other.exact))
                : number().flatMap(left -> other.number().map(right -> of(onNumbers.apply(left, right))))
                        .orElseGet(() -> of(onGeneral.apply(quotient(), other.quotient())));
        return result.carrying(this, other, onNumbers);
    }

    /** This result of an operation, with the error that its operands' sampled errors cause. */
    private Formula carrying(Formula left, Formula right, BinaryOperator<Scalar> operation) {
        if (left.sampled == null && right.sampled == null) {
            return this;
        }
        return withSampledError(SampledError.propagate(
                List.of(left, right), point -> operation.apply(left.evaluate(point), right.evaluate(point))));
    }

    public Formula derivative(String symbol) {
        Formula derivative;
        if (exact != null) {
            derivative = of(exact.derivative(symbol));
        } else {
            Formula top = of(quotient().numerator());
            Formula bottom = of(quotient().denominator());
            Formula topSlope = quotient().numerator().derivative(symbol);
            Formula bottomSlope = quotient().denominator().derivative(symbol);
            derivative = bottomSlope.isZero()
                    ? topSlope.divide(bottom)
                    : topSlope.multiply(bottom)
                            .subtract(top.multiply(bottomSlope))
                            .divide(bottom.pow(2));
        }
        return sampled == null ? derivative : derivative.withSampledError(sampled.ofDerivative(symbol));
    }

    /** Puts formulas in place of symbols, all at once. Values for symbols that do not occur are ignored. */
    public Formula substitute(Map<String, Formula> values) {
        Map<String, Formula> used = new LinkedHashMap<>();
        symbols().stream().filter(values::containsKey).forEach(symbol -> used.put(symbol, values.get(symbol)));
        if (used.isEmpty()) {
            return this;
        }
        Map<String, Formula> bare = new LinkedHashMap<>(used);
        bare.replaceAll((symbol, value) -> value.withoutSampledError());
        Formula result = Substitution.apply(withoutSampledError(), bare);
        if (used.values().stream().allMatch(value -> value.sampled == null)) {
            return result.withSampled(sampled);
        }
        List<Formula> operands = new ArrayList<>(used.values());
        operands.add(this);
        return result.withSampledError(SampledError.propagate(operands, point -> {
            Map<String, Scalar> inner = new HashMap<>(point);
            used.forEach((symbol, value) -> inner.put(symbol, value.evaluate(point)));
            return evaluate(inner);
        }));
    }

    public Formula substitute(String symbol, Formula value) {
        return substitute(Map.of(symbol, value));
    }

    /** The value at numbers for all of the symbols: exact if it can be, else with a bound or an estimate. */
    public Scalar evaluate(Map<String, Scalar> values) {
        Optional<Map<String, Rational>> rationals = exact == null
                ? Optional.empty()
                : Substitution.all(values, value -> value.isReal() ? value.re().exact() : Optional.empty());
        Scalar value = rationals
                .flatMap(
                        point -> Objects.requireNonNull(exact).substitute(point).constant())
                .map(Scalar::of)
                .orElseGet(() -> {
                    Quotient quotient = quotient();
                    Scalar top = quotient.numerator().evaluate(values);
                    return quotient.isPolynomial()
                            ? top
                            : top.divide(quotient.denominator().evaluate(values));
                });
        return sampled == null ? value : value.widen(sampled.error()).withTrust(Trust.ESTIMATED);
    }

    public Scalar evaluate(String symbol, Scalar value) {
        return evaluate(Map.of(symbol, value));
    }

    /** Changes each coefficient outside the functions. */
    public Formula mapCoefficients(UnaryOperator<Scalar> change) {
        Quotient quotient = quotient();
        Sum top = quotient.numerator().mapCoefficients((product, value) -> change.apply(value));
        Sum bottom = quotient.isPolynomial()
                ? Sum.ONE
                : quotient.denominator().mapCoefficients((product, value) -> change.apply(value));
        return of(Quotient.reduced(top, bottom)).withSampled(sampled);
    }

    /** The complex conjugate, for real values of the symbols. */
    public Formula conjugate() {
        return Conjugation.of(withoutSampledError()).withSampled(sampled);
    }

    public Trust trust() {
        return sampled != null ? Trust.ESTIMATED : sums().map(Sum::trust).reduce(Trust.EXACT, Trust::and);
    }

    /** The largest error of any coefficient as {@link #toString()} prints it, or the sampled error if that is larger. */
    public Magnitude bound() {
        Magnitude coefficients = enclosedNumbers()
                .map(number -> Layout.printedBound(number.re()).add(Layout.printedBound(number.im())))
                .reduce(Magnitude.ZERO, Magnitude::max);
        return sampled == null ? coefficients : coefficients.max(sampled.error());
    }

    public Optional<SampledError> sampledError() {
        return Optional.ofNullable(sampled);
    }

    /** This formula as an estimate of something from which it differs by the given error. */
    public Formula withSampledError(SampledError error) {
        List<String> symbols = symbols();
        Formula estimate = new Formula(exact, general, error.restrictedTo(symbols));
        return symbols.isEmpty() ? of(estimate.evaluate(Map.of())) : estimate;
    }

    private Formula withSampled(@Nullable SampledError error) {
        return error == null ? this : withSampledError(error);
    }

    /** The formula as it is written, no longer standing for anything else. */
    public Formula withoutSampledError() {
        return sampled == null ? this : new Formula(exact, general, null);
    }

    /** This formula with a label no better than {@code trust}. */
    public Formula withTrust(Trust trust) {
        if (trust().and(trust) == trust()) {
            return this;
        }
        return trust == Trust.ESTIMATED
                ? withSampledError(SampledError.NONE)
                : of(new Quotient(
                        quotient().numerator().mapCoefficients((product, value) -> value.withTrust(trust)),
                        quotient().denominator()));
    }

    /** The formula laid out for reading: descending powers, whole coefficients in a quotient, exponentials gathered. */
    public Term term() {
        return sampled != null && sampled.digits() > 0 && exact != null
                ? Layout.of(Quotient.inDecimals(exact, sampled.digits()))
                : Layout.of(quotient());
    }

    /** Whether the two are provably the same. Enclosed coefficients are the same only if they are one object. */
    @Override
    public boolean equals(Object other) {
        return other instanceof Formula formula
                && Objects.equals(exact, formula.exact)
                && Objects.equals(general, formula.general)
                && Objects.equals(sampled, formula.sampled);
    }

    @Override
    public int hashCode() {
        return Objects.hash(exact, general);
    }

    /** The formula in {@code .sys} syntax, with every digit held. */
    @Override
    public String toString() {
        return term().text();
    }
}
