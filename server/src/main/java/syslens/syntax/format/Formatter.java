package syslens.syntax.format;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import syslens.syntax.Parser;
import syslens.syntax.SourceFile;
import syslens.syntax.Token;
import syslens.syntax.TokenKind;

/**
 * Formats a file: indents it, spaces its operators and aligns the columns of its matrices. Every token, comment and line
 * break stays, though blank lines in a row become one. A file with a syntax error is left as it is, and so is a statement
 * with a warning, whose spacing may be what the warning is about.
 */
public final class Formatter {
    private static final int INDENT = 2;
    private static final int CONTINUATION_INDENT = 4;

    /** An open bracket: where the lines inside it start, and where a line that starts by closing it does. */
    private record Nest(int inside, int closing, boolean holdsStatements) {}

    private final SourceFile file;
    private final List<Token> tokens;
    private final Spacing spacing;
    private final Lines lines;
    private final Deque<Nest> nests = new ArrayDeque<>(List.of(new Nest(0, 0, true)));

    private Formatter(SourceFile file) {
        this.file = file;
        this.tokens = file.tokens();
        this.spacing = new Spacing(file);
        this.lines = new Lines();
        Alignment.apply(file, spacing);
    }

    public static String format(String text) {
        return format(Parser.parse(text));
    }

    public static String format(SourceFile file) {
        if (file.hasErrors()) {
            return file.text();
        }
        String formatted = new Formatter(file).write();
        // Removing a zero-width character could join two tokens into another.
        return code(Parser.parse(formatted)).equals(code(file)) ? formatted : file.text();
    }

    private static List<TokenKind> code(SourceFile file) {
        return file.tokens().stream()
                .map(Token::kind)
                .filter(kind -> kind != TokenKind.NEWLINE)
                .toList();
    }

    private String write() {
        boolean continued = false;
        int index = 0;
        while (index < tokens.size()) {
            Token token = tokens.get(index);
            int last = spacing.lastKeptWith(index);
            if (token.is(TokenKind.NEWLINE)) {
                continued &= !lines.isAtLineStart();
                lines.breakLine();
            } else if (token.is(TokenKind.COMMENT) && !lines.isAtLineStart()) {
                int gap = token.start() - tokens.get(index - 1).end();
                lines.comment(token.text(file.text()), Lines.column(file, token.start()), gap <= 1);
            } else {
                lines.space(spacing.before(index) + (lines.isAtLineStart() ? indent(token, continued) : 0));
                lines.write(
                        file.text().substring(token.start(), tokens.get(last).end()));
                continued = token.is(TokenKind.CONTINUATION) || (continued && token.is(TokenKind.COMMENT));
                if (last == index) {
                    nest(index);
                }
            }
            index = last + 1;
        }
        return lines.text(file.lines().lineBreak());
    }

    private int indent(Token token, boolean continued) {
        Nest nest = nests.element();
        if (token.kind().closes()) {
            return nest.closing();
        }
        return nest.inside() + (continued && nest.holdsStatements() ? CONTINUATION_INDENT : 0);
    }

    private void nest(int index) {
        TokenKind kind = tokens.get(index).kind();
        if (kind.closes()) {
            nests.pop();
        } else if (kind.opens()) {
            TokenKind next = tokens.get(index + 1).kind();
            boolean hangs = next == TokenKind.NEWLINE || next == TokenKind.COMMENT || next == TokenKind.CONTINUATION;
            boolean isBlock = spacing.opensBlock(index);
            int inside = hangs || isBlock ? lines.indent() + INDENT : lines.width();
            nests.push(new Nest(inside, lines.indent(), isBlock));
        }
    }
}
