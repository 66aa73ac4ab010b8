package syslens.eval;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import syslens.eval.builtin.Operand;
import syslens.eval.names.Directives;
import syslens.math.Limits;
import syslens.syntax.tree.Directive;
import syslens.syntax.tree.Statement;

/**
 * What the {@code @digits} and {@code @timeout} of a statement come to.
 *
 * @param digits its own, or else the most that a {@code system} which it uses asks for
 */
record Settings(int digits, Duration timeLimit) {
    static final int DEFAULT_DIGITS = 13;

    private static final double LONGEST_SECONDS = 1e8;

    static Settings of(Statement statement, Scope scope, Inputs inputs, Duration defaultLimit) {
        ExpressionEvaluator expressions =
                new ExpressionEvaluator(statement, scope.inner(), inputs, diagnostic -> {}, DEFAULT_DIGITS);
        List<Statement> governing = new ArrayList<>(List.of(statement));
        scope.names()
                .dependencies(statement)
                .forEach(used -> scope.names().systemBlock(used.name()).ifPresent(governing::add));
        int digits = inherited(governing, Directives.DIGITS, expressions, asked -> asked.integer(1, Limits.DIGITS))
                .orElse(DEFAULT_DIGITS);
        Duration limit = inherited(governing, Directives.TIMEOUT, expressions, Settings::duration)
                .orElse(defaultLimit);
        return new Settings(digits, limit);
    }

    /** The setting of the first statement, or else the largest of the others. */
    private static <T extends Comparable<T>> Optional<T> inherited(
            List<Statement> governing, String name, ExpressionEvaluator expressions, Function<Operand, T> read) {
        List<Directive> own = Directives.named(governing.get(0), name);
        Stream<Directive> directives = own.isEmpty()
                ? governing.stream().flatMap(other -> Directives.named(other, name).stream())
                : own.stream();
        return directives
                .map(directive -> read.apply(
                        expressions.step().operand(directive.arguments().get(0).value())))
                .max(Comparator.naturalOrder());
    }

    private static Duration duration(Operand seconds) {
        return Duration.ofNanos((long) (Math.min(seconds.positive().doubleValue(), LONGEST_SECONDS) * 1e9));
    }
}
