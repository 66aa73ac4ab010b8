package syslens.eval.value;

import java.util.Optional;
import syslens.control.LinearSystem;
import syslens.math.Trust;
import syslens.math.ball.Magnitude;

/**
 * A state-space system or a transfer function that keeps every mode.
 *
 * @param held the continuous system of which it is the zero-order-hold equivalent, if it came straight from that
 */
public record SystemValue(LinearSystem system, Optional<LinearSystem> held) implements Value {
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
