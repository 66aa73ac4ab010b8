package syslens.render.value;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import syslens.control.LinearSystem;
import syslens.control.SystemSummary;
import syslens.math.ball.Real;
import syslens.math.formula.Formula;

/** A system with what was found of it, at the nominal values of its parameters. */
public record Summary(LinearSystem system, SystemSummary facts, Map<String, Real> nominals) {
    /** Finds the poles, which may take long. */
    public static Summary of(LinearSystem system, Map<String, Real> nominals) {
        Map<String, Formula> values = new TreeMap<>();
        nominals.forEach((name, value) -> values.put(name, Formula.of(value)));
        return new Summary(system, SystemSummary.of(system, values), nominals);
    }

    /** Only the sizes, with a sentence that says why. */
    public static Summary withoutPoles(LinearSystem system, String reason) {
        var outline = SystemSummary.Outline.of(system);
        return new Summary(
                system,
                new SystemSummary(
                        outline, Optional.empty(), OptionalInt.empty(), Optional.empty(), Optional.of(reason)),
                Map.of());
    }
}
