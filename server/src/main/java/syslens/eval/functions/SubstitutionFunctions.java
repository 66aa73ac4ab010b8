package syslens.eval.functions;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import syslens.eval.Result;
import syslens.eval.builtin.Builtin;
import syslens.eval.builtin.Call;
import syslens.eval.builtin.Operand;
import syslens.eval.names.Resolution;
import syslens.eval.value.ConditionValue;
import syslens.eval.value.FormulaValue;
import syslens.eval.value.RecordValue;
import syslens.eval.value.SystemValue;
import syslens.eval.value.Value;
import syslens.eval.value.Values;
import syslens.math.ball.Real;
import syslens.math.formula.Formula;

/** {@code subs}. */
final class SubstitutionFunctions {
    private SubstitutionFunctions() {}

    static List<Builtin> all() {
        return List.of(Builtin.named("subs")
                .signature("subs(x, name = value)", "subs(x, symbol, value)")
                .documentation("""
                        Puts numbers or formulas in place of parameters and of `s`, `z` and `t`, in any value. \
                        A value that was computed at the nominal value of a parameter is computed afresh at the new one.""")
                .example("param k = 1\nsubs(k*exp(-t), k = 2, t = 0.5)")
                .traits(Builtin.Trait.LAZY, Builtin.Trait.ANY_NAMES)
                .body(SubstitutionFunctions::substitute));
    }

    private static Value substitute(Call call) {
        Map<String, Operand> given = new LinkedHashMap<>(call.options());
        if (call.count() == 3) {
            given.put(
                    call.get(1).symbol().orElseThrow(() -> call.get(1).expected("a symbol or a parameter")),
                    call.get(2));
        }
        if (given.isEmpty()) {
            throw call.error("argument-count", "Say what to substitute, as in subs(x, k = 2).");
        }
        Map<String, Formula> replacements = new HashMap<>();
        Map<String, Supplier<Real>> nominals = new HashMap<>();
        given.forEach((symbol, value) -> {
            replacements.put(symbol, value.formula());
            if (call.parameter(symbol).isPresent()) {
                nominals.put(symbol, value::real);
            } else if (!Resolution.SYMBOLS.contains(symbol)) {
                throw value.error(
                        "not-a-symbol",
                        "'" + symbol + "' is neither s, z, t nor a parameter. Declare it as 'param " + symbol
                                + " = ...'.");
            }
        });
        Result target = call.afresh(0, nominals);
        call.by(target.method());
        target.details().forEach((name, detail) -> {
            if (!Values.symbols(detail).isEmpty()
                    || Values.symbols(target.value()).isEmpty()) {
                call.detail(
                        name,
                        Values.symbols(detail).stream().anyMatch(Resolution.SYMBOLS::contains)
                                ? detail
                                : Values.substitute(detail, replacements));
            }
        });
        warnOutsideSamples(call, target.value(), replacements);
        return Values.substitute(pointOfSystem(target.value(), replacements), replacements);
    }

    /** An estimated formula's error says nothing of values beyond those at which it was measured. */
    private static void warnOutsideSamples(Call call, Value target, Map<String, Formula> replacements) {
        formulasIn(target)
                .flatMap(formula -> formula.sampledError().stream())
                .flatMap(error -> error.ranges().entrySet().stream())
                .filter(range -> Optional.ofNullable(replacements.get(range.getKey()))
                        .flatMap(Formula::constant)
                        .filter(value -> !value.isReal()
                                || !range.getValue().contains(value.re().midpoint()))
                        .isPresent())
                .findFirst()
                .ifPresent(range -> call.warn(
                        "outside-sampled-range",
                        "This formula's error was measured for " + range.getKey() + " in " + range.getValue()
                                + " only. Outside that range it may be far larger than the estimate."));
    }

    private static Stream<Formula> formulasIn(Value value) {
        if (value instanceof RecordValue record) {
            return record.fields().values().stream().flatMap(field -> formulasIn(field.value()));
        }
        if (value instanceof ConditionValue condition) {
            return condition.condition().formulas().stream();
        }
        return value instanceof FormulaValue formula ? formula.formulas().entries() : Stream.empty();
    }

    /** A system at a value of its own variable is the value of its transfer matrix there. */
    private static Value pointOfSystem(Value value, Map<String, Formula> replacements) {
        return value instanceof SystemValue system
                        && replacements.containsKey(system.system().variable())
                ? Value.of(system.system().transferMatrix())
                : value;
    }
}
