package syslens.eval.functions;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import syslens.eval.builtin.Call;
import syslens.eval.builtin.Operand;
import syslens.eval.operators.Shape;
import syslens.eval.value.ExtendedValue;
import syslens.eval.value.NumberValue;
import syslens.eval.value.TruthValue;
import syslens.eval.value.Value;
import syslens.math.Limits;
import syslens.math.ball.Scalar;
import syslens.math.dense.Matrix;
import syslens.math.formula.Formula;
import syslens.math.formula.FormulaMatrix;

/** MATLAB's conventions for sizes, dimensions and vectors as arguments, which the matrix built-ins share. */
final class MatrixArguments {
    private MatrixArguments() {}

    /** A size; as in MATLAB, a negative one is zero. */
    static int length(Operand size) {
        return size.real().isNegative() ? 0 : size.integer(0, Limits.MATRIX_ENTRIES);
    }

    /** The shape given from this argument on as {@code n}, {@code m, n} or {@code [m n]}; 1x1 if there is none. */
    static Shape shape(Call call, int first) {
        if (call.count() == first) {
            return new Shape(1, 1);
        }
        Operand rows = call.get(first);
        if (call.count() > first + 1) {
            return new Shape(length(rows), length(call.get(first + 1)));
        }
        List<Integer> sides = rows.vector().stream()
                .map(side -> length(rows.withValue(Value.of(side))))
                .toList();
        if (sides.isEmpty() || sides.size() > 2) {
            throw rows.expected("a size, as n or [rows columns]");
        }
        return new Shape(sides.get(0), sides.get(sides.size() - 1));
    }

    /** Whether to work down the columns: as a dimension of 1 or 2 says, and otherwise unless it is a row. */
    static boolean isDown(Shape shape, Optional<Operand> dimension) {
        return dimension.map(given -> given.integer(1, 2) == 1).orElse(shape.rows() != 1);
    }

    /** Whether it is the {@code []} that stands for a skipped argument. */
    static boolean isSkipped(Operand operand) {
        return operand.value() instanceof NumberValue number && number.matrix().isEmpty();
    }

    /** The entries of a row or a column, with their parameters kept. */
    static List<Formula> vector(Operand operand) {
        FormulaMatrix formulas = operand.formulas();
        if (formulas.rows() > 1 && formulas.columns() > 1) {
            throw operand.expected("a row or a column");
        }
        return formulas.entries().toList();
    }

    /**
     * Moves, repeats or zeroes the entries of any kind of matrix. Formulas go where the same change takes their
     * numbers in a table.
     */
    static Value rearranged(Operand operand, UnaryOperator<Matrix> change) {
        if (operand.value() instanceof ExtendedValue extended) {
            Matrix finite = extended.finite();
            Matrix signs =
                    change.apply(Matrix.of(finite.rows(), finite.columns(), (i, j) -> Scalar.of(extended.sign(i, j))));
            return ExtendedValue.of(change.apply(finite), wholeNumbers(signs));
        }
        FormulaMatrix formulas = operand.formulas();
        if (formulas.numeric().isPresent()) {
            Value moved = Value.of(change.apply(formulas.numeric().get()));
            return operand.value() instanceof TruthValue
                    ? operand.withValue(moved).truth()
                    : moved;
        }
        List<Formula> table = new ArrayList<>(List.of(Formula.ZERO));
        formulas.entries().forEach(table::add);
        int width = formulas.columns();
        Matrix moved = change.apply(Matrix.of(formulas.rows(), width, (i, j) -> Scalar.of(1L + (long) i * width + j)));
        return Value.of(FormulaMatrix.of(
                moved.rows(),
                moved.columns(),
                (i, j) -> table.get((int) moved.get(i, j).re().doubleValue())));
    }

    private static List<Integer> wholeNumbers(Matrix matrix) {
        return Arrays.stream(matrix.high()).mapToObj(value -> (int) value).toList();
    }

    /** The indices from 0 below {@code count}, each changed by a rule. */
    static int[] indices(int count, IntUnaryOperator rule) {
        return IntStream.range(0, count).map(rule).toArray();
    }
}
