package syslens.eval.functions;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import syslens.control.NumericSystem;
import syslens.control.StateSpace;
import syslens.control.design.KalmanFilter;
import syslens.control.design.Regulator;
import syslens.eval.builtin.Builtin;
import syslens.eval.builtin.Call;
import syslens.eval.builtin.Operand;
import syslens.eval.builtin.SystemFields;
import syslens.eval.value.Value;
import syslens.math.dense.Eigenvalues;
import syslens.math.dense.Matrix;

/** Built-ins that solve a Riccati equation: optimal regulators and filters. */
final class RiccatiFunctions {
    private static final String METHOD = "schur-newton";

    private RiccatiFunctions() {}

    static List<Builtin> all() {
        return Stream.of(regulators(), filters(), equations())
                .flatMap(List::stream)
                .toList();
    }

    private static List<Builtin> regulators() {
        return List.of(
                Builtin.named("lqr")
                        .signature(
                                "[K, S, P] = lqr(A, B, Q, R)",
                                "lqr(A, B, Q, R, N)",
                                "lqr(sys, Q, R)",
                                "lqr(sys, Q, R, N)")
                        .documentation("""
                                The gain of the feedback `u = -K*x` that minimises the integral of `x'*Q*x + u'*R*u + 2*x'*N*u`, or its sum for a discrete system. \
                                `S` solves the Riccati equation, and `P` holds the closed loop's poles. Proven up to 20 states.""")
                        .example("[K, S, P] = lqr([0 1; 0 0], [0; 1], eye(2), 1)")
                        .body(call -> regulator(
                                call,
                                call.get(0).isSystem() && call.get(0).system().isDiscrete())),
                Builtin.named("dlqr")
                        .signature("[K, S, P] = dlqr(A, B, Q, R)", "dlqr(A, B, Q, R, N)")
                        .documentation("`lqr` for the discrete system `x(n+1) = A*x(n) + B*u(n)`.")
                        .example("dlqr([1 1; 0 1], [0; 1], eye(2), 1)")
                        .body(call -> regulator(call, true)),
                Builtin.named("lqi")
                        .signature("[K, S, P] = lqi(sys, Q, R)", "lqi(sys, Q, R, N)")
                        .documentation(
                                "`lqr` with integral action: `u = -K*[x; xi]`, where `xi` is the integral of the tracking error `r - y`.")
                        .example("lqi(ss(-1, 1, 1, 0), eye(2), 1)")
                        .body(call -> {
                            StateSpace plant = Regulator.withIntegrators(StatePair.explicit(call.get(0)));
                            return Design.of(
                                            call,
                                            new StatePair(plant.a(), plant.b()),
                                            1,
                                            plant.isDiscrete(),
                                            Regulator::of)
                                    .gainFirst();
                        }));
    }

    private static List<Builtin> filters() {
        return List.of(
                Builtin.named("kalman")
                        .signature("[estimator, L, P] = kalman(sys, Q, R)", "kalman(sys, Q, R, N)")
                        .documentation("""
                                The steady-state Kalman filter, from `[u; y]` to the estimates of `[y; x]`, with its gain and the covariance of its error. \
                                The last inputs of `sys` are noise of covariance `Q`; `R` is that of the noise on `y`, and `N` that between the two. \
                                A discrete filter uses the current sample. Proven up to 20 states.""")
                        .example("[estimator, L] = kalman(ss([0 1; 0 0], [0 0; 1 1], [1 0], 0), 1, 0.01)")
                        .body(RiccatiFunctions::kalman),
                Builtin.named("lqe")
                        .signature("[L, P, E] = lqe(A, G, C, Q, R)", "lqe(A, G, C, Q, R, N)")
                        .documentation(
                                "The gain of the Kalman filter for `x' = A*x + G*w`, `y = C*x + v`, the covariance of its error, and its poles.")
                        .example("lqe([0 1; 0 0], [0; 1], [1 0], 1, 0.01)")
                        .body(RiccatiFunctions::observer));
    }

    private static List<Builtin> equations() {
        return List.of(
                equation(
                        "care",
                        "[X, L, K]",
                        "The stabilising solution of `A'*X + X*A - (X*B + S)/R*(X*B + S)' + Q = 0`, the poles `L` and the gain `K`, as `lqr` finds them. `R` may be indefinite.",
                        false),
                equation(
                        "dare",
                        "[X, L, K]",
                        "`care` for `A'*X*A - X - (A'*X*B + S)/(B'*X*B + R)*(A'*X*B + S)' + Q = 0`.",
                        true),
                equation("icare", "[X, K, L]", "`care`, with the gain before the poles.", false),
                equation("idare", "[X, K, L]", "`dare`, with the gain before the poles.", true));
    }

