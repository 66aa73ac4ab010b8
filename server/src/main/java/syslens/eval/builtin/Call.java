package syslens.eval.builtin;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import syslens.eval.Failure;
import syslens.eval.Parameter;
import syslens.eval.Result;
import syslens.eval.value.Value;
import syslens.eval.value.Values;
import syslens.math.Computed;
import syslens.math.MathException;
import syslens.math.ball.Real;
import syslens.syntax.Diagnostic;
import syslens.syntax.Span;

/**
 * One call of a built-in: its arguments, the directives that govern it, and the account that its result will carry. The
 * counts and names of the arguments already fit a signature. A {@link MathException} from the body is located at the call.
 */
public interface Call {
    String name();

    Span span();

    /** How many arguments have no name. */
    int count();

    Operand get(int index);

    default Optional<Operand> optional(int index) {
        return index < count() ? Optional.of(get(index)) : Optional.empty();
    }

    /** The arguments without names, in order. */
    default List<Operand> all() {
        return IntStream.range(0, count()).mapToObj(this::get).toList();
    }

    /** The named arguments, in order. */
    Map<String, Operand> options();

    default Optional<Operand> option(String optionName) {
        return Optional.ofNullable(options().get(optionName));
    }

    /** How many outputs are asked for: 2 in {@code [V, D] = eig(A)}. */
    int outputs();

    /** Gives several outputs, in MATLAB's order: {@code return call.several(peak, frequency)}. Spare ones are dropped. */
    Value several(Value... values);

    /** The digits that {@code @digits} asks for, or 13. */
    int digits();

    /** The governing {@code @method}, unless that is {@code auto}. Reading it makes it the method of the result. */
    Optional<MethodChoice> method();

    /** Takes over the method, details and caveats of a computation, and returns its value. */
    default <T> T account(Computed<T> computed) {
        by(computed.method());
        computed.details().forEach(this::detail);
        computed.caveats().forEach(caveat -> warn(caveat.code(), caveat.message()));
        return computed.value();
    }

    /** Names the method of the result. */
    void by(String method);

    /** Adds a detail: a {@link Value}, or anything that {@link Values#from} converts. */
    void detail(String detailName, Object detail);

    /** Reports a warning or a hint, for one that needs its own place or a fix. */
    void report(Diagnostic diagnostic);

    default void warn(String code, String message) {
        report(Diagnostic.warning(code, message, span()));
    }

    default Failure error(String code, String message) {
        return new Failure(code, message, span());
    }

    /** The parameter of this name, if the file has declared one. */
    Optional<Parameter> parameter(String symbol);

    /** For a {@code LAZY} built-in: the call that an argument consists of, or names, not yet run. */
    Optional<Call> inner(int index);

    /**
     * For a {@code LAZY} built-in: an argument evaluated as if parameters had other nominal values. A value is asked for
     * only if the argument rests on that parameter's.
     */
    Result afresh(int index, Map<String, Supplier<Real>> nominals);

    /** The data file that an argument names. The result is computed again when that file changes or appears. */
    Path file(Operand path);
}
