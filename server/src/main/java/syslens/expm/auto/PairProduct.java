package syslens.expm.auto;

import static syslens.math.dense.ErrorFree.UNIT;
import static syslens.math.dense.ErrorFree.roundedUp;
import static syslens.math.dense.ErrorFree.sumError;

import syslens.expm.auto.Pairs.Cut;
import syslens.math.dense.Kernels;
import syslens.math.dense.SplitProduct;

/**
 * The product of two matrices in pairs of doubles, at one of three prices.
 *
 * @param error a bound on the spectral norm of the rounding error, underflow apart
 */
record PairProduct(Pairs value, double error) {
    /** The relative error of adding the four partial products of {@link #twiceSplit} into a pair. */
    private static final double MERGE_ERROR = 0x1p-99;

    /** The cheapest product that errs by no more than {@code allowed}, or else the most accurate. */
    static PairProduct of(Pairs left, Pairs right, double allowed) {
        int size = left.size();
        double plainError = roundedUp((Kernels.roundings(size) + 2) * UNIT * left.norm() * right.norm());
        if (plainError <= allowed) {
            return new PairProduct(new Pairs(size, product(left.high(), right.high(), size), Pairs.NO_LOW), plainError);
        }
        double leftTail = left.cut().tailNorm;
        double rounded = (left.norm() + leftTail) * right.cut().tailNorm + leftTail * right.norm();
        double splitError = roundedUp(SplitProduct.errorFactor(size) * rounded);
        return splitError <= allowed ? new PairProduct(split(left, right), splitError) : twiceSplit(left, right);
    }

    /** Three products, for about 70 bits: that of the heads is exact, and only those with a tail are rounded. */
    private static Pairs split(Pairs left, Pairs right) {
        int size = left.size();
        double[] high = product(left.cut().head, right.cut().head, size);
        double[] low = product(left.cut().head, right.cut().tail, size);
        Kernels.multiplyAdd(left.cut().tail, right.high(), low, size, size, size);
        SplitProduct.normalise(high, low);
        return new Pairs(size, high, low);
    }

    /**
     * Six products, for about 90 bits. With {@code A = A1 + A2 + A3} and B alike, {@code A1 B1}, {@code A1 B2} and
     * {@code A2 B1} are exact, and only {@code A1 B3 + A2 (B2 + B3) + A3 B} is rounded.
     */
    private static PairProduct twiceSplit(Pairs left, Pairs right) {
        int size = left.size();
        Cut left1 = left.cut();
        Cut left2 = left.secondCut();
        Cut right1 = right.cut();
        Cut right2 = right.equals(left) ? left2 : right.secondCut();

        double[] low = product(left2.head, right1.tail, size);
        Kernels.multiplyAdd(left1.head, right2.tail, low, size, size, size);
        Kernels.multiplyAdd(left2.tail, right.high(), low, size, size, size);
        double[] high = product(left1.head, right1.head, size);
        addExact(high, low, product(left1.head, right2.head, size));
        addExact(high, low, product(left2.head, right1.head, size));
        SplitProduct.normalise(high, low);

        double rounded = (left.norm() + left1.tailNorm) * right2.tailNorm
                + (left1.tailNorm + left2.tailNorm) * right1.tailNorm
                + left2.tailNorm * right.norm();
        // One more product adds its blocks to the sum, and so do the two exact ones.
        int additions = size / Kernels.BLOCK + 3;
        double factor = SplitProduct.errorFactor(size) + additions * UNIT;
        return new PairProduct(
                new Pairs(size, high, low), roundedUp(factor * rounded + MERGE_ERROR * left.norm() * right.norm()));
    }

    private static double[] product(double[] left, double[] right, int size) {
        return Kernels.product(left, right, size, size, size);
    }

    private static void addExact(double[] high, double[] low, double[] addend) {
        for (int at = 0; at < high.length; at++) {
            double sum = high[at] + addend[at];
            low[at] += sumError(high[at], addend[at], sum);
            high[at] = sum;
        }
    }
}
