package syslens.syntax;

import java.util.List;
import syslens.syntax.tree.Statement;

/**
 * A parsed file. Broken text is ordinary: it yields diagnostics and {@link Statement.Invalid} statements.
 *
 * @param statements in the order of the text
 * @param diagnostics errors and warnings of syntax only, in the order of the text
 */
public record SourceFile(String text, LineIndex lines, List<Statement> statements, List<Diagnostic> diagnostics) {
    public SourceFile {
        statements = List.copyOf(statements);
        diagnostics = List.copyOf(diagnostics);
    }

    public boolean hasErrors() {
        return diagnostics.stream().anyMatch(Diagnostic::isError);
    }
}
