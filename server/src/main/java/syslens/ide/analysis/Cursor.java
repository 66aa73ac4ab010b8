package syslens.ide.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import syslens.syntax.SourceFile;
import syslens.syntax.Span;
import syslens.syntax.Token;
import syslens.syntax.TokenKind;
import syslens.syntax.tree.Expression;
import syslens.syntax.tree.Statement;

/** A place in a file, described by the tokens around it, which half-typed text has too. Tokens go by their index. */
public record Cursor(SourceFile file, int offset) {
    /** A bracket that is open at the cursor, with the first token of each of its arguments so far. */
    public record Bracket(int token, List<Integer> argumentStarts) {}

    /** The expressions around an offset, from the outermost to the innermost. */
    public static List<Expression> path(Statement statement, int offset) {
        List<Expression> path = new ArrayList<>();
        Optional<Expression> next = containing(statement.children(), offset);
        while (next.isPresent()) {
            path.add(next.get());
            next = containing(next.get().children(), offset);
        }
        return path;
    }

    private static Optional<Expression> containing(List<Expression> expressions, int offset) {
        return expressions.stream().filter(each -> each.span().contains(offset)).findFirst();
    }

    /** The character that the cursor means: the one after it, or else the last of a word or bracket that it ends. */
    public int pointedOffset() {
        int under = tokenContaining(offset);
        int before = tokenContaining(offset - 1);
        if (before < 0 || isWord(under)) {
            return offset;
        }
        boolean atNothing = under < 0 || file.tokens().get(under).kind().isSeparator();
        return atNothing && (isWord(before) || file.tokens().get(before).kind().endsOperand()) ? offset - 1 : offset;
    }

    /** The token at {@link #pointedOffset()}, or -1. */
    public int pointedToken() {
        return tokenContaining(pointedOffset());
    }

    /** The name that the cursor is in or touches, or -1. */
    public int nameToken() {
        int under = tokenContaining(offset);
        int before = tokenContaining(offset - 1);
        return file.isToken(under, TokenKind.NAME) ? under : file.isToken(before, TokenKind.NAME) ? before : -1;
    }

    /** The token of the character before the cursor, or -1. */
    public int typedToken() {
        return tokenContaining(offset - 1);
    }

    /** The word being typed, which is empty if none has been begun. */
    public Span word() {
        int typed = typedToken();
        return isWord(typed) ? file.tokens().get(typed).span() : Span.at(offset);
    }

    /** The last token before {@link #word()}, or -1. */
    public int tokenBeforeWord() {
        return file.tokenIndex(word().start()) - 1;
    }

    public boolean isInComment() {
        int typed = typedToken();
        return file.isToken(typed, TokenKind.COMMENT)
                || file.isToken(typed, TokenKind.CONTINUATION)
                || file.isToken(tokenContaining(offset), TokenKind.COMMENT);
    }

    /** The first token of the statement or directive that is being typed. */
    public int itemStart() {
        int last = file.tokenIndex(offset) - 1;
        while (last >= 0 && (file.isToken(last, TokenKind.NEWLINE) || file.isToken(last, TokenKind.COMMENT))) {
            last--;
        }
        int codeEnd = last < 0 ? 0 : file.tokens().get(last).end();
        int line = file.lines().line(offset);
        boolean awaitsMore = file.lines().line(codeEnd) == line || file.isToken(last, TokenKind.COMMA) || opens(last);
        Optional<Statement> statement = file.statementAt(offset)
                .or(() -> file.statementAt(codeEnd).filter(before -> awaitsMore || isUnclosedBlock(before)))
                .filter(found -> found.span().start() <= offset);
        return file.tokenIndex(statement
                .map(Statement::span)
                .orElse(file.lines().lineSpan(line))
                .start());
    }

    private boolean isUnclosedBlock(Statement statement) {
        return file.isToken(file.tokenIndex(statement.span().start()), TokenKind.SYSTEM)
                && !file.isToken(file.tokenIndex(statement.span().end() - 1), TokenKind.CLOSE_BRACE);
    }

    /** The brackets that are open at the cursor, the innermost last. */
    public List<Bracket> openBrackets() {
        List<Bracket> open = new ArrayList<>();
        for (int i = itemStart(); i < file.tokenIndex(offset); i++) {
            TokenKind kind = file.tokens().get(i).kind();
            if (kind.opens()) {
                open.add(new Bracket(i, new ArrayList<>(List.of(i + 1))));
            } else if (kind.closes() && !open.isEmpty()) {
                open.remove(open.size() - 1);
            } else if (!open.isEmpty()) {
                List<Integer> starts = open.get(open.size() - 1).argumentStarts();
                if (kind == TokenKind.COMMA) {
                    starts.add(i + 1);
                } else if ((kind == TokenKind.NEWLINE || kind == TokenKind.COMMENT || kind == TokenKind.CONTINUATION)
                        && starts.get(starts.size() - 1) == i) {
                    starts.set(starts.size() - 1, i + 1);
                }
            }
        }
        return open;
    }

    private boolean opens(int token) {
        return token >= 0 && file.tokens().get(token).kind().opens();
    }

    private boolean isWord(int token) {
        if (token < 0) {
            return false;
        }
        Token typed = file.tokens().get(token);
        return typed.is(TokenKind.NAME)
                || typed.is(TokenKind.DIRECTIVE)
                || typed.kind().isKeyword()
                || (typed.is(TokenKind.UNKNOWN) && typed.text(file.text()).equals("@"));
    }

    private int tokenContaining(int position) {
        int index = file.tokenIndex(position);
        return index < file.tokens().size() && file.tokens().get(index).span().contains(position) ? index : -1;
    }
}
