package syslens.lsp.panel;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import syslens.eval.Parameter;
import syslens.eval.Result;
import syslens.eval.value.FormulaValue;
import syslens.eval.value.NoValue;
import syslens.eval.value.Value;
import syslens.eval.value.Values;
import syslens.math.MathException;
import syslens.math.ball.Real;
import syslens.math.ball.Scalar;
import syslens.math.formula.Formula;

/** A formula keeps its parameters, so no slider changes it. The panel therefore shows its value at the sliders too. */
final class Nominals {
    /** Larger matrices are left alone, since this is repeated at every step of a slider. */
    private static final int MOST_ENTRIES = 36;

    private Nominals() {}

    /** The formula at the nominal values of its parameters, if it has any. */
    static Optional<Result> of(Result result, List<Parameter> parameters) {
        if (parameters.isEmpty()
                || !(result.value() instanceof FormulaValue value)
                || (long) value.formulas().rows() * value.formulas().columns() > MOST_ENTRIES) {
            return Optional.empty();
        }
        Set<String> symbols = Values.symbols(value);
        Map<String, Real> at = new HashMap<>(result.at());
        Map<String, Formula> replacements = new HashMap<>();
        for (Parameter parameter : parameters) {
            if (symbols.contains(parameter.name())) {
                at.put(parameter.name(), parameter.nominal());
                replacements.put(parameter.name(), Formula.of(Scalar.of(parameter.nominal())));
            }
        }
        return replacements.isEmpty()
                ? Optional.empty()
                : Optional.of(new Result(
                        substituted(value, replacements), Result.ARITHMETIC, Map.of(), at, result.chosenMethod(), ""));
    }

    private static Value substituted(Value value, Map<String, Formula> replacements) {
        try {
            return Values.substitute(value, replacements);
        } catch (MathException refusal) {
            return new NoValue(refusal.getMessage());
        }
    }
}
