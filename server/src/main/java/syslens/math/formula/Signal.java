package syslens.math.formula;

import java.util.List;

/**
 * A function of time from 0 on.
 *
 * @param <T> a formula or a matrix of them
 * @param impulses what multiplies the Dirac impulse and its derivatives, in that order; in discrete time, the samples
 *     at one, two and more steps before time 0. Empty for the transform of an ordinary function.
 */
public record Signal<T>(T regular, List<T> impulses) {
    public Signal {
        impulses = List.copyOf(impulses);
    }
}
