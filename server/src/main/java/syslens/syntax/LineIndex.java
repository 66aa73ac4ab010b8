package syslens.syntax;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Converts between offsets and lines and columns, all from 0 and in UTF-16 units. LF, CRLF and CR each end a line. */
public final class LineIndex {
    private final String text;
    private final int[] starts;

    public LineIndex(String text) {
        this.text = text;
        IntStream.Builder found = IntStream.builder().add(0);
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '\n' || (c == '\r' && !text.startsWith("\n", i + 1))) {
                found.add(i + 1);
            }
        }
        this.starts = found.build().toArray();
    }

    public int lineCount() {
        return starts.length;
    }

    public int line(int offset) {
        int found = Arrays.binarySearch(starts, Math.max(offset, 0));
        return found >= 0 ? found : -found - 2;
    }

    public int column(int offset) {
        return offset - starts[line(offset)];
    }

    /** The offset of a position, clamped to its line and to the text. */
    public int offset(int line, int column) {
        if (line < 0) {
            return 0;
        }
        if (line >= starts.length) {
            return text.length();
        }
        Span span = lineSpan(line);
        return span.start() + Math.min(Math.max(column, 0), span.length());
    }

    /** A line without its line break. */
    public Span lineSpan(int line) {
        if (line + 1 == starts.length) {
            return new Span(starts[line], text.length());
        }
        int next = starts[line + 1];
        return new Span(starts[line], next - (text.startsWith("\r\n", next - 2) ? 2 : 1));
    }

    /** The line break that the text uses first, or LF if it has none. */
    public String lineBreak() {
        return starts.length == 1 ? "\n" : text.substring(lineSpan(0).end(), starts[1]);
    }
}
