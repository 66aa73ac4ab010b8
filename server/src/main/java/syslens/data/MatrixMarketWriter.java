package syslens.data;

import java.util.ArrayList;
import java.util.List;
import syslens.math.ball.Scalar;
import syslens.math.dense.Matrix;

/** Writes a sparse matrix as MatrixMarket coordinates and a dense one as a MatrixMarket array. */
public final class MatrixMarketWriter {
    private MatrixMarketWriter() {}

    public static String write(Matrix matrix, String comment) {
        boolean real = matrix.isReal();
        List<String> entries = new ArrayList<>();
        if (matrix.isSparse()) {
            matrix.forEachNonZero(
                    (i, j) -> entries.add((i + 1) + " " + (j + 1) + " " + entry(matrix.get(i, j), real) + "\n"));
        } else {
            for (int j = 0; j < matrix.columns(); j++) {
                for (int i = 0; i < matrix.rows(); i++) {
                    entries.add(entry(matrix.get(i, j), real) + "\n");
                }
            }
        }
        return "%%MatrixMarket matrix " + (matrix.isSparse() ? "coordinate" : "array") + (real ? " real" : " complex")
                + " general\n"
                + "% " + comment.replaceAll("\\R", " ") + "\n"
                + matrix.rows() + " " + matrix.columns() + (matrix.isSparse() ? " " + entries.size() : "") + "\n"
                + String.join("", entries);
    }

    private static String entry(Scalar value, boolean real) {
        return DataDecimals.of(value.re()).text()
                + (real ? "" : " " + DataDecimals.of(value.im()).text());
    }
}
