package syslens.math.exact;

import java.math.BigInteger;
import java.util.Optional;
import syslens.math.Budget;

/** The integer operations that {@link BigInteger} lacks or does slowly. */
public final class Integers {
    private static final int WORD_BITS = 62;

    private Integers() {}

    /** The non-negative greatest common divisor. Neither argument may be {@code Long.MIN_VALUE}. */
    public static long gcd(long first, long second) {
        long a = Math.abs(first);
        long b = Math.abs(second);
        if (a == 0 || b == 0) {
            return a | b;
        }
        int twos = Long.numberOfTrailingZeros(a | b);
        a >>= Long.numberOfTrailingZeros(a);
        while (b != 0 && a != 1) {
            b >>= Long.numberOfTrailingZeros(b);
            long smaller = Math.min(a, b);
            b = Math.abs(a - b);
            a = smaller;
        }
        return a << twos;
    }

    /**
     * The non-negative greatest common divisor by Lehmer's method (Knuth, TAOCP 4.5.2, algorithm L), which removes
     * about 30 bits a pass where {@link BigInteger#gcd} removes two.
     */
    public static BigInteger gcd(BigInteger first, BigInteger second) {
        if (first.bitLength() <= WORD_BITS && second.bitLength() <= WORD_BITS) {
            return BigInteger.valueOf(gcd(first.longValue(), second.longValue()));
        }
        if (first.signum() == 0 || second.signum() == 0) {
            return first.add(second).abs();
        }
        if (first.bitLength() <= WORD_BITS || second.bitLength() <= WORD_BITS) {
            return first.bitLength() <= WORD_BITS
                    ? gcd(first, second.remainder(first))
                    : gcd(first.remainder(second), second);
        }
        BigInteger a = oddPart(first);
        BigInteger b = oddPart(second);
        return lehmer(a.max(b), a.min(b)).shiftLeft(Math.min(first.getLowestSetBit(), second.getLowestSetBit()));
    }

    /** The non-negative least common multiple. */
    public static BigInteger lcm(BigInteger first, BigInteger second) {
        if (first.signum() == 0 || first.equals(second)) {
            return first.abs();
        }
        return first.multiply(second.divide(gcd(first, second))).abs();
    }

    /** The integer square root of a non-negative number, by Newton steps that each double the precision. */
    public static BigInteger floorSqrt(BigInteger value) {
        BigInteger root;
        if (value.bitLength() <= 100) {
            root = BigInteger.valueOf((long) Math.sqrt(value.doubleValue()) + 1);
        } else {
            int dropped = value.bitLength() / 4 - 1;
            BigInteger guess = floorSqrt(value.shiftRight(2 * dropped)).shiftLeft(dropped);
            root = guess.add(value.divide(guess)).shiftRight(1);
        }
        // Both branches land on or just above the root.
        while (root.multiply(root).compareTo(value) > 0) {
            root = root.subtract(BigInteger.ONE);
        }
        return root;
    }

    /** The integer whose {@code degree}-th power is the non-negative {@code value}, if there is one. */
    public static Optional<BigInteger> exactRoot(BigInteger value, int degree) {
        if (value.bitLength() <= 1 || degree == 1) {
            return Optional.of(value);
        }
        if (degree >= value.bitLength() || value.getLowestSetBit() % degree != 0) {
            return Optional.empty();
        }
        BigInteger root = degree == 2 ? floorSqrt(value) : floorRoot(value, degree);
        return root.pow(degree).equals(value) ? Optional.of(root) : Optional.empty();
    }

    private static BigInteger floorRoot(BigInteger value, int degree) {
        int rootBits = (value.bitLength() + degree - 1) / degree;
        int dropped = rootBits / 2;
        BigInteger root = dropped == 0
                ? BigInteger.TWO
                : floorRoot(value.shiftRight(dropped * degree), degree)
                        .add(BigInteger.ONE)
                        .shiftLeft(dropped);
        while (true) {
            Budget.check();
            BigInteger next = root.multiply(BigInteger.valueOf(degree - 1L))
                    .add(value.divide(root.pow(degree - 1)))
                    .divide(BigInteger.valueOf(degree));
            if (next.compareTo(root) >= 0) {
                return root;
            }
            root = next;
        }
    }

    private static BigInteger oddPart(BigInteger value) {
        return value.abs().shiftRight(value.getLowestSetBit());
    }

    private static BigInteger lehmer(BigInteger larger, BigInteger smaller) {
        BigInteger u = larger;
        BigInteger v = smaller;
        while (v.bitLength() > WORD_BITS) {
            if (v.bitLength() > 20_000) {
                Budget.check();
            }
            int dropped = u.bitLength() - WORD_BITS;
            long[] step = euclidOnLeadingBits(
                    u.shiftRight(dropped).longValue(), v.shiftRight(dropped).longValue());
            BigInteger next = step[1] == 0 ? u.mod(v) : combine(step[2], u, step[3], v);
            u = step[1] == 0 ? v : combine(step[0], u, step[1], v);
            v = next;
        }
        return v.signum() == 0
                ? u
                : BigInteger.valueOf(gcd(v.longValue(), u.mod(v).longValue()));
    }

    /** The 2x2 matrix, by rows, of those Euclidean steps whose quotients the leading bits determine. */
    private static long[] euclidOnLeadingBits(long leadingLarger, long leadingSmaller) {
        long u = leadingLarger;
        long v = leadingSmaller;
        long a = 1;
        long b = 0;
        long c = 0;
        long d = 1;
        while (v + c != 0 && v + d != 0) {
            long quotient = (u + a) / (v + c);
            if (quotient != (u + b) / (v + d)) {
                break;
            }
            long nextC = a - quotient * c;
            long nextD = b - quotient * d;
            long nextV = u - quotient * v;
            a = c;
            b = d;
            u = v;
            c = nextC;
            d = nextD;
            v = nextV;
        }
        return new long[] {a, b, c, d};
    }

    private static BigInteger combine(long a, BigInteger u, long b, BigInteger v) {
        return u.multiply(BigInteger.valueOf(a)).add(v.multiply(BigInteger.valueOf(b)));
    }
}
