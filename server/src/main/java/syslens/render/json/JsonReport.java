package syslens.render.json;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import syslens.eval.Result;
import syslens.eval.value.RecordValue;
import syslens.eval.value.SystemValue;
import syslens.eval.value.Value;
import syslens.math.Trust;
import syslens.math.ball.Magnitude;
import syslens.render.text.Position;
import syslens.render.value.Shown;
import syslens.syntax.Diagnostic;
import syslens.syntax.SourceFile;

/** The one line of JSON that the command line prints for a file. */
public final class JsonReport {
    private static final int FORMAT = 1;

    private final JsonWriter json;
    private final SourceFile source;
    private final boolean timings;

    /** With {@code timings}, each result gets the milliseconds that its statement took. */
    public JsonReport(Writer output, SourceFile source, boolean timings) {
        json = new JsonWriter(output);
        this.source = source;
        this.timings = timings;
    }

    public void write(String file, List<Shown> results, List<Diagnostic> diagnostics) throws IOException {
        json.beginObject()
                .name("format")
                .value(FORMAT)
                .name("file")
                .value(file)
                .name("results")
                .beginArray();
        for (Shown shown : results) {
            result(shown);
        }
        json.endArray().name("diagnostics").beginArray();
        for (Diagnostic diagnostic : diagnostics) {
            Position position = Position.of(source, diagnostic.span().start());
            json.beginObject().name("severity").value(diagnostic.severity().label());
            json.name("code").value(diagnostic.code()).name("message").value(diagnostic.message());
            json.name("line")
                    .value(position.line())
                    .name("column")
                    .value(position.column())
                    .endObject();
        }
        json.endArray().endObject();
    }

    private void result(Shown shown) throws IOException {
        Result result = shown.result();
        json.beginObject()
                .name("name")
                .value(shown.name())
                .name("line")
                .value(shown.line())
                .name("value");
        Map<String, Magnitude> fieldBounds = new LinkedHashMap<>();
        trust(
                result.value(),
                result.value() instanceof RecordValue record ? fields(record, fieldBounds) : value(result.value()));
        json.name("method").value(result.method()).name("details");
        value(RecordValue.of(details(result)));
        if (!result.at().isEmpty()) {
            json.name("at").beginObject();
            for (var nominal : result.at().entrySet()) {
                json.name(nominal.getKey());
                value(Value.of(nominal.getValue()));
            }
            json.endObject();
        }
        if (result.value() instanceof RecordValue record) {
            json.name("fields").beginObject();
            for (Map.Entry<String, RecordValue.Field> field : record.fields().entrySet()) {
                json.name(field.getKey()).beginObject();
                trust(field.getValue().value(), fieldBounds.getOrDefault(field.getKey(), Magnitude.INFINITE));
                json.endObject();
            }
            json.endObject();
        }
        if (timings) {
            json.name("ms").value(BigDecimal.valueOf(shown.outcome().elapsed().toNanos() / 1_000, 3));
        }
        json.endObject();
    }

    /** Writes a value, and returns its bound as printed. */
    private Magnitude value(Value value) throws IOException {
        JsonValues values = new JsonValues(json);
        values.write(value);
        return values.bound().max(value.bound());
    }

    private Magnitude fields(RecordValue record, Map<String, Magnitude> bounds) throws IOException {
        json.beginObject();
        for (Map.Entry<String, RecordValue.Field> field : record.fields().entrySet()) {
            json.name(field.getKey());
            bounds.put(field.getKey(), value(field.getValue().value()));
        }
        json.endObject();
        return bounds.values().stream().reduce(Magnitude.ZERO, Magnitude::max);
    }

    private void trust(Value value, Magnitude bound) throws IOException {
        json.name("trust").value(value.trust().label());
        json.name("bound").value(value.trust() == Trust.EXACT ? "0" : bound.toString());
    }

    private static Map<String, Value> details(Result result) {
        Map<String, Value> details = new LinkedHashMap<>(result.details());
        if (result.value() instanceof SystemValue system) {
            system.system().sampleTime().ifPresent(time -> details.put("Ts", Value.of(time)));
        }
        return details;
    }
}
