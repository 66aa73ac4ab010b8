package syslens.eval.functions;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import syslens.control.DcGain;
import syslens.control.Finding;
import syslens.control.FrequencyResponse;
import syslens.control.LinearSystem;
import syslens.control.Poles;
import syslens.control.Series;
import syslens.control.Structure;
import syslens.control.Zeros;
import syslens.eval.builtin.Builtin;
import syslens.eval.builtin.Call;
import syslens.eval.builtin.Operand;
import syslens.eval.value.ExtendedValue;
import syslens.eval.value.NoValue;
import syslens.eval.value.RecordValue;
import syslens.eval.value.SeriesValue;
import syslens.eval.value.TruthValue;
import syslens.eval.value.Value;
import syslens.eval.value.Values;
import syslens.math.Computed;
import syslens.math.Trust;
import syslens.math.ball.Scalar;
import syslens.math.ball.Verdict;
import syslens.math.dense.Matrix;
import syslens.pencil.Pencil;

/** The built-ins for the structure of a system, its poles and zeros, and the values of its transfer matrix. */
final class StructureFunctions {
    private StructureFunctions() {}

    static List<Builtin> all() {
        return List.of(
                Builtin.named("structure")
                        .signature("structure(sys)")
                        .documentation("""
                                A record of `regular`, `normal_rank`, `index`, `infinite_blocks`, `proper`, `stable`, \
                                `controllable` and `observable`. It is the one question that a singular pencil answers.""")
                        .example("structure(dss(eye(2), [0; 1], [1 0], 0, [0 1; 0 0])).index")
                        .body(call ->
                                fields(call.account(Structure.of(call.get(0).numericSystem())))),
                Builtin.named("pole")
                        .signature("pole(sys)")
                        .documentation(
                                "The finite poles of this realisation: a column, repeated by multiplicity, sorted by real and then imaginary part.")
                        .example("pole(1/(s^2 + 2*s + 5))")
                        .body(call -> Value.of(
                                call.account(Poles.of(dynamic(call.get(0)))).values())),
                Builtin.named("zero")
                        .signature("[z, gain] = zero(sys)")
                        .documentation(
                                "The invariant zeros of this realisation, sorted like `pole`, and the gain of a single channel.")
                        .example("zero((s + 3)/(s^2 + 2*s + 5))")
                        .body(StructureFunctions::zeros),
                Builtin.named("tzero")
                        .signature("[z, rank] = tzero(sys)")
                        .documentation("""
                                The invariant zeros, for any number of inputs and outputs, and the normal rank of the transfer \
                                matrix. The transmission zeros are `tzero(minreal(sys))`.""")
                        .example("tzero([1/(s + 1), 2/(s + 3); 1/(s + 1), 1/(s + 1)])")
                        .body(call -> {
                            Computed<Matrix> zeros = Zeros.of(dynamic(call.get(0)));
                            Object rank = zeros.details().getOrDefault(Zeros.TRANSFER_RANK, Optional.empty());
                            return call.several(Value.of(call.account(zeros)), Values.from(rank));
                        }),
                Builtin.named("dcgain")
                        .signature("dcgain(sys)")
                        .documentation(
                                "The transfer matrix at `s = 0`, or at `z = 1`, with parameters kept. A pole there gives `inf`, with a warning.")
                        .example("dcgain((s + 3)/(s^2 + 2*s + 5))")
                        .body(call -> gain(call.account(
                                DcGain.of(withInputs(call.get(0), call.get(0).system()))))),
                Builtin.named("evalfr")
                        .signature("evalfr(sys, s0)")
                        .documentation(
                                "The transfer matrix at a complex number `s0`, which is a value of `z` for a discrete system.")
                        .example("evalfr(1/(s + 1), 2i)")
                        .body(call -> Value.of(call.account(FrequencyResponse.at(
                                withInputs(call.get(0), call.get(0).system()),
                                ResolventFunctions.point(call.get(1)))))),
                Builtin.named("freqresp")
                        .signature("freqresp(sys, w)")
                        .documentation(
                                "The transfer matrix at `s = jw`, or at `z = exp(jw Ts)`, for `w` in rad/s. Several frequencies give a series.")
                        .example("freqresp(1/(s + 1), [0.1 1 10])")
                        .body(call -> {
                            LinearSystem system =
                                    withInputs(call.get(0), call.get(0).numericSystem());
                            Series series = call.account(
                                    FrequencyResponse.over(system, ResponseCall.points(call.get(1)), call.digits()));
                            return series.points().size() == 1
                                    ? Value.of(series.values().get(0))
                                    : new SeriesValue(series);
                        }));
    }

