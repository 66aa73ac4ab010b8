package syslens.eval.builtin;

import java.util.Optional;
import syslens.eval.Parameter;
import syslens.math.ball.Real;
import syslens.syntax.Span;
import syslens.syntax.tree.Expression;

/** What an {@link Operand} needs from the operation that reads it. */
public interface Context {
    /** Whether a symbol is a parameter. Unlike {@link #parameter}, this does not depend on its value. */
    boolean isParameter(String symbol);

    Optional<Parameter> parameter(String symbol);

    /** The nominal value of a parameter; the result of the operation will say that it is at that value. */
    Real nominal(String symbol);

    /** Where, in or before an expression, a parameter was first replaced by its nominal value. */
    Span whereLost(Expression expression, String symbol);

    /** The expression that gives a system its field, through any names, if a {@code system} block has one. */
    Optional<Span> fieldSpan(Expression system, String field);
}
