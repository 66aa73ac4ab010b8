package syslens.parametric.step;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import syslens.math.Budget;
import syslens.math.Caveat;
import syslens.math.MathException;
import syslens.math.exact.Rational;

/** Turns the roots of the Pade response into rational formulas in the parameters, and measures their errors. */
final class MetricFitter {
    /** The highest degree that is tried unasked, by the number of parameters. */
    private static final int[] HIGHEST_DEGREE = {0, 12, 9, 6, 4, 3, 2, 2, 2};

    private static final int MOST_SERIES_PRODUCTS = 40_000;

    /** The most terms of the peak by substitution, in one parameter and in several. */
    private static final int MOST_PEAK_TERMS = 600;

    private static final int MOST_PEAK_TERMS_OF_SEVERAL = 4_000;

    /** A higher degree must lower the error by this factor to be worth its length. */
    private static final double WORTHWHILE = 0.8;

    private static final double SAME_ERROR = 0.95;
    private static final double SMALL_ERROR = 0.01;

    private final PadeMetrics metrics;
    private final TrueResponse truth;
    private final Box box;
    private final List<Map<String, Rational>> samples;
    private final Optional<Degrees> asked;
    private final List<Caveat> caveats;
    private final SeriesSpace space;

    /** A formula with its largest errors at the samples. */
    record Fit(Fraction fraction, Degrees degrees, double absoluteError, double relativeError) {
        boolean isEnough() {
            return relativeError <= StepFormulas.TARGET;
        }
    }

    MetricFitter(PadeMetrics metrics, TrueResponse truth, Box box, Optional<Degrees> asked, List<Caveat> caveats) {
        this.metrics = metrics;
        this.truth = truth;
        this.box = box;
        this.samples = box.samples();
        this.asked = asked;
        this.caveats = caveats;
        int count = box.symbols().size();
        int degree = asked.map(each -> each.numerator() + each.denominator()).orElse(2 * HIGHEST_DEGREE[count]);
        if (SeriesSpace.productCost(count, degree) > MOST_SERIES_PRODUCTS) {
            throw tooLarge("A series of degree " + degree + " in " + count + " parameters is too long.");
        }
        asked.filter(degrees -> !peakFits(degrees)).ifPresent(degrees -> {
            throw tooLarge(String.format(
                    Locale.ROOT,
                    "The formula for the peak would have about %,.0f terms.",
                    metrics.sizeAt(degrees, box)));
        });
        this.space = new SeriesSpace(box, degree);
    }

    private static MathException tooLarge(String problem) {
        return new MathException(
                "too-large",
                problem + " Lower 'degree' or the orders of pade, or give some parameters values with subs.");
    }

    private boolean peakFits(Degrees degrees) {
        return metrics.sizeAt(degrees, box)
                <= (box.symbols().size() == 1 ? MOST_PEAK_TERMS : MOST_PEAK_TERMS_OF_SEVERAL);
    }

    Map<Quantity, Fit> fit() {
        Crest nominal = truth.at(box.nominal()).orElseThrow();
        MetricSeries riseTime = MetricSeries.root(metrics.rise(), Quantity.FULL_RISE_TIME, nominal, space);
        MetricSeries peakTime = MetricSeries.root(metrics.peak(), Quantity.PEAK_TIME, nominal, space);
        Supplier<Fit> rise = startFit(() -> riseTime, Quantity.FULL_RISE_TIME);
        List<Fit> peakTimes = candidates(peakTime, Quantity.PEAK_TIME, caveats);
        Supplier<Fit> shortPeak = startFit(() -> peakTime.into(metrics.response()), Quantity.PEAK_SHORT);
        Map<Quantity, Fit> fits = new EnumMap<>(Quantity.class);
        fits.put(Quantity.PEAK_TIME, best(peakTimes));
        fits.put(Quantity.PEAK, substituted(peakTimes, shortPeak));
        fits.put(Quantity.PEAK_SHORT, shortPeak.get());
        fits.put(Quantity.FULL_RISE_TIME, rise.get());
        return fits;
    }

    /** Fits on another core. The caveats are taken over when the result is first asked for. */
    private Supplier<Fit> startFit(Supplier<MetricSeries> series, Quantity quantity) {
        List<Caveat> warnings = new ArrayList<>();
        Supplier<Fit> pending = Cores.start(() -> best(candidates(series.get(), quantity, warnings)));
        return () -> {
            Fit fit = pending.get();
            caveats.addAll(warnings);
            warnings.clear();
            return fit;
        };
    }

    /** The formula of the degrees asked for, or those of rising degree until one meets the target. */
    private List<Fit> candidates(MetricSeries series, Quantity quantity, List<Caveat> warnings) {
        if (asked.isPresent()) {
            return List.of(withoutPoles(series, quantity, asked.get(), warnings));
        }
        List<Fit> fits = new ArrayList<>();
        for (int degree = 0; 2 * degree <= space.degree() && !isEnough(fits) && !hasStalled(fits); degree++) {
            Degrees degrees = new Degrees(degree, degree);
            approximant(series, degrees)
                    .filter(fraction ->
                            FormulaPoles.find(fraction.denominator(), box).isEmpty())
                    .ifPresent(fraction -> fits.add(measured(fraction, degrees, quantity)));
        }
        if (!isEnough(fits) && !hasStalled(fits)) {
            int degree = space.degree() / 2;
            fits.add(withoutPoles(series, quantity, new Degrees(degree, degree - 1), new ArrayList<>()));
        }
        return fits;
    }

