package syslens.control.metrics;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import syslens.control.large.ModalForm;
import syslens.math.Budget;
import syslens.math.ball.Real;
import syslens.math.ball.Scalar;
import syslens.math.dense.ComplexEnclosure;
import syslens.math.dense.FloatMatrix;
import syslens.math.dense.Lapack;

/**
 * The frequency response of a large model, sampled in steps of a fraction of the distance to the nearest pole, so that no
 * resonance falls between two samples. Frequencies are angles: rad/s, or rad a sample in discrete time.
 */
final class SampledResponse {
    private static final double STEP = 0.25;
    private static final double SHORTEST_STEP = 1e-10;
    private static final double BEYOND_POLES = 1e4;
    private static final int BISECTIONS = 60;
    private static final int DEEPEST_SPLIT = 16;
    private static final double GOLDEN = (3 - Math.sqrt(5)) / 2;

    /** A peak between two samples is at most this much higher than they are. */
    private static final double PEAK_ALLOWANCE = 1.1;

    private final ModalForm form;
    private final List<FloatMatrix> polynomial;
    private final boolean discrete;
    private final List<Sample> samples;

    /** The transfer matrix at one frequency, with the estimated error of its norm. */
    record Sample(double angle, FloatMatrix realPart, FloatMatrix imaginaryPart, double error) {
        double re() {
            return realPart.get(0, 0);
        }

        double im() {
            return imaginaryPart.get(0, 0);
        }

        /** The Frobenius norm, which is the gain if there is one input or one output, and otherwise bounds it. */
        double size() {
            return Math.sqrt(IntStream.range(0, realPart.values().length)
                    .mapToDouble(k -> Math.pow(realPart.values()[k], 2)
                            + Math.pow(imaginaryPart.values()[k], 2))
                    .sum());
        }

        double gain() {
            return Math.min(realPart.rows(), realPart.columns()) == 1
                    ? size()
                    : Lapack.svd(
                                    realPart.beside(imaginaryPart.multiply(-1)).above(imaginaryPart.beside(realPart)),
                                    false)
                            .values()[0];
        }
    }

    /** A sample at a frequency that was searched for, and one as far from it as that frequency is in doubt. */
    record Located(Sample sample, Sample neighbour) {
        Real angle() {
            return Real.estimate(sample.angle(), Math.abs(neighbour.angle() - sample.angle()));
        }

        /** A quantity there, which moves by {@code sensitivity} for each unit of error in the response. */
        Real estimate(ToDoubleFunction<Sample> quantity, double sensitivity) {
            double value = quantity.applyAsDouble(sample);
            return Real.estimate(
                    value, Math.abs(quantity.applyAsDouble(neighbour) - value) + sensitivity * sample.error());
        }
    }

    SampledResponse(ModalForm form, ModalChannels channels, List<FloatMatrix> polynomial, boolean discrete) {
        this.form = form;
        this.polynomial = polynomial;
        this.discrete = discrete;
        double end = discrete ? Math.PI : BEYOND_POLES * channels.reach();
        List<Double> angles = new ArrayList<>();
        for (double angle = 0; angle < end; ) {
            Budget.check();
            angles.add(angle);
            double distance = discrete
                    ? channels.distanceToPoles(Math.cos(angle), Math.sin(angle))
                    : channels.distanceToPoles(0, angle);
            angle += Math.max(STEP * distance, SHORTEST_STEP * Math.max(angle, SHORTEST_STEP * end));
        }
        angles.add(end);
        samples = at(angles).stream()
                .filter(sample -> Double.isFinite(sample.error()))
                .toList();
    }

    Sample at(double angle) {
        Budget.check();
        return at(List.of(angle)).get(0);
    }

    private List<Sample> at(List<Double> angles) {
        List<Scalar> points = angles.stream().map(this::point).toList();
        List<ComplexEnclosure> values = form.transfer(points);
        return IntStream.range(0, angles.size())
                .mapToObj(k -> sample(angles.get(k), points.get(k), values.get(k)))
                .toList();
    }

    private Scalar point(double angle) {
        double re = discrete ? Math.cos(angle) : 0;
        double im = discrete ? (angle == Math.PI ? 0 : Math.sin(angle)) : angle;
        return Scalar.of(Real.ofDouble(re), Real.ofDouble(im));
    }

