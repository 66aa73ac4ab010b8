package syslens.math.formula;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import syslens.math.Budget;
import syslens.math.ball.Precision;
import syslens.math.ball.Scalar;
import syslens.math.exact.Rational;

/**
 * Puts formulas in place of symbols, all at once. Where {@code x} becomes {@code n/d} and has degree {@code m},
 * numerator and denominator are multiplied by {@code d^m}, so that no fraction arises that enclosures could not cancel.
 */
final class Substitution {
    private static final int DOUBLINGS = 3;

    private final Map<String, Formula> values;
    private final Map<Atom, List<Formula>> clearedPowers = new LinkedHashMap<>();
    private final Map<Atom, Formula> atoms = new HashMap<>();
    private final Map<Formula, Formula> exponentials = new HashMap<>();

    private Substitution(Quotient quotient, Map<String, Formula> values) {
        this.values = values;
        values.forEach((symbol, value) -> {
            int degree = Math.max(
                    quotient.numerator().degree(symbol), quotient.denominator().degree(symbol));
            List<Formula> tops = powers(Formula.of(value.quotient().numerator()), degree);
            List<Formula> bottoms = powers(Formula.of(value.quotient().denominator()), degree);
            List<Formula> cleared = new ArrayList<>();
            for (int power = 0; power <= degree; power++) {
                cleared.add(tops.get(power).multiply(bottoms.get(degree - power)));
            }
            clearedPowers.put(new Atom.Symbol(symbol), cleared);
        });
    }

    /**
     * The values are for symbols that occur; none of the formulas has a sampled error. If exact terms cancel to a number
     * that has lost half of its digits, as they do at close poles, it is found again at twice the precision.
     */
    static Formula apply(Formula formula, Map<String, Formula> values) {
        Formula result = once(formula, values);
        boolean exact = formula.isExact() && values.values().stream().allMatch(Formula::isExact);
        for (int doubling = 1; exact && doubling <= DOUBLINGS && isBlurred(result); doubling++) {
            result = Precision.with(Precision.bits() << doubling, () -> once(formula, values));
        }
        return result;
    }

    private static boolean isBlurred(Formula result) {
        return !result.isExact()
                && result.constant()
                        .filter(value ->
                                !value.radius().scale(Precision.bits() / 2).isAtMost(value.magnitude()))
                        .isPresent();
    }

    private static Formula once(Formula formula, Map<String, Formula> values) {
        Optional<Map<String, Rational>> rationals = all(values, Formula::rational);
        if (rationals.isPresent() && formula.rationalFunction().isPresent()) {
            return Formula.of(formula.rationalFunction().get().substitute(rationals.get()));
        }
        Optional<Map<String, Scalar>> numbers = all(values, Formula::number);
        if (numbers.isPresent() && values.size() == formula.symbols().size() && !formula.hasRadicals()) {
            return Formula.of(formula.evaluate(numbers.get()));
        }
        Quotient quotient = formula.quotient();
        Substitution substitution = new Substitution(quotient, values);
        return substitution.in(quotient.numerator()).divide(substitution.in(quotient.denominator()));
    }

    /** The converted values, if all of them convert. */
    static <A, B> Optional<Map<String, B>> all(Map<String, A> values, Function<A, Optional<B>> convert) {
        Map<String, B> converted = new LinkedHashMap<>();
        values.forEach((symbol, value) -> convert.apply(value).ifPresent(result -> converted.put(symbol, result)));
        return converted.size() == values.size() ? Optional.of(converted) : Optional.empty();
    }

    private static List<Formula> powers(Formula base, int degree) {
        List<Formula> powers = new ArrayList<>(List.of(Formula.ONE));
        for (int power = 1; power <= degree; power++) {
            Budget.check();
            powers.add(powers.get(power - 1).multiply(base));
        }
        return powers;
    }

    private Formula in(Sum sum) {
        List<Formula> terms = new ArrayList<>();
        sum.terms().forEach((product, coefficient) -> terms.add(in(product).multiply(coefficient)));
        return Formula.sum(terms);
    }

    private Formula in(Product product) {
        Budget.check();
        Formula result = Product.radical(product.radicand()).formula();
        if (!product.exponent().isZero()) {
            result = result.multiply(exponentials.computeIfAbsent(
                    product.exponent(), exponent -> exponent.substitute(values).exp()));
        }
        for (Map.Entry<Atom, List<Formula>> symbol : clearedPowers.entrySet()) {
            result = result.multiply(symbol.getValue().get(product.powers().getOrDefault(symbol.getKey(), 0)));
        }
        for (Map.Entry<Atom, Integer> factor : product.powers().entrySet()) {
            if (!clearedPowers.containsKey(factor.getKey())) {
                Formula value = atoms.computeIfAbsent(factor.getKey(), atom -> atom.substitute(values));
                result = result.multiply(value.pow(factor.getValue()));
            }
        }
        return result;
    }
}
