package syslens.eval.functions;

import java.util.List;
import java.util.function.Function;
import syslens.control.Finding;
import syslens.control.LinearSystem;
import syslens.control.Poles;
import syslens.control.design.Feedback;
import syslens.control.metrics.Bandwidth;
import syslens.control.metrics.Margins;
import syslens.control.metrics.Metric;
import syslens.control.metrics.PeakGain;
import syslens.control.metrics.SystemMetrics;
import syslens.eval.Failure;
import syslens.eval.builtin.Builtin;
import syslens.eval.builtin.Call;
import syslens.eval.builtin.Operand;
import syslens.eval.value.ExtendedValue;
import syslens.eval.value.NoValue;
import syslens.eval.value.RecordValue;
import syslens.eval.value.TableValue;
import syslens.eval.value.TruthValue;
import syslens.eval.value.Value;
import syslens.math.Trust;
import syslens.math.ball.Elementary;
import syslens.math.ball.Real;
import syslens.math.ball.Scalar;
import syslens.math.ball.Verdict;
import syslens.math.dense.Matrix;
import syslens.math.formula.FormulaMatrix;

/** The numbers that requirements are written in. */
final class MetricFunctions {
    private MetricFunctions() {}

    static List<Builtin> all() {
        return List.of(
                StepInfoFunction.builtin(),
                Builtin.named("margin")
                        .signature("margin(loop)", "[Gm, Pm, Wcg, Wcp] = margin(loop)")
                        .documentation("""
                                The stability margins of an open loop under negative unit feedback: `gain_margin` (a ratio) at \
                                `phase_crossover`, and `phase_margin` (degrees, signed) at `gain_crossover`, both in rad/s.

                                Of several crossovers it gives the one nearest to instability, and lists all in the details. \
                                With no crossover the margin is `inf`.""")
                        .example("margin(2/(s*(s + 1)*(s + 2)))")
                        .body(MetricFunctions::margin),
                Builtin.named("allmargin")
                        .signature("allmargin(loop)")
                        .documentation("""
                                Every crossover of an open loop, as rows: `gain_margins` at `phase_crossovers`, and `phase_margins` and \
                                `delay_margins` (seconds) at `gain_crossovers`. `stable` says whether the closed loop is.""")
                        .example("allmargin(400*(s + 1)^2/(s^3*(s + 10)*(s + 20)))")
                        .body(MetricFunctions::allMargins),
                Builtin.named("bandwidth")
                        .signature("bandwidth(sys)", "bandwidth(sys, dbdrop)")
                        .documentation("""
                                The first frequency, in rad/s, at which the gain has fallen 3 dB below the DC gain.

                                `dbdrop`, a negative number of decibels, sets another drop. The result is `inf` if the gain never falls that far.""")
                        .example("bandwidth(1/(s^2 + s + 1))")
                        .body(MetricFunctions::bandwidth));
    }

    /** {@code norm(sys)}, {@code norm(sys, 2)} and {@code [peak, frequency] = norm(sys, inf)}. */
    static Value systemNorm(Call call) {
        Operand kind = call.optional(1).orElse(null);
        boolean peak = kind != null
                && (kind.isInfinity() || (kind.isText() && kind.text().equalsIgnoreCase("inf")));
        if (kind != null && !peak && (kind.isText() || !kind.real().equals(Real.TWO))) {
            throw kind.error("out-of-range", "The norm of a system is 2 or inf.");
        }
        SystemMetrics metrics = SystemMetrics.of(call.get(0).numericSystem());
        if (!peak) {
            return valueOf(call.account(metrics.h2Norm()));
        }
        PeakGain found = call.account(metrics.peakGain());
        call.detail("frequency", valueOf(found.frequency()));
        return call.several(valueOf(found.gain()), valueOf(found.frequency()));
    }

    static Value valueOf(Metric metric) {
        if (metric instanceof Metric.Absent absent) {
            return new NoValue(absent.reason(), absent.trust());
        }
        return metric.finite().map(Value::of).orElseGet(() -> ExtendedValue.infinity(1, metric.trust()));
    }

