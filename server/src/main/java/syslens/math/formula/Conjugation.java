package syslens.math.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The complex conjugate of a formula whose symbols are real. */
final class Conjugation {
    private Conjugation() {}

    static Formula of(Formula formula) {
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
                .multiply(Product.exponential(product.exponent().conjugate()))
                .formula();
        for (Map.Entry<Atom, Integer> factor : product.powers().entrySet()) {
            result = result.multiply(of(factor.getKey()).pow(factor.getValue()));
        }
        return result;
    }

    private static Formula of(Atom atom) {
        if (atom instanceof Atom.Call call) {
            return call.function().held(call.argument().conjugate());
        }
        if (atom instanceof Atom.Power power) {
            return power.base().conjugate().pow(power.exponent().conjugate());
        }
        return atom.formula();
    }
}
