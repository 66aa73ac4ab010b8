package syslens.control.plots;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import syslens.control.Plot;
import syslens.math.Budget;
import syslens.math.MathException;
import syslens.math.ball.Polynomial;
import syslens.math.ball.Real;
import syslens.math.ball.Roots;
import syslens.math.ball.Scalar;
import syslens.math.dense.FloatMatrix;
import syslens.math.dense.Lapack;

/** Follows the roots of {@code den + k num} as k grows, in steps that shrink wherever a root moves fast. */
final class RootLocus {
    /** The farthest that a root may move in one step, as a part of its distance from the origin or of the picture. */
    private static final double LARGEST_MOVE = 0.03;

    private static final int MOST_STEPS = 2_000;

    private record Point(double re, double im) {
        double distance(Point other) {
            return Math.hypot(re - other.re, im - other.im);
        }

        double size() {
            return Math.hypot(re, im);
        }
    }

    private final double[] numerator;
    private final double[] denominator;
    private final List<Scalar> poles;
    private final List<Scalar> zeros;
    private final double extent;
    private final double finest;

    RootLocus(Polynomial above, Polynomial below, boolean discrete) {
        if (above.isZero() || !above.isReal() || !below.isReal()) {
            throw new MathException("not-real", "A root locus needs a real loop whose gain is not zero.");
        }
        int size = Math.max(above.degree(), below.degree()) + 1;
        numerator = IntStream.range(0, size)
                .mapToDouble(power ->
                        above.coefficient(power).divide(below.leading()).re().doubleValue())
                .toArray();
        denominator = IntStream.range(0, size)
                .mapToDouble(power ->
                        below.coefficient(power).divide(below.leading()).re().doubleValue())
                .toArray();
        poles = Roots.repeated(Roots.of(below));
        zeros = Roots.repeated(Roots.of(above));
        double[] sizes = Stream.concat(poles.stream(), zeros.stream())
                .filter(root -> !root.containsZero())
                .mapToDouble(root -> root.magnitude().doubleValue())
                .sorted()
                .toArray();
        extent = Math.max(discrete ? 1 : 0, sizes.length == 0 ? 1 : sizes[sizes.length - 1]);
        finest = sizes.length == 0 ? 1 : sizes[0];
    }

    List<Scalar> poles() {
        return poles;
    }

    List<Scalar> zeros() {
        return zeros;
    }

    /** Where branches meet, a root of doubles keeps only half its digits. */
    double error() {
        return Math.sqrt(Math.ulp(1.0)) * extent;
    }

    List<Plot.Curve> at(List<Real> gains) {
        List<List<Point>> steps = new ArrayList<>();
        gains.forEach(gain -> roots(gain.doubleValue())
                .ifPresent(found -> steps.add(steps.isEmpty() ? found : matched(steps.get(steps.size() - 1), found))));
        return branches(steps);
    }

    List<Plot.Curve> trace() {
        double gain = 1e-4 * Math.min(gainToReach(finest), gainToReach(extent));
        double last = 1e6 * Math.max(gainToReach(finest), gainToReach(extent));
        List<List<Point>> steps = new ArrayList<>();
        roots(0).ifPresent(steps::add);
        double ratio = 1;
        for (int tries = 0; tries < MOST_STEPS && gain < last; tries++) {
            Budget.check();
            Optional<List<Point>> found = roots(gain * (1 + ratio));
            List<Point> before = steps.isEmpty() ? found.orElse(List.of()) : steps.get(steps.size() - 1);
            List<Point> after = found.map(roots -> matched(before, roots)).orElse(before);
            double move = largestMove(before, after);
            if (move > LARGEST_MOVE && ratio > 1e-4) {
                ratio /= 3;
                continue;
            }
            gain *= 1 + ratio;
            ratio = Math.min(1, 1.5 * ratio);
            if (move > 0.1 * LARGEST_MOVE || steps.isEmpty()) {
                steps.add(after);
            }
        }
        return branches(steps);
    }

    /** The gain at which the loop's largest terms balance at this distance from the origin. */
    private double gainToReach(double distance) {
        ToDoubleFunction<double[]> size = coefficients -> IntStream.range(0, coefficients.length)
                .mapToDouble(power -> Math.abs(coefficients[power]) * Math.pow(distance, power))
                .sum();
        return size.applyAsDouble(denominator) / size.applyAsDouble(numerator);
    }

    private double largestMove(List<Point> before, List<Point> after) {
        return IntStream.range(0, before.size())
                .filter(k -> isInPicture(before.get(k)) || isInPicture(after.get(k)))
                .mapToDouble(k -> before.get(k).distance(after.get(k))
                        / Math.max(finest, Math.min(extent, before.get(k).size())))
                .max()
                .orElse(0);
    }

    private boolean isInPicture(Point point) {
        return point.size() <= 3 * extent;
    }

    /** The eigenvalues of the companion matrix; none at a gain where the degree drops. */
    private Optional<List<Point>> roots(double gain) {
        int degree = denominator.length - 1;
        double leading = denominator[degree] + gain * numerator[degree];
        FloatMatrix companion = FloatMatrix.of(
                degree,
                degree,
                (i, j) -> i == 0
                        ? -(denominator[degree - 1 - j] + gain * numerator[degree - 1 - j]) / leading
                        : i == j + 1 ? 1 : 0);
        if (degree == 0 || !companion.isFinite()) {
            return Optional.empty();
        }
        Lapack.Eigen eigen = Lapack.eigen(companion);
        return Optional.of(IntStream.range(0, degree)
                .mapToObj(k -> new Point(eigen.re()[k], eigen.im()[k]))
                .toList());
    }

    /** The new roots in the order of the old ones that they are nearest to. */
    private static List<Point> matched(List<Point> before, List<Point> found) {
        List<Point> left = new ArrayList<>(found);
        List<Point> ordered = new ArrayList<>();
        for (Point old : before) {
            Point nearest = Collections.min(left, Comparator.comparingDouble(old::distance));
            left.remove(nearest);
            ordered.add(nearest);
        }
        return ordered;
    }

    /** A branch that leaves the picture and comes back, through infinity, is two curves. */
    private List<Plot.Curve> branches(List<List<Point>> steps) {
        List<Plot.Curve> curves = new ArrayList<>();
        for (int branch = 0; !steps.isEmpty() && branch < steps.get(0).size(); branch++) {
            List<Point> run = new ArrayList<>();
            for (int step = 0; step <= steps.size(); step++) {
                if (step < steps.size() && isInPicture(steps.get(step).get(branch))) {
                    run.add(steps.get(step).get(branch));
                } else if (!run.isEmpty()) {
                    curves.add(new Plot.Curve(
                            "branch " + (branch + 1),
                            Plot.Style.LINE,
                            run.stream().mapToDouble(Point::re).toArray(),
                            run.stream().mapToDouble(Point::im).toArray()));
                    run.clear();
                }
            }
        }
        return curves;
    }
}
