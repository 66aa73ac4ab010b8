package syslens.eval.functions;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import syslens.control.LinearSystem;
import syslens.control.StateSpace;
import syslens.control.TransferFunction;
import syslens.eval.Parameter;
import syslens.eval.builtin.Builtin;
import syslens.eval.builtin.Call;
import syslens.eval.builtin.Operand;
import syslens.eval.value.ExtendedValue;
import syslens.eval.value.NoValue;
import syslens.eval.value.PlotValue;
import syslens.eval.value.RecordValue;
import syslens.eval.value.Value;
import syslens.eval.value.Values;
import syslens.math.Trust;
import syslens.math.ball.Scalar;
import syslens.math.exact.Rational;
import syslens.math.formula.Formula;
import syslens.math.formula.FormulaMatrix;
import syslens.math.formula.SampledError.Range;
import syslens.parametric.Feasibility;
import syslens.parametric.IntervalSet;
import syslens.parametric.StableRange;
import syslens.parametric.step.Box;
import syslens.parametric.step.Degrees;
import syslens.parametric.step.Quantity;
import syslens.parametric.step.StepFormulas;

/** {@code stepformulas}, {@code stablerange} and {@code feasible}. */
final class ParameterFunctions {
    private static final int MOST_DEGREE = 40;

    /** A parameter with no range is taken to vary by this part of its nominal value, or of 1 if that is 0. */
    private static final Rational DEFAULT_SPREAD = Rational.of(1, 5);

    private ParameterFunctions() {}

    static List<Builtin> all() {
        return List.of(
                Builtin.named("stepformulas")
                        .signature("stepformulas(sys, degree = [L, M])")
                        .documentation("""
                                The step `response`, `full_rise_time`, `peak_time` and `peak` as formulas in the \
                                parameters. Each is an estimate with its largest error against `stepinfo` over the \
                                declared ranges; `plot` shows both. `peak_short` is a shorter formula for the peak. \
                                `@method pade(p, l, scale)` sets the orders in time and `degree` those in the \
                                parameters; otherwise they are chosen to reach a relative error of 1e-6.""")
                        .example("param k = 1 in [0.5, 2]\nf = stepformulas(k/(s^2 + s + k))\nf.peak_time")
                        .methods("pade")
                        .body(ParameterFunctions::stepFormulas),
                Builtin.named("stablerange")
                        .signature("stablerange(sys, k)", "stablerange(A, k)")
                        .documentation("""
                                The intervals of the parameter `k` on which every pole is stable, one `[lo, hi]` a \
                                row. It covers the whole real line, whatever the declared range. The details say \
                                which ends belong. Other parameters are at their nominal values.""")
                        .example("param k = 1\nstablerange(feedback(k/(s*(s + 1)*(s + 2)), 1), k)")
                        .body(ParameterFunctions::stableRange),
                Builtin.named("feasible")
                        .signature("feasible(k, condition)")
                        .documentation("""
                                The intervals of the parameter `k` on which a condition holds, one `[lo, hi]` a row. \
                                They lie within its declared range, and within the range of any estimated formula. \
                                The details say which ends belong. Other parameters are at their nominal values.""")
                        .example("param k = 1 in [0, 10]\nfeasible(k, k/(k + 2) > 0.5 && k^2 < 50)")
                        .body(ParameterFunctions::feasible));
    }

    private static Value stableRange(Call call) {
        String symbol = call.get(1).parameter().name();
        Operand given = call.get(0).keeping(symbol);
        LinearSystem system = given.withValue(Value.of(given.isSystem() ? given.system() : unforced(given)))
                .atNominal(symbol)
                .system();
        if (system instanceof TransferFunction transfer
                && !transfer.denominators().symbols().contains(system.variable())) {
            call.warn(
                    "no-poles",
                    "This has no poles. To test the roots of a polynomial p, write stablerange(1/p, " + symbol + ").");
        }
        return intervals(call.account(StableRange.of(system, symbol)));
    }

    /** The system {@code x' = A x}. */
    private static LinearSystem unforced(Operand given) {
        if (!given.variables().isEmpty()) {
            throw given.expected("a system or a square matrix");
        }
        FormulaMatrix a = given.squareFormulas();
        int order = a.rows();
        return StateSpace.of(
                a,
                FormulaMatrix.zeros(order, 0),
                FormulaMatrix.zeros(0, order),
                FormulaMatrix.zeros(0, 0),
                Optional.empty());
    }

