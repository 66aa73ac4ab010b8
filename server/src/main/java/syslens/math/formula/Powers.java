package syslens.math.formula;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import syslens.math.Limits;
import syslens.math.ball.Elementary;
import syslens.math.ball.Scalar;
import syslens.math.exact.Rational;

/** Powers of formulas, and the rules {@code sqrt(x)^2 = x} and {@code b^x * b^y = b^(x + y)}. */
final class Powers {
    private Powers() {}

    static Formula of(Formula base, Formula exponent) {
        Optional<Rational> rational = exponent.rational();
        if (base.number().isPresent() && exponent.constant().isPresent()) {
            return Formula.of(Elementary.pow(base.evaluate(Map.of()), exponent.evaluate(Map.of())));
        }
        if (rational.isPresent() && rational.get().denominator().compareTo(BigInteger.TWO) <= 0) {
            Rational power = rational.get();
            if (base.symbols().isEmpty() && Math.abs(power.doubleValue()) > Limits.DEGREE) {
                return of(Formula.of(base.evaluate(Map.of())), exponent);
            }
            Limits.require(Math.abs(power.doubleValue()), Limits.DEGREE, "The degree of this formula");
            Formula root = power.isInteger() ? base : base.sqrt();
            return whole(root, power.numerator().intValueExact());
        }
        return base.equals(Formula.ONE) ? base : new Atom.Power(base, exponent).formula();
    }

    private static Formula whole(Formula base, int exponent) {
        if (exponent < 0) {
            return whole(base.reciprocal(), -exponent);
        }
        return base.rationalFunction()
                .map(exact -> Formula.of(exact.pow(exponent)))
                .orElseGet(() -> {
                    Formula result = Formula.ONE;
                    for (int bit = Integer.highestOneBit(exponent); bit > 0; bit >>= 1) {
                        result = result.multiply(result);
                        result = (exponent & bit) == 0 ? result : result.multiply(base);
                    }
                    return result;
                });
    }

    /** Whether one of the rules applies to a term. */
    static boolean canCombine(Sum sum) {
        for (Product product : sum.terms().keySet()) {
            Set<Formula> bases = new HashSet<>();
            for (Map.Entry<Atom, Integer> factor : product.powers().entrySet()) {
                boolean repeated = factor.getValue() > 1;
                if (factor.getKey().is(FormulaFunction.SQRT) && repeated) {
                    return true;
                }
                if (factor.getKey() instanceof Atom.Power power
                        && (!bases.add(power.base()) || repeated)
                        && power.hasNonZeroBase()) {
                    return true;
                }
            }
        }
        return false;
    }

    static Formula combine(Sum sum) {
        List<Formula> terms = new ArrayList<>();
        sum.terms().forEach((product, coefficient) -> terms.add(combine(product, coefficient)));
        return Formula.sum(terms);
    }

    private static Formula combine(Product product, Scalar coefficient) {
        Formula result = Formula.of(coefficient);
        Product rest = product;
        Map<Formula, Formula> exponents = new LinkedHashMap<>();
        for (Map.Entry<Atom, Integer> factor : product.powers().entrySet()) {
            Atom atom = factor.getKey();
            int count = factor.getValue();
            if (atom.is(FormulaFunction.SQRT)) {
                result = result.multiply(atom.arguments().get(0).pow(count / 2));
                rest = rest.withPower(atom, count % 2);
            } else if (atom instanceof Atom.Power power && power.hasNonZeroBase()) {
                exponents.merge(power.base(), power.exponent().multiply(Formula.of(count)), Formula::add);
                rest = rest.withPower(atom, 0);
            }
        }
        for (Map.Entry<Formula, Formula> power : exponents.entrySet()) {
            result = result.multiply(power.getKey().pow(power.getValue()));
        }
        return result.multiply(rest.formula());
    }
}
