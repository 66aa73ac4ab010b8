package syslens.render.typeset;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import syslens.eval.Result;
import syslens.eval.value.Value;
import syslens.render.digits.Doubt;
import syslens.render.digits.Figures;
import syslens.render.monospace.Room;
import syslens.render.text.GreekLetters;
import syslens.render.text.Lines;
import syslens.render.value.Brief;
import syslens.render.value.Captions;
import syslens.render.value.Cells;
import syslens.render.value.Parts;
import syslens.render.value.Table;

/** Values as LaTeX that needs only amsmath, and that KaTeX accepts. */
public final class Latex implements Typesetter {
    public static final Latex TYPESETTER = new Latex();

    private static final int DIGITS = 8;
    private static final Set<String> OPERATORS = Set.of("cos", "sin", "tan", "cosh", "sinh", "tanh", "log");

    private Latex() {}

    /** A number, a formula, a transfer function or a matrix of them, to eight proven digits. */
    public static Optional<String> of(Value value) {
        return Cells.of(value).map(cells -> new Typeset(TYPESETTER, new Figures(DIGITS, false)).of(value, cells));
    }

    /** Any result as a display, or as a {@code tabular}, after a comment that says how far it can be trusted. */
    public static String document(String name, Result result) {
        Figures figures = Figures.of(result, DIGITS);
        String body = body(name, result.value(), figures);
        return "% "
                + Lines.printable(Captions.joined(
                                Captions.of(result), Captions.shown(result.value(), figures.admissions())))
                        .replace(Captions.SEPARATOR, ", ")
                + "\n" + body + "\n";
    }

    private static String body(String name, Value value, Figures figures) {
        Optional<Cells> cells = Cells.of(value);
        if (cells.isPresent()) {
            return "\\[ " + (name.isEmpty() ? "" : TYPESETTER.symbol(name) + " = ")
                    + new Typeset(TYPESETTER, figures).of(value, cells.get()) + " \\]";
        }
        Optional<Table> table = Table.of(value);
        if (table.isPresent()) {
            return tabular(table.get(), figures);
        }
        return Parts.of(value)
                .map(record -> record.fields().entrySet().stream()
                        .map(field -> body(field.getKey(), field.getValue().value(), figures))
                        .collect(Collectors.joining("\n")))
                .orElseGet(() ->
                        escape(name + ": " + Doubt.bracket(new Brief(figures, Room.UNLIMITED.width()).of(value)))
                                + "\n");
    }

    private static String tabular(Table table, Figures figures) {
        StringBuilder text = new StringBuilder(
                "\\begin{tabular}{" + "l".repeat(table.header().size()) + "}\n");
        text.append(table.header().stream().map(Latex::escape).collect(Collectors.joining(" & ")))
                .append(" \\\\ \\hline\n");
        for (int row = 0; row < table.rows(); row++) {
            for (int column = 0; column < table.header().size(); column++) {
                Value cell = table.cell().apply(row, column);
                String plain =
                        escape(Doubt.bracket(table.text(row, column, new Brief(figures, Room.UNLIMITED.width()))));
                text.append(column == 0 ? "" : " & ")
                        .append(Cells.of(cell)
                                .map(cells -> "$" + new Typeset(TYPESETTER, figures).of(cell, cells) + "$")
                                .orElse(plain));
            }
            text.append(" \\\\\n");
        }
        return text + "\\end{tabular}";
    }

    private static String escape(String text) {
        StringBuilder escaped = new StringBuilder();
        Lines.printable(text).codePoints().forEach(character -> {
            switch (character) {
                case '\\' -> escaped.append("\\textbackslash{}");
                case '^' -> escaped.append("\\textasciicircum{}");
                case '~' -> escaped.append("\\textasciitilde{}");
                case '{', '}', '$', '&', '#', '_', '%' -> escaped.append('\\').appendCodePoint(character);
                default -> escaped.appendCodePoint(character);
            }
        });
        return escaped.toString();
    }

    @Override
    public String digits(String text) {
        return Doubt.show(text, digits -> "\\underline{" + digits + "}");
    }

    @Override
    public String symbol(String name) {
        SymbolName parts = SymbolName.of(name);
        return letters(parts.base()) + (parts.subscript().isEmpty() ? "" : "_{" + letters(parts.subscript()) + "}");
    }

    private static String letters(String name) {
        return GreekLetters.command(name)
                .orElseGet(() -> name.matches("[A-Za-z]|\\d+")
                        ? name
                        : "\\mathit{" + escape(GreekLetters.spelledOut(name)) + "}");
    }

    @Override
    public String word(String text) {
        return text.equals("i") ? "i" : OPERATORS.contains(text) ? "\\" + text : "\\operatorname{" + escape(text) + "}";
    }

    @Override
    public String operator(char sign) {
        return switch (sign) {
            case '±' -> "\\pm";
            case '×' -> "\\times";
            case '⋅' -> "\\cdot";
            case '∞' -> "\\infty";
            default -> String.valueOf(sign);
        };
    }

    @Override
    public String row(List<String> parts) {
        return parts.stream()
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" "))
                .replaceFirst("^- ", "-");
    }

    @Override
    public String fraction(String numerator, String denominator) {
        return "\\frac{" + numerator + "}{" + denominator + "}";
    }

    @Override
    public String power(String base, String exponent) {
        return base + "^{" + exponent + "}";
    }

    @Override
    public String root(String radicand) {
        return "\\sqrt{" + radicand + "}";
    }

    @Override
    public String fenced(String inside, boolean bars) {
        return bars ? "\\left|" + inside + "\\right|" : "\\left(" + inside + "\\right)";
    }

    @Override
    public String space() {
        return "";
    }

    @Override
    public String matrix(List<List<String>> rows, boolean numeric) {
        boolean tall = rows.stream().flatMap(List::stream).anyMatch(entry -> entry.contains("\\frac"));
        String body = rows.stream()
                .map(row -> String.join(" & ", row))
                .collect(Collectors.joining(tall ? " \\\\[0.6ex] " : " \\\\ "));
        int columns = rows.isEmpty() ? 0 : rows.get(0).size();
        // amsmath's matrices stop at ten columns.
        return columns > 10
                ? "\\left[\\begin{array}{" + "c".repeat(columns) + "} " + body + " \\end{array}\\right]"
                : "\\begin{bmatrix} " + body + " \\end{bmatrix}";
    }
}
