package syslens.render.digits;

import java.util.Locale;
import syslens.math.Trust;
import syslens.math.ball.Decimals;
import syslens.math.ball.Decimals.Printed;
import syslens.math.ball.Magnitude;
import syslens.math.ball.Scalar;
import syslens.math.ball.Verdict;
import syslens.math.formula.Term;

/** Writes entries in {@code .sys} syntax with every digit held, and keeps the largest error of what it wrote. */
public final class ExactText implements EntryWriter<String> {
    private Magnitude bound = Magnitude.ZERO;

    /** No number written so far is further than this from the truth. */
    public Magnitude bound() {
        return bound;
    }

    /** A sample of a plot, which is a double: the shortest text that reads back as it. */
    public static String sample(double value) {
        if (Double.isInfinite(value)) {
            return value < 0 ? "-inf" : "inf";
        }
        String text = Double.toString(value + 0.0).replace(".0E", "E").replace('E', 'e');
        return text.endsWith(".0") ? text.substring(0, text.length() - 2) : text;
    }

    public String counted(Printed printed) {
        bound = bound.max(printed.bound());
        return printed.text();
    }

    @Override
    public String number(Scalar value) {
        return value.isExact() && value.isZero()
                ? "0"
                : counted(value.isReal() ? Decimals.full(value.re()) : Decimals.full(value));
    }

    @Override
    public String infinity(int sign) {
        return sign < 0 ? "-inf" : "inf";
    }

    @Override
    public String formula(Term term) {
        // An estimated formula has its own bound, which is on its value and not on its coefficients.
        return term.text(enclosure -> enclosure.trust() == Trust.ESTIMATED
                ? Decimals.full(enclosure).text()
                : counted(Decimals.full(enclosure)));
    }

    @Override
    public String truth(Verdict verdict) {
        return verdict.name().toLowerCase(Locale.ROOT);
    }
}
