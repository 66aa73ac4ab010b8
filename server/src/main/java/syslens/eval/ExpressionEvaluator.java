package syslens.eval;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import syslens.eval.builtin.Builtin;
import syslens.eval.builtin.Operand;
import syslens.eval.functions.Library;
import syslens.eval.names.Definition;
import syslens.eval.names.Resolution;
import syslens.eval.operators.Concatenation;
import syslens.eval.operators.Fields;
import syslens.eval.operators.Indexing;
import syslens.eval.operators.Operation;
import syslens.eval.operators.Operators;
import syslens.eval.operators.Ranges;
import syslens.eval.value.Value;
import syslens.math.Budget;
import syslens.math.ball.Real;
import syslens.math.ball.Scalar;
import syslens.math.dense.Matrix;
import syslens.math.exact.Rational;
import syslens.math.formula.Formula;
import syslens.syntax.Diagnostic;
import syslens.syntax.Span;
import syslens.syntax.tree.Argument;
import syslens.syntax.tree.Expression;
import syslens.syntax.tree.Expression.Name;
import syslens.syntax.tree.Statement;
import syslens.syntax.tree.UnaryOperator;

/** Walks the expressions of one statement, and leaves the result of each in the scope. */
final class ExpressionEvaluator {
    private final Statement statement;
    private final Scope scope;
    private final Inputs inputs;
    private final Consumer<Diagnostic> sink;
    private final int digits;

    /** What {@code end} stands for in the indices being evaluated, innermost first. */
    private final Deque<Integer> ends = new ArrayDeque<>();

    ExpressionEvaluator(Statement statement, Scope scope, Inputs inputs, Consumer<Diagnostic> sink, int digits) {
        this.statement = statement;
        this.scope = scope;
        this.inputs = inputs;
        this.sink = sink;
        this.digits = digits;
    }

    /** An evaluator of the same statement in another scope. */
    ExpressionEvaluator in(Scope other) {
        ExpressionEvaluator copy = new ExpressionEvaluator(statement, other, inputs, sink, digits);
        copy.ends.addAll(ends);
        return copy;
    }

    Statement statement() {
        return statement;
    }

    Scope scope() {
        return scope;
    }

    Inputs inputs() {
        return inputs;
    }

    int digits() {
        return digits;
    }

    void report(Diagnostic diagnostic) {
        sink.accept(diagnostic);
    }

    Step step() {
        return new Step(this);
    }

    Result evaluate(Expression expression) {
        Optional<Scalar> number = plainNumber(expression);
        if (number.isPresent()) {
            return Result.of(Value.of(number.get()));
        }
        Optional<Result> known = scope.find(expression.span());
        if (known.isPresent()) {
            return known.get();
        }
        Result result = Failure.locating(expression.span(), () -> compute(expression));
        scope.put(expression.span(), result);
        return result;
    }

    /** The outputs of the call on the right of {@code [a, b] =}. */
    List<Result> outputs(Expression expression, int count) {
        if (count == 1) {
            return List.of(evaluate(expression));
        }
        BuiltinCall call = call(expression.unwrapped(), count)
                .orElseThrow(() -> new Failure(
                        "output-count", "Only a call of a function can have several outputs.", expression.span()));
        List<Result> results = Failure.locating(expression.span(), call::run);
        scope.put(expression.span(), results.get(0));
        return results;
    }

    /** The call of a built-in that an expression is, not yet run. */
    Optional<BuiltinCall> call(Expression expression, int outputs) {
        if (expression instanceof Expression.Application application
                && application.target() instanceof Name name
                && scope.names().definitionOf(name).isEmpty()) {
            return Library.find(name.text()).map(builtin -> new BuiltinCall(builtin, application, outputs, this));
        }
        return Optional.empty();
    }

    /** A literal with or without a minus. Large matrices consist of these, so they take no steps and leave no parts. */
    private static Optional<Scalar> plainNumber(Expression expression) {
        if (expression instanceof Expression.NumberLiteral literal) {
            Real value = Real.of(Failure.locating(literal.span(), () -> Rational.of(literal.value())));
            return Optional.of(literal.imaginary() ? Scalar.of(Real.ZERO, value) : Scalar.of(value));
        } else if (expression instanceof Expression.Unary unary
                && unary.operator() == UnaryOperator.NEGATE
                && unary.operand() instanceof Expression.NumberLiteral) {
            return plainNumber(unary.operand()).map(Scalar::negate);
        }
        return Optional.empty();
    }

