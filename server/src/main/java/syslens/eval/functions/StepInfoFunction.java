package syslens.eval.functions;

import java.util.List;
import java.util.Optional;
import syslens.control.LinearSystem;
import syslens.control.metrics.StepInfo;
import syslens.control.metrics.StepThresholds;
import syslens.control.metrics.SystemMetrics;
import syslens.eval.Failure;
import syslens.eval.builtin.Builtin;
import syslens.eval.builtin.Call;
import syslens.eval.builtin.Operand;
import syslens.eval.value.ListValue;
import syslens.eval.value.RecordValue;
import syslens.eval.value.SystemValue;
import syslens.eval.value.TruthValue;
import syslens.eval.value.Value;
import syslens.math.Computed;
import syslens.math.ball.Decimals;
import syslens.math.ball.Real;
import syslens.math.ball.Verdict;

/** The built-in {@code stepinfo}: its thresholds, and its record with the definition of each field. */
final class StepInfoFunction {
    private static final String RISE_LIMITS = "RiseTimeLimits";
    private static final String SETTLING_THRESHOLD = "SettlingTimeThreshold";

    private StepInfoFunction() {}

    static Builtin builtin() {
        return Builtin.named("stepinfo")
                .signature(
                        "stepinfo(sys)",
                        "stepinfo(sys, rise_limits = [0.1 0.9], settling_threshold = 0.02)",
                        "stepinfo(sys, name, value, ...)")
                .documentation("""
                        The metrics of the unit step response from rest, found with no time grid: `settles`, `final`, `rise_time`, \
                        `full_rise_time`, `settling_time`, `overshoot`, `undershoot`, `peak` and `peak_time`.

                        Times are in seconds, overshoot and undershoot in percent. A quantity that does not exist is `null`, with \
                        the reason. Several channels give a list, outputs by inputs. MATLAB's pairs `"RiseTimeLimits", [a b]` and \
                        `"SettlingTimeThreshold", x` work too.""")
                .example("stepinfo(1/(s^2 + s + 1), settling_threshold = 0.05)")
                .body(StepInfoFunction::evaluate);
    }

    private static Value evaluate(Call call) {
        StepThresholds thresholds = thresholds(call);
        LinearSystem system = call.get(0).numericSystem();
        Computed<List<List<StepInfo>>> infos =
                call.get(0).value() instanceof SystemValue given && given.held().isPresent()
                        ? SystemMetrics.stepInfoOfHold(system, given.held().get(), thresholds)
                        : SystemMetrics.of(system).stepInfo(thresholds);
        List<List<Value>> records = call.account(infos).stream()
                .map(row -> row.stream().map(info -> record(info, thresholds)).toList())
                .toList();
        ListValue all = new ListValue(records);
        return all.items().size() == 1 ? all.items().get(0) : all;
    }

    private static StepThresholds thresholds(Call call) {
        StepThresholds usual = StepThresholds.USUAL;
        StepThresholds withRise = option(call, "rise_limits", RISE_LIMITS)
                .map(limits -> {
                    List<Real> levels = limits.reals();
                    if (levels.size() != 2) {
                        throw limits.expected("two limits, such as [0.1 0.9]");
                    }
                    return Failure.locating(
                            limits.span(),
                            () -> new StepThresholds(levels.get(0), levels.get(1), usual.settlingBand()));
                })
                .orElse(usual);
        return option(call, "settling_threshold", SETTLING_THRESHOLD)
                .map(band -> Failure.locating(
                        band.span(), () -> new StepThresholds(withRise.riseFrom(), withRise.riseTo(), band.real())))
                .orElse(withRise);
    }

    /** A named argument, or the value after its MATLAB name. */
    private static Optional<Operand> option(Call call, String name, String matlabName) {
        for (int index = 1; index < call.count(); index += 2) {
            if (call.get(index).choice(RISE_LIMITS, SETTLING_THRESHOLD).equals(matlabName)) {
                Operand label = call.get(index);
                return Optional.of(call.optional(index + 1)
                        .orElseThrow(() -> label.error("argument-count", "A value must follow this name.")));
            }
        }
        return call.option(name);
    }

    private static Value record(StepInfo info, StepThresholds thresholds) {
        return RecordValue.empty()
                .with(
                        "settles",
                        TruthValue.of(
                                Verdict.of(info.settles()), info.finalValue().trust()),
                        "Whether the response tends to a limit.")
                .with(
                        "final",
                        MetricFunctions.valueOf(info.finalValue()),
                        "The limit of the response, in output units.")
                .with(
                        "rise_time",
                        MetricFunctions.valueOf(info.riseTime()),
                        "From " + percent(thresholds.riseFrom()) + " to " + percent(thresholds.riseTo())
                                + " of the final value, in s.")
                .with(
                        "full_rise_time",
                        MetricFunctions.valueOf(info.fullRiseTime()),
                        "When the final value is first reached, in s.")
                .with(
                        "settling_time",
                        MetricFunctions.valueOf(info.settlingTime()),
                        "Within " + percent(thresholds.settlingBand()) + " of the final value for good, in s.")
                .with("overshoot", MetricFunctions.valueOf(info.overshoot()), "Beyond the final value, in % of it.")
                .with(
                        "undershoot",
                        MetricFunctions.valueOf(info.undershoot()),
                        "The wrong way from 0, in % of the final value.")
                .with("peak", MetricFunctions.valueOf(info.peak()), "The largest absolute value, in output units.")
                .with("peak_time", MetricFunctions.valueOf(info.peakTime()), "When the peak is first reached, in s.");
    }

    private static String percent(Real fraction) {
        return Decimals.significant(fraction.multiply(100), 6).text() + "%";
    }
}
