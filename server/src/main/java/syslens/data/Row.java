package syslens.data;

import java.util.ArrayList;
import java.util.List;

/**
 * One line of a text file, split into cells.
 *
 * @param line its number in the file, from 1
 * @param quoted whether it starts with a quotation mark
 */
record Row(int line, List<String> cells, boolean quoted) {
    /** A line split at each run of white space, except inside double quotes. */
    static Row ofWords(int line, String text) {
        List<String> words = new ArrayList<>();
        int start = 0;
        while (start < text.length()) {
            int closing = text.charAt(start) == '"' ? text.indexOf('"', start + 1) : -1;
            int end = Math.max(start, closing);
            while (end < text.length() && !Character.isWhitespace(text.charAt(end))) {
                end++;
            }
            if (end > start) {
                words.add(clean(text.substring(start, end)));
            }
            start = end + 1;
        }
        return new Row(line, words, text.startsWith("\""));
    }

    /** A cell without the padding, and the marks of "this is text", that spreadsheets put around it. */
    static String clean(String cell) {
        String text = cell.strip();
        int opening = text.startsWith("=\"") ? 2 : 1;
        if (text.length() > opening && isQuote(text.charAt(opening - 1)) && isQuote(text.charAt(text.length() - 1))) {
            text = text.substring(opening, text.length() - 1).strip();
        } else if (text.startsWith("'")) {
            text = text.substring(1);
        }
        // Large matrices are mostly zeros, which can share one string.
        return text.equals("0") ? "0" : text;
    }

    private static boolean isQuote(char character) {
        return "\"'“”".indexOf(character) >= 0;
    }

    /** The cell in a column counted from 0; empty beyond the end of the row. */
    String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    /** The first column that is not empty, or the number of cells. */
    int start() {
        int start = 0;
        while (start < cells.size() && cells.get(start).isEmpty()) {
            start++;
        }
        return start;
    }

    /** The column after the last that is not empty. */
    int end() {
        int end = cells.size();
        while (end > 0 && cells.get(end - 1).isEmpty()) {
            end--;
        }
        return end;
    }

    /** The column after the words, and the empty cells before them, with which this row starts. */
    int labelsEnd() {
        int end = start();
        while (Numerals.isWord(cell(end))) {
            end++;
        }
        return end == start() ? 0 : end;
    }

    int words() {
        return (int) cells.stream().filter(Numerals::isWord).count();
    }

    int numbers() {
        return (int) cells.stream().filter(Numerals::isNumber).count();
    }

    int filled() {
        return (int) cells.stream().filter(cell -> !cell.isEmpty()).count();
    }

    /** The filled cells, quoted for a message. */
    String excerpt() {
        return Refusals.quote(String.join(" ", cells.subList(Math.min(start(), end()), end())));
    }
}
