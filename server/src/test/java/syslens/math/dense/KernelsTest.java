package syslens.math.dense;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The product kernels, and the enclosures built on them, against exact integer and decimal arithmetic. */
final class KernelsTest {
    @ParameterizedTest
    @CsvSource({"1,1,1", "0,3,2", "3,0,2", "5,7,3", "6,64,16", "13,65,17", "7,130,70", "190,200,210"})
    void multipliesIntegersExactly(int m, int k, int n) {
        Random random = new Random(k);
        double[] a = random.ints(m * k, -999, 1000).asDoubleStream().toArray();
        double[] b = random.ints(k * n, -999, 1000).asDoubleStream().toArray();
        double[] expected = new double[m * n];
        for (int at = 0; at < expected.length; at++) {
            for (int p = 0; p < k; p++) {
                expected[at] += a[at / n * k + p] * b[p * n + at % n];
            }
        }
        assertArrayEquals(expected, Kernels.product(a, b, m, k, n));
    }

    @ParameterizedTest
    @CsvSource({"2,5,6", "6,64,16", "13,131,35"})
    void bothPathsGiveTheSameBits(int m, int k, int n) {
        assumeTrue(ErrorFree.FUSED
                && ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent());
        Random random = new Random(k);
        double[] a = random.doubles(m * k, -1, 1).toArray();
        double[] b = random.doubles(k * n, -1, 1).toArray();
        double[] plain = random.doubles(m * n).toArray();
        double[] vector = plain.clone();
        PlainProduct.addStrip(a, b, plain, m, k, n, 0, n);
        VectorProduct.addStrip(a, b, vector, m, k, n, 0, n);
        assertArrayEquals(plain, vector);
    }

    /** The exponents reach from products that underflow to products near overflow. */
    @Property(tries = 120, seed = "1")
    void enclosuresContainTheExactResults(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 70) int inner,
            @ForAll @IntRange(min = -11, max = 9) int level,
            @ForAll boolean wide) {
        Random random = new Random(seed);
        DoubleEnclosure left = sample(random, 2, inner, 50 * level, wide);
        DoubleEnclosure right = sample(random, inner, 2, 50 * level, wide);
        BigDecimal[] a = member(left, random);
        BigDecimal[] b = member(right, random);
        BigDecimal[] product = new BigDecimal[4];
        Arrays.fill(product, BigDecimal.ZERO);
        for (int at = 0; at < 4 * inner; at++) {
            int p = at / 4;
            product[at % 4] = product[at % 4].add(a[at % 4 / 2 * inner + p].multiply(b[p * 2 + at % 2]));
        }
        assertContains(product, left.multiply(right));
        BigDecimal[] difference = new BigDecimal[a.length];
        Arrays.setAll(difference, at -> a[at].subtract(b[at % inner * 2 + at / inner]));
        assertContains(difference, left.subtract(right.transpose()));
        BigDecimal[] multiple = new BigDecimal[a.length];
        Arrays.setAll(multiple, at -> a[at].multiply(b[0]));
        assertContains(multiple, left.multiply(right.high()[0], right.low()[0], right.radius()[0]));
    }

    @Test
    void aProductKeepsAboutTwentyDigits() {
        Random random = new Random(1);
        DoubleEnclosure factor =
                DoubleEnclosure.exact(50, 50, random.doubles(2500, -1, 1).toArray());
        assertTrue(Arrays.stream(factor.multiply(factor).radius()).max().orElseThrow() < 1e-19);
    }

    @Test
    void shortNumbersAndZerosStayExact() {
        DoubleEnclosure whole = DoubleEnclosure.exact(2, 2, new double[] {1, 2, 0, 3});
        assertArrayEquals(new double[4], whole.multiply(whole).radius());
        DoubleEnclosure thirds = whole.multiply(1.0 / 3, 0, 1e-16);
        assertEquals(0, thirds.multiply(thirds).radius()[2]);
    }

    @Test
    void overflowShows() {
        DoubleEnclosure huge = DoubleEnclosure.exact(1, 1, new double[] {1e200});
        assertFalse(huge.multiply(huge).isFinite());
    }

    private static DoubleEnclosure sample(Random random, int rows, int columns, int exponent, boolean wide) {
        double[] high = new double[rows * columns];
        Arrays.setAll(
                high,
                at -> random.nextInt(8) == 0 ? 0 : Math.scalb(random.nextGaussian(), exponent - random.nextInt(40)));
        double[] low = Arrays.stream(high)
                .map(value -> value * random.nextGaussian() * 1e-16)
                .toArray();
        double[] radius = Arrays.stream(high)
                .map(value -> wide ? Math.abs(value) * random.nextDouble() : 0)
                .toArray();
        return DoubleEnclosure.of(rows, columns, high, low, radius);
    }

    /** A corner of the enclosure. */
    private static BigDecimal[] member(DoubleEnclosure enclosure, Random random) {
        BigDecimal[] member = new BigDecimal[enclosure.high().length];
        Arrays.setAll(
                member,
                at -> center(enclosure, at)
                        .add(new BigDecimal(
                                random.nextBoolean()
                                        ? enclosure.radius()[at]
                                        : -enclosure.radius()[at])));
        return member;
    }

    private static BigDecimal center(DoubleEnclosure enclosure, int at) {
        return new BigDecimal(enclosure.high()[at]).add(new BigDecimal(enclosure.low()[at]));
    }

    private static void assertContains(BigDecimal[] exact, DoubleEnclosure enclosure) {
        for (int at = 0; at < exact.length; at++) {
            assertTrue(exact[at]
                            .subtract(center(enclosure, at))
                            .abs()
                            .compareTo(new BigDecimal(enclosure.radius()[at]))
                    <= 0);
        }
    }
}
