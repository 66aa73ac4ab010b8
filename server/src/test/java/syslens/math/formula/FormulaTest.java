package syslens.math.formula;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import syslens.math.MathException;
import syslens.math.Trust;
import syslens.math.ball.Elementary;
import syslens.math.ball.Magnitude;
import syslens.math.ball.Real;
import syslens.math.ball.Scalar;
import syslens.math.exact.Rational;
import syslens.math.formula.SampledError.Range;
import syslens.testing.Sys;

class FormulaTest {
    private static final Formula T = Formula.symbol("t");
    private static final Formula K = Formula.symbol("k");

    /** A formula with the value it must have at the test point, computed from numbers alone. */
    private record Pair(Formula formula, Scalar value) {}

    static Formula parse(String text) {
        return Sys.run("param k = 2\nparam m = 3\nf = " + text).formulas("f").get(0, 0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (1 + s)/(2 + s^2)                        | (s + 1)/(s^2 + 2)
            (s^2 - 1)/(s + 1)/(s + 2)                | (s - 1)/(s + 2)
            0.5/(s + 0.25)                           | 2/(4*s + 1)
            1/(-s - 1)                               | -1/(s + 1)
            s^2/2 - 1/3                              | s^2/2 - 1/3
            (s + k)*(s + 1)                          | s^2 + (k + 1)*s + k
            1/(s^2 + k/m)                            | m/(m*s^2 + k)
            1/(2*s*k)                                | 1/(2*k*s)
            (s + 1i)*(1 + 2i)/(s^2 + 1)              | (1 + 2i)/(s - 1i)
            2*exp(-t) - exp(-t)^2                    | 2*exp(-t) - exp(-2*t)
            (cos(2*t) - sin(-2*t)/2)/exp(t)          | exp(-t)*(cos(2*t) + sin(2*t)/2)
            exp(t)/(exp(t) + 1) + 1/(exp(t) + 1) + t | t + 1
            sqrt(k)^3 + abs(-k)                      | abs(k) + k*sqrt(k)
            sqrt(1 - k^2)*(1 - t)                    | -sqrt(1 - k^2)*t + sqrt(1 - k^2)
            subs(cos(2*k*t) - k*sin(k*t), k = 1i)    | cosh(2*t) + sinh(t)
            conj(sqrt(k) + sqrt(k^2 + 1) + 1i*t)     | -1i*t + conj(sqrt(k)) + sqrt(k^2 + 1)
            0.5^(t/0.1)*0.5^t                        | (1/2)^(11*t)
            """)
    void exactFormulasArePrintedInLowestTermsAndReadBack(String typed, String printed) {
        Formula formula = parse(typed);
        assertEquals(printed, formula.toString());
        assertEquals(formula, parse(printed));
        assertEquals(Trust.EXACT, formula.trust());
    }

    @Test
    void aCertifiedBoundCoversThePrintedCoefficients() {
        Formula formula = parse("pi*s");
        Real printed = Real.of(Rational.parse(formula.toString().replace("*s", "")));
        assertEquals(Trust.CERTIFIED, formula.trust());
        Sys.assertEncloses(
                "3.14159265358979323846264338327950288419716939937510582097494459230781640628620899",
                printed.widen(formula.bound()),
                1e-50);
    }

    @Test
    void aTermOfRoundingNoiseIsLeftOutUnlessItHasAGrowthOfItsOwn() {
        Formula product = parse("(s + pi)*(s - pi)");
        assertFalse(product.toString().contains("*s"));
        assertTrue(
                product.coefficients("s").get(1).evaluate(Map.of()).magnitude().isAtMost(product.bound()));
        assertTrue(parse("1 + (pi - pi)*exp(t)").toString().contains("exp(t)"));
        assertEquals("exp(-t)", parse("exp(-t) + (pi - pi)*exp(-2*t)").toString());
        assertTrue(parse("(pi - pi)*exp(-t) + exp(-2*t)").toString().contains("exp(-t)"));
    }

    @Test
    void enclosuresThatOnlyLookAlikeDoNotCancel() {
        Formula first = T.multiply(Scalar.of(Real.enclosure(1, 0, 0.25))).exp();
        Formula second = T.multiply(Scalar.of(Real.enclosure(1, 0, 0.25))).exp();
        Scalar difference = first.subtract(second).evaluate("t", Scalar.ONE);
        assertTrue(difference.re().contains(Real.ofDouble(Math.exp(1.2) - Math.exp(0.8))));
    }

    @Test
    void theRootsOfAClusterAreNotTakenForOneNumber() {
        Sys sys = Sys.run("r = roots((s - pi)*(s - pi - 1e-70))\nf = exp(r(1)*t) - exp(r(2)*t)");
        assertEquals(Trust.CERTIFIED, sys.result("f").trust());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "-k + sqrt(k^2 - 9)",
                "log(k)*exp(1i*k)",
                "acos(k) - asin(k)",
                "atan(1i*k)",
                "k^(1/3) + (-2)^(k/3) + 2^(1i*k)",
                "sin(sqrt(k))/(abs(k + 1i) + 1i)",
                "conj(sqrt(k))^3"
            })
    void conjugatesAreRightOnBranchCuts(String text) {
        Formula formula = parse(text);
        Scalar value = formula.evaluate("k", Scalar.of(-2));
        assertFalse(value.im().containsZero());
        assertTrue(formula.conjugate().evaluate("k", Scalar.of(-2)).overlaps(value.conjugate()));
    }

    @Test
    void anEnclosedFactorCancelsWhereItIsTheSameValue() {
        Sys sys = Sys.run("p = s - pi\nG = 1/(p*(s + 1))\nsum = G*G + G\nrest = G*p");
        assertEquals(
                5, sys.formulas("sum").get(0, 0).denominator().coefficients("s").size());
        assertEquals("[1/(s + 1)]", sys.formulas("rest").toString());
        assertEquals(List.of("unstable-cancellation"), sys.codes());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            pole(1/(s + pi) + 1/(s + 4*atan(1)))  | ESTIMATED
            order((s - pi)/(s^2 - pi^2))          | ESTIMATED
            isstable((s - pi)/(s^2 - pi^2))       | ESTIMATED
            pole((s + 1)/(s^2 - pi^2))            | CERTIFIED
            pole(tf([1 -pi], [1 0 -pi^2]))        | CERTIFIED
            step((s - pi)/(s^2 - pi^2), 1)        | CERTIFIED
            """)
    void theModesOfAFormulaThatMayCancelAreEstimated(String text, Trust trust) {
        assertEquals(trust, Sys.run(text).last().trust());
    }

    @Test
    void radicalsStayExact() {
        Formula golden = Formula.of(5).sqrt().add(Formula.ONE).divide(Formula.of(2));
        assertEquals(Formula.ONE, golden.subtract(golden.reciprocal()));
        Formula sum = Formula.of(2).sqrt().add(Formula.of(3).sqrt());
        assertEquals("-sqrt(2) + sqrt(3)", sum.reciprocal().toString());
        assertEquals("3*sqrt(2)/4", Formula.of(Rational.of(9, 8)).sqrt().toString());
    }

    @Test
    void randomFormulasHaveTheValuesOfTheirRecipes() {
        Random random = new Random(3);
        Map<String, Scalar> point = Map.of("t", Scalar.of(Rational.of(7, 10)), "k", Scalar.of(Rational.of(13, 9)));
        int compared = 0;
        for (int trial = 0; trial < 200; trial++) {
            Optional<Pair> built = tryRecipe(random, point);
            if (built.isPresent()) {
                Formula formula = built.get().formula;
                Scalar expected = built.get().value;
                Formula stepwise = formula.substitute("k", Formula.of(Rational.of(13, 9)));
                assertTrue(formula.evaluate(point).overlaps(expected), formula::toString);
                assertTrue(stepwise.evaluate(point).overlaps(expected), formula::toString);
                Scalar reread = parse(formula.toString()).evaluate(point);
                assertTrue(reread.widenComplex(Magnitude.of(1e-30)).overlaps(expected), formula::toString);
                compared++;
            }
        }
        assertTrue(compared > 150);
    }

    private static Optional<Pair> tryRecipe(Random random, Map<String, Scalar> point) {
        try {
            return Optional.of(recipe(random, point, 3))
                    .filter(pair -> pair.value.magnitude().log2() < 20);
        } catch (MathException undefined) {
            assertEquals("division-by-zero", undefined.code());
            return Optional.empty();
        }
    }

    private static Pair recipe(Random random, Map<String, Scalar> point, int depth) {
        if (depth == 0) {
            Formula leaf = switch (random.nextInt(8)) {
                case 0, 1, 2 -> T;
                case 3 -> K;
                case 4 -> Formula.of(Elementary.pi());
                case 5 -> Formula.of(2 + random.nextInt(7)).sqrt();
                case 6 -> Formula.of(Scalar.I);
                default -> Formula.of(Rational.of(random.nextInt(9) - 4, 3));
            };
            return new Pair(leaf, leaf.evaluate(point));
        }
        Pair a = recipe(random, point, depth - 1);
        Pair b = recipe(random, point, depth - 1);
        return switch (random.nextInt(9)) {
            case 0, 1 -> new Pair(a.formula.add(b.formula), a.value.add(b.value));
            case 2 -> new Pair(a.formula.subtract(b.formula), a.value.subtract(b.value));
            case 3, 4 -> new Pair(a.formula.multiply(b.formula), a.value.multiply(b.value));
            case 5 -> new Pair(a.formula.divide(b.formula), a.value.divide(b.value));
            case 6 -> new Pair(a.formula.negate().exp(), Elementary.exp(a.value.negate()));
            case 7 -> new Pair(a.formula.sin(), Elementary.sin(a.value));
            default -> new Pair(a.formula.pow(2), a.value.pow(2));
        };
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "t^2*exp(-t)*cos(3*t)",
                "log(t + 1)/sqrt(t)",
                "tan(t) + tanh(t)",
                "asin(t)*acos(t/2)",
                "atan(t^2)",
                "abs(t - 1)",
                "abs(t + 1i) + abs(1i*t^2 + t)",
                "imag(sqrt(t - 1))",
                "2^t + t^t",
                "sinh(t)/(cosh(t) + pi)",
                "1/(t^2 + 1)^2"
            })
    void derivativesMatchDifferenceQuotients(String text) {
        Formula formula = parse(text);
        Rational at = Rational.of(3, 10);
        Rational step = Rational.parse("1e-15");
        Scalar rise = formula.evaluate("t", Scalar.of(at.add(step)))
                .subtract(formula.evaluate("t", Scalar.of(at.subtract(step))));
        assertEquals(
                rise.re().doubleValue() / 2e-15,
                formula.derivative("t").evaluate("t", Scalar.of(at)).re().doubleValue(),
                1e-13);
    }

