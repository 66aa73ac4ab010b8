package syslens.syntax;

/**
 * A word, number, operator, comment or line break.
 *
 * @param spaced whether white space or a line continuation comes directly before it
 */
public record Token(TokenKind kind, int start, int end, boolean spaced) {
    public Span span() {
        return new Span(start, end);
    }

    public boolean is(TokenKind other) {
        return kind == other;
    }

    public String text(String source) {
        return source.substring(start, end);
    }

    Token as(TokenKind other) {
        return new Token(other, start, end, spaced);
    }
}
