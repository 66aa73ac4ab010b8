package syslens.ide;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import syslens.eval.EvaluationOptions;
import syslens.eval.Evaluator;
import syslens.eval.Outcome;
import syslens.eval.builtin.Methods;
import syslens.eval.names.Definition;
import syslens.eval.names.Directives;
import syslens.expm.ExponentialMethod;
import syslens.ide.analysis.Calls;
import syslens.ide.analysis.Snapshot;
import syslens.math.Budget;
import syslens.syntax.Diagnostic;
import syslens.syntax.Edit;
import syslens.syntax.Fix;
import syslens.syntax.Parser;
import syslens.syntax.Span;
import syslens.syntax.tree.Directive;
import syslens.syntax.tree.Expression;
import syslens.syntax.tree.Statement;

/**
 * Methods to put in place of one that does not apply. Only the mathematics knows what applies, so each is tried, on the
 * statement and those that it depends on. One that is not seen to work in good time is not offered.
 */
final class MethodFixes {
    private static final Set<String> CODES = Set.of(ExponentialMethod.PRECONDITION, "method-not-applicable");

    /** The part of the remaining time that one trial may take, so that a slow method leaves some for the next. */
    private static final double SHARE = 0.3;

    private final Snapshot snapshot;
    private final Statement statement;
    private final EvaluationOptions options;
    private final Budget trials;
    private final Evaluator evaluator = new Evaluator();

    /** @param options of the trials; their time limit is for all of them together */
    MethodFixes(Snapshot snapshot, Statement statement, EvaluationOptions options) {
        this.snapshot = snapshot;
        this.statement = statement;
        this.options = options;
        this.trials = new Budget(options.timeLimit(), Budget.current()::isSpent);
    }

    static boolean answer(Diagnostic diagnostic) {
        return CODES.contains(diagnostic.code());
    }

    List<Fix> all() {
        List<Fix> fixes = new ArrayList<>();
        for (Directive directive : governingMethods()) {
            String failed = Directives.methodName(directive).orElseThrow().text();
            Span place = directive.arguments().get(0).span();
            for (Methods.Method method : candidates()) {
                Edit edit = new Edit(place, method.shortestUse());
                if (!edit.text().equals(place.of(snapshot.file().text()))
                        && (method.name().equals(Methods.AUTO) || works(edit))) {
                    String title = method.name().equals(failed)
                            ? "Use " + edit.text() + " with its defaults"
                            : "Use the method " + edit.text() + " in place of " + failed;
                    fixes.add(new Fix(title, List.of(edit)));
                }
            }
        }
        return fixes;
    }

    /** The statement's own methods, or else the defaults of the systems that it uses. */
    private List<Directive> governingMethods() {
        List<Directive> own = Directives.named(statement, Directives.METHOD);
        Stream<Directive> defaults = snapshot.names().dependencies(statement).stream()
                .map(Definition::name)
                .flatMap(name -> snapshot.names().systemBlock(name).stream())
                .flatMap(block -> Directives.named(block, Directives.METHOD).stream());
        return (own.isEmpty() ? defaults.distinct() : own.stream())
                .filter(directive -> Directives.methodName(directive).isPresent())
                .toList();
    }

    private List<Methods.Method> candidates() {
        Set<String> known = statement.children().stream()
                .flatMap(MethodFixes::withParts)
                .flatMap(expression -> Calls.builtin(snapshot, expression).stream())
                .flatMap(builtin -> builtin.methods().stream())
                .collect(Collectors.toSet());
        return Methods.all().stream()
                .filter(method -> method.name().equals(Methods.AUTO) || known.contains(method.name()))
                .toList();
    }

    private static Stream<Expression> withParts(Expression expression) {
        return Stream.concat(
                Stream.of(expression), expression.children().stream().flatMap(MethodFixes::withParts));
    }

    private boolean works(Edit edit) {
        String text = needed().stream().map(part -> edited(part, edit)).collect(Collectors.joining("\n"));
        EvaluationOptions trial = options.withCancellation(trials.share(SHARE)::isSpent);
        try {
            List<Outcome> outcomes =
                    evaluator.evaluate(Parser.parse(text), trial).outcomes();
            return !outcomes.get(outcomes.size() - 1).failed();
        } catch (CancellationException outOfTime) {
            return false;
        }
    }

    private String edited(Statement part, Edit edit) {
        Span span = part.fullSpan();
        String text = span.of(snapshot.file().text());
        return span.contains(edit.span())
                ? Edit.apply(text, List.of(new Edit(edit.span().shift(-span.start()), edit.text())))
                : text;
    }

    /** The statement after all that it depends on, in the order of the text. */
    private NavigableSet<Statement> needed() {
        NavigableSet<Statement> needed =
                new TreeSet<>(Comparator.comparingInt(part -> part.span().start()));
        Deque<Statement> pending = new ArrayDeque<>(List.of(statement));
        while (!pending.isEmpty()) {
            Statement next = pending.remove();
            if (needed.add(next)) {
                snapshot.names().dependencies(next).forEach(input -> pending.add(input.statement()));
            }
        }
        return needed;
    }
}
