package syslens.data;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import syslens.math.Limits;
import syslens.math.ball.Real;
import syslens.math.ball.Scalar;
import syslens.math.exact.Rational;

/** Numbers as text files spell them, each read exactly: {@code -1.5}, {@code 1.7D-01}, {@code 1/3}, {@code (1+2j)}. */
enum Numerals {
    POINT('.', ','),
    COMMA(',', '.');

    private static final Pattern NOT_FINITE = Pattern.compile(
            "[-+]?(nan|nan\\(\\w*\\)|na|n/a|null|none|inf|infinity|∞|1\\.#\\w+)|#(n/a|[a-z/0]+[!?])|#{3,}|<na>|-+|\\?",
            Pattern.CASE_INSENSITIVE);
    private static final Pattern STARTS_AS_NUMBER = Pattern.compile("[-+(<>~=$€£ ]*+[.,]?\\d");
    private static final Pattern GROUP_MARKS = Pattern.compile("[ '’]");
    private static final int LONGEST_EXPONENT = 8;

    private final char decimalMark;
    private final char groupMark;
    private final Pattern spelling;

    Numerals(char decimalMark, char groupMark) {
        this.decimalMark = decimalMark;
        this.groupMark = groupMark;
        String whole = "(?:[1-9]\\d{0,2}(?:[" + groupMark + " '’]\\d{3}){1,9}|\\d++)";
        String size = "(?:\\d++/[1-9]\\d*+|(?:" + whole + "(?:[" + decimalMark + "]\\d*+)?|[" + decimalMark
                + "]\\d++)(?:[eEdD][-+]?\\d++)?)";
        spelling = Pattern.compile("(?<real>[-+]?" + size + ")|(?<imaginary>[-+]?" + size + ")[ij]|\\(?(?<re>[-+]?"
                + size + ") ?(?<im>(?:\\+-|[-+]) ?" + size + ")[ij]\\)?|\\((?<bracketed>[-+]?" + size + ")j\\)");
    }

    boolean accepts(String text) {
        return isPlain(text) || spelling.matcher(text).matches();
    }

    Optional<Scalar> parse(String text) {
        if (isPlain(text)) {
            return Optional.of(Scalar.of(Rational.parse(text.replace(decimalMark, '.'))));
        }
        Matcher match = spelling.matcher(text);
        if (!match.matches()) {
            return Optional.empty();
        }
        if (match.group("real") != null) {
            return Optional.of(Scalar.of(part(text)));
        }
        if (match.group("re") != null) {
            return Optional.of(
                    Scalar.of(part(match.group("re")), part(match.group("im").replace("+-", "-"))));
        }
        return Optional.of(
                Scalar.of(Real.ZERO, part(match.group(match.group("imaginary") != null ? "imaginary" : "bracketed"))));
    }

    /** The number in a cell, or the refusal that says what is there instead. */
    Scalar require(String text, int row, int column) {
        return parse(text).orElseThrow(() -> Refusals.cell(row, column, problem(text)));
    }

    /** The number in a cell of a format that prescribes the decimal point and has no thousands separators. */
    static Scalar plain(Row row, int column) {
        String text = row.cell(column);
        if (text.indexOf(',') >= 0) {
            throw Refusals.cell(
                    row.line(),
                    column + 1,
                    "holds " + Refusals.quote(text) + "; this format takes no commas in numbers.");
        }
        return POINT.require(text, row.line(), column + 1);
    }

    static boolean isNumber(String text) {
        return POINT.accepts(text) || COMMA.accepts(text);
    }

    /** Whether this is a mark for a missing or infinite number, such as {@code NaN} or {@code #DIV/0!}. */
    static boolean isNotFinite(String text) {
        return NOT_FINITE.matcher(text).matches();
    }

    /** Whether this is a word, rather than a number, a mistyped number, or a mark for a missing one. */
    static boolean isWord(String text) {
        return !text.isEmpty()
                && !POINT.isPlain(text)
                && !STARTS_AS_NUMBER.matcher(text).lookingAt()
                && !isNotFinite(text);
    }

    private static String problem(String text) {
        if (text.isEmpty()) {
            return "is empty. Write 0 there if that is what it means.";
        }
        return "holds " + Refusals.quote(text)
                + (isNotFinite(text) ? ", which is not a finite number." : ", which is not a number.");
    }

    private Real part(String text) {
        String plain = GROUP_MARKS.matcher(text.replace(groupMark, ' ')).replaceAll("");
        plain = plain.replace(decimalMark, '.')
                .replace('D', 'e')
                .replace('d', 'e')
                .replace('E', 'e');
        if (plain.contains("e")) {
            Limits.require(plain.length() - plain.indexOf('e') - 1, LONGEST_EXPONENT, "The length of an exponent");
        }
        return Real.of(Rational.parse(plain));
    }

    /** The commonest spellings, such as {@code -12.5} and {@code 1.25e-03}, recognised without a pattern. */
    private boolean isPlain(String text) {
        int start = text.startsWith("-") ? 1 : 0;
        int end = digitsEnd(text, start);
        if (end == start) {
            return false;
        }
        if (end < text.length() && text.charAt(end) == decimalMark) {
            end = digitsEnd(text, end + 1);
        }
        boolean exponent = text.length() == end + 4 && (text.startsWith("e-", end) || text.startsWith("e+", end));
        return (exponent ? digitsEnd(text, end + 2) : end) == text.length();
    }

    private static int digitsEnd(String text, int start) {
        int end = start;
        while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
            end++;
        }
        return end;
    }
}
