package syslens.render.text;

import java.util.regex.Pattern;

/** Markdown in which a user's text stays text. */
public final class Markdown {
    private static final Pattern SPECIAL = Pattern.compile(
            "[\\\\`*\\[\\]<>|~&$]|(?<![\\p{L}\\d])_|_(?![\\p{L}\\d])|^[#+=-]|:(?=//)|(?<=www|^\\d{1,9})[.)]|@");
    private static final Pattern BACKTICKS = Pattern.compile("`+");

    private Markdown() {}

    /** Text on one line, with no emphasis, link, image or HTML in it. */
    public static String escape(String text) {
        return SPECIAL.matcher(Lines.printable(text).strip()).replaceAll("\\\\$0");
    }

    /** Inline code. */
    public static String code(String text) {
        String fence = fence(text, 1);
        String padding = fence.length() > 1 || text.isEmpty() ? " " : "";
        return fence + padding + Lines.printable(text) + padding + fence;
    }

    /** A fenced block, highlighted as {@code .sys}. */
    public static String block(String text) {
        return block("sys", text);
    }

    public static String block(String language, String text) {
        String fence = fence(text, 3);
        return fence + language + "\n" + text + "\n" + fence;
    }

    private static String fence(String text, int shortest) {
        int longestRun = BACKTICKS
                .matcher(text)
                .results()
                .mapToInt(run -> run.end() - run.start())
                .max()
                .orElse(0);
        return "`".repeat(Math.max(shortest, longestRun + 1));
    }
}
