package syslens.render.monospace;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import syslens.eval.value.NumberValue;
import syslens.eval.value.Value;
import syslens.math.ball.Real;
import syslens.math.exact.Rational;
import syslens.math.formula.Term;
import syslens.render.digits.DigitString;
import syslens.render.digits.Doubt;
import syslens.render.digits.Figures;
import syslens.render.digits.Terms;
import syslens.render.text.Lines;
import syslens.render.value.Cells;
import syslens.render.value.CommonDenominator;

/** Lays out a number, a formula or a matrix of them in monospaced text, eliding visibly what does not fit. */
public record MatrixText(Figures figures, Room room) {
    /** Stands for the rows or columns that are left out. */
    public static final int GAP = -1;

    private static final String SHARED_DENOMINATOR = "Δ";
    private static final int COLUMN_GAP = 3;
    private static final int LONE_NUMBER_DIGITS = 12;

    List<String> lines(String label, Value value, Cells cells) {
        MatrixText beside = new MatrixText(figures, room.after(label));
        if (cells.size() == 0) {
            return List.of(label
                    + (Math.max(cells.rows(), cells.columns()) <= 1
                            ? "[]"
                            : "zeros(" + cells.rows() + ", " + cells.columns() + ")"));
        }
        if (cells.isScalar()) {
            return cells.singleFormula()
                    .map(term -> beside.formula(label, figures.shortened(term)))
                    .orElseGet(() -> List.of(label + beside.scalar(value, cells)));
        }
        return CommonDenominator.of(value)
                .flatMap(common -> beside.factored(label, common))
                .or(() -> beside.grid(cells).map(grid -> Lines.labelled(label, grid, 0)))
                .orElseGet(() -> entryByEntry(label.replaceFirst(" *= $", ""), cells));
    }

    /** A number by itself has room for more digits, and for a fraction's decimal value. */
    private String scalar(Value value, Cells cells) {
        Figures longer = figures.withAtLeast(LONE_NUMBER_DIGITS);
        Optional<Rational> rational =
                value instanceof NumberValue number && number.matrix().isReal()
                        ? number.matrix().get(0, 0).re().exact()
                        : Optional.empty();
        Optional<String> exact =
                rational.flatMap(number -> Figures.exactly(number, room.width() - 2 * LONE_NUMBER_DIGITS));
        if (exact.isEmpty()) {
            return cells.write(0, 0, longer);
        }
        return exact.get().contains("/")
                ? exact.get() + "   # "
                        + DigitString.of(Real.of(rational.get()), LONE_NUMBER_DIGITS)
                                .trimmed()
                                .text(LONE_NUMBER_DIGITS)
                : exact.get();
    }

    private List<String> formula(String label, Term term) {
        boolean negative = term instanceof Term.Negation;
        Term unsigned = term instanceof Term.Negation negation ? negation.operand() : term;
        if (room.stacked()
                && unsigned instanceof Term.Division division
                && !(division.denominator() instanceof Term.Numeral)) {
            int lines = room.rows() / 2;
            return stack(
                    label + (negative ? "- " : ""),
                    wrapped(division.numerator(), lines),
                    wrapped(division.denominator(), lines));
        }
        if (unsigned instanceof Term.Division division && text(term).length() > room.width()) {
            if (division.denominator().precedence() == Term.Precedence.ATOM) {
                return Lines.labelled(
                        label,
                        bracketed(negative ? "-(" : "(", division.numerator(), ")/" + text(division.denominator())),
                        0);
            }
            // Each half gets its own lines, so that a long numerator cannot push the denominator out.
            List<String> lines = new ArrayList<>(bracketed(negative ? "-(" : "(", division.numerator(), ") ..."));
            lines.addAll(bracketed("/ (", division.denominator(), ")"));
            return Lines.labelled(label, lines, 0);
        }
        return Lines.labelled(label, wrapped(term, room.rows()), 0);
    }

    private List<String> bracketed(String opening, Term term, String closing) {
        return ending(Lines.labelled(opening, wrapped(term, room.rows() / 2), 0), closing);
    }

