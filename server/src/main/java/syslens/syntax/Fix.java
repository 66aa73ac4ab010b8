package syslens.syntax;

import java.util.List;

/** A change that would mend what a diagnostic reports. */
public record Fix(String title, List<Edit> edits) {
    public Fix {
        edits = List.copyOf(edits);
    }

    public static Fix replace(String title, Span span, String text) {
        return new Fix(title, List.of(new Edit(span, text)));
    }

    public static Fix insert(String title, int offset, String text) {
        return replace(title, Span.at(offset), text);
    }
}
