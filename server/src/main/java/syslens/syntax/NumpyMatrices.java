package syslens.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import syslens.syntax.tree.Expression;
import syslens.syntax.tree.Expression.MatrixLiteral;

/** Reads matrices pasted from NumPy, with a warning and a fix. */
final class NumpyMatrices {
    private static final String CODE = "numpy-rows";
    private static final String AMBIGUOUS = "ambiguous-rows";
    private static final Set<String> CONSTRUCTORS =
            Set.of("np.array", "numpy.array", "np.matrix", "np.asarray", "sp.Matrix", "sympy.Matrix");

    /** As NumPy and SymPy print a matrix. These could be the file's own names, so they count only before {@code [[}. */
    private static final Set<String> PRINTED_CONSTRUCTORS = Set.of("array", "matrix", "Matrix");

    /** What stands between two of NumPy's rows: a comma, then only white space and comments. */
    private static final Pattern ROW_GAP = Pattern.compile("[\\s\\p{Z}]*+,(?:[\\s\\p{Z}]|[#%].*+|\\.\\.\\..*+)*+");

    private NumpyMatrices() {}

    /** Reads {@code [[1, 2], [3, 4]]} as two rows. If the entries are not all numbers, MATLAB's reading stands. */
    static MatrixLiteral asRows(String source, MatrixLiteral matrix, List<Diagnostic> warnings) {
        if (matrix.rows().isEmpty() || !(matrix.rows().get(0).get(0) instanceof MatrixLiteral)) {
            return matrix;
        }
        List<Expression> parts = matrix.children();
        if (parts.size() < 2 || !areCommaSeparatedRows(source, parts)) {
            return matrix;
        }
        List<List<Expression>> rows = parts.stream().map(Expression::children).toList();
        Fix fix = rewrite(source, parts);
        Span span = new Span(matrix.span().start(), parts.get(0).span().start() + 1);
        if (rows.stream().flatMap(List::stream).allMatch(NumpyMatrices::isNumeric)) {
            String message = "This is read as NumPy's rows, " + rows.size()
                    + " of them; MATLAB would join bracketed parts side by side. Write [1, 2; 3, 4] for rows.";
            warnings.add(Diagnostic.warning(CODE, message, span).withFix(fix));
            return new MatrixLiteral(matrix.span(), rows);
        }
        if (matrix.rows().size() < parts.size()) {
            String message = "These parts are joined side by side, as in MATLAB, since not all entries are numbers."
                    + " For NumPy's rows, write [a, b; c, d].";
            warnings.add(Diagnostic.warning(AMBIGUOUS, message, span).withFix(fix));
        }
        return matrix;
    }

    /** Reads {@code np.array([...])} as its matrix. */
    static Expression withoutConstructor(String source, Expression.Application call, List<Diagnostic> warnings) {
        Expression function = call.target();
        if (call.arguments().size() != 1
                || !(call.arguments().get(0).value() instanceof MatrixLiteral matrix)
                || function instanceof Expression.Application) {
            return call;
        }
        String name = function.span().of(source);
        boolean isPrinted = PRINTED_CONSTRUCTORS.contains(name)
                && source.startsWith("[[", matrix.span().start());
        if (!isPrinted && !CONSTRUCTORS.contains(name)) {
            return call;
        }
        List<Edit> removal = new ArrayList<>();
        removal.add(new Edit(new Span(call.span().start(), matrix.span().start()), ""));
        MatrixLiteral meant = matrix;
        List<Expression> parts = matrix.children();
        if (parts.size() > 1 && areCommaSeparatedRows(source, parts)) {
            // The constructor settles what the brackets alone left open.
            warnings.removeIf(warning -> warning.code().equals(AMBIGUOUS)
                    && warning.span().start() == matrix.span().start());
            meant = new MatrixLiteral(
                    matrix.span(), parts.stream().map(Expression::children).toList());
            removal.addAll(rewrite(source, parts).edits());
        }
        removal.add(new Edit(new Span(matrix.span().end(), call.span().end()), ""));
        warnings.add(
                Diagnostic.warning("ignored-command", name + " is not needed here, and is ignored.", function.span())
                        .withFix(new Fix("Remove " + name, removal)));
        return new Expression.Group(call.span(), meant);
    }

    private static boolean areCommaSeparatedRows(String source, List<Expression> parts) {
        for (int i = 0; i < parts.size(); i++) {
            if (!(parts.get(i) instanceof MatrixLiteral part) || part.rows().isEmpty() || !isOneRow(source, part)) {
                return false;
            }
            if (i > 0
                    && !ROW_GAP.matcher(gap(parts.get(i - 1), part).of(source)).matches()) {
                return false;
            }
        }
        return true;
    }

    /** NumPy wraps a long row after a comma, where MATLAB would start a new row. */
    private static boolean isOneRow(String source, MatrixLiteral part) {
        for (int i = 1; i < part.rows().size(); i++) {
            if (!ROW_GAP.matcher(rowBreak(part, i).of(source)).matches()) {
                return false;
            }
        }
        return true;
    }

    private static Span rowBreak(MatrixLiteral matrix, int row) {
        List<Expression> above = matrix.rows().get(row - 1);
        return gap(above.get(above.size() - 1), matrix.rows().get(row).get(0));
    }

    private static Span gap(Expression left, Expression right) {
        return new Span(left.span().end(), right.span().start());
    }

    /** A number, or plain arithmetic on numbers: {@code -1}, {@code 1/3}, {@code (1+2j)}. */
    private static boolean isNumeric(Expression entry) {
        List<Expression> pending = new ArrayList<>(List.of(entry));
        while (!pending.isEmpty()) {
            Expression next = pending.remove(pending.size() - 1);
            if (!(next instanceof Expression.NumberLiteral
                    || next instanceof Expression.Unary
                    || next instanceof Expression.Chain
                    || next instanceof Expression.Group)) {
                return false;
            }
            pending.addAll(next.children());
        }
        return true;
    }

    /** Drops the inner brackets and turns the commas between them into semicolons, keeping lines and comments. */
    private static Fix rewrite(String source, List<Expression> parts) {
        List<Edit> edits = new ArrayList<>();
        for (int i = 0; i < parts.size(); i++) {
            MatrixLiteral part = (MatrixLiteral) parts.get(i);
            Span span = part.span();
            edits.add(new Edit(new Span(span.start(), span.start() + 1), ""));
            for (int row = 1; row < part.rows().size(); row++) {
                edits.add(replaceComma(source, rowBreak(part, row).start(), ", ..."));
            }
            edits.add(new Edit(new Span(span.end() - 1, span.end()), ""));
            if (i + 1 < parts.size()) {
                edits.add(replaceComma(source, span.end(), ";"));
            }
        }
        return new Fix("Write the rows with semicolons", edits);
    }

    private static Edit replaceComma(String source, int from, String replacement) {
        int comma = source.indexOf(',', from);
        return new Edit(new Span(comma, comma + 1), replacement);
    }
}
