package syslens.render.value;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import syslens.control.Plot;
import syslens.control.Series;
import syslens.eval.Result;
import syslens.eval.value.PlotValue;
import syslens.eval.value.RecordValue;
import syslens.eval.value.SeriesValue;
import syslens.eval.value.Value;
import syslens.math.ball.Real;
import syslens.math.ball.Scalar;
import syslens.math.dense.Matrix;

/** Finds what can be drawn of a value. */
public final class Charts {
    private static final Set<String> COMPLEX_PLANES = Set.of("nyquist", "pzmap", "rlocus");
    private static final int MOST_CHANNELS = 64;
    private static final int FEWEST_SAMPLES = 3;

    private Charts() {}

    /** Whether both axes of this kind of plot have the same unit, and its origin matters. */
    public static boolean isComplexPlane(String kind) {
        return COMPLEX_PLANES.contains(kind);
    }

    /** A plot itself, or a series against time or frequency. */
    public static Optional<Plot> of(Value value) {
        if (value instanceof PlotValue plot) {
            return Optional.of(plot.plot());
        }
        return value instanceof SeriesValue samples && samples.series().points().size() >= FEWEST_SAMPLES
                ? Optional.of(of(samples.series()))
                : Optional.empty();
    }

    /** The plots among a result's details, such as the error curves of a comparison. */
    public static List<Plot> inDetails(Result result) {
        return plots(result.details().values().stream()).toList();
    }

    public static Stream<Plot> inFields(Value value) {
        return value instanceof RecordValue record
                ? plots(record.fields().values().stream().map(RecordValue.Field::value))
                : Stream.empty();
    }

    private static Stream<Plot> plots(Stream<Value> values) {
        return values.flatMap(value -> value instanceof PlotValue plot ? Stream.of(plot.plot()) : Stream.empty());
    }

    private static Plot of(Series series) {
        double error = series.bound().doubleValue();
        if (series.variable().equals("w")) {
            Plot.Axis frequency =
                    new Plot.Axis("Frequency (rad/s)", series.points().stream().allMatch(Real::isPositive));
            List<Plot.Curve> gain = curves(
                    series,
                    value -> 20
                            * Math.log10(Math.hypot(
                                    value.re().doubleValue(), value.im().doubleValue())));
            List<Plot.Curve> phase = curves(
                    series,
                    value -> Math.toDegrees(
                            Math.atan2(value.im().doubleValue(), value.re().doubleValue())));
            phase.forEach(curve -> unwrap(curve.y()));
            return new Plot(
                    "bode",
                    List.of(
                            new Plot.Panel(frequency, Plot.Axis.linear("Gain (dB)"), gain),
                            new Plot.Panel(frequency, Plot.Axis.linear("Phase (deg)"), phase)),
                    error);
        }
        Plot.Axis time = Plot.Axis.linear("Time (s)");
        boolean real = series.values().stream().allMatch(Matrix::isReal);
        List<Plot.Panel> panels = new ArrayList<>();
        panels.add(new Plot.Panel(
                time,
                Plot.Axis.linear(real ? "Output" : "Real part"),
                curves(series, value -> value.re().doubleValue())));
        if (!real) {
            panels.add(new Plot.Panel(
                    time,
                    Plot.Axis.linear("Imaginary part"),
                    curves(series, value -> value.im().doubleValue())));
        }
        return new Plot("series", panels, error);
    }

    private static List<Plot.Curve> curves(Series series, ToDoubleFunction<Scalar> height) {
        double[] x = series.points().stream().mapToDouble(Real::doubleValue).toArray();
        Matrix first = series.values().get(0);
        List<Plot.Curve> curves = new ArrayList<>();
        for (int k = 0; k < Math.min(MOST_CHANNELS, first.rows() * first.columns()); k++) {
            int output = k / first.columns();
            int input = k % first.columns();
            double[] y = series.values().stream()
                    .mapToDouble(sample -> height.applyAsDouble(sample.get(output, input)))
                    .toArray();
            curves.add(new Plot.Curve(Table.channel(first, output, input), Plot.Style.LINE, x, y));
        }
        return curves;
    }

    private static void unwrap(double[] degrees) {
        for (int k = 1; k < degrees.length; k++) {
            degrees[k] -= 360 * Math.rint((degrees[k] - degrees[k - 1]) / 360);
        }
    }
}
