package syslens.eval;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import syslens.control.LinearSystem;
import syslens.eval.builtin.InitialStates;
import syslens.eval.builtin.Operand;
import syslens.eval.builtin.SystemFields;
import syslens.eval.value.Value;
import syslens.eval.value.Values;
import syslens.math.ball.Real;
import syslens.math.exact.Rational;
import syslens.math.formula.Formula;
import syslens.syntax.tree.Statement;

/** Evaluates {@code param} and {@code system} statements. */
final class Declarations {
    private Declarations() {}

    /** Declares a parameter, and gives its symbol with its nominal value and range as details. */
    static Result parameter(
            Statement.Parameter declaration, Map<String, Rational> overrides, ExpressionEvaluator expressions) {
        Step step = expressions.step();
        String name = declaration.name().text();
        Operand written = step.operand(declaration.nominal());
        Parameter parameter = new Parameter(name, written.real(), range(declaration, step));
        parameter.range().ifPresent(range -> {
            if (parameter.nominal().isLessThan(range.lower()) || range.upper().isLessThan(parameter.nominal())) {
                throw written.error("parameter-range", "The nominal value of " + name + " lies outside its range.");
            }
        });
        Real nominal = Optional.ofNullable(overrides.get(name)).map(Real::of).orElse(parameter.nominal());
        expressions.scope().declare(parameter.withNominal(nominal));

        Map<String, Value> details = new LinkedHashMap<>();
        details.put("nominal", Value.of(nominal));
        parameter.range().ifPresent(range -> details.put("range", Values.from(List.of(range.lower(), range.upper()))));
        return new Result(Value.of(Formula.symbol(name)), "parameter", details, Map.of(), false, "");
    }

    private static Optional<Parameter.Range> range(Statement.Parameter declaration, Step step) {
        Statement.Bounds bounds = declaration.bounds();
        if (bounds == null) {
            return Optional.empty();
        }
        Real lower = step.operand(bounds.lower()).real();
        Real upper = step.operand(bounds.upper()).real();
        if (!lower.isLessThan(upper)) {
            throw new Failure(
                    "parameter-range", "The lower end of a range must be less than its upper end.", bounds.span());
        }
        return Optional.of(new Parameter.Range(lower, upper));
    }

    static Result system(Statement.SystemBlock block, ExpressionEvaluator expressions) {
        Step step = expressions.step();
        Map<String, Operand> fields = new HashMap<>();
        for (Statement.Field field : block.fields()) {
            Operand value = step.operand(field.value());
            expressions.scope().put(field.name().span(), value.result());
            fields.put(field.name().text(), value);
        }
        LinearSystem system = Failure.locating(block.name().span(), () -> SystemFields.build(fields));
        Optional.ofNullable(fields.get("x0"))
                .flatMap(state -> InitialStates.hint(system.realization(), state.span()))
                .ifPresent(expressions::report);
        return step.result(Value.of(system));
    }
}
