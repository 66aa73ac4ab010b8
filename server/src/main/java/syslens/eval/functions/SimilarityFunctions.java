package syslens.eval.functions;

import java.util.List;
import syslens.eval.builtin.Builtin;
import syslens.eval.builtin.Call;
import syslens.eval.value.Value;
import syslens.math.dense.JordanForm;
import syslens.math.dense.Matrix;
import syslens.math.dense.Similarity;

/** Simpler matrices with the same eigenvalues, and the changes of basis that lead to them. */
final class SimilarityFunctions {
    private static final String NOT_UNIQUE =
            " The form is not unique, so it is an estimate: that of a matrix within the bound of `A`.";

    private SimilarityFunctions() {}

    static List<Builtin> all() {
        return List.of(
                Builtin.named("jordan")
                        .signature("jordan(A)", "[V, J] = jordan(A)")
                        .documentation("""
                                The Jordan form, with `A*V = V*J` and the eigenvalues in the order of `eig`. It is exact for rational \
                                eigenvalues; the blocks of an irrational one that repeats are an estimate.""")
                        .example("[V, J] = jordan([3 1; -1 1])")
                        .body(call -> {
                            JordanForm found = JordanForm.of(call.get(0).squareMatrix());
                            return outputs(call, found.vectors(), found.form());
                        }),
                Builtin.named("schur")
                        .signature("schur(A)", "[U, T] = schur(A)")
                        .documentation(
                                "The real Schur form `A = U*T*U'`: `U` is orthogonal, and `T` upper triangular but for a 2x2 block for each complex pair."
                                        + NOT_UNIQUE)
                        .example("[U, T] = schur([1 2; 3 4])")
                        .body(call -> outputs(
                                call, call.account(Similarity.schur(call.get(0).squareMatrix())))),
                Builtin.named("hess")
                        .signature("hess(A)", "[P, H] = hess(A)")
                        .documentation(
                                "The Hessenberg form `A = P*H*P'`: `P` is orthogonal, and `H` zero below its first subdiagonal."
                                        + NOT_UNIQUE)
                        .example("[P, H] = hess(hilb(3))")
                        .body(call -> outputs(
                                call,
                                call.account(Similarity.hessenberg(call.get(0).squareMatrix())))),
                Builtin.named("balance")
                        .signature("balance(A)", "[T, B] = balance(A)")
                        .documentation(
                                "`B = T\\A*T`, whose rows and columns have similar norms. `T` is diagonal and holds powers of two; nothing is permuted.")
                        .example("[T, B] = balance([1 100; 0.01 1])")
                        .body(call ->
                                outputs(call, Similarity.balancing(call.get(0).squareMatrix()))));
    }

    private static Value outputs(Call call, Similarity found) {
        return outputs(call, found.basis(), found.form());
    }

    private static Value outputs(Call call, Matrix basis, Matrix form) {
        return call.outputs() > 1 ? call.several(Value.of(basis), Value.of(form)) : Value.of(form);
    }
}
