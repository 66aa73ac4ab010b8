package syslens.syntax;

/** The kinds of token, named as in the grammar. */
public enum TokenKind {
    NEWLINE,
    COMMENT,
    CONTINUATION,
    PARAM,
    SYSTEM,
    ASSERT,
    IN,
    END,
    NUMBER,
    NUMBER_ENTRY,
    NAME,
    DIRECTIVE,
    TEXT,
    OR,
    AND,
    ELEMENT_OR,
    ELEMENT_AND,
    EQUAL,
    NOT_EQUAL,
    LESS,
    LESS_OR_EQUAL,
    GREATER,
    GREATER_OR_EQUAL,
    PLUS,
    MINUS,
    MULTIPLY,
    DIVIDE,
    LEFT_DIVIDE,
    ELEMENT_MULTIPLY,
    ELEMENT_DIVIDE,
    ELEMENT_LEFT_DIVIDE,
    POWER,
    ELEMENT_POWER,
    TRANSPOSE,
    CONJUGATE_TRANSPOSE,
    NOT,
    ASSIGN,
    COLON,
    COMMA,
    SEMICOLON,
    DOT,
    OPEN_PAREN,
    CLOSE_PAREN,
    OPEN_BRACKET,
    CLOSE_BRACKET,
    OPEN_BRACE,
    CLOSE_BRACE,
    NUMBER_WITH_NAME,
    UNCLOSED_TEXT,
    UNKNOWN;

    public boolean isKeyword() {
        return isBetween(PARAM, END);
    }

    /** Whether it can stand between two operands. The signs can. */
    public boolean isBinaryOperator() {
        return isBetween(OR, ELEMENT_POWER);
    }

    public boolean isSign() {
        return this == PLUS || this == MINUS;
    }

    /** Whether it separates statements, rows, entries or arguments. */
    public boolean isSeparator() {
        return this == NEWLINE || this == SEMICOLON || this == COMMA;
    }

    public boolean opens() {
        return this == OPEN_PAREN || this == OPEN_BRACKET || this == OPEN_BRACE;
    }

    public boolean closes() {
        return this == CLOSE_PAREN || this == CLOSE_BRACKET || this == CLOSE_BRACE;
    }

    /** Whether it is the closing bracket that belongs to {@code opener}. */
    public boolean closes(TokenKind opener) {
        return switch (opener) {
            case OPEN_PAREN -> this == CLOSE_PAREN;
            case OPEN_BRACKET -> this == CLOSE_BRACKET;
            case OPEN_BRACE -> this == CLOSE_BRACE;
            default -> false;
        };
    }

    /** Whether an operand can start with it, signs and negation aside. */
    public boolean startsOperand() {
        return isAtom() || opens();
    }

    public boolean endsOperand() {
        return isAtom() || closes() || this == TRANSPOSE || this == CONJUGATE_TRANSPOSE;
    }

    private boolean isAtom() {
        return switch (this) {
            case NUMBER, NUMBER_ENTRY, NUMBER_WITH_NAME, NAME, TEXT, END -> true;
            default -> false;
        };
    }

    private boolean isBetween(TokenKind first, TokenKind last) {
        return compareTo(first) >= 0 && compareTo(last) <= 0;
    }
}
