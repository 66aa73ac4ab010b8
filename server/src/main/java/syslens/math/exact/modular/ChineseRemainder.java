package syslens.math.exact.modular;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import syslens.math.Budget;
import syslens.math.Limits;

/** Recovers integers of known size from their images modulo several primes, by Garner's mixed-radix method. */
public final class ChineseRemainder {
    private final List<PrimeField> fields;
    private final BigInteger[] radices;
    private final long[][] partialProducts;
    private final long[] productInverses;

    private ChineseRemainder(List<PrimeField> fields) {
        this.fields = fields;
        int count = fields.size();
        radices = new BigInteger[count];
        partialProducts = new long[count][];
        productInverses = new long[count];
        for (int i = 0; i < count; i++) {
            Budget.check();
            PrimeField field = fields.get(i);
            radices[i] = BigInteger.valueOf(field.modulus());
            partialProducts[i] = new long[i];
            long product = field.one();
            for (int j = 0; j < i; j++) {
                partialProducts[i][j] = product;
                product = field.multiply(product, field.of(fields.get(j).modulus()));
            }
            productInverses[i] = field.reciprocal(product);
        }
    }

    /**
     * The integers whose images {@code image} computes.
     *
     * @param bits every integer is at most 2 to this power in size
     * @param image the elements in a field, or nothing for an unlucky prime; only finitely many may be unlucky
     */
    public static BigInteger[] lift(double bits, Function<PrimeField, Optional<long[]>> image) {
        Limits.require(bits, Limits.NUMBER_BITS / 4, "The number of bits in each exact entry");
        List<PrimeField> fields = new ArrayList<>();
        List<long[]> images = new ArrayList<>();
        for (int index = 0; fields.isEmpty() || fields.size() * (double) PrimeField.BITS < bits + 2; index++) {
            Budget.check();
            PrimeField field = PrimeField.number(index);
            image.apply(field).ifPresent(elements -> {
                fields.add(field);
                images.add(elements);
            });
        }
        ChineseRemainder basis = new ChineseRemainder(fields);
        BigInteger[] integers = new BigInteger[images.get(0).length];
        for (int place = 0; place < integers.length; place++) {
            Budget.check();
            integers[place] = basis.combine(images, place);
        }
        return integers;
    }

    /** Digits are balanced, in (-p/2, p/2), which gives the sign and leaves the high digits of a small number zero. */
    private BigInteger combine(List<long[]> images, int place) {
        long[] digits = new long[radices.length];
        int top = -1;
        for (int i = 0; i < digits.length; i++) {
            PrimeField field = fields.get(i);
            long rest = field.residue(images.get(i)[place]);
            for (int j = 0; j <= top; j++) {
                long digit = digits[j] < 0 ? digits[j] + field.modulus() : digits[j];
                rest = field.subtract(rest, field.multiply(digit, partialProducts[i][j]));
            }
            long digit = field.multiply(rest, productInverses[i]);
            digits[i] = digit > field.modulus() / 2 ? digit - field.modulus() : digit;
            top = digit == 0 ? top : i;
        }
        BigInteger value = top < 0 ? BigInteger.ZERO : BigInteger.valueOf(digits[top]);
        for (int i = top - 1; i >= 0; i--) {
            value = value.multiply(radices[i]).add(BigInteger.valueOf(digits[i]));
        }
        return value;
    }
}
