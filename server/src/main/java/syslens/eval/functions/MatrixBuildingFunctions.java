package syslens.eval.functions;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import syslens.control.design.Interconnection;
import syslens.eval.builtin.Builtin;
import syslens.eval.builtin.Builtin.Trait;
import syslens.eval.builtin.Call;
import syslens.eval.builtin.Operand;
import syslens.eval.operators.Concatenation;
import syslens.eval.operators.Shape;
import syslens.eval.value.SystemValue;
import syslens.eval.value.Value;
import syslens.math.Budget;
import syslens.math.Limits;
import syslens.math.ball.Elementary;
import syslens.math.ball.Real;
import syslens.math.ball.Scalar;
import syslens.math.dense.Matrix;
import syslens.math.dense.Shapes;
import syslens.math.exact.Rational;
import syslens.math.formula.Formula;
import syslens.math.formula.FormulaMatrix;

/** Functions that make a matrix from sizes, vectors or blocks. */
final class MatrixBuildingFunctions {
    private static final int MOST_POWERS = 250_000;

    private MatrixBuildingFunctions() {}

    static List<Builtin> all() {
        return Stream.of(fromSizes(), fromBlocks(), fromVectors())
                .flatMap(List::stream)
                .toList();
    }

    private static List<Builtin> fromSizes() {
        return List.of(
                sized("eye", "The identity matrix.", Matrix::identity),
                sized(
                        "speye",
                        "The identity matrix, stored sparse.",
                        (rows, columns) -> Matrix.identity(rows, columns).compressed()),
                sized("zeros", "A matrix of zeros.", Matrix::zeros),
                sized("ones", "A matrix of ones.", (rows, columns) -> Matrix.filled(rows, columns, Scalar.ONE)),
                Builtin.named("linspace")
                        .signature("linspace(a, b)", "linspace(a, b, n)")
                        .documentation("A row of `n` evenly spaced numbers from `a` to `b`; 100 unless told.")
                        .example("linspace(0, 1, 5)")
                        .body(call -> Value.of(evenlySpaced(call, count(call, 100)))),
                Builtin.named("logspace")
                        .signature("logspace(a, b)", "logspace(a, b, n)")
                        .documentation(
                                "A row of `n` numbers from `10^a` to `10^b`, evenly spaced on a logarithmic axis; 50 unless told.")
                        .example("logspace(-1, 2, 4)")
                        .body(MatrixBuildingFunctions::logarithmicallySpaced),
                Builtin.named("hilb")
                        .signature("hilb(n)")
                        .documentation("The Hilbert matrix, with the exact entries `1/(i + j - 1)`.")
                        .example("inv(hilb(4))")
                        .body(call -> {
                            int size = call.get(0).integer(0, 500);
                            return Value.of(Matrix.of(size, size, (i, j) -> Scalar.of(Rational.of(1, i + j + 1L))));
                        }),
                Builtin.named("sparse")
                        .signature("sparse(M)", "sparse(m, n)", "sparse(i, j, v)", "sparse(i, j, v, m, n)")
                        .documentation(
                                "A matrix that stores only its nonzero entries: `M`, an `m` by `n` zero, or the values `v` in rows `i` and columns `j`, added up where places repeat.")
                        .example("sparse([1 2], [2 1], [5 7])")
                        .traits(Trait.STRUCTURAL)
                        .body(MatrixBuildingFunctions::sparse),
                Builtin.named("spdiags")
                        .signature("spdiags(B, d, m, n)")
                        .documentation("""
                                The sparse `m` by `n` matrix with the columns of `B` on the diagonals `d`. As in MATLAB, an entry comes \
                                from the row of `B` that has its column's number, or its row's if `m < n`. A single row is repeated.""")
                        .example("spdiags(ones(4, 1)*[1 -2 1], -1:1, 4, 4)")
                        .body(MatrixBuildingFunctions::fromDiagonals));
    }