    private static List<String> ending(List<String> block, String end) {
        List<String> lines = new ArrayList<>(block);
        lines.set(lines.size() - 1, lines.get(lines.size() - 1) + end);
        return lines;
    }

    private String text(Term term) {
        return term.text(figures::coefficient);
    }

    private List<String> wrapped(Term term, int mostLines) {
        List<String> lines = Lines.wrapFormula(text(term), room.width(), Math.max(1, mostLines));
        if (lines.stream().anyMatch(line -> line.contains("…"))) {
            figures.admissions().elide();
        }
        return lines;
    }

    private static List<String> stack(String label, List<String> above, List<String> below) {
        int width = Math.max(Lines.width(above), Lines.width(below));
        List<String> lines = new ArrayList<>(Lines.centred(above, width));
        lines.add("─".repeat(width));
        lines.addAll(Lines.centred(below, width));
        return Lines.labelled(label, lines, above.size());
    }

    private Optional<List<String>> factored(String label, CommonDenominator common) {
        Term denominator = common.denominator();
        if (!figures.shortened(denominator).equals(denominator)
                || text(denominator).length() > room.width()) {
            return Optional.empty();
        }
        int reserved = common.numerators().numeric()
                ? " / ".length() + text(denominator).length()
                : 0;
        return new MatrixText(figures, room.less(reserved))
                .grid(common.numerators())
                .map(grid -> {
                    if (room.stacked() && !common.numerators().numeric()) {
                        return stack(label, grid, List.of(text(denominator)));
                    }
                    String divisor = denominator.precedence().compareTo(Term.Precedence.POWER) < 0
                            ? "(" + text(denominator) + ")"
                            : text(denominator);
                    if (Lines.width(grid) + " / ".length() + divisor.length() <= room.width()) {
                        return Lines.labelled(label, ending(grid, " / " + divisor), 0);
                    }
                    List<String> lines = ending(grid, " ...");
                    lines.add("/ " + divisor);
                    return Lines.labelled(label, lines, 0);
                });
    }

    /** The matrix in brackets. Numbers lose their middle columns if need be; formulas that do not fit give nothing. */
    private Optional<List<String>> grid(Cells cells) {
        List<Integer> rows = shown(cells.rows(), room.rows());
        List<List<String>> columns = new ArrayList<>();
        List<String> last = column(cells, rows, cells.columns() - 1);
        int width = "[  ]".length() + Lines.width(last);
        for (int j = 0; j < cells.columns() - 1; j++) {
            List<String> column = column(cells, rows, j);
            width += Lines.width(column) + COLUMN_GAP;
            if (j > 0 && width + (j < cells.columns() - 2 ? COLUMN_GAP + 1 : 0) > room.width()) {
                if (!cells.numeric() && j < 3) {
                    return Optional.empty();
                }
                columns.add(rows.stream().map(row -> row == GAP ? " " : "…").toList());
                figures.admissions().elide();
                break;
            }
            columns.add(column);
        }
        columns.add(last);
        List<String> body = Lines.table(
                IntStream.range(0, rows.size())
                        .mapToObj(i ->
                                columns.stream().map(column -> column.get(i)).toList())
                        .toList(),
                COLUMN_GAP);
        if (!cells.numeric() && Lines.width(body) + "[  ]".length() > room.width()) {
            return Optional.empty();
        }
        if (rows.contains(GAP)) {
            figures.admissions().elide();
        }
        return Optional.of(ending(Lines.labelled("[ ", body, 0), " ]"));
    }

    private List<String> column(Cells cells, List<Integer> rows, int column) {
        List<String> entries = rows.stream()
                .map(row -> row == GAP ? "⋮" : cells.write(row, column, figures))
                .toList();
        return cells.numeric() ? alignedAtUnits(entries) : entries;
    }

    /** Numbers indented so that their units digits stand one above another. */
    static List<String> alignedAtUnits(List<String> numbers) {
        int widest = numbers.stream().mapToInt(MatrixText::wholeWidth).max().orElse(0);
        return numbers.stream()
                .map(number -> Lines.spaces(widest - wholeWidth(number)) + number)
                .toList();
    }

