package syslens.eval.functions;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import syslens.eval.builtin.Builtin;
import syslens.eval.builtin.Call;
import syslens.eval.builtin.Operand;
import syslens.eval.value.Value;
import syslens.math.Budget;
import syslens.math.Limits;
import syslens.math.exact.MultiPolynomial;
import syslens.math.exact.Rational;
import syslens.math.exact.RationalFunction;
import syslens.math.formula.Formula;
import syslens.math.formula.FormulaMatrix;
import syslens.math.formula.Simplification;

/** Taking formulas apart and differentiating them. */
final class FormulaFunctions {
    private FormulaFunctions() {}

    static List<Builtin> all() {
        return List.of(
                Builtin.named("numden")
                        .signature("[n, d] = numden(f)")
                        .documentation("""
                                The numerator and denominator of each entry, in lowest terms. They have whole \
                                coefficients if the formula is an exact rational function.""")
                        .example("[n, d] = numden(1/(s + 1) + 1/(2*s))")
                        .body(FormulaFunctions::numden),
                Builtin.named("diff")
                        .signature("diff(f)", "diff(f, symbol)", "diff(f, symbol, n)", "diff(x, n)")
                        .documentation("""
                                The derivative of a formula, or its `n`th derivative. For numbers, the differences \
                                of neighbouring entries along a row, or else down the columns.""")
                        .example("diff(t*exp(-2*t))")
                        .body(FormulaFunctions::diff),
                Builtin.named("factor")
                        .signature("factor(f)")
                        .documentation("""
                                A row of the factors of an exact rational function, whose product it is. They are \
                                irreducible over the rationals, unless the formula is long and in several symbols.""")
                        .example("factor(2*s^3 - 2*s)")
                        .body(FormulaFunctions::factor),
                Builtin.named("simplify")
                        .signature("simplify(f)")
                        .documentation("""
                                Turns products of sines and cosines into sums, and hyperbolic functions into \
                                exponentials, where that is shorter. Common factors are always cancelled anyway.""")
                        .example("simplify(cos(t)^2 + sin(t)^2)")
                        .body(call -> Value.of(call.get(0).formulas().map(Simplification::of))),
                Builtin.named("expand")
                        .signature("expand(f)")
                        .documentation("""
                                A formula multiplied out. Formulas are always kept so; this turns a transfer function \
                                into one, and lets code from MATLAB run.""")
                        .example("expand((s + 1)^3)")
                        .body(call -> Value.of(call.get(0).formulas())));
    }

    private static Value numden(Call call) {
        FormulaMatrix formulas = call.get(0).formulas();
        return call.several(
                Value.of(formulas.map(entry -> entry.numerator().multiply(wholeScale(entry)))),
                Value.of(formulas.map(entry -> entry.denominator().multiply(wholeScale(entry)))));
    }

    /** The least factor that makes the coefficients of an exact numerator whole. */
    private static Formula wholeScale(Formula formula) {
        return formula.rationalFunction()
                .map(exact -> Formula.of(Rational.of(exact.numerator().content().denominator())))
                .orElse(Formula.ONE);
    }

    private static Value diff(Call call) {
        Operand given = call.get(0);
        FormulaMatrix result = given.formulas();
        boolean named =
                call.count() == 3 || call.optional(1).flatMap(Operand::symbol).isPresent();
        int order = call.optional(named ? 2 : 1)
                .map(count -> count.integer(0, Limits.DEGREE))
                .orElse(1);
        boolean symbolic = named
                || !given.variables().isEmpty()
                || (result.isScalar() && !result.symbols().isEmpty());
        String symbol = named
                ? PolynomialArgument.named(call.get(1))
                : symbolic ? PolynomialArgument.symbolOf(given) : PolynomialArgument.DEFAULT_SYMBOL;
        if (symbolic) {
            given.keeping(symbol);
        }
        for (int i = 0; i < order; i++) {
            Budget.check();
            result = symbolic ? result.derivative(symbol) : differences(result);
        }
        return Value.of(result);
    }

    private static FormulaMatrix differences(FormulaMatrix values) {
        if (values.isScalar() || values.isEmpty()) {
            return FormulaMatrix.zeros(0, 0);
        }
        if (values.rows() == 1) {
            return differences(values.transpose()).transpose();
        }
        int rows = values.rows() - 1;
        return values.block(1, 0, rows, values.columns()).subtract(values.block(0, 0, rows, values.columns()));
    }

    private static Value factor(Call call) {
        Operand given = call.get(0);
        RationalFunction function = given.formula()
                .rationalFunction()
                .filter(exact -> exact.constant().isEmpty())
                .orElseThrow(() -> given.expected("a rational function with exact real coefficients"));
        List<Formula> factors = new ArrayList<>();
        if (!function.numerator().content().isOne()) {
            factors.add(Formula.of(function.numerator().content()));
        }
        factors.addAll(factors(function.numerator()));
        factors(function.denominator()).forEach(factor -> factors.add(factor.reciprocal()));
        return Value.of(FormulaMatrix.row(factors));
    }

    private static List<Formula> factors(MultiPolynomial polynomial) {
        return polynomial.factors().stream()
                .flatMap(factor -> Collections.nCopies(factor.multiplicity(), Formula.of(factor.polynomial())).stream())
                .sorted(Comparator.comparingInt(Formula::termCount).thenComparing(Formula::toString))
                .toList();
    }
}
