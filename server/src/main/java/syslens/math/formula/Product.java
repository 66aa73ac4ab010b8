package syslens.math.formula;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import syslens.math.Limits;
import syslens.math.ball.Elementary;
import syslens.math.ball.Scalar;
import syslens.math.exact.Rational;

/** One term of a {@link Sum} without its coefficient: {@code sqrt(radicand) * exp(exponent) * prod(atom^power)}. */
final class Product {
    static final Product ONE = new Product(BigInteger.ONE, Formula.ZERO, Map.of());

    private final BigInteger radicand;
    private final Formula exponent;
    private final Map<Atom, Integer> powers;
    private final int hash;

    private Product(BigInteger radicand, Formula exponent, Map<Atom, Integer> powers) {
        this.radicand = radicand;
        this.exponent = exponent;
        this.powers = powers;
        int powersHash = 0;
        for (Map.Entry<Atom, Integer> power : powers.entrySet()) {
            powersHash += (power.getKey().hashCode() * 0x9E3779B1 | 1) * power.getValue();
        }
        this.hash = Objects.hash(radicand, exponent, powersHash);
    }

    static Product of(Atom atom, int power) {
        return power == 0 ? ONE : new Product(BigInteger.ONE, Formula.ZERO, Map.of(atom, power));
    }

    static Product ofSymbols(Map<String, Integer> symbolPowers) {
        Map<Atom, Integer> powers = new LinkedHashMap<>();
        symbolPowers.forEach((symbol, power) -> powers.put(new Atom.Symbol(symbol), power));
        return new Product(BigInteger.ONE, Formula.ZERO, powers);
    }

    static Product radical(BigInteger radicand) {
        return new Product(radicand, Formula.ZERO, Map.of());
    }

    static Product exponential(Formula exponent) {
        return new Product(BigInteger.ONE, exponent, Map.of());
    }

    BigInteger radicand() {
        return radicand;
    }

    Formula exponent() {
        return exponent;
    }

    Map<Atom, Integer> powers() {
        return Collections.unmodifiableMap(powers);
    }

    boolean hasRadical() {
        return !radicand.equals(BigInteger.ONE);
    }

    /** Whether this is a product of symbols and nothing else. */
    boolean isMonomial() {
        return !hasRadical() && exponent.isZero() && powers.keySet().stream().allMatch(Atom.Symbol.class::isInstance);
    }

    int degree(String symbol) {
        return powers.getOrDefault(new Atom.Symbol(symbol), 0);
    }

    Map<String, Integer> symbolPowers() {
        Map<String, Integer> result = new LinkedHashMap<>();
        powers.forEach((atom, power) -> {
            if (atom instanceof Atom.Symbol symbol) {
                result.put(symbol.name(), power);
            }
        });
        return result;
    }

    /** The formulas inside the functions of this product. */
    List<Formula> arguments() {
        List<Formula> arguments = new ArrayList<>();
        if (!exponent.isZero()) {
            arguments.add(exponent);
        }
        powers.keySet().forEach(atom -> arguments.addAll(atom.arguments()));
        return arguments;
    }

    Product withoutRadical() {
        return new Product(BigInteger.ONE, exponent, powers);
    }

    Product withoutExponential() {
        return new Product(radicand, Formula.ZERO, powers);
    }

    Product keeping(Predicate<Atom> wanted) {
        Map<Atom, Integer> kept = new LinkedHashMap<>(powers);
        kept.keySet().removeIf(wanted.negate());
        return new Product(radicand, exponent, kept);
    }

    Product withPower(Atom atom, int power) {
        Map<Atom, Integer> changed = new LinkedHashMap<>(powers);
        changed.put(atom, power);
        changed.remove(atom, 0);
        return new Product(radicand, exponent, changed);
    }

    /** The whole number that comes out from under the root in {@link #multiply}. */
    BigInteger sharedRadicand(Product other) {
        return hasRadical() ? radicand.gcd(other.radicand) : BigInteger.ONE;
    }

    /** The product, divided by {@link #sharedRadicand}. */
    Product multiply(Product other) {
        if (equals(ONE) || other.equals(ONE)) {
            return equals(ONE) ? other : this;
        }
        Map<Atom, Integer> merged = new LinkedHashMap<>(powers);
        other.powers.forEach((atom, power) ->
                Limits.require(merged.merge(atom, power, Integer::sum), Limits.DEGREE, "The degree of this formula"));
        BigInteger root =
                radicand.multiply(other.radicand).divide(sharedRadicand(other).pow(2));
        return new Product(root, exponent.add(other.exponent), merged);
    }

    Scalar radicalValue() {
        return Elementary.sqrt(Scalar.of(Rational.of(radicand)));
    }

    Formula formula() {
        return Formula.of(Sum.of(this, Scalar.ONE));
    }

    Formula derivative(String symbol) {
        Formula derivative = formula().multiply(exponent.derivative(symbol));
        for (Map.Entry<Atom, Integer> factor : powers.entrySet()) {
            Formula inner = factor.getKey().derivative(symbol);
            if (!inner.isZero()) {
                Formula rest = withPower(factor.getKey(), factor.getValue() - 1).formula();
                derivative = derivative.add(
                        rest.multiply(Formula.of(factor.getValue())).multiply(inner));
            }
        }
        return derivative;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Product product
                && hash == product.hash
                && radicand.equals(product.radicand)
                && exponent.equals(product.exponent)
                && powers.equals(product.powers);
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