    private static boolean isEnough(List<Fit> fits) {
        return fits.stream().anyMatch(Fit::isEnough);
    }

    /** Once three degrees have the same small error, that comes from the orders in time, and no degree will lower it. */
    private static boolean hasStalled(List<Fit> fits) {
        DoubleSummaryStatistics errors = fits.stream()
                .skip(Math.max(0, fits.size() - 3))
                .mapToDouble(Fit::relativeError)
                .summaryStatistics();
        return errors.getCount() == 3
                && errors.getMax() < SMALL_ERROR
                && errors.getMin() > SAME_ERROR * errors.getMax();
    }

    private static Fit best(List<Fit> fits) {
        Fit best = fits.get(0);
        for (Fit fit : fits) {
            if (fit.relativeError < WORTHWHILE * best.relativeError || fit.isEnough()) {
                best = fit;
            }
        }
        return best;
    }

    private Optional<Fraction> approximant(MetricSeries series, Degrees degrees) {
        return series.approximant(degrees).map(fraction -> fraction.rounded(box, 0));
    }

    /** Lowers the denominator's degree until the equations are regular and no pole is in the box. */
    private Fit withoutPoles(MetricSeries series, Quantity quantity, Degrees wanted, List<Caveat> warnings) {
        Optional<String> firstPole = Optional.empty();
        for (int degree = wanted.denominator(); ; degree--) {
            Degrees degrees = new Degrees(wanted.numerator(), degree);
            Optional<Fraction> fraction = approximant(series, degrees);
            Optional<String> pole = fraction.flatMap(found -> FormulaPoles.find(found.denominator(), box));
            if (fraction.isPresent() && pole.isEmpty()) {
                firstPole.ifPresent(where -> warnings.add(new Caveat(
                        "formula-pole",
                        "At degree " + wanted + " the formula for " + quantity.label() + " has a pole " + where
                                + ", which the true value has not. It is given at degree " + degrees + " instead.")));
                return measured(fraction.get(), degrees, quantity);
            }
            firstPole = firstPole.or(() -> pole);
        }
    }

    /**
     * The response at a formula for the peak time. It is stationary there, so a lower degree usually does. If no degree
     * that fits does better than the short formula, that is used.
     */
    private Fit substituted(List<Fit> peakTimes, Supplier<Fit> shortPeak) {
        List<Fit> trials = new ArrayList<>();
        for (Fit time : peakTimes.stream().filter(fit -> peakFits(fit.degrees)).toList()) {
            Fit trial = measured(
                    time.fraction,
                    time.degrees,
                    Quantity.PEAK,
                    box.corners(),
                    point -> metrics.responseAt(point, time.fraction.at(point)));
            trials.add(trial);
            Optional<Fit> peak =
                    Optional.of(trial).filter(Fit::isEnough).map(this::expanded).filter(Fit::isEnough);
            if (peak.isPresent()) {
                return withPolesReported(peak.get());
            }
        }
        if (trials.isEmpty()
                || (asked.isEmpty() && shortPeak.get().relativeError < WORTHWHILE * best(trials).relativeError)) {
            return shortPeak.get();
        }
        return withPolesReported(expanded(best(trials)));
    }

    private Fit expanded(Fit time) {
        return measured(metrics.responseAt(time.fraction, box), time.degrees, Quantity.PEAK);
    }

    private Fit withPolesReported(Fit peak) {
        if (box.symbols().size() == 1) {
            FormulaPoles.find(peak.fraction.denominator(), box)
                    .ifPresent(where -> caveats.add(new Caveat(
                            "formula-pole",
                            "The formula for peak has a pole " + where + ", which the true value has not. Choose"
                                    + " pade(p, l) with l <= p <= l + 2, or use peak_short.")));
        }
        return peak;
    }

    private Fit measured(Fraction fraction, Degrees degrees, Quantity quantity) {
        return measured(fraction, degrees, quantity, samples, fraction::at);
    }

    private Fit measured(
            Fraction fraction,
            Degrees degrees,
            Quantity quantity,
            List<Map<String, Rational>> points,
            ToDoubleFunction<Map<String, Rational>> value) {
        double absolute = 0;
        double relative = 0;
        for (Map<String, Rational> point : points) {
            Budget.check();
            double expected = quantity.of(truth.at(point).orElseThrow());
            double difference = Math.abs(value.applyAsDouble(point) - expected);
            double error = Double.isNaN(difference) ? Double.POSITIVE_INFINITY : difference + 2 * Math.ulp(expected);
            absolute = Math.max(absolute, error);
            relative = Math.max(relative, error / Math.abs(expected));
        }
        return new Fit(fraction, degrees, absolute, relative);
    }
}
