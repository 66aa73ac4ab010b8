package syslens.expm.auto;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import syslens.math.Budget;
import syslens.math.ball.Magnitude;
import syslens.math.dense.Matrix;

/**
 * {@code exp(A) = exp(A / 2^s)^(2^s)} from a Taylor polynomial, with one radius in a matrix norm, which squaring widens
 * far less than it does entrywise radii. The scaling follows the norm of a power of A, not of A itself, so a large
 * off-diagonal part causes no needless squarings. The bound is derived in {@code docs/exponential-bound.md}.
 */
final class NormwiseSquaring<T extends NormBall<T>> {
    private static final int SHORTEST_BLOCK = 4;
    private static final double TIGHTEST_SLACK = 1.2;

    /** Each step may commit an error this many bits below the goal, as several steps add up. */
    private static final double UNSQUARED_MARGIN = 3;

    /** What a squaring is expected to cost: one bit for certain, and the rest for norms that are not sharp. */
    private static final double BITS_PER_SQUARING = 2.5;

    /** A rounding error this many bits below the error that a squaring inherits costs nothing, and saves precision. */
    private static final double UNNOTICED_BITS = 8;

    private final double goalBits;
    private final int squarings;
    private final int degree;
    private final int bits;
    private final T start;

    /**
     * Encloses the exponential of the scaled matrix.
     *
     * @param goalBits the wanted accuracy relative to the largest entry; less than the precision allows saves work
     */
    NormwiseSquaring(T matrix, double goalBits) {
        this.goalBits = goalBits;
        boolean inDoubles = matrix.bits() == SplitBall.BITS;
        double logRadius = inDoubles ? 1 : -Math.cbrt(matrix.bits()) / 2;
        int blockLength = inDoubles ? SHORTEST_BLOCK : blockLength(matrix.bits());
        List<T> powers = TaylorSum.powers(matrix, blockLength, power -> powerAllowance(matrix, power));
        double logGrowth = powers.get(blockLength - 1).norm().log2() / blockLength;
        this.squarings = (int) Math.max(0, Math.ceil(logGrowth - logRadius));
        List<T> scaled = new ArrayList<>();
        for (int j = 0; j < blockLength; j++) {
            scaled.add(powers.get(j).scale(-(long) squarings * (j + 1)));
        }
        double allowance = allowance(matrix, squarings);
        this.bits = (int) Math.min(matrix.bits(), -allowance);
        int blocks = 1;
        while (tail(scaled, blocks).log2() > allowance
                && (!inDoubles || (blocks + 1) * blockLength <= InverseFactorial.TERMS)) {
            blocks++;
        }
        double logTop = scaled.get(blockLength - 1).norm().log2();
        this.degree = blocks * blockLength - 1;
        this.start = TaylorSum.evaluate(scaled, blocks, block -> block == 0 ? allowance : allowance - block * logTop)
                .widen(tail(scaled, blocks));
    }

    /** The relative error that a step may commit with this many squarings still to come, as a binary logarithm. */
    private double allowance(T matrix, double remaining) {
        double margin = remaining == 0 ? UNSQUARED_MARGIN : 2 + BITS_PER_SQUARING * remaining + log2(matrix.size());
        return -Math.min(matrix.bits() + 2, goalBits + margin);
    }

    /** The scaling is not known yet. For a dense matrix with entries of either sign, this guess is about right. */
    private double powerAllowance(T matrix, int power) {
        if (goalBits >= matrix.bits()) {
            return MatrixBall.NO_ALLOWANCE;
        }
        double guess = Math.max(0, Math.ceil(matrix.centerNorm().log2() - log2(matrix.size()) / 2));
        return allowance(matrix, guess) + guess * power + TaylorSum.log2Factorial(power);
    }

    private static int blockLength(int bits) {
        return Math.max(SHORTEST_BLOCK, (int) Math.sqrt(bits / (Math.cbrt(bits) / 2 + log2(bits) - 3)));
    }

