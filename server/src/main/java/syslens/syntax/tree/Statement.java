package syslens.syntax.tree;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import syslens.syntax.Span;
import syslens.syntax.tree.Expression.Name;

/** A statement of a file, with the directives that govern it. */
public sealed interface Statement {
    /** The statement itself, without its directives or a closing semicolon. */
    Span span();

    List<Directive> directives();

    /** The names that it defines in the file, from left to right. */
    default List<Name> names() {
        return List.of();
    }

    /** The expressions that it evaluates, in order. The arguments of directives are not among them. */
    List<Expression> children();

    /** The statement with its directives. */
    default Span fullSpan() {
        return directives().isEmpty() ? span() : directives().get(0).span().to(span());
    }

    /** Every expression in it, those of its directives included, each before its children. */
    default List<Expression> descendants() {
        List<Expression> found = new ArrayList<>();
        for (Directive directive : directives()) {
            directive.arguments().forEach(argument -> argument.value().forEach(found::add));
        }
        children().forEach(child -> child.forEach(found::add));
        return found;
    }

    /** {@code name = value}. */
    record Definition(Span span, List<Directive> directives, Name name, Expression value) implements Statement {
        @Override
        public List<Name> names() {
            return List.of(name);
        }

        @Override
        public List<Expression> children() {
            return List.of(value);
        }
    }

    /** {@code [V, ~] = value}: a target for each output, empty for {@code ~}. */
    record MultipleDefinition(Span span, List<Directive> directives, List<Optional<Name>> targets, Expression value)
            implements Statement {
        @Override
        public List<Name> names() {
            return targets.stream().flatMap(Optional::stream).toList();
        }

        @Override
        public List<Expression> children() {
            return List.of(value);
        }
    }

    /** {@code param name = nominal}, with an optional {@code in [lower, upper]}. */
    record Parameter(
            Span span,
            List<Directive> directives,
            Name name,
            Expression nominal,
            @Nullable Bounds bounds) implements Statement {
        @Override
        public List<Name> names() {
            return List.of(name);
        }

        @Override
        public List<Expression> children() {
            return bounds == null ? List.of(nominal) : List.of(nominal, bounds.lower(), bounds.upper());
        }
    }

    /** The {@code [lower, upper]} of a {@link Parameter}. */
    record Bounds(Span span, Expression lower, Expression upper) {}

    /** <code>system name { fields }</code>. The parser accepts any field names, repeated ones too. */
    record SystemBlock(Span span, List<Directive> directives, Name name, List<Field> fields) implements Statement {
        @Override
        public List<Name> names() {
            return List.of(name);
        }

        @Override
        public List<Expression> children() {
            return fields.stream().map(Field::value).toList();
        }
    }

    /** {@code name = value} inside a {@link SystemBlock}. */
    record Field(Name name, Expression value) {
        public Span span() {
            return name.span().to(value.span());
        }
    }

    /** {@code assert condition}. */
    record Assertion(Span span, List<Directive> directives, Expression condition) implements Statement {
        @Override
        public List<Expression> children() {
            return List.of(condition);
        }
    }

    /** An expression by itself. */
    record BareExpression(Span span, List<Directive> directives, Expression value) implements Statement {
        @Override
        public List<Expression> children() {
            return List.of(value);
        }
    }

    /**
     * Text with a syntax error, which the parser has reported.
     *
     * @param names what it would define, so that their uses cause no second error. A name may be defined elsewhere too.
     */
    record Invalid(Span span, List<Directive> directives, List<Name> names) implements Statement {
        @Override
        public List<Expression> children() {
            return List.of();
        }
    }
}
