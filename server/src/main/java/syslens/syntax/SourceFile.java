package syslens.syntax;

import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import syslens.syntax.tree.Statement;

/**
 * A parsed file. Broken text is ordinary: it yields diagnostics and {@link Statement.Invalid} statements.
 *
 * @param tokens all but white space, comments included
 * @param statements in the order of the text
 * @param diagnostics errors and warnings of syntax only, in the order of the text
 */
public record SourceFile(
        String text, LineIndex lines, List<Token> tokens, List<Statement> statements, List<Diagnostic> diagnostics) {
    public SourceFile {
        tokens = List.copyOf(tokens);
        statements = List.copyOf(statements);
        diagnostics = List.copyOf(diagnostics);
    }

    /** Whether there is a token at this index, and it is of this kind. */
    public boolean isToken(int index, TokenKind kind) {
        return index >= 0 && index < tokens.size() && tokens.get(index).is(kind);
    }

    /** The index of the first token that ends after {@code offset}, or the number of tokens if none does. */
    public int tokenIndex(int offset) {
        return firstEndingAfter(tokens, Token::end, offset);
    }

    /** The statement, with its directives, that a cursor at {@code offset} is in or touches. */
    public Optional<Statement> statementAt(int offset) {
        int index = firstEndingAfter(statements, statement -> statement.span().end(), offset - 1);
        return index < statements.size() && statements.get(index).fullSpan().touches(offset)
                ? Optional.of(statements.get(index))
                : Optional.empty();
    }

    private static <T> int firstEndingAfter(List<T> ordered, ToIntFunction<T> end, int offset) {
        int low = 0;
        int high = ordered.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (end.applyAsInt(ordered.get(middle)) > offset) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }

    public boolean hasErrors() {
        return diagnostics.stream().anyMatch(Diagnostic::isError);
    }
}
