package syslens.eval;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import syslens.eval.builtin.Builtin;
import syslens.eval.builtin.Call;
import syslens.eval.builtin.MethodChoice;
import syslens.eval.builtin.Methods;
import syslens.eval.builtin.Operand;
import syslens.eval.builtin.Signature;
import syslens.eval.names.Directives;
import syslens.eval.names.ForeignNames;
import syslens.eval.names.NearNames;
import syslens.eval.value.Value;
import syslens.eval.value.Values;
import syslens.math.ball.Real;
import syslens.syntax.Diagnostic;
import syslens.syntax.Span;
import syslens.syntax.tree.Argument;
import syslens.syntax.tree.Directive;
import syslens.syntax.tree.Expression;
import syslens.syntax.tree.Expression.Name;
import syslens.syntax.tree.Statement;

/** Checks one call against the signatures of its built-in, runs it, and gathers the account of its results. */
final class BuiltinCall implements Call {
    private final Builtin builtin;
    private final Expression.Application application;
    private final int outputs;
    private final ExpressionEvaluator expressions;
    private final Step step;
    private final List<Expression> positional = new ArrayList<>();
    private final Map<String, Expression> named = new LinkedHashMap<>();
    private final Map<String, Value> details = new LinkedHashMap<>();
    private List<Value> several = List.of();
    private String method = Result.ARITHMETIC;

    BuiltinCall(Builtin builtin, Expression.Application application, int outputs, ExpressionEvaluator expressions) {
        this(builtin, application, outputs, expressions, expressions.step());
    }

    private BuiltinCall(
            Builtin builtin,
            Expression.Application application,
            int outputs,
            ExpressionEvaluator expressions,
            Step step) {
        this.builtin = builtin;
        this.application = application;
        this.outputs = outputs;
        this.expressions = expressions;
        this.step = step;
        application.arguments().forEach(this::accept);
        if (builtin.signatures().stream().noneMatch(signature -> signature.accepts(positional.size()))) {
            String ways = builtin.signatures().stream().map(Signature::text).collect(Collectors.joining(" or "));
            String given = positional.size() + (positional.size() == 1 ? " argument" : " arguments");
            throw new Failure(
                    "argument-count",
                    builtin.name() + " cannot take " + given + ". Call it as " + ways + "." + adviceOnProperties(),
                    application.span());
        }
    }

    private String adviceOnProperties() {
        return positional.stream()
                .filter(Expression.TextLiteral.class::isInstance)
                .flatMap(text -> ForeignNames.adviceOnProperty(((Expression.TextLiteral) text).value()).stream())
                .findFirst()
                .map(advice -> " " + advice)
                .orElse("");
    }

    private void accept(Argument argument) {
        Name name = argument.name();
        if (name == null) {
            positional.add(argument.value());
        } else if (!builtin.options().contains(name.text()) && !builtin.traits().contains(Builtin.Trait.ANY_NAMES)) {
            String known = builtin.options().isEmpty() ? "" : " It has " + String.join(", ", builtin.options()) + ".";
            throw new Failure(NearNames.error(
                    "unknown-option",
                    builtin.name() + " has no argument '" + name.text() + "'." + known,
                    name,
                    builtin.options()));
        } else if (named.put(name.text(), argument.value()) != null) {
            throw new Failure("unknown-option", "'" + name.text() + "' is given twice.", name.span());
        }
    }

    List<Result> run() {
        List<Operand> arguments = builtin.traits().contains(Builtin.Trait.LAZY) ? List.of() : arguments();
        Value first = builtin.body().apply(this);
        List<Value> values = several.isEmpty() ? List.of(first) : several;
        if (values.size() < outputs) {
            throw error(
                    "output-count",
                    "This call has " + values.size() + (values.size() == 1 ? " output" : " outputs") + ", not "
                            + outputs + ".");
        }
        List<Operand> sources = builtin.traits().contains(Builtin.Trait.STRUCTURAL) ? List.of() : arguments;
        return values.stream()
                .limit(outputs)
                .map(value -> Operand.noBetterThan(sources, value))
                .map(value -> step.result(value, method, details))
                .toList();
    }

