package syslens.parametric.step;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import syslens.control.Plot;
import syslens.control.Plot.Axis;
import syslens.control.Plot.Curve;
import syslens.control.Plot.Panel;
import syslens.control.Plot.Style;
import syslens.math.exact.Rational;
import syslens.parametric.step.MetricFitter.Fit;

/** The formulas beside the true values, and their errors, along the first parameter. */
final class ErrorPlot {
    /** What is smaller is the rounding of the samples, and zero has no place on a logarithmic axis. */
    private static final double SMALLEST_ERROR = 1e-16;

    private ErrorPlot() {}

    static Plot of(Map<Quantity, Fit> fits, TrueResponse truth, Box box) {
        String symbol = box.symbols().get(0);
        List<Rational> values = box.axis(symbol).stream()
                .filter(value -> truth.at(box.along(symbol, value)).isPresent())
                .toList();
        List<Map<String, Rational>> points =
                values.stream().map(value -> box.along(symbol, value)).toList();
        double[] x = values.stream().mapToDouble(Rational::doubleValue).toArray();
        List<Curve> times = new ArrayList<>();
        List<Curve> peaks = new ArrayList<>();
        List<Curve> errors = new ArrayList<>();
        fits.forEach((quantity, fit) -> {
            double[] formula = points.stream().mapToDouble(fit.fraction()::at).toArray();
            double[] expected = points.stream()
                    .mapToDouble(point -> quantity.of(truth.at(point).orElseThrow()))
                    .toArray();
            double[] error = IntStream.range(0, x.length)
                    .mapToDouble(i -> Math.max(SMALLEST_ERROR, Math.abs(formula[i] / expected[i] - 1)))
                    .toArray();
            errors.add(new Curve(quantity.label(), Style.LINE, x, error));
            if (quantity != Quantity.PEAK_SHORT) {
                List<Curve> panel = quantity == Quantity.PEAK ? peaks : times;
                panel.add(new Curve(quantity.label(), Style.LINE, x, formula));
                panel.add(new Curve(quantity.label() + " (stepinfo)", Style.CIRCLES, x, expected));
            }
        });
        Axis parameter = Axis.linear(symbol);
        return new Plot(
                "error",
                List.of(
                        new Panel(parameter, Axis.linear("Time (s)"), times),
                        new Panel(parameter, Axis.linear("Peak"), peaks),
                        new Panel(parameter, Axis.log("Relative error"), errors)),
                fits.values().stream().mapToDouble(Fit::absoluteError).max().orElse(0));
    }
}
