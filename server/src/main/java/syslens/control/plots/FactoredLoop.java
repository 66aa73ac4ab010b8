package syslens.control.plots;

import java.util.Arrays;
import java.util.List;
import syslens.math.Budget;

/**
 * The loop {@code Z(s)/P(s)} for monic Z and P, kept as its zeros and poles. Coefficients in doubles would lose repeated,
 * crowded or many roots; factors do not. Gains are binary logarithms, so that no order overflows.
 */
record FactoredLoop(List<PlanePoint> zeros, List<PlanePoint> poles) {
    private static final int MOST_SWEEPS = 200;
    private static final double SETTLED = 1e-11;
    private static final double LARGE = 0x1p100;

    /** The number {@code direction 2^log2Size}, with a direction of size one. */
    record Polar(PlanePoint direction, double log2Size) {}

    /** Approximate roots, with the size of the last correction to each. */
    record Solution(PlanePoint[] roots, double[] errors) {}

    Polar at(PlanePoint point) {
        PlanePoint product = PlanePoint.ONE;
        double log2Size = 0;
        for (int k = 0; k < zeros.size() + poles.size(); k++) {
            product = product.multiply(
                    k < zeros.size()
                            ? point.subtract(zeros.get(k))
                            : point.subtract(poles.get(k - zeros.size())).reciprocal());
            double size = Math.abs(product.re()) + Math.abs(product.im());
            if (size > LARGE || size < 1 / LARGE) {
                log2Size += Math.getExponent(size);
                product = product.multiply(Math.scalb(1.0, -Math.getExponent(size)));
            }
        }
        return new Polar(product.multiply(1 / product.size()), log2Size + Math.log(product.size()) / Math.log(2));
    }

    /** The roots of {@code P + sign 2^log2Gain Z}, by Aberth's iteration from distinct guesses. A sweep costs n^2. */
    Solution closed(double sign, double log2Gain, PlanePoint[] guesses) {
        PlanePoint[] roots = guesses.clone();
        double[] errors = new double[roots.length];
        boolean[] settled = new boolean[roots.length];
        for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
            for (int k = 0; k < roots.length; k++) {
                if (!settled[k]) {
                    Budget.check();
                    PlanePoint correction = logarithmicSlope(roots[k], sign, log2Gain)
                            .subtract(attraction(roots[k], Arrays.asList(roots), k))
                            .reciprocal();
                    // It is not finite where the point has become a root, as far as doubles can tell.
                    errors[k] = Double.isFinite(correction.size()) ? correction.size() : 0;
                    roots[k] = errors[k] > 0 ? roots[k].subtract(correction) : roots[k];
                    settled[k] = errors[k] <= SETTLED * roots[k].size();
                }
            }
        }
        return new Solution(roots, errors);
    }

    /** With {@code r} the loop times its gain, {@code f'/f = (P'/P + r Z'/Z)/(1 + r)}. */
    private PlanePoint logarithmicSlope(PlanePoint point, double sign, double log2Gain) {
        Polar value = at(point);
        PlanePoint loop = value.direction().multiply(sign * Math.min(LARGE, Math.pow(2, value.log2Size() + log2Gain)));
        return attraction(point, poles, -1)
                .add(loop.multiply(attraction(point, zeros, -1)))
                .multiply(loop.add(PlanePoint.ONE).reciprocal());
    }

    /** The sum of {@code 1/(point - other)}, without the one at {@code skipped}. */
    private static PlanePoint attraction(PlanePoint point, List<PlanePoint> others, int skipped) {
        PlanePoint sum = PlanePoint.ZERO;
        for (int k = 0; k < others.size(); k++) {
            sum = k == skipped ? sum : sum.add(point.subtract(others.get(k)).reciprocal());
        }
        return sum;
    }
}
