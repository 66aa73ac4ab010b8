package syslens.render.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import syslens.control.Plot;

/** A curve in the coordinates of a picture, thinned to the points that can be seen. */
final class Trace {
    /** Coordinates further out than this are brought in, as renderers mishandle huge ones. */
    private static final double FAR = 100;

    /** Keeps thinning linear in the number of points. */
    private static final int LONGEST_SKIP = 64;

    private Trace() {}

    /** A point, in pixels from the top left corner of its panel. */
    record Point(double x, double y) {}

    /** The unbroken stretches of a curve: a point that cannot be drawn leaves a gap. */
    static List<List<Point>> of(Plot.Curve curve, Axes axes, double width, double height) {
        List<List<Point>> stretches = new ArrayList<>();
        List<Point> stretch = new ArrayList<>();
        for (int k = 0; k < curve.x().length; k++) {
            double x = axes.x().fraction(curve.x()[k]);
            double y = axes.y().fraction(curve.y()[k]);
            if (!Double.isFinite(x) || !Double.isFinite(y)) {
                stretch = new ArrayList<>();
                continue;
            }
            Point point = new Point(near(x) * width, near(1 - y) * height);
            if (stretch.isEmpty()) {
                stretches.add(stretch);
            } else if (curve.style() == Plot.Style.STAIRS) {
                stretch.add(new Point(point.x(), stretch.get(stretch.size() - 1).y()));
            }
            stretch.add(point);
        }
        return stretches;
    }

    private static double near(double fraction) {
        return Math.max(-FAR, Math.min(FAR, fraction));
    }

    /** The same line to within about {@code tolerance} pixels. Peaks survive, however narrow. */
    static List<Point> thinned(List<Point> line, double tolerance) {
        List<Point> points = extremesOfEachColumn(line, 2 * tolerance);
        List<Point> kept = new ArrayList<>(List.of(points.get(0)));
        int anchor = 0;
        for (int end = 2; end < points.size(); end++) {
            if (end - anchor > LONGEST_SKIP || strays(points, anchor, end, tolerance)) {
                anchor = end - 1;
                kept.add(points.get(anchor));
            }
        }
        kept.add(points.get(points.size() - 1));
        return kept;
    }

    /** Of each run of points in one narrow column, the first, the highest, the lowest and the last, in order. */
    private static List<Point> extremesOfEachColumn(List<Point> line, double columnWidth) {
        List<Point> kept = new ArrayList<>();
        int start = 0;
        while (start < line.size()) {
            int end = start;
            int top = start;
            int bottom = start;
            for (;
                    end < line.size()
                            && Math.abs(line.get(end).x() - line.get(start).x()) <= columnWidth;
                    end++) {
                top = line.get(end).y() < line.get(top).y() ? end : top;
                bottom = line.get(end).y() > line.get(bottom).y() ? end : bottom;
            }
            IntStream.of(start, top, bottom, end - 1).sorted().distinct().forEach(k -> kept.add(line.get(k)));
            start = end;
        }
        return kept;
    }

    /** Whether a point between two others is further than the tolerance from the segment that joins them. */
    private static boolean strays(List<Point> points, int from, int to, double tolerance) {
        Point start = points.get(from);
        double across = points.get(to).x() - start.x();
        double down = points.get(to).y() - start.y();
        double squaredLength = Math.max(across * across + down * down, Double.MIN_NORMAL);
        for (Point point : points.subList(from + 1, to)) {
            double x = point.x() - start.x();
            double y = point.y() - start.y();
            double along = Math.max(0, Math.min(1, (x * across + y * down) / squaredLength));
            double offX = x - along * across;
            double offY = y - along * down;
            if (offX * offX + offY * offY > tolerance * tolerance) {
                return true;
            }
        }
        return false;
    }
}
