package syslens.eval.operators;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import syslens.control.Series;
import syslens.eval.Failure;
import syslens.eval.Result;
import syslens.eval.builtin.Operand;
import syslens.eval.builtin.SystemFields;
import syslens.eval.names.NearNames;
import syslens.eval.value.RecordValue;
import syslens.eval.value.SeriesValue;
import syslens.eval.value.SystemValue;
import syslens.eval.value.TableValue;
import syslens.eval.value.Value;
import syslens.eval.value.Values;
import syslens.math.ball.Scalar;
import syslens.math.dense.Matrix;
import syslens.syntax.tree.Expression.Name;

/** {@code value.field}, for records, systems, series and tables. */
public final class Fields {
    private Fields() {}

    /** The names that may follow a dot after this value. */
    public static List<String> names(Value value) {
        return List.copyOf(fields(value).keySet());
    }

    public static Result read(Operand target, Name field) {
        Value value = target.value();
        Map<String, Supplier<Value>> fields = fields(value);
        Supplier<Value> found = fields.get(field.text());
        if (found != null) {
            RecordValue.Field noted =
                    value instanceof RecordValue record ? record.fields().get(field.text()) : null;
            return target.result().part(found.get(), noted == null ? "" : noted.note());
        } else if (fields.isEmpty() && !(value instanceof RecordValue)) {
            throw target.expected("a record or a system, which have fields");
        }
        if (value instanceof SystemValue && field.text().matches("(?i)num(erator)?|den(ominator)?|[zpk]")) {
            throw new Failure(
                    "unknown-field",
                    "A system has no field '" + field.text()
                            + "'. Write [num, den] = tfdata(sys) or [zs, ps, gain] = zpkdata(sys).",
                    field.span());
        }
        String known = fields.keySet().stream().limit(20).collect(Collectors.joining(", "));
        throw new Failure(NearNames.error(
                "unknown-field",
                "There is no field '" + field.text() + "' among: " + known + ".",
                field,
                fields.keySet()));
    }

    private static Map<String, Supplier<Value>> fields(Value value) {
        Map<String, Supplier<Value>> fields = new LinkedHashMap<>();
        if (value instanceof RecordValue record) {
            record.fields().forEach((name, field) -> fields.put(name, field::value));
        } else if (value instanceof SystemValue system) {
            fields.putAll(SystemFields.of(system.system()));
        } else if (value instanceof SeriesValue sampled) {
            Series series = sampled.series();
            fields.put(
                    series.variable(),
                    () -> Value.of(Matrix.column(
                            series.points().stream().map(Scalar::of).toList())));
            fields.put("y", () -> Value.of(sampled.samples()));
        } else if (value instanceof TableValue table) {
            for (String column : table.columns()) {
                int index = table.columns().indexOf(column);
                fields.put(
                        column,
                        () -> Values.from(
                                table.rows().stream().map(row -> row.get(index)).toList()));
            }
        }
        return fields;
    }
}
