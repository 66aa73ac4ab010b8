package syslens.render.plot;

import java.util.List;
import syslens.control.Plot;
import syslens.render.plot.Trace.Point;
import syslens.render.text.Lines;
import syslens.render.text.Xml;

/** Draws a plot as SVG with presentation attributes only, so that it needs no style sheet and no script. */
public final class SvgPlot {
    /** VS Code cuts a hover at 100,000 characters, and base64 adds a third. */
    private static final int HOVER_BYTES = 60_000;

    private static final double FINEST_TOLERANCE = 0.15;
    private static final int LEFT = 62;
    private static final int TOP = 6;
    private static final int RIGHT = 16;
    private static final int X_LABELS = 32;
    private static final int PANEL_GAP = 10;
    private static final int LINE_HEIGHT = 15;
    private static final int CHARACTER_WIDTH = 7;
    private static final int LONGEST_LABEL = 34;
    private static final int MOST_SMALL_PANELS = 8;

    private final StringBuilder svg = new StringBuilder();
    private final Plot plot;
    private final Palette palette;
    private final int width;
    private final int height;
    private final double tolerance;
    private final List<String> labels;

    private SvgPlot(Plot plot, Theme theme, int width, int totalHeight, double tolerance) {
        this.plot = plot;
        palette = Palette.of(theme);
        this.width = width;
        int panels = Math.max(1, plot.panels().size());
        height = Math.max(totalHeight / 2, totalHeight / panels);
        this.tolerance = tolerance;
        // One curve in each panel is named by its axis.
        boolean several =
                plot.panels().stream().anyMatch(panel -> labels(panel.curves()).size() > 1);
        labels = several ? labels(plot.curves()) : List.of();
    }

    private static List<String> labels(List<Plot.Curve> curves) {
        return curves.stream()
                .filter(curve -> curve.style() != Plot.Style.GUIDE && curve.x().length > 0)
                .map(Plot.Curve::label)
                .distinct()
                .toList();
    }

    /** A picture that fits a hover, in pixels and in bytes. */
    public static String small(Plot plot, Theme theme) {
        Plot shown = new Plot(
                plot.kind(), plot.panels().stream().limit(MOST_SMALL_PANELS).toList(), plot.error());
        int height = shown.panels().size() > 1 ? 156 : 150;
        String svg = new SvgPlot(shown, theme, 400, height, FINEST_TOLERANCE).draw();
        for (double tolerance = 3 * FINEST_TOLERANCE;
                svg.length() > HOVER_BYTES && tolerance < height;
                tolerance *= 2) {
            svg = new SvgPlot(shown, theme, 400, height, tolerance).draw();
        }
        return svg;
    }

    /** A picture for a page or a file. */
    public static String large(Plot plot, Theme theme) {
        return new SvgPlot(plot, theme, 560, 300, FINEST_TOLERANCE).draw();
    }

    private String draw() {
        int top = TOP;
        List<Plot.Panel> panels = plot.panels();
        for (int k = 0; k < panels.size(); k++) {
            Axes axes = axes(k);
            boolean sharesX = k + 1 < panels.size()
                    && panels.get(k + 1).x().equals(panels.get(k).x())
                    && axes(k + 1).x().equals(axes.x());
            svg.append("<g transform=\"translate(" + LEFT + " " + top + ")\">");
            drawAxes(panels.get(k), axes, !sharesX);
            svg.append("<svg width=\"" + width + "\" height=\"" + height
                    + "\" fill=\"none\" stroke-linejoin=\"round\" stroke-linecap=\"round\">");
            panels.get(k).curves().forEach(curve -> drawCurve(curve, axes));
            svg.append("</svg></g>");
            top += height + (sharesX ? PANEL_GAP : X_LABELS + 2);
        }
        int fullWidth = LEFT + width + RIGHT + drawLegend(top);
        return "<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\" width=\"" + fullWidth + "\" height=\"" + top
                + "\" viewBox=\"0 0 " + fullWidth + " " + top
                + "\" font-family=\"sans-serif\" font-size=\"11\" fill=\"" + palette.text() + "\"><title>"
                + Xml.escape(plot.kind())
                + " plot</title><rect width=\"100%\" height=\"100%\" rx=\"3\" fill=\"" + palette.background() + "\"/>"
                + svg + "</svg>";
    }

    private Axes axes(int panel) {
        return Axes.of(plot.kind(), plot.panels().get(panel), (double) width / height);
    }

