package syslens.expm.auto;

import org.jspecify.annotations.Nullable;
import syslens.math.dense.Heads;

/**
 * A square matrix {@code high + low} in row-major doubles, each low part at most u times its high part. It remembers
 * how it was cut for a {@link PairProduct}, as a power is a factor several times.
 */
final class Pairs {
    /** The low part of a matrix that has none; it takes no memory and no time. */
    static final double[] NO_LOW = {};

    private final int size;
    private final double[] high;
    private final double[] low;
    private final double norm;
    private @Nullable Cut cut;

    /** A head on one coarse grid, so that the kernel multiplies two heads exactly, and the rest, rounded once. */
    static final class Cut {
        final double[] head;
        final double[] tail;

        /** The Frobenius norm of the tail. */
        final double tailNorm;

        private Cut(double[] high, double[] low, int size) {
            head = Heads.ofRows(high, 1, high.length, Heads.bits(size));
            tail = Heads.tails(high, low, head);
            tailNorm = Norms.frobenius(tail);
        }
    }

    Pairs(int size, double[] high, double[] low) {
        this(size, high, low, Norms.absolute(high, size));
    }

    Pairs(int size, double[] high, double[] low, double norm) {
        this.size = size;
        this.high = high;
        this.low = low;
        this.norm = norm;
    }

    int size() {
        return size;
    }

    double[] high() {
        return high;
    }

    double[] low() {
        return low.length == 0 ? new double[high.length] : low;
    }

    /** A bound on the spectral norm of the absolute values of the high part. */
    double norm() {
        return norm;
    }

    Cut cut() {
        if (cut == null) {
            cut = new Cut(high, low(), size);
        }
        return cut;
    }

    /** The cut of what the first head leaves. */
    Cut secondCut() {
        return new Cut(Heads.tails(high, new double[high.length], cut().head), low(), size);
    }
}