    private static Value feasible(Call call) {
        Parameter parameter = call.get(0).parameter();
        Operand condition = call.get(1).keeping(parameter.name()).atNominal(parameter.name());
        if (!condition.variables().isEmpty()) {
            throw condition.error(
                    "free-symbol",
                    "This condition also depends on " + String.join(", ", condition.variables())
                            + ". Give that a value with subs.");
        }
        Optional<Feasibility.Bounds> bounds =
                parameter.range().map(range -> new Feasibility.Bounds(range.lower(), range.upper()));
        return intervals(call.account(Feasibility.of(condition.condition(), parameter.name(), bounds)));
    }

    private static Value intervals(IntervalSet set) {
        Value ends = ExtendedValue.intervals(
                set.intervals().stream().map(IntervalSet.Interval::low).toList(),
                set.intervals().stream().map(IntervalSet.Interval::high).toList());
        if (ends instanceof ExtendedValue extended) {
            return new ExtendedValue(extended.finite().withTrust(set.trust()), extended.signs());
        }
        return set.trust() == Trust.ESTIMATED ? Values.asEstimate(ends) : ends;
    }

    private static Value stepFormulas(Call call) {
        Operand given = call.get(0);
        LinearSystem system = given.system();
        if (system.symbols().isEmpty()) {
            throw given.keepingAll()
                    .error(
                            "no-parameter",
                            "This system has no parameter. Declare one, as in 'param k = 1 in [0, 3]', or use stepinfo.");
        }
        StepFormulas formulas = call.account(StepFormulas.of(
                system,
                box(given.keepingAll().parameters()),
                call.method().map(ExponentialOptions::pade),
                call.option("degree").map(ParameterFunctions::degrees)));
        NoValue none = new NoValue(formulas.missing());
        RecordValue record = RecordValue.empty()
                .with("response", Value.of(formulas.response()), "The step response from rest, up to the peak")
                .with("final", orElse(formulas.finalValue(), none), "The value that the response settles to");
        for (Quantity quantity : Quantity.values()) {
            Optional<Formula> formula = Optional.ofNullable(formulas.metrics().get(quantity));
            record = record.with(quantity.label(), orElse(formula, none), meaning(quantity));
        }
        Value plot = formulas.plot().<Value>map(PlotValue::new).orElse(none);
        return record.with("plot", plot, "The formulas beside stepinfo, and their errors");
    }

    private static Value orElse(Optional<Formula> formula, NoValue none) {
        return formula.map(Value::of).orElse(none);
    }

    private static String meaning(Quantity quantity) {
        return switch (quantity) {
            case FULL_RISE_TIME -> "When it first reaches its final value, in s";
            case PEAK_TIME -> "When it is furthest beyond that value, in s";
            case PEAK -> "Its value then, by substituting the peak time";
            case PEAK_SHORT -> "The same value, as a short formula";
        };
    }

    private static Box box(List<Parameter> parameters) {
        Map<String, Rational> nominals = new HashMap<>();
        Map<String, Range> ranges = new HashMap<>();
        for (Parameter parameter : parameters) {
            Rational nominal = ExponentialOptions.setting(parameter.nominal());
            Rational spread = DEFAULT_SPREAD.multiply(nominal.isZero() ? Rational.ONE : nominal.abs());
            Range range = parameter
                    .range()
                    .map(declared -> new Range(
                            ExponentialOptions.setting(declared.lower()).min(nominal),
                            ExponentialOptions.setting(declared.upper()).max(nominal)))
                    .orElseGet(() -> new Range(nominal.subtract(spread), nominal.add(spread)));
            nominals.put(parameter.name(), nominal);
            ranges.put(parameter.name(), range);
        }
        return new Box(nominals, ranges);
    }

    private static Degrees degrees(Operand given) {
        List<Scalar> entries = given.vector();
        if (entries.size() != 2) {
            throw given.expected("the degrees of numerator and denominator, as in [4, 4]");
        }
        return new Degrees(
                given.withValue(Value.of(entries.get(0))).integer(0, MOST_DEGREE),
                given.withValue(Value.of(entries.get(1))).integer(0, MOST_DEGREE));
    }
}
