package syslens.math.exact.modular;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import syslens.math.Budget;
import syslens.math.Limits;

/** Recovers integers from their images modulo a growing number of primes, by Garner's mixed-radix method. */
public final class ChineseRemainder {
    private static final int CHECKED_EVERY = 64;

    private final Function<PrimeField, Optional<long[]>> image;
    private final List<Place> places = new ArrayList<>();
    private BigInteger modulus = BigInteger.ONE;
    private int nextPrime;

    /**
     * One digit of the mixed radix.
     *
     * @param partialProducts the products of the first 0, 1, 2, ... of the earlier primes, in this field
     * @param productInverse the inverse of the product of them all
     */
    private record Place(PrimeField field, long[] elements, long[] partialProducts, long productInverse) {}

    /** @param image the elements in a field, or nothing for an unlucky prime; only finitely many may be unlucky */
    public ChineseRemainder(Function<PrimeField, Optional<long[]>> image) {
        this.image = image;
    }

    /** The integers, each at most 2^bits in size, whose images {@code image} computes. */
    public static BigInteger[] lift(double bits, Function<PrimeField, Optional<long[]>> image) {
        ChineseRemainder remainders = new ChineseRemainder(image);
        remainders.cover(bits);
        BigInteger[] integers = new BigInteger[remainders.places.get(0).elements.length];
        for (int index = 0; index < integers.length; index++) {
            integers[index] = remainders.get(index);
        }
        return integers;
    }

    /** Takes more primes until integers of up to 2^bits in size are determined. */
    public void cover(double bits) {
        Limits.require(bits, Limits.NUMBER_BITS / 2, "The number of bits in each exact entry");
        while (places.size() * (double) PrimeField.BITS < bits + 2) {
            Budget.check();
            PrimeField field = PrimeField.number(nextPrime++);
            image.apply(field).ifPresent(elements -> add(field, elements));
        }
    }

    private void add(PrimeField field, long[] elements) {
        long[] partialProducts = new long[places.size()];
        long product = field.one();
        for (int j = 0; j < partialProducts.length; j++) {
            partialProducts[j] = product;
            product = field.multiply(product, field.of(places.get(j).field.modulus()));
        }

        places.add(new Place(field, elements, partialProducts, field.reciprocal(product)));
        modulus = modulus.multiply(BigInteger.valueOf(field.modulus()));
    }

    /** The product of the primes so far. */
    public BigInteger modulus() {
        return modulus;
    }

    /**
     * The integer of least size with these images. Digits are balanced, in (-p/2, p/2), which gives the sign and leaves
     * the high digits of a small number zero.
     */
    public BigInteger get(int index) {
        if (index % CHECKED_EVERY == 0 || places.size() > CHECKED_EVERY) {
            Budget.check();
        }
        long[] digits = new long[places.size()];
        int top = -1;
        for (int i = 0; i < digits.length; i++) {
            Place place = places.get(i);
            PrimeField field = place.field;
            long rest = field.residue(place.elements[index]);
            for (int j = 0; j <= top; j++) {
                long digit = digits[j] < 0 ? digits[j] + field.modulus() : digits[j];
                rest = field.subtract(rest, field.multiply(digit, place.partialProducts[j]));
            }
            long digit = field.multiply(rest, place.productInverse);
            digits[i] = digit > field.modulus() / 2 ? digit - field.modulus() : digit;
            top = digit == 0 ? top : i;
        }
        return top <= 0 ? BigInteger.valueOf(digits[0]) : fromDigits(digits, top + 1);
    }

    /** Horner's rule on the words of a two's complement number, the highest word first and signed. */
    private BigInteger fromDigits(long[] digits, int count) {
        long[] words = new long[count];
        for (int i = count - 1; i >= 0; i--) {
            long radix = places.get(i).field.modulus();
            long carry = digits[i];
            for (int k = count - 1; k > i; k--) {
                long word = words[k];
                long low = word * radix;
                long high = Math.multiplyHigh(word, radix) + (k > i + 1 ? (word >> 63) & radix : 0);
                words[k] = low + carry;
                carry = high + (carry >> 63) + (Long.compareUnsigned(words[k], low) < 0 ? 1 : 0);
            }
            words[i] = carry;
        }
        ByteBuffer bytes = ByteBuffer.allocate(count * Long.BYTES);
        for (long word : words) {
            bytes.putLong(word);
        }
        return new BigInteger(bytes.array());
    }
}