    @Test
    void aSampledErrorFollowsArithmeticAndSubstitution() {
        Range range = new Range(Rational.ZERO, Rational.of(4));
        Formula estimate = K.withSampledError(new SampledError(Magnitude.of(1e-3), Map.of("k", range)));
        assertFalse(estimate.rationalFunction().isPresent());
        assertEquals(8e-3, estimate.pow(2).bound().doubleValue(), 1e-5);
        assertEquals(2e-3, estimate.subtract(estimate).bound().doubleValue(), 1e-5);
        Formula value = estimate.multiply(Formula.of(10)).substitute("k", Formula.ONE);
        assertEquals(Trust.ESTIMATED, value.trust());
        assertEquals(1e-2, value.bound().doubleValue(), 1e-4);
    }

    @Test
    void theFactorThatCancelsIsNamed() {
        Formula zero = parse("(s - 1)/(s + 2)");
        Formula pole = parse("1/(s^2 - 1)");
        assertEquals(Optional.of(parse("s - 1")), Cancellation.inProduct(zero, pole, zero.multiply(pole)));
        assertEquals(Optional.empty(), Cancellation.inSum(zero, pole, zero.add(pole)));
        Formula part = parse("1/(2 - 2*s)");
        assertEquals(Optional.of(parse("s - 1")), Cancellation.inSum(pole, part, pole.add(part)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (s + 1)^1e8            | too-large
            (s + pi)^1e100         | too-large
            1/(s - s)              | division-by-zero
            1/(pi*s - pi*s)        | division-by-zero
            subs(1/(s - 1), s = 1) | division-by-zero
            """)
    void impossibleFormulasAreRefused(String text, String code) {
        assertEquals(code, Sys.error(text).code());
    }
}
