package syslens.control.plots;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import syslens.control.Plot;
import syslens.math.MathException;
import syslens.math.ball.Real;
import syslens.math.ball.Scalar;

/** Follows the poles of a closed loop as its gain grows, in steps that shrink wherever a pole moves fast for its surroundings. */
final class RootLocus {
    /** The farthest that a root may move in one step, as a part of its {@link #room}. */
    private static final double LARGEST_MOVE = 0.03;

    /** How near to its pole a branch starts, and to its zero ends, as a part of the room there. */
    private static final double NEAR_END = 0.003;

    /** Beyond about this many steps they lengthen, so that a crowded locus is still finished. */
    private static final double USUAL_STEPS = 600;

    private static final double SHORTEST_STEP = 1e-4;
    private static final double COINCIDENT = 1e-9;
    private static final double PICTURE = 3;

    private final FactoredLoop loop;
    private final List<PlanePoint> landmarks;
    private final double extent;
    private final double sign;
    private final double log2Factor;
    private double error;

    /** @param response the value of the real loop with these poles and zeros at a point that is neither */
    RootLocus(List<Scalar> poles, List<Scalar> zeros, boolean discrete, UnaryOperator<Scalar> response) {
        List<PlanePoint> ends =
                new ArrayList<>(zeros.stream().map(PlanePoint::of).toList());
        List<PlanePoint> starts =
                new ArrayList<>(poles.stream().map(PlanePoint::of).toList());
        double farthest = Stream.concat(starts.stream(), ends.stream())
                .mapToDouble(PlanePoint::size)
                .reduce(discrete ? 1 : 0, Math::max);
        extent = farthest > 0 ? farthest : 1;
        landmarks = Stream.concat(starts.stream(), ends.stream()).distinct().toList();
        // A pole that a zero cancels never moves.
        starts.removeIf(pole -> ends.stream()
                .filter(zero -> coincide(zero, pole))
                .findFirst()
                .map(ends::remove)
                .orElse(false));
        loop = new FactoredLoop(ends, starts);

        PlanePoint origin = discrete ? PlanePoint.ONE : PlanePoint.ZERO;
        PlanePoint probe = beside(origin, 0.4, 0);
        Scalar value = response.apply(Scalar.of(Real.ofDouble(probe.re()), Real.ofDouble(probe.im())));
        if (value.containsZero() || !Double.isFinite(loop.at(probe).log2Size())) {
            throw new MathException(
                    "out-of-range",
                    "A root locus needs a loop whose gain is not zero, and whose poles and zeros fit a plot.");
        }
        FactoredLoop.Polar monic = loop.at(probe);
        sign = monic.direction().distance(PlanePoint.polar(1, FrequencySweep.angle(value))) < 1 ? 1 : -1;
        log2Factor = value.center().magnitude().log2() - monic.log2Size();
    }

    private static boolean coincide(PlanePoint first, PlanePoint second) {
        return first.distance(second) <= COINCIDENT * first.size();
    }

    /** The estimated error of the points found so far. */
    double error() {
        return error + Math.ulp(PICTURE * extent);
    }

    List<Plot.Curve> at(List<Real> gains) {
        List<PlanePoint[]> steps = new ArrayList<>();
        PlanePoint[] roots = atZeroGain();
        for (Real gain : gains) {
            roots = gain.containsZero()
                    ? atZeroGain()
                    : moved(
                            roots,
                            sign * gain.midpointSign(),
                            log2Factor + gain.magnitude().log2());
            steps.add(roots);
        }
        return branches(steps);
    }

    /** From the gain zero until every branch has reached its zero or left the picture. */
    List<Plot.Curve> trace() {
        DoubleSummaryStatistics range = Stream.concat(
                        landmarks.stream().map(landmark -> beside(landmark, NEAR_END, 0)),
                        Stream.of(PlanePoint.polar(2 * PICTURE * extent, 1)))
                .mapToDouble(point -> -loop.at(point).log2Size())
                .filter(Double::isFinite)
                .summaryStatistics();
        double longest = Math.max(0.5, (range.getMax() - range.getMin()) / 100);
        List<PlanePoint[]> steps = new ArrayList<>(Collections.singletonList(atZeroGain()));
        double log2Gain = range.getMin() - longest;
        double step = longest;
        for (int tries = 0; log2Gain < range.getMax(); tries++) {
            PlanePoint[] before = steps.get(steps.size() - 1);
            PlanePoint[] after = moved(before, sign, log2Gain + step);
            double move = largestMove(before, after) / (LARGEST_MOVE * (1 + Math.pow(tries / USUAL_STEPS, 4)));
            if (move > 1 && step > SHORTEST_STEP) {
                step /= 3;
            } else {
                log2Gain += step;
                step = Math.min(longest, step * Math.max(1, Math.min(2, 0.8 / move)));
                steps.add(after);
            }
        }
        return branches(steps);
    }

