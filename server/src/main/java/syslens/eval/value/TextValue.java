package syslens.eval.value;

import syslens.math.Trust;
import syslens.math.ball.Magnitude;

/** A string. */
public record TextValue(String text) implements Value {
    @Override
    public Trust trust() {
        return Trust.EXACT;
    }

    @Override
    public Magnitude bound() {
        return Magnitude.ZERO;
    }

    @Override
    public String describe() {
        return "text";
    }
}
