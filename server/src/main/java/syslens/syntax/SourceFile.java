package syslens.syntax;

import java.util.List;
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

    public boolean hasErrors() {
        return diagnostics.stream().anyMatch(Diagnostic::isError);
    }
}
