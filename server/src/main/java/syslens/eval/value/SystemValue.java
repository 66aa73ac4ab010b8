package syslens.eval.value;

import syslens.control.LinearSystem;
import syslens.math.Trust;
import syslens.math.ball.Magnitude;

/** A state-space system or a transfer function that keeps every mode. */
public record SystemValue(LinearSystem system) implements Value {
    @Override
    public Trust trust() {
        return system.trust();
    }

    @Override
    public Magnitude bound() {
        return system.bound();
    }

    @Override
    public String describe() {
        return "a system";
    }
}