    private static int wholeWidth(String number) {
        String text = Doubt.erase(number);
        int end = text.startsWith("-") ? 2 : 1;
        while (end < text.length() && Character.isDigit(text.charAt(end))) {
            end++;
        }
        return end;
    }

    /** The indices that fit: all, or the first few, a {@link #GAP} and the last. */
    public static List<Integer> shown(int count, int most) {
        return IntStream.range(0, Math.min(count, most))
                .mapToObj(k -> count <= most || k < most - 2 ? k : k == most - 2 ? GAP : count - 1)
                .toList();
    }

    /** One entry after another, or two abreast if they are short and too many for one column. */
    private List<String> entryByEntry(String name, Cells cells) {
        if (cells.size() > room.rows() + 1L && cells.size() <= 2L * room.rows()) {
            int count = (int) cells.size();
            Listing trial = new MatrixText(figures.trial(), room).listing(name, cells, count);
            if (trial.entries.size() == count && 2 * Lines.width(trial.entries) + COLUMN_GAP <= room.width()) {
                return listing(name, cells, count).abreast().lines();
            }
        }
        int count = (int) (cells.size() <= room.rows() + 1L ? cells.size() : room.rows());
        return listing(name, cells, count).lines();
    }

    /** The lines of entries, and those that follow them. */
    private record Listing(List<String> entries, List<String> footer) {
        Listing abreast() {
            int half = (entries.size() + 1) / 2;
            List<List<String>> rows = IntStream.range(0, half)
                    .mapToObj(k -> List.of(entries.get(k), half + k < entries.size() ? entries.get(half + k) : ""))
                    .toList();
            return new Listing(Lines.table(rows, COLUMN_GAP), footer);
        }

        List<String> lines() {
            return Stream.concat(entries.stream(), footer.stream()).toList();
        }
    }

    /** The first entries. A denominator that all of them share is written once, after them. */
    private Listing listing(String name, Cells cells, int count) {
        List<Term> entries = IntStream.range(0, count)
                .mapToObj(k ->
                        cells.formula(k / cells.columns(), k % cells.columns()).map(figures::shortened))
                .flatMap(Optional::stream)
                .toList();
        List<Term> denominators =
                entries.stream().flatMap(entry -> denominator(entry).stream()).toList();
        boolean shared = denominators.size() > 1
                && denominators.stream().map(this::text).distinct().count() == 1;
        Room each = new Room(room.width(), (int) Math.max(2, 2L * room.rows() / count), room.digits(), false);
        List<String> lines = new ArrayList<>();
        for (int k = 0; k < entries.size(); k++) {
            String label = name + "(" + (k / cells.columns() + 1) + "," + (k % cells.columns() + 1) + ") = ";
            Term entry = entries.get(k);
            lines.addAll(new MatrixText(figures, each.after(label))
                    .formula(label, shared && denominator(entry).isPresent() ? overSymbol(entry) : entry));
        }
        List<String> footer = new ArrayList<>();
        if (entries.size() < cells.size()) {
            footer.add("… and " + (cells.size() - entries.size()) + " more");
            figures.admissions().elide();
        }
        if (shared) {
            String label = SHARED_DENOMINATOR + " = ";
            footer.addAll(new MatrixText(figures, room.after(label)).formula(label, denominators.get(0)));
        }
        return new Listing(lines, footer);
    }

    private static Optional<Term> denominator(Term term) {
        if (term instanceof Term.Negation negation) {
            return denominator(negation.operand());
        }
        return term instanceof Term.Division division && division.denominator() instanceof Term.Addition
                ? Optional.of(division.denominator())
                : Optional.empty();
    }

    private static Term overSymbol(Term quotient) {
        return quotient instanceof Term.Division division
                ? new Term.Division(division.numerator(), new Term.Symbol(SHARED_DENOMINATOR))
                : Terms.mapParts(quotient, MatrixText::overSymbol);
    }
}