    private static List<Builtin> fromBlocks() {
        return List.of(
                Builtin.named("horzcat")
                        .signature("horzcat(A, ...)")
                        .documentation("The blocks side by side: `[A, B]`.")
                        .example("horzcat([1; 2], eye(2))")
                        .traits(Trait.STRUCTURAL)
                        .body(call -> Concatenation.matrix(List.of(call.all()))),
                Builtin.named("vertcat")
                        .signature("vertcat(A, ...)")
                        .documentation("The blocks one above another: `[A; B]`.")
                        .example("vertcat([1 2], eye(2))")
                        .traits(Trait.STRUCTURAL)
                        .body(call -> Concatenation.matrix(
                                call.all().stream().map(List::of).toList())),
                Builtin.named("blkdiag")
                        .signature("blkdiag(A, ...)")
                        .documentation("Matrices or systems along the diagonal, with zeros elsewhere.")
                        .example("blkdiag([1 2; 3 4], 5)")
                        .traits(Trait.STRUCTURAL)
                        .body(MatrixBuildingFunctions::blockDiagonal),
                Builtin.named("kron")
                        .signature("kron(A, B)")
                        .documentation("The Kronecker product: each entry of `A` times the whole of `B`.")
                        .example("kron(eye(2), [1 2; 3 4])")
                        .body(call ->
                                kronecker(call.get(0).formulas(), call.get(1).formulas())));
    }

    private static List<Builtin> fromVectors() {
        return List.of(
                Builtin.named("toeplitz")
                        .signature("toeplitz(r)", "toeplitz(c, r)")
                        .documentation(
                                "The matrix with constant diagonals, first column `c` and first row `r`; Hermitian without `c`.")
                        .example("toeplitz([2 -1 0 0])")
                        .body(MatrixBuildingFunctions::toeplitz),
                Builtin.named("hankel")
                        .signature("hankel(c)", "hankel(c, r)")
                        .documentation(
                                "The matrix with constant antidiagonals, first column `c` and last row `r`; zeros without `r`.")
                        .example("hankel([1 2 3], [3 4 5])")
                        .body(MatrixBuildingFunctions::hankel),
                Builtin.named("vander")
                        .signature("vander(v)")
                        .documentation("The Vandermonde matrix: the powers of `v` as columns, the highest first.")
                        .example("vander([1 2 3])")
                        .body(call -> {
                            List<Formula> nodes = MatrixArguments.vector(call.get(0));
                            int size = nodes.size();
                            Limits.require((double) size * size, MOST_POWERS, "The number of powers");
                            return Value.of(FormulaMatrix.of(
                                    size, size, (i, j) -> nodes.get(i).pow(size - 1L - j)));
                        }),
                Builtin.named("compan")
                        .signature("compan(p)")
                        .documentation(
                                "The companion matrix, whose eigenvalues are the roots of the polynomial with the coefficients `p`, highest power first.")
                        .example("compan([1 3 2])")
                        .body(MatrixBuildingFunctions::companion));
    }

    private static Builtin sized(String name, String documentation, BiFunction<Integer, Integer, Matrix> make) {
        return Builtin.named(name)
                .signature(name + "(n)", name + "(m, n)")
                .documentation(documentation + " The size may also be given as `[m n]`.")
                .example(name + "(2, 3)")
                .body(call -> {
                    Shape shape = MatrixArguments.shape(call, 0);
                    return Value.of(make.apply(shape.rows(), shape.columns()));
                });
    }

    private static int count(Call call, int usual) {
        return call.optional(2).map(MatrixArguments::length).orElse(usual);
    }

    private static Matrix evenlySpaced(Call call, int count) {
        Scalar first = call.get(0).scalar();
        Scalar last = call.get(1).scalar();
        if (count <= 1) {
            return Matrix.filled(1, count, last);
        }
        // Weights on both ends, so that each end keeps its own label and bound.
        Matrix rising = Matrix.ofDoubles(
                1, count, IntStream.range(0, count).asDoubleStream().toArray());
        Matrix falling = rising.select(new int[] {0}, MatrixArguments.indices(count, k -> count - 1 - k));
        Scalar steps = Scalar.of(count - 1L);
        return falling.multiply(first.divide(steps)).add(rising.multiply(last.divide(steps)));
    }

