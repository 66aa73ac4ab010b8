package syslens.eval.functions;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import syslens.control.SampleTimes;
import syslens.eval.builtin.Builtin;
import syslens.eval.builtin.Call;
import syslens.eval.builtin.Operand;
import syslens.eval.operators.Shape;
import syslens.eval.value.ExtendedValue;
import syslens.eval.value.SystemValue;
import syslens.eval.value.TruthValue;
import syslens.eval.value.Value;
import syslens.math.Trust;
import syslens.math.ball.Real;
import syslens.math.ball.Scalar;
import syslens.math.ball.Verdict;
import syslens.math.dense.Matrix;
import syslens.math.dense.Shapes;
import syslens.math.formula.FormulaMatrix;

/** Questions about which entries of a matrix are zero. Where enclosures cannot tell, the answer says so. */
final class MatrixTestFunctions {
    private MatrixTestFunctions() {}

    static List<Builtin> all() {
        return List.of(
                Builtin.named("isequal")
                        .signature("isequal(A, B, ...)")
                        .documentation(
                                "Whether all have the same shape and entries. Formulas are equal if they are for every value of their symbols.")
                        .example("isequal([1 2]', [1; 2])")
                        .body(call -> truth(
                                call,
                                call.all().stream()
                                        .skip(1)
                                        .map(other -> equality(call.get(0), other))
                                        .reduce(Verdict.TRUE, Verdict::and))),
                Builtin.named("issymmetric")
                        .signature("issymmetric(M)")
                        .documentation("Whether it equals its transpose.")
                        .example("issymmetric([1 2; 2 3])")
                        .body(call -> truth(call, symmetry(call.get(0).formulas()))),
                Builtin.named("isreal")
                        .signature("isreal(M)")
                        .documentation("Whether every imaginary part is zero.")
                        .example("isreal(eig([0 1; -2 -3]))")
                        .body(call -> truth(
                                call,
                                vanishing(FormulaMatrix.of(call.get(0).matrix().im())))),
                Builtin.named("nnz")
                        .signature("nnz(M)")
                        .documentation("The number of nonzero entries; an enclosure of it if some entries may be zero.")
                        .example("nnz(eye(3))")
                        .body(call -> countNonZero(call.get(0).matrix())),
                Builtin.named("find")
                        .signature("find(M)", "find(M, count)", "[rows, columns] = find(M)")
                        .documentation(
                                "The indices of the nonzero entries, column by column; with `count`, only the first so many.")
                        .example("find([3 1 4] > 2)")
                        .body(MatrixTestFunctions::find));
    }

    private static Value truth(Call call, Verdict verdict) {
        return TruthValue.of(
                verdict,
                call.all().stream().map(operand -> operand.value().trust()).reduce(Trust.EXACT, Trust::and));
    }

    private static Verdict equality(Operand first, Operand second) {
        if (first.isText() || second.isText()) {
            return Verdict.of(first.value().equals(second.value()));
        } else if (!Shape.of(first).equals(Shape.of(second))) {
            return Verdict.FALSE;
        } else if (first.value() instanceof ExtendedValue left && second.value() instanceof ExtendedValue right) {
            return Verdict.of(left.signs().equals(right.signs()))
                    .and(vanishing(FormulaMatrix.of(left.finite().subtract(right.finite()))));
        } else if (first.value() instanceof ExtendedValue || second.value() instanceof ExtendedValue) {
            return Verdict.FALSE;
        }
        Verdict entries = vanishing(first.formulas().subtract(second.formulas()));
        return first.value() instanceof SystemValue left && second.value() instanceof SystemValue right
                ? entries.and(SampleTimes.agree(left.system(), right.system()))
                : entries;
    }

    private static Verdict symmetry(FormulaMatrix matrix) {
        if (!matrix.isSquare()) {
            return Verdict.FALSE;
        }
        // A diagonal entry equals itself, however wide its enclosure.
        FormulaMatrix difference = matrix.subtract(matrix.transpose());
        return vanishing(difference
                .numeric()
                .map(numbers -> FormulaMatrix.of(Shapes.band(numbers, 1, Integer.MAX_VALUE)))
                .orElse(difference));
    }

    private static Verdict vanishing(FormulaMatrix matrix) {
        if (matrix.isZero()) {
            return Verdict.TRUE;
        }
        boolean differs = matrix.numeric()
                .map(numbers -> provenNonZero(numbers) > 0)
                .orElseGet(() -> matrix.entries()
                        .anyMatch(entry -> entry.rationalFunction()
                                .filter(function -> !function.isZero())
                                .isPresent()));
        return differs ? Verdict.FALSE : Verdict.UNDECIDED;
    }

    private static int provenNonZero(Matrix matrix) {
        if (matrix.isExact()) {
            return matrix.nonZeroCount();
        }
        int[] count = {0};
        matrix.forEachNonZero((i, j) -> count[0] += matrix.get(i, j).containsZero() ? 0 : 1);
        return count[0];
    }

    private static Value countNonZero(Matrix matrix) {
        return Value.of(Real.between(Real.of(provenNonZero(matrix)), Real.of(matrix.nonZeroCount())));
    }

    private static Value find(Call call) {
        Matrix matrix = call.get(0).matrix();
        int most = call.optional(1).map(MatrixArguments::length).orElse(Integer.MAX_VALUE);
        List<Scalar> rows = new ArrayList<>();
        List<Scalar> columns = new ArrayList<>();
        List<Scalar> indices = new ArrayList<>();
        matrix.transpose().forEachNonZero((j, i) -> {
            if (indices.size() < most) {
                if (matrix.get(i, j).containsZero()) {
                    throw call.get(0)
                            .error(
                                    "undecided",
                                    "Its enclosure cannot tell whether the entry in row " + (i + 1) + ", column "
                                            + (j + 1) + " is zero.");
                }
                rows.add(Scalar.of(i + 1L));
                columns.add(Scalar.of(j + 1L));
                indices.add(Scalar.of((long) j * matrix.rows() + i + 1));
            }
        });
        Function<List<Scalar>, Value> shaped =
                list -> Value.of(matrix.rows() == 1 ? Matrix.row(list) : Matrix.column(list));
        return call.outputs() > 1 ? call.several(shaped.apply(rows), shaped.apply(columns)) : shaped.apply(indices);
    }
}
