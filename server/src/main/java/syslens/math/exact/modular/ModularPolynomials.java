package syslens.math.exact.modular;

import java.util.Arrays;

/** Polynomials over a {@link PrimeField}, as arrays of ascending coefficients. */
public final class ModularPolynomials {
    private ModularPolynomials() {}

    public static long evaluate(PrimeField field, long[] polynomial, long point) {
        long value = 0;
        for (int power = polynomial.length - 1; power >= 0; power--) {
            value = field.add(field.multiply(value, point), polynomial[power]);
        }
        return value;
    }

    /** The monic greatest common divisor of two polynomials that are not both zero, by Euclid's pseudo-remainders. */
    public static long[] gcd(PrimeField field, long[] first, long[] second) {
        long[] dividend = first.clone();
        long[] divisor = second.clone();
        int high = degree(dividend, dividend.length - 1);
        int low = degree(divisor, divisor.length - 1);
        while (low >= 0) {
            while (high >= low) {
                long factor = field.negate(dividend[high]);
                field.scale(dividend, 0, high, divisor[low]);
                field.addMultiple(dividend, high - low, factor, divisor, 0, low);
                high = degree(dividend, high - 1);
            }
            long[] remainder = dividend;
            dividend = divisor;
            divisor = remainder;
            int remainderDegree = high;
            high = low;
            low = remainderDegree;
        }
        if (high == 0) {
            return new long[] {field.one()};
        }
        field.scale(dividend, 0, high + 1, field.reciprocal(dividend[high]));
        return Arrays.copyOf(dividend, high + 1);
    }

    /**
     * Whether these images prove two integer polynomials coprime. If the first keeps its degree in the field, so does
     * any common factor.
     */
    public static boolean proveCoprime(PrimeField field, long[] first, long[] second) {
        return first[first.length - 1] != 0 && gcd(field, first, second).length == 1;
    }

    private static int degree(long[] polynomial, int atMost) {
        int degree = atMost;
        while (degree >= 0 && polynomial[degree] == 0) {
            degree--;
        }
        return degree;
    }
}
