package syslens.eval.functions;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import syslens.control.LinearSystem;
import syslens.control.SlowFast;
import syslens.control.StateSpace;
import syslens.control.TransferFunction;
import syslens.eval.builtin.Builtin;
import syslens.eval.builtin.Call;
import syslens.eval.builtin.Operand;
import syslens.eval.builtin.SystemFields;
import syslens.eval.value.ListValue;
import syslens.eval.value.SystemValue;
import syslens.eval.value.Value;
import syslens.math.ball.Polynomial;
import syslens.math.ball.Real;
import syslens.math.dense.Matrix;
import syslens.math.formula.Formula;
import syslens.math.formula.FormulaAlgebra;
import syslens.math.formula.FormulaMatrix;

/** Built-ins that make state-space systems and take systems apart. */
final class SystemFunctions {
    private static final List<String> FIELDS = List.of("A", "B", "C", "D");

    private SystemFunctions() {}

    static List<Builtin> all() {
        List<Builtin> builtins = new ArrayList<>(constructors());
        builtins.addAll(TransferFunctions.all());
        builtins.addAll(readers());
        return builtins;
    }

    private static List<Builtin> constructors() {
        return List.of(
                Builtin.named("ss")
                        .signature(
                                "ss(A, B, C, D)",
                                "ss(A, B, C, D, Ts)",
                                "ss(A, B, C)",
                                "ss(sys)",
                                "ss(sys, \"explicit\")")
                        .documentation("""
                                The state-space system `x' = A x + B u`, `y = C x + D u`, discrete if it has a sample time. \
                                `ss(sys)` realises a transfer function with all its modes, as a descriptor system if it is \
                                improper. With `"explicit"`, the algebraic states of a proper system are eliminated.""")
                        .example("ss([0 1; -2 -3], [0; 1], [1 0], 0)")
                        .traits(Builtin.Trait.STRUCTURAL)
                        .body(SystemFunctions::stateSpace),
                Builtin.named("dss")
                        .signature("dss(A, B, C, D, E)", "dss(A, B, C, D, E, Ts)")
                        .documentation(
                                "The descriptor system `E x' = A x + B u`, `y = C x + D u`. `E` may be singular.")
                        .example("dss([-1 1; 1 -2], [0; 1], [1 0], 0, [1 0; 0 0])")
                        .traits(Builtin.Trait.STRUCTURAL)
                        .body(call -> build(call, "E", "Ts")));
    }

    private static List<Builtin> readers() {
        return List.of(
                Builtin.named("ssdata")
                        .signature("[A, B, C, D, Ts] = ssdata(sys)")
                        .documentation(
                                "The matrices of a proper system in the form `x' = A x + B u`, with `E` and any algebraic states eliminated.")
                        .example("[A, B, C, D] = ssdata(1/(s^2 + 3*s + 2))")
                        .body(call -> {
                            StateSpace system = explicit(call.get(0));
                            return call.several(
                                    Value.of(system.a()),
                                    Value.of(system.b()),
                                    Value.of(system.c()),
                                    Value.of(system.d()),
                                    sampleTime(system));
                        }),
                Builtin.named("dssdata")
                        .signature("[A, B, C, D, E, Ts] = dssdata(sys)")
                        .documentation("The matrices of a system in the form `E x' = A x + B u`.")
                        .example("[A, B, C, D, E] = dssdata(s + 1/(s + 2))")
                        .traits(Builtin.Trait.STRUCTURAL)
                        .body(call -> {
                            StateSpace system = call.get(0).system().realization();
                            return call.several(
                                    Value.of(system.a()),
                                    Value.of(system.b()),
                                    Value.of(system.c()),
                                    Value.of(system.d()),
                                    Value.of(system.e()),
                                    sampleTime(system));
                        }),
                Builtin.named("tfdata")
                        .signature("[num, den, Ts] = tfdata(sys)", "[num, den, Ts] = tfdata(sys, \"v\")")
                        .documentation("""
                                The coefficients of numerator and denominator, in descending powers and of equal length. \
                                They are rows for a single channel, and lists of rows for several.""")
                        .example("[num, den] = tfdata(tf([1 2], [1 3 5]))")
                        .body(SystemFunctions::transferData),
                Builtin.named("zpkdata")
                        .signature("[z, p, k, Ts] = zpkdata(sys)", "[z, p, k, Ts] = zpkdata(sys, \"v\")")
                        .documentation(
                                "The zeros, poles and gain of a transfer function: columns for a single channel, and lists of them for several.")
                        .example("[zs, ps, gain] = zpkdata(2*(s + 1)/(s^2 + 5*s + 6))")
                        .body(SystemFunctions::rootData));
    }

