package syslens.render.text;

import java.util.List;
import java.util.Optional;

/** Greek letters by their names, for outputs that take only ASCII and for names such as {@code zeta}. */
public final class GreekLetters {
    private static final String LETTERS = "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΦΨΩ";
    private static final List<String> NAMES =
            List.of(("alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho"
                            + " sigma tau upsilon phi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega")
                    .split(" "));

    private GreekLetters() {}

    /** The letter, if this is one or the name of one; else the text itself. */
    public static String letter(String name) {
        return NAMES.contains(name) ? String.valueOf(LETTERS.charAt(NAMES.indexOf(name))) : name;
    }

    /** LaTeX's command for a letter or for its name. */
    public static Optional<String> command(String name) {
        return Optional.of(spelledOut(name)).filter(NAMES::contains).map(known -> "\\" + known);
    }

    /** The text with each Greek letter replaced by its name. */
    public static String spelledOut(String text) {
        StringBuilder spelled = new StringBuilder();
        text.codePoints().forEach(character -> {
            int index = LETTERS.indexOf(character);
            spelled.append(index < 0 ? Character.toString(character) : NAMES.get(index));
        });
        return spelled.toString();
    }
}
