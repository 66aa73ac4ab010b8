package syslens.parametric.step;

import java.math.BigInteger;
import java.util.Arrays;
import syslens.math.Budget;

/**
 * A truncated power series in the parameters. Its variables stay within 1 over the box, so a coefficient matters by its
 * absolute size, and is held in fixed point.
 */
final class Series {
    /** The bits after the point. A stiff system cancels a hundred of them, and a Pade denominator needs two hundred. */
    static final int BITS = 384;

    private final SeriesSpace space;
    private final BigInteger[] terms;

    /** The array holds every term up to some degree, times {@code 2^BITS}, and is not copied. */
    Series(SeriesSpace space, BigInteger[] terms) {
        this.space = space;
        this.terms = terms;
    }

    static BigInteger[] zeros(int count) {
        BigInteger[] zeros = new BigInteger[count];
        Arrays.fill(zeros, BigInteger.ZERO);
        return zeros;
    }

    SeriesSpace space() {
        return space;
    }

    /** A coefficient times {@code 2^BITS}. */
    BigInteger term(int place) {
        return place < terms.length ? terms[place] : BigInteger.ZERO;
    }

    /** This series cut off at a degree, or filled up to it with zeros. */
    Series upTo(int degree) {
        BigInteger[] resized = new BigInteger[space.count(degree)];
        Arrays.setAll(resized, this::term);
        return new Series(space, resized);
    }

    Series subtract(Series other) {
        BigInteger[] difference = new BigInteger[terms.length];
        Arrays.setAll(difference, i -> terms[i].subtract(other.term(i)));
        return new Series(space, difference);
    }

    /** {@code this * factor + addend}, to the degree of this. */
    Series multiplyAdd(Series factor, Series addend) {
        BigInteger[] sum = zeros(terms.length);
        for (int i = 0; i < sum.length; i++) {
            addMultiple(sum, i, factor.term(i));
        }
        Arrays.setAll(sum, i -> sum[i].shiftRight(BITS).add(addend.term(i)));
        return new Series(space, sum);
    }

    /** The quotient, to the degree of this, by a series whose constant term is not zero. */
    Series divide(Series divisor) {
        BigInteger[] rest = new BigInteger[terms.length];
        Arrays.setAll(rest, i -> terms[i].shiftLeft(BITS));
        BigInteger[] quotient = new BigInteger[terms.length];
        for (int i = 0; i < quotient.length; i++) {
            quotient[i] = rest[i].divide(divisor.terms[0]);
            divisor.addMultiple(rest, i, quotient[i].negate());
        }
        return new Series(space, quotient);
    }

    /** Adds this series, times a factor and a monomial, to a sum that has twice the bits after the point. */
    private void addMultiple(BigInteger[] sum, int monomial, BigInteger factor) {
        Budget.check();
        for (int j = 0; j < terms.length && factor.signum() != 0; j++) {
            int place = space.product(monomial, j);
            if (place < 0 || place >= sum.length) {
                return;
            }
            sum[place] = sum[place].add(factor.multiply(terms[j]));
        }
    }
}
