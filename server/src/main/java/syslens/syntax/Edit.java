package syslens.syntax;

import java.util.Comparator;
import java.util.List;

/** Replaces a span of the source by new text. */
public record Edit(Span span, String text) {
    public static Edit insert(int offset, String text) {
        return new Edit(Span.at(offset), text);
    }

    /** Applies edits that do not overlap and whose spans all refer to {@code source}. */
    public static String apply(String source, List<Edit> edits) {
        List<Edit> ordered = edits.stream()
                .sorted(Comparator.comparingInt(edit -> edit.span.start()))
                .toList();
        StringBuilder result = new StringBuilder();
        int copied = 0;
        for (Edit edit : ordered) {
            result.append(source, copied, edit.span.start()).append(edit.text);
            copied = edit.span.end();
        }
        return result.append(source, copied, source.length()).toString();
    }
}
