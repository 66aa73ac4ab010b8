package syslens.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.CharStreams;
import syslens.grammar.SysLexer;

/** Drives the grammar's lexer, and settles what depends on context: quotes, trailing dots, block comments, keywords. */
final class Tokenizer {
    private static final String PRIMES = "'´’′";
    private static final String AFTER_OPERATOR_DOT = "*/\\^×";

    private static final Pattern BLOCK_MARK = Pattern.compile("\\h*+[%#]([{}])\\h*+");

    private final String text;
    private final CharStream input;
    private final SysLexer lexer;
    private final List<Token> tokens = new ArrayList<>();
    private final List<Diagnostic> diagnostics;

    /** Where the next token starts, in UTF-16 units; the lexer counts code points. */
    private int offset;

    private boolean spaced;

    private Tokenizer(String text, List<Diagnostic> diagnostics) {
        this.text = text;
        this.diagnostics = diagnostics;
        this.input = CharStreams.fromString(text);
        this.lexer = new SysLexer(input);
        lexer.removeErrorListeners();
    }

    /** All tokens but white space. It stops once there are more than {@link SyntaxLimits#FILE_TOKENS}. */
    static List<Token> tokenize(String text, List<Diagnostic> diagnostics) {
        Tokenizer tokenizer = new Tokenizer(text, diagnostics);
        while (tokenizer.offset < text.length() && tokenizer.tokens.size() <= SyntaxLimits.FILE_TOKENS) {
            tokenizer.read();
        }
        tokenizer.markKeywords();
        return tokenizer.tokens;
    }

    private void read() {
        int start = offset;
        boolean primeAfterOperand =
                PRIMES.indexOf(text.charAt(start)) >= 0 && previous().endsOperand();
        int type = next(primeAfterOperand && !spaced ? SysLexer.AFTER_OPERAND : SysLexer.DEFAULT_MODE);
        if (type == SysLexer.SPACE || type == SysLexer.INVISIBLE) {
            spaced |= type == SysLexer.SPACE;
            return;
        }
        TokenKind kind = GrammarTypes.kind(type);
        if (kind == TokenKind.NUMBER && endsWithDotOfNextToken()) {
            moveTo(offset - 1);
        } else if (kind == TokenKind.COMMENT && previous() == TokenKind.NEWLINE && isBlockMark(start, offset, '{')) {
            readBlockComment(start);
        }
        tokens.add(new Token(kind, start, offset, spaced));
        spaced = false;
    }

    private int next(int mode) {
        int before = input.index();
        lexer.mode(mode);
        int type = lexer.nextToken().getType();
        offset = text.offsetByCodePoints(offset, input.index() - before);
        return type;
    }

    private void moveTo(int target) {
        int distance = text.codePointCount(Math.min(offset, target), Math.max(offset, target));
        input.seek(input.index() + (target < offset ? -distance : distance));
        offset = target;
    }

    private TokenKind previous() {
        return tokens.isEmpty()
                ? TokenKind.NEWLINE
                : tokens.get(tokens.size() - 1).kind();
    }

    /** The longest match takes the dot of {@code 2.*A} and of {@code 2...} for the number's own. */
    private boolean endsWithDotOfNextToken() {
        return text.charAt(offset - 1) == '.'
                && offset < text.length()
                && (AFTER_OPERATOR_DOT.indexOf(text.charAt(offset)) >= 0
                        || (text.startsWith("..", offset) && !text.startsWith("...", offset)));
    }

    private boolean isBlockMark(int start, int end, char brace) {
        Matcher mark = BLOCK_MARK.matcher(text).region(start, end);
        return mark.matches() && text.charAt(mark.start(1)) == brace;
    }

    /** Extends a comment that is a lone <code>%{</code> to its <code>%}</code>. Such blocks nest. */
    private void readBlockComment(int start) {
        int depth = 1;
        int end = offset;
        while (depth > 0 && end < text.length()) {
            int lineStart = ++end;
            while (end < text.length() && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
                end++;
            }
            depth += isBlockMark(lineStart, end, '{') ? 1 : isBlockMark(lineStart, end, '}') ? -1 : 0;
        }
        if (depth > 0) {
            diagnostics.add(Diagnostic.warning(
                    "unclosed-comment",
                    "This block comment runs to the end of the file. Close it with %} on a line of its own.",
                    new Span(start, start + 2)));
        }
        moveTo(end);
    }

    /** Only {@code end} is reserved, so {@code system = tf(1, [1 1])} and {@code in = 2} define names. */
    private void markKeywords() {
        TokenRun run = new TokenRun(text, tokens);
        boolean inParameter = false;
        for (int i = 0; i < tokens.size(); i++) {
            if (run.kind(i) != TokenKind.NAME || run.kind(i - 1) == TokenKind.DOT) {
                continue;
            }
            boolean first = run.kind(i - 1).isSeparator();
            TokenKind next = run.kind(i + 1);
            TokenKind kind = switch (run.text(i)) {
                case "end" -> TokenKind.END;
                case "param" -> first && next == TokenKind.NAME ? TokenKind.PARAM : TokenKind.NAME;
                case "system" ->
                    first && (next == TokenKind.NAME || next == TokenKind.OPEN_BRACE)
                            ? TokenKind.SYSTEM
                            : TokenKind.NAME;
                case "assert" -> first && next != TokenKind.ASSIGN ? TokenKind.ASSERT : TokenKind.NAME;
                case "in" ->
                    inParameter && (run.kind(i - 1).endsOperand() || next == TokenKind.OPEN_BRACKET)
                            ? TokenKind.IN
                            : TokenKind.NAME;
                default -> TokenKind.NAME;
            };
            inParameter = kind == TokenKind.PARAM
                    || (inParameter && kind != TokenKind.IN && !(first && next == TokenKind.ASSIGN));
            tokens.set(i, tokens.get(i).as(kind));
        }
    }
}
