package syslens.control.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import syslens.control.LinearSystem;
import syslens.control.NumericSystem;
import syslens.control.Poles;
import syslens.control.SlowFast;
import syslens.control.StateSpace;
import syslens.math.Computed;
import syslens.math.MathException;
import syslens.math.Trust;
import syslens.math.ball.Elementary;
import syslens.math.ball.Real;
import syslens.math.ball.Scalar;
import syslens.math.dense.Eigenvalues;
import syslens.math.dense.FloatLu;
import syslens.math.dense.FloatMatrix;
import syslens.math.dense.Lapack;
import syslens.math.dense.LinearAlgebra;
import syslens.math.dense.Matrix;
import syslens.math.dense.Shapes;
import syslens.math.formula.FormulaMatrix;

/**
 * Balanced realisations and reductions of a stable real system, in floating point by the square-root method (Tombs and
 * Postlethwaite, 1987). With Gramians {@code R R'} and {@code L L'}, and {@code L' R = U S V'}, the leading balanced states
 * are {@code W' x} for {@code W = L U S^-1/2}, and {@code T = R V S^-1/2} leads back. The cost is cubic.
 */
public final class BalancedStates {
    /** A state whose value is below this part of the largest is lost in rounding. */
    private static final double NEGLIGIBLE = 1e-12;

    private static final double ROUNDING = 0x1p-50;

    private final NumericSystem system;
    private final FloatMatrix reached;
    private final FloatMatrix seen;
    private final Lapack.Svd product;

    /** The estimated error of the square of each value. */
    private final double noise;

    private BalancedStates(NumericSystem system, Matrix controllability, Matrix observability) {
        this.system = system;
        FloatMatrix first = FloatMatrix.of(controllability);
        FloatMatrix second = FloatMatrix.of(observability);
        // Equal diagonals keep the rounding of one state's large entries out of the small ones of another.
        double[] scale = IntStream.range(0, system.states())
                .mapToDouble(k -> Math.pow(first.get(k, k) / second.get(k, k), 0.25))
                .map(ratio -> ratio > 0 && Double.isFinite(ratio) ? ratio : 1)
                .toArray();
        reached = factor(first, k -> scale[k]);
        seen = factor(second, k -> 1 / scale[k]);
        product = Lapack.svd(seen.transpose().multiply(reached), false);
        noise = ROUNDING * system.states() * Math.pow(product.values()[0], 2);
    }

    /** Refuses a system that is not stable, proper and real, or has no states. */
    public static BalancedStates of(LinearSystem given) {
        NumericSystem system = checked(given);
        return new BalancedStates(
                system,
                gramian(system.a(), system.b(), system),
                gramian(system.a().transpose(), system.c().transpose(), system));
    }

    /** The Hankel singular values in falling order: proven where the Gramians are, as the roots of the eigenvalues of their product. */
    public static Computed<Matrix> hankelValues(LinearSystem given) {
        NumericSystem system = checked(given);
        Matrix controllability = gramian(system.a(), system.b(), system);
        Matrix observability = gramian(system.a().transpose(), system.c().transpose(), system);
        if (controllability.trust() == Trust.ESTIMATED) {
            return Computed.by("square root", new BalancedStates(system, controllability, observability).values());
        }
        List<Scalar> squares = new ArrayList<>(Shapes.entries(
                Eigenvalues.of(controllability.multiply(observability)).value()));
        Collections.reverse(squares);
        Matrix values = Matrix.column(squares).map(square -> Scalar.of(Elementary.sqrt(square.re())));
        return Computed.by(
                "gramians",
                SlowFast.of(given.numeric()).asIfProper(List.of(values)).get(0));
    }

    private static NumericSystem checked(LinearSystem given) {
        if (!Poles.of(given).value().stable().holds()) {
            throw new MathException("unstable-system", "Only a stable system can be balanced.");
        }
        if (!SlowFast.of(given.numeric()).proper().holds()) {
            throw new MathException("improper-system", "Only a proper system can be balanced.");
        }
        NumericSystem system = Hold.properPart(given);
        if (!Stream.of(system.a(), system.b(), system.c()).allMatch(Matrix::isReal)) {
            throw new MathException("not-real", "Balancing needs a real system.");
        }
        if (system.b().isEmpty() || system.c().isEmpty()) {
            throw new MathException("no-inputs", "Balancing needs a system with inputs, states and outputs.");
        }
        return system;
    }

    private static Matrix gramian(Matrix a, Matrix b, NumericSystem system) {
        return Lyapunov.gramian(FormulaMatrix.of(a), FormulaMatrix.of(b), system.isDiscrete())
                .value()
                .numeric()
                .orElseThrow();
    }

