package syslens.eval.functions;

import java.util.List;
import java.util.Optional;
import syslens.eval.builtin.Builtin;
import syslens.eval.builtin.Call;
import syslens.eval.builtin.Operand;
import syslens.eval.operators.Shape;
import syslens.eval.value.ExtendedValue;
import syslens.eval.value.Value;
import syslens.math.Computed;
import syslens.math.ball.Elementary;
import syslens.math.ball.Real;
import syslens.math.ball.Scalar;
import syslens.math.dense.Eigenvectors;
import syslens.math.dense.LinearAlgebra;
import syslens.math.dense.Matrix;
import syslens.math.dense.Norms;
import syslens.math.dense.Shapes;
import syslens.math.dense.SingularValues;
import syslens.math.dense.Subspaces;

/** Norms and condition numbers. */
final class NormFunctions {
    private NormFunctions() {}

    static List<Builtin> all() {
        return List.of(
                Builtin.named("norm")
                        .signature("norm(M)", "norm(M, p)", "norm(sys, 2)", "[peak, frequency] = norm(sys, inf)")
                        .documentation("""
                                The 2-norm of a vector or matrix, or its norm for `p` = 1, `inf` or `"fro"`. A vector takes any `p` from 1.

                                For a system, 2 gives the H2 norm, and `inf` the peak gain over all frequencies with its frequency in rad/s.""")
                        .example("norm([3 4])")
                        .body(NormFunctions::norm),
                Builtin.named("cond")
                        .signature("cond(M)", "cond(M, p)")
                        .documentation(
                                "The condition number `norm(M, p)*norm(inv(M), p)`, for `p` = 2 unless told; `inf` for a singular matrix.")
                        .example("cond(hilb(8))")
                        .body(NormFunctions::condition),
                Builtin.named("rcond")
                        .signature("rcond(M)")
                        .documentation(
                                "`1/cond(M, 1)` itself, where MATLAB gives an estimate of it; 0 for a singular matrix.")
                        .example("rcond(hilb(4))")
                        .body(call -> Value.of(reciprocalCondition(call.get(0).squareMatrix()))),
                Builtin.named("condeig")
                        .signature("condeig(A)")
                        .documentation(
                                "For each eigenvalue, in the order of `eig`, how many times a small change of `A` it may move. Too few eigenvectors are an error.")
                        .example("condeig([1 100; 0 2])")
                        .body(NormFunctions::eigenvalueConditions),
                Builtin.named("vecnorm")
                        .signature("vecnorm(M)", "vecnorm(M, p)", "vecnorm(M, p, dim)")
                        .documentation("The norm of a vector or of each column; with `dim` 2, of each row.")
                        .example("vecnorm([3 1; 4 0])")
                        .body(call -> {
                            Matrix matrix = call.get(0).matrix();
                            return Value.of(
                                    MatrixArguments.isDown(Shape.of(call.get(0)), call.optional(2))
                                            ? ofColumns(matrix, call.optional(1))
                                            : ofColumns(matrix.transpose(), call.optional(1))
                                                    .transpose());
                        }));
    }

    private static Value norm(Call call) {
        return call.get(0).isSystem()
                ? MetricFunctions.systemNorm(call)
                : Value.of(ofMatrix(call.get(0).matrix(), call.optional(1)));
    }

    private static Real ofMatrix(Matrix given, Optional<Operand> kind) {
        Matrix matrix = given.rows() == 1 ? given.transpose() : given;
        if (isTwo(kind)) {
            return Norms.two(matrix);
        }
        Operand order = kind.orElseThrow();
        if (order.isText() || order.isInfinity()) {
            return order.isText() && order.choice("fro", "inf").equals("fro")
                    ? Norms.frobenius(matrix)
                    : Norms.infinity(matrix);
        }
        Real power = order.real();
        if (power.equals(Real.ONE)) {
            return Norms.one(matrix);
        } else if (!Shapes.isVector(matrix) || !power.isAtLeast(Real.ONE)) {
            throw order.error(
                    "out-of-range", "A matrix has the norms 1, 2, inf and \"fro\"; a vector has any from 1 up.");
        }
        Real sum = Shapes.entries(matrix).stream()
                .map(entry -> power(entry.abs(), power))
                .reduce(Real.ZERO, Real::add);
        return power(sum, power.reciprocal());
    }

    private static boolean isTwo(Optional<Operand> kind) {
        return kind.map(order ->
                        !order.isText() && !order.isInfinity() && order.real().equals(Real.TWO))
                .orElse(true);
    }

    /** A positive power of a number that is not negative, though its enclosure may reach zero. */
    private static Real power(Real base, Real exponent) {
        if (base.isZero() || base.isPositive()) {
            return base.isZero() ? base : Elementary.pow(base, exponent);
        }
        return Real.between(Real.ZERO, Elementary.pow(base.magnitude().toReal(), exponent))
                .withTrust(base.trust());
    }

    private static Matrix ofColumns(Matrix matrix, Optional<Operand> kind) {
        return Matrix.of(1, matrix.columns(), (i, j) -> Scalar.of(ofMatrix(Shapes.column(matrix, j), kind)));
    }

    private static Real reciprocalCondition(Matrix matrix) {
        Subspaces.Rank rank = Subspaces.rank(matrix);
        if (rank.value() < matrix.rows()) {
            return Real.ZERO.withTrust(rank.trust());
        }
        return matrix.isEmpty()
                ? Real.ONE
                : Norms.one(matrix)
                        .multiply(Norms.one(LinearAlgebra.inverse(matrix)))
                        .reciprocal();
    }

    /** The right eigenvectors have length 1, so these are the lengths of the left ones that go with them. */
    private static Value eigenvalueConditions(Call call) {
        Computed<Eigenvectors.Decomposition> found = Eigenvectors.of(call.get(0).squareMatrix());
        if (!found.caveats().isEmpty()) {
            throw call.get(0)
                    .error(
                            LinearAlgebra.SINGULAR,
                            "This matrix has too few eigenvectors, so a condition number is infinite.");
        }
        Matrix left = LinearAlgebra.inverse(call.account(found).vectors());
        return Value.of(ofColumns(left.transpose(), Optional.empty()).transpose());
    }

    private static Value condition(Call call) {
        boolean spectral = isTwo(call.optional(1));
        Matrix matrix = spectral ? call.get(0).matrix() : call.get(0).squareMatrix();
        if (matrix.isEmpty()) {
            return Value.of(0);
        }
        Subspaces.Rank rank = Subspaces.rank(matrix);
        if (rank.value() < Math.min(matrix.rows(), matrix.columns())) {
            return ExtendedValue.infinity(1, rank.trust());
        }
        if (spectral) {
            List<Scalar> values = Shapes.entries(call.account(SingularValues.of(matrix)));
            Scalar least = values.get(values.size() - 1);
            boolean sharp = least.radius().isAtMost(least.magnitude().scale(-30));
            if (sharp) {
                return Value.of(values.get(0).divide(least));
            }
            Matrix inverse = matrix.isSquare() ? LinearAlgebra.inverse(matrix) : Subspaces.pseudoInverse(matrix);
            return Value.of(values.get(0).multiply(Norms.two(inverse)));
        }
        return Value.of(
                ofMatrix(matrix, call.optional(1)).multiply(ofMatrix(LinearAlgebra.inverse(matrix), call.optional(1))));
    }
}
