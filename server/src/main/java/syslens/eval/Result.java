package syslens.eval;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import syslens.eval.value.NumberValue;
import syslens.eval.value.Value;
import syslens.math.Trust;
import syslens.math.ball.Magnitude;
import syslens.math.ball.Real;

/**
 * A value with the account of how it was reached.
 *
 * @param method the algorithm of the last step that had one; {@link #ARITHMETIC} otherwise
 * @param at the parameters whose nominal values went into it, with those values
 * @param chosenMethod whether a {@code @method} went into it, so that its digits may go beyond its bound
 * @param note what it means, if it is a field of a record that says so; else empty
 */
public record Result(
        Value value,
        String method,
        Map<String, Value> details,
        Map<String, Real> at,
        boolean chosenMethod,
        String note) {
    /** The method of literals, operators and functions that have only one way. */
    public static final String ARITHMETIC = "arithmetic";

    private static final String DIGITS_ASKED = "digits_asked";

    public Result {
        details = details.isEmpty() ? Map.of() : Collections.unmodifiableMap(new LinkedHashMap<>(details));
        at = at.isEmpty() ? Map.of() : Collections.unmodifiableMap(new TreeMap<>(at));
    }

    public static Result of(Value value) {
        return new Result(value, ARITHMETIC, Map.of(), Map.of(), false, "");
    }

    /** Another value with the same account. */
    public Result withValue(Value other) {
        return new Result(other, method, details, at, chosenMethod, note);
    }

    /** A piece of this result, such as a field or an entry. The details describe the whole, so they stay behind. */
    public Result part(Value piece, String meaning) {
        return new Result(piece, method, Map.of(), at, chosenMethod, meaning);
    }

    /** This result, noting that {@code @digits} asked for more than usual, so that they are shown. */
    Result withDigitsAsked(int digits) {
        Map<String, Value> extended = new LinkedHashMap<>(details);
        extended.put(DIGITS_ASKED, Value.of(digits));
        return new Result(value, method, extended, at, chosenMethod, note);
    }

    /** The digits that {@code @digits} asked for, if more than usual; else 0. */
    public int digitsAsked() {
        return details.get(DIGITS_ASKED) instanceof NumberValue asked
                ? (int) asked.matrix().get(0, 0).re().doubleValue()
                : 0;
    }

    public Trust trust() {
        return value.trust();
    }

    public Magnitude bound() {
        return value.bound();
    }
}
