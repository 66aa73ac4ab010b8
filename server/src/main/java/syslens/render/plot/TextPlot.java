package syslens.render.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import syslens.control.Plot;
import syslens.render.plot.Trace.Point;
import syslens.render.text.Lines;

/** Draws a plot in characters, for terminals and for editors without images. Braille cells give it 2 by 4 dots each. */
public final class TextPlot {
    private static final int COLUMNS = 60;
    private static final int MARGIN = 9;
    private static final int MOST_PANELS = 4;
    private static final int MOST_SUMMARIES = 6;
    private static final char BLANK_BRAILLE = '\u2800';
    private static final int[][] DOTS = {{0x01, 0x02, 0x04, 0x40}, {0x08, 0x10, 0x20, 0x80}};

    private final char[][] cells;
    private final Axes axes;

    private TextPlot(String kind, Plot.Panel panel, int rows) {
        cells = new char[rows][COLUMNS];
        Arrays.stream(cells).forEach(row -> Arrays.fill(row, BLANK_BRAILLE));
        axes = Axes.of(kind, panel, COLUMNS / (2.0 * rows));
    }

    public static List<String> of(Plot plot) {
        List<String> lines = new ArrayList<>();
        for (Plot.Panel panel : plot.panels().stream().limit(MOST_PANELS).toList()) {
            TextPlot picture = new TextPlot(plot.kind(), panel, plot.panels().size() > 1 ? 6 : 10);
            panel.curves().forEach(picture::draw);
            lines.add(Lines.printable(panel.y().label()));
            lines.addAll(picture.lines());
            lines.add(picture.horizontalLabels() + "  "
                    + Lines.printable(panel.x().label()));
            lines.addAll(summaries(panel));
        }
        if (plot.panels().size() > MOST_PANELS) {
            lines.add("… and " + (plot.panels().size() - MOST_PANELS) + " more panels");
        }
        return lines;
    }

    private void draw(Plot.Curve curve) {
        for (List<Point> stretch : Trace.of(curve, axes, 2 * COLUMNS - 1, 4 * cells.length - 1)) {
            if (SvgPlot.isMarker(curve.style())) {
                stretch.forEach(point -> mark(point, curve.style() == Plot.Style.CROSSES ? 'x' : 'o'));
                continue;
            }
            List<Point> line = Trace.thinned(stretch, 0.25);
            for (int k = 1; k < line.size(); k++) {
                segment(line.get(k - 1), line.get(k), curve.style() == Plot.Style.GUIDE ? 4 : 1);
            }
        }
    }

    private void segment(Point from, Point to, int spacing) {
        int steps = 1 + (int) Math.max(Math.abs(to.x() - from.x()), Math.abs(to.y() - from.y()));
        for (int step = 0; step <= steps; step += spacing) {
            int x = (int) Math.round(from.x() + (to.x() - from.x()) * step / steps);
            int y = (int) Math.round(from.y() + (to.y() - from.y()) * step / steps);
            if (isInside(x, y) && cells[y / 4][x / 2] >= BLANK_BRAILLE) {
                cells[y / 4][x / 2] = (char) (cells[y / 4][x / 2] | DOTS[x % 2][y % 4]);
            }
        }
    }

    private void mark(Point point, char symbol) {
        int x = (int) Math.round(point.x());
        int y = (int) Math.round(point.y());
        if (isInside(x, y)) {
            cells[y / 4][x / 2] = symbol;
        }
    }

    private boolean isInside(int x, int y) {
        return x >= 0 && x < 2 * COLUMNS && y >= 0 && y < 4 * cells.length;
    }

    private List<String> lines() {
        String[] labels = new String[cells.length];
        Arrays.fill(labels, "");
        for (Scale.Tick tick : axes.y().ticks(cells.length / 2 + 1)) {
            labels[(int) Math.round((1 - tick.fraction()) * (4 * cells.length - 1)) / 4] = tick.label();
        }
        return IntStream.range(0, cells.length)
                .mapToObj(row -> " ".repeat(Math.max(0, MARGIN - 2 - labels[row].length()))
                        + labels[row]
                        + (labels[row].isEmpty() ? " │" : " ┤")
                        + new String(cells[row]).replace(BLANK_BRAILLE, ' ').stripTrailing())
                .toList();
    }

    private String horizontalLabels() {
        StringBuilder line = new StringBuilder();
        for (Scale.Tick tick : axes.x().ticks(COLUMNS / 9)) {
            int start = MARGIN
                    + (int) Math.round(tick.fraction() * (COLUMNS - 1))
                    - tick.label().length() / 2;
            if (start > line.length()) {
                line.append(" ".repeat(start - line.length())).append(tick.label());
            }
        }
        return line.toString();
    }

    /** Dots cannot tell curves apart, so each of several is described by its ends and extremes. */
    private static List<String> summaries(Plot.Panel panel) {
        List<Plot.Curve> curves = panel.curves().stream()
                .filter(curve -> curve.style() == Plot.Style.LINE || curve.style() == Plot.Style.STAIRS)
                .toList();
        List<String> lines = new ArrayList<>();
        for (Plot.Curve curve :
                curves.stream().limit(curves.size() > 1 ? MOST_SUMMARIES : 0).toList()) {
            double[] y = Arrays.stream(curve.y()).filter(Double::isFinite).toArray();
            if (y.length > 0 && !curve.label().isEmpty()) {
                lines.add(Lines.printable(curve.label()) + ": from " + Scale.label(y[0], 3) + " to "
                        + Scale.label(y[y.length - 1], 3) + ", least "
                        + Scale.label(Arrays.stream(y).min().orElseThrow(), 3) + ", most "
                        + Scale.label(Arrays.stream(y).max().orElseThrow(), 3));
            }
        }
        return lines;
    }
}
