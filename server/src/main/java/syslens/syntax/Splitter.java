package syslens.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * Splits a file's tokens into items: statements and directives. This is the error recovery. An item with an unclosed
 * bracket takes only the following lines that look like its own.
 */
final class Splitter {
    private static final Set<String> SYSTEM_FIELDS = Set.of("A", "B", "C", "D", "E", "x0", "Ts");

    private final TokenRun run;
    private final LineIndex lines;
    private final Brackets brackets;

    private Splitter(TokenRun run, LineIndex lines) {
        this.run = run;
        this.lines = lines;
        this.brackets = new Brackets(run);
    }

    /** The items, none of them empty, without comments, continuations and the separators between them. */
    static List<TokenRun> split(String text, LineIndex lines, List<Token> tokens) {
        return new Splitter(new TokenRun(text, withoutComments(tokens)), lines).items();
    }

    private static List<Token> withoutComments(List<Token> tokens) {
        List<Token> code = new ArrayList<>(tokens.size());
        boolean continued = false;
        TokenKind previous = TokenKind.NEWLINE;
        for (Token token : tokens) {
            if (token.is(TokenKind.CONTINUATION)) {
                continued = true;
            } else if (!token.is(TokenKind.COMMENT)
                    && !(continued && token.is(TokenKind.NEWLINE) && previous != TokenKind.NEWLINE)) {
                code.add(continued ? new Token(token.kind(), token.start(), token.end(), true) : token);
                continued = false;
            }
            previous = token.kind();
        }
        return code;
    }

    private List<TokenRun> items() {
        List<TokenRun> items = new ArrayList<>();
        int start = 0;
        while (start < run.size()) {
            if (run.kind(start).isSeparator()) {
                start++;
            } else {
                int end = end(start);
                items.add(run.slice(start, end));
                start = end;
            }
        }
        return items;
    }

    private int end(int start) {
        if (ForeignSyntax.isControlFlow(run, start)) {
            int closer = brackets.partner(start);
            return closer == Brackets.UNCLOSED ? endOfIndentedLines(start) : closer + 1;
        }
        int index = start;
        if (run.matches(start, TokenKind.SYSTEM, TokenKind.NAME)) {
            int brace = Brackets.skipLineBreaks(run, start + 2);
            index = run.kind(brace) == TokenKind.OPEN_BRACE ? brace : start;
        }
        while (!endsItem(start, index)) {
            if (run.kind(index).opens()) {
                if (brackets.partner(index) == Brackets.UNCLOSED) {
                    return endOfUnclosed(start, index);
                }
                index = brackets.partner(index);
            }
            index++;
        }
        return index;
    }

    /** A comma ends a statement, as in {@code a = 1, b = 2}, but not where that would hide a mistake. */
    private boolean endsItem(int start, int index) {
        if (run.kind(start) == TokenKind.DIRECTIVE
                && run.kind(index - 1).endsOperand()
                && Brackets.beginsStatement(run, index)
                && index > start) {
            return true;
        }
        if (run.kind(index) != TokenKind.COMMA) {
            return run.kind(index).isSeparator();
        }
        return switch (run.kind(start)) {
            case DIRECTIVE -> false;
            case PARAM, ASSERT -> run.kind(index + 1).isKeyword() || run.kind(index + 1) == TokenKind.NEWLINE;
            default -> run.kind(index + 1) != TokenKind.NUMBER && run.kind(index + 1) != TokenKind.NUMBER_WITH_NAME;
        };
    }

    private int endOfIndentedLines(int start) {
        int end = lineEnd(start);
        int next = Brackets.skipLineBreaks(run, end);
        while (next < run.size() && column(next) > column(start)) {
            end = lineEnd(next);
            next = Brackets.skipLineBreaks(run, end);
        }
        return end;
    }

    private int endOfUnclosed(int start, int opener) {
        boolean isBlock = Brackets.opensBlock(run, opener);
        int end = lineEnd(opener);
        int next = Brackets.skipLineBreaks(run, end);
        while (next < run.size() && continues(start, opener, isBlock, next)) {
            end = lineEnd(next);
            next = Brackets.skipLineBreaks(run, end);
        }
        return end;
    }

    /** Whether the line that begins at {@code next} seems to lie inside the unclosed bracket. */
    private boolean continues(int start, int opener, boolean isBlock, int next) {
        boolean indented = column(next) > column(start);
        if (!Brackets.beginsStatement(run, next)) {
            return indented || run.kind(next) != TokenKind.NAME || run.kind(next + 1) == TokenKind.NUMBER;
        }
        if (!run.isDefinition(next)) {
            return false;
        }
        if (isBlock) {
            boolean afterBlankLine = run.kind(next - 2) == TokenKind.NEWLINE;
            return indented || (!afterBlankLine && SYSTEM_FIELDS.contains(run.text(next)));
        }
        return indented && run.kind(opener) == TokenKind.OPEN_PAREN;
    }

    private int lineEnd(int index) {
        int end = index;
        while (run.kind(end) != TokenKind.NEWLINE) {
            end++;
        }
        return end;
    }

    private int column(int index) {
        return lines.column(run.get(index).start());
    }
}
