package syslens.syntax;

import java.math.BigDecimal;
import java.text.Normalizer;
import syslens.syntax.tree.Expression.Name;
import syslens.syntax.tree.Expression.NumberLiteral;
import syslens.syntax.tree.Expression.TextLiteral;

/** Reads the value of a number, text or name from its spelling. */
public final class Literals {
    private static final int LONGEST_EXPONENT = 9;

    private Literals() {}

    /** The one spelling of a name that has several: accents are composed, and the micro sign is Greek mu. */
    public static String normalName(String typed) {
        for (int i = 0; i < typed.length(); i++) {
            if (typed.charAt(i) > Byte.MAX_VALUE) {
                return Normalizer.normalize(typed, Normalizer.Form.NFC).replace('\u00B5', '\u03BC');
            }
        }
        return typed;
    }

    static Name name(TokenRun run, int index) {
        return new Name(run.span(index), normalName(run.text(index)));
    }

    static TextLiteral text(String source, Span span) {
        String quote = source.substring(span.start(), span.start() + 1);
        String inside = source.substring(span.start() + 1, span.end() - 1);
        return new TextLiteral(span, inside.replace(quote + quote, quote));
    }

    /**
     * Reads an unsigned number.
     *
     * @throws SyntaxException if it is too long, or its exponent too large, to hold exactly
     */
    static NumberLiteral number(String source, Span span) {
        if (span.length() > SyntaxLimits.NUMBER_LENGTH) {
            throw new SyntaxException(
                    SyntaxLimits.exceeded("This number has more than {} digits.", SyntaxLimits.NUMBER_LENGTH, span));
        }
        boolean imaginary = "ijIJ".indexOf(source.charAt(span.end() - 1)) >= 0;
        int end = imaginary ? span.end() - 1 : span.end();
        int marker = span.start();
        while (marker < end && !Character.isLetter(source.charAt(marker))) {
            marker++;
        }
        BigDecimal value = new BigDecimal(source.substring(span.start(), marker));
        if (marker < end) {
            value = value.scaleByPowerOfTen(exponent(source.substring(marker + 1, end), span));
        }
        return new NumberLiteral(span, value, imaginary);
    }

    private static int exponent(String typed, Span number) {
        boolean signed = !Character.isDigit(typed.charAt(0));
        int first = signed ? 1 : 0;
        while (first < typed.length() - 1 && typed.charAt(first) == '0') {
            first++;
        }
        String digits = typed.substring(first);
        int magnitude = digits.length() > LONGEST_EXPONENT ? Integer.MAX_VALUE : Integer.parseInt(digits);
        if (magnitude > SyntaxLimits.EXPONENT) {
            throw new SyntaxException(SyntaxLimits.exceeded(
                    "This number cannot be held exactly: its exponent is beyond ±{}.", SyntaxLimits.EXPONENT, number));
        }
        return signed && typed.charAt(0) != '+' ? -magnitude : magnitude;
    }
}