    /** A system at nominal values. A square matrix is refused, as it would silently be a static gain with no poles. */
    private static LinearSystem dynamic(Operand given) {
        LinearSystem system = given.forModes().numericSystem();
        if (!given.isSystem() && system.inputs() > 1 && system.inputs() == system.outputs()) {
            throw given.error("wrong-type", "Expected a system, but this is a matrix. For its eigenvalues, use eig.");
        }
        return system;
    }

    private static LinearSystem withInputs(Operand given, LinearSystem system) {
        if (system.inputs() == 0) {
            throw given.error("no-inputs", "This system has no inputs, so it has no transfer function. Give it a B.");
        }
        return system;
    }

    private static Value zeros(Call call) {
        LinearSystem system = dynamic(call.get(0));
        Value zeros = Value.of(call.account(Zeros.of(system)));
        return call.outputs() > 1 ? call.several(zeros, Value.of(SystemFunctions.gains(system.lowestTerms()))) : zeros;
    }

    private static Value gain(DcGain gain) {
        return gain.finite()
                .numeric()
                .map(numbers -> ExtendedValue.of(numbers, gain.signs()))
                .orElseGet(() -> Value.of(gain.finite()));
    }

    private static Value fields(Structure structure) {
        Pencil.Form form = structure.form();
        // A whole number that is proven has no error, even if the entries that it was proven from have.
        Trust counts = form.trust() == Trust.ESTIMATED ? Trust.ESTIMATED : Trust.EXACT;
        Value none = new NoValue("The pencil is singular.", form.trust());
        Matrix blocks = Matrix.row(
                form.infiniteBlocks().stream().map(size -> Scalar.of(size)).toList());
        Function<Function<Structure.Dynamics, Finding>, Value> finding = part ->
                structure.dynamics().map(part).map(StructureFunctions::truth).orElse(none);
        return RecordValue.empty()
                .with(
                        "regular",
                        truth(new Finding(form.regular(), form.trust())),
                        "Whether solutions exist and are unique.")
                .with(
                        "normal_rank",
                        Value.of(Scalar.of(form.normalRank()).withTrust(counts)),
                        "The rank of sE - A for almost every s.")
                .with(
                        "index",
                        form.regular() ? Value.of(Scalar.of(form.index()).withTrust(counts)) : none,
                        "0 if E is invertible; 2 or more for impulses.")
                .with(
                        "infinite_blocks",
                        form.regular() ? Value.of(blocks.withTrust(counts)) : none,
                        "The sizes of the Jordan blocks at infinity.")
                .with("proper", finding.apply(Structure.Dynamics::proper), "Whether the gain stays bounded as s grows.")
                .with(
                        "stable",
                        finding.apply(Structure.Dynamics::stable),
                        "Whether every finite pole is strictly stable.")
                .with(
                        "controllable",
                        finding.apply(Structure.Dynamics::controllable),
                        "Whether the inputs reach every finite mode.")
                .with(
                        "observable",
                        finding.apply(Structure.Dynamics::observable),
                        "Whether the outputs show every finite mode.");
    }

    static Value truth(Finding finding) {
        return TruthValue.of(Verdict.of(finding.holds()), finding.trust());
    }
}
