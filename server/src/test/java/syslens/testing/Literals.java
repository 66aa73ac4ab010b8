package syslens.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonElement;
import java.util.List;
import java.util.stream.Collectors;
import syslens.math.dense.Matrix;

/** Turns the arrays of the reference cases into {@code .sys} text, and compares results with them. */
public final class Literals {
    private Literals() {}

    /** An array of rows as a matrix; a flat array is a column. */
    public static String matrix(JsonElement array) {
        return rows(array).stream().map(row -> String.join(", ", row)).collect(Collectors.joining("; ", "[", "]"));
    }

    /** Checks the shape, and that each entry is real, encloses its reference, and has at most this radius. */
    public static void assertEncloses(JsonElement array, Matrix actual, double largestRadius) {
        List<List<String>> rows = rows(array);
        assertEquals(rows.size() + "x" + rows.get(0).size(), actual.shape());
        for (int i = 0; i < actual.rows(); i++) {
            for (int j = 0; j < actual.columns(); j++) {
                assertEquals(true, actual.get(i, j).isReal());
                Sys.assertEncloses(rows.get(i).get(j), actual.get(i, j).re(), largestRadius);
            }
        }
    }

    public static List<List<String>> rows(JsonElement array) {
        return array.getAsJsonArray().asList().stream()
                .map(row -> row.isJsonArray()
                        ? row.getAsJsonArray().asList().stream()
                                .map(JsonElement::getAsString)
                                .toList()
                        : List.of(row.getAsString()))
                .toList();
    }
}
