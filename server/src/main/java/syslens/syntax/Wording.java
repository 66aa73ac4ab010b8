package syslens.syntax;

/** Puts pieces of the user's text into messages. */
public final class Wording {
    private static final int LONGEST = 30;

    private Wording() {}

    /** The text on one line, cut short if it is long. */
    public static String shorten(String text) {
        String line = text.lines().findFirst().orElse("");
        if (line.codePointCount(0, line.length()) > LONGEST) {
            return line.substring(0, line.offsetByCodePoints(0, LONGEST)) + "…";
        }
        return line.length() < text.length() ? line + "…" : line;
    }

    static String quote(String text) {
        return text.contains("'") ? "\"" + shorten(text) + "\"" : "'" + shorten(text) + "'";
    }
}
