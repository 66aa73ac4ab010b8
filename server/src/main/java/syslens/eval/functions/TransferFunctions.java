package syslens.eval.functions;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import syslens.control.LinearSystem;
import syslens.control.StateSpace;
import syslens.control.TransferFunction;
import syslens.eval.builtin.Builtin;
import syslens.eval.builtin.Call;
import syslens.eval.builtin.Operand;
import syslens.eval.builtin.SystemFields;
import syslens.eval.value.ListValue;
import syslens.eval.value.SystemValue;
import syslens.eval.value.Value;
import syslens.math.Computed;
import syslens.math.Limits;
import syslens.math.MathException;
import syslens.math.ball.Real;
import syslens.math.ball.Scalar;
import syslens.math.formula.Formula;
import syslens.math.formula.FormulaMatrix;
import syslens.pencil.ResolventMethod;

/** The built-ins that make transfer functions. */
final class TransferFunctions {
    private TransferFunctions() {}

    static List<Builtin> all() {
        return List.of(
                Builtin.named("tf")
                        .signature("tf(num, den)", "tf(num, den, Ts)", "tf(sys)", "tf(\"s\")", "tf(\"z\", Ts)")
                        .documentation("""
                                A transfer function from coefficients in descending powers, which keeps any common factor; \
                                `{...}` lists of them give several channels. `tf(sys)` is `C (sE - A)^-1 B + D` in lowest \
                                terms. `tf("s")` and `tf("z", Ts)` are the variables, to build with.""")
                        .example("tf([1 2], [1 3 5])")
                        .methods(ResolventOptions.names())
                        .traits(Builtin.Trait.STRUCTURAL)
                        .body(TransferFunctions::transferFunction),
                Builtin.named("zpk")
                        .signature(
                                "zpk(zeros, poles, gain)", "zpk(zeros, poles, gain, Ts)", "zpk(sys)", "zpk(\"z\", Ts)")
                        .documentation(
                                "The transfer function `gain (s - z1)(s - z2).../((s - p1)(s - p2)...)`. Lists `{...}` with a matrix of gains give several channels.")
                        .example("zpk(-1, [-2 -3], 5)")
                        .traits(Builtin.Trait.STRUCTURAL)
                        .body(TransferFunctions::fromRoots));
    }

    private static Value transferFunction(Call call) {
        Operand first = call.get(0);
        if (first.isText() || call.count() == 1) {
            return fromOneThing(call);
        }
        if (call.count() == 2
                && first.variables().contains("z")
                && call.get(1).variables().isEmpty()
                && call.get(1).formulas().isScalar()) {
            return Value.of(
                    LinearSystem.of(onlyIn("z", first), Optional.of(call.get(1).positive())));
        }
        Optional<Real> sampleTime = call.optional(2).flatMap(SystemFields::sampleTime);
        String variable = LinearSystem.variableFor(sampleTime);
        FormulaMatrix numerators = perChannel(first, item -> polynomial(item, variable));
        FormulaMatrix denominators = perChannel(call.get(1), item -> polynomial(item, variable));
        return Value.of(LinearSystem.transfer(numerators, spread(denominators, numerators), sampleTime));
    }

    /** The variable by name, or a system in lowest terms. */
    private static Value fromOneThing(Call call) {
        Operand first = call.get(0);
        if (!first.isText()) {
            if (call.count() > 1) {
                throw call.error("argument-count", "zpk needs zeros, poles and a gain.");
            }
            LinearSystem system = first.system();
            FormulaMatrix transfer = call.account(
                    call.method().isEmpty() && system instanceof TransferFunction given
                            ? given.cancelled()
                            : transfer(system.realization(), ResolventOptions.method(call)));
            return Value.of(LinearSystem.of(transfer, system.sampleTime()).monic());
        }
        String variable = first.choice("s", "z");
        Optional<Real> sampleTime = call.optional(1).flatMap(SystemFields::sampleTime);
        if (call.count() > 2 || !variable.equals(LinearSystem.variableFor(sampleTime))) {
            throw call.error(
                    "no-sample-time",
                    "Write " + call.name() + "('s') for continuous time, and " + call.name()
                            + "('z', Ts), with a sample time, for discrete time.");
        }
        return Value.of(LinearSystem.of(FormulaMatrix.of(Formula.symbol(variable)), sampleTime));
    }

