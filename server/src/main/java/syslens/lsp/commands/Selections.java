package syslens.lsp.commands;

import java.util.List;
import java.util.Optional;
import syslens.eval.Evaluation;
import syslens.eval.Result;
import syslens.lsp.panel.Entry;
import syslens.lsp.wire.Failures;
import syslens.syntax.SourceFile;
import syslens.syntax.Span;
import syslens.syntax.tree.Statement;

/** Finds the values that a selection in the editor means. */
final class Selections {
    private Selections() {}

    /**
     * A part of a statement has the value that it had there, under that statement's directives. A cursor, or a selection
     * beyond one expression, means the statements that it touches. Any other text, as in a comment, is evaluated as if
     * it were the last line of the file.
     */
    static List<Entry> entries(Invocation invocation) {
        Evaluation evaluation = invocation.evaluation();
        SourceFile file = evaluation.file();
        Span selected =
                trimmed(invocation.revision().span(invocation.arguments().range("range")), file);
        Optional<Entry> part = part(evaluation, selected);
        if (part.isPresent()) {
            return List.of(part.get());
        }
        Span reach = selected.length() == 0 ? file.lines().lineSpan(file.lines().line(selected.start())) : selected;
        List<Entry> touched = Entry.all(evaluation).stream()
                .filter(entry -> entry.statement().fullSpan().touches(reach))
                .toList();
        boolean isExpression =
                selected.length() > 0 && touched.stream().allMatch(entry -> isInside(selected, entry.statement()));
        List<Entry> entries = isExpression
                ? List.copyOf(invocation
                        .withExpression(selected.of(file.text()))
                        .added()
                        .values())
                : touched;
        if (entries.isEmpty()) {
            throw Failures.refusal(
                    "There is nothing to evaluate here. Select an expression, or put the cursor in a statement.");
        }
        return entries;
    }

    /** The one value that is selected. Of the several that a statement defines, a cursor means the name that it is on. */
    static Entry one(Invocation invocation) {
        List<Entry> entries = entries(invocation);
        int cursor = invocation
                .revision()
                .span(invocation.arguments().range("range"))
                .start();
        return entries.stream()
                .filter(entry -> entry.statement().names().stream()
                        .anyMatch(name ->
                                name.span().touches(cursor) && name.text().equals(entry.title())))
                .findFirst()
                .orElse(entries.get(0));
    }

    private static Optional<Entry> part(Evaluation evaluation, Span selected) {
        return evaluation.outcomes().stream()
                .filter(outcome -> outcome.parts().containsKey(selected)
                        && !outcome.statement().span().equals(selected))
                .map(outcome -> {
                    Optional<Result> result =
                            Optional.ofNullable(outcome.parts().get(selected));
                    return new Entry(selected.of(evaluation.file().text()), outcome.statement(), result, List.of());
                })
                .findFirst();
    }

    private static boolean isInside(Span selected, Statement statement) {
        return statement.children().stream()
                .anyMatch(expression -> expression.span().contains(selected)
                        && !expression.span().equals(selected));
    }

    private static Span trimmed(Span span, SourceFile file) {
        String text = span.of(file.text());
        int start =
                text.isBlank() ? span.start() : span.end() - text.stripLeading().length();
        return new Span(start, start + text.strip().length());
    }
}
