package syslens.render.export;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import syslens.control.StateSpace;
import syslens.data.Data;
import syslens.eval.value.ExtendedValue;
import syslens.eval.value.ListValue;
import syslens.eval.value.NoValue;
import syslens.eval.value.NumberValue;
import syslens.eval.value.PlotValue;
import syslens.eval.value.RecordValue;
import syslens.eval.value.SystemValue;
import syslens.eval.value.TextValue;
import syslens.eval.value.TruthValue;
import syslens.eval.value.Value;
import syslens.math.ball.Verdict;
import syslens.math.dense.Matrix;
import syslens.render.value.Systems;
import syslens.render.value.Table;

/** Values as the variables of a MAT file. Records, tables, series and systems become structs. */
final class MatExport {
    private MatExport() {}

    static Data of(Value value) {
        if (value instanceof NumberValue number) {
            return new Data.Numbers(number.matrix());
        } else if (value instanceof ExtendedValue extended) {
            return new Data.Extended(extended.finite(), extended.signs());
        } else if (value instanceof TruthValue truth && !truth.verdicts().contains(Verdict.UNDECIDED)) {
            return new Data.Numbers(truth.asNumbers());
        } else if (value instanceof TextValue text) {
            return new Data.Text(text.text());
        } else if (value instanceof NoValue) {
            return new Data.Numbers(Matrix.zeros(0, 0));
        } else if (value instanceof PlotValue plot) {
            return of(CodeWriter.curves(plot.plot()));
        } else if (value instanceof ListValue list) {
            return new Data.Items(list.items().stream().map(MatExport::of).toList());
        }
        Map<String, Data> fields = new LinkedHashMap<>();
        struct(value)
                .orElseThrow(() -> Exports.unsupported("A MAT file holds numbers, text and structs of them", value))
                .fields()
                .forEach((name, field) -> fields.put(MatlabCode.name(name), of(field.value())));
        return new Data.Fields(fields);
    }

    private static Optional<RecordValue> struct(Value value) {
        if (value instanceof SystemValue system) {
            StateSpace space = system.system().realization();
            return Optional.of(Systems.allMatrices(space));
        }
        return value instanceof RecordValue record
                ? Optional.of(record)
                : Table.of(value).map(Table::byColumns);
    }
}
