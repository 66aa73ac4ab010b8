package syslens.ide.analysis;

import java.util.List;
import java.util.Optional;
import syslens.eval.Outcome;
import syslens.eval.Result;
import syslens.syntax.Diagnostic;
import syslens.syntax.Span;
import syslens.syntax.tree.Statement;

/** The latest outcome known for a statement of the current text. It may come from another version of the file. */
public record Finding(Statement statement, Outcome outcome, Age age) {
    /** What has changed since the outcome was computed. */
    public enum Age {
        CURRENT,
        /** Something that the statement uses has changed, or has lost its value. */
        INPUTS_CHANGED,
        EDITED
    }

    public boolean isOutdated() {
        return age != Age.CURRENT;
    }

    Optional<Result> named(String name) {
        return outcome.results().stream()
                .filter(named -> name.equals(named.name()))
                .map(Outcome.Named::result)
                .findFirst();
    }

    public Optional<Result> first() {
        return outcome.results().stream().map(Outcome.Named::result).findFirst();
    }

    /** The result of the sub-expression or field at a span of the current text. */
    public Optional<Result> part(Span span) {
        if (age == Age.EDITED || !statement.span().contains(span)) {
            return Optional.empty();
        }
        return Optional.ofNullable(outcome.parts().get(span.shift(-distanceMoved())));
    }

    /** The diagnostics that still hold, at their places in the current text. Other statements may have moved otherwise. */
    public List<Diagnostic> diagnostics() {
        Span own = outcome.statement().fullSpan();
        return outcome.diagnostics().stream()
                .filter(diagnostic -> !isOutdated())
                .map(diagnostic -> confined(diagnostic, own).mapSpans(span -> span.shift(distanceMoved())))
                .toList();
    }

    private static Diagnostic confined(Diagnostic diagnostic, Span own) {
        return new Diagnostic(
                diagnostic.severity(),
                diagnostic.code(),
                diagnostic.message(),
                own.contains(diagnostic.span()) ? diagnostic.span() : own,
                diagnostic.related().stream()
                        .filter(note -> own.contains(note.span()))
                        .toList(),
                diagnostic.fixes().stream()
                        .filter(fix -> fix.edits().stream().allMatch(edit -> own.contains(edit.span())))
                        .toList());
    }

    private int distanceMoved() {
        return statement.span().start() - outcome.statement().span().start();
    }
}
