package syslens.math.dense;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The matrix product on the Vector API. A tile of six rows by two vectors stays in twelve registers while a packed
 * panel of the right factor streams past. Load this class only once {@link VectorWarmUp} has found the module.
 */
final class VectorProduct {
    private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
    private static final int LANES = SPECIES.length();
    private static final int WIDTH = 2 * LANES;
    private static final int HEIGHT = 6;
    private static final ThreadLocal<double[]> PANELS = ThreadLocal.withInitial(() -> new double[0]);

    private VectorProduct() {}

    /** Adds columns {@code from} (inclusive) to {@code to} of the product to {@code c}. */
    static void addStrip(double[] a, double[] b, double[] c, int m, int k, int n, int from, int to) {
        double[] panels = pack(b, k, n, from, to);
        double[] edge = new double[HEIGHT * WIDTH];
        for (int row = 0; row < m; row += HEIGHT) {
            int height = Math.min(HEIGHT, m - row);
            for (int column = from; column < to; column += WIDTH) {
                int width = Math.min(WIDTH, to - column);
                int corner = row * n + column;
                int panel = (column - from) * k;
                if (height == HEIGHT && width == WIDTH) {
                    addTile(a, row * k, height, k, panels, panel, c, corner, n);
                    continue;
                }
                for (int i = 0; i < height; i++) {
                    System.arraycopy(c, corner + i * n, edge, i * WIDTH, width);
                }
                addTile(a, row * k, height, k, panels, panel, edge, 0, WIDTH);
                for (int i = 0; i < height; i++) {
                    System.arraycopy(edge, i * WIDTH, c, corner + i * n, width);
                }
            }
        }
    }

    /** The strip as consecutive panels of k rows by {@code WIDTH} columns, the last padded with zeros. */
    private static double[] pack(double[] b, int k, int n, int from, int to) {
        double[] panels = PANELS.get();
        if (panels.length < k * Kernels.STRIP) {
            panels = new double[k * Kernels.STRIP];
            PANELS.set(panels);
        }
        for (int column = from; column < to; column += WIDTH) {
            int width = Math.min(WIDTH, to - column);
            int panel = (column - from) * k;
            if (width < WIDTH) {
                Arrays.fill(panels, panel, panel + k * WIDTH, 0);
            }
            for (int p = 0; p < k; p++) {
                System.arraycopy(b, p * n + column, panels, panel + p * WIDTH, width);
            }
        }
        return panels;
    }

    private static void addTile(
            double[] a, int start, int height, int k, double[] panels, int panel, double[] c, int corner, int stride) {
        for (int first = 0; first < k; first += Kernels.BLOCK) {
            int count = Math.min(Kernels.BLOCK, k - first);
            addBlock(a, start + first, height, k, count, panels, panel + first * WIDTH, c, corner, stride);
        }
    }

    /** Rows beyond {@code height} repeat the last one; the caller discards them. */
    private static void addBlock(
            double[] a,
            int row0,
            int height,
            int k,
            int count,
            double[] panels,
            int panel,
            double[] c,
            int corner,
            int stride) {
        int row1 = row0 + Math.min(1, height - 1) * k;
        int row2 = row0 + Math.min(2, height - 1) * k;
        int row3 = row0 + Math.min(3, height - 1) * k;
        int row4 = row0 + Math.min(4, height - 1) * k;
        int row5 = row0 + Math.min(5, height - 1) * k;
        DoubleVector left0 = DoubleVector.zero(SPECIES);
        DoubleVector right0 = left0;
        DoubleVector left1 = left0;
        DoubleVector right1 = left0;
        DoubleVector left2 = left0;
        DoubleVector right2 = left0;
        DoubleVector left3 = left0;
        DoubleVector right3 = left0;
        DoubleVector left4 = left0;
        DoubleVector right4 = left0;
        DoubleVector left5 = left0;
        DoubleVector right5 = left0;
        for (int p = 0; p < count; p++) {
            DoubleVector left = DoubleVector.fromArray(SPECIES, panels, panel + p * WIDTH);
            DoubleVector right = DoubleVector.fromArray(SPECIES, panels, panel + p * WIDTH + LANES);
            DoubleVector weight = DoubleVector.broadcast(SPECIES, a[row0 + p]);
            left0 = weight.fma(left, left0);
            right0 = weight.fma(right, right0);
            weight = DoubleVector.broadcast(SPECIES, a[row1 + p]);
            left1 = weight.fma(left, left1);
            right1 = weight.fma(right, right1);
            weight = DoubleVector.broadcast(SPECIES, a[row2 + p]);
            left2 = weight.fma(left, left2);
            right2 = weight.fma(right, right2);
            weight = DoubleVector.broadcast(SPECIES, a[row3 + p]);
            left3 = weight.fma(left, left3);
            right3 = weight.fma(right, right3);
            weight = DoubleVector.broadcast(SPECIES, a[row4 + p]);
            left4 = weight.fma(left, left4);
            right4 = weight.fma(right, right4);
            weight = DoubleVector.broadcast(SPECIES, a[row5 + p]);
            left5 = weight.fma(left, left5);
            right5 = weight.fma(right, right5);
        }
        addInto(left0, right0, c, corner);
        addInto(left1, right1, c, corner + stride);
        addInto(left2, right2, c, corner + 2 * stride);
        addInto(left3, right3, c, corner + 3 * stride);
        addInto(left4, right4, c, corner + 4 * stride);
        addInto(left5, right5, c, corner + 5 * stride);
    }

    private static void addInto(DoubleVector left, DoubleVector right, double[] c, int offset) {
        DoubleVector.fromArray(SPECIES, c, offset).add(left).intoArray(c, offset);
        DoubleVector.fromArray(SPECIES, c, offset + LANES).add(right).intoArray(c, offset + LANES);
    }
}
