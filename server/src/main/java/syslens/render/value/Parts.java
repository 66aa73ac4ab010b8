package syslens.render.value;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import syslens.control.StateSpace;
import syslens.eval.value.ListValue;
import syslens.eval.value.RecordValue;
import syslens.eval.value.SystemValue;
import syslens.eval.value.Value;

/** The named parts of values. */
public final class Parts {
    private Parts() {}

    /** Those of a record, a list or a state-space system. */
    public static Optional<RecordValue> of(Value value) {
        if (value instanceof SystemValue system && system.system() instanceof StateSpace space) {
            return Optional.of(Systems.givenMatrices(space));
        } else if (value instanceof ListValue list) {
            Map<String, Value> items = new LinkedHashMap<>();
            list.items().forEach(item -> items.put("{" + (items.size() + 1) + "}", item));
            return Optional.of(RecordValue.of(items));
        }
        return value instanceof RecordValue record ? Optional.of(record) : Optional.empty();
    }

    /** The same, with the matrices that a system leaves at their defaults. */
    public static Optional<RecordValue> withDefaults(Value value) {
        return value instanceof SystemValue system && system.system() instanceof StateSpace space
                ? Optional.of(Systems.allMatrices(space))
                : of(value);
    }
}