    private static Value margin(Call call) {
        Margins margins = call.account(singleChannel(call).margins());
        Margins.Crossover gain = margins.gainMargin();
        Margins.Crossover phase = margins.phaseMargin();
        call.detail(
                "gain_margin_db",
                valueOf(gain.margin().map(ratio -> Elementary.log10(ratio).multiply(20))));
        call.detail("phase_crossovers", table("gain_margin", margins.phaseCrossovers()));
        call.detail("gain_crossovers", table("phase_margin", margins.gainCrossovers()));
        if (call.outputs() > 1) {
            return call.several(
                    valueOf(gain.margin()),
                    valueOf(phase.margin()),
                    valueOf(gain.frequency()),
                    valueOf(phase.frequency()));
        }
        return RecordValue.empty()
                .with("gain_margin", valueOf(gain.margin()), "The gain factor that reaches -1, as a ratio.")
                .with("phase_crossover", valueOf(gain.frequency()), "Where the phase is -180 degrees, in rad/s.")
                .with("phase_margin", valueOf(phase.margin()), "The phase lag that reaches -1, in degrees.")
                .with("gain_crossover", valueOf(phase.frequency()), "Where the gain is 1, in rad/s.");
    }

    private static Value allMargins(Call call) {
        Margins margins = call.account(singleChannel(call).margins());
        LinearSystem unity = LinearSystem.of(FormulaMatrix.identity(1));
        Finding stable = Poles.of(
                        Feedback.close(call.get(0).numericSystem(), unity, -1).value())
                .value()
                .stable();
        List<Margins.Crossover> ofPhase = margins.phaseCrossovers();
        List<Margins.Crossover> ofGain = margins.gainCrossovers();
        Trust complete = margins.doubt().isZero() ? margins.trust() : Trust.ESTIMATED;
        return RecordValue.empty()
                .with(
                        "gain_margins",
                        row(ofPhase, Margins.Crossover::margin, complete),
                        "Each gain factor that reaches -1, as a ratio.")
                .with(
                        "phase_crossovers",
                        row(ofPhase, Margins.Crossover::frequency, complete),
                        "Where the phase is -180 degrees, in rad/s.")
                .with(
                        "phase_margins",
                        row(ofGain, Margins.Crossover::margin, margins.trust()),
                        "Each phase lag that reaches -1, in degrees.")
                .with(
                        "delay_margins",
                        row(ofGain, Margins.Crossover::delay, margins.trust()),
                        "Each shortest delay that reaches -1, in s.")
                .with(
                        "gain_crossovers",
                        row(ofGain, Margins.Crossover::frequency, margins.trust()),
                        "Where the gain is 1, in rad/s.")
                .with(
                        "stable",
                        TruthValue.of(Verdict.of(stable.holds()), stable.trust()),
                        "Whether the closed loop is stable.");
    }

    private static Value row(
            List<Margins.Crossover> crossovers, Function<Margins.Crossover, Metric> part, Trust limit) {
        List<Metric> metrics = crossovers.stream().map(part).toList();
        return ExtendedValue.of(
                Matrix.row(metrics.stream()
                                .map(metric -> Scalar.of(
                                        metric.finite().orElse(Real.ZERO).withTrust(metric.trust())))
                                .toList())
                        .withTrust(limit),
                metrics.stream()
                        .map(metric -> metric.finite().isPresent() ? 0 : 1)
                        .toList());
    }

    private static Value table(String margin, List<Margins.Crossover> crossovers) {
        return new TableValue(
                List.of("frequency", margin),
                crossovers.stream()
                        .map(crossover -> List.of(valueOf(crossover.frequency()), valueOf(crossover.margin())))
                        .toList());
    }

    private static Value bandwidth(Call call) {
        Real drop = call.optional(1).map(Operand::real).orElse(Bandwidth.USUAL_DROP);
        call.optional(1).ifPresent(given -> Failure.locating(given.span(), () -> Bandwidth.requireDrop(drop)));
        return valueOf(call.account(singleChannel(call).bandwidth(drop)));
    }

    private static SystemMetrics singleChannel(Call call) {
        LinearSystem system = call.get(0).numericSystem();
        if (system.inputs() > 1 || system.outputs() > 1) {
            throw call.get(0)
                    .error(
                            "not-single-channel",
                            call.name() + " needs one input and one output, but this system is " + system.outputs()
                                    + "x" + system.inputs() + ". Choose a channel, as in sys(1, 1).");
        }
        return SystemMetrics.of(system);
    }
}