    private Result compute(Expression expression) {
        Budget.check();
        if (expression instanceof Name name) {
            return name(name);
        } else if (expression instanceof Expression.Group group) {
            return evaluate(group.inner());
        } else if (expression instanceof Expression.TextLiteral text) {
            return Result.of(Value.of(text.value()));
        } else if (expression instanceof Expression.Chain chain) {
            return chain(chain);
        } else if (expression instanceof Expression.Application application) {
            return call(application, 1).map(call -> call.run().get(0)).orElseGet(() -> index(application));
        } else if (expression instanceof Expression.FieldAccess access) {
            return Fields.read(step().operand(access.target()), access.field());
        } else if (expression instanceof Expression.Colon) {
            return Result.of(Value.of(":"));
        } else if (expression instanceof Expression.End) {
            if (ends.isEmpty()) {
                throw new Failure(
                        "misplaced-end", "'end' is the last index, so it belongs inside an index.", expression.span());
            }
            return Result.of(Value.of(ends.element().longValue()));
        }
        Step step = step();
        return step.result(combine(expression, step));
    }

    private Value combine(Expression expression, Step step) {
        if (expression instanceof Expression.Unary unary) {
            return Operators.apply(unary.operator(), step.operand(unary.operand()));
        } else if (expression instanceof Expression.Range range) {
            Operand from = step.operand(range.from());
            Optional<Operand> by = Optional.ofNullable(range.step()).map(step::operand);
            Operand to = step.operand(range.to());
            return Operand.noBetterThan(List.of(from, by.orElse(from), to), Ranges.of(from, by, to));
        } else if (expression instanceof Expression.ListLiteral list) {
            return Concatenation.list(operands(list.rows(), step));
        }
        List<List<Expression>> rows = ((Expression.MatrixLiteral) expression).rows();
        return plainMatrix(rows).map(Value::of).orElseGet(() -> Concatenation.matrix(operands(rows, step)));
    }

    private static Optional<Matrix> plainMatrix(List<List<Expression>> rows) {
        int columns = rows.isEmpty() ? 0 : rows.get(0).size();
        List<Scalar> entries = new ArrayList<>();
        for (List<Expression> row : rows) {
            Budget.check();
            int before = entries.size();
            row.forEach(entry -> plainNumber(entry).ifPresent(entries::add));
            if (row.size() != columns || entries.size() != before + columns) {
                return Optional.empty();
            }
        }
        return Optional.of(Matrix.of(rows.size(), columns, (row, column) -> entries.get(row * columns + column)));
    }

    private static List<List<Operand>> operands(List<List<Expression>> rows, Step step) {
        return rows.stream()
                .map(row -> row.stream().map(step::operand).toList())
                .toList();
    }

    private Result name(Name name) {
        Optional<Definition> definition = scope.names().definitionOf(name);
        if (definition.isPresent()) {
            return scope.find(definition.get()).orElseGet(() -> refresh(definition.get(), name));
        } else if (Resolution.SYMBOLS.contains(name.text())) {
            return Result.of(Value.of(Formula.symbol(name.text())));
        }
        Builtin builtin = Library.find(name.text()).orElseThrow();
        if (!builtin.isConstant()) {
            throw new Failure(
                    "argument-count",
                    name.text() + " is a function: call it as "
                            + builtin.signatures().get(0).text() + ".",
                    name.span());
        }
        return new BuiltinCall(builtin, new Expression.Application(name.span(), name, List.of()), 1, this)
                .run()
                .get(0);
    }

    private Result refresh(Definition definition, Name use) {
        try {
            return StatementEvaluator.refresh(definition, scope, inputs);
        } catch (Failure failure) {
            throw failure.seenFrom(use.span());
        }
    }

    private Result chain(Expression.Chain chain) {
        Step step = step();
        Operand left = step.operand(chain.first());
        for (Expression.Link link : chain.links()) {
            if (Operators.isSettled(link.operator(), left)) {
                return step.result(left.truth());
            }
            Operand right = step.operand(link.operand());
            Span span = left.span().to(right.span());
            Operation operation = new Operation(link.operator(), left, right, span, sink);
            Value value = Failure.locating(span, () -> {
                Budget.check();
                return Operand.noBetterThan(List.of(operation.left(), right), Operators.apply(operation));
            });
            left = step.operand(step.result(value), chain, span);
        }
        return left.result();
    }

    private Result index(Expression.Application application) {
        Step step = step();
        Operand target = step.operand(application.target());
        List<Operand> indices = new ArrayList<>();
        for (Argument argument : application.arguments()) {
            if (argument.name() != null) {
                throw new Failure(
                        "unknown-option",
                        "An index has no name. To substitute, write subs(x, k = 2).",
                        argument.span());
            }
            ends.push(Indexing.last(
                    target, indices.size(), application.arguments().size()));
            try {
                indices.add(step.operand(argument.value()));
            } finally {
                ends.pop();
            }
        }
        Value selected = Operand.noBetterThan(indices, Indexing.select(target, indices));
        return step.result(selected, target.result().method(), Map.of());
    }
}
