package syslens.syntax;

/** A stretch of source text, from {@code start} up to but excluding {@code end}, in UTF-16 offsets. */
public record Span(int start, int end) {
    public Span {
        if (start < 0 || end < start) {
            throw new IllegalArgumentException("Not a span: " + start + ".." + end);
        }
    }

    /** The empty span at an offset. */
    public static Span at(int offset) {
        return new Span(offset, offset);
    }

    public int length() {
        return end - start;
    }

    /** Whether the character at {@code offset} is inside. */
    public boolean contains(int offset) {
        return start <= offset && offset < end;
    }

    public boolean contains(Span other) {
        return start <= other.start && other.end <= end;
    }

    /** Whether a cursor at {@code offset} is inside or at either edge. */
    public boolean touches(int offset) {
        return start <= offset && offset <= end;
    }

    /** Whether the two overlap or meet at an edge. */
    public boolean touches(Span other) {
        return start <= other.end && other.start <= end;
    }

    /** The smallest span that covers both. */
    public Span to(Span other) {
        return new Span(Math.min(start, other.start), Math.max(end, other.end));
    }

    public Span shift(int distance) {
        return new Span(start + distance, end + distance);
    }

    /** The characters of {@code text} that this covers. */
    public String of(String text) {
        return text.substring(start, end);
    }
}
