package syslens.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import syslens.math.Budget;
import syslens.math.Limits;
import syslens.math.ball.Scalar;
import syslens.math.dense.Matrix;

/** Reads the text format that GNU Octave's {@code save} writes by default: {@code # key: value} lines, then numbers. */
final class OctaveTextReader {
    private static final Pattern START = Pattern.compile("(?m)^[#%] name: .*\\R[#%] type: ");
    private static final Pattern KEYWORD = Pattern.compile("[#%] (\\w+): ?(.*)");
    private static final Set<String> STRINGS = Set.of("string", "sq_string", "null_string", "null_sq_string");
    private static final int SNIFFED_CHARACTERS = 4_096;

    private final List<String> lines;
    private final DataLimits limits;
    private int next;

    /** A variable's keywords, and the lines of numbers among and after them. */
    private record Block(Map<String, Row> keywords, List<Row> rows) {
        int size(String keyword) {
            Row value = keywords.get(keyword);
            if (value == null) {
                throw Refusals.damaged("a variable lacks its \"" + keyword + "\" line");
            }
            return SparseEntries.wholeNumber(value, 0, 0, Integer.MAX_VALUE);
        }

        /** From the "rows" and "columns" keywords, or from the line after "ndims". */
        int[] sizes() {
            if (!keywords.containsKey("ndims") || rows.isEmpty()) {
                return new int[] {size("rows"), size("columns")};
            }
            return IntStream.range(0, Math.max(2, rows.get(0).cells().size()))
                    .map(k -> SparseEntries.wholeNumber(rows.get(0), k, 0, Integer.MAX_VALUE))
                    .toArray();
        }
    }

    private OctaveTextReader(String text, DataLimits limits) {
        lines = text.lines().toList();
        this.limits = limits;
    }

    static boolean recognises(String text) {
        return START.matcher(text)
                .region(0, Math.min(text.length(), SNIFFED_CHARACTERS))
                .find();
    }

    static Data read(String text, DataLimits limits) {
        OctaveTextReader reader = new OctaveTextReader(text, limits);
        Map<String, Data> variables = new LinkedHashMap<>();
        while (reader.seekName()) {
            reader.variable(variables, 0);
        }
        return new Data.Fields(variables);
    }

    private boolean seekName() {
        while (next < lines.size() && !isName(lines.get(next))) {
            next++;
        }
        return next < lines.size();
    }

    private static boolean isName(String line) {
        return line.startsWith("# name: ") || line.startsWith("% name: ");
    }

    private Data variable(Map<String, Data> into, int depth) {
        limits.countVariable(depth);
        if (!seekName()) {
            throw Refusals.damaged("a struct or cell array has fewer members than it announces");
        }
        String name = lines.get(next++).substring("# name: ".length()).strip();
        Matcher typeLine = KEYWORD.matcher(next < lines.size() ? lines.get(next++) : "");
        if (!typeLine.matches() || !typeLine.group(1).equals("type")) {
            throw Refusals.damaged(Refusals.quote(name) + " has no type");
        }
        String type = typeLine.group(2).strip().replace("global ", "");
        Data data = STRINGS.contains(type) ? text() : value(type, block(), depth);
        into.put(name, data);
        return data;
    }

    private Block block() {
        Block block = new Block(new HashMap<>(), new ArrayList<>());
        for (; next < lines.size() && !isName(lines.get(next)); next++) {
            Budget.check();
            String line = lines.get(next);
            Matcher keyword = KEYWORD.matcher(line);
            if (keyword.matches()) {
                block.keywords().put(keyword.group(1), Row.ofWords(next + 1, keyword.group(2)));
            } else if (!line.isBlank() && !line.startsWith("#") && !line.startsWith("%")) {
                block.rows().add(Row.ofWords(next + 1, line));
            }
        }
        return block;
    }

    private Data text() {
        List<String> rows = new ArrayList<>();
        for (; next < lines.size() && !isName(lines.get(next)); next++) {
            if (!KEYWORD.matcher(lines.get(next)).matches()) {
                rows.add(lines.get(next));
            }
        }
        return new Data.Text(String.join("\n", rows).stripTrailing());
    }

    private Data value(String type, Block block, int depth) {
        if (type.equals("cell")) {
            List<Data> items = new ArrayList<>();
            for (double left = Arrays.stream(block.sizes()).asDoubleStream().reduce(1, (a, b) -> a * b);
                    left > 0;
                    left--) {
                items.add(variable(new HashMap<>(), depth + 1));
            }
            return new Data.Items(items);
        }
        Map<String, Data> members = new LinkedHashMap<>();
        for (int left = block.keywords().containsKey("length") ? block.size("length") : 0; left > 0; left--) {
            variable(members, depth + 1);
        }
        if (type.equals("scalar struct")) {
            return new Data.Fields(members);
        }
        if (type.equals("struct")) {
            // Each field of a struct array is a cell array with one element for each struct.
            members.replaceAll((name, field) ->
                    field instanceof Data.Items all && all.items().size() == 1
                            ? all.items().get(0)
                            : field);
            return new Data.Fields(members);
        }
        boolean numeric =
                type.endsWith("matrix") || type.endsWith("scalar") || type.endsWith("range") || type.equals("bool");
        return numeric
                ? numbers(type, block)
                : new Data.Unreadable("is an Octave " + Refusals.quote(type) + ", not a matrix");
    }

