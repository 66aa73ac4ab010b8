package syslens.control.design;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import syslens.control.TransferFunction;
import syslens.math.Trust;
import syslens.testing.Sys;

/** The references for (s + 3)/(s^3 + 2 s^2 + 5 s + 4) at Ts = 0.25 are from SciPy's cont2discrete and python-control. */
class DiscretisationTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "zoh" | 0 0.03276216668512788 0.01984072023446415 -0.016663455444469788 | 1 -2.340967698120126 1.99541759979959 -0.6065306597126334
            "foh" | 0.010847581888000168 0.03991765971797889 -0.009044327839239141 -0.005781482291617568 | 1 -2.340967698120126 1.99541759979959 -0.6065306597126334
            "impulse" | 0 0.06599795439242095 -0.03030993030494744 0 | 1 -2.340967698120126 1.99541759979959 -0.6065306597126334
            "tustin" | 0.016081871345029253 0.024853801169590017 0.0014619883040938308 -0.007309941520467711 | 1 -2.356725146198831 2.017543859649124 -0.614035087719299
            """)
    void agreesWithSciPy(String method, String numerator, String denominator) {
        for (String kind : List.of("tf", "ss")) {
            Sys.prove("""
                    sampled = c2d(%s((s + 3)/(s^3 + 2*s^2 + 5*s + 4)), 0.25, %s)
                    reference = tf([%s], [%s], 0.25)
                    assert abs(evalfr(sampled, 2) - evalfr(reference, 2)) < 1e-14 && abs(evalfr(sampled, 1i) - evalfr(reference, 1i)) < 1e-14
                    """.formatted(kind, method, numerator, denominator));
        }
    }

    @Test
    void prewarpingMatchesAtItsFrequency() {
        Sys.prove("""
                G = (s + 3)/(s^3 + 2*s^2 + 5*s + 4)
                assert abs(freqresp(c2d(G, 0.25, "tustin", prewarp = 2), 2) - evalfr(G, 2i)) < 1e-40
                """);
    }

    @Test
    void aZeroOrderHoldSamplesTheStepResponseOfAStiffOrDescriptorSystem() {
        Sys.prove("""
                stiff = 1e6/((s + 1e6)*(s + 1)^6)
                assert abs(step(c2d(stiff, 0.001), 2) - step(stiff, 2)) < 1e-10
                implicit = dss([-1 1; 1 -2], [1; 1], [1 1], 0, [1 0; 0 0])
                assert abs(step(c2d(implicit, 0.1), 1) - step(implicit, 1)) < 1e-12
                """);
    }

    @Test
    void matchingKeepsTheGainAtLowFrequency() {
        TransferFunction lead = (TransferFunction)
                Sys.run("G = c2d((s + 2)/(s + 3), 0.1, 'matched')").system("G");
        Sys.assertEncloses(
                "9.532110703432663728422948e-1",
                lead.numerator(0, 0).coefficient(1).re(),
                1e-30);
        Sys.assertEncloses(
                "-7.804232174644116168868773e-1",
                lead.numerator(0, 0).coefficient(0).re(),
                1e-30);
        Sys.assertEncloses(
                "-7.408182206817178660668738e-1",
                lead.denominator(0, 0).coefficient(0).re(),
                1e-30);
        Sys.prove("""
                assert abs(dcgain(c2d((s + 2)/(s + 3), 0.1, "matched")) - 2/3) < 1e-30
                G = 5*(s + 2)/(s^2*(s + 3)*(s + 4))
                assert abs(freqresp(c2d(G, 0.1, "matched"), 1e-6)/evalfr(G, 1e-6i) - 1) < 1e-6
                """);
    }

    @Test
    void aRepeatedPoleWithEnclosedCoefficientsKeepsItsDigits() {
        Sys.prove("""
                [num, den] = tfdata(c2d(1/(s*(s + pi)^5), 0.1))
                assert abs(den - poly([1, exp(-pi/10)*ones(1, 5)])) < 1e-30
                """);
    }

    @Test
    void tustinIsExactAndKeepsParameters() {
        Sys.prove("param k = 1\nassert subs(c2d(k/s, 0.1, 'tustin'), k = 20) == tf([1 1], [1 -1], 0.1)");
    }

    @Test
    void theHoldIsUndoneByALogarithm() {
        Sys.prove("""
                lag = d2c(tf(0.1, [1 -0.9], 0.1))
                assert abs(pole(lag) - 10*log(0.9)) < 1e-30 && abs(dcgain(lag) - 1) < 1e-30
                assert abs(evalfr(d2d(tf(0.1, [1 -0.9], 0.1), 0.2), 2) - 0.19/1.19) < 1e-30
                G = [(s + 2)/(s*(s + 1)^3*(s + 50)), s/(s^2 + s + 900)]
                assert abs(evalfr(d2c(c2d(G, 0.1)), 2i) - evalfr(G, 2i)) < 1e-25
                assert abs(d2c(c2d(ss(G), 0.01)).A - ss(G).A) < 1e-25
                """);
    }

    @Test
    void tustinIsUndoneExactly() {
        Sys.prove("""
                assert d2c(tf([1 1], [1 -1], 0.1), "tustin") == 20/s
                system plant {
                  A = [0 1; -2 -3]
                  B = [0; 1]
                  x0 = [1; 2]
                }
                back = d2c(c2d(plant, 0.1, "tustin"), "tustin")
                assert [back.A, back.B, back.C, back.D, back.x0] == [0 1 0 1 0 0 1; -2 -3 1 0 1 0 2]
                """);
    }

    /** Whether each has one more mode, or differentiates its input, hangs on a number that enclosures cannot tell from zero. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            c2d(dss([-1 1; 1 -3], [1; 1], [1 1], 0, [1 pi; 1 pi + 1e-70]), 0.1).A
            c2d(dss(eye(2), [1; sin(pi) + 1e-70], [1 1], 0, [0 1; 0 0]), 0.1, "tustin").D
            minreal(dss(eye(2), [1; sin(pi) + 1e-70], [1 1], 0, [0 1; 0 0])).D
            hsvd(tf([sin(pi) + 1e-70, 1, 2], [1 3]))
            order(dss([-1 1; 1 -3], [1; 1], [1 1], 0, [1 1; 1 1 + sin(pi)]))
            """)
    void anUnprovenStructureGivesAnEstimate(String field) {
        assertEquals(Trust.ESTIMATED, Sys.run(field).last().trust());
    }

    @Test
    void tustinKeepsTheFirstOutputWhereEHoldsAParameter() {
        Sys.prove("""
                param k = 2
                system plant {
                  E = k
                  A = -1
                  x0 = 3
                }
                sampled = c2d(plant, 0.1, "tustin")
                assert sampled.C*sampled.x0 == 3
                assert d2c(sampled, "tustin").x0 == 3
                """);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            c2d(plant, 0.1, "matched")
            minreal(plant)
            minreal(plant, 1e-9)
            minreal(k*plant)
            balreal(plant)
            balred(plant, 1)
            """)
    void warnsOfALostInitialState(String call) {
        assertEquals(
                List.of("initial-state-dropped"),
                Sys.run(plantFrom("[1; 5]") + call).codes());
        assertEquals(List.of(), Sys.run(plantFrom("[0; 0]") + call).codes());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            c2d(plant + dss(1, 1, k, 0, 0), 0.1, "tustin")
            c2d(plant + s, 0.1, "tustin")
            """)
    void tustinRefusesAnInitialStateThatItCannotConvert(String call) {
        assertEquals("singular-matrix", Sys.error(plantFrom("[1; 5]") + call).code());
        assertEquals(List.of(), Sys.run(plantFrom("[0; 0]") + call).codes());
    }

    private static String plantFrom(String x0) {
        return "param k = 2\nsystem plant { A = [-1 0; 0 -4]; B = [1; 0]; C = [1 1]; x0 = " + x0 + " }\n";
    }

    @Test
    void equalSystemsHaveEqualSampleTimes() {
        Sys.prove("""
                G = tf(1, [1 2], 0.1)
                assert isequal(G, G) && ~isequal(G, tf(1, [1 2], 0.2)) && G ~= tf(1, [1 2], 0.2)
                """);
        assertEquals(
                Sys.run("assert sqrt(2)^2 ~= 2").codes(),
                Sys.run("assert tf(1, [1 2], sqrt(2)^2) ~= tf(1, [1 2], 2)").codes());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            d2c(1/s) | sample-time-mismatch
            d2c(tf(1, [1 0.5], 0.1)) | no-logarithm
            d2c(tf([1 0], 1, 0.1)) | improper-system
            c2d(s + 1, 0.1) | improper-system
            c2d(s/(s + 1), 0.1, "impulse") | improper-system
            c2d(c2d(1/s, 0.1), 0.1) | sample-time-mismatch
            c2d(1/s, 0.1, "tustin", prewarp = 40) | out-of-range
            c2d(1/s, 0.1, "euler") | unknown-option
            c2d([1/s, 1], 0.1, "matched") | not-single-channel
            """)
    void refuses(String text, String code) {
        assertEquals(code, Sys.error(text).code());
    }
}
