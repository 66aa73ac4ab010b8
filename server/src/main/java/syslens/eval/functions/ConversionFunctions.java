package syslens.eval.functions;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import syslens.control.LinearSystem;
import syslens.control.Poles;
import syslens.control.StateSpace;
import syslens.control.TransferFunction;
import syslens.control.Zeros;
import syslens.control.design.Interconnection;
import syslens.control.design.Modes;
import syslens.eval.builtin.Builtin;
import syslens.eval.builtin.Call;
import syslens.eval.builtin.SystemFields;
import syslens.eval.value.Value;
import syslens.math.formula.Formula;
import syslens.math.formula.FormulaAlgebra;
import syslens.math.formula.FormulaMatrix;

/** Built-ins that convert between matrices, rows of coefficients and roots, with no system value between them. */
final class ConversionFunctions {
    private static final String VARIABLE = "s";

    private ConversionFunctions() {}

    static List<Builtin> all() {
        return List.of(
                Builtin.named("tf2ss")
                        .signature("[A, B, C, D] = tf2ss(num, den)")
                        .documentation(
                                "The controller form of a proper transfer function. `num` has a row for each output.")
                        .example("[A, B, C, D] = tf2ss([1 2], [1 3 5])")
                        .body(call -> matrices(call, fromCoefficients(call))),
                Builtin.named("ss2tf")
                        .signature("[num, den] = ss2tf(A, B, C, D)", "[num, den] = ss2tf(A, B, C, D, input)")
                        .documentation(
                                "The coefficients from one input to each output, over the characteristic polynomial. Nothing is cancelled.")
                        .example("[num, den] = ss2tf([0 1; -2 -3], [0; 1], [1 0], 0)")
                        .body(call -> coefficients(call, fromMatrices(call))),
                Builtin.named("tf2zp")
                        .signature("[z, p, k] = tf2zp(num, den)")
                        .documentation("The zeros, poles and gain of a single channel.")
                        .example("[zs, ps, gain] = tf2zp([2 2], [1 5 6])")
                        .body(call -> roots(call, fromCoefficients(call))),
                Builtin.named("zp2tf")
                        .signature("[num, den] = zp2tf(z, p, k)")
                        .documentation("The coefficients of the channel with these zeros, poles and gain.")
                        .example("[num, den] = zp2tf(-1, [-2 -3], 2)")
                        .body(call -> coefficients(call, fromRoots(call))),
                Builtin.named("ss2zp")
                        .signature("[z, p, k] = ss2zp(A, B, C, D)", "[z, p, k] = ss2zp(A, B, C, D, input)")
                        .documentation(
                                "The zeros, poles and gain from one input to the single output. Nothing is cancelled.")
                        .example("[zs, ps, gain] = ss2zp([0 1; -2 -3], [0; 1], [3 1], 0)")
                        .body(call -> roots(call, fromMatrices(call))),
                Builtin.named("zp2ss")
                        .signature("[A, B, C, D] = zp2ss(z, p, k)")
                        .documentation("The controller form of the channel with these zeros, poles and gain.")
                        .example("[A, B, C, D] = zp2ss(-1, [-2 -3], 2)")
                        .body(call -> matrices(call, fromRoots(call))),
                Builtin.named("ss2ss")
                        .signature("ss2ss(sys, T)")
                        .documentation("The same system in the states `T*x`.")
                        .example("ss2ss(ss([0 1; -2 -3], [0; 1], [1 0], 0), [2 1; 1 1])")
                        .body(ConversionFunctions::transformed));
    }

    private static TransferFunction fromCoefficients(Call call) {
        FormulaMatrix rows = TransferFunctions.constants(call.get(0));
        Formula denominator = TransferFunctions.polynomial(call.get(1), VARIABLE);
        return new TransferFunction(
                FormulaMatrix.of(
                        rows.rows(),
                        1,
                        (i, j) -> TransferFunctions.polynomial(
                                call.get(0).withValue(Value.of(rows.block(i, 0, 1, rows.columns()))), VARIABLE)),
                FormulaMatrix.of(rows.rows(), 1, (i, j) -> denominator),
                Optional.empty());
    }

