package syslens.control.plots;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import syslens.control.Plot;
import syslens.math.ball.Scalar;
import syslens.math.dense.FloatMatrix;
import syslens.math.dense.Lapack;
import syslens.math.dense.Matrix;
import syslens.math.dense.Shapes;
import syslens.math.formula.FormulaMatrix;

/** Bode, Nyquist, Nichols and singular value plots of a sweep. */
public final class FrequencyPlots {
    private static final double DECIBELS_PER_OCTAVE = 20 * Math.log10(2);

    private static final double SMALLEST_SHARE = 1e-14;
    private static final Plot.Axis FREQUENCY = Plot.Axis.log("Frequency (rad/s)");

    private FrequencyPlots() {}

    public static Plot bode(FrequencySweep sweep) {
        List<Plot.Curve> gains = new ArrayList<>();
        List<Plot.Curve> phases = new ArrayList<>();
        forEachChannel(sweep, (output, input) -> {
            List<Scalar> values = sweep.channel(output, input);
            int[] shown = IntStream.range(0, values.size())
                    .filter(k -> !values.get(k).containsZero() && sweep.frequencies()[k] > 0)
                    .toArray();
            double[] frequencies = Arrays.stream(shown)
                    .mapToDouble(k -> sweep.frequencies()[k])
                    .toArray();
            double[] phase = sweep.phase(output, input);
            gains.add(new Plot.Curve(
                    label("gain", sweep, output, input),
                    Plot.Style.LINE,
                    frequencies,
                    Arrays.stream(shown)
                            .mapToDouble(k -> decibels(values.get(k)))
                            .toArray()));
            phases.add(new Plot.Curve(
                    label("phase", sweep, output, input),
                    Plot.Style.LINE,
                    frequencies,
                    Arrays.stream(shown).mapToDouble(k -> phase[k]).toArray()));
        });
        return new Plot(
                "bode",
                List.of(
                        new Plot.Panel(FREQUENCY, Plot.Axis.linear("Gain (dB)"), gains),
                        new Plot.Panel(FREQUENCY, Plot.Axis.linear("Phase (deg)"), phases)),
                Math.toDegrees(relativeError(sweep)) + 1e-12);
    }

    /** Gain against phase, with the critical point. */
    public static Plot nichols(FrequencySweep sweep) {
        Plot bode = bode(sweep);
        List<Plot.Curve> gains = bode.panels().get(0).curves();
        List<Plot.Curve> phases = bode.panels().get(1).curves();
        List<Plot.Curve> curves = new ArrayList<>();
        for (int k = 0; k < gains.size(); k++) {
            curves.add(new Plot.Curve(
                    gains.get(k).label(),
                    Plot.Style.LINE,
                    phases.get(k).y(),
                    gains.get(k).y()));
        }
        curves.add(new Plot.Curve("-1", Plot.Style.CROSSES, new double[] {-180}, new double[] {0}));
        return new Plot(
                "nichols",
                List.of(new Plot.Panel(Plot.Axis.linear("Phase (deg)"), Plot.Axis.linear("Gain (dB)"), curves)),
                bode.error());
    }

    /** The singular values of the response, largest first. One that is lost in the rounding of the largest is left out. */
    public static Plot sigma(FrequencySweep sweep) {
        List<double[]> values =
                sweep.values().stream().map(FrequencyPlots::singularValues).toList();
        List<Plot.Curve> curves = new ArrayList<>();
        for (int rank = 0;
                rank < Math.min(sweep.system().inputs(), sweep.system().outputs());
                rank++) {
            int place = 2 * rank;
            int[] shown = IntStream.range(0, values.size())
                    .filter(k -> values.get(k)[place] > SMALLEST_SHARE * values.get(k)[0] && sweep.frequencies()[k] > 0)
                    .toArray();
            curves.add(new Plot.Curve(
                    "sigma " + (rank + 1),
                    Plot.Style.LINE,
                    Arrays.stream(shown)
                            .mapToDouble(k -> sweep.frequencies()[k])
                            .toArray(),
                    Arrays.stream(shown)
                            .mapToDouble(k -> 20 * Math.log10(values.get(k)[place]))
                            .toArray()));
        }
        double rounding = values.stream()
                .flatMapToDouble(all -> Arrays.stream(all)
                        .filter(value -> value > SMALLEST_SHARE * all[0])
                        .map(value -> Math.ulp(all[0]) / value))
                .max()
                .orElse(0);
        return new Plot(
                "sigma",
                List.of(new Plot.Panel(FREQUENCY, Plot.Axis.linear("Singular values (dB)"), curves)),
                DECIBELS_PER_OCTAVE / Math.log(2) * (rounding + relativeError(sweep)));
    }

    /** Each twice, as those of the real matrix of twice the size. */
    private static double[] singularValues(Matrix response) {
        FloatMatrix re = FloatMatrix.of(response.re());
        FloatMatrix im = FloatMatrix.of(response.im());
        return Lapack.svd(re.beside(im.multiply(-1)).above(im.beside(re)), false)
                .values();
    }

    private static double relativeError(FrequencySweep sweep) {
        return sweep.values().stream()
                .flatMap(value -> Shapes.entries(value).stream())
                .filter(value -> !value.containsZero())
                .mapToDouble(value ->
                        Math.pow(2, value.radius().log2() - value.magnitude().log2()))
                .max()
                .orElse(0);
    }

    private static double decibels(Scalar value) {
        long exponent = (long) value.magnitude().log2();
        Scalar scaled = value.scale(-exponent);
        return 20 * Math.log10(Math.hypot(scaled.re().doubleValue(), scaled.im().doubleValue()))
                + DECIBELS_PER_OCTAVE * exponent;
    }

    /** The curve for positive frequencies, its mirror image as a guide, and the point -1. */
    public static Plot nyquist(FrequencySweep sweep) {
        List<Plot.Curve> curves = new ArrayList<>();
        forEachChannel(sweep, (output, input) -> {
            List<Scalar> values = sweep.channel(output, input).stream()
                    .filter(value -> Double.isFinite(value.magnitude().doubleValue()))
                    .toList();
            double[] re = values.stream()
                    .mapToDouble(value -> value.re().doubleValue())
                    .toArray();
            double[] im = values.stream()
                    .mapToDouble(value -> value.im().doubleValue())
                    .toArray();
            curves.add(new Plot.Curve(label("w > 0", sweep, output, input), Plot.Style.LINE, re, im));
            if (sweep.system().matrices().stream().allMatch(FormulaMatrix::isReal)) {
                curves.add(new Plot.Curve(
                        label("w < 0", sweep, output, input),
                        Plot.Style.GUIDE,
                        re,
                        Arrays.stream(im).map(part -> -part).toArray()));
            }
        });
        curves.add(new Plot.Curve("-1", Plot.Style.CROSSES, new double[] {-1}, new double[] {0}));
        double error = sweep.values().stream()
                .mapToDouble(
                        value -> value.bound().add(value.largest().scale(-52)).doubleValue())
                .filter(Double::isFinite)
                .max()
                .orElse(0);
        return new Plot("nyquist", List.of(RootPlots.complexPlane(curves)), error);
    }

    private static void forEachChannel(FrequencySweep sweep, BiConsumer<Integer, Integer> action) {
        for (int output = 0; output < sweep.system().outputs(); output++) {
            for (int input = 0; input < sweep.system().inputs(); input++) {
                action.accept(output, input);
            }
        }
    }

    private static String label(String quantity, FrequencySweep sweep, int output, int input) {
        return sweep.system().isSingleChannel() ? quantity : quantity + ", u" + (input + 1) + " to y" + (output + 1);
    }
}
