package syslens.render.plot;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import syslens.control.Plot;

/** The range of an axis. On a logarithmic one, {@code low} and {@code high} are exponents of ten. */
record Scale(double low, double high, boolean logarithmic, boolean degrees) {
    private static final double LARGEST = 1e300;
    private static final double SMALLEST_RELATIVE_RANGE = 1e-9;
    private static final double[] STEPS = {1, 2, 5, 10};
    private static final double[] DEGREE_STEPS = {15, 30, 45, 90, 180, 360};
    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

    /** A labelled place on the axis, as a fraction of its length. */
    record Tick(double fraction, String label) {}

    /** The range of the values that can be drawn, with a margin that is a part of it at each end. */
    static Scale of(Plot.Axis axis, DoubleStream values, double margin) {
        DoubleSummaryStatistics range = values.map(value -> axis.logarithmic() ? Math.log10(value) : value)
                .filter(value -> Math.abs(value) <= LARGEST)
                .summaryStatistics();
        double low = range.getCount() == 0 ? 0 : range.getMin();
        double high = range.getCount() == 0 ? 1 : range.getMax();
        double size = Math.max(Math.abs(low), Math.abs(high));
        double padding = (high - low) * margin;
        if (high - low <= size * SMALLEST_RELATIVE_RANGE + 1 / LARGEST) {
            padding = axis.logarithmic() || size < 1 / LARGEST ? 1 : size / 4;
        }
        return new Scale(
                low - padding, high + padding, axis.logarithmic(), axis.label().contains("(deg"));
    }

    /** The same centre with another length. */
    Scale withLength(double length) {
        double centre = (low + high) / 2;
        return new Scale(centre - length / 2, centre + length / 2, logarithmic, degrees);
    }

    double length() {
        return high - low;
    }

    /** 0 at the low end and 1 at the high end; not finite for a value that has no place on the axis. */
    double fraction(double value) {
        return ((logarithmic ? Math.log10(value) : value) - low) / length();
    }

    /** Round values, about this many at most. */
    List<Tick> ticks(int most) {
        if (logarithmic && Math.floor(high) - Math.ceil(low) < 1) {
            Scale linear = new Scale(Math.pow(10, low), Math.pow(10, high), false, false);
            return linear.ticks(most).stream()
                    .map(tick -> new Tick(fraction(linear.low + tick.fraction() * linear.length()), tick.label()))
                    .toList();
        }
        double step = logarithmic ? Math.max(1, Math.ceil(step(length() / most))) : step(length() / most);
        List<Tick> ticks = new ArrayList<>();
        double first = Math.ceil(low / step - SMALLEST_RELATIVE_RANGE);
        for (int k = 0; k <= most && (first + k) * step <= high + step * SMALLEST_RELATIVE_RANGE; k++) {
            double value = (first + k) * step;
            ticks.add(new Tick((value - low) / length(), logarithmic ? power((int) value) : label(value, 12)));
        }
        return ticks;
    }

    /** The places of 2 to 9 in each decade, if there are few enough decades to show them. */
    List<Double> minorTicks() {
        List<Double> fractions = new ArrayList<>();
        for (int decade = (int) Math.floor(low); logarithmic && length() <= 6 && decade < high; decade++) {
            for (int multiple = 2; multiple < 10; multiple++) {
                fractions.add((decade + Math.log10(multiple) - low) / length());
            }
        }
        return fractions.stream()
                .filter(fraction -> fraction > 0 && fraction < 1)
                .toList();
    }

    private double step(double least) {
        if (degrees && least > STEPS[STEPS.length - 1]) {
            return DoubleStream.of(DEGREE_STEPS)
                    .filter(step -> step >= least)
                    .findFirst()
                    .orElse(360 * Math.ceil(least / 360));
        }
        double decade = Math.pow(10, Math.floor(Math.log10(least)));
        return DoubleStream.of(STEPS)
                .map(step -> step * decade)
                .filter(step -> step >= least)
                .findFirst()
                .orElse(10 * decade);
    }

    private static String power(int exponent) {
        if (Math.abs(exponent) <= 2) {
            return BigDecimal.ONE.scaleByPowerOfTen(exponent).toPlainString();
        }
        StringBuilder label = new StringBuilder(exponent < 0 ? "10⁻" : "10");
        String.valueOf(Math.abs(exponent)).chars().forEach(digit -> label.append(SUPERSCRIPTS.charAt(digit - '0')));
        return label.toString();
    }

    /** A finite number to at most this many digits. */
    static String label(double value, int digits) {
        BigDecimal rounded =
                new BigDecimal(value).round(new MathContext(digits)).stripTrailingZeros();
        int exponent = rounded.precision() - rounded.scale() - 1;
        return exponent >= -3 && exponent <= 4
                ? rounded.toPlainString()
                : rounded.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
    }
}
