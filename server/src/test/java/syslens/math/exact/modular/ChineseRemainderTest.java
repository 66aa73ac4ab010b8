package syslens.math.exact.modular;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The word arithmetic against {@link BigInteger}, at every length and where carries run furthest. */
class ChineseRemainderTest {
    private static final int BITS = 400;
    private static final BigInteger[] INTEGERS = integers();

    private static BigInteger[] integers() {
        Random random = new Random(1);
        return IntStream.range(0, BITS)
                .boxed()
                .flatMap(bits -> Stream.of(
                        BigInteger.ONE.shiftLeft(bits),
                        BigInteger.ONE.shiftLeft(bits).subtract(BigInteger.ONE),
                        new BigInteger(bits, random)))
                .flatMap(integer -> Stream.of(integer, integer.negate()))
                .toArray(BigInteger[]::new);
    }

    @Test
    void integersComeBackFromTheirImages() {
        assertArrayEquals(INTEGERS, ChineseRemainder.lift(BITS, field -> Optional.of(field.of(INTEGERS))));
    }

    @Test
    void aSumOfProductsIsReducedCorrectly() {
        PrimeField field = PrimeField.number(3);
        long[] elements = field.of(INTEGERS);
        BigInteger sum = BigInteger.ZERO;
        for (int length = 1; length < INTEGERS.length; length++) {
            sum = sum.add(INTEGERS[length - 1].multiply(INTEGERS[length]));
            assertEquals(
                    sum.mod(BigInteger.valueOf(field.modulus())).longValueExact(),
                    field.residue(field.dot(elements, 0, elements, 1, length)));
        }
    }
}