    private List<Operand> arguments() {
        List<Operand> arguments = new ArrayList<>(all());
        arguments.addAll(options().values());
        return arguments;
    }

    @Override
    public String name() {
        return builtin.name();
    }

    @Override
    public Span span() {
        return application.span();
    }

    @Override
    public int count() {
        return positional.size();
    }

    @Override
    public Operand get(int index) {
        return step.operand(positional.get(index));
    }

    @Override
    public Map<String, Operand> options() {
        Map<String, Operand> options = new LinkedHashMap<>();
        named.forEach((name, value) -> options.put(name, step.operand(value)));
        return options;
    }

    @Override
    public int outputs() {
        return outputs;
    }

    @Override
    public Value several(Value... values) {
        several = List.of(values);
        return values[0];
    }

    @Override
    public int digits() {
        return expressions.digits();
    }

    @Override
    public Optional<MethodChoice> method() {
        List<Statement> governing = new ArrayList<>(List.of(expressions.statement()));
        positional.forEach(
                argument -> expressions.scope().names().systemBlock(argument).ifPresent(governing::add));
        return governing.stream()
                .flatMap(statement -> statement.directives().stream())
                .filter(directive -> Directives.methodName(directive)
                        .map(Name::text)
                        .filter(this::obeys)
                        .isPresent())
                .findFirst()
                .flatMap(this::choose);
    }

    private boolean obeys(String methodName) {
        return methodName.equals(Methods.AUTO) || builtin.methods().contains(methodName);
    }

    private Optional<MethodChoice> choose(Directive directive) {
        String name = Directives.methodName(directive).orElseThrow().text();
        if (name.equals(Methods.AUTO)) {
            return Optional.empty();
        }
        // What is wrong with the default of a system shows only in a call, so it is reported there.
        boolean isOwn = expressions.statement().fullSpan().contains(directive.span());
        List<String> order = Methods.find(name).orElseThrow().arguments();
        Map<String, Operand> arguments = new LinkedHashMap<>();
        for (Argument argument : Directives.methodArguments(directive)) {
            Name given = argument.name();
            Expression value = argument.value();
            arguments.put(
                    given == null ? order.get(arguments.size()) : given.text(),
                    step.operand(expressions.evaluate(value), value, isOwn ? value.span() : span()));
        }
        method = name;
        step.noteChosenMethod();
        return Optional.of(
                new MethodChoice(name, isOwn ? directive.arguments().get(0).span() : span(), arguments));
    }

    @Override
    public void by(String methodName) {
        method = methodName;
    }

    @Override
    public void detail(String detailName, Object detail) {
        details.put(detailName, Values.from(detail));
    }

    @Override
    public void report(Diagnostic diagnostic) {
        expressions.report(diagnostic);
    }

    @Override
    public Optional<Parameter> parameter(String symbol) {
        return step.parameter(symbol);
    }

    @Override
    public Optional<Call> inner(int index) {
        return expressions
                .call(expressions.scope().names().follow(positional.get(index)), 1)
                .map(call -> new BuiltinCall(call.builtin, call.application, 1, expressions, step));
    }

    @Override
    public Result afresh(int index, Map<String, Supplier<Real>> offered) {
        Expression argument = positional.get(index);
        Set<String> lost = expressions.evaluate(argument).at().keySet();
        Map<String, Real> nominals = new HashMap<>();
        offered.forEach((symbol, value) -> {
            if (lost.contains(symbol)) {
                nominals.put(symbol, value.get());
            }
        });
        Result fresh = expressions.in(expressions.scope().atNominals(nominals)).evaluate(argument);
        Map<String, Real> remaining = new HashMap<>(fresh.at());
        remaining.keySet().removeAll(nominals.keySet());
        Result released = new Result(
                fresh.value(), fresh.method(), fresh.details(), remaining, fresh.chosenMethod(), fresh.note());
        return step.operand(released, argument, argument.span()).result();
    }

    @Override
    public Path file(Operand path) {
        return expressions.inputs().file(path);
    }
}
