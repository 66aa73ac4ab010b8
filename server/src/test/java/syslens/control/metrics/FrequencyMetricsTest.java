package syslens.control.metrics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import syslens.eval.value.TableValue;
import syslens.math.Trust;
import syslens.testing.Sys;

/** Margins, bandwidth and norms against closed forms. */
class FrequencyMetricsTest {
    private static final String PRELUDE = "z = tf('z', 0.1)\n";

    @ParameterizedTest
    @CsvSource(delimiter = '→', textBlock = """
            1/s                               → isinf(gm) && isnull(wg) && pm == 90 && wp == 1
            1/s^2                             → gm == 1 && pm == 0
            tf(-2, 1)                         → gm == 0.5 && isinf(pm)
            (1 - s)/(1 + s)                   → gm == 1 && isinf(wg) && pm == 0
            1/(s + 1)^3                       → gm == 8 && abs(wg^2 - 3) < 1e-40 && pm == 180 && wp == 0
            8/(s + 1)^3                       → gm == 1 && pm == 0
            2/(s + 1)^40                      → abs(gm*2*cos(3*pi/40)^40 - 1) < 1e-40
            1/(s*(s^2 + 1))                   → isinf(gm) && pm == -90
            (s^2 + 4)/(s*(s + 1)^3)           → gm == 8/33
            1/((s + 1)*(s^2 + 1e-50*s + 2))   → abs(gm/3e-50 - 1) < 1e-40
            2*s/(s + 1)^2                     → pm == 180 && wp == 1
            0.5/(z - 1)                       → gm == 4 && abs(wg - 10*pi) < 1e-40 && abs(pm - acos(1/4)*180/pi) < 1e-40
            c2d(1/s^2, 0.1)                   → isinf(gm) && abs(pm + wp*0.05*180/pi) < 1e-30
            """)
    void marginsHaveTheirClosedForms(String loop, String claim) {
        Sys.prove(PRELUDE + "[gm, pm, wg, wp] = margin(" + loop + ")\nassert " + claim);
    }

    @Test
    void theDetailsListEveryCrossover() {
        // The phase of a lag of order 15 passes an odd multiple of 180 degrees four times.
        Sys sys = Sys.run("m = margin(2/(s + 1)^15)");
        TableValue table = assertInstanceOf(
                TableValue.class,
                Objects.requireNonNull(sys.result("m").details().get("phase_crossovers")));
        assertEquals(4, table.rows().size());
    }

    /** As far as its coefficients show, a sampled integrator could be a crossover with a gain of 1e50. */
    @Test
    void aPoleThatMayBeACrossoverSpoilsOnlyAMarginThatItCouldBeat() {
        Sys sys = Sys.run("near = margin(c2d(1/(s*(s + 1)), 0.1))\nnone = margin((s + 1)/(s*(s^2 + pi)))");
        assertEquals(Trust.CERTIFIED, sys.result("near").trust());
        assertEquals(Trust.ESTIMATED, sys.value("none.gain_margin").trust());
        assertEquals(Trust.CERTIFIED, sys.value("none.phase_margin").trust());
    }

    @Test
    void allMarginsIncludeTheDelayAndTheClosedLoop() {
        Sys.prove("""
                m = allmargin(2/s)
                assert abs(m.delay_margins - pi/4) < 1e-40 && m.gain_crossovers == 2 && isempty(m.gain_margins) && m.stable
                m2 = allmargin(27/(s + 1)^3)
                assert m2.gain_margins == 8/27 && ~m2.stable
                assert abs(m2.delay_margins*sqrt(8) - 3*pi + 3*atan(sqrt(8))) < 1e-40
                """);
    }

    @Test
    void aTangentCrossoverOfEnclosedCoefficientsIsAnEstimate() {
        assertEquals(
                Trust.ESTIMATED,
                Sys.run("m = margin(2*pi*s/(s + pi)^2)").value("m.phase_margin").trust());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', textBlock = """
            bandwidth(2/(s + 5))                        → abs(x - 5*sqrt(10^0.3 - 1)) < 1e-40
            bandwidth(1/(s + 1), -20)                   → abs(x - sqrt(99)) < 1e-40
            bandwidth((z + 1)/z)                        → abs(cos(x/20) - 10^-0.15) < 1e-40
            bandwidth((s + 1)/(s + 1.1))                → isinf(x)
            bandwidth(1/s)                              → isnull(x)
            norm(2/(s + 2))                             → x == 1
            norm([1/(s + 1), 1/(s^2 + s + 1)], 2)       → x == 1
            norm(0.6*z/(z - 0.8), 2)                    → x == 1
            norm(1/(s - 1), 2)                          → isinf(x)
            norm(s/(s + 1), 2)                          → isinf(x)
            """)
    void bandwidthAndEnergyHaveTheirClosedForms(String call, String claim) {
        Sys.prove(PRELUDE + "x = " + call + "\nassert " + claim);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', textBlock = """
            1/(s^2 + 0.2*s + 1)                               → abs(g*0.2*sqrt(0.99) - 1) < 1e-40 && abs(w^2 - 0.98) < 1e-40
            1/(s^2 + 1e-40*s + 1)                             → abs(g/1e40 - 1) < 1e-40
            1/(s^2 + sqrt(2)*s + 1)                           → abs(g - 1) < 1e-40 && w < 1e-20
            1/(s^2 + 4)                                       → isinf(g) && w == 2
            s/(s + 1)                                         → g == 1 && isinf(w)
            s                                                 → isinf(g) && isinf(w)
            1/(z + 0.5)                                       → g == 2 && abs(w - 10*pi) < 1e-40
            [3; 4]*s/(s^2 + s + 9)                            → g == 5 && w == 3
            [3 4; -4 3]*[s/(s^2 + s + 9), 0; 0, 0.9/(s + 1)]  → abs(g - 5) < 1e-30 && abs(w - 3) < 1e-15
            pi*eye(2)*s/(s^2 + s + 9)                         → abs(g - pi) < 1e-20 && abs(w - 3) < 1e-10
            [1 2; 3 4]/(z + 0.5)                              → abs(g - 2*norm([1 2; 3 4])) < 1e-12 && abs(w - 10*pi) < 1e-15
            """)
    void peakGainsHaveTheirClosedForms(String system, String claim) {
        Sys.prove(PRELUDE + "[g, w] = norm(" + system + ", inf)\nassert " + claim);
    }

    @Test
    void thePeakOfAnUnstableSystemComesWithAWarning() {
        assertEquals(
                List.of("unstable-system"),
                Sys.prove("assert norm(1/(s - 2), inf) == 0.5").codes());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', textBlock = """
            margin([1/s, 1/s])       → not-single-channel
            bandwidth(1/(s + 1), 3)  → out-of-range
            norm(1/(s + 1), 1)       → out-of-range
            norm(1/(s + 1), "fro")   → out-of-range
            """)
    void refusesBadInput(String source, String code) {
        assertEquals(code, Sys.error(source).code());
    }
}
