package syslens.math.ball;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.Random;
import org.junit.jupiter.api.Test;
import syslens.math.MathException;
import syslens.math.Trust;
import syslens.math.exact.Rational;

/** Ball arithmetic at a low precision, where a lost rounding error would show, against exact fractions. */
class RealTest {
    private final Random random = new Random(7);

    @Test
    void everyOperationEnclosesItsResultAtTheEndsOfTheOperands() {
        for (int trial = 0; trial < 3000; trial++) {
            Real a = randomReal();
            Real b = randomReal();
            Rational x = end(a);
            Rational y = end(b);
            Precision.with(16 + random.nextInt(60), () -> {
                assertEncloses(x.add(y), a.add(b));
                assertEncloses(x.subtract(y), a.subtract(b));
                assertEncloses(x.multiply(y), a.multiply(b));
                assertEncloses(x.pow(5), a.pow(5));
                assertEncloses(x.abs(), a.abs());
                assertEncloses(x.max(y), a.max(b));
                assertEncloses(x.min(y), a.min(b));
                assertEncloses(x, a.rounded());
                assertEncloses(x, Real.between(a, b));
                assertEncloses(y, Real.between(a, b));
                assertEncloses(x.abs(), Elementary.sqrt(a.square()));
                if (!b.containsZero()) {
                    assertEncloses(x.divide(y), a.divide(b));
                }
                assertTrue(a.lower().midpoint().compareTo(x) <= 0
                        && x.compareTo(a.upper().midpoint()) <= 0);
                assertTrue(exact(a.minimumMagnitude()).compareTo(x.abs()) <= 0
                        && x.abs().compareTo(exact(a.magnitude())) <= 0);
                return a;
            });
        }
    }

    @Test
    void comparisonsAreExact() {
        for (int trial = 0; trial < 3000; trial++) {
            Real a = randomReal();
            Rational high = a.midpoint().add(exact(a.radius()));
            Rational low = a.midpoint().subtract(exact(a.radius()));
            Real beyond = Real.of(high.add(Rational.ONE.scale(-900)));
            assertTrue(a.contains(Real.of(high)) && a.overlaps(Real.of(low)));
            assertFalse(a.contains(beyond) || a.overlaps(beyond));
            assertEquals(low.signum() > 0, a.isPositive());
            assertEquals(high.signum() < 0, a.isNegative());
            assertEquals(a.midpoint().doubleValue(), a.doubleValue());
        }
    }

    @Test
    void complexDivisionEnclosesTheExactQuotient() {
        for (int trial = 0; trial < 500; trial++) {
            Scalar a = Scalar.of(randomReal(), randomReal());
            Scalar b = Scalar.of(randomReal(), randomReal());
            if (!b.containsZero()) {
                Scalar x = Scalar.of(Real.of(end(a.re())), Real.of(end(a.im())));
                Scalar y = Scalar.of(Real.of(end(b.re())), Real.of(end(b.im())));
                assertTrue(Precision.with(30, () -> a.divide(b)).contains(x.divide(y)), () -> a + " / " + b);
            }
        }
    }

    @Test
    void magnitudesRoundUp() {
        for (int trial = 0; trial < 3000; trial++) {
            Magnitude a = Magnitude.of(random.nextDouble()).scale(random.nextInt(2400) - 1300L);
            Magnitude b = Magnitude.of(trial % 2 == 0 ? random.nextDouble() : 1 + random.nextInt(1 << 27))
                    .scale((long) a.log2() + random.nextInt(140) - 70);
            assertTrue(exact(a.add(b)).compareTo(exact(a).add(exact(b))) >= 0);
            assertTrue(exact(a.multiply(b)).compareTo(exact(a).multiply(exact(b))) >= 0);
            assertTrue(exact(b.multiply(b)).compareTo(exact(b).pow(2)) >= 0);
            assertTrue(exact(a.divide(b)).compareTo(exact(a).divide(exact(b))) >= 0);
            assertTrue(exact(a.sqrt()).pow(2).compareTo(exact(a)) >= 0);
            assertTrue(a.isAtMost(Magnitude.of(a.doubleValue())));
            assertTrue(Rational.parse(a.toString()).compareTo(exact(a)) >= 0);
        }
    }