    private Sample sample(double angle, Scalar point, ComplexEnclosure value) {
        FloatMatrix re = new FloatMatrix(value.rows(), value.columns(), value.re()).add(polynomial.get(0));
        FloatMatrix im = new FloatMatrix(value.rows(), value.columns(), value.im());
        for (int power = 1; power < polynomial.size(); power++) {
            re = re.addScaled(point.pow(power).re().doubleValue(), polynomial.get(power));
            im = im.addScaled(point.pow(power).im().doubleValue(), polynomial.get(power));
        }
        double error = new FloatMatrix(value.rows(), value.columns(), value.radius()).normInfinity()
                + Math.ulp(re.largest() + im.largest());
        return new Sample(angle, re, im, re.isFinite() && im.isFinite() ? error : Double.POSITIVE_INFINITY);
    }

    /** Where a quantity of the first channel changes sign, in order. Changes within the noise do not count. */
    List<Located> crossings(ToDoubleFunction<Sample> quantity) {
        List<Sample> dense = new ArrayList<>(samples.subList(0, Math.min(1, samples.size())));
        for (int k = 1; k < samples.size(); k++) {
            split(samples.get(k - 1), samples.get(k), 0, dense);
        }
        List<Sample> clear = dense.stream()
                .filter(sample -> Math.abs(quantity.applyAsDouble(sample)) > sample.error())
                .toList();
        return IntStream.range(1, clear.size())
                .filter(k ->
                        (quantity.applyAsDouble(clear.get(k - 1)) > 0) != (quantity.applyAsDouble(clear.get(k)) > 0))
                .mapToObj(k -> bisect(clear.get(k - 1), clear.get(k), quantity))
                .toList();
    }

    /** Adds samples up to {@code to} where the response changes much for its size, as it does near a zero. */
    private void split(Sample from, Sample to, int depth, List<Sample> dense) {
        double change = Math.hypot(to.re() - from.re(), to.im() - from.im()) - 4 * (from.error() + to.error());
        if (depth < DEEPEST_SPLIT && change > 2 * STEP * Math.min(from.size(), to.size())) {
            Sample middle = at((from.angle() + to.angle()) / 2);
            split(from, middle, depth + 1, dense);
            split(middle, to, depth + 1, dense);
        } else {
            dense.add(to);
        }
    }

    private Located bisect(Sample from, Sample to, ToDoubleFunction<Sample> quantity) {
        double before = quantity.applyAsDouble(from);
        double slope = Math.abs(quantity.applyAsDouble(to) - before) / (to.angle() - from.angle());
        Sample low = from;
        Sample high = to;
        for (int step = 0; step < BISECTIONS && high.angle() - low.angle() > low.error() / slope; step++) {
            Sample middle = at((low.angle() + high.angle()) / 2);
            boolean same = (quantity.applyAsDouble(middle) > 0) == (before > 0);
            low = same ? middle : low;
            high = same ? high : middle;
        }
        return new Located(
                low, at(Math.min(to.angle(), high.angle() + Math.ulp(high.angle()) + 2 * low.error() / slope)));
    }

    /** The highest gain, from a golden-section search about each sample that is a local maximum and nearly the highest. */
    Located peak() {
        double[] gains = new double[samples.size()];
        double highest = 0;
        for (int k = 0; k < gains.length; k++) {
            Budget.check();
            gains[k] = samples.get(k).size() * PEAK_ALLOWANCE < highest
                    ? 0
                    : samples.get(k).gain();
            highest = Math.max(highest, gains[k]);
        }
        Located best = new Located(samples.get(0), samples.get(0));
        for (int k = 0; k < gains.length; k++) {
            int before = Math.max(0, k - 1);
            int after = Math.min(gains.length - 1, k + 1);
            if (gains[k] * PEAK_ALLOWANCE >= highest
                    && gains[k] >= gains[after]
                    && (k == 0 || gains[k] > gains[before])) {
                Located top = climb(samples.get(before), samples.get(k), samples.get(after));
                best = k == 0 || top.sample().gain() > best.sample().gain() ? top : best;
            }
        }
        return best;
    }

    private Located climb(Sample from, Sample start, Sample to) {
        Sample low = from;
        Sample top = start;
        Sample high = to;
        for (int step = 0; step < BISECTIONS && top.gain() - Math.min(low.gain(), high.gain()) > top.error(); step++) {
            boolean right = high.angle() - top.angle() > top.angle() - low.angle();
            Sample tried = at(top.angle() + GOLDEN * ((right ? high : low).angle() - top.angle()));
            boolean better = tried.gain() > top.gain() + Math.ulp(top.gain());
            Sample dropped = better ? top : tried;
            top = better ? tried : top;
            low = better == right ? dropped : low;
            high = better == right ? high : dropped;
        }
        return new Located(top, high.angle() - top.angle() > top.angle() - low.angle() ? high : low);
    }
}
