package syslens.eval.functions;

import java.util.List;
import java.util.Optional;
import syslens.control.design.Interconnection;
import syslens.eval.builtin.Builtin;
import syslens.eval.builtin.Call;
import syslens.eval.builtin.Operand;
import syslens.eval.value.SystemValue;
import syslens.eval.value.Value;
import syslens.math.ball.Real;
import syslens.math.ball.Scalar;
import syslens.math.dense.Costs;
import syslens.math.dense.LinearAlgebra;
import syslens.math.dense.Matrix;
import syslens.math.dense.Shapes;
import syslens.math.dense.SingularValues;
import syslens.math.dense.Subspaces;
import syslens.math.formula.Formula;
import syslens.math.formula.FormulaAlgebra;
import syslens.math.formula.FormulaMatrix;
import syslens.pencil.PencilAlgebra;

/** Inverses, determinants, ranks and subspaces. Those that are rational keep symbols and parameters. */
final class LinearAlgebraFunctions {
    private LinearAlgebraFunctions() {}

    static List<Builtin> all() {
        return List.of(
                Builtin.named("inv")
                        .signature("inv(M)", "inv(sys)")
                        .documentation("The inverse of a square matrix or of a system. A singular matrix is an error.")
                        .example("inv([1 2; 3 4])")
                        .body(call -> call.get(0).value() instanceof SystemValue system
                                ? Value.of(Interconnection.inverse(system.system()))
                                : Value.of(PencilAlgebra.inverse(call.get(0).squareFormulas()))),
                Builtin.named("det")
                        .signature("det(M)")
                        .documentation("The determinant of a square matrix of numbers or formulas.")
                        .example("det(s*eye(2) - [0 1; -2 -3])")
                        .body(call ->
                                Value.of(PencilAlgebra.determinant(call.get(0).squareFormulas()))),
                Builtin.named("adjugate")
                        .signature("adjugate(M)")
                        .documentation(
                                "The transposed matrix of cofactors: `det(M)*inv(M)`, which a singular matrix has too.")
                        .example("adjugate([1 2; 2 4])")
                        .body(call -> adjugate(call.get(0).squareFormulas())),
                Builtin.named("trace")
                        .signature("trace(M)")
                        .documentation("The sum of the diagonal of a square matrix.")
                        .example("trace([1 2; 3 4])")
                        .body(call -> Value.of(FormulaAlgebra.trace(call.get(0).squareFormulas()))),
                Builtin.named("polyvalm")
                        .signature("polyvalm(p, M)")
                        .documentation("A polynomial, given as for `polyval`, of a square matrix.")
                        .example("polyvalm(poly([1 2; 3 4]), [1 2; 3 4])")
                        .body(call -> Value.of(polynomial(
                                PolynomialArgument.of(call.get(0)).ascending(),
                                call.get(1).squareFormulas()))),
                Builtin.named("rank")
                        .signature("rank(M)", "rank(M, tolerance)")
                        .documentation("""
                                The number of independent rows. It is exact for exact typed-in matrices, and estimated where \
                                enclosures cannot prove it. With a tolerance, it counts the singular values above that. For \
                                formulas it is the rank at all but special values of their symbols.""")
                        .example("rank([1 2; 2 4])")
                        .body(LinearAlgebraFunctions::rank),
                Builtin.named("null")
                        .signature("null(M)", "null(M, \"rational\")")
                        .documentation(
                                "An orthonormal basis of the null space; with `\"rational\"` or `\"r\"`, the basis that the echelon form gives, exact for an exact matrix.")
                        .example("null([1 2; 2 4], \"r\")")
                        .body(call -> Value.of(
                                call.optional(1)
                                                .map(word -> word.choice("rational", "r"))
                                                .isPresent()
                                        ? Subspaces.nullSpace(call.get(0).matrix())
                                        : Subspaces.orthonormalNullSpace(
                                                call.get(0).matrix()))),
                Builtin.named("orth")
                        .signature("orth(M)")
                        .documentation("An orthonormal basis of the span of the columns.")
                        .example("orth([3 6; 4 8])")
                        .body(call ->
                                Value.of(Subspaces.orthonormalRange(call.get(0).matrix()))),
                Builtin.named("rref")
                        .signature("rref(M)")
                        .documentation("The reduced row echelon form.")
                        .example("rref([1 2 3; 4 5 6])")
                        .body(call ->
                                Value.of(Subspaces.reducedRowEchelon(call.get(0).matrix()))),
                Builtin.named("pinv")
                        .signature("pinv(M)")
                        .documentation("The Moore-Penrose inverse, exact for an exact typed-in matrix of any rank.")
                        .example("pinv([1 2; 2 4])")
                        .body(call ->
                                Value.of(Subspaces.pseudoInverse(call.get(0).matrix()))));
    }

    private static FormulaMatrix polynomial(List<Formula> ascending, FormulaMatrix matrix) {
        FormulaMatrix sum = FormulaMatrix.zeros(matrix.rows(), matrix.rows());
        for (int power = ascending.size() - 1; power >= 0; power--) {
            sum = sum.multiply(matrix).add(FormulaMatrix.identity(matrix.rows()).multiply(ascending.get(power)));
        }
        return sum;
    }

    private static Value adjugate(FormulaMatrix formulas) {
        Optional<Matrix> costly =
                formulas.numeric().filter(numbers -> numbers.rows() > 12 && !Costs.suitsFractions(numbers, 40));
        Optional<Scalar> determinant = costly.map(LinearAlgebra::determinant).filter(value -> !value.containsZero());
        return determinant.isPresent()
                ? Value.of(LinearAlgebra.inverse(costly.orElseThrow()).multiply(determinant.get()))
                : Value.of(FormulaAlgebra.adjugate(formulas));
    }

    private static Value rank(Call call) {
        Operand operand = call.get(0);
        if (call.count() == 2) {
            Real tolerance = call.get(1).real();
            List<Scalar> values = Shapes.entries(call.account(SingularValues.of(operand.matrix())));
            long above = values.stream()
                    .filter(value -> tolerance.isLessThan(value.re()))
                    .count();
            long possibly = values.stream()
                    .filter(value -> !tolerance.isAtLeast(value.re()))
                    .count();
            return Value.of(Real.between(Real.of(above), Real.of(possibly)));
        }
        FormulaMatrix formulas = operand.formulas();
        if (formulas.numeric().isEmpty()) {
            return Value.of(FormulaAlgebra.rank(formulas));
        }
        Subspaces.Rank rank = Subspaces.rank(formulas.numeric().get());
        return Value.of(Scalar.of(rank.value()).withTrust(rank.trust()));
    }
}
