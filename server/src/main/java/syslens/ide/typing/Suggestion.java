package syslens.ide.typing;

import syslens.syntax.Span;

/**
 * One completion.
 *
 * @param detail a few words of plain text beside the label
 * @param documentation Markdown, or nothing
 * @param text what replaces {@code replaced} in an editor without snippets
 * @param snippet the same with tab stops, in the snippet syntax of TextMate and the Language Server Protocol
 */
public record Suggestion(
        String label, Kind kind, String detail, String documentation, Span replaced, String text, String snippet) {
    /** What is suggested, for the editor's icon. */
    public enum Kind {
        VARIABLE,
        PARAMETER,
        SYSTEM,
        FIELD,
        FUNCTION,
        CONSTANT,
        METHOD,
        ARGUMENT,
        DIRECTIVE,
        SNIPPET
    }

    static Suggestion of(String label, Kind kind, String detail, Span replaced) {
        return new Suggestion(label, kind, detail, "", replaced, label, label);
    }

    Suggestion documented(String markdown) {
        return new Suggestion(label, kind, detail, markdown, replaced, text, snippet);
    }

    Suggestion inserting(String plain, String withTabStops) {
        return new Suggestion(label, kind, detail, documentation, replaced, plain, withTabStops);
    }
}
