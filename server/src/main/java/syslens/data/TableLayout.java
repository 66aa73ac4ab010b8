package syslens.data;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import syslens.math.MathException;

/**
 * Where the numbers of a text table are, among its titles, header, row labels and notes. A row is left out only if
 * it is plainly not a row of numbers: one with a mistyped cell stays in, and is refused with its position.
 *
 * @param above the title and header rows
 * @param below the notes after the numbers
 * @param labelsEnd the column, from 0, after the row labels
 * @param columns the columns of numbers, from 0
 */
record TableLayout(List<Row> above, List<Row> body, List<Row> below, int labelsEnd, List<Integer> columns) {
    private static final int SAMPLE_ROWS = 200;

    private record Shape(int labelsEnd, int end) {}

    static TableLayout of(List<Row> rows, Delimiter delimiter, ReadOptions options) {
        Shape shape = commonShape(rows);
        int first = 0;
        while (options.skipRows() == null && first < rows.size() && isProse(rows.get(first), shape)) {
            first++;
        }
        int last = rows.size();
        while (last > first && isNote(rows.get(last - 1), shape)) {
            last--;
        }
        if (first == last) {
            throw Refusals.format("It holds no rows of numbers.");
        }
        if (options.skipRows() == null && isNumberedHeader(rows.subList(first, last))) {
            first++;
        }
        List<Row> above = rows.subList(0, first);
        List<Row> body = rows.subList(first, last);
        Row header = first > 0 ? rows.get(first - 1) : new Row(0, List.of(), false);
        Integer stated = options.skipColumns();
        int labelsEnd = stated != null ? stated : Math.max(shape.labelsEnd(), indexEnd(header, body));
        List<Integer> columns = options.flat() ? List.of() : columns(header, body, labelsEnd, delimiter);
        return new TableLayout(above, body, rows.subList(last, rows.size()), labelsEnd, columns);
    }

    /** The commonest shape among the rows made of numbers after any labels; of two as common, the later. */
    private static Shape commonShape(List<Row> rows) {
        Map<Shape, Integer> counts = new HashMap<>();
        Shape common = new Shape(0, 0);
        int sampled = 0;
        for (Row row : rows) {
            if (isLabelledNumbers(row)) {
                Shape shape = new Shape(row.labelsEnd(), row.end());
                if (counts.merge(shape, 1, Integer::sum) >= counts.getOrDefault(common, 0)) {
                    common = shape;
                }
                if (++sampled == SAMPLE_ROWS) {
                    break;
                }
            }
        }
        // One row that starts with a word is a title or a slip, if others start with numbers.
        Shape unlabelled = new Shape(0, common.end());
        return counts.getOrDefault(unlabelled, 0) >= counts.getOrDefault(common, 1) ? unlabelled : common;
    }

    private static boolean isLabelledNumbers(Row row) {
        List<String> rest = row.cells().subList(row.labelsEnd(), row.cells().size());
        return rest.stream().anyMatch(Numerals::isNumber) && rest.stream().noneMatch(Numerals::isWord);
    }

    private static boolean isProse(Row row, Shape shape) {
        int words = row.words();
        int others = row.filled() - words;
        boolean startsWithWord = row.labelsEnd() > 0;
        if (shape.labelsEnd() > 0 && row.labelsEnd() == shape.labelsEnd() && isLabelledNumbers(row)) {
            return false;
        }
        if (isUnits(row, shape)) {
            return true;
        }
        if (row.end() == shape.end()) {
            boolean onlyLabels = row.labelsEnd() >= row.end() || shape.labelsEnd() == 0 || row.numbers() == 0;
            return startsWithWord && words > others && onlyLabels;
        }
        if (words == 0) {
            // A date or a drawn rule, alone above a wider table.
            return row.filled() < shape.end()
                    && row.numbers() == 0
                    && row.cells().stream().noneMatch(TableLayout::isNamedGap);
        }
        return startsWithWord || words >= others;
    }

    /** A row such as {@code -, m, 1/s}: words above the numbers, and dashes or reciprocals where there is no word. */
    private static boolean isUnits(Row row, Shape shape) {
        return row.words() > shape.labelsEnd()
                && row.cells().stream()
                        .allMatch(cell -> cell.isEmpty() || Numerals.isWord(cell) || cell.matches("-|1/\\p{L}.*"));
    }

