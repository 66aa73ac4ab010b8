package syslens.syntax.format;

import java.util.ArrayList;
import java.util.List;
import syslens.syntax.SourceFile;

/** The formatted lines. Comments at the ends of lines keep their column, and those that were aligned stay aligned. */
final class Lines {
    private static final class Line {
        final StringBuilder code = new StringBuilder();
        int indent;
        int width;
        String comment = "";
        int commentColumn;
        boolean commentHugsCode;

        boolean sharesCommentColumn(Line other) {
            return !comment.isEmpty() && !other.comment.isEmpty() && commentColumn == other.commentColumn;
        }
    }

    private final List<Line> finished = new ArrayList<>();
    private Line current = new Line();

    static int width(String text) {
        return text.codePointCount(0, text.length());
    }

    /** The column of an offset in the source, in characters as they are seen. */
    static int column(SourceFile file, int offset) {
        return file.text().codePointCount(offset - file.lines().column(offset), offset);
    }

    boolean isAtLineStart() {
        return current.code.isEmpty();
    }

    int indent() {
        return current.indent;
    }

    int width() {
        return current.width;
    }

    void space(int count) {
        if (isAtLineStart()) {
            current.indent = count;
        }
        write(" ".repeat(count));
    }

    void write(String text) {
        current.code.append(text);
        current.width += width(text);
    }

    void comment(String text, int column, boolean hugsCode) {
        current.comment = text.stripTrailing();
        current.commentColumn = column;
        current.commentHugsCode = hugsCode;
    }

    void breakLine() {
        if (!isAtLineStart() || !endsWithBlankLine()) {
            finished.add(current);
        }
        current = new Line();
    }

    private boolean endsWithBlankLine() {
        return finished.isEmpty() || finished.get(finished.size() - 1).code.isEmpty();
    }

    String text(String lineBreak) {
        breakLine();
        if (!finished.isEmpty() && endsWithBlankLine()) {
            finished.remove(finished.size() - 1);
        }
        StringBuilder text = new StringBuilder();
        int from = 0;
        while (from < finished.size()) {
            int to = from + 1;
            while (to < finished.size() && finished.get(to).sharesCommentColumn(finished.get(from))) {
                to++;
            }
            append(finished.subList(from, to), lineBreak, text);
            from = to;
        }
        return text.toString();
    }

    private static void append(List<Line> aligned, String lineBreak, StringBuilder text) {
        Line first = aligned.get(0);
        int column = aligned.size() == 1 && first.commentHugsCode ? 0 : first.commentColumn;
        for (Line line : aligned) {
            column = Math.max(column, line.width + 1);
        }
        for (Line line : aligned) {
            String padding = line.comment.isEmpty() ? "" : " ".repeat(column - line.width);
            text.append((line.code + padding + line.comment).stripTrailing()).append(lineBreak);
        }
    }
}
