package syslens.eval.functions;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import syslens.control.LinearSystem;
import syslens.eval.builtin.Builtin;
import syslens.eval.builtin.Call;
import syslens.eval.builtin.Operand;
import syslens.eval.value.SystemValue;
import syslens.eval.value.Value;
import syslens.math.ball.Real;
import syslens.math.formula.Formula;
import syslens.math.formula.FormulaMatrix;
import syslens.math.formula.Laplace;
import syslens.math.formula.PartialFractions;
import syslens.math.formula.PartialFractions.Fraction;
import syslens.math.formula.Signal;
import syslens.math.formula.ZTransform;

/** Partial fractions, and the Laplace and z-transforms. */
final class TransformFunctions {
    private static final String METHOD = "partial-fractions";

    private TransformFunctions() {}

    static List<Builtin> all() {
        return List.of(
                Builtin.named("laplace")
                        .signature("laplace(f)")
                        .documentation("""
                                The Laplace transform of a formula in `t`, which is made of powers of `t`, \
                                exponentials, sines and cosines.""")
                        .example("laplace(t*exp(-t) + sin(2*t))")
                        .body(call -> Value.of(call.get(0).formulas().map(Laplace::forward))),
                Builtin.named("ilaplace")
                        .signature("ilaplace(F)")
                        .documentation("""
                                The inverse Laplace transform of a rational function of `s`, as a real formula in \
                                `t`. It is exact where the denominator splits into linear and quadratic factors, and \
                                has enclosed coefficients otherwise. Impulses are listed in the details.""")
                        .example("ilaplace((s + 2)/(s^2 + 2*s + 5))")
                        .body(TransformFunctions::inverseLaplace),
                Builtin.named("ztrans")
                        .signature("ztrans(f)", "ztrans(f, Ts)")
                        .documentation(
                                "The z-transform of the samples of a formula in `t`, taken every `Ts` or every 1.")
                        .example("ztrans(t*0.5^t)")
                        .body(call -> {
                            Formula step = sampleTime(call, Optional.empty());
                            return Value.of(call.get(0).formulas().map(signal -> ZTransform.forward(signal, step)));
                        }),
                Builtin.named("iztrans")
                        .signature("iztrans(F)", "iztrans(F, Ts)")
                        .documentation("""
                                The inverse z-transform of a rational function of `z`, as a formula in `t` that holds \
                                at multiples of `Ts`: that of a discrete system, or else 1. A single sample at step \
                                `k` is written `0^abs(t/Ts - k)`.""")
                        .example("iztrans(z/(z - 0.5)^2)")
                        .body(TransformFunctions::inverseZ),
                Builtin.named("residue")
                        .signature("[r, p, k] = residue(b, a)", "[r, p, k] = residue(F)")
                        .documentation("""
                                The partial fractions of `b/a` in lowest terms: the residues `r`, the poles `p` by \
                                falling modulus, and the row `k` of the polynomial part. A repeated pole is listed \
                                once for each power, from the first up.""")
                        .example("[r, p, k] = residue([1 0 1], [1 3 2])")
                        .body(TransformFunctions::residue));
    }

    private static FormulaMatrix transform(Operand given, String wanted, String other) {
        FormulaMatrix formulas =
                given.value() instanceof SystemValue system ? system.system().transferMatrix() : given.formulas();
        if (given.variables().contains(other)
                || (given.value() instanceof SystemValue system
                        && system.system().variable().equals(other))) {
            throw given.expected("a formula in " + wanted);
        }
        return formulas;
    }

    private static Value inverseLaplace(Call call) {
        return regularPart(
                call,
                Laplace.inverse(transform(call.get(0), Laplace.FREQUENCY, ZTransform.SHIFT)),
                "The function is not strictly proper, so its transform also holds impulses at t = 0: see the details.");
    }

    private static Value inverseZ(Call call) {
        Operand given = call.get(0);
        Optional<Real> own = given.value() instanceof SystemValue system
                ? Optional.of(system.system()).flatMap(LinearSystem::sampleTime)
                : Optional.empty();
        Formula index = Formula.symbol(Laplace.TIME).divide(sampleTime(call, own));
        return regularPart(
                call,
                ZTransform.inverse(transform(given, ZTransform.SHIFT, Laplace.FREQUENCY), index),
                "The function is improper, so its transform also has samples before t = 0: see the details.");
    }

    private static Formula sampleTime(Call call, Optional<Real> own) {
        return Formula.of(call.optional(1).map(Operand::positive).or(() -> own).orElse(Real.ONE));
    }

    private static Value regularPart(Call call, Signal<FormulaMatrix> signal, String warning) {
        call.by(METHOD);
        if (!signal.impulses().isEmpty()) {
            call.detail("impulses", signal.impulses());
            call.warn("impulsive-response", warning);
        }
        return Value.of(signal.regular());
    }

    private static Value residue(Call call) {
        String symbol;
        Formula function;
        if (call.count() == 1) {
            symbol = PolynomialArgument.symbolOf(call.get(0));
            function = call.get(0).formula();
        } else {
            PolynomialArgument top = PolynomialArgument.of(call.get(0));
            PolynomialArgument bottom = PolynomialArgument.of(call.get(1));
            symbol = PolynomialFunctions.sharedSymbol(call, top, bottom).orElse(PolynomialArgument.DEFAULT_SYMBOL);
            function = top.formula(symbol).divide(bottom.formula(symbol));
        }
        call.by(METHOD);
        PartialFractions.Expansion expansion = PartialFractions.of(function, symbol);
        List<Fraction> fractions = expansion.fractions().stream()
                .sorted(Comparator.comparingDouble(fraction -> -modulus(fraction.pole())))
                .toList();
        return call.several(
                column(fractions, Fraction::residue),
                column(fractions, Fraction::pole),
                expansion.polynomial().isEmpty()
                        ? Value.of(FormulaMatrix.zeros(0, 0))
                        : PolynomialArgument.row(expansion.polynomial()));
    }

    private static double modulus(Formula pole) {
        return pole.constant().map(value -> value.abs().doubleValue()).orElse(0.0);
    }

    private static Value column(List<Fraction> fractions, Function<Fraction, Formula> part) {
        return Value.of(FormulaMatrix.column(fractions.stream().map(part).toList()));
    }
}
