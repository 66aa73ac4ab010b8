package syslens.eval.value;

import syslens.math.Trust;
import syslens.math.ball.Magnitude;

/**
 * A quantity that does not exist, such as the peak time of a response with no overshoot.
 *
 * @param reason why, as a sentence
 * @param trust how sure it is that there is none
 */
public record NoValue(String reason, Trust trust) implements Value {
    public NoValue(String reason) {
        this(reason, Trust.EXACT);
    }

    @Override
    public Magnitude bound() {
        return Magnitude.ZERO;
    }

    @Override
    public String describe() {
        return "a quantity that does not exist";
    }
}
