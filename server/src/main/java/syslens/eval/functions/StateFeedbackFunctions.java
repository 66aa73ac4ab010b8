package syslens.eval.functions;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import syslens.control.LinearSystem;
import syslens.control.Poles;
import syslens.control.StateSpace;
import syslens.control.design.Lyapunov;
import syslens.control.design.PolePlacement;
import syslens.control.design.Regulator;
import syslens.eval.builtin.Builtin;
import syslens.eval.builtin.Call;
import syslens.eval.builtin.Operand;
import syslens.eval.builtin.SystemFields;
import syslens.eval.value.Value;
import syslens.math.dense.Eigenvalues;
import syslens.math.dense.Matrix;
import syslens.math.formula.Formula;
import syslens.math.formula.FormulaAlgebra;
import syslens.math.formula.FormulaMatrix;

/** Built-ins for a state-feedback design. */
final class StateFeedbackFunctions {
    private StateFeedbackFunctions() {}

    static List<Builtin> all() {
        return Stream.concat(equations().stream(), gains().stream()).toList();
    }

    private static List<Builtin> equations() {
        return List.of(
                Builtin.named("ctrb")
                        .signature("ctrb(A, B)", "ctrb(sys)")
                        .documentation("The controllability matrix `[B, A*B, ...]`.")
                        .example("ctrb([0 1; -2 -3], [0; 1])")
                        .body(call ->
                                Value.of(Pair.of(call, call.count(), false).reach())),
                Builtin.named("obsv")
                        .signature("obsv(A, C)", "obsv(sys)")
                        .documentation("The observability matrix `[C; C*A; ...]`.")
                        .example("obsv([0 1; -2 -3], [1 0])")
                        .body(call -> Value.of(
                                Pair.of(call, call.count(), true).reach().transpose())),
                Builtin.named("lyap")
                        .signature("lyap(A, Q)", "lyap(A, B, C)")
                        .documentation(
                                "Solves `A*X + X*A' + Q = 0`, or `A*X + X*B + C = 0`. Up to 20 states it is exact or proven, and keeps parameters.")
                        .example("lyap([0 1; -2 -3], eye(2))")
                        .body(call -> solve(call, false)),
                Builtin.named("dlyap")
                        .signature("dlyap(A, Q)", "dlyap(A, B, C)")
                        .documentation("Solves `A*X*A' - X + Q = 0`, or `A*X*B - X + C = 0`, as `lyap` does.")
                        .example("dlyap([0.5 1; 0 0.2], eye(2))")
                        .body(call -> solve(call, true)),
                Builtin.named("gram")
                        .signature("gram(sys, kind)")
                        .documentation(
                                "The controllability (`\"c\"`) or observability (`\"o\"`) Gramian of a stable system.")
                        .example("gram(ss(-1, 1, 1, 0), \"c\")")
                        .body(StateFeedbackFunctions::gramian));
    }

    private static List<Builtin> gains() {
        return List.of(
                Builtin.named("place")
                        .signature("place(A, B, poles)")
                        .documentation("""
                                The gain `K` that gives `A - B*K` these eigenvalues, exactly. They may repeat. With one input, `K` is unique and keeps parameters; \
                                with several, it is one whose eigenvectors are well apart.""")
                        .example("place([0 1; 0 0], [0; 1], [-1+1i, -1-1i])")
                        .body(StateFeedbackFunctions::place),
                Builtin.named("acker")
                        .signature("acker(A, B, poles)")
                        .documentation("The same as `place`.")
                        .example("acker([0 1; 0 0], [0; 1], [-1, -1])")
                        .body(StateFeedbackFunctions::place),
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
                        .body(call -> regulator(call, true)));
    }

    /** A and B or, for the dual question, the transposes of A and C. */
    private record Pair(FormulaMatrix a, FormulaMatrix b) {
        /** From the first two arguments, or from a system as the first if {@code count} is 1. */
        static Pair of(Call call, int count, boolean dual) {
            if (count == 1) {
                StateSpace system = explicit(call.get(0));
                return dual
                        ? new Pair(system.a().transpose(), system.c().transpose())
                        : new Pair(system.a(), system.b());
            }
            String name = dual ? "C" : "B";
            StateSpace system = SystemFields.build(Map.of("A", call.get(0), name, call.get(1)))
                    .realization();
            return dual ? new Pair(system.a().transpose(), system.c().transpose()) : new Pair(system.a(), system.b());
        }

