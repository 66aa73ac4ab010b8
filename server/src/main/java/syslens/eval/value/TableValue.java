package syslens.eval.value;

import java.util.List;
import syslens.math.Trust;
import syslens.math.ball.Magnitude;

/** Rows of values under named columns. A cell with nothing to show is a {@link NoValue}. */
public record TableValue(List<String> columns, List<List<Value>> rows) implements Value {
    public TableValue {
        columns = List.copyOf(columns);
        rows = rows.stream().map(List::copyOf).toList();
    }

    @Override
    public Trust trust() {
        return Values.worstTrust(rows.stream().flatMap(List::stream));
    }

    @Override
    public Magnitude bound() {
        return Values.largestBound(rows.stream().flatMap(List::stream));
    }

    @Override
    public String describe() {
        return "a table";
    }
}
