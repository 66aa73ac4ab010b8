package syslens.expm.auto;

import java.util.Arrays;
import java.util.Optional;
import syslens.math.Budget;
import syslens.math.ball.Magnitude;

/**
 * Scaling and squaring with a radius for each entry, so that a small entry is accurate relative to itself wherever
 * its terms do not cancel, as for Metzler matrices.
 *
 * <p>The series is cut before the power m, and the rest is at most {@code r^m / m! (I - |X| / r)^-1} in each entry, for
 * any r up to m that exceeds the spectral radius of {@code |X|}. The scaling looks only at entries on cycles of the
 * graph, so the off-diagonal part of a triangular matrix may be of any size.
 */
final class EntrywiseSquaring {
    private EntrywiseSquaring() {}

    static <T extends EntryBall<T>> Squaring run(T matrix, Balancing balancing, Pattern pattern) {
        int size = matrix.size();
        int logRadius = matrix.bits() == DoubleDoubleBall.BITS ? 0 : -(int) (Math.cbrt(matrix.bits()) / 2);
        // A path through all the states behaves like a rate of that size, hence the size is added.
        double logRate = spectralRadius(matrix, balancing, pattern)
                .add(Magnitude.of(size))
                .log2();
        int squarings = (int) Math.ceil(logRate) + 1 - logRadius;
        T scaled = matrix.scale(-squarings);
        int terms = 1;
        while (TaylorSum.log2Factorial(terms) - logRadius * terms < matrix.bits()) {
            terms++;
        }
        int blockLength = (int) Math.ceil(Math.sqrt(terms));
        int blocks = (terms + blockLength - 1) / blockLength;
        int degree = blocks * blockLength - 1;
        T power = TaylorSum.evaluate(
                        TaylorSum.powers(scaled, blockLength, exponent -> MatrixBall.NO_ALLOWANCE),
                        blocks,
                        block -> MatrixBall.NO_ALLOWANCE)
                .widen(tail(scaled, logRadius, degree + 1));
        for (int level = 0; level < squarings; level++) {
            if (isOutOfRange(power)) {
                return new Squaring(
                        Optional.empty(), degree, squarings, matrix.bits(), (double) matrix.bits() + squarings - level);
            }
            power = power.multiply(power, MatrixBall.NO_ALLOWANCE);
        }
        return new Squaring(Optional.of(power.toMatrix()), degree, squarings, matrix.bits(), squarings);
    }

    /** A bound for {@code |A|}: the largest row sum of the diagonal blocks of its balanced block-triangular form. */
    private static Magnitude spectralRadius(EntryBall<?> matrix, Balancing balancing, Pattern pattern) {
        int size = matrix.size();
        Magnitude largest = Magnitude.ZERO;
        for (int i = 0; i < size; i++) {
            Magnitude sum = Magnitude.ZERO;
            for (int j = 0; j < size; j++) {
                if (pattern.shareCycle(i, j)) {
                    sum = sum.add(matrix.magnitude(i * size + j).scale(-balancing.shift(i, j)));
                }
            }
            largest = largest.max(sum);
        }
        return largest;
    }

    private static Magnitude[] tail(EntryBall<?> scaled, int logRadius, int first) {
        Magnitude[] sizes = new Magnitude[scaled.size() * scaled.size()];
        Arrays.setAll(sizes, at -> scaled.magnitude(at).scale(-logRadius));
        Magnitude[] sums = PathSums.of(sizes, scaled.size());
        Arrays.setAll(sums, at -> sums[at].scale((long) logRadius * first - TaylorSum.log2Factorial(first)));
        return sums;
    }

    /** Whether a radius has outgrown the range of exponents; an entry that truly has is refused. */
    private static boolean isOutOfRange(EntryBall<?> power) {
        Budget.check();
        Magnitude limit = Magnitude.powerOfTwo(Squaring.EXPONENT_LIMIT);
        boolean beyond = false;
        for (int at = 0; at < power.size() * power.size(); at++) {
            if (!power.magnitude(at).isAtMost(limit)) {
                if (power.radius(at).scale(2).compareTo(power.magnitude(at)) < 0) {
                    throw Squaring.overflow();
                }
                beyond = true;
            }
        }
        return beyond;
    }
}