    /** F with {@code F F'} equal to a Gramian, which may be singular, found with its states divided by their scales. */
    private static FloatMatrix factor(FloatMatrix gramian, IntToDoubleFunction scale) {
        int n = gramian.rows();
        Lapack.Svd svd = Lapack.svd(
                FloatMatrix.of(n, n, (i, j) -> gramian.get(i, j) / scale.applyAsDouble(i) / scale.applyAsDouble(j)),
                false);
        return FloatMatrix.of(n, n, (i, j) -> scale.applyAsDouble(i) * svd.u().get(i, j) * Math.sqrt(svd.values()[j]));
    }

    /** The estimated Hankel singular values, as a falling column. */
    public Matrix values() {
        return Matrix.column(Arrays.stream(product.values())
                .mapToObj(value ->
                        Scalar.of(Real.estimate(value, noise == 0 ? 0 : noise / Math.max(value, Math.sqrt(noise)))))
                .toList());
    }

    /** How many states stand out of the rounding. */
    public int minimalOrder() {
        return (int) Arrays.stream(product.values())
                .filter(value -> value > NEGLIGIBLE * product.values()[0])
                .count();
    }

    /** The leading balanced states alone, up to {@link #minimalOrder()} of them. */
    public Computed<LinearSystem> truncated(int order) {
        FloatMatrix onto = basis(seen, product.u(), order).transpose();
        FloatMatrix back = basis(reached, product.v(), order);
        return reduced(
                "balanced truncation",
                onto.multiply(FloatMatrix.of(system.a())).multiply(back),
                onto.multiply(FloatMatrix.of(system.b())),
                FloatMatrix.of(system.c()).multiply(back),
                FloatMatrix.of(system.d()));
    }

    /**
     * The leading balanced states with the others at their steady values, which keeps the DC gain. This is the truncation of
     * the reciprocal system (Liu and Anderson, 1989), so the ill-determined states are never formed.
     */
    public Computed<LinearSystem> residualised(int order) {
        double steady = system.isDiscrete() ? 1 : 0;
        FloatMatrix reciprocal =
                inverse(FloatMatrix.of(system.a()).addScaled(-steady, FloatMatrix.identity(system.states())));
        FloatMatrix onto = basis(seen, product.u(), order).transpose().multiply(reciprocal);
        FloatMatrix back = basis(reached, product.v(), order);
        FloatMatrix a = inverse(onto.multiply(back));
        FloatMatrix input = onto.multiply(FloatMatrix.of(system.b()));
        FloatMatrix output = FloatMatrix.of(system.c()).multiply(reciprocal);
        FloatMatrix c = output.multiply(back).multiply(a);
        return reduced(
                "balanced residualisation",
                a.addScaled(steady, FloatMatrix.identity(order)),
                a.multiply(input),
                c,
                FloatMatrix.of(system.d())
                        .subtract(output.multiply(FloatMatrix.of(system.b())))
                        .add(c.multiply(input)));
    }

    private static FloatMatrix inverse(FloatMatrix matrix) {
        return FloatLu.inverse(matrix)
                .orElseThrow(() -> new MathException(
                        LinearAlgebra.SINGULAR,
                        "The DC gain cannot be kept at this order. Use the method \"truncate\"."));
    }

    private FloatMatrix basis(FloatMatrix factor, FloatMatrix vectors, int order) {
        return factor.multiply(
                FloatMatrix.of(vectors.rows(), order, (i, j) -> vectors.get(i, j) / Math.sqrt(product.values()[j])));
    }

    private Computed<LinearSystem> reduced(String method, FloatMatrix a, FloatMatrix b, FloatMatrix c, FloatMatrix d) {
        int order = a.rows();
        double[] values = product.values();
        double relative = ROUNDING * system.states() * (order == 0 ? 1 : values[0] / values[order - 1]);
        Function<FloatMatrix, FormulaMatrix> estimate =
                matrix -> FormulaMatrix.of(matrix.estimate(relative * matrix.largest()));
        Real leftOut =
                Shapes.entries(values()).stream().skip(order).map(Scalar::re).reduce(Real.ZERO, Real::add);
        return Computed.<LinearSystem>by(
                        method,
                        StateSpace.of(
                                estimate.apply(a),
                                estimate.apply(b),
                                estimate.apply(c),
                                estimate.apply(d),
                                system.sampleTime()))
                .withDetail("error_bound", leftOut.scale(1));
    }
}
