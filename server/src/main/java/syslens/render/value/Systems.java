package syslens.render.value;

import java.util.LinkedHashMap;
import java.util.Map;
import syslens.control.LinearSystem;
import syslens.control.StateSpace;
import syslens.eval.value.NoValue;
import syslens.eval.value.RecordValue;
import syslens.eval.value.Value;

/** The parts of a system, as values and in words. */
public final class Systems {
    private Systems() {}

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
