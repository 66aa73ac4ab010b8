package syslens.data;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import syslens.math.Budget;
import syslens.math.Caveat;

/**
 * Which of the point and the comma is a table's decimal mark. One convention holds for the whole file.
 *
 * @param doubt a warning, if a number could also have been meant the other way
 */
record DecimalConvention(Numerals numerals, Optional<Caveat> doubt) {
    private static final String ADVICE = "Add decimal = \".\" or decimal = \",\" to say which.";

    private record Cell(String text, int row, int column) {
        @Override
        public String toString() {
            return Refusals.quote(text) + " in row " + row + ", column " + column;
        }
    }

    static DecimalConvention of(List<Row> body, int labelsEnd, Delimiter delimiter) {
        Cell onlyPoint = null;
        Cell onlyComma = null;
        Cell eitherWithPoint = null;
        Cell eitherWithComma = null;
        for (Row row : body) {
            Budget.check();
            for (int column = labelsEnd; column < row.cells().size(); column++) {
                String text = row.cell(column);
                boolean hasComma = text.indexOf(',') >= 0;
                if (!hasComma && (onlyPoint != null || text.indexOf('.') < 0)) {
                    continue;
                }
                Cell cell = new Cell(text, row.line(), column + 1);
                boolean point = Numerals.POINT.accepts(text);
                boolean comma = Numerals.COMMA.accepts(text);
                onlyPoint = first(onlyPoint, point && !comma, cell);
                onlyComma = first(onlyComma, comma && !point, cell);
                eitherWithPoint = first(eitherWithPoint, point && comma && !hasComma, cell);
                eitherWithComma = first(eitherWithComma, point && comma && hasComma, cell);
            }
        }
        if (onlyPoint != null && onlyComma != null) {
            throw Refusals.ambiguous(onlyPoint + " has a decimal point, but " + onlyComma
                    + " has a decimal comma. Use one of the two throughout.");
        }
        if (onlyPoint != null) {
            return reading(Numerals.POINT, eitherWithComma, "its comma as a thousands separator");
        }
        if (onlyComma != null) {
            return reading(Numerals.COMMA, eitherWithPoint, "its point as a thousands separator");
        }
        return withoutEvidence(eitherWithPoint, eitherWithComma, delimiter.equals(Delimiter.SEMICOLON));
    }

    /** Every mark in the file is followed by three digits. Spreadsheets write semicolons where the comma is decimal. */
    private static DecimalConvention withoutEvidence(
            @Nullable Cell withPoint, @Nullable Cell withComma, boolean semicolons) {
        if (withComma == null) {
            return reading(Numerals.POINT, semicolons ? withPoint : null, "a decimal point, not a thousands separator");
        }
        if (semicolons && withPoint == null) {
            return new DecimalConvention(Numerals.COMMA, Optional.empty());
        }
        throw Refusals.ambiguous(
                "The comma of " + withComma + " may be a decimal mark or separate thousands. " + ADVICE);
    }

    private static DecimalConvention reading(Numerals numerals, @Nullable Cell doubtful, String how) {
        return new DecimalConvention(
                numerals,
                Optional.ofNullable(doubtful)
                        .map(cell -> new Caveat("data-ambiguous", cell + " is read with " + how + ". " + ADVICE)));
    }

    private static @Nullable Cell first(@Nullable Cell known, boolean matches, Cell cell) {
        return known == null && matches ? cell : known;
    }
}
