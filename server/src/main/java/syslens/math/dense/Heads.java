package syslens.math.dense;

/**
 * The leading bits of a row-major matrix, on a grid of powers of two. Heads by rows times heads by columns is a product
 * that the kernel forms with no rounding: all its terms lie on one grid, and no sum of them needs more than 53 bits.
 */
public final class Heads {
    private static final int LOWEST_GRID_EXPONENT = -1000;

    private Heads() {}

    /** The most bits that heads may have in a product with this inner size. */
    public static int bits(int inner) {
        return (53 - (Integer.SIZE - Integer.numberOfLeadingZeros(Math.max(inner, 1) - 1))) / 2;
    }

    /** Each row rounded to a grid of its own. */
    public static double[] ofRows(double[] values, int rows, int columns, int bits) {
        double[] heads = new double[values.length];
        for (int i = 0; i < rows; i++) {
            double largest = 0;
            for (int at = i * columns; at < (i + 1) * columns; at++) {
                double size = Math.abs(values[at]);
                if (size > largest) {
                    largest = size;
                }
            }
            double shifter = shifter(largest, bits);
            for (int at = i * columns; at < (i + 1) * columns; at++) {
                heads[at] = (values[at] + shifter) - shifter;
            }
        }
        return heads;
    }

    /** Each column rounded to a grid of its own. */
    public static double[] ofColumns(double[] values, int rows, int columns, int bits) {
        double[] shifters = new double[columns];
        double[] row = new double[columns];
        for (int i = 0; i < rows; i++) {
            System.arraycopy(values, i * columns, row, 0, columns);
            for (int j = 0; j < columns; j++) {
                shifters[j] = Math.max(shifters[j], Math.abs(row[j]));
            }
        }
        for (int j = 0; j < columns; j++) {
            shifters[j] = shifter(shifters[j], bits);
        }
        double[] heads = new double[values.length];
        for (int i = 0; i < rows; i++) {
            System.arraycopy(values, i * columns, row, 0, columns);
            for (int j = 0; j < columns; j++) {
                row[j] = (row[j] + shifters[j]) - shifters[j];
            }
            System.arraycopy(row, 0, heads, i * columns, columns);
        }
        return heads;
    }

    /** Adding and subtracting this rounds anything up to {@code largest} to at most {@code 2^bits} grid steps. */
    private static double shifter(double largest, int bits) {
        int grid = Math.max(Math.getExponent(largest) + 1 - bits, LOWEST_GRID_EXPONENT);
        return Math.scalb(1.5, grid + 52);
    }

    /** {@code high - heads}, which is exact, plus {@code low}, with one rounding. */
    public static double[] tails(double[] high, double[] low, double[] heads) {
        double[] tails = new double[high.length];
        for (int i = 0; i < tails.length; i++) {
            tails[i] = (high[i] - heads[i]) + low[i];
        }
        return tails;
    }
}
