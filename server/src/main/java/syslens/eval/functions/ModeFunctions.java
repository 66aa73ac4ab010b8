package syslens.eval.functions;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import syslens.control.Finding;
import syslens.control.LinearSystem;
import syslens.control.Poles;
import syslens.control.SlowFast;
import syslens.eval.builtin.Builtin;
import syslens.eval.builtin.Call;
import syslens.eval.builtin.Operand;
import syslens.eval.builtin.SystemFields;
import syslens.eval.value.ExtendedValue;
import syslens.eval.value.TruthValue;
import syslens.eval.value.Value;
import syslens.math.Trust;
import syslens.math.ball.Elementary;
import syslens.math.ball.Real;
import syslens.math.ball.Scalar;
import syslens.math.ball.Verdict;
import syslens.math.dense.Matrix;

/** Built-ins that read the modes and the kind of a system. */
final class ModeFunctions {
    private ModeFunctions() {}

    static List<Builtin> all() {
        return List.of(
                Builtin.named("isstable")
                        .signature("isstable(sys)")
                        .documentation(
                                "Whether every pole, hidden ones included, is strictly inside the stable region. For exact systems the decision is exact.")
                        .example("isstable(1/(s^2 + s + 1))")
                        .body(call -> {
                            Finding stable =
                                    call.account(Poles.of(system(call.get(0)))).stable();
                            return TruthValue.of(Verdict.of(stable.holds()), stable.trust());
                        }),
                Builtin.named("isproper")
                        .signature("isproper(sys)")
                        .documentation(
                                "Whether the gain stays bounded at high frequencies; in discrete time, whether the system is causal.")
                        .example("isproper(pid(1, 2, 3))")
                        .body(call -> {
                            Finding proper = SlowFast.of(
                                            call.get(0).numericSystem().numeric())
                                    .proper();
                            return TruthValue.of(Verdict.of(proper.holds()), proper.trust());
                        }),
                kind("isct", "Whether the system is continuous.", system -> !system.isDiscrete()),
                kind("isdt", "Whether the system is discrete.", LinearSystem::isDiscrete),
                kind("issiso", "Whether the system has one input and one output.", LinearSystem::isSingleChannel),
                Builtin.named("damp")
                        .signature("[wn, zeta, p] = damp(sys)")
                        .documentation("""
                                The natural frequency in rad/s, the damping ratio and the place of each pole, slowest first. \
                                A discrete pole counts as `log(p)/Ts`, and a pole at the origin has the damping ratio -1.""")
                        .example("[wn, zeta] = damp(1/(s^2 + s + 4))")
                        .body(ModeFunctions::damping));
    }

    private static Builtin kind(String name, String documentation, Predicate<LinearSystem> test) {
        return Builtin.named(name)
                .signature(name + "(sys)")
                .documentation(documentation)
                .example(name + "(1/(s + 1))")
                .body(call -> TruthValue.of(Verdict.of(test.test(call.get(0).system())), Trust.EXACT));
    }

    /** A square matrix stands for the system x' = A x. */
    private static LinearSystem system(Operand given) {
        return given.isSystem() ? given.forModes().numericSystem() : SystemFields.build(Map.of("A", given.atNominal()));
    }

    /** A pole with its natural frequency, which is absent when infinite. */
    private record Mode(Scalar pole, Optional<Real> frequency, Real damping) {
        static Mode of(Scalar pole, Optional<Real> sampleTime) {
            if (sampleTime.isPresent() && pole.containsZero()) {
                return new Mode(
                        pole, Optional.empty(), Real.ONE.withTrust(pole.isZero() ? Trust.EXACT : Trust.ESTIMATED));
            }
            // A pole and its conjugate share both figures, and the upper one stays clear of the logarithm's cut.
            Scalar upper = Scalar.of(pole.re(), pole.im().abs());
            Scalar continuous = sampleTime
                    .map(period -> Elementary.log(upper).divide(period))
                    .orElse(pole);
            Real frequency = continuous.abs();
            return new Mode(
                    pole,
                    Optional.of(frequency),
                    frequency.containsZero()
                            ? Real.ONE.negate().withTrust(frequency.isZero() ? Trust.EXACT : Trust.ESTIMATED)
                            : continuous.re().negate().divide(frequency));
        }
    }

    private static Value damping(Call call) {
        LinearSystem system = system(call.get(0));
        List<Mode> modes = call.account(Poles.of(system)).list().stream()
                .map(pole -> Mode.of(pole, system.sampleTime()))
                .sorted(Comparator.comparingDouble(
                        mode -> mode.frequency().map(Real::doubleValue).orElse(Double.POSITIVE_INFINITY)))
                .toList();
        Value frequencies = ExtendedValue.of(
                Matrix.column(modes.stream()
                        .map(mode -> Scalar.of(mode.frequency()
                                .orElse(Real.ZERO.withTrust(mode.damping().trust()))))
                        .toList()),
                modes.stream().map(mode -> mode.frequency().isPresent() ? 0 : 1).toList());
        Value ratios = Value.of(Matrix.column(
                modes.stream().map(mode -> Scalar.of(mode.damping())).toList()));
        Value poles = Value.of(Matrix.column(modes.stream().map(Mode::pole).toList()));
        if (call.outputs() == 1) {
            call.detail("damping_ratios", ratios);
            call.detail("poles", poles);
        }
        return call.several(frequencies, ratios, poles);
    }
}
