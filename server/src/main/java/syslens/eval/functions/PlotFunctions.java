package syslens.eval.functions;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import syslens.control.LinearSystem;
import syslens.control.Plot;
import syslens.control.Poles;
import syslens.control.Zeros;
import syslens.control.plots.FrequencyPlots;
import syslens.control.plots.FrequencySweep;
import syslens.control.plots.RootPlots;
import syslens.eval.builtin.Builtin;
import syslens.eval.builtin.Call;
import syslens.eval.builtin.Operand;
import syslens.eval.value.ListValue;
import syslens.eval.value.PlotValue;
import syslens.eval.value.Value;
import syslens.math.MathException;
import syslens.math.ball.Elementary;
import syslens.math.ball.Real;
import syslens.math.ball.Scalar;
import syslens.math.dense.Matrix;
import syslens.math.dense.SingularValues;

/** Built-ins whose value is a plot of the frequency response or of the complex plane. */
final class PlotFunctions {
    private PlotFunctions() {}

    static List<Builtin> all() {
        return List.of(
                Builtin.named("bode")
                        .signature("bode(sys)", "bode(sys, w)", "[gain, phase, w] = bode(sys, w)")
                        .documentation("""
                                The Bode plot, on frequencies chosen to show every resonance. `w` gives the frequencies in rad/s, or a band as `{low, high}`. \
                                As outputs of a single channel, the gain is a ratio and the phase is in degrees.""")
                        .example("bode(1/(s^2 + 0.01*s + 1))")
                        .body(call -> ofSweep(call, FrequencyPlots::bode, PlotFunctions::gainAndPhase)),
                Builtin.named("nyquist")
                        .signature("nyquist(sys)", "nyquist(sys, w)", "[re, im, w] = nyquist(sys, w)")
                        .documentation("The Nyquist plot, on frequencies chosen as for `bode`.")
                        .example("nyquist(2/(s + 1)^3)")
                        .body(call -> ofSweep(
                                call,
                                sweep -> FrequencyPlots.nyquist(call.count() == 1 ? sweep.toEnds() : sweep),
                                sweep -> List.of(
                                        Matrix.column(onlyChannel(sweep)).re(),
                                        Matrix.column(onlyChannel(sweep)).im()))),
                Builtin.named("nichols")
                        .signature("nichols(sys)", "nichols(sys, w)", "[gain, phase, w] = nichols(sys, w)")
                        .documentation("The gain against the phase, on frequencies chosen as for `bode`.")
                        .example("nichols(2/(s + 1)^3)")
                        .body(call -> ofSweep(call, FrequencyPlots::nichols, PlotFunctions::gainAndPhase)),
                Builtin.named("sigma")
                        .signature("sigma(sys)", "sigma(sys, w)", "[values, w] = sigma(sys, w)")
                        .documentation(
                                "The singular values of the frequency response, on frequencies chosen as for `bode`. As an output they are ratios, a column for each frequency.")
                        .example("sigma([1/(s + 1), 2/(s + 3); 1/(s + 1), 1/(s + 1)])")
                        .body(call -> ofSweep(
                                call,
                                FrequencyPlots::sigma,
                                sweep -> List.of(Matrix.horizontal(sweep.values().stream()
                                        .map(value -> SingularValues.of(value).value())
                                        .toList())))),
                Builtin.named("pzmap")
                        .signature("pzmap(sys)", "[p, z] = pzmap(sys)")
                        .documentation("A map of the poles and the invariant zeros.")
                        .example("pzmap((s + 2)/(s^2 + s + 1))")
                        .body(PlotFunctions::poleZeroMap),
                Builtin.named("rlocus")
                        .signature("rlocus(loop)", "rlocus(loop, gains)")
                        .documentation(
                                "The root locus: the poles of `feedback(k*loop, 1)` as `k` grows from zero, or at the given gains.")
                        .example("rlocus(1/(s*(s + 1)*(s + 2)))")
                        .body(call -> {
                            call.by("continuation");
                            return new PlotValue(RootPlots.rootLocus(
                                    call.get(0).numericSystem(),
                                    call.optional(1).map(Operand::reals).orElse(List.of())));
                        }));
    }

    private static Value ofSweep(
            Call call, Function<FrequencySweep, Plot> plot, Function<FrequencySweep, List<Matrix>> columns) {
        LinearSystem system = call.get(0).numericSystem();
        if (system.inputs() == 0 || system.outputs() == 0) {
            throw call.get(0).error("no-inputs", "A frequency response needs a system with inputs and outputs.");
        }
        Optional<Operand> given = call.optional(1);
        Optional<List<Real>> listed = given.filter(frequencies -> !(frequencies.value() instanceof ListValue))
                .map(Operand::reals);
        FrequencySweep sweep = listed.map(frequencies -> FrequencySweep.at(system, frequencies))
                .orElseGet(() -> FrequencySweep.adaptive(system, given.map(PlotFunctions::band)));
        call.by(listed.isPresent() ? "sampling" : "adaptive sampling");
        if (call.outputs() == 1) {
            return new PlotValue(plot.apply(sweep));
        }
        Matrix frequencies = listed.map(
                        points -> Matrix.column(points.stream().map(Scalar::of).toList()))
                .orElseGet(() -> Matrix.ofDoubles(sweep.frequencies().length, 1, sweep.frequencies()));
        return call.several(Stream.concat(columns.apply(sweep).stream(), Stream.of(frequencies))
                .map(Value::of)
                .toArray(Value[]::new));
    }

    private static List<Scalar> onlyChannel(FrequencySweep sweep) {
        if (!sweep.system().isSingleChannel()) {
            throw new MathException(
                    "not-single-channel",
                    "Several outputs need a single channel: choose one as sys(output, input), or use freqresp.");
        }
        return sweep.channel(0, 0);
    }

    private static double[] band(Operand list) {
        double[] ends = ((ListValue) list.value())
                .items().stream()
                        .mapToDouble(end -> list.withValue(end).positive().doubleValue())
                        .toArray();
        if (ends.length != 2 || !(0 < ends[0] && ends[0] < ends[1] && Double.isFinite(ends[1] / ends[0]))) {
            throw list.error("out-of-range", "A band is {low, high}, in rad/s.");
        }
        return ends;
    }

    /** The phase is the enclosed principal one, plus the whole turns that keep it continuous. */
    private static List<Matrix> gainAndPhase(FrequencySweep sweep) {
        List<Scalar> values = onlyChannel(sweep);
        double[] continuous = sweep.phase(0, 0);
        return List.of(
                Matrix.column(values).map(value -> Scalar.of(value.abs())), Matrix.of(values.size(), 1, (k, column) -> {
                    boolean nearCut = values.get(k).re().isNegative();
                    Real principal = Elementary.arg(nearCut ? values.get(k).negate() : values.get(k))
                            .multiply(180)
                            .divide(Elementary.pi())
                            .add(Real.of(nearCut ? 180 : 0));
                    return Scalar.of(
                            principal.add(Real.of(360 * Math.round((continuous[k] - principal.doubleValue()) / 360))));
                }));
    }

    private static Value poleZeroMap(Call call) {
        LinearSystem system = call.get(0).numericSystem();
        Matrix poles = call.account(Poles.of(system)).values();
        Matrix zeros =
                system.inputs() == 0 ? Matrix.zeros(0, 1) : Zeros.of(system).value();
        return call.outputs() == 1
                ? new PlotValue(RootPlots.poleZeroMap(poles, zeros, system.isDiscrete()))
                : call.several(Value.of(poles), Value.of(zeros));
    }
}
