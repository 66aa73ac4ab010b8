package syslens.syntax.tree;

import java.util.List;
import syslens.syntax.Span;
import syslens.syntax.tree.Expression.Name;

/**
 * {@code @name arguments}, for any name. {@code @digits 30} has one argument, a number; {@code @method dft} one, a name;
 * {@code @method pade(3, 3)} one, an application.
 *
 * @param name its text has no {@code @}, but its span includes it
 */
public record Directive(Span span, Name name, List<Argument> arguments) {}
