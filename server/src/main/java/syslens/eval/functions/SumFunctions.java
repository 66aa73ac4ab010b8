package syslens.eval.functions;

import java.util.List;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import syslens.eval.builtin.Builtin;
import syslens.eval.builtin.Call;
import syslens.eval.builtin.Operand;
import syslens.eval.operators.Shape;
import syslens.eval.value.Value;
import syslens.math.Budget;
import syslens.math.Limits;
import syslens.math.MathException;
import syslens.math.ball.Scalar;
import syslens.math.dense.Matrix;
import syslens.math.dense.Shapes;
import syslens.math.formula.Formula;
import syslens.math.formula.FormulaMatrix;

/** Sums and products along the columns or rows of a matrix of numbers or formulas. */
final class SumFunctions {
    private static final int MOST_RUNNING = 1_000_000;

    private SumFunctions() {}

    static List<Builtin> all() {
        return List.of(
                along("sum", "The sum of a vector, or of each column.", SumFunctions::sums),
                along("prod", "The product of a vector, or of each column.", SumFunctions::products),
                along("mean", "The mean of a vector, or of each column.", SumFunctions::means),
                along(
                        "cumsum",
                        "The running sums along a vector, or down each column.",
                        columns -> running(columns, Formula::add)),
                along(
                        "cumprod",
                        "The running products along a vector, or down each column.",
                        columns -> running(columns, Formula::multiply)),
                Builtin.named("dot")
                        .signature("dot(a, b)")
                        .documentation(
                                "The scalar product of two vectors, the first conjugated; of matrices, that of each pair of columns.")
                        .example("dot([1 2 3], [4 5 6])")
                        .body(SumFunctions::dot),
                Builtin.named("cross")
                        .signature("cross(a, b)")
                        .documentation("The vector product of two vectors with three entries.")
                        .example("cross([1 0 0], [0 1 0])")
                        .body(SumFunctions::cross));
    }

    private static Builtin along(String name, String documentation, UnaryOperator<FormulaMatrix> downColumns) {
        return Builtin.named(name)
                .signature(name + "(M)", name + "(M, dim)")
                .documentation(
                        documentation + " With `dim` 2 it works along the rows, and with `\"all\"` on all entries.")
                .example(name + "([1 2; 3 4])")
                .body(call -> {
                    Operand operand = call.get(0);
                    Shape shape = Shape.of(operand);
                    Optional<Operand> dimension = call.optional(1);
                    if (dimension.isEmpty() ? shape.equals(new Shape(0, 0)) : isAll(dimension.get())) {
                        return Value.of(downColumns.apply(asColumn(operand).formulas()));
                    }
                    return Value.of(
                            MatrixArguments.isDown(shape, dimension)
                                    ? downColumns.apply(operand.formulas())
                                    : downColumns
                                            .apply(operand.formulas().transpose())
                                            .transpose());
                });
    }

    static boolean isAll(Operand dimension) {
        return dimension.isText() && dimension.choice("all").equals("all");
    }

    /** All its entries, column by column. */
    static Operand asColumn(Operand operand) {
        return operand.withValue(MatrixArguments.rearranged(operand, matrix -> {
            Limits.requireDense(matrix.rows(), matrix.columns());
            return Shapes.reshape(matrix, matrix.rows() * matrix.columns(), 1);
        }));
    }

    private static FormulaMatrix sums(FormulaMatrix columns) {
        return FormulaMatrix.of(Matrix.filled(1, columns.rows(), Scalar.ONE)).multiply(columns);
    }

    private static FormulaMatrix means(FormulaMatrix columns) {
        if (columns.rows() == 0) {
            throw new MathException("division-by-zero", "There is no mean of no numbers.");
        }
        return sums(columns).divide(Formula.of(columns.rows()));
    }

    private static FormulaMatrix products(FormulaMatrix columns) {
        return FormulaMatrix.of(1, columns.columns(), (row, j) -> {
            Formula product = Formula.ONE;
            for (int i = 0; i < columns.rows(); i++) {
                Budget.check();
                product = product.multiply(columns.get(i, j));
            }
            return product;
        });
    }

    private static FormulaMatrix running(FormulaMatrix columns, BinaryOperator<Formula> operation) {
        Limits.require((double) columns.rows() * columns.columns(), MOST_RUNNING, "The number of running results");
        Formula[][] results = new Formula[columns.columns()][columns.rows()];
        for (int j = 0; j < columns.columns(); j++) {
            for (int i = 0; i < columns.rows(); i++) {
                Budget.check();
                results[j][i] = i == 0 ? columns.get(i, j) : operation.apply(results[j][i - 1], columns.get(i, j));
            }
        }
        return FormulaMatrix.of(columns.rows(), columns.columns(), (i, j) -> results[j][i]);
    }

    private static Value dot(Call call) {
        FormulaMatrix left = upright(call.get(0));
        FormulaMatrix right = upright(call.get(1));
        if (!left.shape().equals(right.shape())) {
            throw call.error(
                    "shape-mismatch",
                    "dot needs vectors of one length or matrices of one shape, but these are " + Shape.of(call.get(0))
                            + " and " + Shape.of(call.get(1)) + ".");
        }
        return Value.of(FormulaMatrix.of(
                1,
                left.columns(),
                (row, j) -> left.block(0, j, left.rows(), 1)
                        .conjugateTranspose()
                        .multiply(right.block(0, j, left.rows(), 1))
                        .get(0, 0)));
    }

    private static FormulaMatrix upright(Operand operand) {
        FormulaMatrix formulas = operand.formulas();
        return formulas.rows() == 1 ? formulas.transpose() : formulas;
    }

    private static Value cross(Call call) {
        List<Formula> a = triple(call.get(0));
        List<Formula> b = triple(call.get(1));
        FormulaMatrix column = FormulaMatrix.of(
                3,
                1,
                (k, j) -> a.get((k + 1) % 3)
                        .multiply(b.get((k + 2) % 3))
                        .subtract(a.get((k + 2) % 3).multiply(b.get((k + 1) % 3))));
        boolean row = call.all().stream().anyMatch(vector -> Shape.of(vector).rows() == 1);
        return Value.of(row ? column.transpose() : column);
    }

    private static List<Formula> triple(Operand operand) {
        List<Formula> entries = MatrixArguments.vector(operand);
        if (entries.size() != 3) {
            throw operand.expected("a vector with three entries");
        }
        return entries;
    }
}
