package syslens.expm.auto;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The three prices of a product in pairs of doubles, against exact decimal arithmetic. */
final class PairProductTest {
    private static final int CHECKED_ROWS = 2;

    /** Entries just below 1 and of one sign make the longest sums of heads; a spread leaves most of them no head. */
    @ParameterizedTest
    @CsvSource({"2, 0", "3, 60", "32, 0", "33, 30", "128, 0"})
    void staysWithinItsBoundAtEachPrice(int size, int spread) {
        Random random = new Random(size);
        Pairs left = sample(random, size, spread);
        Pairs right = sample(random, size, spread);
        BigDecimal[] exact = leadingRows(exact(left), exact(right), size);
        for (int bits : new int[] {44, 62, 84}) {
            double allowed = Math.scalb(left.norm() * right.norm(), -bits);
            PairProduct product = PairProduct.of(left, right, allowed);
            assertTrue(product.error() <= allowed, bits + " bits are not reached");
            BigDecimal[] computed = exact(product.value());
            for (int row = 0; row < CHECKED_ROWS; row++) {
                double length = 0;
                for (int at = row * size; at < (row + 1) * size; at++) {
                    length = Math.hypot(length, exact[at].subtract(computed[at]).doubleValue());
                }
                assertTrue(length <= product.error(), "At " + bits + " bits a row errs by " + length);
            }
        }
    }

    private static Pairs sample(Random random, int size, int spread) {
        double[] high = random.doubles(size * size, 0.99, 1)
                .map(value -> Math.scalb(value, -random.nextInt(spread + 1)))
                .toArray();
        double[] low = Arrays.stream(high)
                .map(value -> value * random.nextDouble() * 0x1p-54)
                .toArray();
        return new Pairs(size, high, low);
    }

    private static BigDecimal[] exact(Pairs pairs) {
        double[] low = pairs.low();
        BigDecimal[] entries = new BigDecimal[low.length];
        Arrays.setAll(entries, at -> new BigDecimal(pairs.high()[at]).add(new BigDecimal(low[at])));
        return entries;
    }

    private static BigDecimal[] leadingRows(BigDecimal[] left, BigDecimal[] right, int size) {
        BigDecimal[] product = new BigDecimal[CHECKED_ROWS * size];
        Arrays.fill(product, BigDecimal.ZERO);
        for (int at = 0; at < product.length; at++) {
            for (int k = 0; k < size; k++) {
                product[at] = product[at].add(left[at - at % size + k].multiply(right[k * size + at % size]));
            }
        }
        return product;
    }
}
