package syslens.data;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import syslens.math.Budget;
import syslens.math.Caveat;
import syslens.math.Computed;
import syslens.math.ball.Scalar;
import syslens.math.dense.Matrix;
import syslens.math.exact.Rational;

/** Reads one matrix from CSV, TSV or plain text, and accounts for everything that it left out. */
final class TableReader {
    private static final int LISTED_ROWS = 3;

    private TableReader() {}

    static Computed<Data> read(String content, ReadOptions options) {
        TableText text = TableText.of(content, Objects.requireNonNullElse(options.skipRows(), 0));
        Delimiter delimiter = delimiter(text, options);
        Remarks remarks = Remarks.cutFrom(delimiter.split(text.lines()), delimiter);
        TableLayout layout = TableLayout.of(remarks.rest(), delimiter, options);
        Character mark = options.decimalMark();
        DecimalConvention convention = mark == null
                ? DecimalConvention.of(layout.body(), layout.labelsEnd(), delimiter)
                : new DecimalConvention(mark == ',' ? Numerals.COMMA : Numerals.POINT, Optional.empty());
        Numerals numerals = convention.numerals();
        Matrix matrix = options.flat() ? flat(layout, numerals) : rectangle(layout, numerals);
        List<Caveat> doubts = new ArrayList<>(TableDoubts.of(layout, delimiter, options));
        convention.doubt().ifPresent(doubts::add);
        doubts.addAll(remarks.warnings());
        Map<String, Object> account = account(layout, delimiter, numerals);
        text.factor().ifPresent(factor -> account.put("common_factor", factor));
        Matrix scaled = text.factor()
                .map(factor -> matrix.multiply(Scalar.of(Rational.parse(factor))))
                .orElse(matrix);
        return new Computed<>(new Data.Numbers(scaled), "text table", account, doubts);
    }

    private static Delimiter delimiter(TableText text, ReadOptions options) {
        Character stated = options.delimiter();
        if (stated != null) {
            return new Delimiter(stated);
        }
        Delimiter found = text.declared().orElseGet(() -> Delimiter.detect(text.lines()));
        boolean bareCommasAreDecimal = found.equals(Delimiter.COMMA)
                && Objects.equals(options.decimalMark(), ',')
                && text.lines().stream().noneMatch(line -> line.contains("\","));
        return bareCommasAreDecimal ? Delimiter.SPACE : found;
    }

    private static Matrix rectangle(TableLayout layout, Numerals numerals) {
        List<Integer> columns = layout.columns();
        for (Row row : layout.body()) {
            requireLabels(row, layout.labelsEnd(), layout.body().get(0));
        }
        return Matrix.of(layout.body().size(), columns.size(), (i, j) -> {
            Budget.check();
            Row row = layout.body().get(i);
            return numerals.require(row.cell(columns.get(j)), row.line(), columns.get(j) + 1);
        });
    }

    /** A decimal among words in the label column is more likely data among slips than a label. */
    private static void requireLabels(Row row, int labelsEnd, Row first) {
        int column = labelsEnd - 1;
        if (column >= 0 && Numerals.isNumber(row.cell(column)) != Numerals.isNumber(first.cell(column))) {
            throw Refusals.ambiguous("Column " + labelsEnd + " mixes labels and numbers, as in rows " + first.line()
                    + " and " + row.line() + ". Give each row a label, or none.");
        }
    }

    private static Matrix flat(TableLayout layout, Numerals numerals) {
        List<Scalar> numbers = new ArrayList<>();
        for (Row row : layout.body()) {
            Budget.check();
            for (int column = Math.max(layout.labelsEnd(), row.start()); column < row.end(); column++) {
                numbers.add(numerals.require(row.cell(column), row.line(), column + 1));
            }
        }
        return Matrix.row(numbers);
    }

    private static Map<String, Object> account(TableLayout layout, Delimiter delimiter, Numerals numerals) {
        Map<String, Object> account = new LinkedHashMap<>();
        account.put("separated_by", delimiter.description());
        account.put("decimal_mark", numerals == Numerals.COMMA ? "comma" : "point");
        if (!layout.above().isEmpty()) {
            account.put("skipped_above", listed(layout.above()));
        }
        if (layout.labelsEnd() > 0) {
            account.put("row_labels", layout.labelsEnd() == 1 ? "column 1" : "columns 1 to " + layout.labelsEnd());
        }
        if (!layout.below().isEmpty()) {
            account.put("skipped_below", listed(layout.below()));
        }
        return account;
    }

    private static String listed(List<Row> rows) {
        String shown = rows.stream()
                .limit(LISTED_ROWS)
                .map(row -> "row " + row.line() + " " + row.excerpt())
                .collect(Collectors.joining(", "));
        return rows.size() > LISTED_ROWS ? shown + " and " + (rows.size() - LISTED_ROWS) + " more" : shown;
    }
}
