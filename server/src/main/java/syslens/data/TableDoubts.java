package syslens.data;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import syslens.math.Caveat;

/** Warnings for tables that read cleanly but may not mean what was read. An option that settles one silences it. */
final class TableDoubts {
    private static final Pattern INDEX_NAME = Pattern.compile("(?i)index|idx|id|no\\.?|nr\\.?|row|state|unnamed: 0");
    private static final Pattern SUMMARY = Pattern.compile("(?i)(grand |sub)?(total|sum|mean|average)s?:?");
    private static final Pattern INTEGER = Pattern.compile("[-+]?\\d+");
    private static final Pattern DIGITS = Pattern.compile("\\d+([eE][-+]?\\d+)?");
    private static final int SHORTEST_COUNT = 3;

    private TableDoubts() {}

    static List<Caveat> of(TableLayout layout, Delimiter delimiter, ReadOptions options) {
        List<String> doubts = new ArrayList<>();
        List<Row> body = layout.body();
        if (options.delimiter() == null && options.decimalMark() == null && mayBeOneColumn(layout, delimiter)) {
            doubts.add("Each row is read as two integers, but the commas may be decimal marks."
                    + " Add decimal = \",\" if they are, or delimiter = \",\" if not.");
        }
        if (options.skipRows() == null && mayStartWithHeader(layout)) {
            doubts.add("Row " + body.get(0).line() + " counts the columns and may be a header, but is read as numbers."
                    + " Add skip_rows = " + body.get(0).line() + " if it is one, or skip_rows = "
                    + (body.get(0).line() - 1) + " if not.");
        }
        if (options.skipColumns() == null && mayStartWithIndex(layout)) {
            doubts.add(
                    "Column 1 may hold row labels, but is read as numbers. Add skip_columns = 1 if it does, or skip_columns = 0 if not.");
        }
        doubts.addAll(SkippedRows.doubts(layout));
        doubts.addAll(emptyEdges(layout, options));
        Row last = body.get(body.size() - 1);
        if (SUMMARY.matcher(last.cell(last.start())).matches()) {
            doubts.add("Row " + last.line() + " is labelled " + Refusals.quote(last.cell(last.start()))
                    + ", but is read as part of the matrix.");
        }
        return doubts.stream()
                .map(message -> new Caveat("data-ambiguous", message))
                .toList();
    }

    /** A first row or a last column that may be missing data, though it looks like a title or a closing delimiter. */
    private static List<String> emptyEdges(TableLayout layout, ReadOptions options) {
        List<String> doubts = new ArrayList<>();
        List<Row> body = layout.body();
        List<Row> above = layout.above();
        int end = body.get(0).end();
        if (layout.labelsEnd() > 0
                && above.size() > 1
                && above.get(above.size() - 2).end() == end
                && above.get(above.size() - 1).end() == layout.labelsEnd()) {
            doubts.add("Row " + above.get(above.size() - 1).line() + " has a label but no numbers, and is left out.");
        }
        boolean wouldBeSquare = layout.columns().size() > 1 && layout.columns().size() + 1 == body.size();
        if (options.delimiter() == null
                && wouldBeSquare
                && body.stream().allMatch(row -> row.cells().size() == end + 1)) {
            doubts.add(
                    "Column " + (end + 1)
                            + " is empty and is left out, though the matrix would be square with it. State the delimiter to confirm that.");
        }
        return doubts;
    }

    /** Lines such as {@code 1,25} are two integers or one decimal; a zero after the comma speaks for the decimal. */
    private static boolean mayBeOneColumn(TableLayout layout, Delimiter delimiter) {
        List<Row> body = layout.body();
        return delimiter.equals(Delimiter.COMMA)
                && layout.above().stream().noneMatch(row -> row.filled() == 2)
                && body.stream()
                        .allMatch(row -> row.end() == 2
                                && INTEGER.matcher(row.cell(0)).matches()
                                && DIGITS.matcher(row.cell(1)).matches())
                && body.stream().anyMatch(TableDoubts::looksDecimal);
    }

    private static boolean looksDecimal(Row row) {
        String fraction = row.cell(1);
        return row.cell(0).equals("-0")
                || (fraction.length() > 1 && (fraction.startsWith("0") || !fraction.endsWith("0")));
    }

    private static boolean mayStartWithHeader(TableLayout layout) {
        List<Row> body = layout.body();
        List<Integer> columns = layout.columns();
        if (columns.size() < 2
                || body.size() < 2
                || !TableLayout.counts(columns.size(), k -> body.get(0).cell(columns.get(k)))) {
            return false;
        }
        boolean hasHeader =
                layout.above().stream().anyMatch(row -> row.end() == body.get(0).end());
        boolean restIsDecimal = body.stream()
                .skip(1)
                .allMatch(row -> columns.stream()
                        .noneMatch(column -> INTEGER.matcher(row.cell(column)).matches()));
        boolean restIsSquare =
                body.size() == columns.size() + 1 && (columns.size() >= SHORTEST_COUNT || layout.labelsEnd() > 0);
        return !hasHeader && (restIsSquare || (restIsDecimal && body.size() != columns.size()));
    }

    private static boolean mayStartWithIndex(TableLayout layout) {
        if (layout.labelsEnd() > 0
                || layout.above().isEmpty()
                || layout.columns().size() < 2) {
            return false;
        }
        Row header = layout.above().get(layout.above().size() - 1);
        List<Row> body = layout.body();
        boolean unnamed = header.start() == 1
                && header.end() == body.get(0).end()
                && body.get(0).start() == 0;
        boolean counts = TableLayout.counts(body.size(), k -> body.get(k).cell(0));
        boolean oneShort = header.filled() > 1 && header.end() == body.get(0).end() - 1 && header.end() == body.size();
        return unnamed
                || (counts && (oneShort || INDEX_NAME.matcher(header.cell(0)).matches()));
    }
}
