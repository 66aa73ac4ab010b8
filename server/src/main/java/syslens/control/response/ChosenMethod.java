package syslens.control.response;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import syslens.expm.Exponential;
import syslens.expm.ExponentialMethod;
import syslens.math.Budget;
import syslens.math.Caveat;
import syslens.math.Computed;
import syslens.math.ball.Magnitude;
import syslens.math.ball.Real;
import syslens.math.ball.Scalar;
import syslens.math.dense.LinearAlgebra;
import syslens.math.dense.Matrix;
import syslens.pencil.NullSpace;

/**
 * A response as a chosen method for the exponential yields it, with its distance from the true one as the bound.
 *
 * <p>For a polynomial input and an invertible J the method sees J alone, as in Wu's formulas x = Phi x0 + J^-1 (Phi - I)
 * B for a step and x = Phi x0 + J^-2 (Phi - I - Jt) B for a ramp. Otherwise it sees the joined generator.
 */
final class ChosenMethod {
    private final ExponentialMethod method;
    private final int digits;
    private final Map<String, Caveat> caveats = new LinkedHashMap<>();
    private Map<String, Object> details = Map.of();

    ChosenMethod(ExponentialMethod method, int digits) {
        this.method = method;
        this.digits = digits;
    }

    /** The midpoints of the method's exp(matrix time). */
    Matrix exponential(Matrix matrix, Real time) {
        if (matrix.isEmpty()) {
            return matrix;
        }
        Computed<Matrix> result = method.apply(matrix, time, digits);
        result.caveats().forEach(caveat -> caveats.putIfAbsent(caveat.code(), caveat));
        details = result.details();
        return result.value().map(Scalar::center);
    }

    List<Matrix> trajectory(Motion motion, List<Real> times) {
        int n = motion.modes();
        int q = motion.generator().rows() - n;
        Matrix dynamics = motion.generator().block(0, 0, n, n);
        Matrix source = motion.generator().block(n, n, q, q);
        boolean separable = q > 0
                && LinearAlgebra.power(source, q).isZero()
                && NullSpace.of(dynamics).dimension() == 0;
        // The states J X + B H = X F follow the input with no transient; the sum for X ends because F is nilpotent.
        Matrix following = Matrix.zeros(n, q);
        for (int k = 0; separable && n > 0 && k < q; k++) {
            following = LinearAlgebra.solve(
                    dynamics,
                    following.multiply(source).subtract(motion.generator().block(0, n, n, q)));
        }
        List<Matrix> values = new ArrayList<>();
        for (Real time : times) {
            Budget.check();
            if (separable) {
                Matrix own = exponential(dynamics, time);
                Matrix ofInput =
                        Exponential.of(source.multiply(Scalar.of(time)), digits).value();
                values.add(motion.through(Blocks.triangular(
                        own, following.multiply(ofInput).subtract(own.multiply(following)), ofInput)));
            } else {
                values.add(motion.through(exponential(motion.generator(), time)));
            }
        }
        return values;
    }

    /** The method's values, each with a radius that reaches the true value, and the account of its last exponential. */
    Computed<List<Matrix>> measured(List<Matrix> values, List<Matrix> truth) {
        List<Matrix> bounded = new ArrayList<>();
        for (int k = 0; k < values.size(); k++) {
            Matrix value = values.get(k);
            Matrix reference = truth.get(k);
            bounded.add(Matrix.of(
                    value.rows(),
                    value.columns(),
                    (i, j) -> reaching(value.get(i, j).center(), reference.get(i, j))));
        }
        return new Computed<>(bounded, method.name(), details, List.copyOf(caveats.values()));
    }

    private static Scalar reaching(Scalar value, Scalar truth) {
        return Scalar.of(reaching(value.re(), truth.re()), reaching(value.im(), truth.im()));
    }

    private static Real reaching(Real value, Real truth) {
        Magnitude distance = value.subtract(truth).magnitude();
        return distance.isZero() ? truth : value.widen(distance).withTrust(truth.trust());
    }
}
