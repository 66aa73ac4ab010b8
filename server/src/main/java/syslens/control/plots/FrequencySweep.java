package syslens.control.plots;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import syslens.control.FrequencyResponse;
import syslens.control.LinearSystem;
import syslens.control.Poles;
import syslens.control.Zeros;
import syslens.math.ball.Real;
import syslens.math.ball.Scalar;
import syslens.math.dense.Matrix;
import syslens.math.dense.Shapes;

/**
 * The frequency response on a grid that misses no resonance: every pole and zero gets points at the scale of its own
 * damping, and intervals over which the response still turns or grows quickly are halved.
 *
 * @param frequencies in rad/s, ascending
 * @param values outputs by inputs, for each frequency
 */
public record FrequencySweep(LinearSystem system, double[] frequencies, List<Matrix> values) {
    private static final int POINTS_PER_DECADE = 20;
    private static final double[] WIDTHS = {0, 0.4, -0.4, 1, -1, 2.5, -2.5, 6, -6};
    private static final int MOST_POINTS = 3_000;
    private static final int MOST_SMALL_STATES = 40;
    private static final int REFINEMENTS = 4;
    private static final int DIGITS = 8;
    private static final double FAR_BEYOND = 1e3;

    /** A band reaches this far beyond the outermost roots, and then on to a power of ten. */
    private static final double MARGIN_DECADES = 1.1;

    /** The change in the logarithm of the response that a straight segment may stand for: about 1 dB or 7 degrees. */
    private static final double LARGEST_CHANGE = 0.12;

    /** How close, relative to its frequency, the grid comes to a root on the axis. */
    private static final double CLOSEST = 1e-4;

    /** A pole or zero, as the frequency at which it acts and the width of its effect. */
    private record Feature(double frequency, double width) {
        double corner() {
            return Math.hypot(frequency, width);
        }

        boolean isTooClose(double point) {
            return width < 1e-12 * frequency && Math.abs(point - frequency) < 0.2 * CLOSEST * frequency;
        }
    }

    /** The response of a system with no parameters at given frequencies. */
    public static FrequencySweep at(LinearSystem system, List<Real> frequencies) {
        return new FrequencySweep(
                system,
                frequencies.stream().mapToDouble(Real::doubleValue).toArray(),
                FrequencyResponse.over(system, frequencies, DIGITS).value().values());
    }

    /** The response over a band or, with none, from over a decade below the slowest root to as far above the fastest. */
    public static FrequencySweep adaptive(LinearSystem system, Optional<double[]> band) {
        List<Scalar> roots = new ArrayList<>(Poles.of(system).value().list());
        boolean small = roots.size() <= MOST_SMALL_STATES;
        if (small && system.isSingleChannel() && !system.transferMatrix().isZero()) {
            roots.addAll(Shapes.entries(Zeros.of(system).value()));
        }
        List<Feature> features = roots.stream()
                .flatMap(root -> feature(root, system).stream())
                .distinct()
                .toList();
        double[] ends = band.orElseGet(() -> band(features, system));
        TreeMap<Double, Matrix> samples = new TreeMap<>();
        List<Double> wanted = grid(features, ends[0], ends[1]);
        for (int round = 0;
                round <= (small ? REFINEMENTS : 0)
                        && !wanted.isEmpty()
                        && (round == 0 || samples.size() + wanted.size() <= MOST_POINTS);
                round++) {
            List<Double> points = wanted.stream()
                    .filter(point -> features.stream().noneMatch(feature -> feature.isTooClose(point)))
                    .toList();
            List<Matrix> values = at(
                            system,
                            points.stream()
                                    .map(point -> Real.ofDouble(point).rounded())
                                    .toList())
                    .values();
            IntStream.range(0, points.size()).forEach(k -> samples.put(points.get(k), values.get(k)));
            wanted = midpointsOfSteepIntervals(samples);
        }
        return new FrequencySweep(
                system,
                samples.keySet().stream().mapToDouble(Double::doubleValue).toArray(),
                List.copyOf(samples.values()));
    }

    /** This sweep with the ends of the axis added where the response is finite there, so that a Nyquist curve closes. */
    public FrequencySweep toEnds() {
        Scalar origin = system.isDiscrete() ? Scalar.ONE : Scalar.ZERO;
        List<Double> points = new ArrayList<>(Arrays.stream(frequencies).boxed().toList());
        List<Matrix> all = new ArrayList<>(values);
        if (Poles.of(system).value().list().stream().noneMatch(origin::overlaps)) {
            points.add(0, 0.0);
            all.add(0, at(system, List.of(Real.ZERO)).values().get(0));
        }
        if (!system.isDiscrete()) {
            double far = FAR_BEYOND * frequencies[frequencies.length - 1];
            Matrix limit = at(system, List.of(Real.ofDouble(far))).values().get(0);
            // An improper system has no limit, and would only stretch the picture.
            if (limit.largest().isAtMost(values.get(values.size() - 1).largest().scale(1))) {
                points.add(far);
                all.add(limit);
            }
        }
        return new FrequencySweep(
                system, points.stream().mapToDouble(Double::doubleValue).toArray(), List.copyOf(all));
    }

