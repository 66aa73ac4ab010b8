package syslens.data;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A matrix as the console of MATLAB or Octave prints it, put back into plain rows. Lines keep their numbers.
 *
 * @param factor the common factor that stood above the entries, as in {@code 1.0e+03 *}
 */
record ConsoleText(List<String> lines, Optional<String> factor) {
    private static final Pattern FACTOR =
            Pattern.compile("\\s*+(\\d++(?:\\.\\d*+)?(?:[eE][-+]?\\d{1,4})?)\\s*+\\*\\s*+");
    private static final Pattern BLOCK_HEADING =
            Pattern.compile("\\s*+Columns? \\d++(?: (?:through|and) \\d++)?:?\\s*+");
    private static final Pattern SPACED_IMAGINARY_PART =
            Pattern.compile("(?<=\\d) ([-+]) ++(?=[\\d.]++(?:[eE][-+]?\\d++)?[ij](?!\\w))");

    static ConsoleText of(List<String> printed) {
        List<String> lines = new ArrayList<>(printed);
        Optional<String> factor = Optional.empty();
        List<Integer> headings = new ArrayList<>();
        for (int k = 0; k < lines.size(); k++) {
            String line = lines.get(k);
            Matcher common = FACTOR.matcher(line);
            if (common.matches()) {
                if (factor.isPresent() || lines.subList(0, k).stream().anyMatch(ConsoleText::startsWithNumber)) {
                    throw Refusals.ambiguous(
                            "Row " + (k + 1) + " holds a common factor, but not above all the numbers.");
                }
                factor = Optional.of(common.group(1));
                lines.set(k, "");
            } else if (BLOCK_HEADING.matcher(line).matches()) {
                headings.add(k);
            } else if (line.indexOf('i') >= 0 || line.indexOf('j') >= 0) {
                lines.set(k, SPACED_IMAGINARY_PART.matcher(line).replaceAll("$1"));
            }
        }
        if (headings.size() > 1) {
            joinBlocks(lines, headings);
        }
        return new ConsoleText(lines, factor);
    }

    private static boolean startsWithNumber(String line) {
        return Numerals.isNumber(line.strip().split("[\\s,;]", 2)[0]);
    }

    /** Moves the rows of each later block of columns to the end of the first block's. */
    private static void joinBlocks(List<String> lines, List<Integer> headings) {
        List<Integer> first = filled(lines, headings.get(0) + 1, headings.get(1));
        List<StringBuilder> rows =
                first.stream().map(k -> new StringBuilder(lines.get(k))).toList();
        for (int block = 1; block < headings.size(); block++) {
            int heading = headings.get(block);
            List<Integer> later =
                    filled(lines, heading + 1, block + 1 < headings.size() ? headings.get(block + 1) : lines.size());
            if (later.size() != first.size()) {
                throw Refusals.ambiguous("The block of columns at row " + (heading + 1) + " has "
                        + Refusals.count(later.size(), "row") + ", but the first has " + first.size() + ".");
            }
            for (int row = 0; row < later.size(); row++) {
                rows.get(row).append(' ').append(lines.set(later.get(row), ""));
            }
        }
        headings.forEach(heading -> lines.set(heading, ""));
        for (int row = 0; row < first.size(); row++) {
            lines.set(first.get(row), rows.get(row).toString());
        }
    }

    private static List<Integer> filled(List<String> lines, int from, int to) {
        return IntStream.range(from, to)
                .filter(k -> !lines.get(k).isBlank() && !lines.get(k).strip().equals(">>"))
                .boxed()
                .toList();
    }
}
