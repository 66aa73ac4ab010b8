package syslens.eval.functions;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import syslens.control.LinearSystem;
import syslens.control.response.Input;
import syslens.control.response.Jump;
import syslens.control.response.Simulation;
import syslens.eval.builtin.Builtin;
import syslens.eval.builtin.Call;
import syslens.eval.builtin.Operand;
import syslens.eval.value.RecordValue;
import syslens.eval.value.Value;
import syslens.syntax.Severity;

/** The built-ins for responses in time. */
final class ResponseFunctions {
    private static final String TIMES = """
             A time `T` gives the value there, `t` a closed form, a vector of times a series, and no `T` a plot. \
            Impulses at time 0 are in the detail `impulses`.""";

    private ResponseFunctions() {}

    static List<Builtin> all() {
        return List.of(
                standard(
                        "step",
                        "The response to a unit step at each input, outputs by inputs, from the system's `x0`.",
                        Input::step),
                standard(
                        "impulse",
                        "The response to a Dirac impulse at each input, or in discrete time to a pulse of height `1/Ts`.",
                        Input::impulse),
                standard(
                        "ramp", "The response to the unit ramp `u = t` at each input, outputs by inputs.", Input::ramp),
                Builtin.named("initial")
                        .signature("initial(sys, x0, T)", "initial(sys, x0)", "initial(sys)")
                        .documentation(
                                "The outputs with no input, from the state `x0` just before time 0, or else the system's own."
                                        + TIMES)
                        .example("initial(ss([0 1; -2 -3], [0; 1], [1 0], 0), [1; 0], t)")
                        .methods(ExponentialOptions.names())
                        .body(call -> {
                            ResponseCall response = new ResponseCall(call, call.optional(1));
                            return response.to(Input.none(response.system()), call.optional(2));
                        }),
                Builtin.named("lsim")
                        .signature(
                                "lsim(sys, u, T)",
                                "lsim(sys, u, T, x0)",
                                "lsim(sys, u, T, x0, \"zoh\")",
                                "lsim(sys, u)")
                        .documentation("""
                                The response to an input `u`: a formula in `t` for each input, or samples, one row for each of \
                                the times `T`. Samples are joined by straight lines, or held with `"zoh"`. A formula may hold \
                                powers of `t`, exponentials, sines and cosines.""" + TIMES)
                        .example("lsim(1/(s + 1), sin(2*t), t)")
                        .methods(ExponentialOptions.names())
                        .body(ResponseFunctions::simulate),
                Builtin.named("jump")
                        .signature("jump(sys, x0)", "jump(sys)")
                        .documentation("""
                                What happens at time 0 to a state `x0` of a descriptor system: a record of `consistent`, \
                                `x0_plus` and `impulses`, whose column j multiplies derivative j - 1 of the Dirac impulse.""")
                        .example("jump(dss(eye(2), [0; 1], [1 0], 0, [0 1; 0 0]), [1; 2])")
                        .body(ResponseFunctions::jump));
    }

    private static Builtin standard(String name, String documentation, Function<LinearSystem, Input> input) {
        return Builtin.named(name)
                .signature(name + "(sys, T)", name + "(sys)", "[y, T] = " + name + "(sys)")
                .documentation(documentation + TIMES)
                .example(name + "(1/(s^2 + 3*s + 2), 1)")
                .methods(ExponentialOptions.names())
                .body(call -> {
                    ResponseCall response = new ResponseCall(call, Optional.empty());
                    return response.to(input.apply(response.system()), call.optional(1));
                });
    }

    private static Value simulate(Call call) {
        List<Operand> rest = new ArrayList<>(call.all().subList(Math.min(3, call.count()), call.count()));
        boolean held = !rest.isEmpty()
                && rest.get(rest.size() - 1).isText()
                && rest.remove(rest.size() - 1).choice("zoh", "foh").equals("zoh");
        if (rest.size() > 1) {
            throw rest.get(1).expected("\"zoh\" or \"foh\"");
        }
        ResponseCall response = new ResponseCall(call, rest.stream().findFirst());
        return response.toSignal(
                call.get(1), call.optional(2), held ? Simulation.Hold.CONSTANT : Simulation.Hold.LINEAR);
    }

    private static Value jump(Call call) {
        ResponseCall response = new ResponseCall(call, call.optional(1));
        Jump jump = Jump.of(response.system().numeric());
        call.by("spectral projection");
        if (!jump.consistent().holds()) {
            response.reportJump(jump.after(), Severity.INFO);
        }
        return RecordValue.empty()
                .with(
                        "consistent",
                        StructureFunctions.truth(jump.consistent()),
                        "Whether x0 satisfies the algebraic equations.")
                .with("x0_plus", Value.of(jump.after()), "The state just after time 0.")
                .with("impulses", Value.of(jump.impulses()), "Weights of the Dirac impulse and derivatives.");
    }
}
