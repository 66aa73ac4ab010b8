package syslens.render.plot;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import syslens.control.Plot;
import syslens.render.value.Charts;

/** The two scales of a panel. */
record Axes(Scale x, Scale y) {
    private static final double MARGIN = 0.06;

    /** {@code aspect} is the panel's width over its height, so that a circle can be drawn round. */
    static Axes of(String kind, Plot.Panel panel, double aspect) {
        boolean plane = Charts.isComplexPlane(kind);
        // The imaginary axis is what stability is read against, so the plane always shows the origin.
        double[] origin = new double[plane ? 1 : 0];
        Scale x = Scale.of(
                panel.x(),
                DoubleStream.concat(
                        Arrays.stream(origin),
                        panel.curves().stream().flatMapToDouble(curve -> Arrays.stream(curve.x()))),
                plane ? MARGIN : 0);
        Scale y = Scale.of(
                panel.y(),
                DoubleStream.concat(
                        Arrays.stream(origin),
                        panel.curves().stream().flatMapToDouble(curve -> Arrays.stream(curve.y()))),
                MARGIN);
        if (plane && panel.curves().stream().anyMatch(Axes::isCircle)) {
            double height = Math.max(y.length(), x.length() / aspect);
            return new Axes(x.withLength(height * aspect), y.withLength(height));
        }
        return new Axes(x, y);
    }

    private static boolean isCircle(Plot.Curve curve) {
        int last = curve.x().length - 1;
        return curve.style() == Plot.Style.GUIDE
                && last > 2
                && Math.hypot(curve.x()[0] - curve.x()[last], curve.y()[0] - curve.y()[last]) < 1e-9;
    }
}
