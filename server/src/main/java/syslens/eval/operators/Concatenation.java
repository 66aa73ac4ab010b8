package syslens.eval.operators;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import syslens.eval.Failure;
import syslens.eval.builtin.Operand;
import syslens.eval.value.ExtendedValue;
import syslens.eval.value.ListValue;
import syslens.eval.value.SystemValue;
import syslens.eval.value.TruthValue;
import syslens.eval.value.Value;
import syslens.math.Limits;
import syslens.math.dense.Matrix;
import syslens.math.formula.FormulaMatrix;
import syslens.syntax.Diagnostic;
import syslens.syntax.Span;

/** Joins the blocks of {@code [a b; c d]}, and gathers the items of a list. */
public final class Concatenation {
    private Concatenation() {}

    public static Value list(List<List<Operand>> rows) {
        for (List<Operand> row : rows) {
            if (row.size() != rows.get(0).size()) {
                throw new Failure(
                        "shape-mismatch",
                        "This row has " + row.size() + " items, but the first has "
                                + rows.get(0).size() + ".",
                        spanOf(row));
            }
        }
        return new ListValue(rows.stream()
                .map(row -> row.stream().map(Operand::value).toList())
                .toList());
    }

    public static Value matrix(List<List<Operand>> written) {
        List<Operand> all = written.stream().flatMap(List::stream).toList();
        if (all.size() == 1) {
            return all.get(0).value();
        } else if (!all.isEmpty() && written.size() == 1 && all.stream().allMatch(Operand::isText)) {
            return Value.of(all.stream().map(Operand::text).collect(Collectors.joining()));
        }
        List<List<Operand>> rows = written.stream()
                .map(row -> row.stream()
                        .filter(block -> !Shape.of(block).equals(new Shape(0, 0)))
                        .toList())
                .filter(row -> !row.isEmpty())
                .toList();
        checkShapes(rows);
        if (rows.isEmpty()) {
            return Value.of(Matrix.zeros(0, 0));
        } else if (all.stream().anyMatch(block -> block.value() instanceof SystemValue)) {
            return SystemArithmetic.concatenate(rows);
        } else if (all.stream().anyMatch(block -> block.value() instanceof ExtendedValue)) {
            return withInfinities(rows);
        } else if (all.stream().allMatch(block -> block.value() instanceof TruthValue)) {
            return all.get(0).withValue(Value.of(join(rows, Operand::formulas))).truth();
        }
        return Value.of(join(rows, Operand::formulas));
    }

    private static FormulaMatrix join(List<List<Operand>> rows, Function<Operand, FormulaMatrix> read) {
        return FormulaMatrix.vertical(rows.stream()
                .map(row -> FormulaMatrix.horizontal(row.stream().map(read).toList()))
                .toList());
    }

    private static Value withInfinities(List<List<Operand>> rows) {
        Matrix finite = join(
                        rows,
                        block -> FormulaMatrix.of(
                                InfiniteArithmetic.extended(block).finite()))
                .numeric()
                .orElseThrow();
        List<Integer> signs = new ArrayList<>();
        for (List<Operand> row : rows) {
            List<ExtendedValue> blocks =
                    row.stream().map(InfiniteArithmetic::extended).toList();
            for (int line = 0; line < blocks.get(0).finite().rows(); line++) {
                for (ExtendedValue block : blocks) {
                    int width = block.finite().columns();
                    signs.addAll(block.signs().subList(line * width, (line + 1) * width));
                }
            }
        }
        return ExtendedValue.of(finite, signs);
    }

    private static void checkShapes(List<List<Operand>> rows) {
        Shape firstRow = rows.isEmpty() ? new Shape(0, 0) : rowShape(rows.get(0));
        for (List<Operand> row : rows) {
            Shape shape = rowShape(row);
            if (shape.columns() != firstRow.columns()) {
                throw new Failure(Diagnostic.error(
                                "shape-mismatch",
                                "Rows must be equally long, but this one is " + shape + " and the first is " + firstRow
                                        + ".",
                                spanOf(row))
                        .withRelated(spanOf(rows.get(0)), "The first row."));
            }
        }
    }

    private static Shape rowShape(List<Operand> row) {
        Shape first = Shape.of(row.get(0));
        long columns = 0;
        for (Operand block : row) {
            Shape shape = Shape.of(block);
            if (shape.rows() != first.rows()) {
                Failure mismatch = block.error(
                        "shape-mismatch",
                        "Blocks side by side must be equally high, but this one is " + shape + " and the first is "
                                + first + ".");
                throw shape.columns() == first.rows() ? mismatch.withFix(block.transposing()) : mismatch;
            }
            columns += shape.columns();
        }
        Limits.requireDense(1, (double) columns);
        return new Shape(first.rows(), (int) columns);
    }

    private static Span spanOf(List<Operand> row) {
        return row.get(0).span().to(row.get(row.size() - 1).span());
    }
}
