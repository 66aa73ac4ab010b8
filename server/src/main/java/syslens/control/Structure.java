package syslens.control;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import syslens.control.large.LargeModel;
import syslens.math.Caveat;
import syslens.math.Computed;
import syslens.math.Trust;
import syslens.math.dense.Matrix;
import syslens.pencil.Fragility;
import syslens.pencil.Pencil;

/**
 * The structure of a realization, decided exactly for exact matrices.
 *
 * @param dynamics absent if the pencil is singular
 */
public record Structure(Pencil.Form form, Optional<Dynamics> dynamics) {
    /** What only a regular pencil has. Stability, controllability and observability are those of the finite modes. */
    public record Dynamics(Finding proper, Finding stable, Finding controllable, Finding observable) {}

    /** The structure of a system with no parameters, whether its pencil is regular or not. */
    public static Computed<Structure> of(LinearSystem system) {
        NumericSystem numbers = system.numeric();
        if (LargeModel.suits(numbers)) {
            return LargeModel.of(numbers).structure();
        }
        Pencil.Form form = numbers.pencil().form();
        if (!form.regular()) {
            return Computed.by("staircase", new Structure(form, Optional.empty()))
                    .withDetail("why_singular", numbers.pencil().singularity().getMessage());
        }
        SlowFast split = SlowFast.of(numbers);
        NumericSystem slow = split.slow();
        Computed<Poles> poles = Poles.of(system);
        Dynamics dynamics = new Dynamics(
                split.proper(),
                poles.value().stable(),
                complete(
                        new Observability(slow.a().transpose(), slow.b().transpose()),
                        split.form().trust()),
                complete(new Observability(slow.a(), slow.c()), split.form().trust()));
        List<Caveat> caveats = new ArrayList<>(poles.caveats());
        if (caveats.isEmpty() && system instanceof StateSpace) {
            if (dynamics.controllable.holds() && barelyReaches(numbers.e(), numbers.a(), numbers.b())) {
                caveats.add(Fragility.caveat("As typed, the system is controllable; within rounding it would not be."));
            }
            if (dynamics.observable.holds()
                    && barelyReaches(
                            numbers.e().transpose(),
                            numbers.a().transpose(),
                            numbers.c().transpose())) {
                caveats.add(Fragility.caveat("As typed, the system is observable; within rounding it would not be."));
            }
        }
        return new Computed<>(new Structure(form, Optional.of(dynamics)), "staircase", Map.of(), caveats);
    }

    /** The modes that B does not reach are the finite eigenvalues of [sE - A, B] (Hautus). */
    private static boolean barelyReaches(Matrix e, Matrix a, Matrix b) {
        if (b.isEmpty()) {
            return false;
        }
        Matrix none = Matrix.zeros(b.rows(), b.columns());
        return Fragility.finiteCount(new Pencil(Matrix.horizontal(List.of(e, none)), Matrix.horizontal(List.of(a, b))))
                        .orElse(0)
                > 0;
    }

    private static Finding complete(Observability modes, Trust split) {
        return new Finding(modes.isComplete(), modes.trust().and(split));
    }
}
