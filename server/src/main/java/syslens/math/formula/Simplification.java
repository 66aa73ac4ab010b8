package syslens.math.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import syslens.math.Budget;
import syslens.math.exact.Rational;

/** Rewrites products of sines and cosines as sums, and hyperbolic functions as exponentials. */
public final class Simplification {
    private static final Formula HALF = Formula.of(Rational.HALF);

    /** A product of n waves becomes up to 2^n terms. */
    private static final int MOST_WAVES_TRIED = 12;

    private Simplification() {}

    /** The rewritten formula if it has fewer terms, as {@code cos(t)^2 + sin(t)^2} has; else the formula itself. */
    public static Formula of(Formula formula) {
        if (formula.products().noneMatch(product -> waveCount(product) > 0)
                || formula.products().anyMatch(product -> waveCount(product) > MOST_WAVES_TRIED)) {
            return formula;
        }
        Formula linear = linearised(formula);
        return linear.termCount() < formula.termCount() ? linear : formula;
    }

    /** The formula with no hyperbolic sine or cosine, and at most one sine or cosine in each term. */
    static Formula linearised(Formula formula) {
        Quotient quotient = formula.quotient();
        Formula linear = linearised(quotient.numerator()).divide(linearised(quotient.denominator()));
        return formula.sampledError().map(linear::withSampledError).orElse(linear);
    }

    private static Formula linearised(Sum sum) {
        List<Formula> terms = new ArrayList<>();
        sum.terms()
                .forEach((product, coefficient) -> terms.add(linearised(product).multiply(coefficient)));
        return Formula.sum(terms);
    }

    private static Formula linearised(Product product) {
        Formula waves = Formula.ONE;
        Formula rest = product.keeping(atom -> !isWave(atom)).formula();
        for (Map.Entry<Atom, Integer> factor : product.powers().entrySet()) {
            if (factor.getKey() instanceof Atom.Call call && isWave(call)) {
                for (int i = 0; i < factor.getValue(); i++) {
                    Budget.check();
                    if (call.isCircular()) {
                        waves = times(waves, call);
                    } else {
                        rest = rest.multiply(exponentials(call));
                    }
                }
            }
        }
        return waves.multiply(rest);
    }

    private static Formula exponentials(Atom.Call hyperbolic) {
        Formula rising = hyperbolic.argument().exp();
        Formula falling = hyperbolic.argument().negate().exp();
        return HALF.multiply(
                hyperbolic.function() == FormulaFunction.COSH ? rising.add(falling) : rising.subtract(falling));
    }

    /** A sum of numbers times single waves, times one more wave. */
    private static Formula times(Formula waves, Atom.Call wave) {
        List<Formula> terms = new ArrayList<>();
        waves.quotient().numerator().terms().forEach((product, coefficient) -> {
            Formula term = product.powers().keySet().stream()
                    .findFirst()
                    .map(other -> productAsSum((Atom.Call) other, wave))
                    .orElseGet(wave::formula);
            terms.add(term.multiply(coefficient));
        });
        return Formula.sum(terms);
    }

    private static Formula productAsSum(Atom.Call first, Atom.Call second) {
        if (first.function() == FormulaFunction.COS && second.function() == FormulaFunction.SIN) {
            return productAsSum(second, first);
        }
        Formula sum = first.argument().add(second.argument());
        Formula difference = first.argument().equals(second.argument())
                ? Formula.ZERO
                : first.argument().subtract(second.argument());
        FormulaFunction result = first.function() == second.function() ? FormulaFunction.COS : FormulaFunction.SIN;
        Formula ofSum = result.held(sum);
        return HALF.multiply(
                result.held(difference).add(second.function() == FormulaFunction.SIN ? ofSum.negate() : ofSum));
    }

    private static int waveCount(Product product) {
        return product.powers().entrySet().stream()
                .filter(factor -> isWave(factor.getKey()))
                .mapToInt(Map.Entry::getValue)
                .sum();
    }

    private static boolean isWave(Atom atom) {
        return atom.isCircular() || atom.is(FormulaFunction.COSH) || atom.is(FormulaFunction.SINH);
    }
}
