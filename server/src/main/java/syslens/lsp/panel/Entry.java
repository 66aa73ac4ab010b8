package syslens.lsp.panel;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import syslens.eval.Evaluation;
import syslens.eval.Outcome;
import syslens.eval.Result;
import syslens.render.monospace.PlainText;
import syslens.syntax.Diagnostic;
import syslens.syntax.SourceFile;
import syslens.syntax.Wording;
import syslens.syntax.tree.Expression;
import syslens.syntax.tree.Statement;

/**
 * One result to present, or the reason why a statement has none.
 *
 * @param title the name, or else the source text
 */
public record Entry(String title, Statement statement, Optional<Result> result, List<Diagnostic> problems) {
    /** An entry for each result of each statement, and one for each statement without a result. */
    public static List<Entry> all(Evaluation evaluation) {
        SourceFile file = evaluation.file();
        Map<Integer, List<Diagnostic>> byStatement = evaluation.diagnostics().stream()
                .collect(Collectors.groupingBy(
                        diagnostic -> file.statementAt(diagnostic.span().start())
                                .map(statement -> statement.span().start())
                                .orElse(-1)));
        List<Entry> entries = new ArrayList<>();
        for (int index = 0; index < file.statements().size(); index++) {
            Statement statement = file.statements().get(index);
            boolean reached = index < evaluation.outcomes().size();
            List<Diagnostic> problems =
                    byStatement.getOrDefault(statement.span().start(), List.of());
            List<Outcome.Named> results =
                    reached ? evaluation.outcomes().get(index).results() : List.of();
            for (Outcome.Named named : results) {
                String title = named.name() == null ? title(statement, file) : named.name();
                entries.add(new Entry(title, statement, Optional.of(named.result()), problems));
                problems = List.of();
            }
            if (results.isEmpty()) {
                String reason = reached ? "No value, since a statement that it uses has none." : "Not evaluated yet.";
                List<Diagnostic> why =
                        problems.isEmpty() ? List.of(Diagnostic.info("no-value", reason, statement.span())) : problems;
                entries.add(new Entry(title(statement, file), statement, Optional.empty(), why));
            }
        }
        return entries;
    }

    /** The result as {@code syslens eval} prints it, followed by the problems. */
    public String text() {
        String head = result.map(value -> PlainText.result(title, value)).orElse(title);
        return problems.stream()
                .map(problem -> "\n  " + problem.severity().label() + ": " + problem.message())
                .collect(Collectors.joining("", head, ""));
    }

    private static String title(Statement statement, SourceFile file) {
        return statement.names().isEmpty()
                ? Wording.shorten(statement.span().of(file.text()))
                : statement.names().stream().map(Expression.Name::text).collect(Collectors.joining(", "));
    }
}
