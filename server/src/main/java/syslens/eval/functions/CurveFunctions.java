package syslens.eval.functions;

import java.util.ArrayList;
import java.util.List;
import syslens.control.Plot;
import syslens.eval.builtin.Builtin;
import syslens.eval.builtin.Call;
import syslens.eval.builtin.Operand;
import syslens.eval.value.PlotValue;
import syslens.eval.value.Value;

/** Built-ins that draw the user's own numbers and formulas. */
final class CurveFunctions {
    private CurveFunctions() {}

    static List<Builtin> all() {
        return List.of(
                drawing("plot", """
                        Each column of `y` against `x`, and so for further pairs. A formula is evaluated at `x`. \
                        Alone, a series is drawn against its times, real numbers against their index, and complex ones in the plane. \
                        A text after a pair chooses marks if it has `x` or `o`; colours follow the theme.""", new Canvas(Plot.Style.LINE, false, false)),
                drawing(
                        "semilogx",
                        "As `plot`, with `x` on a logarithmic axis.",
                        new Canvas(Plot.Style.LINE, true, false)),
                drawing(
                        "semilogy",
                        "As `plot`, with `y` on a logarithmic axis.",
                        new Canvas(Plot.Style.LINE, false, true)),
                drawing("loglog", "As `plot`, with both axes logarithmic.", new Canvas(Plot.Style.LINE, true, true)),
                drawing(
                        "stairs",
                        "As `plot`, with each value held until the next.",
                        new Canvas(Plot.Style.STAIRS, false, false)),
                Builtin.named("fplot")
                        .signature("fplot(f, interval)", "fplot(f)")
                        .documentation(
                                "A formula in one variable, or a vector of them, at 501 points from `[low, high]` or from the parameter's range.")
                        .example("fplot(exp(-t)*cos(5*t), [0 4])")
                        .body(CurveFunctions::formulaPlot));
    }

    private record Canvas(Plot.Style style, boolean logarithmicX, boolean logarithmicY) {}

    private static Builtin drawing(String name, String documentation, Canvas canvas) {
        return Builtin.named(name)
                .signature(name + "(x, y, ...)", name + "(y)")
                .documentation(documentation)
                .example(name + "(1:4, [1 4 9 16])")
                .body(call -> draw(call, traces(call, canvas.style()), canvas));
    }

    private static List<Trace> traces(Call call, Plot.Style usual) {
        List<Trace> traces = new ArrayList<>();
        int next = 0;
        while (next < call.count()) {
            Operand first = call.get(next++);
            Trace trace = next < call.count() && !call.get(next).isText()
                    ? Trace.of(first, call.get(next++))
                    : Trace.of(first);
            String marks = next < call.count() && call.get(next).isText() ? marks(call.get(next++)) : "";
            traces.add(trace.drawnAs(style(marks, usual)));
        }
        return traces;
    }

    private static String marks(Operand text) {
        if (!text.text().matches("[-:.rgbcmykwxo+*sd^v]{0,5}")) {
            throw text.error(
                    "unknown-option",
                    "Plots lay themselves out. A text here may only choose marks, as \"x\" or \"o\" do.");
        }
        return text.text();
    }

    private static Plot.Style style(String marks, Plot.Style usual) {
        if (marks.contains("-") || marks.contains(":") || marks.matches("[rgbcmykw]?")) {
            return usual;
        }
        return marks.matches(".*[x+*].*") ? Plot.Style.CROSSES : Plot.Style.CIRCLES;
    }

    private static Value formulaPlot(Call call) {
        Trace trace = Trace.over(call.get(0), call.optional(1));
        return draw(call, List.of(trace), new Canvas(Plot.Style.LINE, false, false));
    }

    private static Value draw(Call call, List<Trace> traces, Canvas canvas) {
        List<Plot.Curve> curves = traces.stream()
                .flatMap(trace -> trace.curves(canvas.logarithmicX(), canvas.logarithmicY()).stream())
                .toList();
        if (curves.stream().allMatch(curve -> curve.x().length == 0)) {
            throw call.error("out-of-range", "There is no point that these axes can show.");
        }
        Trace first = traces.get(0);
        Plot.Panel panel = new Plot.Panel(
                new Plot.Axis(first.xLabel(), canvas.logarithmicX()),
                new Plot.Axis(traces.size() == 1 ? first.yLabel() : "Value", canvas.logarithmicY()),
                curves);
        call.by("sampling");
        double error = traces.stream().mapToDouble(Trace::error).max().orElseThrow();
        return new PlotValue(new Plot("xy", List.of(panel), error));
    }
}
