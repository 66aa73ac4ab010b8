package syslens.syntax;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** A located message for the user, with a stable kebab-case code. */
public record Diagnostic(
        Severity severity, String code, String message, Span span, List<Related> related, List<Fix> fixes) {

    /** Another place that helps to explain a diagnostic, such as the first definition of a name. */
    public record Related(Span span, String message) {}

    public Diagnostic {
        related = List.copyOf(related);
        fixes = List.copyOf(fixes);
    }

    public static Diagnostic error(String code, String message, Span span) {
        return new Diagnostic(Severity.ERROR, code, message, span, List.of(), List.of());
    }

    public static Diagnostic warning(String code, String message, Span span) {
        return new Diagnostic(Severity.WARNING, code, message, span, List.of(), List.of());
    }

    public static Diagnostic info(String code, String message, Span span) {
        return new Diagnostic(Severity.INFO, code, message, span, List.of(), List.of());
    }

    public boolean isError() {
        return severity == Severity.ERROR;
    }

    public Diagnostic withRelated(Span place, String note) {
        List<Related> all = Stream.concat(related.stream(), Stream.of(new Related(place, note)))
                .toList();
        return new Diagnostic(severity, code, message, span, all, fixes);
    }

    public Diagnostic withFix(Fix fix) {
        List<Fix> all = Stream.concat(fixes.stream(), Stream.of(fix)).toList();
        return new Diagnostic(severity, code, message, span, related, all);
    }

    /** This diagnostic with each of its spans moved, for text that has changed around it. */
    public Diagnostic mapSpans(UnaryOperator<Span> move) {
        List<Related> movedRelated = related.stream()
                .map(note -> new Related(move.apply(note.span), note.message))
                .toList();
        List<Fix> movedFixes = fixes.stream()
                .map(fix -> new Fix(
                        fix.title(),
                        fix.edits().stream()
                                .map(edit -> new Edit(move.apply(edit.span()), edit.text()))
                                .toList()))
                .toList();
        return new Diagnostic(severity, code, message, move.apply(span), movedRelated, movedFixes);
    }
}
