package syslens.math.ball;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import syslens.math.MathException;
import syslens.math.Trust;
import syslens.math.exact.Rational;
import syslens.math.exact.RationalPolynomial;

/** Polynomials are built from known roots, which must then be found. */
class RootsTest {
    private final Random random = new Random(11);

    @Test
    void gaussianRationalRootsAreExactWithTheirMultiplicities() {
        for (int trial = 0; trial < 60; trial++) {
            List<Scalar> roots = randomRoots(trial % 3 != 0);
            roots.sort((a, b) ->
                    a.re().equals(b.re()) ? a.im().compareMidpoints(b.im()) : a.re().compareMidpoints(b.re()));
            assertEquals(roots, Roots.repeated(Roots.of(Polynomial.withRoots(roots))));
        }
    }

    @Test
    void enclosedCoefficientsGiveClustersThatHoldTheRightNumberOfRoots() {
        for (int trial = 0; trial < 90; trial++) {
            List<Scalar> roots = randomRoots(trial % 3 != 0);
            double noise = Math.pow(10, -3 - random.nextInt(45));
            Polynomial blurred = Polynomial.withRoots(roots)
                    .map(value -> value.multiply(
                                    Real.ONE.add(Real.ofDouble(noise * (random.nextBoolean() ? 0.99 : -0.99))))
                            .widen(value.magnitude().multiply(noise)));
            List<Root> found = Roots.of(blurred);
            assertEquals(roots.size(), Roots.repeated(found).size());
            for (Root root : found) {
                assertEquals(
                        root.multiplicity(),
                        roots.stream().filter(root.value()::contains).count(),
                        found::toString);
            }
        }
    }

    @Test
    void findsTheHundredRootsOfTwo() {
        List<Root> found = Roots.of(RationalPolynomial.X
                .pow(99)
                .subtract(RationalPolynomial.ofIntegers(2))
                .shift(Rational.of(1, 7)));
        Real modulus = Elementary.pow(Real.TWO, Real.of(Rational.of(1, 99)));
        for (int k = 0; k < 99; k++) {
            Scalar expected = Elementary.rotation(
                            Elementary.pi().multiply(2L * k).divide(99))
                    .multiply(modulus)
                    .subtract(Scalar.of(Rational.of(1, 7)));
            assertEquals(
                    1,
                    found.stream()
                            .filter(root -> root.value().overlaps(expected)
                                    && root.value().radius().log2() < -185)
                            .count());
        }
        assertEquals(1, found.stream().filter(root -> root.value().isReal()).count());
    }

    @Test
    void wilkinsonsPolynomialHasIntegerRoots() {
        List<Scalar> roots = IntStream.rangeClosed(1, 60)
                .mapToObj(k -> Scalar.of((long) k * k))
                .toList();
        assertEquals(roots, Roots.repeated(Roots.of(Polynomial.withRoots(roots))));
    }

    @Test
    void rootsBeyondTheRangeOfDoublesKeepTheirRelativeAccuracy() {
        RationalPolynomial product = RationalPolynomial.ONE;
        List<Real> expected = new ArrayList<>();
        for (String scale : List.of("1e-400", "1e-9", "1", "1e350")) {
            product = product.multiply(RationalPolynomial.of(
                    Rational.parse(scale).pow(3).scale(1).negate(), Rational.ZERO, Rational.ZERO, Rational.ONE));
            expected.add(Elementary.pow(Real.TWO, Real.of(Rational.of(1, 3))).multiply(Real.of(Rational.parse(scale))));
        }
        List<Real> found = RealRoots.of(product);
        assertEquals(4, found.size());
        for (int i = 0; i < 4; i++) {
            assertTrue(found.get(i).overlaps(expected.get(i)) && Decimals.provenDigits(found.get(i)) > 50);
        }
    }

