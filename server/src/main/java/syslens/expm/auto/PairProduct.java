package syslens.expm.auto;

import static syslens.math.dense.ErrorFree.UNIT;
import static syslens.math.dense.ErrorFree.roundedUp;
import static syslens.math.dense.ErrorFree.sumError;

import syslens.math.dense.Heads;
import syslens.math.dense.Kernels;
import syslens.math.dense.SplitProduct;

/**
 * The product of two square matrices held as pairs of doubles, at one of three prices, with a bound on the spectral
 * norm of its rounding error, underflow apart.
 */
final class PairProduct {
    /** The low part of a matrix that has none; it takes no memory and no time. */
    static final double[] NO_LOW = {};

    /** The relative error of adding the four partial products of {@link #twiceSplit} into a pair. */
    private static final double MERGE_ERROR = 0x1p-99;

    private final double[] high;
    private final double[] low;
    private final double error;

    /** A factor: its parts, and a bound on the spectral norm of the absolute values of its high part. */
    interface Factor {
        int size();

        double[] high();

        double[] low();

        double highNorm();
    }

    private PairProduct(double[] high, double[] low, double error) {
        this.high = high;
        this.low = low;
        this.error = roundedUp(error);
    }

    /** The cheapest product that is expected to err by no more than {@code allowed}, or else the most accurate. */
    static PairProduct of(Factor left, Factor right, double allowed) {
        int size = left.size();
        double plainError = (Kernels.roundings(size) + 2) * UNIT * left.highNorm() * right.highNorm();
        if (plainError <= allowed) {
            return new PairProduct(Kernels.product(left.high(), right.high(), size, size, size), NO_LOW, plainError);
        }
        double tailShare = Math.scalb(0.5 * size, -Heads.bits(size));
        double crossed = Norms.largest(left.high()) * right.highNorm() + left.highNorm() * Norms.largest(right.high());
        return SplitProduct.errorFactor(size) * tailShare * crossed <= allowed
                ? split(left, right)
                : twiceSplit(left, right);
    }

    /** Three products, for about 70 bits. */
    private static PairProduct split(Factor left, Factor right) {
        int size = left.size();
        SplitProduct product = new SplitProduct(left.high(), left.low(), right.high(), right.low(), size, size, size);
        double leftTail = Norms.frobenius(product.leftTail());
        double rounded =
                (left.highNorm() + leftTail) * Norms.frobenius(product.rightTail()) + leftTail * right.highNorm();
        return new PairProduct(product.high(), product.low(), SplitProduct.errorFactor(size) * rounded);
    }

    /**
     * Six products, for about 90 bits. With {@code A = A1 + A2 + A3} and B alike, {@code A1 B1}, {@code A1 B2} and
     * {@code A2 B1} are exact, and only {@code A1 B3 + A2 (B2 + B3) + A3 B} is rounded.
     */
    private static PairProduct twiceSplit(Factor left, Factor right) {
        int size = left.size();
        int bits = Heads.bits(size);
        double[] zeros = new double[size * size];
        double[] left1 = Heads.ofRows(left.high(), size, size, bits);
        double[] leftRest = Heads.tails(left.high(), zeros, left1);
        double[] left2 = Heads.ofRows(leftRest, size, size, bits);
        double[] left3 = Heads.tails(leftRest, left.low(), left2);
        double[] right1 = Heads.ofColumns(right.high(), size, size, bits);
        double[] rightRest = Heads.tails(right.high(), zeros, right1);
        double[] right2 = Heads.ofColumns(rightRest, size, size, bits);
        double[] right3 = Heads.tails(rightRest, right.low(), right2);
        double[] rightTail = Heads.tails(right.high(), right.low(), right1);

        double[] low = Kernels.product(left2, rightTail, size, size, size);
        Kernels.multiplyAdd(left1, right3, low, size, size, size);
        Kernels.multiplyAdd(left3, right.high(), low, size, size, size);
        double[] high = Kernels.product(left1, right1, size, size, size);
        addExact(high, low, Kernels.product(left1, right2, size, size, size));
        addExact(high, low, Kernels.product(left2, right1, size, size, size));
        SplitProduct.normalise(high, low);

        double rounded = (left.highNorm() + Norms.frobenius(leftRest)) * Norms.frobenius(right3)
                + Norms.frobenius(left2) * Norms.frobenius(rightTail)
                + Norms.frobenius(left3) * right.highNorm();
        // One more product adds its blocks to the sum, and so do the two exact ones.
        int additions = size / Kernels.BLOCK + 3;
        double factor = SplitProduct.errorFactor(size) + additions * UNIT;
        return new PairProduct(high, low, factor * rounded + MERGE_ERROR * left.highNorm() * right.highNorm());
    }

    private static void addExact(double[] high, double[] low, double[] addend) {
        for (int at = 0; at < high.length; at++) {
            double sum = high[at] + addend[at];
            low[at] += sumError(high[at], addend[at], sum);
            high[at] = sum;
        }
    }

    double[] high() {
        return high;
    }

    double[] low() {
        return low;
    }

    double error() {
        return error;
    }
}