    private static Data numbers(String type, Block block) {
        for (Row row : block.rows()) {
            for (int column = 0; column < row.cells().size(); column++) {
                String cell = row.cell(column);
                if (cell.contains("N") || cell.contains("Inf")) {
                    return new Data.Unreadable("holds " + Refusals.quote(cell) + " at row " + row.line() + ", column "
                            + (column + 1) + " of the file");
                }
            }
        }
        if (type.endsWith("range")) {
            return new Data.Numbers(range(entries(block.rows(), -1)));
        }
        if (!type.endsWith("matrix")) {
            return new Data.Numbers(Matrix.of(entries(block.rows(), 1).get(0)));
        }
        if (type.startsWith("permutation")) {
            return new Data.Numbers(permutation(block));
        }
        int[] sizes = block.sizes();
        if (Arrays.stream(sizes).skip(2).anyMatch(size -> size != 1)) {
            return StoredMatrices.notTwoDimensional(sizes);
        }
        return new Data.Numbers(matrix(type, block, sizes[0], sizes[1]));
    }

    private static Matrix matrix(String type, Block block, int rows, int columns) {
        SparseEntries sparse = new SparseEntries();
        if (type.startsWith("sparse")) {
            requireCount(block.rows().size(), block.size("nnz"));
            for (Row row : block.rows()) {
                MatrixMarketReader.requireCells(row, 3);
                sparse.add(
                        SparseEntries.wholeNumber(row, 0, 1, rows) - 1,
                        SparseEntries.wholeNumber(row, 1, 1, columns) - 1,
                        entry(row, 2));
            }
            return sparse.build(rows, columns);
        }
        if (type.contains("diagonal")) {
            List<Scalar> diagonal = entries(block.rows(), Math.min(rows, columns));
            for (int k = 0; k < diagonal.size(); k++) {
                sparse.add(k, k, diagonal.get(k));
            }
            return sparse.build(rows, columns);
        }
        Limits.requireDense(rows, columns);
        if (block.keywords().containsKey("ndims") && !block.rows().isEmpty()) {
            List<Scalar> columnMajor =
                    entries(block.rows().subList(1, block.rows().size()), rows * columns);
            return Matrix.of(rows, columns, (i, j) -> columnMajor.get(j * rows + i));
        }
        block.rows().forEach(row -> MatrixMarketReader.requireCells(row, columns));
        List<Scalar> rowMajor = entries(block.rows(), rows * columns);
        return Matrix.of(rows, columns, (i, j) -> rowMajor.get(i * columns + j));
    }

    private static Matrix permutation(Block block) {
        int size = block.size("size");
        requireCount(block.rows().size(), size);
        Row orientation = block.keywords().get("orient");
        boolean byColumns = orientation == null || orientation.cell(0).equals("c");
        SparseEntries ones = new SparseEntries();
        for (int k = 0; k < size; k++) {
            int other = SparseEntries.wholeNumber(block.rows().get(k), 0, 1, size) - 1;
            ones.add(byColumns ? other : k, byColumns ? k : other, Scalar.ONE);
        }
        return ones.build(size, size);
    }

    /** Base, limit and increment are printed doubles, so a limit that rounding put just short of a step counts. */
    private static Matrix range(List<Scalar> numbers) {
        if (numbers.size() < 3 || numbers.get(2).re().isZero()) {
            throw Refusals.damaged("a range lacks its base, limit or increment");
        }
        Scalar base = numbers.get(0);
        Scalar step = numbers.get(2);
        double count = Math.max(
                0, Math.floor(numbers.get(1).subtract(base).divide(step).re().doubleValue() * (1 + 1e-15)) + 1);
        Limits.requireDense(1, count);
        return Matrix.of(1, (int) count, (i, j) -> base.add(step.multiply(Scalar.of(j))));
    }

    /** All numbers of some lines; {@code expected} is how many there must be, or -1. */
    private static List<Scalar> entries(List<Row> rows, int expected) {
        List<Scalar> entries = new ArrayList<>();
        for (Row row : rows) {
            Budget.check();
            for (int column = 0; column < row.cells().size(); column++) {
                entries.add(entry(row, column));
            }
        }
        requireCount(entries.size(), expected < 0 ? entries.size() : expected);
        return entries;
    }

    /** A real number, or a complex one written {@code (re,im)}. */
    private static Scalar entry(Row row, int column) {
        String cell = row.cell(column);
        int comma = cell.indexOf(',');
        if (!cell.startsWith("(") || !cell.endsWith(")") || comma < 0) {
            return Numerals.plain(row, column);
        }
        Scalar real = Numerals.POINT.require(cell.substring(1, comma), row.line(), column + 1);
        return real.add(Scalar.I.multiply(
                Numerals.POINT.require(cell.substring(comma + 1, cell.length() - 1), row.line(), column + 1)));
    }

    private static void requireCount(int found, int announced) {
        if (found != announced) {
            throw Refusals.damaged("a variable announces " + announced + " entries and holds " + found);
        }
    }
}
