package syslens.eval.functions;

import java.util.List;
import java.util.function.BiFunction;
import syslens.control.Refinement;
import syslens.eval.builtin.Builtin;
import syslens.eval.builtin.Call;
import syslens.eval.value.Value;
import syslens.expm.Exponential;
import syslens.math.MathException;
import syslens.math.ball.Elementary;
import syslens.math.ball.Scalar;
import syslens.math.dense.Eigenvectors;
import syslens.math.dense.LinearAlgebra;
import syslens.math.dense.Logarithm;
import syslens.math.dense.Matrix;
import syslens.math.dense.Shapes;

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
                        .body(call -> toDigits(call, METHOD, (matrix, digits) -> Logarithm.of(matrix))),
                Builtin.named("sqrtm")
                        .signature("sqrtm(M)")
                        .documentation(
                                "The principal square root, `expm(logm(M)/2)`. A matrix with a zero or negative eigenvalue must be diagonalisable.")
                        .example("sqrtm([5 4; 4 5])")
                        .body(LogarithmFunctions::squareRoot));
    }

    private static Value squareRoot(Call call) {
        try {
            return toDigits(
                    call,
                    METHOD,
                    (matrix, digits) -> Exponential.normwise(
                                    Logarithm.of(matrix).divide(Scalar.of(2)), digits)
                            .value());
        } catch (MathException refusal) {
            if (!refusal.code().equals(Logarithm.UNDEFINED)) {
                throw refusal;
            }
            return toDigits(call, "eigenvectors", (matrix, digits) -> rootByModes(matrix));
        }
    }

    /** {@code V sqrt(D) V^-1}, which also serves on the logarithm's cut. */
    private static Matrix rootByModes(Matrix matrix) {
        Eigenvectors.Decomposition modes = Eigenvectors.of(matrix).value();
        Matrix vectors = modes.vectors();
        if (LinearAlgebra.rank(vectors) < vectors.rows()) {
            throw new MathException(
                    Logarithm.UNDEFINED,
                    "This matrix has an eigenvalue that may be zero or negative, and too few eigenvectors to find a square root from.");
        }
        Matrix roots = Shapes.diagonal(modes.values().map(Elementary::sqrt), 0);
        return LinearAlgebra.rightDivide(vectors.multiply(roots), vectors).withTrust(vectors.trust());
    }

    private static Value toDigits(Call call, String method, BiFunction<Matrix, Integer, Matrix> function) {
        Matrix matrix = call.get(0).squareMatrix();
        List<Matrix> value = Refinement.toDigits(call.digits(), digits -> List.of(function.apply(matrix, digits)));
        return Value.of(
                call.account(Refinement.checked(method, value, call.digits())).get(0));
    }
}
