package syslens.eval.functions;

import static syslens.eval.functions.MatrixArguments.indices;
import static syslens.eval.functions.MatrixArguments.rearranged;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import syslens.eval.builtin.Builtin;
import syslens.eval.builtin.Builtin.Trait;
import syslens.eval.builtin.Call;
import syslens.eval.builtin.Operand;
import syslens.eval.operators.Operators;
import syslens.eval.operators.Shape;
import syslens.eval.value.Value;
import syslens.math.Limits;
import syslens.math.ball.Scalar;
import syslens.math.dense.Matrix;
import syslens.math.dense.Shapes;
import syslens.syntax.tree.UnaryOperator;

/** Functions that tell a matrix's shape, or move its entries without arithmetic. */
final class MatrixShapeFunctions {
    private MatrixShapeFunctions() {}

    static List<Builtin> all() {
        return Stream.of(sizes(), reshaping(), parts()).flatMap(List::stream).toList();
    }

    private static List<Builtin> sizes() {
        return List.of(
                plain(
                        "The numbers of rows and columns; of a system, its outputs and inputs.",
                        "size([1 2 3; 4 5 6])",
                        MatrixShapeFunctions::size,
                        "size(M)",
                        "size(M, dim)",
                        "[rows, columns] = size(M)"),
                plain(
                        "The number of entries.",
                        "numel(eye(3))",
                        call -> Value.of(count(Shape.of(call.get(0)))),
                        "numel(M)"),
                plain(
                        "The longer side, or 0 for an empty matrix.",
                        "length([1 2 3])",
                        call -> {
                            Shape shape = Shape.of(call.get(0));
                            return Value.of(count(shape) == 0 ? 0 : Math.max(shape.rows(), shape.columns()));
                        },
                        "length(M)"),
                shapeTest("isempty", "Whether it has no entries.", shape -> count(shape) == 0),
                shapeTest("isscalar", "Whether it is 1x1.", Shape::isScalar),
                shapeTest(
                        "isvector",
                        "Whether it is a row or a column.",
                        shape -> shape.rows() == 1 || shape.columns() == 1),
                shapeTest(
                        "issquare",
                        "Whether it has as many rows as columns.",
                        shape -> shape.rows() == shape.columns()),
                plain(
                        "Whether only its nonzero entries are stored. Storage never changes a result's meaning.",
                        "issparse(speye(3))",
                        call -> Value.of(call.get(0)
                                .formulas()
                                .numeric()
                                .filter(Matrix::isSparse)
                                .isPresent()),
                        "issparse(M)"));
    }

    private static List<Builtin> reshaping() {
        return List.of(
                structural(
                        "The same entries, taken and placed column by column, in another shape. One size may be `[]`.",
                        "reshape(1:6, 2, [])",
                        MatrixShapeFunctions::reshape,
                        "reshape(M, m, n)",
                        "reshape(M, sizes)"),
                structural(
                        "Copies of a matrix, `m` down and `n` across.",
                        "repmat([1 2], 2, 2)",
                        MatrixShapeFunctions::repeat,
                        "repmat(M, m, n)",
                        "repmat(M, n)"),
                structural(
                        "The transpose, `M.'`.",
                        "transpose([1 2i])",
                        call -> Operators.apply(UnaryOperator.TRANSPOSE, call.get(0)),
                        "transpose(M)"),
                structural(
                        "The conjugate transpose, `M'`.",
                        "ctranspose([1 2i])",
                        call -> Operators.apply(UnaryOperator.CONJUGATE_TRANSPOSE, call.get(0)),
                        "ctranspose(M)"),
                structural(
                        "The rows in reverse order.",
                        "flipud([1 2; 3 4])",
                        call -> flip(call.get(0), true),
                        "flipud(M)"),
                structural(
                        "The columns in reverse order.",
                        "fliplr([1 2; 3 4])",
                        call -> flip(call.get(0), false),
                        "fliplr(M)"),
                structural(
                        "A vector in reverse order, or a matrix reversed along a dimension.",
                        "flip([1 2 3])",
                        call -> flip(call.get(0), MatrixArguments.isDown(Shape.of(call.get(0)), call.optional(1))),
                        "flip(M)",
                        "flip(M, dim)"),
                structural(
                        "The entries moved `k` places along, those at the end coming round to the start.",
                        "circshift([1 2 3], 1)",
                        MatrixShapeFunctions::rotate,
                        "circshift(M, k)",
                        "circshift(M, k, dim)"),
                structural(
                        "The same matrix with every entry stored.",
                        "full(speye(2))",
                        call -> rearranged(call.get(0), Matrix::dense),
                        "full(M)"));
    }

