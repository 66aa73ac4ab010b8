package syslens.eval.names;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import syslens.syntax.tree.Expression;
import syslens.syntax.tree.Expression.Name;
import syslens.syntax.tree.Statement;

/**
 * The place where a name gets its value.
 *
 * @param field set if the name is a field of a {@code system} block, and so local to it
 */
public record Definition(Name name, Statement statement, Statement.@Nullable Field field) {
    /** The expression that it is defined as, if it is a plain {@code name = value}. */
    public Optional<Expression> value() {
        if (field != null) {
            return Optional.of(field.value());
        }
        return statement instanceof Statement.Definition plain ? Optional.of(plain.value()) : Optional.empty();
    }

    // The name's span identifies it; comparing statements would walk their whole trees.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Definition definition && name.equals(definition.name);
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }
}
