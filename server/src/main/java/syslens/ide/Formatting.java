package syslens.ide;

import java.util.List;
import syslens.ide.analysis.Snapshot;
import syslens.syntax.Edit;
import syslens.syntax.LineIndex;
import syslens.syntax.Span;
import syslens.syntax.format.Formatter;

/** Formatting as an edit that leaves alone the unchanged lines at both ends, and so the cursor if it is in them. */
public final class Formatting {
    private Formatting() {}

    /** None if the file is formatted already, or has a syntax error. */
    public static List<Edit> edits(Snapshot snapshot) {
        String before = snapshot.file().text();
        String after = Formatter.format(snapshot.file());
        if (after.equals(before)) {
            return List.of();
        }
        int shorter = Math.min(before.length(), after.length());
        int head = 0;
        while (head < shorter && before.charAt(head) == after.charAt(head)) {
            head++;
        }
        int tail = 0;
        while (tail < shorter - head
                && before.charAt(before.length() - 1 - tail) == after.charAt(after.length() - 1 - tail)) {
            tail++;
        }
        LineIndex lines = snapshot.file().lines();
        int start = lines.offset(lines.line(head), 0);
        int end = lines.offset(lines.line(before.length() - tail) + 1, 0);
        return List.of(
                new Edit(new Span(start, end), after.substring(start, after.length() - (before.length() - end))));
    }
}