    private static Builtin equation(String name, String outputs, String documentation, boolean discrete) {
        return Builtin.named(name)
                .signature(outputs + " = " + name + "(A, B, Q, R)", name + "(A, B, Q)", name + "(A, B, Q, R, S)")
                .documentation(documentation)
                .example(name + "([1 1; 0 1], [0; 1], eye(2), 1)")
                .body(call -> {
                    Design design = Design.of(call, StatePair.of(call, 2, false), 2, discrete, Regulator::stationary);
                    return outputs.endsWith("L]")
                            ? outputs(call, List.of(design::cost, design::gain, design::poles))
                            : outputs(call, List.of(design::cost, design::poles, design::gain));
                });
    }

    @FunctionalInterface
    private interface Solver {
        Regulator solve(Matrix a, Matrix b, Regulator.Weights weights, boolean discrete);
    }

    private record Design(Call call, Matrix a, Matrix b, Regulator regulator) {
        /** With the weights from the argument {@code first} on. */
        static Design of(Call call, StatePair pair, int first, boolean discrete, Solver solver) {
            Matrix a = call.get(0).withValue(Value.of(pair.a())).matrix();
            Matrix b = call.get(0).withValue(Value.of(pair.b())).matrix();
            call.by(METHOD);
            return new Design(call, a, b, solver.solve(a, b, weights(call, first, a.rows(), b.columns()), discrete));
        }

        Value gainFirst() {
            return outputs(call, List.of(this::gain, this::cost, this::poles));
        }

        Matrix gain() {
            return regulator.gain();
        }

        Matrix cost() {
            return regulator.cost();
        }

        Matrix poles() {
            return Eigenvalues.of(a.subtract(b.multiply(gain()))).value();
        }
    }

    /** Computes only the outputs that are asked for. */
    private static Value outputs(Call call, List<Supplier<Matrix>> all) {
        return call.several(all.stream()
                .limit(call.outputs())
                .map(output -> Value.of(output.get()))
                .toArray(Value[]::new));
    }

    private static Value regulator(Call call, boolean discrete) {
        int first = call.get(0).isSystem() ? 1 : 2;
        if (call.count() < first + 2 || call.count() > first + 3) {
            throw call.error(
                    "argument-count",
                    "Call it as " + call.name() + "(A, B, Q, R) or lqr(sys, Q, R), with N at the end if there is one.");
        }
        return Design.of(call, StatePair.of(call, first, false), first, discrete, Regulator::of)
                .gainFirst();
    }

    private static Value kalman(Call call) {
        NumericSystem plant = StatePair.explicit(call.get(0).atNominal()).numeric();
        int noises = call.get(1).squareMatrix().rows();
        if (noises > plant.inputs()) {
            throw call.get(1)
                    .error(
                            "shape-mismatch",
                            "Q describes " + noises + " noise inputs, but the system has only " + plant.inputs() + ".");
        }
        KalmanFilter filter = KalmanFilter.of(plant, weights(call, 1, noises, plant.outputs()));
        call.by(METHOD);
        return call.several(Value.of(filter.estimator()), Value.of(filter.gain()), Value.of(filter.covariance()));
    }

    private static Value observer(Call call) {
        NumericSystem plant = SystemFields.build(Map.of(
                        "A",
                        call.get(0).atNominal(),
                        "B",
                        call.get(1).atNominal(),
                        "C",
                        call.get(2).atNominal()))
                .numeric();
        KalmanFilter filter = KalmanFilter.of(plant, weights(call, 3, plant.inputs(), plant.outputs()));
        call.by(METHOD);
        return outputs(
                call,
                List.of(
                        filter::gain,
                        filter::covariance,
                        () -> Eigenvalues.of(filter.estimator().numeric().a()).value()));
    }

    /** Q, R and N from the argument {@code first} on. Where they are left out or empty, R is the identity and N is zero. */
    private static Regulator.Weights weights(Call call, int first, int sideOfQ, int sideOfR) {
        return new Regulator.Weights(
                weight(call.get(first), "Q", sideOfQ, sideOfQ),
                call.optional(first + 1)
                        .filter(given -> !MatrixArguments.isSkipped(given))
                        .map(given -> weight(given, "R", sideOfR, sideOfR))
                        .orElseGet(() -> Matrix.identity(sideOfR)),
                call.optional(first + 2)
                        .filter(given -> !MatrixArguments.isSkipped(given))
                        .map(given -> weight(given, "The cross term", sideOfQ, sideOfR))
                        .orElseGet(() -> Matrix.zeros(sideOfQ, sideOfR)));
    }

    /** A single number stands for that multiple of the identity. */
    private static Matrix weight(Operand given, String name, int rows, int columns) {
        Matrix matrix = given.matrix();
        if (matrix.isScalar() && (rows == columns || matrix.isZero())) {
            return Matrix.identity(rows, columns).multiply(matrix.get(0, 0));
        }
        StateFeedbackFunctions.shaped(given, name, rows, columns);
        return matrix;
    }
}
