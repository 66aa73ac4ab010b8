package syslens.eval.functions;

import java.util.List;
import java.util.function.Supplier;
import syslens.eval.builtin.Builtin;
import syslens.eval.value.ExtendedValue;
import syslens.eval.value.Value;
import syslens.math.ball.Elementary;
import syslens.math.ball.Scalar;
import syslens.math.exact.Rational;

/** Names that stand for a number or a truth. */
final class Constants {
    private Constants() {}

    static List<Builtin> all() {
        return List.of(
                constant(
                        "pi",
                        "The ratio of a circle's circumference to its diameter, as an enclosure.",
                        () -> Value.of(Elementary.pi())),
                constant("i", "The imaginary unit.", () -> Value.of(Scalar.I)),
                constant("j", "The imaginary unit, as `i`.", () -> Value.of(Scalar.I)),
                constant(
                        "inf",
                        "Infinity, as in `norm(sys, inf)` or the end of an interval.",
                        () -> ExtendedValue.INFINITY),
                constant("Inf", "Infinity, as `inf`.", () -> ExtendedValue.INFINITY),
                constant(
                        "eps", "2^-52, the spacing of doubles at 1.", () -> Value.of(Rational.ofDouble(Math.ulp(1.0)))),
                constant("true", "The truth value that holds.", () -> Value.of(true)),
                constant("false", "The truth value that does not hold.", () -> Value.of(false)));
    }

    private static Builtin constant(String name, String documentation, Supplier<Value> value) {
        return Builtin.named(name)
                .signature(name)
                .documentation(documentation)
                .example(name)
                .body(call -> value.get());
    }
}
