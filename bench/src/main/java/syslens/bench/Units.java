package syslens.bench;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Figures as the table writes them. */
final class Units {
    private Units() {}

    static String number(double value) {
        return new BigDecimal(value, new MathContext(3)).stripTrailingZeros().toPlainString();
    }

    static String time(double seconds) {
        return seconds < 1 ? number(1000 * seconds) + " ms" : number(seconds) + " s";
    }

    static String memory(long bytes) {
        return Math.round(bytes / 1e6) + " MB";
    }

    static String error(double relative) {
        return relative == 0 ? "0" : String.format(Locale.ROOT, "%.0e", relative);
    }
}
