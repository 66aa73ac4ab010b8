package syslens.render;

import java.util.ArrayList;
import java.util.List;
import syslens.syntax.Diagnostic;
import syslens.syntax.SourceFile;
import syslens.syntax.Span;

/** Diagnostics for a terminal, each with its source line and carets under the cause. */
public record DiagnosticText(String file, SourceFile source) {
    private static final int CONTEXT = 50;
    private static final int LONGEST_MARK = 80;

    public String of(Diagnostic diagnostic) {
        List<String> lines = new ArrayList<>();
        add(
                lines,
                diagnostic.span(),
                diagnostic.severity().label() + ": " + diagnostic.message() + " [" + diagnostic.code() + "]");
        diagnostic.fixes().forEach(fix -> lines.add("      = fix: " + Lines.printable(fix.title())));
        diagnostic.related().forEach(related -> add(lines, related.span(), "note: " + related.message()));
        return String.join("\n", lines);
    }

    private void add(List<String> lines, Span span, String message) {
        Position position = Position.of(source, span.start());
        lines.add(Lines.printable(file + ":" + position.line() + ":" + position.column() + ": " + message));
        Span line = source.lines().lineSpan(position.line() - 1);
        int start = Math.min(span.start(), line.end());
        int end = Math.min(Math.min(span.end(), line.end()), start + LONGEST_MARK);
        int from = Math.max(line.start(), start - CONTEXT);
        int to = Math.min(line.end(), end + CONTEXT);
        if (line.start() == line.end() || source.text().substring(from, to).indexOf('\0') >= 0) {
            return;
        }
        String before = (from > line.start() ? "…" : "") + text(from, start);
        String number = Lines.spaces(5 - String.valueOf(position.line()).length()) + position.line();
        lines.add(number + " | " + before + text(start, to) + (to < line.end() ? "…" : ""));
        lines.add(Lines.spaces(number.length()) + " | " + Lines.spaces(Lines.width(before))
                + "^".repeat(Math.max(1, Lines.width(text(start, end)))));
    }

    private String text(int start, int end) {
        return Lines.printable(source.text().substring(start, end));
    }
}