    private void drawAxes(Plot.Panel panel, Axes axes, boolean labelX) {
        StringBuilder grid = new StringBuilder();
        StringBuilder minorGrid = new StringBuilder();
        StringBuilder frame = new StringBuilder("M0 0H" + width + "V" + height + "H0Z");
        axes.x().minorTicks().forEach(fraction -> minorGrid.append(vertical(fraction)));
        for (Scale.Tick tick : axes.x().ticks(width / 50)) {
            (tick.label().equals("0") ? frame : grid).append(vertical(tick.fraction()));
            if (labelX) {
                text(tick.fraction() * width, height + 13, "middle", minus(tick.label()));
            }
        }
        for (Scale.Tick tick : axes.y().ticks(Math.max(4, height / 24))) {
            double y = (1 - tick.fraction()) * height;
            (tick.label().equals("0") && !axes.y().degrees() ? frame : grid).append("M0 " + number(y) + "H" + width);
            text(-5, y + 4, "end", minus(tick.label()));
        }
        path(minorGrid, palette.grid(), "fill=\"none\" stroke-width=\"0.5\"");
        path(grid, palette.grid(), "fill=\"none\" shape-rendering=\"crispEdges\"");
        path(frame, palette.frame(), "fill=\"none\" shape-rendering=\"crispEdges\"");
        if (labelX) {
            text(width / 2.0, height + X_LABELS - 3, "middle", panel.x().label());
        }
        svg.append("<g transform=\"rotate(-90)\">");
        text(-height / 2.0, 12 - LEFT, "middle", panel.y().label());
        svg.append("</g>");
    }

    private String vertical(double fraction) {
        return "M" + number(fraction * width) + " 0V" + height;
    }

    private void drawCurve(Plot.Curve curve, Axes axes) {
        StringBuilder data = new StringBuilder();
        for (List<Point> stretch : Trace.of(curve, axes, width, height)) {
            if (isMarker(curve.style())) {
                stretch.stream()
                        .map(this::snapped)
                        .distinct()
                        .forEach(point -> data.append(marker(curve.style(), point)));
            } else {
                String command = "M";
                for (Point point : Trace.thinned(stretch, tolerance)) {
                    data.append(command).append(number(point.x())).append(' ').append(number(point.y()));
                    command = " ";
                }
            }
        }
        if (curve.style() == Plot.Style.GUIDE) {
            path(data, palette.frame(), "stroke-dasharray=\"4 4\"");
        } else {
            stroke(data, Math.max(0, labels.indexOf(curve.label())));
        }
    }

    /** Once the colours run out, they come again dashed. */
    private void stroke(CharSequence data, int index) {
        path(
                data,
                palette.curve(index),
                "stroke-width=\"1.6\"" + (index / palette.curves().size() % 2 == 1 ? " stroke-dasharray=\"5 3\"" : ""));
    }

    private Point snapped(Point point) {
        return new Point(Math.rint(point.x() / tolerance) * tolerance, Math.rint(point.y() / tolerance) * tolerance);
    }

    static boolean isMarker(Plot.Style style) {
        return style == Plot.Style.CROSSES || style == Plot.Style.CIRCLES;
    }

    private static String marker(Plot.Style style, Point point) {
        return "M" + number(point.x()) + " " + number(point.y())
                + switch (style) {
                    case CROSSES -> "m-4-4l8 8m0-8l-8 8";
                    case CIRCLES -> "m-4 0a4 4 0 1 0 8 0a4 4 0 1 0-8 0";
                    default -> "m-7 0h14";
                };
    }

    /** Names the curves, if there are several, and returns the width that this takes. */
    private int drawLegend(int bottom) {
        List<String> named = labels.stream().filter(label -> !label.isEmpty()).toList();
        if (named.isEmpty()) {
            return 0;
        }
        int fitting = (bottom - TOP) / LINE_HEIGHT;
        int shown = named.size() <= fitting ? named.size() : fitting - 1;
        int left = LEFT + width + RIGHT;
        int widest = 0;
        svg.append("<g fill=\"none\">");
        for (int k = 0; k < shown; k++) {
            String label = named.get(k);
            Plot.Style style = plot.curves().stream()
                    .filter(curve -> curve.label().equals(label))
                    .findFirst()
                    .orElseThrow()
                    .style();
            stroke(marker(style, new Point(left + 7, TOP + 6 + k * LINE_HEIGHT)), labels.indexOf(label));
        }
        svg.append("</g>");
        for (int k = 0; k < Math.min(named.size(), fitting); k++) {
            String label =
                    k < shown ? Lines.clip(named.get(k), LONGEST_LABEL) : "and " + (named.size() - shown) + " more";
            text(left + 20, TOP + 10 + k * LINE_HEIGHT, "start", label);
            widest = Math.max(widest, Lines.width(label));
        }
        return 24 + CHARACTER_WIDTH * widest;
    }

    private void path(CharSequence data, String colour, String attributes) {
        if (!data.isEmpty()) {
            svg.append("<path stroke=\"" + colour + "\" " + attributes + " d=\"")
                    .append(data)
                    .append("\"/>");
        }
    }

    private void text(double x, double y, String anchor, String text) {
        svg.append("<text x=\"" + number(x) + "\" y=\"" + number(y) + "\" text-anchor=\"" + anchor + "\">"
                + Xml.escape(text) + "</text>");
    }

    private static String minus(String label) {
        return label.replace('-', '−');
    }

    private static String number(double pixels) {
        long tenths = Math.round(pixels * 10);
        return tenths % 10 == 0 ? String.valueOf(tenths / 10) : String.valueOf(tenths / 10.0);
    }
}