    /** The poles and, for an improper loop, points far away. */
    private PlanePoint[] atZeroGain() {
        return IntStream.range(0, Math.max(loop.poles().size(), loop.zeros().size()))
                .mapToObj(k -> k < loop.poles().size() ? loop.poles().get(k) : PlanePoint.polar(extent / NEAR_END, k))
                .toArray(PlanePoint[]::new);
    }

    /** The roots at a gain, each in the place of the old one that it is nearest to. */
    private PlanePoint[] moved(PlanePoint[] before, double gainSign, double log2Gain) {
        // The nudge parts equal roots, and lets real ones leave the axis.
        FactoredLoop.Solution found = loop.closed(
                gainSign,
                log2Gain,
                IntStream.range(0, before.length)
                        .mapToObj(k -> before[k].size() < extent / COINCIDENT
                                ? beside(before[k], NEAR_END, k)
                                : PlanePoint.polar(extent / COINCIDENT, k))
                        .toArray(PlanePoint[]::new));
        List<PlanePoint> left = new ArrayList<>();
        for (int k = 0; k < before.length; k++) {
            PlanePoint root = found.roots()[k];
            error = isInPicture(root) ? Math.max(error, found.errors()[k]) : error;
            left.add(Math.abs(root.im()) <= COINCIDENT * root.size() ? new PlanePoint(root.re(), 0) : root);
        }
        PlanePoint[] after = new PlanePoint[before.length];
        for (int k = 0; k < before.length; k++) {
            after[k] = Collections.min(left, Comparator.comparingDouble(before[k]::distance));
            left.remove(after[k]);
        }
        return after;
    }

    /** A point at a part of the room from this one, in a direction that differs with the index and lies on no axis. */
    private PlanePoint beside(PlanePoint point, double part, int index) {
        return point.add(PlanePoint.polar(
                part * Math.max(room(point), NEAR_END * (point.size() - extent)), 0.9 + 2.4 * index));
    }

    /** The scale of the locus near a point: the distance to the second nearest pole or zero, at most that of the picture. */
    private double room(PlanePoint point) {
        double nearest = extent;
        double second = extent;
        for (PlanePoint landmark : landmarks) {
            double distance = point.distance(landmark);
            second = Math.min(second, Math.max(nearest, distance));
            nearest = Math.min(nearest, distance);
        }
        return Math.max(second, COINCIDENT / NEAR_END * point.size());
    }

    private double largestMove(PlanePoint[] before, PlanePoint[] after) {
        return IntStream.range(0, before.length)
                .filter(k -> isInPicture(before[k]) || isInPicture(after[k]))
                .mapToDouble(k -> before[k].distance(after[k]) / room(before[k]))
                .max()
                .orElse(0);
    }

    private boolean isInPicture(PlanePoint point) {
        return point.size() <= PICTURE * extent;
    }

    /** A branch that leaves the picture and comes back, through infinity, is two curves. */
    private List<Plot.Curve> branches(List<PlanePoint[]> steps) {
        List<Plot.Curve> curves = new ArrayList<>();
        for (int branch = 0; branch < steps.get(0).length; branch++) {
            List<PlanePoint> run = new ArrayList<>();
            for (int step = 0; step <= steps.size(); step++) {
                if (step < steps.size() && isInPicture(steps.get(step)[branch])) {
                    run.add(steps.get(step)[branch]);
                } else if (!run.isEmpty()) {
                    curves.add(new Plot.Curve(
                            "branch " + (branch + 1),
                            Plot.Style.LINE,
                            run.stream().mapToDouble(PlanePoint::re).toArray(),
                            run.stream().mapToDouble(PlanePoint::im).toArray()));
                    run.clear();
                }
            }
        }
        return curves;
    }
}
