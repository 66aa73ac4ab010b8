package syslens.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import syslens.math.Budget;
import syslens.math.Computed;
import syslens.math.Limits;
import syslens.math.MathException;
import syslens.math.ball.Scalar;
import syslens.math.dense.Matrix;

/** Reads the MatrixMarket exchange formats (Boisvert, Pozo and Remington, NISTIR 5935, 1996). */
final class MatrixMarketReader {
    private static final String BANNER = "%%matrixmarket";
    private static final Set<String> LAYOUTS = Set.of("array", "coordinate");
    private static final Set<String> FIELDS =
            Set.of("real", "double", "integer", "unsigned-integer", "complex", "pattern");
    private static final Set<String> SYMMETRIES = Set.of("general", "symmetric", "skew-symmetric", "hermitian");

    private final String symmetry;
    private final int valueCells;
    private final int rows;
    private final int columns;

    private MatrixMarketReader(String field, String symmetry, Row sizes) {
        this.symmetry = symmetry;
        valueCells = switch (field) {
            case "pattern" -> 0;
            case "complex" -> 2;
            default -> 1;
        };
        rows = SparseEntries.wholeNumber(sizes, 0, 0, Integer.MAX_VALUE);
        columns = SparseEntries.wholeNumber(sizes, 1, 0, Integer.MAX_VALUE);
        if (isMirrored() && rows != columns) {
            throw Refusals.damaged("a " + symmetry + " matrix is " + rows + "x" + columns);
        }
    }

    static boolean recognises(String text) {
        String start = text.stripLeading();
        return start.regionMatches(true, 0, BANNER, 0, BANNER.length())
                || start.regionMatches(true, 0, BANNER, 1, BANNER.length() - 1);
    }

    static Computed<Data> read(String text) {
        List<Row> lines = Delimiter.SPACE.split(
                TableText.plain(text).toLowerCase(Locale.ROOT).lines().toList());
        Row banner = lines.get(0);
        String layout = banner.cell(2);
        String field = banner.cell(3);
        String symmetry = banner.cell(4);
        if (!banner.cell(1).equals("matrix")
                || !LAYOUTS.contains(layout)
                || !FIELDS.contains(field)
                || !SYMMETRIES.contains(symmetry)
                || (layout.equals("array") && field.equals("pattern"))) {
            throw Refusals.format("Its first line should be like \"%%MatrixMarket matrix coordinate real general\".");
        }
        List<Row> content =
                lines.stream().filter(row -> !row.cell(0).startsWith("%")).toList();
        if (content.isEmpty()) {
            throw Refusals.damaged("the line with the matrix's size is missing");
        }
        MatrixMarketReader reader = new MatrixMarketReader(field, symmetry, content.get(0));
        List<Row> entries = content.subList(1, content.size());
        requireCells(content.get(0), layout.equals("array") ? 2 : 3);
        Matrix matrix = layout.equals("array")
                ? reader.array(entries)
                : reader.coordinates(entries, SparseEntries.wholeNumber(content.get(0), 2, 0, Integer.MAX_VALUE));
        return Computed.<Data>by("MatrixMarket", new Data.Numbers(matrix))
                .withDetail("layout", layout + " " + field + " " + symmetry);
    }

    private Matrix coordinates(List<Row> lines, int announced) {
        requireEntries(lines.size(), announced);
        SparseEntries entries = new SparseEntries();
        Set<Long> mirrored = new HashSet<>();
        for (Row line : lines) {
            Budget.check();
            requireCells(line, 2 + valueCells);
            int row = SparseEntries.wholeNumber(line, 0, 1, rows) - 1;
            int column = SparseEntries.wholeNumber(line, 1, 1, columns) - 1;
            Scalar value = value(line, 2);
            entries.add(row, column, value);
            if (isMirrored() && row != column) {
                if (mirrored.contains((long) row * rows + column)) {
                    throw Refusals.ambiguous(
                            "Row " + line.line() + " gives an entry whose mirror image is given too, in a " + symmetry
                                    + " file. Keep one triangle, or write \"general\" in the first line.");
                }
                mirrored.add((long) column * rows + row);
                entries.add(column, row, mirror(value));
            } else if (isMirrored() && !mirror(value).subtract(value).isZero()) {
                throw Refusals.cell(
                        line.line(), 3, "holds a diagonal entry that a " + symmetry + " matrix cannot have.");
            }
        }
        return entries.build(rows, columns);
    }

    /** Entries run down the columns; of a mirrored matrix only the lower triangle is given. */
    private Matrix array(List<Row> lines) {
        Limits.requireDense(rows, columns);
        List<Scalar> values = new ArrayList<>();
        for (Row line : lines) {
            Budget.check();
            requireCells(line, valueCells);
            values.add(value(line, 0));
        }
        int belowDiagonal = symmetry.equals("skew-symmetric") ? 1 : 0;
        requireEntries(values.size(), isMirrored() ? rows * (rows + 1) / 2 - belowDiagonal * rows : rows * columns);
        Scalar[] entries = new Scalar[rows * columns];
        Arrays.fill(entries, Scalar.ZERO);
        int next = 0;
        for (int column = 0; column < columns; column++) {
            for (int row = isMirrored() ? column + belowDiagonal : 0; row < rows; row++) {
                Scalar value = values.get(next++);
                if (isMirrored()) {
                    entries[column * columns + row] = mirror(value);
                }
                entries[row * columns + column] = value;
            }
        }
        return Matrix.of(rows, columns, (i, j) -> entries[i * columns + j]);
    }

    private Scalar value(Row line, int first) {
        Scalar value = valueCells == 0 ? Scalar.ONE : Numerals.plain(line, first);
        return valueCells == 2 ? value.add(Scalar.I.multiply(Numerals.plain(line, first + 1))) : value;
    }

    private boolean isMirrored() {
        return !symmetry.equals("general");
    }

    private Scalar mirror(Scalar value) {
        return switch (symmetry) {
            case "skew-symmetric" -> value.negate();
            case "hermitian" -> value.conjugate();
            default -> value;
        };
    }

    private static void requireEntries(int found, int announced) {
        if (found != announced) {
            throw Refusals.damaged("it announces " + announced + " entries and holds " + found);
        }
    }

    static void requireCells(Row line, int expected) {
        if (line.cells().size() != expected) {
            throw new MathException(
                    "data-ragged",
                    "Row " + line.line() + " has " + Refusals.count(line.cells().size(), "number") + " where "
                            + expected + " should be.");
        }
    }
}
