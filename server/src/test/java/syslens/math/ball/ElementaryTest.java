package syslens.math.ball;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import syslens.math.MathException;
import syslens.math.Trust;
import syslens.math.exact.Rational;

class ElementaryTest {
    private static final Map<String, UnaryOperator<Scalar>> FUNCTIONS = Map.ofEntries(
            Map.entry("sqrt", Elementary::sqrt),
            Map.entry("exp", Elementary::exp),
            Map.entry("log", Elementary::log),
            Map.entry("log10", Elementary::log10),
            Map.entry("sin", Elementary::sin),
            Map.entry("cos", Elementary::cos),
            Map.entry("tan", Elementary::tan),
            Map.entry("sinh", Elementary::sinh),
            Map.entry("cosh", Elementary::cosh),
            Map.entry("tanh", Elementary::tanh),
            Map.entry("asin", Elementary::asin),
            Map.entry("acos", Elementary::acos),
            Map.entry("atan", Elementary::atan),
            Map.entry("asinh", Elementary::asinh),
            Map.entry("acosh", Elementary::acosh),
            Map.entry("atanh", Elementary::atanh));

    @ParameterizedTest
    @CsvFileSource(resources = "/references/elementary.csv", numLinesToSkip = 1)
    void enclosesTheValueOfMpmathTightly(String name, String re, String im, String expectedRe, String expectedIm) {
        UnaryOperator<Scalar> function = Objects.requireNonNull(FUNCTIONS.get(name));
        Scalar argument = Scalar.of(exact(re), exact(im));
        Scalar expected = Precision.with(400, () -> Scalar.of(reference(expectedRe), reference(expectedIm)));
        for (int bits : new int[] {24, 53, 120}) {
            Scalar coarse = Precision.with(bits, () -> function.apply(argument));
            assertTrue(coarse.overlaps(expected), () -> bits + " bits: " + coarse);
        }
        Scalar value = function.apply(argument);
        assertTrue(value.overlaps(expected), value::toString);
        assertTrue(value.radius().isAtMost(expected.magnitude().multiply(1e-35)), value::toString);
    }

    @Test
    void aWideArgumentEnclosesTheValuesAtItsMembers() {
        Random random = new Random(1);
        int checked = 0;
        for (int trial = 0; trial < 60; trial++) {
            double radius = Math.pow(2, 1 - random.nextInt(14));
            boolean real = trial % 2 == 0;
            Scalar center = Scalar.of(
                    Real.ofDouble(2 * random.nextGaussian()),
                    real ? Real.ZERO : Real.ofDouble(random.nextGaussian() / 4));
            Scalar corner = center.add(Scalar.of(
                    Real.ofDouble(radius * (random.nextInt(3) - 1)),
                    real ? Real.ZERO : Real.ofDouble(radius * (random.nextInt(3) - 1))));
            for (String name : new TreeSet<>(FUNCTIONS.keySet())) {
                UnaryOperator<Scalar> function = Objects.requireNonNull(FUNCTIONS.get(name));
                try {
                    Scalar wide = Precision.with(64, () -> function.apply(center.widen(Magnitude.of(radius))));
                    assertTrue(wide.overlaps(function.apply(corner)), () -> name + " at " + corner + ": " + wide);
                    checked++;
                } catch (MathException mayBeSingular) {
                    assertTrue(radius > 0.01, name + " at " + center);
                }
            }
        }
        assertTrue(checked > 850, "checked " + checked);
    }

    @Test
    void rationalValuesAreExact() {
        assertEquals(exact("2/3"), Elementary.sqrt(exact("4/9")));
        assertEquals(Scalar.of(exact("1"), exact("-2")), Elementary.sqrt(Scalar.of(exact("-3"), exact("-4"))));
        assertEquals(exact("1/4"), Elementary.pow(exact("8"), exact("-2/3")));
        assertEquals(exact("-400"), Elementary.log10(exact("1e-400")));
        assertEquals(Scalar.ONE, Elementary.exp(Scalar.ZERO));
        assertEquals(Scalar.ZERO, Elementary.log(Scalar.ONE));
        assertEquals(Scalar.ZERO, Elementary.sin(Scalar.ZERO));
        assertEquals(Scalar.ZERO, Elementary.acos(Scalar.ONE));
        assertEquals(
                Scalar.ONE.negate(),
                Elementary.pow(Scalar.ONE.negate(), Scalar.of(exact("1e30").add(Real.ONE))));
    }

    @Test
    void piHasItsKnownDigitsAtAThousandPlaces() {
        String digits = Precision.with(
                Precision.bitsFor(1000),
                () -> Decimals.significant(Elementary.pi(), 1001).text());
        assertTrue(digits.startsWith("3.14159265358979") && digits.endsWith("2164201989"), digits);
    }

    @Test
    void extremeArgumentsAreAnsweredOrRefusedAtOnce() {
        assertEquals(
                "too-large",
                assertThrows(MathException.class, () -> Elementary.exp(exact("1e30")))
                        .code());
        assertTrue(Elementary.exp(exact("-1e30")).magnitude().log2() < -1e12);
        assertTrue(Elementary.sin(exact("1e100000")).contains(Real.ONE));
        assertThrows(MathException.class, () -> Elementary.tan(Elementary.pi().scale(-1)));
        assertThrows(MathException.class, () -> Elementary.log(Scalar.ZERO));
    }

    @Test
    void anEstimateStaysAnEstimate() {
        FUNCTIONS.forEach((name, function) -> assertEquals(
                Trust.ESTIMATED,
                function.apply(Scalar.of(Real.estimate(0.5, 1e-16))).trust(),
                name));
    }

    private static Real exact(String text) {
        return Real.of(Rational.parse(text));
    }

    private static Real reference(String text) {
        BigDecimal decimal = new BigDecimal(text);
        Real value = Real.of(Rational.of(decimal.unscaledValue()))
                .multiply(Real.of(10).rounded().pow(-decimal.scale()));
        return value.widen(value.magnitude().multiply(1e-74));
    }
}
