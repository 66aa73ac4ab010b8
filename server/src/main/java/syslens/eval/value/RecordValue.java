package syslens.eval.value;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import syslens.math.Trust;
import syslens.math.ball.Magnitude;

/** Named values in a fixed order, each with its own label and bound. */
public record RecordValue(Map<String, Field> fields) implements Value {
    /** A value with what it means: its definition and unit, or nothing. */
    public record Field(Value value, String note) {}

    public RecordValue {
        fields = Collections.unmodifiableMap(new LinkedHashMap<>(fields));
    }

    public static RecordValue empty() {
        return new RecordValue(Map.of());
    }

    /** A record whose fields have no notes. */
    public static RecordValue of(Map<String, Value> values) {
        Map<String, Field> fields = new LinkedHashMap<>();
        values.forEach((name, value) -> fields.put(name, new Field(value, "")));
        return new RecordValue(fields);
    }

    /** This record with one more field. */
    public RecordValue with(String name, Value value, String note) {
        Map<String, Field> extended = new LinkedHashMap<>(fields);
        extended.put(name, new Field(value, note));
        return new RecordValue(extended);
    }

    @Override
    public Trust trust() {
        return Values.worstTrust(fields.values().stream().map(Field::value));
    }

    @Override
    public Magnitude bound() {
        return Values.largestBound(fields.values().stream().map(Field::value));
    }

    @Override
    public String describe() {
        return "a record";
    }
}
