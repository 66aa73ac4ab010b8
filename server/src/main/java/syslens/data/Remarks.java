package syslens.data;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import syslens.math.Caveat;

/**
 * The last columns of a table, if they have a header and hold only words.
 *
 * @param rest the rows without them
 * @param warnings one for each, as a column of symbols or of mistyped numbers looks the same
 */
record Remarks(List<Row> rest, List<Caveat> warnings) {
    private static final int MOST_COLUMNS = 8;

    static Remarks cutFrom(List<Row> rows, Delimiter delimiter) {
        List<Caveat> warnings = new ArrayList<>();
        Optional<Row> header =
                rows.stream().takeWhile(row -> row.numbers() == 0).max(Comparator.comparingInt(Row::end));
        if (header.isEmpty()
                || delimiter.equals(Delimiter.SPACE)
                || rows.stream().anyMatch(row -> row.end() > header.get().end())) {
            return new Remarks(rows, warnings);
        }
        List<Row> body = rows.stream().dropWhile(row -> row.numbers() == 0).toList();
        int end = header.get().end();
        while (end > 1 && warnings.size() < MOST_COLUMNS && holdsOnlyWords(body, end - 1)) {
            warnings.add(new Caveat(
                    "data-ambiguous",
                    "Column " + end + ", " + Refusals.quote(header.get().cell(end - 1))
                            + ", holds text and is left out."));
            end--;
        }
        int kept = end;
        return new Remarks(
                warnings.isEmpty()
                        ? rows
                        : rows.stream()
                                .map(row -> new Row(
                                        row.line(),
                                        row.cells()
                                                .subList(
                                                        0,
                                                        Math.min(
                                                                kept,
                                                                row.cells().size())),
                                        row.quoted()))
                                .filter(row -> row.end() > 0)
                                .toList(),
                warnings);
    }

    private static boolean holdsOnlyWords(List<Row> body, int column) {
        List<String> filled = body.stream()
                .map(row -> row.cell(column))
                .filter(cell -> !cell.isEmpty())
                .toList();
        return body.size() > 1
                && !filled.isEmpty()
                && filled.stream().allMatch(cell -> Numerals.isWord(cell) && cell.indexOf('\n') < 0);
    }
}
