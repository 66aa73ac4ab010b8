package syslens.syntax;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import syslens.syntax.tree.Argument;
import syslens.syntax.tree.Expression;
import syslens.syntax.tree.Expression.Name;
import syslens.syntax.tree.Statement;
import syslens.syntax.tree.UnaryOperator;
import syslens.testing.Examples;

/** Writes a tree with every operation in parentheses, so that a test can state how text was read. */
public final class Trees {
    private Trees() {}

    /** The text of every example, and of a file that has every construct. */
    public static List<String> samples() {
        return Stream.concat(Stream.of(Path.of("src/test/resources/syntax/tour.sys")), Examples.all().stream())
                .map(Examples::read)
                .toList();
    }

    /** The statements, separated by {@code " / "}. An invalid one is a {@code ?} and its names. */
    public static String show(SourceFile file) {
        return join(file.statements(), statement -> directives(statement) + show(statement), " / ");
    }

    private static String directives(Statement statement) {
        return join(statement.directives(), each -> "@" + each.name().text() + arguments(each.arguments()) + " ", "");
    }

    private static String show(Statement statement) {
        String values = join(statement.children(), Trees::show, ", ");
        String names = join(statement.names(), Name::text, ",");
        if (statement instanceof Statement.MultipleDefinition multiple) {
            return "["
                    + join(multiple.targets(), target -> target.map(Name::text).orElse("~"), ", ") + "] = " + values;
        }
        if (statement instanceof Statement.SystemBlock block) {
            String fields = join(block.fields(), field -> field.name().text() + " = " + show(field.value()), "; ");
            return "system " + names + " {" + fields + "}";
        }
        if (statement instanceof Statement.Invalid) {
            return "?" + names;
        }
        String keyword = statement instanceof Statement.Parameter
                ? "param "
                : statement instanceof Statement.Assertion ? "assert " : "";
        return keyword + (names.isEmpty() ? "" : names + " = ") + values;
    }

    private static String show(Expression expression) {
        if (expression instanceof Expression.NumberLiteral number) {
            return number.value().stripTrailingZeros().toPlainString() + (number.imaginary() ? "i" : "");
        } else if (expression instanceof Expression.TextLiteral text) {
            return "<" + text.value() + ">";
        } else if (expression instanceof Name name) {
            return name.text();
        } else if (expression instanceof Expression.MatrixLiteral matrix) {
            return "[" + rows(matrix.rows()) + "]";
        } else if (expression instanceof Expression.ListLiteral list) {
            return "{" + rows(list.rows()) + "}";
        } else if (expression instanceof Expression.Group group) {
            return show(group.inner());
        } else if (expression instanceof Expression.Unary unary) {
            String symbol = unary.operator().symbol();
            boolean follows = unary.operator().compareTo(UnaryOperator.CONJUGATE_TRANSPOSE) >= 0;
            return "(" + (follows ? show(unary.operand()) + symbol : symbol + show(unary.operand())) + ")";
        } else if (expression instanceof Expression.Chain chain) {
            String links = join(chain.links(), link -> link.operator().symbol() + show(link.operand()), "");
            return "(" + show(chain.first()) + links + ")";
        } else if (expression instanceof Expression.Range range) {
            return "(" + join(range.children(), Trees::show, ":") + ")";
        } else if (expression instanceof Expression.Application call) {
            return show(call.target()) + arguments(call.arguments());
        } else if (expression instanceof Expression.FieldAccess access) {
            return show(access.target()) + "." + access.field().text();
        }
        return expression instanceof Expression.Colon ? ":" : "end";
    }

    private static String arguments(List<Argument> arguments) {
        Function<Argument, String> show =
                each -> (each.name() == null ? "" : each.name().text() + "=") + show(each.value());
        return "(" + join(arguments, show, ", ") + ")";
    }

    private static String rows(List<List<Expression>> rows) {
        return join(rows, row -> join(row, Trees::show, ", "), "; ");
    }

    private static <T> String join(List<T> items, Function<T, String> show, String separator) {
        return items.stream().map(show).collect(Collectors.joining(separator));
    }
}
