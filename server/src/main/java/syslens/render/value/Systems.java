package syslens.render.value;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import syslens.control.LinearSystem;
import syslens.control.StateSpace;
import syslens.eval.Parameter;
import syslens.eval.value.FormulaValue;
import syslens.eval.value.NoValue;
import syslens.eval.value.RecordValue;
import syslens.eval.value.SystemValue;
import syslens.eval.value.Value;
import syslens.math.ball.Real;
import syslens.math.formula.Formula;

/** The parts of a system, as values and in words. */
public final class Systems {
    private Systems() {}

    /** The system that a value is, or that a single fraction with s in its denominator stands for. */
    public static Optional<LinearSystem> of(Value value) {
        if (value instanceof SystemValue system) {
            return Optional.of(system.system());
        }
        if (value instanceof FormulaValue symbolic && symbolic.formulas().isScalar()) {
            Formula formula = symbolic.formulas().get(0, 0);
            boolean onlyInS = Collections.disjoint(formula.symbols(), List.of("t", "z"));
            if (onlyInS
                    && formula.isRationalIn("s")
                    && formula.denominator().symbols().contains("s")) {
                return Optional.of(LinearSystem.of(symbolic.formulas()));
            }
        }
        return Optional.empty();
    }

    /** The nominal values of the parameters that a system has. */
    public static Map<String, Real> nominals(LinearSystem system, List<Parameter> parameters) {
        List<String> symbols = parameters.isEmpty() ? List.of() : system.symbols();
        Map<String, Real> nominals = new TreeMap<>();
        parameters.stream()
                .filter(parameter -> symbols.contains(parameter.name()))
                .forEach(parameter -> nominals.put(parameter.name(), parameter.nominal()));
        return nominals;
    }

    /** Such as "system with 2 states, 1 input, 1 output". */
    public static String sizes(LinearSystem system) {
        String channels = Brief.count(system.inputs(), "input") + ", " + Brief.count(system.outputs(), "output");
        String time = system.isDiscrete() ? "discrete " : "";
        return system instanceof StateSpace space
                ? time + (space.e().isIdentity() ? "" : "descriptor ") + "system with "
                        + Brief.count(space.states(), "state") + ", " + channels
                : time + "transfer function with " + channels;
    }

    public static RecordValue allMatrices(StateSpace space) {
        Map<String, Value> fields = new LinkedHashMap<>();
        fields.put("A", Value.of(space.a()));
        fields.put("B", Value.of(space.b()));
        fields.put("C", Value.of(space.c()));
        fields.put("D", Value.of(space.d()));
        fields.put("E", Value.of(space.e()));
        fields.put("x0", Value.of(space.x0()));
        fields.put("Ts", space.sampleTime().map(Value::of).orElseGet(() -> new NoValue("The system is continuous.")));
        return RecordValue.of(fields);
    }

    /** Without the fields that a {@code system} block would leave out: no inputs, E = I, rest, continuous time. */
    public static RecordValue givenMatrices(StateSpace space) {
        Map<String, RecordValue.Field> fields =
                new LinkedHashMap<>(allMatrices(space).fields());
        fields.keySet().removeIf(name -> switch (name) {
            case "B", "D" -> space.inputs() == 0;
            case "E" -> space.e().isIdentity();
            case "x0" -> space.x0().isZero();
            case "Ts" -> !space.isDiscrete();
            default -> false;
        });
        return new RecordValue(fields);
    }
}
