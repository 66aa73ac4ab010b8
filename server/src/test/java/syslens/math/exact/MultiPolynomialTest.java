package syslens.math.exact;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import syslens.math.MathException;

class MultiPolynomialTest {
    private static final MultiPolynomial S = MultiPolynomial.symbol("s");
    private static final MultiPolynomial K = MultiPolynomial.symbol("k");
    private static final MultiPolynomial ONE = MultiPolynomial.ONE;
    private static final Map<String, Rational> POINT =
            Map.of("s", Rational.of(37, 11), "k", Rational.of(-13, 17), "m", Rational.of(101, 7));

    private final Random random = new Random(1);

    private MultiPolynomial randomPolynomial() {
        List<MultiPolynomial.Monomial> terms = new ArrayList<>();
        for (int i = random.nextInt(4); i >= 0; i--) {
            terms.add(new MultiPolynomial.Monomial(
                    Rational.of(random.nextInt(19) - 9, 1 + random.nextInt(3)),
                    Map.of("s", random.nextInt(3), "k", random.nextInt(2), "m", random.nextInt(2))));
        }
        MultiPolynomial polynomial = MultiPolynomial.of(terms);
        return polynomial.isZero() ? randomPolynomial() : polynomial;
    }

    private static Rational value(MultiPolynomial polynomial) {
        Rational sum = Rational.ZERO;
        for (MultiPolynomial.Monomial monomial : polynomial.monomials()) {
            Rational term = monomial.coefficient();
            for (Map.Entry<String, Rational> symbol : POINT.entrySet()) {
                term = term.multiply(symbol.getValue().pow(monomial.powers().getOrDefault(symbol.getKey(), 0)));
            }
            sum = sum.add(term);
        }
        return sum;
    }

    @Test
    void arithmeticAgreesWithThatOfValues() {
        for (int trial = 0; trial < 200; trial++) {
            MultiPolynomial a = randomPolynomial();
            MultiPolynomial b = randomPolynomial();
            assertEquals(value(a).subtract(value(b)), value(a.subtract(b)));
            assertEquals(value(a).multiply(value(b)), value(a.multiply(b)));
            assertEquals(value(a).pow(3), value(a.pow(3)));
            assertEquals(Optional.of(value(a)), a.substitute(POINT).constant());
            assertEquals(a, a.multiply(b).divide(b));
        }
    }

    @Test
    void aQuotientInPlaceOfASymbolAgreesWithItsValue() {
        for (int trial = 0; trial < 200; trial++) {
            MultiPolynomial a = randomPolynomial();
            MultiPolynomial top = trial % 10 == 0 ? MultiPolynomial.ZERO : randomPolynomial();
            MultiPolynomial bottom = randomPolynomial();
            Rational expected = value(a.substitute("s", value(top).divide(value(bottom))))
                    .multiply(value(bottom).pow(3));
            assertEquals(expected, value(a.substitute("s", top, bottom, 3)));
        }
    }

    @Test
    void aPlantedCommonFactorIsFoundAndCancelled() {
        for (int trial = 0; trial < 100; trial++) {
            MultiPolynomial a = randomPolynomial();
            MultiPolynomial common = randomPolynomial();
            MultiPolynomial coprime = a.multiply(randomPolynomial()).add(ONE);
            if (!coprime.isZero()) {
                assertEquals(common.primitive(), a.multiply(common).gcd(coprime.multiply(common)));
                assertEquals(
                        RationalFunction.ofCoprime(a, coprime),
                        RationalFunction.of(a.multiply(common), coprime.multiply(common)));
            }
        }
    }

    @Test
    void aFactorThatVanishesModuloThePrimeOfTheQuickTestIsStillFound() {
        MultiPolynomial common = S.multiply(Rational.of(Integer.MAX_VALUE)).add(ONE);
        assertEquals(common, common.multiply(S.add(ONE)).gcd(common.multiply(S.subtract(ONE))));
    }

    @Test
    void equalRationalFunctionsAreEqualObjects() {
        for (int trial = 0; trial < 60; trial++) {
            RationalFunction f = RationalFunction.of(randomPolynomial(), randomPolynomial());
            RationalFunction g = RationalFunction.of(randomPolynomial(), randomPolynomial());
            assertEquals(f, f.add(g).subtract(g));
            assertEquals(f, f.multiply(g).divide(g));
            assertEquals(
                    f.derivative("s").multiply(g).add(f.multiply(g.derivative("s"))),
                    f.multiply(g).derivative("s"));
        }
    }

    @Test
    void symbolsThatCancelAreDropped() {
        assertEquals(List.of("s", "k"), K.add(S).symbols());
        assertEquals(List.of("s"), K.add(S).subtract(K).symbols());
    }

    @Test
    void aDivisionWithARemainderHasNoQuotient() {
        assertTrue(S.pow(2).add(K).divideExactly(S.add(K)).isEmpty());
    }

    @Test
    void factorsComeWithTheirMultiplicities() {
        MultiPolynomial product = S.add(K).pow(2).multiply(S.subtract(ONE));
        assertEquals(
                Set.of(new MultiPolynomial.Factor(S.add(K), 2), new MultiPolynomial.Factor(S.subtract(ONE), 1)),
                Set.copyOf(product.factors()));
    }

    @Test
    void aPowerWithTooManyTermsIsRefusedBeforeItIsFormed() {
        MultiPolynomial sum = S.add(K).add(MultiPolynomial.symbol("m")).add(ONE);
        assertEquals(
                "too-large",
                assertThrows(MathException.class, () -> sum.pow(1000)).code());
    }
}