    private static List<Builtin> parts() {
        return List.of(
                structural(
                        "The matrix with a vector on its diagonal, or the diagonal of a matrix as a column. With `k`, the diagonal that many places above the main one.",
                        "diag([1 2 3], 1)",
                        call -> rearranged(
                                call.get(0),
                                matrix -> Shapes.isVector(matrix)
                                        ? Shapes.diagonal(matrix, offset(call))
                                        : Shapes.diagonalOf(matrix, offset(call))),
                        "diag(M)",
                        "diag(M, k)"),
                structural(
                        "The upper triangle, from diagonal `k` up, with zeros below.",
                        "triu(ones(3))",
                        call -> rearranged(call.get(0), matrix -> Shapes.band(matrix, offset(call), Integer.MAX_VALUE)),
                        "triu(M)",
                        "triu(M, k)"),
                structural(
                        "The lower triangle, from diagonal `k` down, with zeros above.",
                        "tril(ones(3), -1)",
                        call -> rearranged(call.get(0), matrix -> Shapes.band(matrix, Integer.MIN_VALUE, offset(call))),
                        "tril(M)",
                        "tril(M, k)"));
    }

    /** The arguments after the first say where its entries go. */
    private static Builtin structural(
            String documentation, String example, Function<Call, Value> body, String... signatures) {
        return described(documentation, example, signatures)
                .traits(Trait.STRUCTURAL)
                .body(call -> Operand.noBetterThan(call.all().subList(1, call.count()), body.apply(call)));
    }

    /** The shape of an estimate is one too: it may be a null space, or the poles that seem finite. */
    private static Builtin plain(
            String documentation, String example, Function<Call, Value> body, String... signatures) {
        return described(documentation, example, signatures).body(body);
    }

    private static Builtin.Builder described(String documentation, String example, String... signatures) {
        return Builtin.named(signatures[0].substring(0, signatures[0].indexOf('(')))
                .signature(signatures)
                .documentation(documentation)
                .example(example);
    }

    private static Builtin shapeTest(String name, String documentation, Predicate<Shape> test) {
        return plain(
                documentation, name + "([1 2 3])", call -> Value.of(test.test(Shape.of(call.get(0)))), name + "(M)");
    }

    private static long count(Shape shape) {
        return (long) shape.rows() * shape.columns();
    }

    private static int offset(Call call) {
        return call.optional(1)
                .map(k -> k.integer(-Limits.MATRIX_SIDE, Limits.MATRIX_SIDE))
                .orElse(0);
    }

    private static Value size(Call call) {
        Shape shape = Shape.of(call.get(0));
        if (call.count() == 2) {
            int dimension = call.get(1).integer(1, Integer.MAX_VALUE);
            return Value.of(dimension == 1 ? shape.rows() : dimension == 2 ? shape.columns() : 1);
        }
        return call.outputs() > 1
                ? call.several(Value.of(shape.rows()), Value.of(shape.columns()))
                : Value.of(Matrix.row(List.of(Scalar.of(shape.rows()), Scalar.of(shape.columns()))));
    }

    private static Value reshape(Call call) {
        Shape shape = newShape(call, count(Shape.of(call.get(0))));
        return rearranged(call.get(0), matrix -> Shapes.reshape(matrix, shape.rows(), shape.columns()));
    }

    private static Shape newShape(Call call, long entries) {
        if (call.count() == 2 && Shape.of(call.get(1)).isScalar()) {
            throw call.get(1).expected("two sizes, as [rows columns]");
        }
        for (int open = 1; open <= 2 && call.count() == 3; open++) {
            if (MatrixArguments.isSkipped(call.get(open))) {
                int given = call.get(3 - open).integer(1, Limits.MATRIX_ENTRIES);
                if (entries % given != 0) {
                    throw call.error(
                            "shape-mismatch",
                            "The " + entries + " entries cannot be split into " + given + " equal parts.");
                }
                Limits.requireDense((double) entries / given, 1);
                return open == 1
                        ? new Shape((int) (entries / given), given)
                        : new Shape(given, (int) (entries / given));
            }
        }
        return MatrixArguments.shape(call, 1);
    }

    private static Value repeat(Call call) {
        Shape times = MatrixArguments.shape(call, 1);
        return rearranged(call.get(0), matrix -> {
            Limits.requireDense((double) matrix.rows() * times.rows(), 1);
            Limits.requireDense((double) matrix.columns() * times.columns(), 1);
            return matrix.select(
                    indices(matrix.rows() * times.rows(), k -> k % matrix.rows()),
                    indices(matrix.columns() * times.columns(), k -> k % matrix.columns()));
        });
    }

    private static Value flip(Operand operand, boolean down) {
        return rearranged(
                operand,
                matrix -> matrix.select(
                        indices(matrix.rows(), k -> down ? matrix.rows() - 1 - k : k),
                        indices(matrix.columns(), k -> down ? k : matrix.columns() - 1 - k)));
    }

    private static Value rotate(Call call) {
        boolean down = MatrixArguments.isDown(Shape.of(call.get(0)), call.optional(2));
        int places = call.get(1).integer(-Limits.MATRIX_ENTRIES, Limits.MATRIX_ENTRIES);
        return rearranged(
                call.get(0),
                matrix -> matrix.select(
                        indices(matrix.rows(), k -> down ? Math.floorMod(k - places, matrix.rows()) : k),
                        indices(matrix.columns(), k -> down ? k : Math.floorMod(k - places, matrix.columns()))));
    }
}
