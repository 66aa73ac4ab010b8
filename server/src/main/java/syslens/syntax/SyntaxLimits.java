package syslens.syntax;

import java.util.Locale;

/** The sizes of text beyond which the parser refuses. They keep its memory and every recursive walk of a tree small. */
public final class SyntaxLimits {
    /** Characters in a file. */
    public static final int FILE_LENGTH = 8_000_000;

    /** Tokens in a file. */
    public static final int FILE_TOKENS = 1_500_000;

    /** Tokens in a statement, other than the plain numbers and separators of its matrices. */
    public static final int STATEMENT_TOKENS = 300_000;

    /** Brackets open at once. */
    public static final int NESTING = 200;

    /** Levels of an expression's tree. */
    public static final int DEPTH = 500;

    /** Characters in a number. */
    public static final int NUMBER_LENGTH = 100_000;

    /** The magnitude of a number's decimal exponent. */
    public static final int EXPONENT = 200_000;

    private SyntaxLimits() {}

    /** A refusal; {@code message} has a <code>{}</code> for the limit. */
    static Diagnostic exceeded(String message, int limit, Span span) {
        return Diagnostic.error("too-large", message.replace("{}", String.format(Locale.ROOT, "%,d", limit)), span);
    }
}
