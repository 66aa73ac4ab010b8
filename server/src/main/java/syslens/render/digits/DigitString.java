package syslens.render.digits;

import syslens.math.ball.Decimals;
import syslens.math.ball.Real;

/**
 * A nonzero number rounded to a count of significant digits, trailing zeros included.
 *
 * @param exponent the power of ten of the first digit
 */
public record DigitString(boolean negative, String digits, long exponent) {
    private static final int SMALLEST_PLAIN_EXPONENT = -4;

    public static DigitString of(Real value, int count) {
        String full = Decimals.significant(value, count).text();
        int mark = full.indexOf('e');
        String text = (mark < 0 ? full : full.substring(0, mark)).replace("-", "");
        long exponent = mark < 0 ? 0 : Long.parseLong(full.substring(mark + 1));
        int point = text.contains(".") ? text.indexOf('.') : text.length();
        String all = text.replace(".", "");
        String significant = all.replaceFirst("^0+", "");
        exponent += point - 1 - (all.length() - significant.length());
        return new DigitString(full.startsWith("-"), (significant + "0".repeat(count)).substring(0, count), exponent);
    }

    /** The same number with no zeros after its point that it does not need. */
    public DigitString trimmed() {
        int end = digits.length();
        long whole = exponent < end ? exponent + 1 : 1;
        while (end > Math.max(1, whole) && digits.charAt(end - 1) == '0') {
            end--;
        }
        return new DigitString(negative, digits.substring(0, end), exponent);
    }

    /** The number, with the digits after the first {@code supported} marked. It never shows a zero as a filler. */
    public String text(int supported) {
        boolean plain = exponent >= SMALLEST_PLAIN_EXPONENT && exponent < digits.length();
        int whole = plain ? (int) exponent + 1 : 1;
        String lead = whole > 0 ? "" : "0." + "0".repeat(-whole);
        boolean hasPoint = whole > 0 && whole < digits.length();
        String body = hasPoint ? digits.substring(0, whole) + "." + digits.substring(whole) : digits;
        int split = supported >= digits.length() ? body.length() : supported + (hasPoint && supported >= whole ? 1 : 0);
        return (negative ? "-" : "")
                + lead
                + body.substring(0, split)
                + Doubt.mark(body.substring(split))
                + (plain ? "" : "e" + exponent);
    }
}
