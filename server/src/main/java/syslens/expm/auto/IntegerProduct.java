package syslens.expm.auto;

import java.math.BigInteger;
import java.util.Arrays;
import syslens.math.Budget;
import syslens.math.Limits;
import syslens.math.ball.Magnitude;
import syslens.math.dense.Kernels;

/**
 * The leading part of a product of square integer matrices: each entry of the true product is within {@code error} of
 * {@code entries 2^shift}.
 *
 * <p>Large matrices are cut into slices of about 20 bits, whose products the {@code double} kernel forms exactly. That
 * is ten to fifty times faster than multiplying {@link BigInteger}s.
 */
record IntegerProduct(BigInteger[] entries, int shift, Magnitude error) {
    private static final int SLICED_FROM = 12;
    private static final int MOST_SLICE_ENTRIES = 12_000_000;

    /** The product of matrices whose entries are at most {@code 2^bits} in size, to about that many bits. */
    static IntegerProduct of(BigInteger[] left, BigInteger[] right, int size, int bits) {
        return size < SLICED_FROM ? direct(left, right, size) : sliced(left, right, size, bits + 1);
    }

    private static IntegerProduct direct(BigInteger[] left, BigInteger[] right, int size) {
        BigInteger[] entries = new BigInteger[size * size];
        Arrays.fill(entries, BigInteger.ZERO);
        for (int i = 0; i < size; i++) {
            Budget.check();
            for (int k = 0; k < size; k++) {
                for (int j = 0; j < size; j++) {
                    entries[i * size + j] = entries[i * size + j].add(left[i * size + k].multiply(right[k * size + j]));
                }
            }
        }
        return new IntegerProduct(entries, 0, Magnitude.ZERO);
    }

    private static IntegerProduct sliced(BigInteger[] left, BigInteger[] right, int size, int bits) {
        int width = sliceWidth(size, bits);
        int count = (bits + width - 1) / width;
        Limits.require((double) count * size * size, MOST_SLICE_ENTRIES, "The number of digit groups in this matrix");
        int padding = count * width - bits;
        double[][] leftSlices = slices(left, padding, width, count);
        double[][] rightSlices = Arrays.equals(left, right) ? leftSlices : slices(right, padding, width, count);
        double[][] sums = new double[count][size * size];
        for (int i = 0; i < count; i++) {
            Budget.check();
            for (int j = count - 1 - i; j < count; j++) {
                Kernels.multiplyAdd(leftSlices[i], rightSlices[j], sums[i + j - (count - 1)], size, size, size);
            }
        }
        BigInteger[] entries = new BigInteger[size * size];
        Arrays.setAll(entries, at -> assemble(sums, at, width));
        // Each left slice meets right slices that are left out; together they are below one unit of the first kept.
        Magnitude error = Magnitude.of((double) size * count).scale((long) count * width - 2L * padding);
        return new IntegerProduct(entries, (count - 1) * width - 2 * padding, error);
    }

    /** The widest slices for which every sum of products of slices stays below {@code 2^53}. */
    private static int sliceWidth(int size, int bits) {
        int width = 25;
        while ((long) size * ((bits + width - 1) / width) > 1L << (53 - 2 * width)) {
            width--;
        }
        return width;
    }

    /** The digits of each entry times {@code 2^padding} in base {@code 2^width}, lowest first, each with its sign. */
    private static double[][] slices(BigInteger[] entries, int padding, int width, int count) {
        double[][] slices = new double[count][entries.length];
        for (int at = 0; at < entries.length; at++) {
            byte[] bytes = entries[at].abs().toByteArray();
            int sign = entries[at].signum();
            int next = bytes.length - 1;
            long buffer = 0;
            int held = padding;
            for (int slice = 0; slice < count; slice++) {
                for (; held < width && next >= 0; held += Byte.SIZE) {
                    buffer |= (bytes[next--] & 0xFFL) << held;
                }
                slices[slice][at] = (double) (sign * (buffer & ((1L << width) - 1)));
                buffer >>>= width;
                held -= width;
            }
        }
        return slices;
    }

    /** The sum of {@code digits[d][at] 2^(d width)}, carried into two's-complement bytes. */
    private static BigInteger assemble(double[][] digits, int at, int width) {
        byte[] bytes = new byte[(digits.length * width) / Byte.SIZE + Long.BYTES];
        long carry = 0;
        long buffer = 0;
        int held = 0;
        int digit = 0;
        for (int next = bytes.length - 1; next >= 0; next--) {
            if (held < Byte.SIZE) {
                carry += digit < digits.length ? (long) digits[digit++][at] : 0;
                buffer |= (carry & ((1L << width) - 1)) << held;
                carry >>= width;
                held += width;
            }
            bytes[next] = (byte) buffer;
            buffer >>>= Byte.SIZE;
            held -= Byte.SIZE;
        }
        return new BigInteger(bytes);
    }
}
