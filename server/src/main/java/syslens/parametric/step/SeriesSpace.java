package syslens.parametric.step;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import syslens.math.exact.MultiPolynomial;
import syslens.math.exact.Rational;

/**
 * The monomials of power series about the nominal point, up to a total degree, numbered by rising degree. The variable
 * of a parameter is its distance from the nominal value over the largest such distance in its range.
 */
final class SeriesSpace {
    private final Box box;
    private final List<Map<String, Integer>> monomials = new ArrayList<>();
    private final Map<Map<String, Integer>, Integer> places = new HashMap<>();
    private final int[] counts;
    private final int[][] products;

    SeriesSpace(Box box, int degree) {
        this.box = box;
        counts = new int[degree + 1];
        append(Map.of());
        counts[0] = 1;
        for (int level = 1; level <= degree; level++) {
            for (int i = count(level - 2); i < count(level - 1); i++) {
                for (String symbol : box.symbols()) {
                    append(product(monomials.get(i), Map.of(symbol, 1)));
                }
            }
            counts[level] = monomials.size();
        }
        products = new int[monomials.size()][];
        for (int i = 0; i < products.length; i++) {
            Map<String, Integer> left = monomials.get(i);
            products[i] = IntStream.range(0, count(degree - degreeOf(i)))
                    .map(j -> place(product(left, monomials.get(j))))
                    .toArray();
        }
    }

    /** How many pairs of terms a product of series in this many variables forms. */
    static double productCost(int variables, int degree) {
        double pairs = 1;
        for (int i = 1; i <= 2 * variables; i++) {
            pairs *= (degree + i) / (double) i;
        }
        return pairs;
    }

    private void append(Map<String, Integer> monomial) {
        if (places.putIfAbsent(monomial, monomials.size()) == null) {
            monomials.add(monomial);
        }
    }

    private static Map<String, Integer> product(Map<String, Integer> left, Map<String, Integer> right) {
        Map<String, Integer> product = new HashMap<>(left);
        right.forEach((symbol, power) -> product.merge(symbol, power, Integer::sum));
        return product;
    }

    Box box() {
        return box;
    }

    int degree() {
        return counts.length - 1;
    }

    /** The number of monomials up to a degree. */
    int count(int degree) {
        return degree < 0 ? 0 : counts[degree];
    }

    private int degreeOf(int place) {
        return monomials.get(place).values().stream()
                .mapToInt(Integer::intValue)
                .sum();
    }

    /** The number of a monomial, or -1 if its degree is too high. */
    int place(Map<String, Integer> monomial) {
        return places.getOrDefault(monomial, -1);
    }

    /** The number of the product of two monomials, or -1 if its degree is too high. */
    int product(int left, int right) {
        return right < products[left].length ? products[left][right] : -1;
    }

    /** A polynomial in the parameters, written in the variables of the series. */
    MultiPolynomial inVariables(MultiPolynomial polynomial) {
        MultiPolynomial result = polynomial;
        for (String symbol : box.symbols()) {
            MultiPolynomial offset = MultiPolynomial.symbol(symbol).multiply(box.reach(symbol));
            result = result.substitute(symbol, offset.add(MultiPolynomial.of(box.nominal(symbol))));
        }
        return result;
    }

    /** The polynomial in the parameters that has these coefficients in the variables of the series. */
    MultiPolynomial inParameters(List<Rational> coefficients) {
        MultiPolynomial result = MultiPolynomial.of(IntStream.range(0, coefficients.size())
                .mapToObj(i -> new MultiPolynomial.Monomial(coefficients.get(i), monomials.get(i)))
                .toList());
        for (String symbol : box.symbols()) {
            MultiPolynomial offset = MultiPolynomial.symbol(symbol).subtract(MultiPolynomial.of(box.nominal(symbol)));
            result = result.substitute(symbol, offset.multiply(box.reach(symbol).reciprocal()));
        }
        return result;
    }
}
