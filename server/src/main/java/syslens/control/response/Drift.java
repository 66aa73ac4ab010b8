package syslens.control.response;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import syslens.control.Refinement;
import syslens.math.Trust;
import syslens.math.ball.Magnitude;
import syslens.math.ball.Real;
import syslens.math.ball.Scalar;
import syslens.math.dense.LinearAlgebra;
import syslens.math.dense.Matrix;

/**
 * Bounds how far the radii of a discrete {@link Motion} can move its values C A^k Z, for k up to K.
 *
 * <p>Products of enclosures multiply the radii by a norm at each squaring, which ruins them where the powers of A rise
 * high before they decay, as those of a quickly sampled transfer function do. The values at the midpoints can be found
 * to any precision, and the radii then enter just once. Let M be the midpoint of A, d bound |A - M|, and S^2 be the sum
 * of |M^k|^2 up to K, in Frobenius norms. A^k - M^k is the convolution of M^i (A - M) with A^j. If d S sqrt(K + 1) is
 * at most 1/2, Young's inequality bounds the sum of |A^k|^2 by 4 S^2, and then Cauchy's bounds |A^k - M^k| by 2 d S^2.
 */
final class Drift {
    private static final int GRAMIAN_DIGITS = 1;

    private final Motion motion;
    private final long samples;
    private final int terms;

    /** Computes the values of a motion, working to some digits. */
    @FunctionalInterface
    interface Solver {
        List<Matrix> values(Motion motion, int digits);
    }

    /**
     * @param samples K
     * @param terms how many entries of the matrices C A^k Z add up to one entry of a value
     */
    Drift(Motion motion, long samples, int terms) {
        this.motion = motion;
        this.samples = samples;
        this.terms = terms;
    }

    /** As {@link Refinement#toDigits}, by way of the midpoints if the plain enclosures fall short. */
    List<Matrix> toDigits(int digits, Solver solver) {
        IntFunction<List<Matrix>> plain = working -> solver.values(motion, working);
        if (motion.trust() == Trust.EXACT) {
            return Refinement.toDigits(digits, plain);
        }
        List<Matrix> best = Refinement.firstTry(digits, plain);
        if (Refinement.fallsShort(best, digits)) {
            best = Refinement.sharper(best, fromMidpoints(digits, solver).orElse(best));
        }
        return Refinement.fallsShort(best, digits)
                ? Refinement.sharper(best, Refinement.toDigits(digits, plain))
                : best;
    }

    private Optional<List<Matrix>> fromMidpoints(int digits, Solver solver) {
        Motion midpoints = motion.map(matrix -> matrix.map(Scalar::center));
        return error(midpoints.generator()).map(error -> {
            Real doubt = Real.ZERO.widen(error).withTrust(motion.trust());
            Scalar noise = Scalar.of(doubt, motion.isReal() ? Real.ZERO : doubt);
            return Refinement.toDigits(digits, working -> solver.values(midpoints, working)).stream()
                    .map(value -> value.map(noise::add))
                    .toList();
        });
    }

    /** 2S (dC |Z| + |C| dZ + |C| d S |Z|) for each term, with a row of C and a column of Z. */
    private Optional<Magnitude> error(Matrix midpoint) {
        int states = midpoint.rows();
        Magnitude size = Refinement.toDigits(GRAMIAN_DIGITS, unused -> List.of(sumOfSquares(midpoint)))
                .get(0)
                .largest()
                .sqrt();
        Magnitude reach = motion.generator().bound().multiply(states).multiply(size);
        if (!reach.multiply(Magnitude.of(samples + 1.0).sqrt()).isAtMost(Magnitude.ONE.scale(-1))) {
            return Optional.empty();
        }
        Matrix output = motion.output();
        Matrix start = motion.start();
        Magnitude perEntry = output.bound()
                .add(output.largest().multiply(reach))
                .multiply(start.largest())
                .add(output.largest().multiply(start.bound()));
        return Optional.of(perEntry.multiply(size).multiply(2.0 * states * terms));
    }

    /** S^2, as the trace of the Gramian G(m) = sum of M'^k M^k below m, which doubles as G + M'^m G M^m. */
    private Matrix sumOfSquares(Matrix midpoint) {
        Matrix gramian = Matrix.identity(midpoint.rows());
        Matrix power = midpoint;
        long count = samples + 1;
        for (long bit = Long.highestOneBit(count) / 2; bit > 0; bit /= 2) {
            gramian = gramian.add(power.conjugateTranspose().multiply(gramian).multiply(power));
            power = power.multiply(power).map(Scalar::rounded);
            if ((count & bit) != 0) {
                gramian = gramian.add(power.conjugateTranspose().multiply(power));
                power = power.multiply(midpoint);
            }
        }
        return Matrix.of(LinearAlgebra.trace(gramian));
    }
}
