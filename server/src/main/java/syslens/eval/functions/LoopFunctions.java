package syslens.eval.functions;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import syslens.control.LinearSystem;
import syslens.control.TransferFunction;
import syslens.control.design.BalancedStates;
import syslens.control.design.Feedback;
import syslens.control.design.Interconnection;
import syslens.control.design.MinimalRealization;
import syslens.control.design.Modes;
import syslens.control.design.StandardSystems;
import syslens.eval.builtin.Builtin;
import syslens.eval.builtin.Call;
import syslens.eval.builtin.Operand;
import syslens.eval.builtin.SystemFields;
import syslens.eval.value.Value;
import syslens.math.Trust;
import syslens.math.ball.Scalar;
import syslens.math.formula.Formula;
import syslens.math.formula.FormulaMatrix;

/** Built-ins that connect systems and reduce them. */
final class LoopFunctions {
    private LoopFunctions() {}

    static List<Builtin> all() {
        return Stream.concat(connections().stream(), reductions().stream()).toList();
    }

    private static List<Builtin> connections() {
        return List.of(
                Builtin.named("feedback")
                        .signature("feedback(G)", "feedback(G, H)", "feedback(G, H, sign)")
                        .documentation("""
                                Closes the loop of `G` through `H`, by negative feedback unless `sign` is `+1`. \
                                Every mode is kept, and an unstable one that a zero hides gets a warning.""")
                        .example("feedback(10/(s^2 + 2*s), 1)")
                        .body(LoopFunctions::feedback),
                Builtin.named("series")
                        .signature("series(first, second)")
                        .documentation("The output of `first` fed to `second`: `second * first`, with every mode kept.")
                        .example("series(1/(s + 1), 2/(s + 2))")
                        .body(call -> Value.of(Interconnection.multiply(
                                call.get(1).system(), call.get(0).system()))),
                Builtin.named("parallel")
                        .signature("parallel(first, second)")
                        .documentation("Two systems on one input, with their outputs added and every mode kept.")
                        .example("parallel(1/(s + 1), 2/(s + 2))")
                        .body(call -> Value.of(Interconnection.add(
                                call.get(0).system(), call.get(1).system()))),
                Builtin.named("append")
                        .signature("append(sys, ...)")
                        .documentation("Systems side by side, each with its own inputs and outputs.")
                        .example("append(1/(s + 1), 2/(s + 2))")
                        .body(call -> Value.of(Interconnection.append(
                                call.all().stream().map(Operand::system).toList()))),
                Builtin.named("pid")
                        .signature(
                                "pid(Kp)",
                                "pid(Kp, Ki)",
                                "pid(Kp, Ki, Kd)",
                                "pid(Kp, Ki, Kd, Tf)",
                                "pid(Kp, Ki, Kd, Tf, Ts)")
                        .documentation(
                                "The controller `Kp + Ki/s + Kd*s/(Tf*s + 1)`. With a sample time, `s` is the forward difference `(z - 1)/Ts`.")
                        .example("pid(100, 200, 10, 0.01)")
                        .body(call -> Value.of(StandardSystems.pid(
                                gain(call, 0),
                                gain(call, 1),
                                gain(call, 2),
                                gain(call, 3),
                                call.optional(4).flatMap(SystemFields::sampleTime)))),
                Builtin.named("pidstd")
                        .signature(
                                "pidstd(Kp, Ti)",
                                "pidstd(Kp, Ti, Td)",
                                "pidstd(Kp, Ti, Td, N)",
                                "pidstd(Kp, Ti, Td, N, Ts)")
                        .documentation(
                                "The controller `Kp*(1 + 1/(Ti*s) + Td*s/(Td/N*s + 1))`, as `pid` makes it. `Ti` and `N` may be `inf`.")
                        .example("pidstd(2, 0.5, 0.1, 10)")
                        .body(call -> Value.of(StandardSystems.pid(
                                gain(call, 0),
                                gain(call, 0).multiply(reciprocal(call, 1)),
                                gain(call, 0).multiply(gain(call, 2)),
                                gain(call, 2).multiply(reciprocal(call, 3)),
                                call.optional(4).flatMap(SystemFields::sampleTime)))),
                Builtin.named("pade")
                        .signature("pade(T)", "pade(T, order)", "[num, den] = pade(T, order)")
                        .documentation(
                                "The rational approximation of a delay of `T` seconds, of order 1 unless told. Results are about this approximation, not the delay.")
                        .example("pade(0.1, 2)")
                        .body(LoopFunctions::delay));
    }

