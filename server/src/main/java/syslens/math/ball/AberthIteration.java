package syslens.math.ball;

import java.util.ArrayList;
import java.util.List;
import syslens.math.Budget;

/**
 * Improves approximations to all roots at a fixed precision, then proves where the roots are.
 *
 * <p>The proof: with {@code W_i = p(z_i) / (a_n prod_j (z_i - z_j))}, the roots are the eigenvalues of
 * {@code diag(z) - W 1'}. By Gershgorin's theorem they lie in the discs of radius {@code n |W_i|} about the {@code z_i},
 * and any {@code m} discs that touch no others hold exactly {@code m} of them. A sweep costs {@code O(n^2)} products.
 */
final class AberthIteration {
    private final int bits;
    private final int degree;
    private final Magnitude leastLeading;
    private final ComplexFloat[] coefficients;

    /** For each coefficient: its radius, plus its share of the rounding in conversion and in Horner's rule. */
    private final Magnitude[] noise;

    private final ComplexFloat[] points;

    /** Works on {@code points} in place, so that a run at a higher precision can go on from them. */
    AberthIteration(Polynomial polynomial, ComplexFloat[] points, int bits) {
        this.bits = bits;
        this.points = points;
        degree = polynomial.degree();
        leastLeading = polynomial.leading().minimumMagnitude();
        coefficients = polynomial.coefficients().stream()
                .map(value -> ComplexFloat.of(value, bits))
                .toArray(ComplexFloat[]::new);
        Magnitude rounding = Magnitude.of(degree + 2.0).scale(4L - bits);
        noise = polynomial.coefficients().stream()
                .map(value -> value.radius().add(value.magnitude().multiply(rounding)))
                .toArray(Magnitude[]::new);
    }

    /** Squares about the discs that hold the roots of every polynomial with coefficients in the enclosures. */
    List<Scalar> enclosures() {
        boolean[] settled = new boolean[degree];
        // Points approach a multiple root by a fixed factor a sweep, hence a limit that grows with the precision.
        for (int sweep = 0; sweep < bits + degree; sweep++) {
            for (int i = 0; i < degree; i++) {
                settled[i] = settled[i] || !improve(i);
            }
        }
        List<Scalar> squares = new ArrayList<>();
        for (int i = 0; i < degree; i++) {
            Budget.check();
            squares.add(points[i].toScalar().widenComplex(discRadius(i)));
        }
        return squares;
    }

    private boolean improve(int i) {
        Budget.check();
        ComplexFloat point = points[i];
        ComplexFloat[] partial = hornerSums(point);
        if (partial[0].upperModulus().isAtMost(noiseAt(point))) {
            return false;
        }
        ComplexFloat slope = ComplexFloat.ZERO;
        for (int k = degree; k >= 1; k--) {
            slope = slope.multiply(point).add(partial[k], bits);
        }
        ComplexFloat divisor = slope.add(partial[0].multiply(repulsion(i)).negate(), bits);
        ComplexFloat step =
                divisor.isZero() ? ComplexFloat.of(1, 1, point.top() - bits / 2) : partial[0].divide(divisor, bits);
        points[i] = point.add(step.negate(), bits);
        return true;
    }

    private ComplexFloat[] hornerSums(ComplexFloat point) {
        ComplexFloat[] sums = coefficients.clone();
        for (int k = degree - 1; k >= 0; k--) {
            sums[k] = sums[k + 1].multiply(point).add(coefficients[k], bits);
        }
        return sums;
    }

    private Magnitude noiseAt(ComplexFloat point) {
        Magnitude modulus = point.upperModulus();
        Magnitude sum = Magnitude.ZERO;
        for (int k = degree; k >= 0; k--) {
            sum = sum.multiply(modulus).add(noise[k]);
        }
        return sum;
    }

    /** The sum of {@code 1 / (z_i - z_j)}, for which the accuracy of a double is enough. */
    private ComplexFloat repulsion(int i) {
        double re = 0;
        double im = 0;
        long nearest = Long.MAX_VALUE / 4;
        for (int j = 0; j < degree; j++) {
            ComplexFloat difference = points[i].subtract(points[j]);
            if (difference.isZero()) {
                continue;
            }
            long nearer = Math.min(nearest, difference.top());
            double x = difference.leadingRe();
            double y = difference.leadingIm();
            double weight = halved(nearer - difference.top()) / (x * x + y * y);
            re = re * halved(nearer - nearest) + x * weight;
            im = im * halved(nearer - nearest) - y * weight;
            nearest = nearer;
        }
        return re == 0 && im == 0 ? ComplexFloat.ZERO : ComplexFloat.of(re, im, -nearest);
    }

    private static double halved(long exponent) {
        return exponent == 0 ? 1 : Math.scalb(1.0, (int) Math.max(exponent, -2000));
    }

    private Magnitude discRadius(int i) {
        Magnitude radius = hornerSums(points[i])[0]
                .upperModulus()
                .add(noiseAt(points[i]))
                .multiply(degree)
                .divide(leastLeading);
        for (int j = 0; j < degree; j++) {
            if (j != i) {
                radius = radius.divide(points[i].subtract(points[j]).lowerModulus());
            }
        }
        return radius;
    }
}
