package syslens.render.text;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Blocks of monospaced text. */
public final class Lines {
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}\\u202A-\\u202E\\u2066-\\u2069]");
    private static final Pattern TERM_START = Pattern.compile("(?= [-+] )");
    private static final String LEFT_OUT = "  + …";

    private Lines() {}

    /** A user's text on one line, without the control characters that a terminal would obey. */
    public static String printable(String text) {
        return UNPRINTABLE.matcher(text).replaceAll(" ");
    }

    /** The columns that text takes in a terminal. */
    public static int width(String text) {
        return text.codePoints().map(Lines::columns).sum();
    }

    private static int columns(int character) {
        if (character < ' ' || Character.getType(character) == Character.NON_SPACING_MARK) {
            return 0;
        }
        boolean wide = (character >= 0x2E80 && character <= 0xD7A3)
                || (character >= 0xFF01 && character <= 0xFF60)
                || (character >= 0x1F300 && character <= 0x1FAFF);
        return wide ? 2 : 1;
    }

    public static int width(List<String> lines) {
        return lines.stream().mapToInt(Lines::width).max().orElse(0);
    }

    public static String pad(String text, int width) {
        return text + spaces(width - width(text));
    }

    public static String spaces(int count) {
        return " ".repeat(Math.max(0, count));
    }

    /** Text cut to a width, at a space if one is near, with an ellipsis where it was cut. */
    public static String clip(String text, int width) {
        if (text.codePointCount(0, text.length()) <= width) {
            return text;
        }
        int end = text.offsetByCodePoints(0, Math.max(0, width - 2));
        int space = text.lastIndexOf(' ', end);
        return space > end / 2 ? text.substring(0, space) + " …" : text.substring(0, end) + "…";
    }

    /** A block with a label before one of its lines, and the others indented to match. */
    public static List<String> labelled(String label, List<String> block, int labelledLine) {
        List<String> lines = new ArrayList<>();
        for (String line : block) {
            lines.add((lines.size() == labelledLine ? label : spaces(width(label))) + line);
        }
        return lines;
    }

    public static List<String> centred(List<String> block, int width) {
        return labelled(spaces((width - width(block)) / 2), block, 0);
    }

    /**
     * A formula broken before its signs, with MATLAB's {@code ...} at each break. One that needs more lines loses its
     * middle, since either end of a polynomial may be the one that matters.
     */
    public static List<String> wrapFormula(String formula, int width, int mostLines) {
        List<String> lines = new ArrayList<>();
        StringBuilder line = new StringBuilder();
        List<String> terms = pieces(formula, width - " ...".length() - 1);
        for (String term : terms) {
            if (!line.isEmpty() && line.length() + term.length() + " ...".length() > width) {
                if (lines.size() + 1 >= mostLines) {
                    String end = lines.isEmpty() ? "" : lastTerms(terms, width - LEFT_OUT.length() - " ...".length());
                    line = end.isEmpty()
                            ? line.append(term, 0, " + ".length()).append('…')
                            : new StringBuilder(LEFT_OUT + end);
                    break;
                }
                lines.add(line + " ...");
                line = new StringBuilder(" ");
            }
            line.append(term.length() / mostLines > width ? clip(term, width) : term);
        }
        lines.add(line.toString());
        return lines;
    }

    private static String lastTerms(List<String> terms, int width) {
        StringBuilder end = new StringBuilder();
        for (int k = terms.size() - 1; k >= 0 && end.length() + terms.get(k).length() <= width; k--) {
            end.insert(0, terms.get(k));
        }
        return end.toString();
    }

    /** A formula cut before its outermost signs, and before inner ones only within a piece that is too long. */
    private static List<String> pieces(String formula, int width) {
        List<String> pieces = new ArrayList<>();
        List<String> open = new ArrayList<>();
        long depth = 0;
        for (String part : TERM_START.split(formula, -1)) {
            open.add(part);
            depth += part.chars()
                    .map(character -> character == '(' ? 1 : character == ')' ? -1 : 0)
                    .sum();
            if (depth == 0) {
                String whole = String.join("", open);
                pieces.addAll(whole.length() <= width ? List.of(whole) : open);
                open.clear();
            }
        }
        pieces.addAll(open);
        return pieces;
    }

    /** Prose as comment lines, broken between words. */
    public static List<String> comment(String text, int width) {
        return packed(List.of(printable(text).split(" ")), " ", width - "# ".length()).stream()
                .map(line -> "# " + line)
                .toList();
    }

    /** Short items joined into as few lines as the width allows. */
    public static List<String> packed(List<String> items, String separator, int width) {
        List<String> lines = new ArrayList<>();
        for (String item : items) {
            int last = lines.size() - 1;
            if (last >= 0 && width(lines.get(last) + separator + item) <= width) {
                lines.set(last, lines.get(last) + separator + item);
            } else {
                lines.add(item);
            }
        }
        return lines;
    }

    /** Rows of cells in columns that are left-aligned. */
    public static List<String> table(List<List<String>> rows, int gap) {
        int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
        for (List<String> row : rows) {
            for (int column = 0; column < row.size(); column++) {
                widths[column] = Math.max(widths[column], width(row.get(column)));
            }
        }
        List<String> lines = new ArrayList<>();
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int column = 0; column < row.size(); column++) {
                line.append(pad(row.get(column), widths[column] + (column + 1 < row.size() ? gap : 0)));
            }
            lines.add(line.toString());
        }
        return lines;
    }
}
