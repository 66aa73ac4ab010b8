package syslens.eval.builtin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import syslens.eval.value.Value;

/**
 * A built-in function or constant. The one table of them feeds evaluation, hovers, completion and the reference.
 *
 * <pre>{@code
 * Builtin.named("trace")
 *         .signature("trace(M)")
 *         .documentation("The sum of the diagonal of a square matrix.")
 *         .example("trace([1 2; 3 4])")
 *         .body(call -> Value.of(LinearAlgebra.trace(call.get(0).squareMatrix())));
 * }</pre>
 *
 * @param documentation Markdown, whose first sentence can stand alone
 * @param example {@code .sys} text that evaluates with no error
 * @param methods the names in {@link Methods} that it obeys, beside {@code auto}
 */
public record Builtin(
        String name,
        List<Signature> signatures,
        String documentation,
        String example,
        List<String> methods,
        Set<Trait> traits,
        Function<Call, Value> body) {
    /** Ways in which a built-in departs from the rule. */
    public enum Trait {
        /** Its arguments are evaluated only when it reads them. */
        LAZY,
        /** It only moves the entries of its arguments, and each keeps its own label. */
        STRUCTURAL,
        /** It takes named arguments of any name. */
        ANY_NAMES
    }

    public static Builder named(String name) {
        return new Builder(name);
    }

    /** Whether it is written without parentheses, as {@code pi} is. */
    public boolean isConstant() {
        return signatures.stream().anyMatch(signature -> signature.text().equals(name));
    }

    /** The named arguments of all its signatures. */
    public List<String> options() {
        return signatures.stream()
                .flatMap(signature -> signature.options().stream())
                .distinct()
                .toList();
    }

    /** Gathers the parts of a built-in; {@link #body} ends it. */
    public static final class Builder {
        private final String name;
        private final List<Signature> signatures = new ArrayList<>();
        private String documentation = "";
        private String example = "";
        private List<String> methods = List.of();
        private Set<Trait> traits = Set.of();

        private Builder(String name) {
            this.name = name;
        }

        /** Adds ways to call it, from which the allowed counts and names of arguments follow. See {@link Signature}. */
        public Builder signature(String... texts) {
            Arrays.stream(texts).map(Signature::parse).forEach(signatures::add);
            return this;
        }

        public Builder documentation(String markdown) {
            documentation = markdown.strip();
            return this;
        }

        public Builder example(String source) {
            example = source.strip();
            return this;
        }

        public Builder methods(String... names) {
            methods = List.of(names);
            return this;
        }

        public Builder traits(Trait... departures) {
            traits = Set.of(departures);
            return this;
        }

        public Builtin body(Function<Call, Value> body) {
            return new Builtin(name, List.copyOf(signatures), documentation, example, methods, traits, body);
        }
    }
}