    /** One power of ten for the ratio, and a product for each point but those that are whole powers. */
    private static Value logarithmicallySpaced(Call call) {
        int count = count(call, 50);
        Limits.require(count, MOST_POWERS, "The number of points");
        List<Scalar> exponents = Shapes.entries(evenlySpaced(call, count));
        Scalar ten = Scalar.of(10);
        Scalar ratio =
                count < 2 ? Scalar.ONE : Elementary.pow(ten, exponents.get(1).subtract(exponents.get(0)));
        Scalar[] points = new Scalar[count];
        for (int k = 0; k < count; k++) {
            Scalar exponent = exponents.get(k);
            boolean afresh = k == 0
                    || !exponent.isReal()
                    || exponent.re().exact().map(Rational::isInteger).orElse(true);
            points[k] = afresh ? Elementary.pow(ten, exponent) : points[k - 1].multiply(ratio);
        }
        return Value.of(Matrix.row(List.of(points)));
    }

    private static Value sparse(Call call) {
        if (call.count() == 1) {
            return Value.of(call.get(0).matrix().compressed());
        } else if (call.count() == 2) {
            Shape shape = MatrixArguments.shape(call, 0);
            return Value.of(Matrix.zeros(shape.rows(), shape.columns()).compressed());
        }
        int count = IntStream.range(0, 3)
                .map(k -> call.get(k).vector().size())
                .filter(size -> size != 1)
                .findFirst()
                .orElse(1);
        int[] rows = places(
                call.get(0),
                count,
                call.optional(3).map(MatrixArguments::length).orElse(Limits.MATRIX_SIDE));
        int[] columns = places(
                call.get(1),
                count,
                call.optional(4).map(MatrixArguments::length).orElse(Limits.MATRIX_SIDE));
        return Value.of(Matrix.sparse(
                call.optional(3)
                        .map(MatrixArguments::length)
                        .orElse(IntStream.of(rows).max().orElse(-1) + 1),
                call.optional(4)
                        .map(MatrixArguments::length)
                        .orElse(IntStream.of(columns).max().orElse(-1) + 1),
                rows,
                columns,
                repeated(call.get(2), count)));
    }

    private static Value fromDiagonals(Call call) {
        Matrix source = call.get(0).matrix();
        List<Scalar> offsets = call.get(1).vector();
        int rows = call.get(2).integer(0, Limits.MATRIX_SIDE);
        int columns = call.get(3).integer(0, Limits.MATRIX_SIDE);
        int length = Math.min(rows, columns);
        if (source.columns() != offsets.size() || (source.rows() != 1 && source.rows() < length)) {
            throw call.get(0)
                    .expected("a " + length + "x" + offsets.size() + " matrix, with a column for each diagonal");
        }
        Limits.requireDense(length, offsets.size());
        IntStream.Builder rowIndices = IntStream.builder();
        IntStream.Builder columnIndices = IntStream.builder();
        List<Scalar> values = new ArrayList<>();
        for (int k = 0; k < offsets.size(); k++) {
            Budget.check();
            int offset =
                    call.get(1).withValue(Value.of(offsets.get(k))).integer(-Limits.MATRIX_SIDE, Limits.MATRIX_SIDE);
            for (int i = Math.max(0, -offset); i < Math.min(rows, columns - offset); i++) {
                rowIndices.add(i);
                columnIndices.add(i + offset);
                values.add(source.get(source.rows() == 1 ? 0 : rows < columns ? i : i + offset, k));
            }
        }
        return Value.of(Matrix.sparse(
                rows,
                columns,
                rowIndices.build().toArray(),
                columnIndices.build().toArray(),
                values));
    }

    private static int[] places(Operand indices, int count, int most) {
        return repeated(indices, count).stream()
                .mapToInt(index -> indices.withValue(Value.of(index)).integer(1, most) - 1)
                .toArray();
    }

    private static List<Scalar> repeated(Operand operand, int count) {
        List<Scalar> entries = operand.vector();
        if (entries.size() != count && entries.size() != 1) {
            throw operand.error(
                    "shape-mismatch", "Expected " + count + " entries or one, but here are " + entries.size() + ".");
        }
        return IntStream.range(0, count)
                .mapToObj(k -> entries.get(k % entries.size()))
                .toList();
    }

