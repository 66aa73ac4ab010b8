package syslens.render.monospace;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import syslens.eval.value.ConditionValue;
import syslens.eval.value.NoValue;
import syslens.eval.value.NumberValue;
import syslens.eval.value.PlotValue;
import syslens.eval.value.RecordValue;
import syslens.eval.value.TextValue;
import syslens.eval.value.Value;
import syslens.render.digits.Doubt;
import syslens.render.digits.Figures;
import syslens.render.plot.TextPlot;
import syslens.render.text.Lines;
import syslens.render.value.Brief;
import syslens.render.value.Captions;
import syslens.render.value.Cells;
import syslens.render.value.Parts;
import syslens.render.value.Table;

/** Lays out any value in monospaced text. */
public record ValueText(Figures figures, Room room) {
    private static final int FIELDS_PER_ROW = 3;
    private static final int SHORTEST_NOTE = 16;

    /** The lines that show {@code title = value}, or just the value if the title is empty. */
    public List<String> of(String title, Value value) {
        return Doubt.underline(lines(label(title), value));
    }

    /** A long title, such as the text of a call, is cut. */
    String label(String title) {
        String name = Lines.clip(Lines.printable(title).replaceAll(" +", " "), room.width() / 2);
        return name.isEmpty() ? "" : name + " = ";
    }

    private List<String> lines(String label, Value value) {
        Optional<Cells> cells = Cells.of(value);
        if (cells.isPresent()) {
            return new MatrixText(figures, room).lines(label, value, cells.get());
        } else if (value instanceof TextValue text) {
            return List.of(label
                    + '"'
                    + new Brief(figures, room.isUnlimited() ? room.width() : room.width() * room.rows()).of(text)
                    + '"');
        } else if (value instanceof NoValue none) {
            return List.of(label + "none   # " + Lines.printable(none.reason()));
        } else if (value instanceof ConditionValue condition) {
            String text = new Brief(figures, room.width()).condition(condition.condition());
            return Lines.labelled(
                    label, Lines.wrapFormula(text, room.after(label).width(), room.rows()), 0);
        }
        List<String> lines = new ArrayList<>();
        if (!label.isEmpty()) {
            lines.add(label + Brief.kind(value));
        }
        lines.addAll(Lines.labelled(label.isEmpty() ? "" : "  ", body(value), 0));
        return lines.isEmpty() ? List.of(Brief.kind(value)) : lines;
    }

    private List<String> body(Value value) {
        if (value instanceof PlotValue plot) {
            return TextPlot.of(plot.plot());
        }
        return Parts.of(value)
                .map(this::fields)
                .orElseGet(() -> table(Table.of(value).orElseThrow()));
    }

    private List<String> fields(RecordValue record) {
        long most = (long) FIELDS_PER_ROW * room.rows();
        List<Map.Entry<String, RecordValue.Field>> shown =
                record.fields().entrySet().stream().limit(most).toList();
        int nameWidth =
                shown.stream().mapToInt(entry -> Lines.width(name(entry))).max().orElse(0);
        List<List<String>> blocks = shown.stream()
                .map(entry -> field(
                        Lines.pad(name(entry), nameWidth) + " = ",
                        entry.getValue().value()))
                .toList();
        int noteColumn = blocks.stream()
                .mapToInt(block -> Lines.width(block.get(0)))
                .filter(width -> width <= room.width() / 2)
                .max()
                .orElse(0);
        List<String> lines = new ArrayList<>();
        Set<String> longReasons = new LinkedHashSet<>();
        for (int k = 0; k < shown.size(); k++) {
            List<String> block = blocks.get(k);
            String first = Lines.pad(block.get(0), noteColumn) + "  # ";
            int noteWidth = Math.max(SHORTEST_NOTE, room.width() - 2 - Lines.width(first));
            RecordValue.Field field = shown.get(k).getValue();
            String note = Lines.printable(
                    field.value() instanceof NoValue none ? none.reason() : Captions.ofField(field, record));
            if (field.value() instanceof NoValue && Lines.width(note) > noteWidth) {
                longReasons.add(note);
                note = "";
            }
            lines.add(note.isEmpty() ? block.get(0) : first + Lines.clip(note, noteWidth));
            lines.addAll(block.subList(1, block.size()));
        }
        if (shown.size() < record.fields().size()) {
            figures.admissions().elide();
            lines.add("… and " + (record.fields().size() - shown.size()) + " more");
        }
        longReasons.forEach(reason -> lines.addAll(Lines.comment("none: " + reason, room.width() - 2)));
        return lines;
    }

    private String name(Map.Entry<String, RecordValue.Field> field) {
        return Lines.clip(Lines.printable(field.getKey()), room.width() / 3);
    }

    /** A small value in full, and a large one by its size. */
    private List<String> field(String label, Value value) {
        Optional<Cells> cells = Cells.of(value);
        if (value instanceof NoValue) {
            return List.of(label + "none");
        } else if (cells.filter(number -> number.isScalar() && number.numeric()).isPresent()) {
            return List.of(label + cells.get().write(0, 0, figures));
        } else if (room.isUnlimited() || value instanceof TextValue) {
            return lines(label, value);
        }
        Brief brief = new Brief(
                figures, room.after(label).width() - 2 - (value instanceof NumberValue ? 0 : SHORTEST_NOTE + 4));
        Optional<String> column = cells.filter(vector -> vector.columns() == 1).flatMap(vector -> brief.whole(value));
        int rows = room.rows() / 2;
        if (column.isEmpty()
                && cells.filter(small -> !small.isScalar() && small.rows() <= rows && small.columns() <= 2 * rows)
                        .isPresent()) {
            Room small = new Room(room.width() - 2, rows, room.digits(), false);
            if (new ValueText(figures.trial(), small).lines(label, value).size() <= rows) {
                return new ValueText(figures, small).lines(label, value);
            }
        }
        return List.of(label + column.orElseGet(() -> brief.of(value)));
    }

    private List<String> table(Table table) {
        List<Integer> rows =
                MatrixText.shown(table.rows(), table.rows() <= 2L * room.rows() ? table.rows() : room.rows());
        List<List<String>> columns = new ArrayList<>();
        int width = 0;
        for (int j = 0; j < table.header().size(); j++) {
            boolean last = j == table.header().size() - 1;
            List<String> column =
                    column(table, rows, j, Math.max(SHORTEST_NOTE, last ? room.width() - width - 2 : room.width() / 3));
            width += Lines.width(column) + 2;
            if (j > 1 && !last && width > room.width()) {
                columns.add(column.stream().map(cell -> "…").toList());
                figures.admissions().elide();
                break;
            }
            columns.add(column);
        }
        if (rows.contains(MatrixText.GAP)) {
            figures.admissions().elide();
        }
        return Lines.table(
                IntStream.rangeClosed(0, rows.size())
                        .mapToObj(i ->
                                columns.stream().map(column -> column.get(i)).toList())
                        .toList(),
                2);
    }

    private List<String> column(Table table, List<Integer> rows, int column, int width) {
        Brief brief = new Brief(figures, width);
        List<String> cells = rows.stream()
                .map(row -> row == MatrixText.GAP ? "⋮" : table.text(row, column, brief))
                .toList();
        boolean numeric = rows.stream()
                .allMatch(row -> row == MatrixText.GAP || table.cell().apply(row, column) instanceof NumberValue);
        List<String> lines =
                new ArrayList<>(List.of(Lines.printable(table.header().get(column))));
        lines.addAll(numeric ? MatrixText.alignedAtUnits(cells) : cells);
        return lines;
    }
}
