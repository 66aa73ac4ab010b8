package syslens.math.ball;

import java.math.BigInteger;
import java.util.function.Supplier;
import syslens.math.Budget;
import syslens.math.exact.Rational;

/**
 * The Taylor series behind {@link Elementary}, for small arguments. Each sums {@code f(x)/x} in fixed point and
 * multiplies by {@code x} afterwards, so that a tiny argument keeps its relative accuracy.
 */
final class PowerSeries {
    private static final Constant PI = new Constant(() -> arctangent(Real.of(Rational.of(1, 5)))
            .scale(4)
            .subtract(arctangent(Real.of(Rational.of(1, 239))).scale(2)));
    private static final Constant LOG_TWO =
            new Constant(() -> areaTangent(Real.of(Rational.of(1, 3))).scale(1));

    private PowerSeries() {}

    /** The terms {@code x^k/k!} for {@code k >= 1}, summed separately for each remainder of {@code k} modulo four. */
    record ExponentialParts(Real first, Real second, Real third, Real fourth) {
        Real expMinusOne() {
            return first.add(second).add(third).add(fourth);
        }

        Real sin() {
            return first.subtract(third);
        }

        Real cos() {
            return Real.ONE.subtract(second).add(fourth);
        }
    }

    static Real pi() {
        return PI.value();
    }

    static Real logTwo() {
        return LOG_TWO.value();
    }

    /**
     * Requires {@code |x| <= 1}. A term's error obeys {@code e' <= (e + 2)/k + 1 <= 4} units; once a term is zero, the
     * rest sum to at most 8; and each sum has slope at most 1, which covers the radius of {@code x}.
     */
    static ExponentialParts exponential(Real x) {
        int bits = Precision.bits() + 16;
        Ball argument = x.toBall(bits);
        BigInteger fixed = argument.fixedPoint(bits);
        BigInteger[] sums = {BigInteger.ZERO, BigInteger.ZERO, BigInteger.ZERO, BigInteger.ZERO};
        BigInteger term = BigInteger.ONE.shiftLeft(bits);
        int k = 1;
        while (term.signum() != 0) {
            sums[k % 4] = sums[k % 4].add(term);
            k++;
            term = term.multiply(fixed).shiftRight(bits).divide(BigInteger.valueOf(k));
            checkBudget(k);
        }
        Magnitude error = Magnitude.of(4.0 * k + 8).scale(-bits).add(argument.radius());
        return new ExponentialParts(
                times(x, sums[1], bits, error),
                times(x, sums[2], bits, error),
                times(x, sums[3], bits, error),
                times(x, sums[0], bits, error));
    }

    /** {@code atan(x)} for {@code |x| <= 1/2}. */
    static Real arctangent(Real x) {
        return oddReciprocals(x, true);
    }

    /** {@code atanh(x)} for {@code |x| <= 1/2}. */
    static Real areaTangent(Real x) {
        return oddReciprocals(x, false);
    }

    /**
     * The square is off by at most 3 units, so a power's error obeys {@code e' <= e/4 + 4 <= 6} and a term's is at most
     * 7; once a power is zero, the rest sum to at most 8; and the sum has slope below 1.
     */
    private static Real oddReciprocals(Real x, boolean alternating) {
        int bits = Precision.bits() + 16;
        Ball argument = x.toBall(bits);
        BigInteger square = argument.fixedPoint(bits).pow(2).shiftRight(bits);
        BigInteger power = BigInteger.ONE.shiftLeft(bits);
        BigInteger sum = BigInteger.ZERO;
        int k = 0;
        while (power.signum() != 0) {
            BigInteger term = power.divide(BigInteger.valueOf(2L * k + 1));
            sum = alternating && k % 2 == 1 ? sum.subtract(term) : sum.add(term);
            power = power.multiply(square).shiftRight(bits);
            k++;
            checkBudget(k);
        }
        return times(x, sum, bits, Magnitude.of(7.0 * k + 8).scale(-bits).add(argument.radius()));
    }

    private static Real times(Real x, BigInteger fixed, int bits, Magnitude error) {
        return x.multiply(Real.of(new Ball(fixed, -bits, error)));
    }

    private static void checkBudget(int terms) {
        if (terms % 128 == 0) {
            Budget.check();
        }
    }

    /** A constant kept at the highest precision yet asked for. What it returns depends only on the current precision. */
    private static final class Constant {
        private static final int SPARE_BITS = 128;

        private final Supplier<Real> formula;
        private volatile Ball known = Ball.around(Magnitude.ONE);

        Constant(Supplier<Real> formula) {
            this.formula = formula;
        }

        Real value() {
            int bits = Precision.bits();
            Ball value = known;
            if (value.radius().exponent() > -bits - SPARE_BITS) {
                value = Precision.with(bits + 4 * SPARE_BITS, formula).toBall(bits);
                known = value;
            }
            // The known radius is far below the last place kept, so two units cover it and the cut.
            Ball cut = value.round(bits);
            return Real.of(cut.center().widen(Magnitude.powerOfTwo(cut.exponent() + 1)));
        }
    }
}
