package syslens.math.formula;

import java.math.BigInteger;
import java.util.Optional;
import syslens.math.ball.Scalar;
import syslens.math.exact.Integers;
import syslens.math.exact.Rational;

/** Exact square roots of rational numbers. */
final class Radicals {
    /** Squares of larger primes stay under the root, unless they make up all of it: factoring would cost too much. */
    private static final int LARGEST_TRIAL_DIVISOR = 1000;

    private Radicals() {}

    /** The principal root, as a rational times the root of a whole number. */
    static Sum squareRoot(Rational value) {
        if (value.isZero()) {
            return Sum.ZERO;
        }
        Sum root = squareRoot(value.numerator().abs())
                .multiply(squareRoot(value.denominator()))
                .multiply(Scalar.of(Rational.of(BigInteger.ONE, value.denominator())));
        return value.signum() > 0 ? root : root.multiply(Scalar.I);
    }

    private static Sum squareRoot(BigInteger value) {
        BigInteger outside = BigInteger.ONE;
        BigInteger inside = BigInteger.ONE;
        BigInteger rest = value;
        for (int trial = 2; trial <= LARGEST_TRIAL_DIVISOR && !rest.equals(BigInteger.ONE); trial++) {
            BigInteger divisor = BigInteger.valueOf(trial);
            int count = 0;
            while (rest.mod(divisor).signum() == 0) {
                rest = rest.divide(divisor);
                count++;
            }
            outside = outside.multiply(divisor.pow(count / 2));
            inside = inside.multiply(divisor.pow(count % 2));
        }
        Optional<BigInteger> root = Integers.exactRoot(rest, 2);
        return Sum.of(
                Product.radical(root.isPresent() ? inside : inside.multiply(rest)),
                Scalar.of(Rational.of(outside.multiply(root.orElse(BigInteger.ONE)))));
    }

    /**
     * A factor that removes one radical from a sum of rational multiples of radicals: the sum with the sign of a root
     * changed wherever it occurs.
     */
    static Sum conjugate(Sum sum) {
        BigInteger chosen = BigInteger.ZERO;
        for (Product product : sum.terms().keySet()) {
            BigInteger common = chosen.gcd(product.radicand());
            chosen = common.equals(BigInteger.ONE) ? chosen : common;
        }
        BigInteger root = chosen;
        Sum.Builder conjugate = new Sum.Builder();
        sum.terms()
                .forEach((product, coefficient) -> conjugate.add(
                        product, product.radicand().mod(root).signum() == 0 ? coefficient.negate() : coefficient));
        return conjugate.build();
    }
}
