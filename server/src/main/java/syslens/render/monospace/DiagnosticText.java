package syslens.render.monospace;

import java.util.ArrayList;
import java.util.List;
import syslens.render.text.Lines;
import syslens.render.text.Position;
import syslens.syntax.Diagnostic;
import syslens.syntax.SourceFile;
import syslens.syntax.Span;

/** Diagnostics for a terminal, each with its source line and carets under the cause. */
public record DiagnosticText(String file, SourceFile source) {
    private static final int CONTEXT = 50;
    private static final int LONGEST_MARK = 80;

    public String of(Diagnostic diagnostic) {
        List<String> lines = new ArrayList<>();
        lines.add(heading(
                diagnostic.span(),
                diagnostic.severity().label() + ": " + diagnostic.message() + " [" + diagnostic.code() + "]"));
        List<String> excerpt = excerpt(diagnostic.span(), '^');
        lines.addAll(excerpt);

        List<String> elsewhere = new ArrayList<>();
        for (Diagnostic.Related related : diagnostic.related()) {
            List<String> other = excerpt(related.span(), '-');
            if (!other.isEmpty() && !excerpt.isEmpty() && other.get(0).equals(excerpt.get(0))) {
                lines.add(other.get(1) + " " + Lines.printable(related.message()));
            } else {
                elsewhere.add(heading(related.span(), "note: " + related.message()));
                elsewhere.addAll(other);
            }
        }
        diagnostic.fixes().stream()
                .map(fix -> "      = fix: " + Lines.printable(fix.title()))
                .distinct()
                .forEach(lines::add);
        lines.addAll(elsewhere);
        return String.join("\n", lines);
    }

    private String heading(Span span, String message) {
        Position position = Position.of(source, span.start());
        return Lines.printable(file + ":" + position.line() + ":" + position.column() + ": " + message);
    }

    /** The part of the line around a span, and a line of marks under it; nothing for an empty or binary line. */
    private List<String> excerpt(Span span, char mark) {
        int index = source.lines().line(span.start());
        Span line = source.lines().lineSpan(index);
        int start = Math.min(span.start(), line.end());
        int end = Math.min(Math.min(span.end(), line.end()), start + LONGEST_MARK);
        int from = Math.max(line.start(), start - CONTEXT);
        int to = Math.min(line.end(), end + CONTEXT);
        if (from == to || source.text().substring(from, to).indexOf('\0') >= 0) {
            return List.of();
        }
        String before = (from > line.start() ? "…" : "") + text(from, start);
        String number = Lines.spaces(5 - String.valueOf(index + 1).length()) + (index + 1);
        String marks = String.valueOf(mark).repeat(Math.max(1, Lines.width(text(start, end))));
        return List.of(
                number + " | " + before + text(start, to) + (to < line.end() ? "…" : ""),
                Lines.spaces(number.length()) + " | " + Lines.spaces(Lines.width(before)) + marks);
    }

    private String text(int start, int end) {
        return Lines.printable(source.text().substring(start, end));
    }
}
