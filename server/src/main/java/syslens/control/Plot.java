package syslens.control;

import java.util.List;

/**
 * Curves to draw. They are samples in floating point, so a plot is always an estimate.
 *
 * @param kind what is shown: {@code step}, {@code impulse}, {@code ramp}, {@code initial}, {@code lsim}, {@code bode},
 *     {@code nyquist}, {@code pzmap}, {@code rlocus}, {@code xy} or {@code error}
 * @param panels drawn one above the other, such as gain and phase
 * @param error the estimated largest error of a sample
 */
public record Plot(String kind, List<Panel> panels, double error) {
    public Plot {
        panels = List.copyOf(panels);
    }

    /** One pair of axes. */
    public record Panel(Axis x, Axis y, List<Curve> curves) {
        public Panel {
            curves = List.copyOf(curves);
        }
    }

    /** An axis, whose label includes the unit: {@code "Time (s)"}. */
    public record Axis(String label, boolean logarithmic) {
        public static Axis linear(String label) {
            return new Axis(label, false);
        }

        public static Axis log(String label) {
            return new Axis(label, true);
        }
    }

    /** Points of equal count in {@code x} and {@code y}. Nobody changes the arrays once they are here. */
    public record Curve(String label, Style style, double[] x, double[] y) {}

    /** How the points of a curve are drawn. */
    public enum Style {
        LINE,
        /** Each value is held until the next, as the samples of a discrete system are. */
        STAIRS,
        CROSSES,
        CIRCLES,
        /** A faint dashed line for reference, such as a final value or the unit circle. */
        GUIDE
    }

    /** The curves of every panel, from the top. */
    public List<Curve> curves() {
        return panels.stream().flatMap(panel -> panel.curves().stream()).toList();
    }
}
