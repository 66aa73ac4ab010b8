package syslens.math.dense;

import static syslens.math.dense.ErrorFree.multiplyAdd;

import java.util.Arrays;

/** The matrix product without the Vector API, in loops that the JIT compiler can vectorise by itself. */
final class PlainProduct {
    private static final int NARROW = 12;

    private PlainProduct() {}

    /** Adds columns {@code from} (inclusive) to {@code to} of the product to {@code c}. */
    static void addStrip(double[] a, double[] b, double[] c, int m, int k, int n, int from, int to) {
        if (to - from < NARROW) {
            addByDotProducts(a, b, c, m, k, n, from, to);
            return;
        }
        // The compiler vectorises a loop only when all its arrays share one index, hence the copies.
        double[][] rows = new double[Math.min(k, Kernels.BLOCK)][to - from];
        double[] sums = new double[to - from];
        for (int first = 0; first < k; first += Kernels.BLOCK) {
            int count = Math.min(Kernels.BLOCK, k - first);
            for (int p = 0; p < count; p++) {
                System.arraycopy(b, (first + p) * n + from, rows[p], 0, to - from);
            }
            for (int i = 0; i < m; i++) {
                combineRows(a, i * k + first, rows, count, sums);
                for (int j = 0; j < sums.length; j++) {
                    c[i * n + from + j] += sums[j];
                }
            }
        }
    }

    private static void combineRows(double[] a, int offset, double[][] rows, int count, double[] sums) {
        Arrays.fill(sums, 0);
        int p = 0;
        for (; p + 1 < count; p += 2) {
            double firstWeight = a[offset + p];
            double secondWeight = a[offset + p + 1];
            double[] first = rows[p];
            double[] second = rows[p + 1];
            for (int j = 0; j < sums.length; j++) {
                sums[j] = multiplyAdd(secondWeight, second[j], multiplyAdd(firstWeight, first[j], sums[j]));
            }
        }
        if (p < count) {
            for (int j = 0; j < sums.length; j++) {
                sums[j] = multiplyAdd(a[offset + p], rows[p][j], sums[j]);
            }
        }
    }

    private static void addByDotProducts(double[] a, double[] b, double[] c, int m, int k, int n, int from, int to) {
        for (int i = 0; i < m; i++) {
            for (int first = 0; first < k; first += Kernels.BLOCK) {
                int last = Math.min(k, first + Kernels.BLOCK);
                for (int j = from; j < to; j++) {
                    double sum = 0;
                    for (int p = first; p < last; p++) {
                        sum = multiplyAdd(a[i * k + p], b[p * n + j], sum);
                    }
                    c[i * n + j] += sum;
                }
            }
        }
    }
}
