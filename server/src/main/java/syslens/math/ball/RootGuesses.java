package syslens.math.ball;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import syslens.math.Budget;

/**
 * First approximations to all roots: points on the circles that the Newton polygon suggests, then Aberth's iteration in
 * doubles where the coefficients fit them (Bini, "Numerical computation of polynomial zeros by means of Aberth's
 * method", 1996). Nothing here is trusted.
 */
final class RootGuesses {
    private static final int SWEEPS = 200;
    private static final double LOG_RANGE = 450;

    private final int degree;
    private final double[] coefficientRe;
    private final double[] coefficientIm;
    private final double[] noise;
    private final double[] re;
    private final double[] im;

    private RootGuesses(Polynomial scaled, ComplexFloat[] start, long rootScale) {
        degree = scaled.degree();
        coefficientRe = scaled.coefficients().stream()
                .mapToDouble(value -> value.re().doubleValue())
                .toArray();
        coefficientIm = scaled.coefficients().stream()
                .mapToDouble(value -> value.im().doubleValue())
                .toArray();
        noise = scaled.coefficients().stream()
                .mapToDouble(value ->
                        value.radius().add(value.magnitude().scale(-50)).doubleValue())
                .toArray();
        re = new double[degree];
        im = new double[degree];
        for (int i = 0; i < degree; i++) {
            re[i] = Math.scalb(start[i].leadingRe(), (int) (start[i].top() - rootScale));
            im[i] = Math.scalb(start[i].leadingIm(), (int) (start[i].top() - rootScale));
        }
    }

    /** Requires a degree of at least one and a constant term that is not known to be zero. */
    static ComplexFloat[] of(Polynomial polynomial) {
        int degree = polynomial.degree();
        double[] logs = polynomial.coefficients().stream()
                .mapToDouble(value -> value.magnitude().log2())
                .toArray();
        ComplexFloat[] start = onCircles(logs);
        long rootScale = Math.round((logs[0] - logs[degree]) / degree);
        double largest = IntStream.rangeClosed(0, degree)
                .mapToDouble(k -> logs[k] + (double) k * rootScale)
                .max()
                .orElseThrow();
        if (largest - logs[0] > LOG_RANGE) {
            return start;
        }
        Polynomial scaled = Polynomial.of(
                degree, k -> polynomial.coefficient(k).rounded().scale(k * rootScale - Math.round(largest)));
        RootGuesses guesses = new RootGuesses(scaled, start, rootScale);
        guesses.iterate();
        return IntStream.range(0, degree)
                .mapToObj(i -> ComplexFloat.of(guesses.re[i], guesses.im[i], rootScale))
                .toArray(ComplexFloat[]::new);
    }

    private static ComplexFloat[] onCircles(double[] logs) {
        List<ComplexFloat> points = new ArrayList<>();
        int from = 0;
        while (from < logs.length - 1) {
            int to = logs.length - 1;
            for (int k = to - 1; k > from; k--) {
                if ((logs[k] - logs[from]) / (k - from) > (logs[to] - logs[from]) / (to - from)) {
                    to = k;
                }
            }
            double logRadius = (logs[from] - logs[to]) / (to - from);
            double radius = Math.pow(2, logRadius - Math.floor(logRadius));
            for (int k = from; k < to; k++) {
                // The offset keeps the points off the axes and away from any symmetry of the polynomial.
                double angle = 2 * Math.PI * (k - from) / (to - from) + 0.7 + 2.4 * from;
                points.add(ComplexFloat.of(
                        radius * Math.cos(angle), radius * Math.sin(angle), (long) Math.floor(logRadius)));
            }
            from = to;
        }
        return points.toArray(ComplexFloat[]::new);
    }

    private void iterate() {
        boolean[] settled = new boolean[degree];
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            Budget.check();
            for (int i = 0; i < degree; i++) {
                settled[i] = settled[i] || !improve(i);
            }
        }
    }

    /** One Aberth step; false once the polynomial's value is lost in its noise. */
    private boolean improve(int i) {
        double[] slope = logarithmicDerivative(re[i], im[i]);
        if (slope.length == 0) {
            return false;
        }
        for (int j = 0; j < degree; j++) {
            if (j != i) {
                double x = re[i] - re[j];
                double y = im[i] - im[j];
                slope[0] -= x / (x * x + y * y);
                slope[1] += y / (x * x + y * y);
            }
        }
        double norm = slope[0] * slope[0] + slope[1] * slope[1];
        if (!(norm > 0) || Double.isInfinite(norm)) {
            return false;
        }
        re[i] -= slope[0] / norm;
        im[i] += slope[1] / norm;
        return true;
    }

    /** {@code p'/p}, or nothing if {@code p} is noise. Outside the unit circle it works in {@code 1/z}, so no power overflows. */
    private double[] logarithmicDerivative(double pointRe, double pointIm) {
        double square = pointRe * pointRe + pointIm * pointIm;
        boolean outside = square > 1;
        double x = outside ? pointRe / square : pointRe;
        double y = outside ? -pointIm / square : pointIm;
        double modulus = Math.sqrt(x * x + y * y);
        double valueRe = 0;
        double valueIm = 0;
        double slopeRe = 0;
        double slopeIm = 0;
        double error = 0;
        for (int step = 0; step <= degree; step++) {
            int k = outside ? step : degree - step;
            double nextSlopeRe = slopeRe * x - slopeIm * y + k * coefficientRe[k];
            slopeIm = slopeRe * y + slopeIm * x + k * coefficientIm[k];
            slopeRe = nextSlopeRe;
            double nextValueRe = valueRe * x - valueIm * y + coefficientRe[k];
            valueIm = valueRe * y + valueIm * x + coefficientIm[k];
            valueRe = nextValueRe;
            error = error * modulus + noise[k];
        }
        double size = Math.hypot(valueRe, valueIm);
        if (!(size > error)) {
            return new double[0];
        }
        // The second sum is z p'(z), on the same scale as the first.
        double divisorRe = (valueRe * pointRe - valueIm * pointIm) / size / square;
        double divisorIm = (valueRe * pointIm + valueIm * pointRe) / size / square;
        return new double[] {
            (slopeRe * divisorRe + slopeIm * divisorIm) / size, (slopeIm * divisorRe - slopeRe * divisorIm) / size
        };
    }
}
