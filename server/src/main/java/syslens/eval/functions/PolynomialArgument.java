package syslens.eval.functions;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import syslens.eval.Failure;
import syslens.eval.builtin.Call;
import syslens.eval.builtin.Operand;
import syslens.eval.value.Value;
import syslens.math.ball.Polynomial;
import syslens.math.formula.Formula;
import syslens.math.formula.FormulaMatrix;

/**
 * A polynomial as users give it: a formula, or a row of coefficients with the highest power first.
 *
 * @param symbol that of the formula; absent for a row
 */
record PolynomialArgument(List<Formula> ascending, Optional<String> symbol) {
    static final String DEFAULT_SYMBOL = "s";

    /** A formula in s, z or t, or else a row. */
    static PolynomialArgument of(Operand operand) {
        FormulaMatrix formulas = operand.formulas();
        if (formulas.isScalar() && !operand.variables().isEmpty()) {
            return in(operand, symbolOf(operand));
        }
        if ((formulas.rows() > 1 && formulas.columns() > 1)
                || !operand.variables().isEmpty()) {
            throw operand.expected("a polynomial or a row of its coefficients");
        }
        List<Formula> coefficients = new ArrayList<>(formulas.entries().toList());
        Collections.reverse(coefficients);
        return new PolynomialArgument(coefficients, Optional.empty());
    }

    static PolynomialArgument in(Operand operand, String symbol) {
        Formula formula = operand.formula();
        return new PolynomialArgument(
                Failure.locating(operand.span(), () -> formula.coefficients(symbol)), Optional.of(symbol));
    }

    /** The first argument, as a polynomial in the second if there is one, or else in its only symbol. */
    static PolynomialArgument first(Call call) {
        Operand operand = call.get(0);
        if (call.count() > 1) {
            return in(operand, named(call.get(1)));
        }
        FormulaMatrix formulas = operand.formulas();
        return formulas.isScalar() && !formulas.symbols().isEmpty() ? in(operand, symbolOf(operand)) : of(operand);
    }

    /** The symbol that a formula is a function of: its s, z or t, or else its one parameter. */
    static String symbolOf(Operand operand) {
        List<String> symbols = operand.formulas().symbols();
        List<String> variables =
                symbols.stream().filter(operand.variables()::contains).toList();
        List<String> candidates = variables.isEmpty() ? symbols : variables;
        if (candidates.size() > 1) {
            throw operand.error(
                    "ambiguous-symbol",
                    "This formula is in " + String.join(" and ", candidates) + ". Name the symbol that is meant.");
        }
        return candidates.isEmpty() ? DEFAULT_SYMBOL : candidates.get(0);
    }

    static String named(Operand operand) {
        return operand.symbol().orElseThrow(() -> operand.expected("a symbol or a parameter"));
    }

    Formula formula(String variable) {
        return Formula.polynomial(ascending, variable);
    }

    /** The polynomial with nominal values in place of the parameters in its coefficients. */
    Polynomial numbers(Operand source) {
        FormulaMatrix column = FormulaMatrix.column(ascending);
        return Polynomial.of(
                column.symbols().isEmpty()
                        ? ascending.stream()
                                .map(each -> each.evaluate(Map.of()))
                                .toList()
                        : source.withValue(Value.of(column)).vector());
    }

    /** The coefficients as a row, highest power first; that of the zero polynomial is 0. */
    static Value row(List<Formula> ascending) {
        List<Formula> descending = new ArrayList<>(ascending.isEmpty() ? List.of(Formula.ZERO) : ascending);
        Collections.reverse(descending);
        return Value.of(FormulaMatrix.row(descending));
    }
}
