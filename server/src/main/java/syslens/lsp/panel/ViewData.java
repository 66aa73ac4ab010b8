package syslens.lsp.panel;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import syslens.control.Plot;
import syslens.render.page.View;
import syslens.render.value.Charts;

/** A {@link View} as the JSON that the panel reads. */
public final class ViewData {
    private ViewData() {}

    public static Map<String, ?> of(View view) {
        if (view instanceof View.Mathematics mathematics) {
            return Map.of("kind", "math", "latex", mathematics.markup());
        } else if (view instanceof View.Text text) {
            return Map.of("kind", "text", "text", text.text());
        } else if (view instanceof View.Rows table) {
            return Map.of("kind", "table", "header", table.header(), "rows", table.rows());
        } else if (view instanceof View.Fields named) {
            return Map.of(
                    "kind",
                    "fields",
                    "fields",
                    named.fields().stream().map(ViewData::field).toList());
        } else if (view instanceof View.Grid grid) {
            return Map.of(
                    "kind",
                    "grid",
                    "rows",
                    grid.rows(),
                    "columns",
                    grid.columns(),
                    "row",
                    grid.row(),
                    "column",
                    grid.column(),
                    "pageRows",
                    grid.pageRows(),
                    "pageColumns",
                    grid.pageColumns(),
                    "entries",
                    grid.entries());
        }
        Plot plot = ((View.Chart) view).plot();
        return Map.of(
                "kind",
                "charts",
                "charts",
                plot.panels().stream().map(panel -> chart(plot, panel)).toList());
    }

    private static Map<String, ?> field(View.Field field) {
        return Map.of("name", field.name(), "note", field.note(), "view", of(field.view()));
    }

    private static Map<String, ?> chart(Plot plot, Plot.Panel panel) {
        return Map.of(
                "x",
                panel.x(),
                "y",
                panel.y(),
                "equalScales",
                Charts.isComplexPlane(plot.kind()),
                "curves",
                panel.curves().stream()
                        .filter(curve -> curve.x().length > 0)
                        .map(ViewData::curve)
                        .toList());
    }

    private static Map<String, ?> curve(Plot.Curve curve) {
        String style = curve.style().name().toLowerCase(Locale.ROOT);
        return Map.of("label", curve.label(), "style", style, "x", samples(curve.x()), "y", samples(curve.y()));
    }

    /** JSON has no infinity or NaN, so those become gaps. */
    private static List<@Nullable Double> samples(double[] values) {
        return Arrays.stream(values)
                .<@Nullable Double>mapToObj(value -> Double.isFinite(value) ? value : null)
                .toList();
    }
}
