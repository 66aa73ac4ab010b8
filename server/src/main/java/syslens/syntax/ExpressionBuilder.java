package syslens.syntax;

import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.tree.ParseTree;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.jspecify.annotations.Nullable;
import syslens.grammar.SysParser;
import syslens.syntax.tree.Argument;
import syslens.syntax.tree.BinaryOperator;
import syslens.syntax.tree.Expression;
import syslens.syntax.tree.Expression.Link;
import syslens.syntax.tree.Expression.Name;
import syslens.syntax.tree.UnaryOperator;

/** Lowers the parse tree of an expression to the immutable tree. */
final class ExpressionBuilder {
    private final TokenRun item;
    private final List<Diagnostic> warnings;
    private int openArgumentLists;

    ExpressionBuilder(TokenRun item, List<Diagnostic> warnings) {
        this.item = item;
        this.warnings = warnings;
    }

    Expression build(ParseTree tree) {
        ParseTree node = tree;
        while (node.getChildCount() == 1) {
            node = node.getChild(0);
        }
        if (node instanceof TerminalNode terminal) {
            return atom(index(terminal));
        }
        ParserRuleContext rule = (ParserRuleContext) node;
        return switch (rule.getRuleIndex()) {
            case SysParser.RULE_range -> range(rule);
            case SysParser.RULE_signed, SysParser.RULE_exponent -> prefixed(rule);
            case SysParser.RULE_access -> access((SysParser.AccessContext) rule);
            case SysParser.RULE_group -> new Expression.Group(span(rule), build(rule.getChild(1)));
            case SysParser.RULE_matrix -> matrix((SysParser.MatrixContext) rule);
            case SysParser.RULE_list ->
                new Expression.ListLiteral(span(rule), rows(((SysParser.ListContext) rule).rows()));
            default -> operators(rule);
        };
    }

    Name name(TerminalNode terminal) {
        return Literals.name(item, index(terminal));
    }

    Span span(ParserRuleContext rule) {
        return item.span(rule.start.getTokenIndex()).to(item.span(rule.stop.getTokenIndex()));
    }

    List<Argument> arguments(SysParser.@Nullable ArgumentsContext list) {
        if (list == null) {
            return List.of();
        }
        List<Argument> arguments = new ArrayList<>();
        openArgumentLists++;
        for (SysParser.ArgumentContext argument : list.argument()) {
            Name name = argument.NAME() == null ? null : name(argument.NAME());
            arguments.add(new Argument(name, build(argument.getChild(argument.getChildCount() - 1))));
        }
        openArgumentLists--;
        return List.copyOf(arguments);
    }

    private static int index(ParseTree terminal) {
        return ((TerminalNode) terminal).getSymbol().getTokenIndex();
    }

    private Expression atom(int index) {
        Span span = item.span(index);
        return switch (item.kind(index)) {
            case NUMBER, NUMBER_ENTRY -> signedNumber(span);
            case TEXT -> Literals.text(item.source(), span);
            case COLON -> new Expression.Colon(span);
            case END -> end(span);
            default -> Literals.name(item, index);
        };
    }

    private Expression signedNumber(Span span) {
        char first = item.source().charAt(span.start());
        if (first == '.' || Character.isDigit(first)) {
            return Literals.number(item.source(), span);
        }
        return new Expression.Unary(
                span,
                first == '+' ? UnaryOperator.PLUS : UnaryOperator.NEGATE,
                Literals.number(item.source(), new Span(span.start() + 1, span.end())));
    }

    private Expression end(Span span) {
        if (openArgumentLists == 0) {
            throw new SyntaxException(SyntaxErrors.misplacedEnd(span));
        }
        return new Expression.End(span);
    }

    private Expression range(ParserRuleContext rule) {
        Expression from = build(rule.getChild(0));
        Expression step = rule.getChildCount() > 3 ? build(rule.getChild(2)) : null;
        return new Expression.Range(span(rule), from, step, build(rule.getChild(rule.getChildCount() - 1)));
    }

    private Expression prefixed(ParserRuleContext rule) {
        Expression result = build(rule.getChild(rule.getChildCount() - 1));
        for (int i = rule.getChildCount() - 2; i >= 0; i--) {
            Token sign = item.get(index(rule.getChild(i).getChild(0)));
            result = new Expression.Unary(sign.span().to(result.span()), unary(sign.kind()), result);
        }
        return result;
    }

    /** One level of precedence: an operand, then binary operators with their operands and, among powers, transposes. */
    private Expression operators(ParserRuleContext rule) {
        Expression first = build(rule.getChild(0));
        List<Link> links = new ArrayList<>();
        int child = 1;
        while (child < rule.getChildCount()) {
            Token operator = item.get(index(rule.getChild(child++)));
            if (operator.kind().isBinaryOperator()) {
                links.add(new Link(binary(operator.kind()), operator.span(), build(rule.getChild(child++))));
            } else {
                first = new Expression.Unary(
                        first.span().to(operator.span()), unary(operator.kind()), chain(first, links));
                links.clear();
            }
        }
        return chain(first, links);
    }

    private Expression chain(Expression first, List<Link> links) {
        if (links.isEmpty()) {
            return first;
        }
        Span span = first.span().to(links.get(links.size() - 1).operand().span());
        Expression.Chain chain = new Expression.Chain(span, first, List.copyOf(links));
        Ambiguities.inChain(item.source(), chain).ifPresent(warnings::add);
        return chain;
    }

    private static UnaryOperator unary(TokenKind kind) {
        return kind == TokenKind.MINUS ? UnaryOperator.NEGATE : UnaryOperator.valueOf(kind.name());
    }

    private static BinaryOperator binary(TokenKind kind) {
        return switch (kind) {
            case PLUS -> BinaryOperator.ADD;
            case MINUS -> BinaryOperator.SUBTRACT;
            default -> BinaryOperator.valueOf(kind.name());
        };
    }

    private Expression access(SysParser.AccessContext rule) {
        Expression result = build(rule.primary());
        for (SysParser.SuffixContext suffix : rule.suffix()) {
            Span span = result.span().to(span(suffix));
            if (suffix.NAME() != null) {
                result = new Expression.FieldAccess(span, result, name(suffix.NAME()));
            } else {
                Expression.Application call = new Expression.Application(span, result, arguments(suffix.arguments()));
                if (Ambiguities.isImplicitProduct(call)) {
                    throw new SyntaxException(SyntaxErrors.missingOperator(item, suffix.start.getTokenIndex()));
                }
                result = NumpyMatrices.withoutConstructor(item.source(), call, warnings);
            }
        }
        return result;
    }

    private Expression matrix(SysParser.MatrixContext rule) {
        Expression.MatrixLiteral matrix = new Expression.MatrixLiteral(span(rule), rows(rule.rows()));
        return NumpyMatrices.asRows(item.source(), matrix, warnings);
    }

    private List<List<Expression>> rows(SysParser.RowsContext rule) {
        List<List<Expression>> rows = new ArrayList<>();
        for (SysParser.RowContext row : rule.row()) {
            List<Expression> entries = new ArrayList<>();
            for (int i = 0; i < row.getChildCount(); i += 2) {
                entries.add(build(row.getChild(i)));
            }
            rows.add(List.copyOf(entries));
        }
        return List.copyOf(rows);
    }
}
