package syslens.math.ball;

import java.util.function.Supplier;
import syslens.math.Limits;

/** The number of bits to which the current thread rounds midpoints. It decides how tight bounds are, never whether they hold. */
public final class Precision {
    public static final int DEFAULT_BITS = 192;

    private static final int FEWEST_BITS = 16;
    private static final int GUARD_BITS = 64;
    private static final ThreadLocal<int[]> CURRENT = ThreadLocal.withInitial(() -> new int[] {DEFAULT_BITS});

    private Precision() {}

    public static int bits() {
        return CURRENT.get()[0];
    }

    /** Runs {@code work} on this thread at another precision. */
    public static <T> T with(int bits, Supplier<T> work) {
        Limits.require(bits, Limits.NUMBER_BITS, "The working precision in bits");
        int[] current = CURRENT.get();
        int outer = current[0];
        current[0] = Math.max(bits, FEWEST_BITS);
        try {
            return work.get();
        } finally {
            current[0] = outer;
        }
    }

    /** A precision that holds this many decimal digits with 64 bits to spare. */
    public static int bitsFor(int digits) {
        return (int) Math.ceil(digits * Math.log(10) / Math.log(2) + GUARD_BITS);
    }
}
