package syslens.syntax.format;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import syslens.syntax.Diagnostic;
import syslens.syntax.SourceFile;
import syslens.syntax.Span;
import syslens.syntax.Token;
import syslens.syntax.TokenKind;
import syslens.syntax.tree.BinaryOperator;
import syslens.syntax.tree.Expression;
import syslens.syntax.tree.Statement;

/**
 * The number of spaces before each token, indentation aside. Between the entries of a matrix, where white space has a
 * meaning, it is never added or removed other than beside a separator.
 */
final class Spacing {
    private final SourceFile file;
    private final List<Token> tokens;
    private final int[] spaces;
    private final int[] lastKeptWith;
    private final BitSet blockBraces = new BitSet();

    /** The binary operators, by token; and those that always have spaces around them. */
    private final BitSet binary = new BitSet();

    private final BitSet loose = new BitSet();

    Spacing(SourceFile file) {
        this.file = file;
        this.tokens = file.tokens();
        this.spaces = new int[tokens.size()];
        this.lastKeptWith = IntStream.range(0, tokens.size()).toArray();
        file.statements().forEach(this::classify);
        file.diagnostics().forEach(this::keepAsTyped);
        decide();
    }

    int before(int token) {
        return spaces[token];
    }

    void set(int token, int count) {
        spaces[token] = count;
    }

    /** The last token of the text that starts at this one and is to be copied as typed; mostly the token itself. */
    int lastKeptWith(int token) {
        return lastKeptWith[token];
    }

    boolean opensBlock(int token) {
        return blockBraces.get(token);
    }

    private void keepAsTyped(Diagnostic warning) {
        Span span = file.statementAt(warning.span().start())
                .map(Statement::fullSpan)
                .orElse(warning.span())
                .to(warning.span());
        int first = file.tokenIndex(span.start());
        lastKeptWith[first] = Math.max(lastKeptWith[first], file.tokenIndex(span.end() - 1));
    }

    private void classify(Statement statement) {
        statement
                .directives()
                .forEach(directive -> directive.arguments().forEach(each -> classify(each.value(), false)));
        statement.children().forEach(child -> classify(child, false));
        if (statement instanceof Statement.SystemBlock block) {
            int brace = file.tokenIndex(block.name().span().end());
            while (!tokens.get(brace).is(TokenKind.OPEN_BRACE)) {
                brace++;
            }
            blockBraces.set(brace);
            blockBraces.set(file.tokenIndex(block.span().end() - 1));
        }
    }

    /** In a matrix or a range, {@code k+1} reads better than {@code k + 1}, so the author's choice stands there. */
    private void classify(Expression expression, boolean compact) {
        if (expression instanceof Expression.Chain chain) {
            for (Expression.Link link : chain.links()) {
                int token = file.tokenIndex(link.operatorSpan().start());
                binary.set(token);
                if (!compact && link.operator().compareTo(BinaryOperator.SUBTRACT) <= 0) {
                    loose.set(token);
                }
            }
        }
        boolean compactInside = compact
                || expression instanceof Expression.MatrixLiteral
                || expression instanceof Expression.ListLiteral
                || expression instanceof Expression.Range;
        for (Expression child : expression.children()) {
            classify(child, compactInside);
        }
    }

    private void decide() {
        Deque<Boolean> inRows = new ArrayDeque<>(List.of(false));
        for (int index = 0; index < tokens.size(); index = lastKeptWith[index] + 1) {
            TokenKind kind = tokens.get(index).kind();
            boolean startsLine = index == 0 || tokens.get(index - 1).is(TokenKind.NEWLINE);
            spaces[index] = !startsLine && isSpaced(index, inRows.element()) ? 1 : 0;
            if (kind.closes()) {
                inRows.pop();
            } else if (kind.opens() && lastKeptWith[index] == index) {
                inRows.push(kind != TokenKind.OPEN_PAREN && !blockBraces.get(index));
            }
        }
    }

    private boolean isSpaced(int index, boolean inRows) {
        Token token = tokens.get(index);
        TokenKind kind = token.kind();
        TokenKind before = tokens.get(index - 1).kind();
        if (kind == TokenKind.CONTINUATION || blockBraces.get(index)) {
            return true;
        }
        if (kind.isSeparator() || kind.closes() || before.opens()) {
            return blockBraces.get(index - 1) && !kind.isSeparator();
        }
        if (before.isSeparator() || kind == TokenKind.ASSIGN || before == TokenKind.ASSIGN) {
            return true;
        }
        if (inRows) {
            return token.spaced();
        }
        if (binary.get(index) || binary.get(index - 1)) {
            int operator = binary.get(index) ? index : index - 1;
            return loose.get(operator) || hasSpaceAround(operator);
        }
        return isSpacedOutsideRows(token, before);
    }

    private boolean hasSpaceAround(int operator) {
        Token next = tokens.get(operator + 1);
        return tokens.get(operator).spaced()
                || next.spaced()
                || tokens.get(operator - 1).is(TokenKind.NEWLINE)
                || next.is(TokenKind.CONTINUATION)
                || next.is(TokenKind.COMMENT);
    }

    private static boolean isSpacedOutsideRows(Token token, TokenKind before) {
        if (token.is(TokenKind.IN) || before == TokenKind.IN) {
            return true;
        }
        boolean followsPrefix = before.isSign() || before == TokenKind.NOT;
        boolean opensCall = token.is(TokenKind.OPEN_PAREN) && before.endsOperand();
        return token.spaced() && !followsPrefix && !opensCall;
    }
}
