package syslens.syntax.tree;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import syslens.syntax.Span;

/**
 * An expression without syntax errors. The parser limits the depth of the tree, so a recursive walk is safe; a long run
 * of operators is one flat {@link Chain}.
 */
public sealed interface Expression {
    Span span();

    /** The expressions directly inside, from left to right. Names of fields and of arguments are not among them. */
    default List<Expression> children() {
        return List.of();
    }

    /** Visits this expression and all inside it, each before its children. */
    default void forEach(Consumer<Expression> visitor) {
        visitor.accept(this);
        for (Expression child : children()) {
            child.forEach(visitor);
        }
    }

    /** This expression without any parentheses around it. */
    default Expression unwrapped() {
        return this;
    }

    /** A number exactly as typed, never negative, and small enough to be made a fraction: {@code 0.1}, {@code 2i}. */
    record NumberLiteral(Span span, BigDecimal value, boolean imaginary) implements Expression {}

    /** Quoted text; {@code value} has no quotes. */
    record TextLiteral(Span span, String value) implements Expression {}

    /** A name, where it is used or where it is defined. */
    record Name(Span span, String text) implements Expression {}

    /** {@code [a b; c d]}. No row is empty, rows may differ in length, and an entry may be a block. */
    record MatrixLiteral(Span span, List<List<Expression>> rows) implements Expression {
        @Override
        public List<Expression> children() {
            return rows.stream().flatMap(List::stream).toList();
        }
    }

    /** <code>{a, b; c, d}</code>, MATLAB's cell array: entries that are not joined into one matrix. */
    record ListLiteral(Span span, List<List<Expression>> rows) implements Expression {
        @Override
        public List<Expression> children() {
            return rows.stream().flatMap(List::stream).toList();
        }
    }

    /** An expression in parentheses. */
    record Group(Span span, Expression inner) implements Expression {
        @Override
        public List<Expression> children() {
            return List.of(inner);
        }

        @Override
        public Expression unwrapped() {
            return inner.unwrapped();
        }
    }

    /** A sign, a negation or a transpose. */
    record Unary(Span span, UnaryOperator operator, Expression operand) implements Expression {
        @Override
        public List<Expression> children() {
            return List.of(operand);
        }
    }

    /** Operators of one precedence, applied from left to right: {@code a - b + c}. It has at least one link. */
    record Chain(Span span, Expression first, List<Link> links) implements Expression {
        @Override
        public List<Expression> children() {
            return Stream.concat(Stream.of(first), links.stream().map(Link::operand))
                    .toList();
        }
    }

    /** One operator of a {@link Chain} with its right operand. */
    record Link(BinaryOperator operator, Span operatorSpan, Expression operand) {}

    /** {@code from:to} or {@code from:step:to}. */
    record Range(Span span, Expression from, @Nullable Expression step, Expression to) implements Expression {
        @Override
        public List<Expression> children() {
            return step == null ? List.of(from, to) : List.of(from, step, to);
        }
    }

    /** {@code target(arguments)}: a call or an index, according to what the target is. */
    record Application(Span span, Expression target, List<Argument> arguments) implements Expression {
        @Override
        public List<Expression> children() {
            return Stream.concat(Stream.of(target), arguments.stream().map(Argument::value))
                    .toList();
        }
    }

    /** {@code target.field}. */
    record FieldAccess(Span span, Expression target, Name field) implements Expression {
        @Override
        public List<Expression> children() {
            return List.of(target);
        }
    }

    /** A lone {@code :}. It occurs only as a whole argument. */
    record Colon(Span span) implements Expression {}

    /** {@code end}, the last index. It occurs only somewhere inside an argument. */
    record End(Span span) implements Expression {}
}
