package syslens.math.dense;

import static syslens.math.dense.ErrorFree.roundedUp;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import syslens.math.Budget;
import syslens.math.ball.Real;
import syslens.math.ball.Scalar;

/**
 * Encloses the eigenvalues of {@code L + F}, with L diagonal and F small, in n^2 operations.
 *
 * <p>By Gershgorin's theorem, a connected group of m discs around the entries of L, with the row sums of |F| as radii,
 * holds m eigenvalues. A disc that stands alone is shrunk to second order by scaling its row down and its column up
 * (Wilkinson, The Algebraic Eigenvalue Problem, chapter 2). The matrix is similar to a real one, so an eigenvalue alone
 * in a disc around a real point is real.
 */
final class GershgorinDiscs {
    private final double[] re;
    private final double[] im;
    private final FloatMatrix sizes;
    private final ComplexEnclosure diagonal;
    private final double[] radii;
    private final int[] groups;

    /** Takes L, a bound on each entry of F, and an enclosure of F's diagonal. */
    GershgorinDiscs(Lapack.Eigen centres, FloatMatrix sizes, ComplexEnclosure diagonal) {
        this.re = centres.re();
        this.im = centres.im();
        this.sizes = sizes;
        this.diagonal = diagonal;
        this.radii = IntStream.range(0, re.length)
                .mapToDouble(i -> roundedUp(Arrays.stream(sizes.row(i)).reduce(0, Double::sum)))
                .toArray();
        this.groups = IntStream.range(0, re.length).toArray();
        for (int i = 0; i < re.length; i++) {
            Budget.check();
            for (int j = 0; j < i; j++) {
                if (groups[i] != groups[j] && clearance(i, j) <= 0) {
                    int from = groups[i];
                    int to = groups[j];
                    Arrays.setAll(groups, k -> groups[k] == from ? to : groups[k]);
                }
            }
        }
    }

    /** At most the distance between two discs. */
    private double clearance(int i, int j) {
        double distance = Math.max(Math.abs(re[i] - re[j]), Math.abs(im[i] - im[j]));
        return (distance * (1 - 0x1p-30) - roundedUp(radii[i] + radii[j])) - Double.MIN_NORMAL;
    }

    List<Scalar> enclosures() {
        return IntStream.range(0, re.length).mapToObj(this::enclosure).toList();
    }

    private Scalar enclosure(int k) {
        Budget.check();
        double reach = 0;
        int members = 0;
        for (int j = 0; j < re.length; j++) {
            if (groups[j] == groups[k]) {
                members++;
                reach = Math.max(reach, Doubles.up(Math.abs(re[k] - re[j]) + Math.abs(im[k] - im[j]) + radii[j]));
            }
        }
        if (members > 1) {
            return Scalar.of(Real.enclosure(re[k], 0, reach), Real.enclosure(im[k], 0, reach));
        }
        double radius = shrunkRadius(k);
        return Scalar.of(
                Real.enclosure(re[k], diagonal.re()[k], radius),
                im[k] == 0 ? Real.ZERO : Real.enclosure(im[k], diagonal.im()[k], radius));
    }

    /** Scaling row k by a factor and column k by its reciprocal widens disc j by at most half its clearance. */
    private double shrunkRadius(int k) {
        double factor = 0x1p-200;
        double offDiagonal = 0;
        for (int j = 0; j < re.length; j++) {
            if (j != k) {
                factor = Math.max(factor, 2 * sizes.get(j, k) / clearance(k, j));
                offDiagonal += sizes.get(k, j);
            }
        }
        double underflow = offDiagonal == 0 ? 0 : Double.MIN_NORMAL;
        return roundedUp(Math.min(factor, 1) * offDiagonal + diagonal.radius()[k] + underflow);
    }
}
