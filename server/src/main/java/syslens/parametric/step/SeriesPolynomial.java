package syslens.parametric.step;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import syslens.math.exact.MultiPolynomial;
import syslens.math.exact.Rational;

/**
 * A polynomial in time whose coefficients are series in the parameters. Time is counted in a unit near the time of
 * interest, and the largest coefficient at the nominal point is near 1, which suits fixed point.
 *
 * @param scale what the coefficients have been divided by
 */
record SeriesPolynomial(List<Series> ascending, Rational scale) {
    /** Newton steps on the constant term alone: they take a root from 60 bits to all that a series holds. */
    private static final int POLISHING_STEPS = 3;

    /** For a polynomial in t and the parameters that is not zero at the nominal point. */
    static SeriesPolynomial of(MultiPolynomial polynomial, Rational unit, SeriesSpace space) {
        MultiPolynomial shifted = space.inVariables(polynomial);
        int degree = shifted.degree(PadeResponse.TIME);
        List<BigInteger> weights = IntStream.rangeClosed(0, degree)
                .mapToObj(power ->
                        unit.numerator().pow(power).multiply(unit.denominator().pow(degree - power)))
                .toList();
        List<BigInteger[]> whole = Stream.generate(() -> Series.zeros(space.count(space.degree())))
                .limit(degree + 1L)
                .toList();
        for (MultiPolynomial.Monomial monomial : shifted.primitive().monomials()) {
            Map<String, Integer> powers = new HashMap<>(monomial.powers());
            int power = powers.getOrDefault(PadeResponse.TIME, 0);
            powers.remove(PadeResponse.TIME);
            int place = space.place(powers);
            if (place >= 0) {
                whole.get(power)[place] = monomial.coefficient().numerator().multiply(weights.get(power));
            }
        }
        int bits = whole.stream().mapToInt(terms -> terms[0].bitLength()).max().orElseThrow();
        List<Series> ascending = new ArrayList<>();
        for (BigInteger[] terms : whole) {
            ascending.add(new Series(
                    space,
                    Stream.of(terms)
                            .map(term -> term.shiftLeft(Series.BITS - bits))
                            .toArray(BigInteger[]::new)));
        }
        return new SeriesPolynomial(ascending, shifted.content().scale(bits).divide(Rational.of(weights.get(0))));
    }

    /** The value at a series, divided by the scale, up to a degree. */
    Series at(Series time, int degree) {
        Series sum = ascending.get(ascending.size() - 1).upTo(degree);
        for (int power = ascending.size() - 2; power >= 0; power--) {
            sum = sum.multiplyAdd(time, ascending.get(power));
        }
        return sum;
    }

    /**
     * The root that is near {@code start} at the nominal point, where it must be simple. Each step of Newton's iteration
     * {@code T - W(T)/W'(T)} doubles the number of correct degrees, and needs {@code W'} only to the former number.
     */
    Series root(Rational start, int degree) {
        if (degree > 0) {
            return newtonStep(root(start, degree / 2), degree, degree / 2);
        }
        Series root = new Series(
                ascending.get(0).space(),
                new BigInteger[] {start.scale(Series.BITS).round()});
        for (int step = 0; step < POLISHING_STEPS; step++) {
            root = newtonStep(root, 0, 0);
        }
        return root;
    }

    private Series newtonStep(Series root, int degree, int slopeDegree) {
        Series value = ascending.get(ascending.size() - 1).upTo(degree);
        Series slope = new Series(root.space(), Series.zeros(root.space().count(slopeDegree)));
        for (int power = ascending.size() - 2; power >= 0; power--) {
            slope = slope.multiplyAdd(root, value);
            value = value.multiplyAdd(root, ascending.get(power));
        }
        return root.upTo(degree).subtract(value.divide(slope));
    }
}
