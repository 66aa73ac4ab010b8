package syslens.syntax.tree;

import org.jspecify.annotations.Nullable;
import syslens.syntax.Span;
import syslens.syntax.tree.Expression.Name;

/** An argument of a call, an index or a directive: {@code value} or {@code name = value}. */
public record Argument(@Nullable Name name, Expression value) {
    public Span span() {
        return name == null ? value.span() : name.span().to(value.span());
    }
}
