package syslens.math.exact.modular;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The integers modulo a prime just below 2^62. An element is a {@code long} in Montgomery form, x 2^64 mod p, so a
 * product needs no division (Montgomery, Math. Comp. 44, 1985). Zero is 0.
 */
public final class PrimeField {
    /** Every modulus exceeds 2 to this power. */
    public static final int BITS = 61;

    /** Miller-Rabin with the first twelve primes as bases is a proof below 2^64. */
    private static final int[] WITNESSES = {2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37};

    private static final int CHUNK_BYTES = 7;

    private static final List<PrimeField> FIELDS = new ArrayList<>();

    private final long modulus;

    private final long modulusInverse;
    private final long one;
    private final long radixSquared;

    /** The powers of 256. */
    private final long[] byteShifts = new long[CHUNK_BYTES + 1];

    private PrimeField(long modulus) {
        this.modulus = modulus;

        long inverse = modulus;
        for (int correctBits = 3; correctBits < Long.SIZE; correctBits *= 2) {
            inverse *= 2 - modulus * inverse;
        }
        modulusInverse = inverse;
        one = Long.remainderUnsigned(-modulus, modulus);
        long doubled = one;
        for (int bit = 0; bit < Long.SIZE; bit++) {
            doubled = add(doubled, doubled);
        }
        radixSquared = doubled;
        Arrays.setAll(byteShifts, bytes -> of(1L << (Byte.SIZE * bytes)));
    }

    /** The field of the prime with this place, counting down from 2^62. */
    public static synchronized PrimeField number(int index) {
        long candidate = FIELDS.isEmpty() ? (1L << 62) + 1 : FIELDS.get(FIELDS.size() - 1).modulus;
        while (FIELDS.size() <= index) {
            candidate -= 2;
            if (!hasSmallFactor(candidate)) {
                PrimeField field = new PrimeField(candidate);
                if (field.passesMillerRabin()) {
                    FIELDS.add(field);
                }
            }
        }
        return FIELDS.get(index);
    }

    private static boolean hasSmallFactor(long candidate) {
        for (int prime : WITNESSES) {
            if (candidate % prime == 0) {
                return true;
            }
        }
        return false;
    }

    private boolean passesMillerRabin() {
        int twos = Long.numberOfTrailingZeros(modulus - 1);
        for (int witness : WITNESSES) {
            long power = pow(of(witness), (modulus - 1) >> twos);
            boolean passes = power == one;
            for (int squaring = 0; squaring < twos && !passes; squaring++) {
                passes = power == negate(one);
                power = multiply(power, power);
            }
            if (!passes) {
                return false;
            }
        }
        return true;
    }

    public long modulus() {
        return modulus;
    }

    public long one() {
        return one;
    }

    public long of(long integer) {
        return multiply(
                integer > -modulus && integer < modulus ? wrap(integer) : Math.floorMod(integer, modulus),
                radixSquared);
    }

    public long of(BigInteger integer) {
        if (integer.bitLength() < Long.SIZE) {
            return of(integer.longValue());
        }
        // Horner's rule on the two's complement, seven bytes at a time. An element times a plain number is plain.
        byte[] bytes = integer.toByteArray();
        long residue = wrap(bytes[0]);
        int next = 1;
        for (int width = (bytes.length - 1) % CHUNK_BYTES; next < bytes.length; width = CHUNK_BYTES) {
            long chunk = 0;
            for (int end = next + width; next < end; next++) {
                chunk = chunk << Byte.SIZE | (bytes[next] & 0xFF);
            }
            residue = add(multiply(residue, byteShifts[width]), chunk);
        }
        return multiply(residue, radixSquared);
    }

    public long[] of(BigInteger[] integers) {
        long[] elements = new long[integers.length];
        for (int i = 0; i < elements.length; i++) {
            elements[i] = of(integers[i]);
        }
        return elements;
    }

    /** The integer in [0, p) that an element stands for. */
    public long residue(long element) {
        return multiply(element, 1);
    }

    public long add(long left, long right) {
        return wrap(left + right - modulus);
    }

    public long subtract(long left, long right) {
        return wrap(left - right);
    }

    public long negate(long element) {
        return wrap(-element);
    }

    public long multiply(long left, long right) {
        return wrap(Math.multiplyHigh(left, right) - Math.multiplyHigh(left * right * modulusInverse, modulus));
    }

    /** The inverse of a non-zero element. */
    public long reciprocal(long element) {
        return pow(element, modulus - 2);
    }

    public long pow(long base, long exponent) {
        long result = one;
        long square = base;
        for (long rest = exponent; rest > 0; rest >>= 1) {
            if ((rest & 1) == 1) {
                result = multiply(result, square);
            }
            square = multiply(square, square);
        }
        return result;
    }

    /** Adds {@code factor} times a run of {@code source} to a run of {@code target}. */
    public void addMultiple(long[] target, int targetStart, long factor, long[] source, int sourceStart, int length) {
        if (factor == 0) {
            return;
        }
        for (int k = 0; k < length; k++) {
            target[targetStart + k] = add(target[targetStart + k], multiply(factor, source[sourceStart + k]));
        }
    }

    /** The sum of the products of two runs, which is reduced only once. */
    long dot(long[] left, int leftStart, long[] right, int rightStart, int length) {
        long high = 0;
        long low = 0;
        for (int k = 0; k < length; k++) {
            long first = left[leftStart + k];
            long second = right[rightStart + k];
            long product = first * second;
            long sum = low + product;
            long carry = ((low & product) | ((low | product) & ~sum)) >>> 63;
            high = add(high, Math.multiplyHigh(first, second) + carry);
            low = sum;
        }
        return subtract(high, wrap(Math.multiplyHigh(low * modulusInverse, modulus)));
    }

    /** Multiplies a run of {@code target} by {@code factor}. */
    public void scale(long[] target, int start, int length, long factor) {
        for (int k = start; k < start + length; k++) {
            target[k] = multiply(factor, target[k]);
        }
    }

    private long wrap(long value) {
        return value + ((value >> 63) & modulus);
    }
}
