package syslens.control;

import java.util.ArrayList;
import java.util.List;
import syslens.math.Trust;
import syslens.math.dense.Matrix;
import syslens.pencil.Weierstrass;

/**
 * A system split as C (sI - A)^-1 B + sum s^k M_k: an ordinary system that holds the finite modes, and a polynomial
 * that holds the algebraic equations. Exact matrices give exact ones.
 *
 * @param slow has E = I, the feedthrough M_0, and the initial state that is left after any jump
 * @param derivatives M_1, M_2, ..., which multiply derivatives of the input; they may be zero
 */
public record SlowFast(NumericSystem slow, List<Matrix> derivatives, Weierstrass form) {
    /** Refuses a singular pencil. */
    public static SlowFast of(NumericSystem system) {
        Weierstrass form = Weierstrass.of(system.pencil());
        if (system.e().isIdentity()) {
            return new SlowFast(system, List.of(), form);
        }
        Weierstrass.Part finite = form.finite();
        List<Matrix> polynomial = new ArrayList<>(form.polynomialPart(system.c(), system.b()));
        // If a rank is misjudged, the true system has more modes than these.
        Trust limit = form.trust() == Trust.ESTIMATED ? Trust.ESTIMATED : Trust.EXACT;
        NumericSystem slow = new NumericSystem(
                Matrix.identity(finite.dynamics().rows()),
                finite.dynamics().withTrust(limit),
                finite.equations().multiply(system.b()).withTrust(limit),
                system.c().multiply(finite.states()),
                polynomial.isEmpty() ? system.d() : system.d().add(polynomial.remove(0)),
                form.index() == 0
                        ? system.x0()
                        : finite.equations().multiply(system.e().multiply(system.x0())),
                system.sampleTime());
        return new SlowFast(slow, List.copyOf(polynomial), form);
    }

    /** Whether the transfer matrix stays bounded at infinity. */
    public Finding proper() {
        boolean holds = derivatives.stream().allMatch(SlowFast::mayBeZero);
        if (holds && !derivatives.stream().allMatch(Matrix::isZero)) {
            return new Finding(true, Trust.ESTIMATED);
        }
        return new Finding(holds, derivatives.stream().map(Matrix::trust).reduce(form.trust(), Trust::and));
    }

    /** The slow system where it stands for the whole: its feedthrough is an estimate if the derivatives only may be zero. */
    public NumericSystem withoutDerivatives() {
        return new NumericSystem(
                slow.e(),
                slow.a(),
                slow.b(),
                slow.c(),
                asIfProper(List.of(slow.d())).get(0),
                slow.x0(),
                slow.sampleTime());
    }

    /** Values that were found without the derivatives: estimates, if those only may be zero. */
    public List<Matrix> asIfProper(List<Matrix> values) {
        return proper().trust() == Trust.ESTIMATED
                ? values.stream().map(value -> value.withTrust(Trust.ESTIMATED)).toList()
                : values;
    }

    /** Whether every entry's enclosure holds zero. */
    public static boolean mayBeZero(Matrix matrix) {
        for (int i = 0; i < matrix.rows(); i++) {
            for (int j = 0; j < matrix.columns(); j++) {
                if (!matrix.get(i, j).containsZero()) {
                    return false;
                }
            }
        }
        return true;
    }
}