    private static TransferFunction fromRoots(Call call) {
        TransferFunctions.constants(call.get(2));
        return new TransferFunction(
                FormulaMatrix.of(TransferFunctions.withRoots(call.get(0), VARIABLE)
                        .multiply(call.get(2).formula())),
                FormulaMatrix.of(TransferFunctions.withRoots(call.get(1), VARIABLE)),
                Optional.empty());
    }

    private static TransferFunction fromMatrices(Call call) {
        LinearSystem system =
                SystemFields.build(Map.of("A", call.get(0), "B", call.get(1), "C", call.get(2), "D", call.get(3)));
        if (call.count() < 5 && system.inputs() != 1) {
            throw call.error(
                    "argument-count",
                    "This system has " + system.inputs() + " inputs: name one as the fifth argument.");
        }
        int input =
                call.optional(4).map(given -> given.integer(1, system.inputs())).orElse(1);
        return Modes.withEveryMode(Interconnection.select(
                system, IntStream.range(0, system.outputs()).toArray(), new int[] {input - 1}));
    }

    private static Value matrices(Call call, TransferFunction function) {
        StateSpace system = function.realization();
        if (!system.e().isIdentity()) {
            throw call.error(
                    "improper-system", "This transfer function is improper, so it has no form without E. Use dssdata.");
        }
        return call.several(Value.of(system.a()), Value.of(system.b()), Value.of(system.c()), Value.of(system.d()));
    }

    private static Value coefficients(Call call, TransferFunction function) {
        if (function.outputs() == 0) {
            throw call.error("no-inputs", "This system has no outputs.");
        }
        List<Formula> denominator = List.of(function.denominators().get(0, 0));
        List<Formula> numerators = function.numerators().entries().toList();
        return call.several(Value.of(rows(numerators, denominator.get(0))), Value.of(rows(denominator, Formula.ONE)));
    }

    /** Descending coefficients, with leading zeros up to the length of the longest or of {@code partner}. */
    private static FormulaMatrix rows(List<Formula> polynomials, Formula partner) {
        List<List<Formula>> ascending = polynomials.stream()
                .map(polynomial -> polynomial.coefficients(VARIABLE))
                .toList();
        int length = ascending.stream()
                .mapToInt(List::size)
                .reduce(partner.coefficients(VARIABLE).size(), Math::max);
        return FormulaMatrix.of(
                ascending.size(),
                length,
                (i, j) -> length - 1 - j < ascending.get(i).size()
                        ? ascending.get(i).get(length - 1 - j)
                        : Formula.ZERO);
    }

    private static Value roots(Call call, TransferFunction given) {
        if (!given.isSingleChannel()) {
            throw call.error("not-single-channel", call.name() + " needs a single output. For several, use zpkdata.");
        }
        TransferFunction function =
                (TransferFunction) call.get(0).withValue(Value.of(given)).numericSystem();
        return call.several(
                Value.of(Zeros.of(function).value()),
                Value.of(Poles.of(function).value().values()),
                Value.of(SystemFunctions.gains(function)));
    }

    private static Value transformed(Call call) {
        StateSpace system = call.get(0).system().realization();
        FormulaMatrix change = StateFeedbackFunctions.shaped(call.get(1), "T", system.states(), system.states());
        FormulaMatrix back = FormulaAlgebra.inverse(change);
        return Value.of(new StateSpace(
                system.e().isIdentity()
                        ? system.e()
                        : change.multiply(system.e()).multiply(back),
                change.multiply(system.a()).multiply(back),
                change.multiply(system.b()),
                system.c().multiply(back),
                system.d(),
                change.multiply(system.x0()),
                system.sampleTime()));
    }
}
