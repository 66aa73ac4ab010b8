package syslens.control.response;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import syslens.control.LinearSystem;
import syslens.control.Plot;
import syslens.control.Poles;
import syslens.control.Series;
import syslens.expm.ExponentialMethod;
import syslens.math.Computed;
import syslens.math.MathException;
import syslens.math.ball.Real;
import syslens.math.ball.Scalar;
import syslens.math.dense.Eigenvalues;
import syslens.math.dense.Matrix;
import syslens.math.dense.Shapes;

/**
 * A response drawn over the time in which something happens. The poles give a first horizon, which is cut back while
 * the curves lie flat over most of it, as they do when a slow mode cancels or is too faint to see.
 */
public final class ResponsePlot {
    private static final int DIGITS = 7;
    private static final int MOST_CUTS = 4;

    /** A curve within this part of its range of its last value looks flat. */
    private static final double FLAT = 0.004;

    /** How much of the flat part is shown, relative to what comes before it. */
    private static final double MARGIN = 1.2;

    private ResponsePlot() {}

    /** The plot, for a system with no parameters. */
    public static Computed<Plot> of(LinearSystem system, Input input, Optional<ExponentialMethod> method) {
        Computed<Series> series = method.isPresent()
                ? samples(system, input, method)
                : sketch(system, input, ChannelSums.of(system, input));
        return series.map(values -> of(input.kind(), values, system.isDiscrete()));
    }

    /** The samples of the plot, with a proven bound wherever {@link Responses#over} has one. */
    public static Computed<Series> samples(LinearSystem system, Input input, Optional<ExponentialMethod> method) {
        Optional<ChannelSums> sums = ChannelSums.of(system, input);
        Computed<Series> sketch = sketch(system, input, sums);
        return method.isPresent() || sums.isPresent()
                ? Responses.over(system, input, sketch.value().points(), DIGITS, method)
                : sketch;
    }

    private static Computed<Series> sketch(LinearSystem system, Input input, Optional<ChannelSums> sums) {
        Horizon horizon =
                new Horizon(sums.map(ChannelSums::poles).orElseGet(() -> poles(system, input)), system.sampleTime());
        Function<List<Real>, Computed<Series>> sampler = grid -> sums.map(
                        channels -> channels.estimated(grid, DIGITS).map(values -> new Series("t", grid, values)))
                .orElseGet(() -> Responses.over(system, input, grid, DIGITS, Optional.empty()));
        List<Real> times = horizon.times(horizon.longest());
        Computed<Series> series = sampler.apply(times);
        for (int cut = 0; cut < MOST_CUTS; cut++) {
            List<Real> shorter = horizon.times(MARGIN * activeTime(series.value()));
            if (last(shorter) > 0.85 * last(times)) {
                break;
            }
            times = shorter;
            series = sampler.apply(times);
        }
        return series;
    }

    private static List<Scalar> poles(LinearSystem system, Input input) {
        List<Scalar> poles = new ArrayList<>(Poles.of(system).value().list());
        if (input.kind().equals("lsim") && !input.generator().isEmpty()) {
            poles.addAll(Shapes.entries(Eigenvalues.of(input.generator()).value()));
        }
        return poles;
    }

    /** The curves of a series over time. */
    public static Plot of(String kind, Series series, boolean discrete) {
        List<Plot.Curve> curves = curves(series, discrete ? Plot.Style.STAIRS : Plot.Style.LINE);
        double largest = curves.stream()
                .flatMapToDouble(curve -> Arrays.stream(curve.y()))
                .map(Math::abs)
                .max()
                .orElse(0);
        if (!Double.isFinite(largest)) {
            throw new MathException(
                    "too-large", "This response is too large to draw. Ask for its value at a time instead.");
        }
        Plot.Panel panel = new Plot.Panel(Plot.Axis.linear("Time (s)"), Plot.Axis.linear("Amplitude"), curves);
        return new Plot(kind, List.of(panel), series.bound().doubleValue() + Math.ulp(largest));
    }

    private static List<Plot.Curve> curves(Series series, Plot.Style style) {
        double[] times = series.points().stream().mapToDouble(Real::doubleValue).toArray();
        Matrix first = series.values().get(0);
        boolean real = series.values().stream().allMatch(Matrix::isReal);
        List<Plot.Curve> curves = new ArrayList<>();
        for (int input = 0; input < first.columns(); input++) {
            for (int output = 0; output < first.rows(); output++) {
                String name = first.rows() == 1 ? "y" : "y" + (output + 1);
                String label = first.columns() == 1 ? name : name + " from u" + (input + 1);
                curves.add(new Plot.Curve(
                        real ? label : "Re " + label, style, times, entry(series, output, input, Scalar::re)));
                if (!real) {
                    curves.add(new Plot.Curve("Im " + label, style, times, entry(series, output, input, Scalar::im)));
                }
            }
        }
        return curves;
    }

    private static double[] entry(Series series, int output, int input, Function<Scalar, Real> part) {
        return series.values().stream()
                .mapToDouble(value -> part.apply(value.get(output, input)).doubleValue())
                .toArray();
    }

    /** The time after which every curve lies flat; the whole time if all of them always do. */
    private static double activeTime(Series series) {
        double noise = 10 * series.bound().doubleValue();
        int active = -1;
        for (Plot.Curve curve : curves(series, Plot.Style.LINE)) {
            double[] y = curve.y();
            double end = y[y.length - 1];
            double range =
                    Arrays.stream(y).map(value -> Math.abs(value - end)).max().orElse(0);
            int k = y.length - 2;
            while (k > active && Math.abs(y[k] - end) <= Math.max(FLAT * range, noise)) {
                k--;
            }
            active = k;
        }
        return active < 0
                ? last(series.points())
                : series.points().get(active + 1).doubleValue();
    }

    private static double last(List<Real> times) {
        return times.get(times.size() - 1).doubleValue();
    }
}