    /**
     * A bound on the series from the power {@code m = q r} on: {@code 2 |X^q|^r / m!} times the sum of {@code |X^j| /
     * m^j} for j below q. The factor 2 sums the later blocks, as {@code |X^q| <= m^q / 2}.
     */
    private static <T extends NormBall<T>> Magnitude tail(List<T> powers, int blocks) {
        int length = powers.size();
        int first = blocks * length;
        Magnitude top = powers.get(length - 1).norm();
        Magnitude step = Magnitude.ONE.divide(Magnitude.of(first));
        if (!top.multiply(step.pow(length)).isAtMost(Magnitude.of(0.5))) {
            return Magnitude.INFINITE;
        }
        Magnitude lower = Magnitude.ONE;
        for (int j = 1; j < length; j++) {
            lower = lower.add(powers.get(j - 1).norm().multiply(step.pow(j)));
        }
        return top.pow(blocks).multiply(lower).scale(1 - TaylorSum.log2Factorial(first));
    }

    /** A basis in which these squarings lose little, if one is found. */
    Optional<Basis> lyapunovBasis() {
        return Basis.lyapunov(start.centerInDoubles(), squarings);
    }

    /** Squares the start, measuring errors in the given basis. */
    Squaring square(Basis basis, Balancing balancing, Pattern pattern) {
        T power = start.center();
        Magnitude error = start.error().multiply(basis.condition());
        double logCondition = basis.condition().log2();
        double logRelative = error.log2() - power.centerNorm().log2();
        double lossPerLevel = 1;
        for (int remaining = squarings; remaining > 0 && !isBelowRange(power, error, basis); remaining--) {
            Budget.check();
            if (Math.max(power.centerNorm().log2(), error.log2()) > Squaring.EXPONENT_LIMIT) {
                if (logRelative < -1) {
                    throw Squaring.overflow();
                }
                return new Squaring(
                        Optional.empty(), degree, squarings, bits, lostBits(logRelative + remaining, basis));
            }
            double spare = -goalBits - logRelative - logCondition - log2(power.size()) - 2.0 * remaining;
            Magnitude norm =
                    basis.norm(power.centerInDoubles(), Math.max(TIGHTEST_SLACK, Math.pow(2, spare / remaining)));
            double allowed = goalBits >= start.bits()
                    ? error.log2() + norm.log2() - logCondition - UNNOTICED_BITS
                    : 2 * norm.log2()
                            + Math.max(
                                    allowance(start, remaining - 1) - log2(power.size()) / 2,
                                    logRelative - UNSQUARED_MARGIN);
            T center = power.center();
            power = center.multiply(center, allowed);
            error = error.multiply(norm.scale(1).add(error)).add(power.error().multiply(basis.condition()));
            // Once the radius has swallowed the centre, only the earlier rate says how much precision is missing.
            if (logRelative < -1) {
                double next = error.log2() - power.centerNorm().log2();
                lossPerLevel = Math.max(1, next - logRelative);
                logRelative = next;
            } else {
                logRelative += lossPerLevel;
            }
        }
        Magnitude radius = error.multiply(basis.condition());
        Optional<Matrix> enclosure =
                Optional.of(power.toMatrix(radius, balancing, pattern)).filter(unused -> radius.isFinite());
        if (isBelowRange(power, error, basis)) {
            enclosure = Optional.of(power.zero().toMatrix(power.centerNorm().add(radius), balancing, pattern));
        }
        return new Squaring(enclosure, degree, squarings, bits, lostBits(logRelative, basis));
    }

    /** A matrix this small in norm has only smaller squares, so it bounds them all. */
    private boolean isBelowRange(T power, Magnitude error, Basis basis) {
        return power.centerNorm().add(error.multiply(basis.condition())).log2() < -Squaring.EXPONENT_LIMIT;
    }

    private double lostBits(double logRelative, Basis basis) {
        return bits + logRelative + basis.condition().log2();
    }

    static double log2(double value) {
        return Math.log(value) / Math.log(2);
    }
}
