package syslens.render.value;

import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import syslens.control.Series;
import syslens.eval.value.ConditionValue;
import syslens.eval.value.FormulaValue;
import syslens.eval.value.ListValue;
import syslens.eval.value.NoValue;
import syslens.eval.value.NumberValue;
import syslens.eval.value.PlotValue;
import syslens.eval.value.RecordValue;
import syslens.eval.value.SeriesValue;
import syslens.eval.value.SystemValue;
import syslens.eval.value.TableValue;
import syslens.eval.value.TextValue;
import syslens.eval.value.Value;
import syslens.math.formula.Condition;
import syslens.math.formula.Formula;
import syslens.math.formula.FormulaMatrix;
import syslens.render.digits.Figures;
import syslens.render.text.Lines;

/** Any value on one line: itself if it fits the width, and else what it is. */
public record Brief(Figures figures, int width) {
    private static final int MOST_TABLE_ROWS = 4;

    public String of(Value value) {
        return whole(value).orElseGet(() -> {
            figures.admissions().elide();
            return other(value).map(text -> Lines.clip(text, width)).orElseGet(() -> kind(value));
        });
    }

    /** The value with nothing left out, if that fits. */
    public Optional<String> whole(Value value) {
        if (value instanceof FormulaValue formula && hasTooManyTerms(formula.formulas())) {
            return Optional.empty();
        }
        Optional<Cells> cells = Cells.of(value);
        boolean number = cells.filter(all -> all.isScalar() && all.numeric()).isPresent();
        Brief trial = new Brief(figures.trial(), width);
        Optional<String> text = (cells.isPresent() ? trial.matrix(cells.get()) : trial.other(value))
                .filter(line -> number || Lines.width(line) <= width);
        text.ifPresent(kept -> figures.admissions().add(trial.figures.admissions()));
        return text;
    }

    /** Counting is far quicker than writing out a long formula only to find that it does not fit. */
    private boolean hasTooManyTerms(FormulaMatrix formulas) {
        return (long) formulas.rows() * formulas.columns() > width
                || formulas.entries().mapToLong(Formula::termCount).sum() > 2L * width / 3;
    }

    private Optional<String> other(Value value) {
        if (value instanceof TextValue text) {
            return Optional.of(Lines.printable(text.text()));
        } else if (value instanceof NoValue) {
            return Optional.of("none");
        } else if (value instanceof ConditionValue condition) {
            return Optional.of(condition(condition.condition()));
        } else if (value instanceof RecordValue record && record.fields().size() < width / 4) {
            return Optional.of(named(
                    List.copyOf(record.fields().keySet()),
                    record.fields().values().stream()
                            .map(RecordValue.Field::value)
                            .toList()));
        } else if (value instanceof TableValue table && table.rows().size() <= MOST_TABLE_ROWS) {
            return Optional.of(
                    table.rows().isEmpty()
                            ? "none"
                            : table.rows().stream()
                                    .map(row -> named(table.columns(), row))
                                    .collect(Collectors.joining("; ")));
        } else if (value instanceof ListValue list && list.items().size() < width / 3) {
            boolean ofRows = list.items().stream()
                    .allMatch(item ->
                            item instanceof ListValue inner && inner.rows().size() == 1);
            Stream<List<Value>> rows =
                    ofRows ? list.items().stream().map(row -> ((ListValue) row).items()) : list.rows().stream();
            return Optional.of(rows.map(row ->
                            row.stream().map(new Brief(figures, width / 2)::of).collect(Collectors.joining(", ")))
                    .collect(Collectors.joining("; ", "{", "}")));
        }
        return Optional.empty();
    }

    private String named(List<String> names, List<Value> values) {
        // Text is laid out twice, once on trial, so narrowing at each level keeps deep nesting cheap.
        Brief inner = new Brief(figures, width / 2);
        return IntStream.range(0, names.size())
                .mapToObj(k -> Lines.printable(names.get(k)) + " = " + inner.of(values.get(k)))
                .collect(Collectors.joining(", "));
    }

    private Optional<String> matrix(Cells cells) {
        if (cells.isScalar()) {
            return Optional.of(cells.write(0, 0, figures));
        }
        if (2 * cells.size() > width) {
            return Optional.empty();
        }
        StringJoiner rows = new StringJoiner("; ", "[", "]");
        for (int i = 0; i < cells.rows() && cells.columns() > 0 && rows.length() <= width; i++) {
            StringJoiner row = new StringJoiner(", ");
            for (int j = 0; j < cells.columns(); j++) {
                row.add(cells.write(i, j, figures));
            }
            rows.add(row.toString());
        }
        return Optional.of(rows.toString());
    }

    public String condition(Condition condition) {
        if (condition instanceof Condition.Comparison comparison) {
            return figures.formula(comparison.left().term()) + " "
                    + comparison.relation().symbol() + " "
                    + figures.formula(comparison.right().term());
        } else if (condition instanceof Condition.Junction junction) {
            return junction.parts().stream()
                    .map(part -> part instanceof Condition.Junction ? "(" + condition(part) + ")" : condition(part))
                    .collect(Collectors.joining(junction.all() ? " && " : " || "));
        }
        return "~(" + condition(((Condition.Negation) condition).inner()) + ")";
    }

    /** What a value is, with its size: "48x48 sparse matrix". */
    public static String kind(Value value) {
        if (value instanceof NumberValue number && number.matrix().isSparse()) {
            return number.matrix().shape() + " sparse matrix";
        } else if (value instanceof SystemValue system) {
            return Systems.sizes(system.system());
        } else if (value instanceof RecordValue record) {
            return "record of " + count(record.fields().size(), "field");
        } else if (value instanceof TableValue table) {
            return "table of " + count(table.rows().size(), "row");
        } else if (value instanceof ListValue list) {
            return "list of " + count(list.items().size(), "item");
        } else if (value instanceof PlotValue plot) {
            return plot.plot().kind() + " plot";
        } else if (value instanceof SeriesValue samples) {
            Series series = samples.series();
            return "series of " + count(series.points().size(), "sample");
        }
        return value.describe().replaceFirst("^an? ", "");
    }

    public static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }
}
