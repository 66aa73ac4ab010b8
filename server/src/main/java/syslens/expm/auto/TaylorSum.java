package syslens.expm.auto;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * The first {@code q r} terms of the exponential series from {@code q + r - 2} matrix products: Horner's rule in {@code
 * X^q} over r blocks of q terms (Paterson and Stockmeyer, 1973).
 */
final class TaylorSum {
    private static final List<BigInteger> FACTORIALS = new ArrayList<>(List.of(BigInteger.ONE));

    private TaylorSum() {}

    /** {@code X, X^2, ..., X^count}, each with the allowance for that power. */
    static <T extends MatrixBall<T>> List<T> powers(T x, int count, IntToDoubleFunction allowance) {
        List<T> powers = new ArrayList<>(List.of(x));
        for (int power = 2; power <= count; power++) {
            T half = powers.get(power / 2 - 1);
            powers.add(half.multiply(powers.get(power - power / 2 - 1), allowance.applyAsDouble(power)));
        }
        return powers;
    }

    /**
     * The sum of {@code X^k / k!} for k below {@code blocks} times the number of powers.
     *
     * @param allowance for each block, the allowance of the step that adds it
     */
    static <T extends MatrixBall<T>> T evaluate(List<T> powers, int blocks, IntToDoubleFunction allowance) {
        int length = powers.size();
        List<T> lower = powers.subList(0, length - 1);
        T top = powers.get(length - 1);
        T sum = top.zero();
        for (int block = blocks - 1; block >= 0; block--) {
            double allowed = allowance.applyAsDouble(block);
            T shifted = block == blocks - 1 ? sum : sum.multiply(top, allowed);
            sum = shifted.plusSeries(lower, block * length, allowed);
        }
        return sum;
    }

    static synchronized BigInteger factorial(int k) {
        while (FACTORIALS.size() <= k) {
            FACTORIALS.add(FACTORIALS.get(FACTORIALS.size() - 1).multiply(BigInteger.valueOf(FACTORIALS.size())));
        }
        return FACTORIALS.get(k);
    }

    /** The greatest integer that is at most the binary logarithm of {@code k!}. */
    static int log2Factorial(int k) {
        return factorial(k).bitLength() - 1;
    }
}
