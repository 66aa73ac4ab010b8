package syslens.syntax;

import java.util.Locale;

/** How much a diagnostic matters. */
public enum Severity {
    ERROR,
    WARNING,
    INFO;

    /** The word that users see: {@code error}, {@code warning} or {@code info}. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