    private static Value stateSpace(Call call) {
        if (call.count() > 2) {
            return build(call, "Ts");
        }
        if (call.count() == 1) {
            return Value.of(call.get(0).system().realization());
        }
        if (!call.get(1).isText()) {
            throw call.error("argument-count", "ss needs C too: call it as ss(A, B, C, D).");
        }
        call.get(1).choice("explicit");
        return Value.of(explicit(call.get(0)));
    }

    private static Value build(Call call, String... laterFields) {
        Map<String, Operand> fields = new HashMap<>();
        for (int place = 0; place < call.count(); place++) {
            fields.put(place < FIELDS.size() ? FIELDS.get(place) : laterFields[place - FIELDS.size()], call.get(place));
        }
        return Value.of(SystemFields.build(fields));
    }

    /** With an invertible E the parameters stay; to eliminate algebraic states takes numbers. */
    private static StateSpace explicit(Operand given) {
        StateSpace system = given.system().realization();
        if (system.e().isIdentity()) {
            return system;
        }
        if (!system.symbols().isEmpty()
                && !FormulaAlgebra.determinant(system.e()).mayBeZero()) {
            FormulaMatrix inverse = FormulaAlgebra.inverse(system.e());
            return StateSpace.of(
                            inverse.multiply(system.a()),
                            inverse.multiply(system.b()),
                            system.c(),
                            system.d(),
                            system.sampleTime())
                    .withInitialState(system.x0());
        }
        SlowFast split = SlowFast.of(given.numericSystem().numeric());
        if (!split.proper().holds()) {
            throw given.error("improper-system", "This system is improper, so it has no form without E. Use dssdata.");
        }
        return split.withoutDerivatives().toStateSpace();
    }

    private static Value transferData(Call call) {
        call.optional(1).ifPresent(flag -> flag.choice("v"));
        TransferFunction system = asTransferFunction(call.get(0), call.get(0).system());
        List<Formula> numerators = system.numerators().entries().toList();
        List<Formula> denominators = system.denominators().entries().toList();
        return call.several(
                perChannel(system, k -> descending(numerators.get(k), denominators.get(k), system.variable())),
                perChannel(system, k -> descending(denominators.get(k), numerators.get(k), system.variable())),
                sampleTime(system));
    }

    private static Value descending(Formula polynomial, Formula partner, String variable) {
        List<Formula> coefficients = new ArrayList<>(polynomial.coefficients(variable));
        coefficients.addAll(Collections.nCopies(
                Math.max(0, partner.coefficients(variable).size() - coefficients.size()), Formula.ZERO));
        Collections.reverse(coefficients);
        return Value.of(FormulaMatrix.row(coefficients));
    }

    private static Value rootData(Call call) {
        call.optional(1).ifPresent(flag -> flag.choice("v"));
        TransferFunction system = asTransferFunction(call.get(0), call.get(0).numericSystem());
        int inputs = system.inputs();
        Function<Polynomial, Value> roots = polynomial ->
                Value.of(polynomial.isZero() ? Matrix.zeros(0, 1) : PolynomialFunctions.roots(polynomial));
        return call.several(
                perChannel(system, k -> roots.apply(system.numerator(k / inputs, k % inputs))),
                perChannel(system, k -> roots.apply(system.denominator(k / inputs, k % inputs))),
                Value.of(gains(system)),
                sampleTime(system));
    }

    /** The ratio of the leading coefficients in each entry. */
    static Matrix gains(TransferFunction system) {
        return Matrix.of(
                system.outputs(),
                system.inputs(),
                (i, j) -> system.numerator(i, j)
                        .trimmed()
                        .leading()
                        .divide(system.denominator(i, j).leading()));
    }

    /** A transfer function as it was given, and anything else in lowest terms. */
    private static TransferFunction asTransferFunction(Operand given, LinearSystem system) {
        return given.value() instanceof SystemValue && system instanceof TransferFunction transfer
                ? transfer
                : system.lowestTerms();
    }

    private static Value perChannel(LinearSystem system, IntFunction<Value> entry) {
        int inputs = system.inputs();
        return system.isSingleChannel()
                ? entry.apply(0)
                : new ListValue(IntStream.range(0, system.outputs())
                        .mapToObj(i -> IntStream.range(i * inputs, (i + 1) * inputs)
                                .mapToObj(entry)
                                .toList())
                        .toList());
    }

    private static Value sampleTime(LinearSystem system) {
        return Value.of(system.sampleTime().orElse(Real.ZERO));
    }
}