        private static StateSpace explicit(Operand given) {
            if (!given.isSystem()) {
                throw given.expected("a system");
            }
            StateSpace system = given.system().realization();
            if (system.e().isIdentity()) {
                return system;
            } else if (FormulaAlgebra.determinant(system.e()).mayBeZero()) {
                throw given.error(
                        "singular-matrix",
                        "This needs an invertible E. minreal(sys) removes the algebraic states of a proper system.");
            }
            return StateSpace.of(
                    FormulaAlgebra.solve(system.e(), system.a()),
                    FormulaAlgebra.solve(system.e(), system.b()),
                    system.c(),
                    system.d(),
                    system.sampleTime());
        }

        FormulaMatrix reach() {
            return PolePlacement.controllabilityMatrix(a, b);
        }
    }

    private static Value solve(Call call, boolean discrete) {
        FormulaMatrix a = call.get(0).squareFormulas();
        FormulaMatrix b =
                call.count() == 2 ? a.conjugateTranspose() : call.get(1).squareFormulas();
        FormulaMatrix c = call.get(call.count() - 1).formulas();
        return Value.of(call.account(discrete ? Lyapunov.stein(a, b, c) : Lyapunov.sylvester(a, b, c)));
    }

    private static Value gramian(Call call) {
        Pair pair = Pair.of(call, 1, call.get(1).choice("c", "o").equals("o"));
        LinearSystem system = call.get(0).numericSystem();
        if (!Poles.of(system).value().stable().holds()) {
            throw call.get(0).error("unstable-system", "Only a stable system has Gramians.");
        }
        FormulaMatrix source = pair.b().multiply(pair.b().conjugateTranspose());
        FormulaMatrix adjoint = pair.a().conjugateTranspose();
        FormulaMatrix gramian = call.account(
                system.isDiscrete()
                        ? Lyapunov.stein(pair.a(), adjoint, source)
                        : Lyapunov.sylvester(pair.a(), adjoint, source));
        return Value.of(call.get(1).choice("c", "o").equals("o") ? gramian.transpose() : gramian);
    }

    private static Value place(Call call) {
        Pair pair = Pair.of(call, 2, false);
        Operand poles = call.get(2);
        List<Formula> wanted = poles.formulas().entries().toList();
        if (wanted.size() != pair.a().rows()
                || wanted.isEmpty()
                || !poles.variables().isEmpty()) {
            throw poles.error(
                    "shape-mismatch",
                    "A is " + pair.a().shape() + ", so give " + pair.a().rows() + " poles; this is "
                            + poles.value().describe() + ".");
        }
        return Value.of(call.account(
                pair.b().columns() == 1
                        ? PolePlacement.ackermann(pair.a(), pair.b(), wanted)
                        : PolePlacement.of(call.get(0).matrix(), call.get(1).matrix(), poles.vector())));
    }

    private static Value regulator(Call call, boolean discrete) {
        int first = call.get(0).isSystem() ? 1 : 2;
        if (call.count() < first + 2 || call.count() > first + 3) {
            throw call.error(
                    "argument-count",
                    "Call it as " + call.name() + "(A, B, Q, R) or lqr(sys, Q, R), with N at the end if there is one.");
        }
        Pair pair = Pair.of(call, first, false);
        Matrix a = call.get(0).withValue(Value.of(pair.a())).matrix();
        Matrix b = call.get(0).withValue(Value.of(pair.b())).matrix();
        Regulator.Weights weights = new Regulator.Weights(
                weight(call.get(first), "Q", a.rows(), a.rows()),
                weight(call.get(first + 1), "R", b.columns(), b.columns()),
                call.optional(first + 2)
                        .map(cross -> weight(cross, "N", a.rows(), b.columns()))
                        .orElseGet(() -> Matrix.zeros(a.rows(), b.columns())));
        Regulator regulator = Regulator.of(a, b, weights, discrete);
        call.by("schur-newton");
        return call.outputs() < 3
                ? call.several(Value.of(regulator.gain()), Value.of(regulator.cost()))
                : call.several(
                        Value.of(regulator.gain()),
                        Value.of(regulator.cost()),
                        Value.of(Eigenvalues.of(a.subtract(b.multiply(regulator.gain())))
                                .value()));
    }

    /** A single number stands for that multiple of the identity. */
    private static Matrix weight(Operand given, String name, int rows, int columns) {
        Matrix matrix = given.matrix();
        if (matrix.isScalar() && (rows == columns || matrix.isZero())) {
            return Matrix.identity(rows, columns).multiply(matrix.get(0, 0));
        } else if (matrix.rows() != rows || matrix.columns() != columns) {
            throw given.error(
                    "shape-mismatch", name + " is " + matrix.shape() + ", but must be " + rows + "x" + columns + ".");
        }
        return matrix;
    }
}
