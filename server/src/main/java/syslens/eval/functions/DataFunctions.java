package syslens.eval.functions;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import syslens.data.Data;
import syslens.data.DataFiles;
import syslens.data.ReadOptions;
import syslens.eval.builtin.Builtin;
import syslens.eval.builtin.Call;
import syslens.eval.builtin.Operand;
import syslens.eval.value.ExtendedValue;
import syslens.eval.value.ListValue;
import syslens.eval.value.NoValue;
import syslens.eval.value.RecordValue;
import syslens.eval.value.Value;
import syslens.math.Computed;

/** Reading data files. */
final class DataFunctions {
    private static final int MOST_SKIPPED = 10_000;

    private DataFunctions() {}

    static List<Builtin> all() {
        return List.of(Builtin.named("load")
                .signature(
                        "load(file)",
                        "load(file, flat = true)",
                        "load(file, delimiter = \";\", decimal = \",\", skip_rows = 1, skip_columns = 1)")
                .documentation("""
                        Reads a data file: a record of variables from MAT, Octave and `.npz` files, and a matrix from CSV, text,
                        MatrixMarket and `.npy` files. Numbers are exact as typed or as stored. A relative path starts at the `.sys` file.

                        With `flat = true`, a text file's numbers come as one row, whatever its line breaks. The delimiter, the decimal
                        mark, titles, a header and row labels are found from the file; the other options settle what it leaves in doubt.
                        """)
                .example("# model = load(\"plant.mat\")\n# A = load(\"A.csv\", decimal = \",\")")
                .body(DataFunctions::load));
    }

    private static Value load(Call call) {
        ReadOptions options = new ReadOptions(
                call.option("flat").map(Operand::flag).orElse(false),
                call.option("delimiter").map(DataFunctions::delimiter).orElse(null),
                call.option("decimal")
                        .map(mark -> mark.choice(".", ",").charAt(0))
                        .orElse(null),
                call.option("skip_rows")
                        .map(count -> count.integer(0, MOST_SKIPPED))
                        .orElse(null),
                call.option("skip_columns")
                        .map(count -> count.integer(0, MOST_SKIPPED))
                        .orElse(null));
        Computed<Data> content = DataFiles.read(call.file(call.get(0)), options);
        call.detail("format", content.method());
        Data data = call.account(content);
        call.by("load");
        return value(data);
    }

    private static char delimiter(Operand option) {
        String chosen = option.text().equals("\t") ? "tab" : option.choice(",", ";", "|", ":", " ", "tab", "\\t");
        return chosen.length() == 1 ? chosen.charAt(0) : '\t';
    }

    private static Value value(Data data) {
        if (data instanceof Data.Numbers numbers) {
            return Value.of(numbers.matrix());
        } else if (data instanceof Data.Extended extended) {
            return new ExtendedValue(extended.finite(), extended.signs());
        } else if (data instanceof Data.Text text) {
            return Value.of(text.text());
        } else if (data instanceof Data.Items cells) {
            return ListValue.of(cells.items().stream().map(DataFunctions::value).toList());
        } else if (data instanceof Data.Fields struct) {
            Map<String, Value> fields = new LinkedHashMap<>();
            struct.fields().forEach((name, field) -> fields.put(name, value(field)));
            return RecordValue.of(fields);
        }
        return new NoValue("In the file it " + ((Data.Unreadable) data).reason() + ".");
    }
}
