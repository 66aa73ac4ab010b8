package syslens.eval;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import syslens.eval.builtin.Context;
import syslens.eval.builtin.Operand;
import syslens.eval.value.Value;
import syslens.math.ball.Real;
import syslens.syntax.Span;
import syslens.syntax.tree.Expression;

/** One operation under way. It gathers what its operands bring to the account of its result. */
final class Step implements Context {
    private final ExpressionEvaluator expressions;
    private final Map<String, Real> at = new HashMap<>();
    private boolean chosenMethod;

    Step(ExpressionEvaluator expressions) {
        this.expressions = expressions;
    }

    Operand operand(Expression expression) {
        return operand(expressions.evaluate(expression), expression, expression.span());
    }

    Operand operand(Result result, Expression expression, Span span) {
        at.putAll(result.at());
        chosenMethod |= result.chosenMethod();
        return new Operand(result, expression, span, this);
    }

    void noteChosenMethod() {
        chosenMethod = true;
    }

    Result result(Value value) {
        return result(value, Result.ARITHMETIC, Map.of());
    }

    Result result(Value value, String method, Map<String, Value> details) {
        return new Result(value, method, details, at, chosenMethod, "");
    }

    @Override
    public boolean isParameter(String symbol) {
        return expressions.scope().declared(symbol).isPresent();
    }

    @Override
    public Optional<Parameter> parameter(String symbol) {
        expressions.scope().declared(symbol).ifPresent(expressions.inputs()::note);
        return expressions.scope().parameter(symbol);
    }

    @Override
    public Real nominal(String symbol) {
        Real nominal = parameter(symbol).orElseThrow().nominal();
        at.put(symbol, nominal);
        return nominal;
    }

    @Override
    public Span whereLost(Expression expression, String symbol) {
        return expressions.scope().whereLost(expression, symbol);
    }

    @Override
    public Optional<Span> fieldSpan(Expression system, String field) {
        return expressions.scope().names().systemBlock(system).stream()
                .flatMap(block -> block.fields().stream())
                .filter(candidate -> candidate.name().text().equals(field))
                .map(found -> found.value().span())
                .findFirst();
    }
}
