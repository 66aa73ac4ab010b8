package syslens.eval;

import java.util.Optional;
import syslens.math.ball.Real;

/** A symbol with a nominal value and, if one was declared, a range. */
public record Parameter(String name, Real nominal, Optional<Range> range) {
    /** The values that a parameter may take, both ends included. */
    public record Range(Real lower, Real upper) {}

    public Parameter withNominal(Real other) {
        return new Parameter(name, other, range);
    }
}
