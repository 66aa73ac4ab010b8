package syslens.data;

import syslens.math.MathException;

/** The ways in which a file's content is refused, each with its stable code. */
final class Refusals {
    private static final int LONGEST_QUOTE = 40;

    private Refusals() {}

    /** A kind of file, or of content, that is not read. */
    static MathException format(String message) {
        return new MathException("data-format", message);
    }

    /** A file that breaks the rules of its own format. */
    static MathException damaged(String what) {
        return new MathException("data-damaged", "The file is damaged or cut short: " + what + ".");
    }

    /** A cell that is no finite number. Rows and columns count from 1, as the file's editor shows them. */
    static MathException cell(int row, int column, String problem) {
        return new MathException("data-cell", "Row " + row + ", column " + column + " " + problem);
    }

    /** Text that could be read in two ways. */
    static MathException ambiguous(String message) {
        return new MathException("data-ambiguous", message);
    }

    /** A piece of the file, short and on one line, for a message. */
    static String quote(String text) {
        String line = text.replaceAll("\\p{Cc}", " ");
        return '"' + (line.length() > LONGEST_QUOTE ? line.substring(0, LONGEST_QUOTE) + "…" : line) + '"';
    }

    /** A count with its noun, as in "1 cell" or "3 cells". */
    static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }
}