    private static Value blockDiagonal(Call call) {
        if (call.all().stream().anyMatch(block -> block.value() instanceof SystemValue)) {
            return Value.of(Interconnection.append(
                    call.all().stream().map(Operand::system).toList()));
        }
        List<FormulaMatrix> blocks = call.all().stream().map(Operand::formulas).toList();
        List<Matrix> numbers =
                blocks.stream().flatMap(block -> block.numeric().stream()).toList();
        if (numbers.size() == blocks.size()) {
            return Value.of(Matrix.blockDiagonal(numbers));
        }
        return Value.of(blocks.stream()
                .reduce(
                        FormulaMatrix.zeros(0, 0),
                        (upper, lower) -> FormulaMatrix.of(
                                upper.rows() + lower.rows(), upper.columns() + lower.columns(), (i, j) -> {
                                    if (i < upper.rows() != j < upper.columns()) {
                                        return Formula.ZERO;
                                    }
                                    return i < upper.rows()
                                            ? upper.get(i, j)
                                            : lower.get(i - upper.rows(), j - upper.columns());
                                })));
    }

    private static Value kronecker(FormulaMatrix left, FormulaMatrix right) {
        if (left.numeric().isPresent() && right.numeric().isPresent()) {
            return Value.of(
                    Shapes.kronecker(left.numeric().get(), right.numeric().get()));
        }
        int rows = right.rows();
        int columns = right.columns();
        Limits.requireDense((double) left.rows() * rows, (double) left.columns() * columns);
        return Value.of(FormulaMatrix.of(
                left.rows() * rows,
                left.columns() * columns,
                (i, j) -> left.get(i / rows, j / columns).multiply(right.get(i % rows, j % columns))));
    }

    private static Value toeplitz(Call call) {
        List<Formula> row = MatrixArguments.vector(call.get(call.count() - 1));
        List<Formula> column = call.count() == 2
                ? MatrixArguments.vector(call.get(0))
                : row.stream().map(Formula::conjugate).toList();
        int corner = call.count() == 2 ? 0 : 1;
        if (call.count() == 2
                && !row.isEmpty()
                && !column.isEmpty()
                && !row.get(0).subtract(column.get(0)).mayBeZero()) {
            call.warn(
                    "corner-conflict", "The column and the row disagree on their shared entry; the column's is used.");
        }
        return banded(column.size(), row.size(), 1, offset -> offset >= corner ? column.get(offset) : row.get(-offset));
    }

    private static Value hankel(Call call) {
        List<Formula> column = MatrixArguments.vector(call.get(0));
        List<Formula> row = call.optional(1)
                .map(MatrixArguments::vector)
                .orElse(column.stream().map(entry -> Formula.ZERO).toList());
        if (call.count() == 2
                && !row.isEmpty()
                && !column.isEmpty()
                && !row.get(0).subtract(column.get(column.size() - 1)).mayBeZero()) {
            call.warn(
                    "corner-conflict", "The column and the row disagree on their shared entry; the column's is used.");
        }
        return banded(
                column.size(),
                row.size(),
                -1,
                sum -> sum < column.size() ? column.get(sum) : row.get(sum - column.size() + 1));
    }

    /** The matrix whose entry (i, j) depends only on {@code i - sign * j}. */
    private static Value banded(int rows, int columns, int sign, IntFunction<Formula> entry) {
        if (rows == 0 || columns == 0) {
            return Value.of(Matrix.zeros(rows, columns));
        }
        int least = Math.min(0, -sign * (columns - 1));
        FormulaMatrix distinct = FormulaMatrix.of(rows + columns - 1, 1, (k, j) -> entry.apply(k + least));
        return distinct.numeric()
                .map(numbers -> Value.of(Shapes.pick(numbers, rows, columns, (i, j) -> i - sign * j - least)))
                .orElseGet(() -> Value.of(FormulaMatrix.of(rows, columns, (i, j) -> entry.apply(i - sign * j))));
    }

    private static Value companion(Call call) {
        List<Formula> coefficients = MatrixArguments.vector(call.get(0));
        if (coefficients.isEmpty() || coefficients.get(0).mayBeZero()) {
            throw call.get(0).error("out-of-range", "The first coefficient must not be zero.");
        }
        int degree = coefficients.size() - 1;
        Limits.require(degree, Limits.DEGREE, "The degree of this polynomial");
        return Value.of(FormulaMatrix.of(
                degree,
                degree,
                (i, j) -> i == 0
                        ? coefficients.get(j + 1).divide(coefficients.get(0)).negate()
                        : Formula.of(i == j + 1 ? Real.ONE : Real.ZERO)));
    }
}
