package syslens.expm.auto;

import java.util.Optional;
import syslens.math.ball.Magnitude;
import syslens.math.ball.Real;
import syslens.math.dense.Matrix;

/**
 * The accuracy that an enclosure must reach.
 *
 * @param bits every radius is to be at most {@code 2^-bits} of the largest entry
 * @param entrywise whether each entry is also to be that accurate relative to itself
 * @param complex whether the matrix is {@code [Re -Im; Im Re]}, in which each entry has a partner half way down
 */
record Goal(double bits, boolean entrywise, boolean complex) {
    private static final int LARGE = 32;

    /**
     * How the entries of an enclosure stand, each relative to itself.
     *
     * @param missingBits the worst shortfall among the entries whose size is known
     * @param range the binary logarithm of the ratio of the largest of those to the smallest
     * @param resolved whether the size of every entry is known
     */
    record Entries(double missingBits, double range, boolean resolved) {
        static final Entries ACCURATE = new Entries(0, 0, true);

        boolean areAccurate() {
            return resolved && missingBits <= 0;
        }
    }

    /** By how many bits the largest radius is too large; not positive once it is small enough. */
    double missingBits(Matrix enclosure) {
        double bound = enclosure.bound().log2();
        return bound < AutoExponential.VANISHED
                ? 0
                : bound - enclosure.largest().log2() + bits;
    }

    Entries entries(Matrix enclosure) {
        if (!entrywise) {
            return Entries.ACCURATE;
        }
        Optional<Entries> ordinary = inDoubles(enclosure);
        if (ordinary.isPresent()) {
            return ordinary.get();
        }
        int size = enclosure.rows();
        double missing = Double.NEGATIVE_INFINITY;
        double smallest = Double.POSITIVE_INFINITY;
        boolean resolved = true;
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                Real entry = enclosure.get(i, j).re();
                if (entry.radius().log2() < AutoExponential.VANISHED) {
                    continue;
                }
                Magnitude least = entry.minimumMagnitude();
                if (complex) {
                    least = least.max(enclosure.get((i + size / 2) % size, j).minimumMagnitude());
                }
                resolved &= !least.isZero();
                if (!least.isZero()) {
                    missing = Math.max(missing, entry.radius().log2() - least.log2() + bits);
                    smallest = Math.min(smallest, least.log2());
                }
            }
        }
        return new Entries(missing, Math.max(0, enclosure.largest().log2() - smallest), resolved);
    }

    /** The quick answer for a large matrix whose entries are ordinary doubles, each zero or accurate enough. */
    private Optional<Entries> inDoubles(Matrix enclosure) {
        if (enclosure.rows() < LARGE || bits > SplitBall.BITS) {
            return Optional.empty();
        }
        double[] high = enclosure.high();
        double[] radius = enclosure.radii();
        double tolerance = Math.pow(2, -bits - 1);
        for (int at = 0; at < high.length; at++) {
            if (!Double.isFinite(high[at]) || radius[at] > tolerance * Math.abs(high[at])) {
                return Optional.empty();
            }
        }
        return Optional.of(Entries.ACCURATE);
    }
}
