package syslens.eval.functions;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import syslens.control.Poles;
import syslens.eval.builtin.Builtin;
import syslens.eval.builtin.Call;
import syslens.eval.builtin.Operand;
import syslens.eval.value.ExtendedValue;
import syslens.eval.value.Value;
import syslens.math.Trust;
import syslens.math.ball.Scalar;
import syslens.math.dense.Eigenvalues;
import syslens.math.dense.Eigenvectors;
import syslens.math.dense.Factorisations;
import syslens.math.dense.Matrix;
import syslens.math.dense.Shapes;
import syslens.math.dense.SingularValues;

/** Eigenvalues, singular values and triangular factors. */
final class DecompositionFunctions {
    private DecompositionFunctions() {}

    static List<Builtin> all() {
        return List.of(
                Builtin.named("eig")
                        .signature("eig(A)", "eig(A, E)", "[V, D] = eig(A)", "[V, D] = eig(A, E)", "eig(sys)")
                        .documentation("""
                                The eigenvalues as a column, repeated by multiplicity and sorted by real and then imaginary part. \
                                With `E` they solve `A*v = s*E*v`, and infinite ones come last. With two outputs, `V` holds \
                                eigenvectors of length 1, and `D` the finite eigenvalues on its diagonal.""")
                        .example("[V, D] = eig([0 1; -2 -3])")
                        .body(DecompositionFunctions::eigen),
                Builtin.named("svd")
                        .signature("svd(M)", "[U, S, V] = svd(M)", "[U, S, V] = svd(M, \"econ\")")
                        .documentation(
                                "The singular values as a descending column, or the factors of `M = U*S*V'`; with `\"econ\"`, `S` is square.")
                        .example("svd([3 0; 4 5])")
                        .body(DecompositionFunctions::singular),
                Builtin.named("chol")
                        .signature("chol(M)", "chol(M, \"lower\")")
                        .documentation(
                                "The upper triangular `R` with `R'*R = M`, or its lower triangular transpose. A matrix that is not symmetric and positive definite is an error.")
                        .example("chol([4 2; 2 5])")
                        .body(DecompositionFunctions::cholesky),
                Builtin.named("lu")
                        .signature("[L, U] = lu(M)", "[L, U, P] = lu(M)")
                        .documentation(
                                "Triangular factors with `P*M = L*U`. With two outputs the rows of `L` are permuted, so that `M = L*U`.")
                        .example("[L, U, P] = lu([1 2; 3 4])")
                        .body(DecompositionFunctions::triangular),
                Builtin.named("qr")
                        .signature("[Q, R] = qr(M)", "[Q, R] = qr(M, \"econ\")")
                        .documentation(
                                "`M = Q*R` with orthonormal columns in `Q`, and `R` upper triangular with no negative entry on its diagonal. With one output, `R`.")
                        .example("[Q, R] = qr([3 1; 4 2])")
                        .body(call -> {
                            Factorisations.Qr qr = Factorisations.qr(call.get(0).matrix(), isFull(call));
                            return call.outputs() > 1
                                    ? call.several(Value.of(qr.q()), Value.of(qr.r()))
                                    : Value.of(qr.r());
                        }));
    }

    private static boolean isFull(Call call) {
        if (call.count() == 1) {
            return true;
        }
        Operand economy = call.get(1);
        return economy.isText() ? !economy.choice("econ").equals("econ") : economy.integer(0, 0) != 0;
    }

    private static Value eigen(Call call) {
        if (call.get(0).isSystem() && call.count() == 1 && call.outputs() == 1) {
            return Value.of(call.account(Poles.of(call.get(0).forModes().numericSystem()))
                    .values());
        }
        Matrix a = call.get(0).squareMatrix();
        Matrix e = call.optional(1).map(Operand::squareMatrix).orElseGet(() -> Matrix.identity(a.rows()));
        if (call.outputs() > 1) {
            Eigenvectors.Decomposition found = call.account(Eigenvectors.of(a, e));
            return call.several(Value.of(found.vectors()), Value.of(Shapes.diagonal(found.values(), 0)));
        }
        Matrix finite = call.account(Eigenvalues.of(a, e));
        int infinite = a.rows() - finite.rows();
        if (infinite == 0) {
            return Value.of(finite);
        }
        call.detail("infinite", infinite);
        if (!finite.isReal()) {
            call.warn(
                    "infinite-eigenvalues",
                    infinite + " of the " + a.rows() + " eigenvalues are infinite, and are left out.");
            return Value.of(finite);
        }
        Trust trust =
                finite.trust() == Trust.ESTIMATED ? Trust.ESTIMATED : a.trust().and(e.trust());
        return ExtendedValue.of(
                Matrix.vertical(
                        List.of(finite, Matrix.column(Collections.nCopies(infinite, Scalar.ZERO.withTrust(trust))))),
                IntStream.range(0, a.rows())
                        .mapToObj(k -> k < finite.rows() ? 0 : 1)
                        .toList());
    }

    private static Value singular(Call call) {
        boolean full = isFull(call);
        if (call.outputs() == 1) {
            return Value.of(call.account(SingularValues.of(call.get(0).matrix())));
        }
        SingularValues.Decomposition found =
                call.account(SingularValues.decompose(call.get(0).matrix(), full));
        return call.several(Value.of(found.u()), Value.of(found.s()), Value.of(found.v()));
    }

    private static Value cholesky(Call call) {
        Matrix matrix = call.get(0).squareMatrix();
        Matrix skew = matrix.subtract(matrix.conjugateTranspose());
        if (!skew.largest()
                .isAtMost(matrix.largest().scale(-40).add(skew.bound().scale(2)))) {
            throw call.get(0)
                    .error("not-symmetric", "Expected a symmetric matrix, but this one differs from its transpose.");
        }
        Matrix upper = Factorisations.cholesky(matrix);
        boolean lower = call.optional(1)
                .filter(word -> word.choice("lower", "upper").equals("lower"))
                .isPresent();
        return Value.of(lower ? upper.conjugateTranspose() : upper);
    }

    private static Value triangular(Call call) {
        if (call.outputs() == 1) {
            throw call.error("output-count", "lu has two or three outputs: write [L, U] = lu(M).");
        }
        Factorisations.Lu lu = Factorisations.lu(call.get(0).matrix());
        Matrix lower = call.outputs() == 2 ? lu.permutation().transpose().multiply(lu.lower()) : lu.lower();
        return call.several(Value.of(lower), Value.of(lu.upper()), Value.of(lu.permutation()));
    }
}
