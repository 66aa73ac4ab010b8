package syslens.parametric.step;

import java.util.Locale;

/** The quantities of a step response that are given as formulas. */
public enum Quantity {
    FULL_RISE_TIME,
    PEAK_TIME,
    PEAK,
    PEAK_SHORT;

    /** The name of its field. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    double of(Crest crest) {
        return switch (this) {
            case FULL_RISE_TIME -> crest.riseTime();
            case PEAK_TIME -> crest.peakTime();
            case PEAK, PEAK_SHORT -> crest.peak();
        };
    }
}