    static Computed<FormulaMatrix> transfer(StateSpace system, ResolventMethod method) {
        if (system.inputs() == 0) {
            throw new MathException(
                    "no-inputs",
                    "This system has no inputs, so it has no transfer function. Give it a B, or ask for its resolvent.");
        }
        return method.transfer(system.pencil(), system.b(), system.c(), system.d());
    }

    private static Value fromRoots(Call call) {
        if (call.count() < 3) {
            return fromOneThing(call);
        }
        Optional<Real> sampleTime = call.optional(3).flatMap(SystemFields::sampleTime);
        String variable = LinearSystem.variableFor(sampleTime);
        FormulaMatrix gains = constants(call.get(2));
        FormulaMatrix zeros = spread(perChannel(call.get(0), item -> withRoots(item, variable)), gains);
        FormulaMatrix poles = spread(perChannel(call.get(1), item -> withRoots(item, variable)), gains);
        if (!zeros.shape().equals(gains.shape())) {
            throw call.get(2)
                    .error(
                            "shape-mismatch",
                            "The gain is " + gains.shape() + ", but there are zeros for " + zeros.shape()
                                    + " channels.");
        }
        FormulaMatrix numerators = FormulaMatrix.of(
                gains.rows(), gains.columns(), (i, j) -> zeros.get(i, j).multiply(gains.get(i, j)));
        return Value.of(LinearSystem.transfer(numerators, poles, sampleTime));
    }

    /** A single polynomial serves every channel. */
    private static FormulaMatrix spread(FormulaMatrix polynomials, FormulaMatrix like) {
        return polynomials.isScalar()
                ? FormulaMatrix.of(like.rows(), like.columns(), (i, j) -> polynomials.get(0, 0))
                : polynomials;
    }

    private static FormulaMatrix perChannel(Operand given, Function<Operand, Formula> reader) {
        if (!(given.value() instanceof ListValue list)) {
            return FormulaMatrix.of(reader.apply(given));
        }
        if (list.rows().isEmpty()) {
            throw given.error("shape-mismatch", "This list needs an item for each channel, but it is empty.");
        }
        return FormulaMatrix.of(
                list.rows().size(),
                list.rows().get(0).size(),
                (i, j) -> reader.apply(given.withValue(list.rows().get(i).get(j))));
    }

    static Formula polynomial(Operand given, String variable) {
        if (!given.variables().isEmpty() && given.formulas().isScalar()) {
            return onlyIn(variable, given).get(0, 0);
        }
        List<Formula> ascending = new ArrayList<>(vector(given));
        if (ascending.isEmpty()) {
            throw given.expected("a row of coefficients");
        }
        Collections.reverse(ascending);
        return Formula.polynomial(ascending, variable);
    }

    /** Roots that are conjugate as far as their enclosures show give real coefficients. */
    static Formula withRoots(Operand given, String variable) {
        Formula product =
                vector(given).stream().map(Formula.symbol(variable)::subtract).reduce(Formula.ONE, Formula::multiply);
        return product.polynomial(variable)
                .filter(numbers -> !numbers.isReal()
                        && numbers.coefficients().stream()
                                .allMatch(value -> value.im().containsZero()))
                .map(numbers -> Formula.of(
                        numbers.map(
                                value -> Scalar.of(value.re().widen(value.im().magnitude()))),
                        variable))
                .orElse(product);
    }

    private static List<Formula> vector(Operand given) {
        FormulaMatrix entries = constants(given);
        if (entries.rows() > 1 && entries.columns() > 1) {
            throw given.expected("a row or a column; for several channels, list them as in {[1 2], 3; 4, [5 6]}");
        }
        Limits.require((double) entries.rows() * entries.columns() - 1, Limits.DEGREE, "The degree of this polynomial");
        return entries.entries().toList();
    }

    static FormulaMatrix constants(Operand given) {
        if (!given.variables().isEmpty() || given.value() instanceof SystemValue) {
            throw given.expected("numbers or formulas in parameters");
        }
        return given.formulas();
    }

    private static FormulaMatrix onlyIn(String variable, Operand given) {
        if (!given.variables().equals(Set.of(variable))) {
            throw given.expected("coefficients, or a polynomial in " + variable
                    + (variable.equals("s") ? " (one in z needs a sample time)" : ""));
        }
        return given.formulas();
    }
}
