package syslens.render.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import syslens.eval.Result;
import syslens.eval.value.FormulaValue;
import syslens.eval.value.NoValue;
import syslens.eval.value.RecordValue;
import syslens.eval.value.Value;
import syslens.render.digits.Doubt;
import syslens.render.digits.Figures;
import syslens.render.monospace.MatrixText;
import syslens.render.typeset.Latex;
import syslens.render.typeset.Typeset;
import syslens.render.typeset.Typesetter;
import syslens.render.value.Brief;
import syslens.render.value.Captions;
import syslens.render.value.Cells;
import syslens.render.value.Charts;
import syslens.render.value.Parts;
import syslens.render.value.Table;

/** Arranges values as {@link View}s. */
public final class Views {
    private static final String MARK_LEGEND = "the bound does not support the marked digits";
    private static final int DIGITS = 8;
    private static final int TYPESET_SIDE = 10;
    private static final int LONGEST_MARKUP = 20_000;
    private static final int MOST_TYPESET_TERMS = 150;
    private static final int MOST_ROWS = 1_000;
    private static final int TEXT_WIDTH = 4_000;
    private static final int PAGE_ROWS = 20;
    private static final int PAGE_COLUMNS = 10;

    private final Typesetter markup;
    private final Figures figures;
    private final int pageRows;
    private final int pageColumns;

    Views(Typesetter markup, Figures figures, int pageRows, int pageColumns) {
        this.markup = markup;
        this.figures = figures;
        this.pageRows = pageRows;
        this.pageColumns = pageColumns;
    }

    /** A view with the words that follow its trust label. */
    public record Captioned(View view, String caption) {}

    /** The value with LaTeX for its mathematics, and any plots among the details after it. */
    public static Captioned of(Result result) {
        return forPanel(result).captioned(result);
    }

    /** A page of the matrix that these field names lead to, if there is one. */
    public static Optional<View.Grid> grid(Result result, List<String> path, int row, int column) {
        return part(result, path)
                .flatMap(part -> Cells.of(part.value()))
                .map(cells -> forPanel(result).page(cells, row, column));
    }

    /** The part of a result that these field names lead to, if there is one. */
    public static Optional<Result> part(Result result, List<String> path) {
        Optional<Value> value = Optional.of(result.value());
        for (String name : path) {
            value = value.flatMap(Parts::withDefaults)
                    .map(record -> record.fields().get(name))
                    .map(RecordValue.Field::value);
        }
        return value.map(found -> path.isEmpty() ? result : result.part(found, ""));
    }

    private static Views forPanel(Result result) {
        return new Views(Latex.TYPESETTER, Figures.of(result, DIGITS), PAGE_ROWS, PAGE_COLUMNS);
    }

    Captioned captioned(Result result) {
        View view = withPlots(result);
        Figures.Admissions admissions = figures.admissions();
        String caption = Captions.joined(Captions.afterLabel(result), Captions.shown(result.value(), admissions));
        return new Captioned(view, Captions.joined(caption, admissions.hasMarkedDigits() ? MARK_LEGEND : ""));
    }

    private View withPlots(Result result) {
        View view = view(result.value());
        List<View.Field> parts = new ArrayList<>(
                view instanceof View.Fields named ? named.fields() : List.of(new View.Field("", "", view)));
        int own = parts.size();
        Charts.inDetails(result).forEach(plot -> parts.add(new View.Field("", "", new View.Chart(plot))));
        return parts.size() == own || view instanceof View.Grid ? view : new View.Fields(parts);
    }

    private View view(Value value) {
        return Cells.of(value)
                .map(cells -> matrix(value, cells))
                .or(() -> Charts.of(value).map(View.Chart::new))
                .or(() -> Table.of(value).map(this::rows))
                .or(() -> Parts.of(value).map(this::named))
                .orElseGet(() -> new View.Text(
                        value instanceof NoValue none
                                ? "none: " + none.reason()
                                : Doubt.bracket(new Brief(figures, TEXT_WIDTH).of(value))));
    }

    private View matrix(Value value, Cells cells) {
        if (cells.size() == 0) {
            return new View.Text("empty");
        }
        if (Math.max(cells.rows(), cells.columns()) <= TYPESET_SIDE && !isLongFormula(value)) {
            String typeset = new Typeset(markup, figures).of(value, cells);
            if (typeset.length() <= LONGEST_MARKUP) {
                return new View.Mathematics(typeset);
            }
        }
        return cells.isScalar() ? new View.Text(Doubt.bracket(cells.write(0, 0, figures))) : page(cells, 0, 0);
    }

    private static boolean isLongFormula(Value value) {
        return value instanceof FormulaValue formula
                && formula.formulas().entries().anyMatch(entry -> entry.termCount() > MOST_TYPESET_TERMS);
    }

    private View.Grid page(Cells cells, int row, int column) {
        int top = Math.max(0, Math.min(row, cells.rows() - 1));
        int left = Math.max(0, Math.min(column, cells.columns() - 1));
        List<List<String>> entries = IntStream.range(top, Math.min(cells.rows(), top + pageRows))
                .mapToObj(i -> IntStream.range(left, Math.min(cells.columns(), left + pageColumns))
                        .mapToObj(j -> Doubt.bracket(cells.write(i, j, figures)))
                        .toList())
                .toList();
        return new View.Grid(cells.rows(), cells.columns(), top, left, pageRows, pageColumns, entries);
    }

    private View rows(Table table) {
        Brief brief = new Brief(figures, TEXT_WIDTH);
        return new View.Rows(
                table.header(),
                MatrixText.shown(table.rows(), MOST_ROWS).stream()
                        .map(row -> IntStream.range(0, table.header().size())
                                .mapToObj(column ->
                                        row == MatrixText.GAP ? "⋮" : Doubt.bracket(table.text(row, column, brief)))
                                .toList())
                        .toList());
    }

    private View named(RecordValue record) {
        return new View.Fields(record.fields().entrySet().stream()
                .map(field -> new View.Field(
                        field.getKey(),
                        Captions.ofField(field.getValue(), record),
                        view(field.getValue().value())))
                .toList());
    }
}
