package syslens.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.antlr.v4.runtime.tree.ParseTree;
import syslens.grammar.SysParser;
import syslens.syntax.tree.Argument;
import syslens.syntax.tree.Directive;
import syslens.syntax.tree.Expression;
import syslens.syntax.tree.Expression.Name;
import syslens.syntax.tree.Statement;

/** Parses one item and lowers it to the immutable tree. Each method throws {@link SyntaxException} at a mistake. */
final class StatementBuilder {
    private final TokenRun item;
    private final ParseTree tree;
    private final ExpressionBuilder expressions;

    StatementBuilder(TokenRun tokens, List<Diagnostic> warnings) {
        this.item = Separators.insert(tokens);
        this.tree = ItemParser.parse(item).getChild(0);
        this.expressions = new ExpressionBuilder(item, warnings);
        warnings.addAll(Ambiguities.inNumbers(item));
    }

    Directive directive() {
        List<Argument> arguments = expressions.arguments(((SysParser.DirectiveContext) tree).arguments());
        requireShallow(arguments.stream().map(Argument::value).toList());
        return new Directive(item.span(), new Name(item.span(0), item.text(0).substring(1)), arguments);
    }

    Statement statement(List<Directive> directives) {
        Statement statement = lower(item.span(), directives);
        requireShallow(statement.children());
        return statement;
    }

    private Statement lower(Span span, List<Directive> directives) {
        if (tree instanceof SysParser.DefinitionContext rule) {
            return new Statement.Definition(
                    span, directives, expressions.name(rule.NAME()), expressions.build(rule.expression()));
        }
        if (tree instanceof SysParser.MultipleDefinitionContext rule) {
            List<Optional<Name>> targets = rule.targets.stream()
                    .map(token -> target(token.getTokenIndex()))
                    .toList();
            return new Statement.MultipleDefinition(span, directives, targets, expressions.build(rule.expression()));
        }
        if (tree instanceof SysParser.ParameterContext rule) {
            Expression nominal = expressions.build(rule.expression());
            Statement.Bounds bounds = rule.matrix() == null ? null : bounds(expressions.build(rule.matrix()));
            return new Statement.Parameter(span, directives, expressions.name(rule.NAME()), nominal, bounds);
        }
        if (tree instanceof SysParser.SystemContext rule) {
            List<Statement.Field> fields = rule.definition().stream()
                    .map(field ->
                            new Statement.Field(expressions.name(field.NAME()), expressions.build(field.expression())))
                    .toList();
            return new Statement.SystemBlock(span, directives, expressions.name(rule.NAME()), fields);
        }
        if (tree instanceof SysParser.AssertionContext rule) {
            return new Statement.Assertion(span, directives, expressions.build(rule.expression()));
        }
        return new Statement.BareExpression(span, directives, expressions.build(tree));
    }

    private Optional<Name> target(int index) {
        return item.kind(index) == TokenKind.NAME ? Optional.of(Literals.name(item, index)) : Optional.empty();
    }

    private static Statement.Bounds bounds(Expression matrix) {
        List<Expression> ends = matrix.children();
        if (ends.size() != 2) {
            throw new SyntaxException(
                    Diagnostic.error(SyntaxErrors.CODE, "A range has two ends, as in [0, 3].", matrix.span()));
        }
        return new Statement.Bounds(matrix.span(), ends.get(0), ends.get(1));
    }

    /** Signs, transposes and calls deepen a tree without any brackets, so its depth is measured, without recursion. */
    private void requireShallow(List<Expression> roots) {
        List<Expression> level = item.size() > SyntaxLimits.DEPTH ? roots : List.of();
        for (int depth = 1; !level.isEmpty(); depth++) {
            if (depth > SyntaxLimits.DEPTH) {
                throw new SyntaxException(SyntaxLimits.exceeded(
                        "This expression is nested more than {} deep. Give a name to an inner part.",
                        SyntaxLimits.DEPTH,
                        item.span(0)));
            }
            List<Expression> next = new ArrayList<>();
            level.forEach(expression -> next.addAll(expression.children()));
            level = next;
        }
    }
}
