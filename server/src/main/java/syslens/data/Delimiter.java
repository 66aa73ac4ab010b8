package syslens.data;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import syslens.math.Budget;
import syslens.math.Limits;

/** What stands between the cells of a text table. A space stands for any run of white space. */
record Delimiter(char character) {
    static final Delimiter COMMA = new Delimiter(',');
    static final Delimiter SEMICOLON = new Delimiter(';');
    static final Delimiter TAB = new Delimiter('\t');
    static final Delimiter SPACE = new Delimiter(' ');

    /** In order of preference: {@code 1,5;2,5} has semicolons, and {@code 1, 5} has commas. */
    private static final List<Delimiter> CANDIDATES = List.of(TAB, SEMICOLON, new Delimiter('|'), COMMA, SPACE);

    private static final int SAMPLE_LINES = 100;
    private static final int SAMPLE_WIDTH = 2_000;

    /** The delimiter under which the most digits of the first and last lines are parts of numbers. Each line
     * is split by itself, so that an unclosed quotation mark cannot hide the others. */
    static Delimiter detect(List<String> lines) {
        List<String> filled = lines.stream().filter(line -> !line.isBlank()).toList();
        List<String> sample = new ArrayList<>();
        for (int k = 0; k < filled.size(); k++) {
            if (k < SAMPLE_LINES || k >= filled.size() - SAMPLE_LINES) {
                sample.add(filled.get(k)
                        .substring(0, Math.min(SAMPLE_WIDTH, filled.get(k).length())));
            }
        }
        Delimiter best = SPACE;
        long bestScore = 0;
        for (Delimiter candidate : CANDIDATES) {
            long score = sample.stream()
                    .flatMap(line -> candidate.split(List.of(line)).stream())
                    .mapToLong(candidate::score)
                    .sum();
            if (score > bestScore) {
                best = candidate;
                bestScore = score;
            }
        }
        return best;
    }

    private long score(Row row) {
        if (row.cells().size() < 2 && !equals(SPACE)) {
            return 0;
        }
        return row.cells().stream()
                .filter(Numerals::isNumber)
                .mapToLong(cell -> cell.chars().filter(Character::isDigit).count())
                .sum();
    }

    /** The rows that have something in them. */
    List<Row> split(List<String> lines) {
        List<Row> rows = new ArrayList<>();
        long cells = 0;
        try {
            for (Row row : equals(SPACE) ? words(lines) : fields(lines)) {
                Budget.check();
                cells += row.cells().size();
                Limits.require((double) cells, Limits.MATRIX_ENTRIES, "The number of cells");
                if (row.end() > 0) {
                    rows.add(row);
                }
            }
        } catch (CsvParseException tooLong) {
            throw Refusals.format(
                    "A row is too long to be read: it has over 16,384 cells, or an unclosed quotation mark.");
        }
        return rows;
    }

    private static Iterable<Row> words(List<String> lines) {
        return () -> IntStream.range(0, lines.size())
                .mapToObj(k -> Row.ofWords(k + 1, lines.get(k)))
                .iterator();
    }

    private Iterable<Row> fields(List<String> lines) {
        // The CSV library takes at most 16,384 cells in a row, and only quotation marks need it.
        if (lines.stream().noneMatch(line -> line.indexOf('"') >= 0)) {
            String separator = "\\" + character;
            return () -> IntStream.range(0, lines.size())
                    .mapToObj(k -> row(k + 1, List.of(lines.get(k).split(separator, -1))))
                    .iterator();
        }
        CsvReader<CsvRecord> reader =
                CsvReader.builder().fieldSeparator(character).ofCsvRecord(String.join("\n", lines));
        return () -> reader.stream()
                .map(fields -> row((int) fields.getStartingLineNumber(), fields.getFields()))
                .iterator();
    }

    private static Row row(int line, List<String> fields) {
        return new Row(line, fields.stream().map(Row::clean).toList(), false);
    }

    /** The plural that an account of the file uses. */
    String description() {
        return switch (character) {
            case ',' -> "commas";
            case ';' -> "semicolons";
            case '\t' -> "tabs";
            case ' ' -> "spaces";
            default -> "\"" + character + "\"";
        };
    }
}
