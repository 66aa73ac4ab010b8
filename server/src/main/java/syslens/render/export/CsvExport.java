package syslens.render.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import syslens.control.Plot;
import syslens.data.DataDecimals;
import syslens.data.SafeCsv;
import syslens.eval.value.NoValue;
import syslens.eval.value.PlotValue;
import syslens.eval.value.RecordValue;
import syslens.eval.value.TextValue;
import syslens.eval.value.Value;
import syslens.math.Limits;
import syslens.math.ball.Scalar;
import syslens.math.ball.Verdict;
import syslens.math.formula.Term;
import syslens.render.digits.EntryWriter;
import syslens.render.digits.ExactText;
import syslens.render.value.Cells;
import syslens.render.value.Table;

/** Values as CSV: a matrix bare, a table or series under a header, a record by rows, a plot as one point a row. */
final class CsvExport implements EntryWriter<String> {
    private final ExactText exact = new ExactText();

    private CsvExport() {}

    static String of(Value value) {
        return SafeCsv.write(new CsvExport().rows(value));
    }

    private List<List<String>> rows(Value value) {
        Optional<Cells> matrix = Cells.of(value);
        Optional<Table> table = Table.of(value);
        List<List<String>> rows = new ArrayList<>();
        if (matrix.isPresent()) {
            Cells cells = matrix.get();
            Limits.requireDense(cells.rows(), cells.columns());
            IntStream.range(0, cells.rows())
                    .forEach(i -> rows.add(IntStream.range(0, cells.columns())
                            .mapToObj(j -> cells.write(i, j, this))
                            .toList()));
        } else if (table.isPresent()) {
            Table columns = table.get();
            rows.add(columns.header());
            IntStream.range(0, columns.rows())
                    .forEach(i -> rows.add(IntStream.range(0, columns.header().size())
                            .mapToObj(j -> cell(columns.cell().apply(i, j)))
                            .toList()));
        } else if (value instanceof RecordValue record) {
            record.fields().forEach((name, field) -> rows.add(List.of(name, cell(field.value()))));
        } else if (value instanceof PlotValue plot) {
            rows.add(List.of("quantity", "curve", "x", "y"));
            plot.plot().panels().forEach(panel -> panel.curves().forEach(curve -> addPoints(panel, curve, rows)));
        } else {
            rows.add(List.of(cell(value)));
        }
        return rows;
    }

    private static void addPoints(Plot.Panel panel, Plot.Curve curve, List<List<String>> rows) {
        for (int k = 0; k < curve.x().length && curve.style() != Plot.Style.GUIDE; k++) {
            if (Double.isFinite(curve.x()[k]) && Double.isFinite(curve.y()[k])) {
                String label = curve.label().isEmpty() ? "y" : curve.label();
                rows.add(List.of(
                        panel.y().label(), label, ExactText.sample(curve.x()[k]), ExactText.sample(curve.y()[k])));
            }
        }
    }

    private String cell(Value value) {
        if (value instanceof TextValue text) {
            return text.text();
        } else if (value instanceof NoValue) {
            return "";
        }
        Cells cells = Cells.of(value)
                .orElseThrow(() -> Exports.unsupported("A cell of CSV holds a number, a formula or text", value));
        return cells.isScalar()
                ? cells.write(0, 0, this)
                : new SysCode().expression(value).replace(";\n    ", "; ");
    }

    @Override
    public String number(Scalar value) {
        return DataDecimals.of(value).text();
    }

    @Override
    public String infinity(int sign) {
        return exact.infinity(sign);
    }

    @Override
    public String formula(Term term) {
        return exact.formula(term);
    }

    @Override
    public String truth(Verdict verdict) {
        return switch (verdict) {
            case TRUE -> "1";
            case FALSE -> "0";
            case UNDECIDED -> exact.truth(verdict);
        };
    }
}