    @Test
    void separatesMignottesTwoNearlyEqualRoots() {
        // x^40 - 2 (1000 x - 1)^2 has two roots within 1e-62 of 1/1000.
        RationalPolynomial mignotte = RationalPolynomial.X
                .pow(40)
                .subtract(RationalPolynomial.ofIntegers(-1, 1000).pow(2).multiply(Rational.TWO));
        List<Real> roots = RealRoots.of(mignotte);
        assertEquals(
                List.of(1, -1, 1, -1, 1),
                RealRoots.separators(roots).stream()
                        .map(x -> mignotte.evaluate(x).signum())
                        .toList());
        assertEquals(
                1,
                RealRoots.between(mignotte, Rational.ZERO, Rational.of(1, 1000)).size());
    }

    @Test
    void rootsOnTheImaginaryAxisAreExactlyOnIt() {
        RationalPolynomial undamped = RationalPolynomial.ofIntegers(1, 0, 3, 0, 1);
        List<Root> roots = Roots.of(undamped.multiply(RationalPolynomial.ofIntegers(1, 2, 1, 1)));
        assertEquals(
                4,
                roots.stream()
                        .filter(root -> root.value().re().equals(Real.ZERO))
                        .count());
        assertTrue(Roots.of(Polynomial.of(undamped).multiply(Scalar.of(Elementary.pi()))).stream()
                .allMatch(root -> root.value().re().isZero()));
    }

    @Test
    void estimatedCoefficientsGiveEstimatedRoots() {
        Polynomial cubic = Polynomial.of(Scalar.of(Real.estimate(1, 1e-15)), Scalar.ONE, Scalar.ZERO, Scalar.ONE);
        assertTrue(Roots.of(cubic).stream().allMatch(root -> root.value().trust() == Trust.ESTIMATED));
    }

    @Test
    void refusesPolynomialsWhoseRootsHaveNoBound() {
        assertThrows(MathException.class, () -> Roots.of(Polynomial.ZERO));
        assertThrows(MathException.class, () -> Roots.of(Polynomial.of(Scalar.ONE, Scalar.ZERO.widen(Magnitude.ONE))));
    }

    @Test
    void stabilityAgreesWithWhereTheRootsWerePut() {
        for (int trial = 0; trial < 300; trial++) {
            Scalar offset = Scalar.of(-(trial % 5));
            List<Scalar> roots =
                    randomRoots(trial % 3 != 0).stream().map(offset::add).toList();
            List<Scalar> shrunk =
                    roots.stream().map(root -> root.divide(Real.of(5))).toList();
            assertEquals(
                    verdict(roots.stream().allMatch(root -> root.re().isNegative())),
                    Stability.hurwitz(Polynomial.withRoots(roots)));
            assertEquals(
                    verdict(shrunk.stream().allMatch(root -> root.absSquared().isLessThan(Real.ONE))),
                    Stability.schur(Polynomial.withRoots(shrunk)));
        }
    }

    @Test
    void enclosuresOnTheBoundaryAreUndecided() {
        Scalar pi = Scalar.of(Elementary.pi());
        assertEquals(Stability.UNDECIDED, Stability.hurwitz(Polynomial.of(pi, pi, Scalar.ONE, Scalar.ONE)));
        assertEquals(Stability.STABLE, Stability.hurwitz(Polynomial.of(Scalar.of(3), pi, Scalar.ONE, Scalar.ONE)));
        assertEquals(Stability.UNSTABLE, Stability.schur(Polynomial.of(pi, Scalar.ONE)));
    }

    private static Stability verdict(boolean stable) {
        return stable ? Stability.STABLE : Stability.UNSTABLE;
    }

    private List<Scalar> randomRoots(boolean conjugatePairs) {
        List<Scalar> roots = new ArrayList<>();
        for (int count = 1 + random.nextInt(5); count > 0; count--) {
            Scalar root = Scalar.of(randomPart(), random.nextBoolean() ? randomPart() : Real.ZERO);
            int multiplicity = 1 + random.nextInt(7) / 3;
            roots.addAll(Collections.nCopies(multiplicity, root));
            roots.addAll(Collections.nCopies(conjugatePairs && !root.isReal() ? multiplicity : 0, root.conjugate()));
        }
        return roots;
    }

    private Real randomPart() {
        return Real.of(Rational.of(random.nextInt(13) - 6L, 1L + random.nextInt(3)));
    }
}
