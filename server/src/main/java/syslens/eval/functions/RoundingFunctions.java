package syslens.eval.functions;

import static syslens.eval.functions.EachEntry.numeric;
import static syslens.eval.functions.EachEntry.ofTwo;

import java.math.BigInteger;
import java.util.List;
import java.util.function.Function;
import syslens.eval.builtin.Builtin;
import syslens.eval.builtin.Call;
import syslens.eval.value.Value;
import syslens.math.Limits;
import syslens.math.Trust;
import syslens.math.ball.Real;
import syslens.math.ball.Scalar;
import syslens.math.exact.Rational;

/** Whole parts, signs and remainders. */
final class RoundingFunctions {
    private RoundingFunctions() {}

    static List<Builtin> all() {
        return List.of(
                stepwise("floor", "The nearest whole number that is not greater.", Rational::floor),
                stepwise("ceil", "The nearest whole number that is not less.", Rational::ceiling),
                stepwise("fix", "The whole part, towards zero.", RoundingFunctions::towardsZero),
                numeric(
                        "sign",
                        "1, 0 or -1; for a complex number, `x/abs(x)`.",
                        x -> x.isReal()
                                ? Scalar.of(monotone(x.re(), value -> BigInteger.valueOf(value.signum())))
                                : x.divide(x.abs())),
                Builtin.named("round")
                        .signature("round(x)", "round(x, decimals)")
                        .documentation(
                                "The nearest whole number, or the nearest with so many decimals. A half goes away from zero.")
                        .example("round(pi, 2)")
                        .body(RoundingFunctions::round),
                ofTwo(
                        "mod(x, y)",
                        "The remainder of `x/y` that has the sign of `y`.",
                        (x, y) -> y.isZero() ? x : x.subtract(y.multiply(monotone(x.divide(y), Rational::floor)))),
                ofTwo(
                        "rem(x, y)",
                        "The remainder of `x/y` that has the sign of `x`.",
                        (x, y) -> x.subtract(y.multiply(monotone(x.divide(y), RoundingFunctions::towardsZero)))));
    }

    private static Builtin stepwise(String name, String documentation, Function<Rational, BigInteger> rule) {
        return numeric(name, documentation, x -> Scalar.of(monotone(x.re(), rule), monotone(x.im(), rule)));
    }

    private static Value round(Call call) {
        Real unit = Real.of(Rational.of(10)
                .pow(call.optional(1)
                        .map(decimals -> decimals.integer(-Limits.DIGITS, Limits.DIGITS))
                        .orElse(0)));
        Function<Real, Real> nearest =
                x -> monotone(x.multiply(unit), value -> towardsZero(value.add(Rational.of(value.signum(), 2))))
                        .divide(unit);
        return Value.of(call.get(0).matrix().map(x -> Scalar.of(nearest.apply(x.re()), nearest.apply(x.im()))));
    }

    /** A rule that never decreases, on an enclosure. If a step lies inside, the result encloses both sides of it. */
    static Real monotone(Real x, Function<Rational, BigInteger> rule) {
        Real least = Real.of(Rational.of(rule.apply(x.lower().midpoint())));
        Real most = Real.of(Rational.of(rule.apply(x.upper().midpoint())));
        return (least.equals(most) ? least : Real.between(least, most))
                .withTrust(x.trust() == Trust.ESTIMATED ? Trust.ESTIMATED : Trust.EXACT);
    }

    private static BigInteger towardsZero(Rational value) {
        return value.signum() < 0 ? value.ceiling() : value.floor();
    }
}
