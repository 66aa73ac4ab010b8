package syslens.eval.functions;

import java.util.List;
import java.util.stream.Stream;
import syslens.control.LinearSystem;
import syslens.control.Poles;
import syslens.control.StateSpace;
import syslens.control.design.Lyapunov;
import syslens.control.design.PolePlacement;
import syslens.eval.builtin.Builtin;
import syslens.eval.builtin.Call;
import syslens.eval.builtin.Operand;
import syslens.eval.value.Value;
import syslens.math.formula.Formula;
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
                                Value.of(StatePair.of(call, call.count(), false).reach())),
                Builtin.named("obsv")
                        .signature("obsv(A, C)", "obsv(sys)")
                        .documentation("The observability matrix `[C; C*A; ...]`.")
                        .example("obsv([0 1; -2 -3], [1 0])")
                        .body(call -> Value.of(
                                StatePair.of(call, call.count(), true).reach().transpose())),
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
                Builtin.named("sylvester")
                        .signature("sylvester(A, B, C)")
                        .documentation("Solves `A*X + X*B = C`, as `lyap` does.")
                        .example("sylvester([1 2; 0 3], 4, [5; 7])")
                        .body(call -> Value.of(call.account(Lyapunov.sylvester(
                                call.get(0).squareFormulas(),
                                call.get(1).squareFormulas(),
                                call.get(2).formulas().negate())))),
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
                Builtin.named("reg")
                        .signature("reg(sys, K, L)")
                        .documentation(
                                "The controller from `y` to `u = -K*x`, with `x` from an observer of gain `L`. Connect it by positive feedback.")
                        .example("reg(ss([0 1; 0 0], [0; 1], [1 0], 0), [2 2], [6; 9])")
                        .body(StateFeedbackFunctions::controller));
    }

    private static Value controller(Call call) {
        StateSpace plant = StatePair.explicit(call.get(0));
        FormulaMatrix k = shaped(call.get(1), "K", plant.inputs(), plant.states());
        FormulaMatrix l = shaped(call.get(2), "L", plant.states(), plant.outputs());
        FormulaMatrix a = plant.a()
                .subtract(plant.b().multiply(k))
                .subtract(l.multiply(plant.c().subtract(plant.d().multiply(k))));
        return Value.of(StateSpace.of(
                a, l, k.negate(), FormulaMatrix.zeros(plant.inputs(), plant.outputs()), plant.sampleTime()));
    }

    /** Numbers or formulas in parameters that must have this shape. */
    static FormulaMatrix shaped(Operand given, String name, int rows, int columns) {
        FormulaMatrix matrix = TransferFunctions.constants(given);
        if (matrix.rows() != rows || matrix.columns() != columns) {
            throw given.error(
                    "shape-mismatch", name + " is " + matrix.shape() + ", but must be " + rows + "x" + columns + ".");
        }
        return matrix;
    }

    private static Value solve(Call call, boolean discrete) {
        FormulaMatrix a = call.get(0).squareFormulas();
        FormulaMatrix b =
                call.count() == 2 ? a.conjugateTranspose() : call.get(1).squareFormulas();
        FormulaMatrix c = call.get(call.count() - 1).formulas();
        return Value.of(call.account(discrete ? Lyapunov.stein(a, b, c) : Lyapunov.sylvester(a, b, c)));
    }

    private static Value gramian(Call call) {
        boolean dual = call.get(1).choice("c", "o").equals("o");
        StatePair pair = StatePair.of(call, 1, dual);
        LinearSystem system = call.get(0).numericSystem();
        if (!Poles.of(system).value().stable().holds()) {
            throw call.get(0).error("unstable-system", "Only a stable system has Gramians.");
        }
        FormulaMatrix gramian = call.account(Lyapunov.gramian(pair.a(), pair.b(), system.isDiscrete()));
        return Value.of(dual ? gramian.transpose() : gramian);
    }

    private static Value place(Call call) {
        StatePair pair = StatePair.of(call, 2, false);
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
}