    private static List<Builtin> reductions() {
        return List.of(
                Builtin.named("minreal")
                        .signature("minreal(sys)", "minreal(sys, tol)")
                        .documentation("""
                                Removes the modes that no input reaches or no output sees, exactly. \
                                With `tol`, what cancels to within that part of its size goes too, and the result is an estimate; \
                                so it is for a large model.""")
                        .example("minreal(tf([1 1], [1 3 2]))")
                        .body(call -> converted(
                                call,
                                call.account(MinimalRealization.of(
                                        call.count() > 1
                                                ? call.get(0).numericSystem()
                                                : call.get(0).system(),
                                        call.optional(1).map(Operand::positive))))),
                Builtin.named("order")
                        .signature("order(sys)")
                        .documentation(
                                "The number of states, or of the finite modes if the system is a descriptor system or a transfer function.")
                        .example("order(1/(s^2 + 1))")
                        .body(call -> order(call.get(0))),
                Builtin.named("hsvd")
                        .signature("hsvd(sys)")
                        .documentation(
                                "The Hankel singular values of a stable system, which rank its states by how much they pass from input to output. Proven up to 20 states.")
                        .example("hsvd(1/((s + 1)*(s + 10)))")
                        .body(call -> Value.of(call.account(
                                BalancedStates.hankelValues(call.get(0).numericSystem())))),
                Builtin.named("balreal")
                        .signature("[balanced, g] = balreal(sys)")
                        .documentation(
                                "An estimate of the realisation whose Gramians are both `diag(g)`, without the states that are lost in rounding.")
                        .example("[balanced, g] = balreal(1/((s + 1)*(s + 10)))")
                        .body(call -> {
                            BalancedStates balancing =
                                    BalancedStates.of(call.get(0).numericSystem());
                            int order = balancing.minimalOrder();
                            return call.several(
                                    converted(call, call.account(balancing.truncated(order))),
                                    Value.of(balancing.values().block(0, 0, order, 1)));
                        }),
                Builtin.named("balred")
                        .signature("balred(sys, order)", "balred(sys, order, method)")
                        .documentation("""
                                An estimate of the balanced reduction of a stable system. The method is `"matchdc"` (the default), which keeps the DC gain, \
                                or `"truncate"`. The detail `error_bound` is twice the sum of the Hankel singular values that are left out.""")
                        .example("balred(1/((s + 1)*(s + 10)*(s + 20)), 2)")
                        .body(LoopFunctions::reduce));
    }

    private static Value reduce(Call call) {
        BalancedStates balancing = BalancedStates.of(call.get(0).numericSystem());
        int order = Math.min(call.get(1).integer(0, balancing.values().rows()), balancing.minimalOrder());
        boolean truncate = call.optional(2)
                .filter(method -> method.choice("matchdc", "truncate").equals("truncate"))
                .isPresent();
        return converted(call, call.account(truncate ? balancing.truncated(order) : balancing.residualised(order)));
    }

    /** A system that stands for the first argument, with a warning if it has lost that one's initial state. */
    static Value converted(Call call, LinearSystem result) {
        if (result.startsAtRest() && !call.get(0).system().startsAtRest()) {
            call.warn(
                    "initial-state-dropped",
                    "The result of " + call.name() + " starts at rest, not from the x0 of this system.");
        }
        return Value.of(result);
    }

    private static Value order(Operand given) {
        return Value.of(
                Scalar.of(Modes.order(given.system())).withTrust(given.mayCancel() ? Trust.ESTIMATED : Trust.EXACT));
    }

    private static Value feedback(Call call) {
        LinearSystem forward = call.get(0).system();
        LinearSystem back = call.optional(1)
                .map(Operand::system)
                .orElseGet(() -> LinearSystem.of(FormulaMatrix.identity(forward.outputs())));
        int sign = call.optional(2).map(given -> given.integer(-1, 1)).orElse(-1);
        if (sign == 0) {
            throw call.get(2).error("out-of-range", "The sign of the feedback is -1 or +1.");
        }
        return Value.of(call.account(Feedback.close(forward, back, sign)));
    }

    private static Formula gain(Call call, int index) {
        return call.optional(index)
                .map(given -> {
                    if (!given.variables().isEmpty()) {
                        throw given.expected("a number or a formula in parameters");
                    }
                    return given.formula();
                })
                .orElse(Formula.ZERO);
    }

    private static Formula reciprocal(Call call, int index) {
        return index >= call.count() || call.get(index).isInfinity()
                ? Formula.ZERO
                : gain(call, index).reciprocal();
    }

    private static Value delay(Call call) {
        TransferFunction delay = StandardSystems.delay(
                gain(call, 0),
                call.optional(1).map(order -> order.integer(0, 200)).orElse(1));
        if (call.outputs() == 1) {
            return Value.of(delay);
        }
        List<Formula> below = delay.denominators().get(0, 0).coefficients("s");
        Function<FormulaMatrix, Value> row = polynomial -> {
            List<Formula> ascending = polynomial.get(0, 0).coefficients("s");
            return Value.of(FormulaMatrix.of(
                    1,
                    ascending.size(),
                    (i, j) -> ascending.get(ascending.size() - 1 - j).divide(below.get(below.size() - 1))));
        };
        return call.several(row.apply(delay.numerators()), row.apply(delay.denominators()));
    }
}
