package syslens.render.json;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import syslens.control.Plot;
import syslens.control.Series;
import syslens.control.StateSpace;
import syslens.eval.value.ConditionValue;
import syslens.eval.value.ListValue;
import syslens.eval.value.PlotValue;
import syslens.eval.value.RecordValue;
import syslens.eval.value.SeriesValue;
import syslens.eval.value.SystemValue;
import syslens.eval.value.TableValue;
import syslens.eval.value.TextValue;
import syslens.eval.value.TruthValue;
import syslens.eval.value.Value;
import syslens.math.ball.Magnitude;
import syslens.math.ball.Real;
import syslens.math.ball.Verdict;
import syslens.render.digits.ExactText;
import syslens.render.value.Cells;
import syslens.render.value.Systems;

/** Streams values as JSON. Numbers and formulas are strings that read back, and nothing is elided. */
final class JsonValues {
    private final JsonWriter json;
    private final ExactText entries = new ExactText();

    JsonValues(JsonWriter json) {
        this.json = json;
    }

    /** No number written so far is further than this from the truth. */
    Magnitude bound() {
        return entries.bound();
    }

    void write(Value value) throws IOException {
        Optional<Cells> cells = Cells.of(value);
        if (cells.isPresent()) {
            matrix(value, cells.get());
        } else if (value instanceof TextValue text) {
            json.value(text.text());
        } else if (value instanceof ConditionValue condition) {
            json.value(condition.condition().toString());
        } else if (value instanceof RecordValue record) {
            fields(record);
        } else if (value instanceof SystemValue system && system.system() instanceof StateSpace space) {
            fields(Systems.allMatrices(space));
        } else if (value instanceof ListValue list) {
            list(list);
        } else if (value instanceof TableValue table) {
            table(table);
        } else if (value instanceof SeriesValue samples) {
            series(samples.series());
        } else if (value instanceof PlotValue plot) {
            plot(plot.plot());
        } else {
            json.nullValue();
        }
    }

    private void matrix(Value value, Cells cells) throws IOException {
        if (cells.isScalar()) {
            entry(value, cells, 0, 0);
            return;
        }
        json.beginArray();
        for (int i = 0; i < cells.rows() && cells.columns() > 0; i++) {
            json.beginArray();
            for (int j = 0; j < cells.columns(); j++) {
                entry(value, cells, i, j);
            }
            json.endArray();
        }
        json.endArray();
    }

    private void entry(Value value, Cells cells, int row, int column) throws IOException {
        if (value instanceof TruthValue truth && truth.get(row, column) != Verdict.UNDECIDED) {
            json.value(truth.get(row, column) == Verdict.TRUE);
        } else {
            json.value(cells.write(row, column, entries));
        }
    }

    private void fields(RecordValue record) throws IOException {
        json.beginObject();
        for (Map.Entry<String, RecordValue.Field> field : record.fields().entrySet()) {
            json.name(field.getKey());
            write(field.getValue().value());
        }
        json.endObject();
    }

    private void list(ListValue list) throws IOException {
        if (list.rows().size() <= 1) {
            array(list.items());
        } else {
            array(list.rows().stream().map(ListValue::of).toList());
        }
    }

    private void array(List<? extends Value> items) throws IOException {
        json.beginArray();
        for (Value item : items) {
            write(item);
        }
        json.endArray();
    }

    private void table(TableValue table) throws IOException {
        json.beginArray();
        for (List<Value> row : table.rows()) {
            json.beginObject();
            for (int column = 0; column < row.size(); column++) {
                json.name(table.columns().get(column));
                write(row.get(column));
            }
            json.endObject();
        }
        json.endArray();
    }

    private void series(Series series) throws IOException {
        json.beginObject().name(series.variable());
        array(series.points().stream().map((Real point) -> Value.of(point)).toList());
        json.name("y");
        array(series.values().stream().map(Value::of).toList());
        json.endObject();
    }

    private void plot(Plot plot) throws IOException {
        json.beginObject().name("plot").value(plot.kind()).name("curves").beginArray();
        for (Plot.Panel panel : plot.panels()) {
            for (Plot.Curve curve : panel.curves()) {
                json.beginObject().name("label").value(curve.label());
                samples("x", curve.x());
                samples("y", curve.y());
                json.name("x_axis")
                        .value(panel.x().label())
                        .name("y_axis")
                        .value(panel.y().label());
                json.name("style")
                        .value(curve.style().name().toLowerCase(Locale.ROOT))
                        .endObject();
            }
        }
        json.endArray().endObject();
    }

    private void samples(String name, double[] values) throws IOException {
        json.name(name).beginArray();
        for (double value : values) {
            json.value(Double.isNaN(value) ? null : ExactText.sample(value));
        }
        json.endArray();
    }
}
