package syslens.render.value;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import syslens.control.Series;
import syslens.eval.value.NoValue;
import syslens.eval.value.NumberValue;
import syslens.eval.value.RecordValue;
import syslens.eval.value.SeriesValue;
import syslens.eval.value.TableValue;
import syslens.eval.value.Value;
import syslens.eval.value.Values;
import syslens.math.dense.Matrix;

/** A table, or a series with a row for each sample, as named columns of cells. */
public record Table(List<String> header, int rows, BiFunction<Integer, Integer, Value> cell) {
    public static Optional<Table> of(Value value) {
        if (value instanceof TableValue table) {
            return Optional.of(new Table(
                    table.columns(),
                    table.rows().size(),
                    (i, j) -> table.rows().get(i).get(j)));
        }
        return value instanceof SeriesValue samples ? Optional.of(of(samples.series())) : Optional.empty();
    }

    private static Table of(Series series) {
        Matrix first =
                series.values().isEmpty() ? Matrix.zeros(0, 0) : series.values().get(0);
        int inputs = first.columns();
        List<String> header = new ArrayList<>(List.of(series.variable()));
        for (int k = 0; k < first.rows() * inputs; k++) {
            header.add(channel(first, k / inputs, k % inputs));
        }
        return new Table(
                header,
                series.points().size(),
                (i, j) -> j == 0
                        ? Value.of(series.points().get(i))
                        : Value.of(series.values().get(i).get((j - 1) / inputs, (j - 1) % inputs)));
    }

    /** The name of one entry of a series' values: {@code y}, {@code y2} or {@code y2 from u1}. */
    static String channel(Matrix sample, int output, int input) {
        return "y" + (sample.rows() > 1 ? String.valueOf(output + 1) : "")
                + (sample.columns() > 1 ? " from u" + (input + 1) : "");
    }

    /** A field for each column: a column vector if it holds only numbers, and else a list. */
    public RecordValue byColumns() {
        Map<String, Value> columns = new LinkedHashMap<>();
        for (int j = 0; j < header.size(); j++) {
            int column = j;
            Value all = Values.from(IntStream.range(0, rows)
                    .mapToObj(row -> cell.apply(row, column))
                    .toList());
            columns.put(
                    header.get(column),
                    all instanceof NumberValue row ? Value.of(row.matrix().transpose()) : all);
        }
        return RecordValue.of(columns);
    }

    public String text(int row, int column, Brief brief) {
        Value value = cell.apply(row, column);
        return value instanceof NoValue ? "" : brief.of(value);
    }
}