    private static Optional<Feature> feature(Scalar root, LinearSystem system) {
        double re = root.re().doubleValue();
        double im = root.im().doubleValue();
        Feature feature = system.sampleTime()
                .map(Real::doubleValue)
                .map(period -> new Feature(
                        Math.abs(Math.atan2(im, re)) / period, Math.abs(Math.log(Math.hypot(re, im))) / period))
                .orElseGet(() -> new Feature(Math.abs(im), Math.abs(re)));
        boolean atOrigin =
                root.subtract(system.isDiscrete() ? Scalar.ONE : Scalar.ZERO).containsZero();
        return Optional.of(feature).filter(found -> !atOrigin && found.corner() > 0 && Double.isFinite(found.corner()));
    }

    private static double[] band(List<Feature> features, LinearSystem system) {
        double slowest = features.stream().mapToDouble(Feature::corner).min().orElse(1);
        double fastest = features.stream().mapToDouble(Feature::corner).max().orElse(1);
        double high = system.sampleTime()
                .map(period -> Math.PI / period.doubleValue())
                .orElseGet(() -> Math.pow(10, Math.ceil(Math.log10(fastest) + MARGIN_DECADES)));
        return new double[] {Math.pow(10, Math.floor(Math.log10(Math.min(slowest, high / 10)) - MARGIN_DECADES)), high};
    }

    private static List<Double> grid(List<Feature> features, double low, double high) {
        TreeSet<Double> points = new TreeSet<>(List.of(low, high));
        int count = (int) Math.min(
                MOST_POINTS / 3.0,
                Math.max(2 * POINTS_PER_DECADE, Math.ceil(POINTS_PER_DECADE * Math.log10(high / low))));
        IntStream.range(1, count).forEach(k -> points.add(low * Math.pow(high / low, (double) k / count)));
        List<Feature> resonances = features.stream()
                .filter(feature -> feature.width() < 0.3 * feature.frequency())
                .toList();
        int offsets = Math.max(1, Math.min(WIDTHS.length, MOST_POINTS / 2 / Math.max(1, resonances.size())));
        for (Feature resonance : resonances) {
            double width =
                    resonance.isTooClose(resonance.frequency()) ? CLOSEST * resonance.frequency() : resonance.width();
            Arrays.stream(WIDTHS).limit(offsets).forEach(offset -> points.add(resonance.frequency() + offset * width));
        }
        return List.copyOf(points.subSet(low, true, high, true));
    }

    private static List<Double> midpointsOfSteepIntervals(TreeMap<Double, Matrix> samples) {
        List<Double> midpoints = new ArrayList<>();
        samples.forEach((frequency, value) -> {
            Map.Entry<Double, Matrix> next = samples.higherEntry(frequency);
            if (next != null
                    && isSteep(
                            Shapes.entries(value),
                            Shapes.entries(next.getValue()),
                            Math.log(next.getKey() / frequency))) {
                midpoints.add(Math.sqrt(frequency * next.getKey()));
            }
        });
        return midpoints;
    }

    /** A straight asymptote needs no more points, so the phase decides, and the gain only where it is very steep. */
    private static boolean isSteep(List<Scalar> before, List<Scalar> after, double logWidth) {
        return IntStream.range(0, before.size()).anyMatch(k -> {
            double turn = Math.abs(Math.IEEEremainder(angle(after.get(k)) - angle(before.get(k)), 2 * Math.PI));
            double growth = Math.abs(after.get(k).magnitude().log2()
                            - before.get(k).magnitude().log2())
                    * Math.log(2);
            return turn > LARGEST_CHANGE || (growth > LARGEST_CHANGE && growth > 10 * logWidth);
        });
    }

    /** The phase in radians, whatever the exponent of the number. */
    static double angle(Scalar value) {
        Scalar scaled =
                value.isZero() ? value : value.scale(-(long) value.magnitude().log2());
        return Math.atan2(scaled.im().doubleValue(), scaled.re().doubleValue());
    }

    /** The values of one channel. */
    public List<Scalar> channel(int output, int input) {
        return values.stream().map(value -> value.get(output, input)).toList();
    }

    /** The phase of one channel in degrees, without jumps, starting from that of its low-frequency asymptote. */
    public double[] phase(int output, int input) {
        List<Scalar> channel = channel(output, input);
        double[] degrees = new double[channel.size()];
        double slope = channel.size() < 2
                ? 0
                : (channel.get(1).magnitude().log2()
                                - channel.get(0).magnitude().log2())
                        * Math.log(2)
                        / Math.log(frequencies[1] / frequencies[0]);
        double previous = 90 * (Double.isFinite(slope) ? Math.rint(slope) : 0) - 45;
        for (int k = 0; k < degrees.length; k++) {
            // At a root on the axis the jump is half a turn either way; leaning a little down makes it a lag.
            double expected = previous - (k == 0 ? 0 : 1);
            degrees[k] = expected + Math.IEEEremainder(Math.toDegrees(angle(channel.get(k))) - expected, 360);
            previous = degrees[k];
        }
        return degrees;
    }
}
