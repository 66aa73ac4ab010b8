package syslens.math.formula;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static syslens.math.formula.FormulaTest.parse;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import syslens.math.Trust;
import syslens.math.ball.Polynomial;
import syslens.math.ball.Scalar;
import syslens.math.exact.Rational;
import syslens.testing.Sys;

class TransformsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (s + 3)/(s^2 + 3*s + 2)  | 2*exp(-t) - exp(-2*t)
            (s + 2)/(s^2 + 2*s + 5)  | exp(-t)*(cos(2*t) + sin(2*t)/2)
            1/(s*(s + 1)^3)          | 1 - exp(-t)*(t^2/2 + t + 1)
            1/(s^2 + 1)^2            | -t*cos(t)/2 + sin(t)/2
            1/(s^2 + s + 1)          | 2*sqrt(3)*exp(-t/2)*sin(sqrt(3)*t/2)/3
            1/(s^2 - 2)              | sqrt(2)*exp(sqrt(2)*t)/4 - sqrt(2)*exp(-sqrt(2)*t)/4
            6/s^4                    | t^3
            1/(s + 1i)^2             | t*exp(-1i*t)
            k/(s^2 + k^2)            | sin(k*t)
            1/((s + k)*(s + 1))      | (exp(-t) - exp(-k*t))/(k - 1)
            """)
    void textbookPairsHoldExactlyInBothDirections(String transform, String signal) {
        Signal<Formula> inverse = Laplace.inverse(parse(transform));
        assertEquals(signal, inverse.regular().toString());
        assertEquals(Trust.EXACT, inverse.regular().trust());
        assertEquals(List.of(), inverse.impulses());
        assertEquals(parse(transform), Laplace.forward(inverse.regular()));
    }

    /** The values at t = 1.5 are from mpmath's invertlaplace, by Talbot's contour at 80 digits. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1/(s^3 + s + 1)                             | 0.87303989188447936563924041549582
            (s + 3)/(s^3 + 2*s^2 + 3*s + 1)^2           | 0.10665125863350435658597274978496
            pi/(s*(s^2 + s + pi))                       | 1.3148971116579515942392286565312
            1/((s + 1)^3 - 2e-30)                       | 0.25102143016698355754994052960954
            1/(s^5 + pi*s^4 + 7*s^3 + 5*s^2 + 4*s + 1)  | 0.068339362951697322754220739444717
            """)
    void otherPolesGiveCertifiedRealFormulas(String transform, String value) {
        Formula signal = Laplace.inverse(parse(transform)).regular();
        assertTrue(signal.isReal());
        assertEquals(Trust.CERTIFIED, signal.trust());
        Sys.assertEncloses(
                value, signal.evaluate("t", Scalar.of(Rational.of(3, 2))).re(), 1e-13);
    }

    @Test
    void aRepeatedPoleThatEnclosuresCannotProveIsEstimated() {
        Formula signal =
                Laplace.inverse(parse("1/((s + pi)*(s^2 + 2*pi*s + pi^2))")).regular();
        assertEquals(Trust.ESTIMATED, signal.trust());
        assertEquals(
                Math.exp(-Math.PI) / 2, signal.evaluate("t", Scalar.ONE).re().doubleValue(), 1e-14);
    }

    /** The inverse of 1/s^3 is t^2/2, and a hold keeps the samples t - 1 + exp(-t) of a step response. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ilaplace(1/(s^2*(s + pi - pi)))      | 2
            step(c2d(1/(s*(s + 1)), 0.1), t)     | 1.1353352832366127
            """)
    void integratorsAmongEnclosuresGivePlainPowersOfTime(String text, double atTwo) {
        Formula signal = parse(text);
        assertEquals(atTwo, signal.evaluate("t", Scalar.of(2)).re().doubleValue(), 1e-14);
        assertTrue(signal.products().anyMatch(product -> product.isMonomial() && product.degree("t") > 0));
    }

    @Test
    void aPoleThatIsRepeatedByConstructionIsCertified() {
        Formula signal = Laplace.inverse(parse("2/(s + log(2))^3")).regular();
        Sys.assertEncloses("1/2", signal.evaluate("t", Scalar.ONE).re(), 1e-40);
    }

    /** Three poles within 2e-40 of -1 give t^2*exp(-t)/2 to 39 digits, from coefficients of 1e80. */
    @Test
    void aValueAtClosePolesKeepsItsDigits() {
        Sys sys = Sys.run("y = subs(ilaplace(1/((s + 1)*(s + 1 + 1e-40)*(s + 1 + 2e-40))), t = 1)");
        assertEquals(Math.exp(-1) / 2, sys.real("y").doubleValue(), 1e-16);
        assertTrue(sys.real("y").radius().doubleValue() < 1e-28);
    }

    @Test
    void impulsesAreReportedByOrder() {
        Signal<Formula> signal = Laplace.inverse(parse("(s^3 + 1)/(s + 2)"));
        assertEquals("-7*exp(-2*t)", signal.regular().toString());
        assertEquals("[4, -2, 1]", signal.impulses().toString());
        assertEquals(
                List.of("impulsive-response"), Sys.run("ilaplace(s/(s + 1))").codes());
    }

    @Test
    void theEntriesOfAMatrixShareTheirPoles() {
        FormulaMatrix row = Sys.run("F = [1, s]/(s^3 + s + 1)").formulas("F");
        FormulaMatrix signals = Laplace.inverse(row).regular();
        assertEquals(
                signals.get(0, 0).termCount(),
                signals.get(0, 0).add(signals.get(0, 1)).termCount());
    }

    @Test
    void productsOfWavesAndPhasesAreTransformed() {
        assertEquals(parse("2/(s*(s^2 + 4))"), Laplace.forward(parse("sin(t)^2")));
        assertEquals(parse("s/(s^2 - 1)"), Laplace.forward(parse("cosh(t)")));
        Scalar shifted = Laplace.forward(parse("sin(2*t + 1)")).evaluate("s", Scalar.ONE);
        assertEquals((Math.sin(1) + 2 * Math.cos(1)) / 5, shifted.re().doubleValue(), 1e-15);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "z/(z - 0.5)^3",
                "1/(z^2*(z + 0.5))",
                "z/(z^2 - z - 1)",
                "(z + 1)/(z^2 - z + 0.5)^2",
                "z^2/(z^2 + 1)",
                "1/(z^3 + z/2 + 0.25)",
                "z/((z - 1)*(z - exp(-0.1)))",
                "z/(z^2 + z + pi/10)"
            })
    void anInverseZTransformHasTheSamplesOfLongDivision(String text) {
        Formula transform = parse(text);
        Formula signal = ZTransform.inverse(FormulaMatrix.of(transform), parse("t/0.25"))
                .regular()
                .get(0, 0);
        Polynomial top = transform.numerator().polynomial("z").orElseThrow();
        Polynomial bottom = transform.denominator().polynomial("z").orElseThrow();
        int order = bottom.degree();
        List<Scalar> samples = new ArrayList<>();
        for (int n = 0; n < 10; n++) {
            Scalar sample = n <= order ? top.coefficient(order - n) : Scalar.ZERO;
            for (int back = 1; back <= Math.min(n, order); back++) {
                sample = sample.subtract(bottom.coefficient(order - back).multiply(samples.get(n - back)));
            }
            samples.add(sample.divide(bottom.leading()));
            Scalar value = signal.evaluate("t", Scalar.of(Rational.of(n, 4)));
            assertTrue(value.overlaps(samples.get(n)) && value.radius().doubleValue() < 1e-40, "sample " + n);
        }
    }

    @Test
    void samplesOfFormulasHaveTheirTextbookZTransforms() {
        assertEquals(parse("0.1*z/(z - 1)^2"), parse("ztrans(t, 0.1)"));
        assertEquals(parse("z/(z - k^2)"), parse("ztrans(k^t*k^t)"));
        assertEquals(parse("0.5*z/(z - 0.5)^2"), parse("ztrans(t*0.5^t)"));
        assertEquals(
                2 * Math.sin(0.1) / (5 - 4 * Math.cos(0.1)),
                parse("ztrans(sin(t), 0.1)").evaluate("z", Scalar.of(2)).re().doubleValue(),
                1e-15);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ilaplace(exp(-s)/s)   | not-rational
            ilaplace(1/(s^3 + k)) | no-closed-form
            ilaplace(t/s)         | mixed-symbols
            ilaplace(1/z)         | wrong-type
            laplace(sqrt(t))      | no-closed-form
            laplace(1/(t + 1))    | no-closed-form
            laplace(exp(t^2))     | no-closed-form
            """)
    void whatHasNoTransformIsRefused(String text, String code) {
        assertEquals(code, Sys.error("param k = 2\n" + text).code());
    }
}
