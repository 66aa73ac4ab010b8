package syslens.expm.auto;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import syslens.math.ball.Magnitude;
import syslens.math.dense.ErrorFree;

/** {@code 1 / k!} as {@code high + low}, with a relative error below {@code 2^-104}. */
record InverseFactorial(double high, double low) {
    /** The number of terms for which there is a value. */
    static final int TERMS = 64;

    private static final int FRACTION_BITS = 500;
    private static final List<InverseFactorial> TABLE =
            IntStream.range(0, TERMS).mapToObj(InverseFactorial::compute).toList();

    static InverseFactorial of(int k) {
        return TABLE.get(k);
    }

    /** An upper bound on {@code 1 / k!}. */
    Magnitude magnitude() {
        return Magnitude.of(ErrorFree.roundedUp(high));
    }

    private static InverseFactorial compute(int k) {
        BigInteger quotient = BigInteger.ONE.shiftLeft(FRACTION_BITS).divide(TaylorSum.factorial(k));
        int dropped = quotient.bitLength() - 53;
        BigInteger leading = quotient.shiftRight(dropped);
        double head = Math.scalb(leading.doubleValue(), dropped - FRACTION_BITS);
        double tail = Math.scalb(quotient.subtract(leading.shiftLeft(dropped)).doubleValue(), -FRACTION_BITS);
        return new InverseFactorial(head + tail, ErrorFree.sumError(head, tail, head + tail));
    }
}
