package syslens.math.dense;

/**
 * The rounding errors of single floating-point operations, recovered exactly, and the constants of rounding analysis.
 * See Ogita, Rump and Oishi, "Accurate sum and dot product" (2005).
 */
public final class ErrorFree {
    /** The unit roundoff u: a rounded result is within u times its own size of the exact one, underflow apart. */
    public static final double UNIT = 0x1p-53;

    /** Whether the processor fuses multiply and add. Where it does not, {@link Math#fma} takes microseconds. */
    static final boolean FUSED = isFusedFast();

    private static final double SPLITTER = 0x1p27 + 1;

    private ErrorFree() {}

    /** {@code a + b - sum} exactly, where {@code sum} is the rounded {@code a + b} (Knuth). */
    public static double sumError(double a, double b, double sum) {
        double fromB = sum - a;
        return (a - (sum - fromB)) + (b - fromB);
    }

    /** {@code a * b - product}, where {@code product} is the rounded {@code a * b}; exact unless it underflows. */
    public static double productError(double a, double b, double product) {
        if (FUSED) {
            return Math.fma(a, b, -product);
        }
        double aHead = head(a);
        double bHead = head(b);
        double aTail = a - aHead;
        double bTail = b - bHead;
        return aTail * bTail - (((product - aHead * bHead) - aTail * bHead) - aHead * bTail);
    }

    /** {@code a * b + c} with one rounding, or two where the processor cannot fuse them. */
    static double multiplyAdd(double a, double b, double c) {
        return FUSED ? Math.fma(a, b, c) : a * b + c;
    }

    /**
     * An upper bound on a non-negative quantity whose computed value passed through at most 2^22 roundings, none of
     * them of a difference or into underflow. Zero stays zero.
     */
    public static double roundedUp(double computed) {
        return computed * (1 + 0x1p-30);
    }

    private static double head(double x) {
        double scaled = SPLITTER * x;
        return scaled - (scaled - x);
    }

    /** Hardware takes nanoseconds even when interpreted; the library's decimal fallback is slowest on such operands. */
    private static boolean isFusedFast() {
        for (int trial = 1; trial <= 8; trial++) {
            long start = System.nanoTime();
            double result = Math.fma(1e-300 * trial, 1e-300, 1e300);
            if (System.nanoTime() - start < 3_000 && result > 0) {
                return true;
            }
        }
        return false;
    }
}
