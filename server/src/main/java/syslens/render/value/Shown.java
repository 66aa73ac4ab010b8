package syslens.render.value;

import java.util.List;
import org.jspecify.annotations.Nullable;
import syslens.eval.Evaluation;
import syslens.eval.Outcome;
import syslens.eval.Result;
import syslens.eval.value.Value;
import syslens.math.Limits;
import syslens.syntax.Span;

/**
 * One result of a file, with what identifies it to a reader.
 *
 * @param name null for a bare expression or an assertion
 * @param title the name, or else the statement's text
 * @param line of its statement, from 1
 */
public record Shown(@Nullable String name, String title, int line, Result result, Outcome outcome) {
    /** Every result of an evaluation, in the order of the text. */
    public static List<Shown> all(Evaluation evaluation) {
        return evaluation.outcomes().stream()
                .flatMap(outcome -> outcome.results().stream().map(named -> of(evaluation, outcome, named)))
                .toList();
    }

    /** Refuses a value that holds a matrix with more entries than could be written out. */
    public void requirePrintable() {
        requirePrintable(result.value());
    }

    private static void requirePrintable(Value value) {
        Cells.of(value).ifPresent(cells -> Limits.requireDense(cells.rows(), cells.columns()));
        Parts.of(value).ifPresent(record -> record.fields().values().forEach(field -> requirePrintable(field.value())));
    }

    private static Shown of(Evaluation evaluation, Outcome outcome, Outcome.Named named) {
        Span span = outcome.statement().span();
        String name = named.name();
        String title = name != null ? name : evaluation.file().text().substring(span.start(), span.end());
        return new Shown(name, title, evaluation.file().lines().line(span.start()) + 1, named.result(), outcome);
    }
}
