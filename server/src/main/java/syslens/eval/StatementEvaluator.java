package syslens.eval;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import syslens.eval.names.Definition;
import syslens.math.Budget;
import syslens.math.Limits;
import syslens.math.MathException;
import syslens.math.ball.Precision;
import syslens.math.exact.Rational;
import syslens.syntax.Diagnostic;
import syslens.syntax.Span;
import syslens.syntax.tree.Expression.Name;
import syslens.syntax.tree.Statement;

/** Evaluates one statement under its directives, and turns whatever goes wrong into a diagnostic. */
final class StatementEvaluator {
    /** Set this system property to see the stack of an internal error. */
    private static final String DEBUG = "syslens.debug";

    /** What earlier enclosures need beyond the asked digits, for the statement that uses them to lose some. */
    private static final int GUARD_DIGITS = 10;

    private final Statement statement;
    private final Scope scope;
    private final ExpressionEvaluator expressions;

    private StatementEvaluator(Statement statement, Scope scope, Inputs inputs, Consumer<Diagnostic> sink, int digits) {
        this.statement = statement;
        this.scope = scope;
        expressions = new ExpressionEvaluator(statement, scope, inputs, sink, digits);
    }

    static Outcome attempt(Statement statement, Scope outer, Inputs inputs, EvaluationOptions options) {
        long start = System.nanoTime();
        Set<Diagnostic> diagnostics = new LinkedHashSet<>();
        Scope scope = outer.inner();
        List<Outcome.Named> results = List.of();
        try {
            Settings settings = new Budget(options.timeLimit(), options.cancelled())
                    .run(() -> Settings.of(statement, outer, inputs, options.timeLimit()));
            Scope working = settings.digits() > Settings.DEFAULT_DIGITS
                    ? outer.atDigits(settings.digits() + GUARD_DIGITS)
                    : scope;
            scope = working;
            StatementEvaluator evaluator =
                    new StatementEvaluator(statement, working, inputs, diagnostics::add, settings.digits());
            results = new Budget(settings.timeLimit(), options.cancelled())
                    .run(() -> evaluator.run(settings.digits(), options.nominals()));
        } catch (CancellationException cancelled) {
            throw cancelled;
        } catch (RuntimeException | StackOverflowError | OutOfMemoryError | AssertionError | LinkageError problem) {
            diagnostics.add(explain(problem, statement.span()));
        }
        return new Outcome(
                statement,
                results,
                List.copyOf(diagnostics),
                scope.partsWithin(statement.span()),
                inputs.files(),
                Duration.ofNanos(System.nanoTime() - start));
    }

    private static Diagnostic explain(Throwable problem, Span span) {
        if (problem instanceof Failure failure) {
            return failure.diagnostic();
        } else if (problem instanceof MathException refusal) {
            return Failure.of(refusal, span).diagnostic();
        } else if (problem instanceof OutOfMemoryError) {
            return Diagnostic.error(
                    "out-of-memory", "This needs more memory than Java was given. Its flag -Xmx raises that.", span);
        } else if (problem instanceof StackOverflowError) {
            return Diagnostic.error("too-large", "This is nested too deeply to evaluate.", span);
        }
        if (Boolean.getBoolean(DEBUG)) {
            problem.printStackTrace();
        }
        return Diagnostic.error(
                "internal-error",
                "Syslens has a fault that this statement reveals; please report it. ("
                        + problem.getClass().getSimpleName() + ": " + problem.getMessage() + ")",
                span);
    }

    /**
     * Evaluates a stale definition again, after the stale ones that it uses. They are taken in the order of the text, so
     * that a long chain of them needs no deep recursion. Their warnings were given when they were first evaluated.
     */
    static Result refresh(Definition stale, Scope scope, Inputs inputs) {
        Set<Definition> needed = new HashSet<>(Set.of(stale));
        Deque<Definition> open = new ArrayDeque<>(needed);
        while (!open.isEmpty()) {
            for (Definition used : scope.names().dependencies(open.pop().statement())) {
                if (scope.find(used).isEmpty() && needed.add(used)) {
                    open.push(used);
                }
            }
        }
        needed.stream()
                .sorted(Comparator.comparingInt(
                        definition -> definition.name().span().start()))
                .forEachOrdered(definition -> evaluateAgain(definition, scope, inputs));
        return scope.find(stale).orElseThrow();
    }

    private static void evaluateAgain(Definition definition, Scope scope, Inputs inputs) {
        Statement statement = definition.statement();
        int digits = Math.max(
                scope.leastDigits(),
                Settings.of(statement, scope, inputs, Duration.ZERO).digits());
        StatementEvaluator evaluator =
                new StatementEvaluator(statement, scope, inputs, diagnostic -> {}, Math.min(digits, Limits.DIGITS));
        Statement.Field field = definition.field();
        if (field != null) {
            scope.put(field.name().span(), evaluator.expressions.evaluate(field.value()));
        } else if (scope.find(definition).isEmpty()) {
            evaluator.run(digits, Map.of());
        }
    }

    private List<Outcome.Named> run(int digits, Map<String, Rational> nominals) {
        int bits = Math.max(Precision.bits(), Precision.bitsFor(digits + GUARD_DIGITS));
        return Precision.with(bits, () -> results(nominals));
    }

    private List<Outcome.Named> results(Map<String, Rational> nominals) {
        if (statement instanceof Statement.Definition definition) {
            return List.of(define(definition.name(), expressions.evaluate(definition.value())));
        } else if (statement instanceof Statement.MultipleDefinition definition) {
            return defineSeveral(definition);
        } else if (statement instanceof Statement.Parameter parameter) {
            return List.of(define(parameter.name(), Declarations.parameter(parameter, nominals, expressions)));
        } else if (statement instanceof Statement.SystemBlock block) {
            return List.of(define(block.name(), Declarations.system(block, expressions)));
        } else if (statement instanceof Statement.Assertion assertion) {
            return List.of(new Outcome.Named(null, Assertions.check(assertion, expressions)));
        }
        return List.of(new Outcome.Named(
                null, withDigitsAsked(expressions.evaluate(statement.children().get(0)))));
    }

    private List<Outcome.Named> defineSeveral(Statement.MultipleDefinition definition) {
        List<Optional<Name>> targets = definition.targets();
        List<Result> outputs = expressions.outputs(definition.value(), targets.size());
        List<Outcome.Named> results = new ArrayList<>();
        for (int index = 0; index < targets.size(); index++) {
            Result output = outputs.get(index);
            targets.get(index).ifPresent(name -> results.add(define(name, output)));
        }
        return results.isEmpty() ? List.of(new Outcome.Named(null, outputs.get(0))) : results;
    }

    private Outcome.Named define(Name name, Result result) {
        Result noted = withDigitsAsked(result);
        scope.put(name.span(), noted);
        return new Outcome.Named(name.text(), noted);
    }

    private Result withDigitsAsked(Result result) {
        return expressions.digits() > Settings.DEFAULT_DIGITS ? result.withDigitsAsked(expressions.digits()) : result;
    }
}
