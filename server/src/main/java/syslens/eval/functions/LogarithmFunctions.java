package syslens.eval.functions;

import java.util.List;
import java.util.function.BiFunction;
import syslens.control.Refinement;
import syslens.eval.builtin.Builtin;
import syslens.eval.builtin.Call;
import syslens.eval.value.Value;
import syslens.expm.Exponential;
import syslens.math.ball.Scalar;
import syslens.math.dense.Logarithm;
import syslens.math.dense.Matrix;

/** The logarithm of a matrix, and the square root that comes from it. */
final class LogarithmFunctions {
    private static final String METHOD = "inverse scaling and squaring";

    private LogarithmFunctions() {}

    static List<Builtin> all() {
        return List.of(
                Builtin.named("logm")
                        .signature("logm(M)")
                        .documentation(
                                "The principal logarithm of a matrix with no eigenvalue that is zero or negative, with a proven bound.")
                        .example("logm([1 1; 0 2])")
                        .body(call -> toDigits(call, (matrix, digits) -> Logarithm.of(matrix))),
                Builtin.named("sqrtm")
                        .signature("sqrtm(M)")
                        .documentation("The principal square root of such a matrix: `expm(logm(M)/2)`.")
                        .example("sqrtm([5 4; 4 5])")
                        .body(call -> toDigits(
                                call,
                                (matrix, digits) -> Exponential.normwise(
                                                Logarithm.of(matrix).divide(Scalar.of(2)), digits)
                                        .value())));
    }

    private static Value toDigits(Call call, BiFunction<Matrix, Integer, Matrix> function) {
        Matrix matrix = call.get(0).squareMatrix();
        List<Matrix> value = Refinement.toDigits(call.digits(), digits -> List.of(function.apply(matrix, digits)));
        return Value.of(
                call.account(Refinement.checked(METHOD, value, call.digits())).get(0));
    }
}
