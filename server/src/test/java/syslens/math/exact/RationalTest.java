package syslens.math.exact;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import syslens.math.MathException;
import syslens.math.exact.RationalPolynomial.Factor;

class RationalTest {
    private final Random random = new Random(3);

    @Test
    void integerOperationsAgreeWithThoseOfTheJdk() {
        for (int trial = 0; trial < 2000; trial++) {
            BigInteger common = randomInteger();
            BigInteger a = randomInteger().multiply(common);
            BigInteger b = randomInteger().multiply(common);
            assertEquals(a.gcd(b), Integers.gcd(a, b));
            assertEquals(a.abs().sqrt(), Integers.floorSqrt(a.abs()));
            assertEquals(
                    Optional.of(common.abs()), Integers.exactRoot(common.abs().pow(2 + trial % 6), 2 + trial % 6));
        }
    }

    @Test
    void sumsAndProductsAreInLowestTerms() {
        for (int trial = 0; trial < 2000; trial++) {
            BigInteger p = randomInteger();
            BigInteger q = randomInteger().abs().add(BigInteger.ONE);
            BigInteger r = trial % 9 == 0 ? p.negate() : randomInteger();
            BigInteger s = q.multiply(BigInteger.valueOf(1 + trial % 3));
            assertEquals(
                    Rational.of(p.multiply(s).add(r.multiply(q)), q.multiply(s)),
                    Rational.of(p, q).add(Rational.of(r, s)));
            assertEquals(
                    Rational.of(p.multiply(r), q.multiply(s)), Rational.of(p, q).multiply(Rational.of(r, s)));
        }
    }

    @Test
    void roundsToTheNearestDoubleAsTheJdkReadsDecimals() {
        for (int trial = 0; trial < 3000; trial++) {
            String text = random.nextLong() + "e" + (random.nextInt(680) - 360);
            double expected = Double.parseDouble(text);
            assertEquals(expected, Rational.parse(text).doubleValue(), text);
            if (Double.isFinite(expected)) {
                assertEquals(expected, Rational.ofDouble(expected).doubleValue(), 0, text);
            }
        }
    }

    @Test
    void refusesBadAndHugeInput() {
        assertRefused("too-large", () -> Rational.of(9).pow(99).pow(9999).pow(99_999));
        assertRefused("too-large", () -> Rational.parse("1e999999999"));
        assertRefused("too-large", () -> Rational.parse("1e99999999999999"));
        assertRefused("division-by-zero", () -> Rational.ZERO.pow(-1));
        assertRefused("bad-number", () -> Rational.parse("1.2.3"));
    }

    @Test
    void factorsAProductIntoWhatWasMultiplied() {
        RationalPolynomial linear = RationalPolynomial.of(Rational.of(1, 3), Rational.ONE);
        RationalPolynomial quadratic = RationalPolynomial.ofIntegers(-2, 0, 1);
        RationalPolynomial quintic = RationalPolynomial.ofIntegers(-1, -1, 0, 0, 0, 1);
        RationalPolynomial product =
                linear.pow(3).multiply(quadratic).multiply(quintic).multiply(Rational.of(-7, 2));
        assertEquals(
                List.of(new Factor(quadratic.multiply(quintic), 1), new Factor(linear, 3)),
                product.squareFreeFactors());
        assertEquals(
                List.of(new Factor(linear, 3), new Factor(quadratic, 1), new Factor(quintic, 1)),
                product.irreducibleFactors());
        assertEquals(quintic.multiply(linear), product.gcd(quintic.pow(2).multiply(linear)));
        assertEquals(
                product.evaluate(Rational.of(5)), product.shift(Rational.TWO).evaluate(Rational.of(3)));
    }

    private BigInteger randomInteger() {
        BigInteger size = new BigInteger(random.nextInt(random.nextBoolean() ? 34 : 400), random);
        return random.nextBoolean() ? size : size.negate();
    }

    private static void assertRefused(String code, Executable work) {
        assertEquals(code, assertThrows(MathException.class, work).code());
    }
}
