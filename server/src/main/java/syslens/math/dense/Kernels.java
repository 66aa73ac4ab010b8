package syslens.math.dense;

import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import syslens.math.Budget;

/**
 * The product of row-major {@code double} arrays (EJML's layout), on the Vector API where the module {@code
 * jdk.incubator.vector} is present and compiled, and on a plain loop otherwise.
 *
 * <p>Both paths sum in the same order, so they give the same bits: the inner index runs in blocks of {@value #BLOCK},
 * each summed from zero and then added to the result. Short sums keep the rounding bound of {@link #roundings} small.
 */
public final class Kernels {
    /** How many terms are summed before they are added to the result. */
    public static final int BLOCK = 64;

    /** The most columns of the result that one task computes. */
    static final int STRIP = 64;

    /** Strips are as equal as whole tiles of this width allow, so that the cores finish together. */
    private static final int TILE = 16;

    private static final long VECTOR_WORK = 1_500;
    private static final long WORK_WORTH_COMPILING = 20_000;
    private static final long WORK_WORTH_WAITING = 100_000;
    private static final long PARALLEL_WORK = 6_000_000;
    private static final int VECTOR_COLUMNS = 6;

    private Kernels() {}

    /** The product of {@code a} (m by k) and {@code b} (k by n) in a new array. */
    public static double[] product(double[] a, double[] b, int m, int k, int n) {
        double[] c = new double[m * n];
        multiplyAdd(a, b, c, m, k, n);
        return c;
    }

    /** Adds the product of {@code a} (m by k) and {@code b} (k by n) to {@code c}. */
    public static void multiplyAdd(double[] a, double[] b, double[] c, int m, int k, int n) {
        long work = (long) m * k * n;
        boolean vector = usesVectors(m, k, n);
        int strips = (n + STRIP - 1) / STRIP;
        long tiles = (n + TILE - 1) / TILE;
        forEach(strips, work, strip -> {
            int from = (int) (strip * tiles / strips) * TILE;
            int to = Math.min(n, (int) ((strip + 1) * tiles / strips) * TILE);
            if (vector) {
                VectorProduct.addStrip(a, b, c, m, k, n, from, to);
            } else {
                PlainProduct.addStrip(a, b, c, m, k, n, from, to);
            }
        });
    }

    /**
     * The most roundings that one term of a product with inner size {@code k} passes through. With r of them, the
     * computed product is within {@code r u / (1 - r u) |A| |B|} of the true one, underflow apart.
     */
    public static int roundings(int k) {
        return Math.min(k, BLOCK) + (k + BLOCK - 1) / BLOCK + 1;
    }

    /**
     * Whether a product of this shape runs on the Vector API now. A large product waits for the kernel to be compiled,
     * which is quicker than the cold plain loop; a middling one starts the compilation and goes on without it.
     */
    public static boolean usesVectors(int m, int k, int n) {
        long work = (long) m * k * n;
        if (work >= WORK_WORTH_COMPILING) {
            VectorWarmUp.start();
        }
        return work >= VECTOR_WORK && n >= VECTOR_COLUMNS && m > 1 && VectorWarmUp.isReady(work >= WORK_WORTH_WAITING);
    }

    /**
     * Runs independent tasks under the caller's budget, on all cores if that pays.
     *
     * @param work the cost of all the tasks together, in multiply-adds of the vector kernel
     */
    public static void forEach(int tasks, long work, IntConsumer task) {
        if (work < PARALLEL_WORK) {
            for (int index = 0; index < tasks; index++) {
                task.accept(index);
            }
            return;
        }
        Budget budget = Budget.current();
        IntStream.range(0, tasks).parallel().forEach(index -> {
            if (!budget.isSpent()) {
                task.accept(index);
            }
        });
        Budget.check();
    }

    /** The transpose of a row-major array. */
    public static double[] transpose(double[] a, int rows, int columns) {
        double[] result = new double[rows * columns];
        int band = 8;
        for (int first = 0; first < rows; first += band) {
            int last = Math.min(rows, first + band);
            for (int j = 0; j < columns; j++) {
                for (int i = first; i < last; i++) {
                    result[j * rows + i] = a[i * columns + j];
                }
            }
        }
        return result;
    }
}
