package syslens.data;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Doubts about titles and notes that are left out, but may be part of the matrix or say how to scale it. */
final class SkippedRows {
    private static final Pattern GAP = Pattern.compile("[\\s=:;\\[]+|\\];?$");
    private static final Pattern ARITHMETIC = Pattern.compile(
            "(?:.*=)?[^=]*[-+*/\\\\(]\\s*\\[|\\][\\s.]*[-+*/\\\\'^].*|\\(?[x×*·]?\\s*(?:10\\^|1(?:\\.0*)?[eE])[-+({\\d][^\\p{L}]*");
    private static final Pattern DECIMAL = Pattern.compile("[-+]?\\d*[.,]\\d+");
    private static final int LONGEST_ARITHMETIC = 200;
    private static final int MOST_DOUBTS = 3;

    private SkippedRows() {}

    static List<String> doubts(TableLayout layout) {
        List<String> doubts = new ArrayList<>();
        Row first = layout.body().get(0);
        for (Row row : layout.above()) {
            boolean amongWords = row.end() == first.end() && row.numbers() > 0 && row.start() == 0;
            Optional<String> reason = amongWords || DECIMAL.matcher(row.cell(0)).matches()
                    ? Optional.of("has numbers among its words")
                    : reason(row, layout);
            reason.ifPresent(why -> doubts.add("Row " + row.line() + " " + why + ", and is left out as a header."
                    + " Add skip_rows = " + (first.line() - 1) + " to confirm that."));
        }
        for (Row row : layout.below()) {
            reason(row, layout)
                    .ifPresent(why -> doubts.add("Row " + row.line() + " " + why + ", and is left out as a note."
                            + " Start it with # to confirm that."));
        }
        return doubts.stream().limit(MOST_DOUBTS).toList();
    }

    private static Optional<String> reason(Row row, TableLayout layout) {
        String text = String.join(" ", row.cells()).strip();
        if (text.length() <= LONGEST_ARITHMETIC && ARITHMETIC.matcher(text).matches()) {
            return Optional.of("may scale or change the matrix");
        }
        List<String> parts = List.of(GAP.split(text));
        // A flat file has no columns, so any two numbers may be data.
        int width = layout.columns().isEmpty() ? 2 : layout.columns().size();
        boolean endsAsARow = width > 1
                && row.words() > 0
                && parts.size() > width
                && parts.subList(parts.size() - width, parts.size()).stream().allMatch(Numerals::isNumber);
        return endsAsARow ? Optional.of("ends in a whole row of numbers") : Optional.empty();
    }
}
