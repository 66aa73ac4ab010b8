package syslens.data;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;

/** Writes rows of cells as CSV in which no text can become a spreadsheet formula. */
public final class SafeCsv {
    private static final String FORMULA_STARTS = "=+-@\t\r\n＝＋－＠";

    private SafeCsv() {}

    public static String write(List<List<String>> rows) {
        StringWriter text = new StringWriter();
        try (CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(text)) {
            for (List<String> row : rows) {
                csv.writeRecord(row.stream().map(SafeCsv::inert).toList());
            }
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return text.toString();
    }

    /**
     * A leading apostrophe marks a cell as text; numbers keep their sign. A spreadsheet set to split at semicolons or
     * tabs starts a cell after each of those too.
     */
    private static String inert(String cell) {
        if (Numerals.POINT.accepts(cell) && cell.indexOf('/') < 0) {
            return cell;
        }
        StringBuilder safe = new StringBuilder();
        boolean atStart = true;
        for (int k = 0; k < cell.length(); k++) {
            char character = cell.charAt(k);
            if (atStart && FORMULA_STARTS.indexOf(character) >= 0) {
                safe.append('\'');
            }
            safe.append(character);
            atStart = ";\t\r\n".indexOf(character) >= 0 || (atStart && (character == ' ' || character == '"'));
        }
        return safe.toString();
    }
}
