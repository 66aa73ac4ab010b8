package syslens.eval.value;

import java.util.List;
import syslens.math.Trust;
import syslens.math.ball.Magnitude;

/** Values that are not joined into one matrix, row by row: MATLAB's cell array. All rows have one length. */
public record ListValue(List<List<Value>> rows) implements Value {
    public ListValue {
        rows = rows.stream().map(List::copyOf).toList();
    }

    /** A list of one row. */
    public static ListValue of(List<Value> items) {
        return new ListValue(items.isEmpty() ? List.of() : List.of(items));
    }

    /** Every item, row by row. */
    public List<Value> items() {
        return rows.stream().flatMap(List::stream).toList();
    }

    @Override
    public Trust trust() {
        return Values.worstTrust(items().stream());
    }

    @Override
    public Magnitude bound() {
        return Values.largestBound(items().stream());
    }

    @Override
    public String describe() {
        return "a list";
    }
}
