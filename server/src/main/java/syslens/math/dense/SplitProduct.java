package syslens.math.dense;

/**
 * The product of two high-plus-low matrices to about 70 bits, from three ordinary products.
 *
 * <p>Each row of A and each column of B is cut into a head on a coarse grid and a tail, so that the product of the
 * heads has no rounding error at all. Then {@code A B = headA headB + (headA tailB + tailA B)}, and only the small
 * bracket is rounded. Entry by entry,
 *
 * <pre>|A B - (high + low)| &lt;= errorFactor(k) (|headA| |tailB| + |tailA| |highB|) + underflow</pre>
 *
 * where underflow adds at most {@code 3 k 2^-1074}. Overflow leaves infinite or NaN entries. After Ozaki, Ogita, Oishi
 * and Rump, "Error-free transformations of matrix multiplication by using fast routines" (2012).
 */
public final class SplitProduct {
    private final double[] leftHead;
    private final double[] leftTail;
    private final double[] rightTail;
    private final double[] high;
    private final double[] low;

    /** Multiplies A (m by k) by B (k by n). Each low part must be at most u times its high part. */
    public SplitProduct(double[] aHigh, double[] aLow, double[] bHigh, double[] bLow, int m, int k, int n) {
        int headBits = Heads.bits(k);
        leftHead = Heads.ofRows(aHigh, m, k, headBits);
        leftTail = Heads.tails(aHigh, aLow, leftHead);
        double[] rightHead = Heads.ofColumns(bHigh, k, n, headBits);
        rightTail = Heads.tails(bHigh, bLow, rightHead);
        high = Kernels.product(leftHead, rightHead, m, k, n);
        low = Kernels.product(leftHead, rightTail, m, k, n);
        Kernels.multiplyAdd(leftTail, bHigh, low, m, k, n);
        normalise(high, low);
    }

    /** The factor in the error bound, for inner size {@code k}. */
    public static double errorFactor(int k) {
        // The first rounded product also passes through the block additions of the second; the tails were rounded
        // once, and the low part of B is left out.
        return ErrorFree.roundedUp((Kernels.roundings(k) + k / Kernels.BLOCK + 4) * ErrorFree.UNIT);
    }

    /** Rewrites each pair, without changing its sum, so that the low part is at most u times the high part. */
    public static void normalise(double[] high, double[] low) {
        for (int i = 0; i < high.length; i++) {
            double sum = high[i] + low[i];
            low[i] = ErrorFree.sumError(high[i], low[i], sum);
            high[i] = sum;
        }
    }

    public double[] high() {
        return high;
    }

    public double[] low() {
        return low;
    }

    public double[] leftHead() {
        return leftHead;
    }

    public double[] leftTail() {
        return leftTail;
    }

    public double[] rightTail() {
        return rightTail;
    }
}
