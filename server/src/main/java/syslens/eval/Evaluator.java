package syslens.eval;

import java.time.Duration;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import syslens.eval.names.Definition;
import syslens.eval.names.Resolution;
import syslens.eval.names.Resolver;
import syslens.syntax.Parser;
import syslens.syntax.SourceFile;
import syslens.syntax.tree.Statement;

/**
 * Evaluates the successive versions of one file. It remembers outcomes, so that an edit costs only the statements that
 * depend on it. Several threads may evaluate at once.
 */
public final class Evaluator {
    private final OutcomeCache cache = new OutcomeCache();

    /** Evaluates a text once, with the default options. */
    public static Evaluation evaluate(String text) {
        return new Evaluator().evaluate(Parser.parse(text), EvaluationOptions.DEFAULTS);
    }

    /**
     * Evaluates every statement. Whatever is wrong with one ends in its diagnostics, and the others go on.
     *
     * @throws CancellationException if the options' {@code cancelled} turns true
     */
    public Evaluation evaluate(SourceFile file, EvaluationOptions options) {
        Evaluation evaluation = new Pass(file, options).run();
        cache.forgetUnused();
        return evaluation;
    }

    /** One walk through a file. */
    private final class Pass {
        private final SourceFile file;
        private final EvaluationOptions options;
        private final Resolution names;
        private final Scope scope;
        private final Map<Definition, Long> versions = new HashMap<>();
        private final Outcome[] outcomes;
        private List<Parameter> parameters = List.of();

        Pass(SourceFile file, EvaluationOptions options) {
            this.file = file;
            this.options = options;
            names = Resolver.resolve(file);
            scope = new Scope(names);
            outcomes = new Outcome[file.statements().size()];
        }

        Evaluation run() {
            for (int index = 0; index < outcomes.length; index++) {
                if (options.cancelled().getAsBoolean()) {
                    throw new CancellationException();
                }
                outcomes[index] = evaluate(index);
            }
            return before(outcomes.length);
        }

        /** A view, since copying at each statement would make a long file quadratic. Filled places never change. */
        private Evaluation before(int index) {
            return new Evaluation(
                    file,
                    names,
                    Collections.unmodifiableList(Arrays.asList(outcomes).subList(0, index)),
                    parameters);
        }

        private Outcome evaluate(int index) {
            Statement statement = file.statements().get(index);
            Set<Definition> dependencies = names.dependencies(statement);
            if (!names.isSound(statement) || !versions.keySet().containsAll(dependencies)) {
                return new Outcome(statement, List.of(), List.of(), Map.of(), Set.of(), Duration.ZERO);
            }
            if (statement instanceof Statement.Parameter declaration) {
                return declare(declaration);
            }
            OutcomeCache.Key key = new OutcomeCache.Key(
                    statement.fullSpan().of(file.text()),
                    dependencies.stream()
                            .map(definition -> definition.name().text() + ":" + versions.get(definition))
                            .toList(),
                    options.directory(),
                    options.mayReadFiles(),
                    options.timeLimit());
            OutcomeCache.Entry entry = cache.find(key, scope).orElseGet(() -> {
                options.progress().starting(statement, before(index));
                Inputs inputs = new Inputs(options);
                return cache.store(key, StatementEvaluator.attempt(statement, scope, inputs, options), inputs);
            });
            return bind(entry.outcome().movedTo(statement), entry.version());
        }

        /** A parameter is the same symbol whatever its value, so only statements that read that value depend on it. */
        private Outcome declare(Statement.Parameter declaration) {
            Outcome outcome = StatementEvaluator.attempt(declaration, scope, new Inputs(options), options);
            parameters = scope.parameters();
            return bind(outcome, 0);
        }

        private Outcome bind(Outcome outcome, long version) {
            scope.bind(outcome);
            if (!outcome.failed()) {
                outcome.statement()
                        .names()
                        .forEach(name -> versions.put(names.definitionOf(name).orElseThrow(), version));
            }
            return outcome;
        }
    }
}
