package syslens.control.response;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import syslens.expm.Domain;
import syslens.expm.ExponentialMethod;
import syslens.math.Budget;
import syslens.math.Caveat;
import syslens.math.Computed;
import syslens.math.ball.Magnitude;
import syslens.math.ball.Real;
import syslens.math.ball.Scalar;
import syslens.math.dense.LinearAlgebra;
import syslens.math.dense.Matrix;
import syslens.math.formula.Formula;
import syslens.math.formula.FormulaMatrix;
import syslens.math.formula.Laplace;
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

    /** A motion as a sum: a polynomial, which needs no method, and the rest. */
    private record Parts(Motion steady, Motion rest) {
        /** The states x = X w, with J X + B H = X F, follow the input; the series for X ends as F is nilpotent. */
        static Parts of(Motion whole) {
            int n = whole.modes();
            int q = whole.generator().rows() - n;
            int outputs = whole.output().rows();
            int columns = whole.start().columns();
            Matrix dynamics = whole.generator().block(0, 0, n, n);
            Matrix source = whole.generator().block(n, n, q, q);
            if (n == 0
                    || !LinearAlgebra.power(source, Math.max(q, 1)).isZero()
                    || NullSpace.of(dynamics).dimension() > 0) {
                return new Parts(
                        Motion.free(Matrix.zeros(0, 0), Matrix.zeros(0, columns), Matrix.zeros(outputs, 0)), whole);
            }
            Matrix following = Matrix.zeros(n, q);
            for (int k = 0; k < q; k++) {
                following = LinearAlgebra.solve(
                        dynamics,
                        following.multiply(source).subtract(whole.generator().block(0, n, n, q)));
            }
            Matrix observed = whole.output().block(0, 0, outputs, n);
            Matrix onset = whole.start().block(n, 0, q, columns);
            return new Parts(
                    Motion.free(
                            source,
                            onset,
                            observed.multiply(following).add(whole.output().block(0, n, outputs, q))),
                    Motion.free(
                            dynamics,
                            whole.start().block(0, 0, n, columns).subtract(following.multiply(onset)),
                            observed));
        }
    }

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
        Parts parts = Parts.of(motion);
        List<Matrix> steady = Trajectory.of(parts.steady, Optional.empty(), times, digits);
        List<Matrix> values = new ArrayList<>();
        for (int k = 0; k < times.size(); k++) {
            Budget.check();
            values.add(parts.rest
                    .through(exponential(parts.rest.generator(), times.get(k)))
                    .add(steady.get(k)));
        }
        return values;
    }

    /** The method's formula in t, with the error that it samples over the domain. */
    Computed<FormulaMatrix> formula(Motion motion, Domain domain) {
        Parts parts = Parts.of(motion);
        Motion rest = parts.rest;
        if (rest.generator().isZero()) {
            return Computed.by(
                    method.name(), motion.closedForm(Optional.empty()).value());
        }
        FormulaMatrix steady = parts.steady.closedForm(Optional.empty()).value();
        return method.formula(FormulaMatrix.of(rest.generator()).multiply(Formula.symbol(Laplace.TIME)), domain, digits)
                .map(transition -> FormulaMatrix.of(rest.output())
                        .multiply(transition)
                        .multiply(FormulaMatrix.of(rest.start()))
                        .add(steady));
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
