package syslens.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * Makes an item's separators explicit, as the grammar expects. In a matrix, white space between the end of an operand
 * and the start of one becomes an empty comma token; a sign starts an operand if it has space before it and none after.
 * So {@code [1 -2]} has two entries, and {@code [1 - 2]} and {@code [1-2]} have one.
 */
final class Separators {
    private enum Context {
        STATEMENT,
        PARENTHESES,
        ROWS,
        BLOCK
    }

    private final TokenRun item;
    private final List<Token> result;
    private final Deque<Context> contexts = new ArrayDeque<>(List.of(Context.STATEMENT));
    private final int targetsEnd;
    private int terms;

    private Separators(TokenRun item) {
        this.item = item;
        this.result = new ArrayList<>(item.size());
        this.targetsEnd = item.multipleDefinitionSign(0);
    }

    /**
     * The item as the grammar reads it.
     *
     * @throws SyntaxException if it is nested too deeply or too long
     */
    static TokenRun insert(TokenRun item) {
        Separators separators = new Separators(item);
        int index = 0;
        while (index < item.size()) {
            index = separators.visit(index);
        }
        return new TokenRun(item.source(), separators.result);
    }

    /** Returns the index of the next token to visit. */
    private int visit(int index) {
        Token token = item.get(index);
        Context context = contexts.element();
        if (token.is(TokenKind.NEWLINE)) {
            if (context == Context.ROWS || context == Context.BLOCK) {
                result.add(token.as(TokenKind.SEMICOLON));
            }
            return index + 1;
        }
        if (context == Context.ROWS) {
            if (startsEntry(index)) {
                result.add(new Token(TokenKind.COMMA, token.start(), token.start(), true));
            }
            int number = token.kind().isSign() && item.get(index + 1).start() == token.end() ? index + 1 : index;
            if (isWholeEntry(number)) {
                result.add(new Token(
                        TokenKind.NUMBER_ENTRY, token.start(), item.get(number).end(), token.spaced()));
                return number + 1;
            }
        }
        result.add(token);
        track(index);
        return index + 1;
    }

    private boolean startsEntry(int index) {
        TokenKind kind = item.kind(index);
        if (index < targetsEnd) {
            return !item.kind(index - 1).opens()
                    && item.kind(index - 1) != TokenKind.COMMA
                    && (kind == TokenKind.NAME || kind == TokenKind.NOT);
        }
        return item.get(index).spaced()
                && item.kind(index - 1).endsOperand()
                && (kind.startsOperand() || kind == TokenKind.NOT || (kind.isSign() && touchesNext(index)));
    }

    private boolean touchesNext(int index) {
        return !item.get(index + 1).spaced() && item.kind(index + 1) != TokenKind.NEWLINE;
    }

    private boolean isWholeEntry(int number) {
        TokenKind before = result.get(result.size() - 1).kind();
        TokenKind after = item.kind(number + 1);
        return item.kind(number) == TokenKind.NUMBER
                && (before.isSeparator() || before.opens())
                && (after.isSeparator() || after.closes() || startsEntry(number + 1));
    }

    private void track(int index) {
        TokenKind kind = item.kind(index);
        if (!kind.isSeparator() && ++terms > SyntaxLimits.STATEMENT_TOKENS) {
            throw new SyntaxException(SyntaxLimits.exceeded(
                    "This statement has more than {} names, numbers and operators. Split it, or load its data from a file.",
                    SyntaxLimits.STATEMENT_TOKENS,
                    item.span(0)));
        }
        if (kind.closes() && contexts.size() > 1) {
            contexts.pop();
        } else if (kind.opens()) {
            if (contexts.size() > SyntaxLimits.NESTING) {
                throw new SyntaxException(SyntaxLimits.exceeded(
                        "Brackets are nested more than {} deep here. Give a name to an inner part.",
                        SyntaxLimits.NESTING,
                        item.span(index)));
            }
            boolean isBlock = contexts.size() == 1 && kind == TokenKind.OPEN_BRACE && item.kind(0) == TokenKind.SYSTEM;
            contexts.push(isBlock ? Context.BLOCK : kind == TokenKind.OPEN_PAREN ? Context.PARENTHESES : Context.ROWS);
        }
    }
}
