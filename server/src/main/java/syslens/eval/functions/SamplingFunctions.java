package syslens.eval.functions;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import syslens.control.LinearSystem;
import syslens.control.design.Hold;
import syslens.control.design.PoleZeroMatching;
import syslens.control.design.Tustin;
import syslens.eval.builtin.Builtin;
import syslens.eval.builtin.Call;
import syslens.eval.builtin.Operand;
import syslens.eval.value.SystemValue;
import syslens.eval.value.Value;
import syslens.math.ball.Real;

/** Built-ins that take a system between continuous and discrete time. */
final class SamplingFunctions {
    private static final String ZERO_ORDER = "zoh";
    private static final List<String> BILINEAR = List.of("tustin", "bilinear", "prewarp");

    private SamplingFunctions() {}

    static List<Builtin> all() {
        return List.of(
                Builtin.named("c2d")
                        .signature("c2d(sys, Ts)", "c2d(sys, Ts, method, prewarp = w)", "c2d(sys, Ts, \"prewarp\", w)")
                        .documentation("""
                                The discrete equivalent with the sample time `Ts`. The method is `"zoh"` (the default), `"foh"`, `"impulse"`, \
                                `"matched"` or `"tustin"`, which is exact, keeps parameters and can be prewarped to agree at `w` rad/s.""")
                        .example("c2d(1/(s + 1), 0.1, \"zoh\")")
                        .body(call -> sampled(
                                call, inTime(call.get(0), false), Method.of(call, 2, "foh", "impulse", "matched"))),
                Builtin.named("d2c")
                        .signature("d2c(sys)", "d2c(sys, method, prewarp = w)", "d2c(sys, \"prewarp\", w)")
                        .documentation("""
                                The continuous system that `c2d` turns into this one, by `"zoh"` (the default) or `"tustin"`. \
                                For `"zoh"` its poles lie below the Nyquist frequency, and no discrete pole may be zero or negative.""")
                        .example("d2c(tf(0.1, [1 -0.9], 0.1))")
                        .body(call -> continuous(call, Method.of(call, 1))),
                Builtin.named("d2d")
                        .signature("d2d(sys, Ts)", "d2d(sys, Ts, method, prewarp = w)")
                        .documentation(
                                "A discrete system at another sample time: `d2c` and then `c2d`, by `\"zoh\"` (the default) or `\"tustin\"`.")
                        .example("d2d(tf(0.1, [1 -0.9], 0.1), 0.05)")
                        .body(call -> {
                            Method method = Method.of(call, 2);
                            return sampled(call, call.get(0).withValue(continuous(call, method)), method);
                        }));
    }

    private record Method(String name, Optional<Real> prewarp) {
        /** From the argument at {@code place} on. The zero-order hold and Tustin's method are always allowed. */
        static Method of(Call call, int place, String... others) {
            String[] known = Stream.of(List.of(ZERO_ORDER), List.of(others), BILINEAR)
                    .flatMap(List::stream)
                    .toArray(String[]::new);
            String name = call.optional(place).map(given -> given.choice(known)).orElse(ZERO_ORDER);
            Optional<Operand> prewarp = call.optional(place + 1).or(() -> call.option("prewarp"));
            if (prewarp.isPresent() ? !BILINEAR.contains(name) : name.equals("prewarp")) {
                throw call.error("unknown-option", "To prewarp, end the call with \"tustin\", prewarp = w.");
            }
            call.by(BILINEAR.contains(name) ? "tustin" : name);
            return new Method(name, prewarp.map(Operand::real));
        }
    }

    private static Operand inTime(Operand given, boolean discrete) {
        if (given.system().isDiscrete() != discrete) {
            throw given.error(
                    "sample-time-mismatch",
                    discrete
                            ? "This system is continuous."
                            : "This system is discrete already. To change its sample time, use d2d.");
        }
        return given;
    }

    private static Value sampled(Call call, Operand given, Method method) {
        Real sampleTime = call.get(1).positive();
        if (BILINEAR.contains(method.name())) {
            return Value.of(Tustin.apply(given.system(), sampleTime, method.prewarp()));
        }
        LinearSystem system = given.numericSystem();
        return switch (method.name()) {
            case "foh" -> Value.of(Hold.FIRST_ORDER.apply(system, sampleTime, call.digits()));
            case "impulse" -> Value.of(Hold.IMPULSE.apply(system, sampleTime, call.digits()));
            case "matched" -> LoopFunctions.converted(call, PoleZeroMatching.apply(system, sampleTime, call.digits()));
            default -> new SystemValue(Hold.ZERO_ORDER.apply(system, sampleTime, call.digits()), Optional.of(system));
        };
    }

    private static Value continuous(Call call, Method method) {
        Operand given = inTime(call.get(0), true);
        return Value.of(
                BILINEAR.contains(method.name())
                        ? Tustin.undo(given.system(), method.prewarp())
                        : Hold.undo(given.numericSystem(), call.digits()));
    }
}
