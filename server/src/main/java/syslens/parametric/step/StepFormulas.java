package syslens.parametric.step;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import syslens.control.LinearSystem;
import syslens.control.Plot;
import syslens.expm.Pade;
import syslens.math.Caveat;
import syslens.math.Computed;
import syslens.math.ball.Magnitude;
import syslens.math.exact.Rational;
import syslens.math.exact.RationalFunction;
import syslens.math.formula.Formula;
import syslens.parametric.StableRange;
import syslens.parametric.step.MetricFitter.Fit;
import syslens.pencil.Degeneracy;

/**
 * The unit-step response of a system, and its rise time, peak time and peak, as rational formulas in its parameters, by
 * Kitamoto's method.
 *
 * <p>A Pade approximant of the exponential makes the response rational in the parameters and t. The two times are then
 * roots of polynomials; Newton's iteration expands them in series about the nominal point, and a second Pade
 * approximant makes each series a quotient. The method has no error bound, so each formula is compared with certified
 * values at sample points and is an estimate.
 *
 * @param metrics empty if the nominal response has none; {@code missing} then says why
 * @param finalValue absent if the nominal response does not settle
 */
public record StepFormulas(
        Formula response,
        Optional<Formula> finalValue,
        Map<Quantity, Formula> metrics,
        Optional<Plot> plot,
        String missing) {
    /** The relative error that orders are chosen to reach. */
    static final double TARGET = 1e-6;

    /**
     * The formulas for a continuous system with one input and one output, from rest.
     *
     * @param box its parameters; the ranges are cut, with a caveat, to where the quantities exist and are smooth
     * @param orders of the approximant in time, or nothing to have them chosen
     * @param degrees of the formulas in the parameters, or nothing to have them chosen
     */
    public static Computed<StepFormulas> of(
            LinearSystem system, Box box, Optional<Pade> orders, Optional<Degrees> degrees) {
        TrueResponse truth = TrueResponse.of(system, box);
        orders.ifPresent(given -> TimeOrders.requireFits(truth.transfer(), given));
        Optional<Caveat> obstacle = truth.obstacle(box.nominal());
        Computed<StepFormulas> result = obstacle.isPresent()
                ? responseOnly(truth, box, orders, obstacle.get())
                : withMetrics(truth, box, orders, degrees);
        Formula denominator = StableRange.characteristic(system);
        return new Degeneracy()
                .entries(system.matrices())
                .denominator(denominator, PadeResponse.VARIABLE, "the pencil is singular")
                .zeros(denominator.coefficients(PadeResponse.VARIABLE).get(0), "a pole is at 0")
                .addTo(result);
    }

    private static Computed<StepFormulas> responseOnly(
            TrueResponse truth, Box box, Optional<Pade> given, Caveat obstacle) {
        RationalFunction transfer = truth.transfer();
        Pade orders = given.orElseGet(() -> TimeOrders.plain(transfer));
        TimeOrders.requireFits(transfer, orders);
        List<Caveat> caveats = new ArrayList<>(List.of(obstacle));
        Formula response = ResponseFormula.of(
                PadeResponse.of(transfer, orders),
                transfer,
                box,
                ResponseFormula.naturalHorizon(transfer, box),
                caveats);
        Optional<Formula> finalValue =
                truth.settles(box.nominal()) ? Optional.of(truth.finalValue()) : Optional.empty();
        return new Computed<>(
                new StepFormulas(response, finalValue, Map.of(), Optional.empty(), obstacle.message()),
                "pade",
                details(orders, box, response),
                caveats);
    }

    private static Computed<StepFormulas> withMetrics(
            TrueResponse truth, Box declared, Optional<Pade> given, Optional<Degrees> degrees) {
        List<Caveat> caveats = new ArrayList<>();
        Box box = RangeCut.of(truth, declared, caveats);
        Pade orders = given.orElseGet(() -> TimeOrders.choose(truth, box, TARGET / 2));
        TimeOrders.requireFits(truth.transfer(), orders);
        PadeMetrics metrics = PadeMetrics.of(truth.transfer(), orders);
        MetricFitter fitter = new MetricFitter(metrics, truth, box, degrees, caveats);
        double latestPeak = box.samples().stream()
                .mapToDouble(point -> truth.at(point).orElseThrow().peakTime())
                .max()
                .orElseThrow();
        List<Caveat> ofResponse = new ArrayList<>();
        Supplier<Formula> pending = Cores.start(
                () -> ResponseFormula.of(metrics.response(), truth.transfer(), box, latestPeak, ofResponse));
        Map<Quantity, Fit> fits = fitter.fit();
        Formula response = pending.get();
        caveats.addAll(ofResponse);
        Map<Quantity, Formula> formulas = new EnumMap<>(Quantity.class);
        Map<String, Object> degreeDetails = new LinkedHashMap<>();
        Map<String, Object> errors = new LinkedHashMap<>();
        fits.forEach((quantity, fit) -> {
            formulas.put(quantity, fit.fraction().estimate(fit.absoluteError(), box));
            degreeDetails.put(
                    quantity.label(),
                    List.of(fit.degrees().numerator(), fit.degrees().denominator()));
            errors.put(quantity.label(), Magnitude.of(fit.relativeError()));
        });
        if (degrees.isEmpty() && given.isEmpty()) {
            shortfall(fits, box).ifPresent(caveats::add);
        }
        StepFormulas result = new StepFormulas(
                response, Optional.of(truth.finalValue()), formulas, Optional.of(ErrorPlot.of(fits, truth, box)), "");
        return new Computed<>(result, "pade", details(orders, box, response), caveats)
                .withDetail("degree", degreeDetails)
                .withDetail("relative_error", errors)
                .withDetail("samples", box.samples().size());
    }

    private static Optional<Caveat> shortfall(Map<Quantity, Fit> fits, Box box) {
        double worst =
                fits.values().stream().mapToDouble(Fit::relativeError).max().orElseThrow();
        return worst <= TARGET
                ? Optional.empty()
                : Optional.of(new Caveat(
                        "accuracy-not-reached",
                        "The formulas reach a relative error of " + Magnitude.of(worst) + " for " + box
                                + ", not 1e-6. Narrow the range, or move the nominal value towards the end that is worst"
                                + " in the plot."));
    }

    private static Map<String, Object> details(Pade orders, Box box, Formula response) {
        Map<String, Object> ranges = new LinkedHashMap<>();
        box.ranges().forEach((symbol, range) -> ranges.put(symbol, List.of(range.low(), range.high())));
        response.sampledError()
                .map(error -> error.ranges().get(PadeResponse.TIME))
                .ifPresent(times -> ranges.put(PadeResponse.TIME, List.<Rational>of(times.low(), times.high())));
        Map<String, Object> details = new LinkedHashMap<>();
        details.put("orders", List.of(orders.denominatorDegree(), orders.numeratorDegree()));
        details.put("scale", orders.scale());
        details.put("expansion_point", box.nominal());
        details.put("range", ranges);
        return details;
    }
}
