package syslens.control.response;

import java.util.List;
import syslens.control.Finding;
import syslens.control.NumericSystem;
import syslens.control.SlowFast;
import syslens.math.Trust;
import syslens.math.dense.Matrix;
import syslens.pencil.Weierstrass;

/**
 * What happens at time 0 to a state that need not satisfy the algebraic equations, with no input.
 *
 * @param after x(0+): the state projected onto the finite modes along the infinite ones
 * @param impulses column j multiplies derivative j of the Dirac impulse in x; there are at most index - 1
 */
public record Jump(Finding consistent, Matrix after, Matrix impulses) {
    /** The jump from the system's x0. Refuses a singular pencil. */
    public static Jump of(NumericSystem system) {
        return of(system, Weierstrass.of(system.pencil()));
    }

    static Jump of(NumericSystem system, Weierstrass form) {
        Matrix before = system.x0();
        Matrix none = Matrix.zeros(system.states(), 0);
        if (form.index() == 0) {
            return new Jump(new Finding(true, form.trust()), before, none);
        }
        Matrix charge = system.e().multiply(before);
        Matrix after = form.finite().states().multiply(form.finite().equations().multiply(charge));
        List<Matrix> weights =
                Motion.withoutTrailingZeros(form.polynomialPart(Matrix.identity(system.states()), charge));
        Matrix change = after.subtract(before);
        boolean consistent = SlowFast.mayBeZero(change);
        Trust trust = consistent && !change.isZero()
                ? Trust.ESTIMATED
                : change.trust().and(form.trust());
        return new Jump(new Finding(consistent, trust), after, weights.stream().reduce(none, Blocks::beside));
    }
}
