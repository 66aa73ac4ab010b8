package syslens.render.typeset;

import java.util.List;
import java.util.stream.Collectors;
import syslens.render.digits.Doubt;
import syslens.render.text.GreekLetters;
import syslens.render.text.Xml;

/** MathML Core, which browsers typeset with no script and no font of ours. */
public final class MathMl implements Typesetter {
    @Override
    public String digits(String text) {
        return ("<mrow><mn>" + Doubt.show(text, digits -> "</mn><mn class=\"doubt\">" + digits + "</mn><mn>")
                        + "</mn></mrow>")
                .replace("<mn></mn>", "");
    }

    @Override
    public String symbol(String name) {
        SymbolName parts = SymbolName.of(name);
        return parts.subscript().isEmpty()
                ? identifier(name)
                : tag("msub", identifier(parts.base()) + identifier(parts.subscript()));
    }

    private static String identifier(String name) {
        return tag("mi", Xml.escape(GreekLetters.letter(name)));
    }

    @Override
    public String word(String text) {
        return tag("mi", Xml.escape(text));
    }

    @Override
    public String operator(char sign) {
        return tag(sign == '∞' ? "mn" : "mo", sign == '-' ? "−" : String.valueOf(sign));
    }

    @Override
    public String row(List<String> parts) {
        return tag("mrow", String.join("", parts));
    }

    @Override
    public String fraction(String numerator, String denominator) {
        return tag("mfrac", numerator + denominator);
    }

    @Override
    public String power(String base, String exponent) {
        return tag("msup", base + exponent);
    }

    @Override
    public String root(String radicand) {
        return tag("msqrt", radicand);
    }

    @Override
    public String fenced(String inside, boolean bars) {
        return tag("mrow", tag("mo", bars ? "|" : "(") + inside + tag("mo", bars ? "|" : ")"));
    }

    @Override
    public String space() {
        return "<mspace width=\"0.15em\"></mspace>";
    }

    /** The style sheet draws the brackets, as they stretch only where a mathematics font is installed. */
    @Override
    public String matrix(List<List<String>> rows, boolean numeric) {
        String body = rows.stream()
                .map(row ->
                        tag("mtr", row.stream().map(entry -> tag("mtd", entry)).collect(Collectors.joining())))
                .collect(Collectors.joining());
        return "<mtable" + (numeric ? " class=\"numbers\">" : ">") + body + "</mtable>";
    }

    private static String tag(String name, String content) {
        return "<" + name + ">" + content + "</" + name + ">";
    }
}
