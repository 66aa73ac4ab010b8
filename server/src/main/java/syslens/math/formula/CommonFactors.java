package syslens.math.formula;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import syslens.math.Budget;
import syslens.math.ball.Polynomial;
import syslens.math.ball.Scalar;
import syslens.math.exact.MultiPolynomial;
import syslens.math.exact.Rational;

/**
 * Cancels what two sums provably share. With exact coefficients, each function, radical and the imaginary unit is taken
 * for a symbol of its own; with enclosed ones, only shared powers cancel, and factors that both were built from.
 */
final class CommonFactors {
    private final Map<Sum, String> names = new HashMap<>();
    private final Map<String, Sum> meanings = new HashMap<>();

    private CommonFactors() {}

    static Quotient cancel(Sum numerator, Sum denominator) {
        if (numerator.isZero()) {
            return new Quotient(Sum.ZERO, Sum.ONE);
        }
        if (numerator.equals(denominator)) {
            return new Quotient(Sum.ONE, Sum.ONE);
        }
        if (numerator.number().isPresent() || denominator.number().isPresent()) {
            return new Quotient(numerator, denominator);
        }
        if (!numerator.hasExactCoefficients() || !denominator.hasExactCoefficients()) {
            return numerator.factors().size() + denominator.factors().size() > 2
                    ? cancelFactors(numerator, denominator)
                    : cancelPowers(numerator, denominator);
        }
        return cancelComplex(numerator, denominator)
                .orElseGet(() -> new CommonFactors().cancelExact(numerator, denominator));
    }

    /** Cancels each known factor of the one against each of the other. */
    private static Quotient cancelFactors(Sum numerator, Sum denominator) {
        List<Sum> tops = new ArrayList<>(numerator.factors());
        List<Sum> bottoms = new ArrayList<>(denominator.factors());
        for (int i = 0; i < tops.size(); i++) {
            Budget.check();
            for (int j = 0; j < bottoms.size(); j++) {
                Quotient rest = cancel(tops.get(i), bottoms.get(j));
                tops.set(i, rest.numerator());
                bottoms.set(j, rest.denominator());
            }
        }
        if (bottoms.equals(denominator.factors())) {
            return new Quotient(numerator, denominator);
        }
        return new Quotient(
                tops.stream().reduce(Sum.ONE, Sum::multiply), bottoms.stream().reduce(Sum.ONE, Sum::multiply));
    }

    private static Quotient cancelPowers(Sum numerator, Sum denominator) {
        List<Product> products = new ArrayList<>(numerator.terms().keySet());
        products.addAll(denominator.terms().keySet());
        Map<Atom, Integer> shared = new LinkedHashMap<>(products.get(0).powers());
        for (Product product : products) {
            shared.replaceAll((atom, power) -> Math.min(power, product.powers().getOrDefault(atom, 0)));
        }
        shared.values().removeIf(power -> power == 0);
        return shared.isEmpty()
                ? new Quotient(numerator, denominator)
                : new Quotient(lowered(numerator, shared), lowered(denominator, shared));
    }

    private static Sum lowered(Sum sum, Map<Atom, Integer> shared) {
        Sum.Builder result = new Sum.Builder();
        sum.terms().forEach((product, coefficient) -> {
            Product rest = product;
            for (Map.Entry<Atom, Integer> power : shared.entrySet()) {
                rest = rest.withPower(power.getKey(), rest.powers().getOrDefault(power.getKey(), 0) - power.getValue());
            }
            result.add(rest, coefficient);
        });
        return result.build();
    }

    /** Euclid's algorithm, for polynomials in one symbol with complex coefficients. */
    private static Optional<Quotient> cancelComplex(Sum numerator, Sum denominator) {
        Optional<String> first = denominator.symbols().findFirst();
        if (first.isEmpty()
                || Stream.concat(numerator.numbers(), denominator.numbers()).allMatch(Scalar::isReal)) {
            return Optional.empty();
        }
        String symbol = first.get();
        return numerator
                .polynomial(symbol)
                .flatMap(top -> denominator.polynomial(symbol).map(bottom -> {
                    Polynomial common = top.gcd(bottom);
                    return new Quotient(Sum.of(top.quotient(common), symbol), Sum.of(bottom.quotient(common), symbol));
                }));
    }

    private Quotient cancelExact(Sum numerator, Sum denominator) {
        MultiPolynomial top = encode(numerator);
        MultiPolynomial bottom = encode(denominator);
        MultiPolynomial common = top.gcd(bottom);
        return common.isConstant()
                ? new Quotient(numerator, denominator)
                : new Quotient(decode(top.divide(common)), decode(bottom.divide(common)));
    }

    private MultiPolynomial encode(Sum sum) {
        List<MultiPolynomial.Monomial> monomials = new ArrayList<>();
        sum.terms().forEach((product, coefficient) -> {
            Map<String, Integer> powers = new HashMap<>();
            product.powers().forEach((atom, power) -> powers.put(name(Product.of(atom, 1), Scalar.ONE), power));
            for (Product part : List.of(Product.radical(product.radicand()), Product.exponential(product.exponent()))) {
                if (!part.equals(Product.ONE)) {
                    powers.put(name(part, Scalar.ONE), 1);
                }
            }
            monomials.add(new MultiPolynomial.Monomial(coefficient.re().midpoint(), Map.copyOf(powers)));
            Rational imaginary = coefficient.im().midpoint();
            if (!imaginary.isZero()) {
                powers.put(name(Product.ONE, Scalar.I), 1);
                monomials.add(new MultiPolynomial.Monomial(imaginary, powers));
            }
        });
        return MultiPolynomial.of(monomials);
    }

    private String name(Product product, Scalar coefficient) {
        Sum meaning = Sum.of(product, coefficient);
        String name = names.computeIfAbsent(meaning, unnamed -> "x" + meanings.size());
        meanings.put(name, meaning);
        return name;
    }

    private Sum decode(MultiPolynomial polynomial) {
        Sum.Builder sum = new Sum.Builder();
        for (MultiPolynomial.Monomial monomial : polynomial.monomials()) {
            Sum term = Sum.of(Product.ONE, Scalar.of(monomial.coefficient()));
            for (Map.Entry<String, Integer> power : monomial.powers().entrySet()) {
                for (int i = 0; i < power.getValue(); i++) {
                    term = term.multiply(meanings.getOrDefault(power.getKey(), Sum.ONE));
                }
            }
            term.terms().forEach(sum::add);
        }
        return sum.build();
    }
}