    private static boolean isNamedGap(String cell) {
        return Numerals.isNotFinite(cell) && !cell.startsWith("--");
    }

    private static boolean isNote(Row row, Shape shape) {
        boolean swallowedLines = row.cells().stream().anyMatch(cell -> cell.indexOf('\n') >= 0);
        boolean mayBeBareLabel = shape.labelsEnd() > 0
                && row.end() == shape.labelsEnd()
                && row.cell(row.start()).indexOf(' ') < 0;
        return row.end() != shape.end()
                && row.words() >= row.numbers()
                && !swallowedLines
                && !mayBeBareLabel
                && isProse(row, shape);
    }

    /** Whether the first row is the header that pandas writes by default: an empty corner, then 0, 1, 2 and so on. */
    private static boolean isNumberedHeader(List<Row> rows) {
        Row first = rows.get(0);
        return rows.size() > 1
                && first.start() == 1
                && counts(first.end() - 1, k -> first.cell(k + 1))
                && (counts(rows.size() - 1, k -> rows.get(k + 1).cell(0))
                        || rows.stream().skip(1).allMatch(row -> row.labelsEnd() == 1));
    }

    /** 1 if the first column is an index that the header leaves unnamed, as pandas and R write it; else 0. */
    private static int indexEnd(Row header, List<Row> body) {
        int width = body.get(0).end();
        boolean unnamed =
                (header.start() == 1 && header.end() == width) || (header.quoted() && header.end() == width - 1);
        return unnamed && counts(body.size(), k -> body.get(k).cell(0)) ? 1 : 0;
    }

    /** Whether the cells count up from 0 or from 1. */
    static boolean counts(int length, IntFunction<String> cell) {
        return IntStream.of(0, 1)
                .anyMatch(from ->
                        IntStream.range(0, length).allMatch(k -> cell.apply(k).equals(String.valueOf(from + k))));
    }

    private static List<Integer> columns(Row header, List<Row> body, int labelsEnd, Delimiter delimiter) {
        Row widest = body.stream().max(Comparator.comparingInt(Row::end)).orElseThrow();
        for (Row row : body) {
            if (row.cells().size() < widest.end()) {
                throw ragged(row, widest, body);
            }
        }
        // A column that has a name but no numbers is missing data, not a margin.
        boolean named =
                header.filled() > 1 && header.cells().size() == widest.cells().size();
        int start = Math.min(
                body.stream().mapToInt(Row::start).min().orElseThrow(), named ? header.start() : Integer.MAX_VALUE);
        int end = Math.max(widest.end(), named ? header.end() : 0);
        List<Integer> columns = new ArrayList<>();
        for (int column = Math.max(start, labelsEnd); column < end; column++) {
            int index = column;
            boolean alignment = delimiter.equals(Delimiter.TAB)
                    && body.size() > 1
                    && (!named || header.cell(column).isEmpty())
                    && body.stream().allMatch(row -> row.cell(index).isEmpty());
            if (!alignment) {
                columns.add(column);
            }
        }
        if (columns.isEmpty()) {
            throw Refusals.format("It holds no columns of numbers.");
        }
        return columns;
    }

    private static MathException ragged(Row shorter, Row longer, List<Row> body) {
        long asLong = body.stream().filter(row -> row.end() == longer.end()).count();
        boolean blameLonger = 2 * asLong < body.size() || (2 * asLong == body.size() && longer.line() > shorter.line());
        Row odd = blameLonger ? longer : shorter;
        Row usual = blameLonger ? shorter : longer;
        boolean onlyOddRow = body.stream()
                        .filter(row -> row.cells().size() != usual.cells().size())
                        .count()
                == 1;
        String advice = onlyOddRow && odd.equals(body.get(0))
                ? "If it is not part of the matrix, add skip_rows = " + odd.line() + "."
                : "If line breaks mean nothing in this file, add flat = true and use reshape.";
        return new MathException(
                "data-ragged",
                "Row " + odd.line() + ", column " + (shorter.cells().size() + 1)
                        + (blameLonger ? " is extra" : " is missing")
                        + ": the row has " + Refusals.count(odd.cells().size(), "cell") + ", but row " + usual.line()
                        + " has "
                        + usual.cells().size() + ". " + advice);
    }
}
