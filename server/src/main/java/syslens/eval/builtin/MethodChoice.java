package syslens.eval.builtin;

import java.util.Map;
import java.util.Optional;
import syslens.eval.Failure;
import syslens.syntax.Span;

/**
 * A {@code @method} directive with its arguments evaluated.
 *
 * @param span where the method is named or, for the default of a system, the call that it governs
 * @param arguments by the names in {@link Methods}, whether they were given by name or by position
 */
public record MethodChoice(String name, Span span, Map<String, Operand> arguments) {
    public Optional<Operand> argument(String argumentName) {
        return Optional.ofNullable(arguments.get(argumentName));
    }

    /** An argument that has no default. */
    public Operand required(String argumentName) {
        return argument(argumentName)
                .orElseThrow(() -> error(
                        "method-argument",
                        "The method " + name + " needs '" + argumentName + "': write "
                                + Methods.find(name).orElseThrow().usage() + "."));
    }

    public Failure error(String code, String message) {
        return new Failure(code, message, span);
    }
}
