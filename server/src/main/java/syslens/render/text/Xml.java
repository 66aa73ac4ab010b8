package syslens.render.text;

/** Text for HTML, SVG and MathML. */
public final class Xml {
    private Xml() {}

    /** Text that is safe both between tags and in a quoted attribute, less the characters that XML cannot hold. */
    public static String escape(String text) {
        StringBuilder escaped = new StringBuilder(text.length());
        text.codePoints().forEach(character -> {
            switch (character) {
                case '&' -> escaped.append("&amp;");
                case '<' -> escaped.append("&lt;");
                case '>' -> escaped.append("&gt;");
                case '"' -> escaped.append("&quot;");
                case '\n', '\t' -> escaped.appendCodePoint(character);
                default -> {
                    if (character >= ' '
                            && Character.isDefined(character)
                            && Character.getType(character) != Character.SURROGATE) {
                        escaped.appendCodePoint(character);
                    }
                }
            }
        });
        return escaped.toString();
    }
}
