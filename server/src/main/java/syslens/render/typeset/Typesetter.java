package syslens.render.typeset;

import java.util.List;
import syslens.render.digits.Doubt;

/** The pieces from which typeset mathematics is built, in one markup language. Each takes and returns markup. */
public interface Typesetter {
    /** Digits with an optional point; those that {@link Doubt} marks are set apart. */
    String digits(String text);

    String symbol(String name);

    /** An upright word, such as {@code cos} or {@code true}. */
    String word(String text);

    /** One of {@code + - ± × ⋅ / ∞}, or a round bracket. */
    String operator(char sign);

    String row(List<String> parts);

    String fraction(String numerator, String denominator);

    String power(String base, String exponent);

    String root(String radicand);

    /** In round brackets, or between bars. */
    String fenced(String inside, boolean bars);

    /** A thin space, as between factors. */
    String space();

    String matrix(List<List<String>> rows, boolean numeric);
}
