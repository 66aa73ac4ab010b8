package syslens.math.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import syslens.math.ball.Scalar;

/**
 * The complex conjugate of a formula whose symbols are real. It passes into a function that has no branch cut. One that
 * may be on its cut, as {@code sqrt(k)} is for negative {@code k}, stays under {@code conj}.
 */
final class Conjugation {
    private Conjugation() {}

    static Formula of(Formula formula) {
        if (isRealValued(formula)) {
            return formula;
        }
        Quotient quotient = formula.quotient();
        return of(quotient.numerator()).divide(of(quotient.denominator()));
    }

    private static Formula of(Sum sum) {
        List<Formula> terms = new ArrayList<>();
        sum.terms().forEach((product, coefficient) -> terms.add(of(product).multiply(coefficient.conjugate())));
        return Formula.sum(terms);
    }

    private static Formula of(Product product) {
        Formula result = Product.radical(product.radicand())
                .multiply(Product.exponential(of(product.exponent())))
                .formula();
        for (Map.Entry<Atom, Integer> factor : product.powers().entrySet()) {
            result = result.multiply(of(factor.getKey()).pow(factor.getValue()));
        }
        return result;
    }

    private static Formula of(Atom atom) {
        if (isRealValued(atom)) {
            return atom.formula();
        }
        if (atom instanceof Atom.Call call && call.is(FormulaFunction.CONJ)) {
            return call.argument();
        }
        if (atom instanceof Atom.Call call && !call.function().hasBranchCut()) {
            return call.function().held(of(call.argument()));
        }
        if (atom instanceof Atom.Power power && isNonNegative(power.base())) {
            return power.base().pow(of(power.exponent()));
        }
        return new Atom.Call(FormulaFunction.CONJ, atom.formula()).formula();
    }

    /** Whether the form of a formula shows that it is real wherever it has a value. */
    private static boolean isRealValued(Formula formula) {
        return formula.sums().allMatch(sum -> sum.terms().values().stream().allMatch(Scalar::isReal))
                && formula.products()
                        .allMatch(product -> isRealValued(product.exponent())
                                && product.powers().keySet().stream().allMatch(Conjugation::isRealValued));
    }

    private static boolean isRealValued(Atom atom) {
        if (atom instanceof Atom.Power power) {
            return isNonNegative(power.base()) && isRealValued(power.exponent());
        }
        if (!(atom instanceof Atom.Call call)) {
            return true;
        }
        if (call.argument().symbols().isEmpty()) {
            return call.evaluate(Map.of()).isReal();
        }
        return switch (call.function()) {
            case ABS -> true;
            case SQRT, LOG -> isNonNegative(call.argument());
            case ACOS, ASIN, CONJ -> false;
            default -> isRealValued(call.argument());
        };
    }

    /** Whether it is a positive constant, or made of squares and absolute values with positive coefficients. */
    private static boolean isNonNegative(Formula formula) {
        if (formula.symbols().isEmpty()) {
            Scalar value = formula.evaluate(Map.of());
            return value.isReal() && value.re().isPositive();
        }
        return isRealValued(formula)
                && formula.withoutSampledError().quotient().sums().allMatch(Conjugation::hasNoNegativeTerm);
    }

    private static boolean hasNoNegativeTerm(Sum sum) {
        return sum.terms().values().stream()
                        .allMatch(coefficient -> coefficient.re().isPositive())
                && sum.terms().keySet().stream()
                        .flatMap(product -> product.powers().entrySet().stream())
                        .allMatch(factor ->
                                factor.getValue() % 2 == 0 || factor.getKey().is(FormulaFunction.ABS));
    }
}