    @Test
    void printedTextIsWithinItsBoundOfEveryMember() {
        for (int trial = 0; trial < 1000; trial++) {
            Real a = randomReal().scale(trial % 10 == 0 ? random.nextInt(6000) - 3000 : 0);
            for (Decimals.Printed printed : new Decimals.Printed[] {
                Decimals.full(a), Decimals.significant(a, 1 + trial % 9), Decimals.proven(a, 6)
            }) {
                assertTrue(
                        Rational.parse(printed.text()).subtract(end(a)).abs().compareTo(exact(printed.bound())) <= 0,
                        printed::toString);
            }
        }
    }

    @Test
    void printsInTheLanguagesSyntax() {
        assertEquals("1/3", Decimals.exact(Rational.of(1, 3)));
        assertEquals("-0.125", Decimals.exact(Rational.of(-1, 8)));
        assertEquals("1200000", Decimals.exact(Rational.of(1_200_000)));
        assertEquals("1.2e-400", Decimals.exact(Rational.parse("1.2e-400")));
        assertEquals(
                "0.5-2i/3",
                Decimals.full(Scalar.of(Real.of(Rational.HALF), Real.of(Rational.of(-2, 3))))
                        .text());
        assertEquals(
                "3.03322e434294",
                Decimals.proven(Elementary.exp(Real.of(1_000_000)), 6).text());
        assertEquals(
                "1.23", Decimals.proven(Real.enclosure(1.23456, 0, 0.004), 6).text());
        assertEquals("0.0594", Magnitude.of(0.05931).toString());
    }

    @Test
    void labelsNeverImprove() {
        Real estimate = Real.estimate(2, 0);
        assertEquals(
                Trust.ESTIMATED, estimate.withTrust(Trust.EXACT).add(Real.ONE).trust());
        assertEquals(Trust.CERTIFIED, Real.ONE.rounded().trust());
        assertEquals(Trust.EXACT, Real.ONE.divide(3).trust());
    }

    @Test
    void refusesToDivideByWhatMayBeZero() {
        Real maybeZero = Elementary.pi().subtract(Elementary.pi());
        assertEquals(
                "division-by-zero",
                assertThrows(MathException.class, maybeZero::reciprocal).code());
    }

    @Test
    void exponentsFarApartCostNothing() {
        Real tiny = Real.ONE.rounded().scale(-1_000_000_000_000L);
        Real sum = Real.ONE.add(tiny);
        assertTrue(tiny.isPositive() && sum.contains(Real.ONE) && Real.ONE.isLessThan(sum.upper()));
        assertTrue(tiny.pow(100_000).containsZero() && !tiny.pow(100_000).isZero());
        assertEquals(
                "too-large",
                assertThrows(MathException.class, () -> tiny.pow(-100_000)).code());
    }

    private Real randomReal() {
        BigInteger top = new BigInteger(1 + random.nextInt(90), random);
        Rational value = Rational.of(random.nextBoolean() ? top : top.negate()).scale(random.nextInt(120) - 100L);
        return switch (random.nextInt(5)) {
            case 0 -> Real.of(value.divide(Rational.of(1L + random.nextInt(99))));
            case 1 -> Real.of(value).rounded();
            case 2 -> Real.of(value).widen(Real.of(value).magnitude());
            default -> Real.of(value).widen(Magnitude.of(random.nextDouble()).scale(random.nextInt(200) - 170L));
        };
    }

    private Rational end(Real ball) {
        return ball.midpoint().add(exact(ball.radius()).multiply(Rational.of(random.nextBoolean() ? 1 : -1)));
    }

    private static Rational exact(Magnitude magnitude) {
        return magnitude.toReal().midpoint();
    }

    private static void assertEncloses(Rational truth, Real ball) {
        assertTrue(
                truth.subtract(ball.midpoint()).abs().compareTo(exact(ball.radius())) <= 0,
                () -> ball + " misses " + truth);
    }
}
