package syslens.render.digits;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import syslens.render.text.Lines;

/**
 * Marks the digits that a bound does not support. The marks take no width, so marked text can be laid out as it is;
 * each output then shows them in its own way.
 */
public final class Doubt {
    private static final char START = '\u0001';
    private static final char END = '\u0002';
    private static final Pattern MARKED = Pattern.compile(START + "([^" + END + "]*)" + END + "?");

    private Doubt() {}

    static String mark(String digits) {
        return digits.isEmpty() ? "" : START + digits + END;
    }

    public static String show(String text, UnaryOperator<String> style) {
        return MARKED.matcher(text).replaceAll(marked -> Matcher.quoteReplacement(style.apply(marked.group(1))));
    }

    public static String erase(String text) {
        return show(text, digits -> digits);
    }

    /** For text with no room for a second line: {@code 5.9[21812]}. */
    public static String bracket(String text) {
        return show(text, digits -> "[" + digits + "]");
    }

    /** The lines, each followed by a line of tildes under its marked digits if it has any. */
    public static List<String> underline(List<String> lines) {
        List<String> shown = new ArrayList<>();
        for (String line : lines) {
            shown.add(erase(line).stripTrailing());
            StringBuilder tildes = new StringBuilder();
            for (Matcher marked = MARKED.matcher(line); marked.find(); ) {
                tildes.append(Lines.spaces(Lines.width(line.substring(0, marked.start())) - tildes.length()));
                tildes.append("~".repeat(marked.group(1).length()));
            }
            if (!tildes.isEmpty()) {
                shown.add(tildes.toString());
            }
        }
        return shown;
    }
}
