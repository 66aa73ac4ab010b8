package syslens.control.plots;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import syslens.control.Plot;
import syslens.eval.value.PlotValue;
import syslens.testing.Sys;

class PlotsTest {
    private static List<Plot.Curve> curves(String expression) {
        return assertInstanceOf(PlotValue.class, Sys.run(expression).last().value())
                .plot()
                .curves();
    }

    /** A pole and a zero 0.01% apart leave no trace a little way off, so a fixed grid steps over them. */
    @Test
    void aBodePlotFindsANarrowResonance() {
        Plot.Curve gain = curves("bode((s^2 + 2e-6*7.3*s + 7.3007^2)/(s^2 + 2e-6*7.3*s + 7.3^2)/(s + 1))")
                .get(0);
        double peak = (7.3007 * 7.3007 - 7.3 * 7.3) / (2e-6 * 7.3 * 7.3) / Math.hypot(1, 7.3);
        assertEquals(20 * Math.log10(peak), Arrays.stream(gain.y()).max().orElseThrow(), 0.01);
    }

    @ParameterizedTest
    @CsvSource({
        "1/(s + 1)^5, 0, -450",
        "1/(s^3*(s + 1)), -270, -360",
        "s/(s + 1), 90, 0",
        "1/(s^2 + 1), 0, -180",
        "(1 - s)/(1 + s), 0, -180"
    })
    void thePhaseRunsWithoutJumpsBetweenItsAsymptotes(String system, double first, double last) {
        double[] phase = curves("bode(" + system + ")").get(1).y();
        assertEquals(first, phase[0], 30);
        assertEquals(last, phase[phase.length - 1], 30);
    }

    @Test
    void aDiscreteSweepEndsAtTheNyquistFrequency() {
        double[] frequencies = curves("bode(c2d(1/(s*(s + 1)), 0.1))").get(0).x();
        assertEquals(10 * Math.PI, frequencies[frequencies.length - 1], 1e-9);
    }

    @Test
    void gainAndPhaseAtGivenFrequenciesAreProven() {
        Sys.prove(
                "[gain, phase] = bode(1/(s + 1)^4, [0.1 0.5 1])\nassert gain(3) == 1/4 && abs(phase(3) + 180) < 1e-40");
    }

    @Test
    void theNyquistPlotOfALagIsACircle() {
        Plot.Curve curve = curves("nyquist(2/(s + 1))").get(0);
        for (int k = 0; k < curve.x().length; k++) {
            assertEquals(1, Math.hypot(curve.x()[k] - 1, curve.y()[k]), 1e-12);
        }
        assertEquals(2, curve.x()[0]);
        assertEquals(0, curve.y()[curve.y().length - 1], 1e-4);
    }

    /** Off the real axis, the locus of (s + 2)/(s (s + 1)) is the circle of radius sqrt(2) about the zero. */
    @Test
    void aRootLocusFollowsItsCircleInSmallSteps() {
        int complexPoints = 0;
        for (Plot.Curve branch : curves("rlocus((s + 2)/(s*(s + 1)))").subList(0, 2)) {
            for (int k = 1; k < branch.x().length; k++) {
                assertTrue(Math.hypot(branch.x()[k] - branch.x()[k - 1], branch.y()[k] - branch.y()[k - 1]) < 0.1);
                if (branch.y()[k] != 0) {
                    complexPoints++;
                    assertEquals(Math.sqrt(2), Math.hypot(branch.x()[k] + 2, branch.y()[k]), 1e-6);
                }
            }
        }
        assertTrue(complexPoints > 100);
    }

    /** The roots of (s + 1)^12 + k lie on rays at odd multiples of 15 degrees, which coefficients in doubles would blur. */
    @Test
    void aRootLocusLeavesARepeatedPoleAlongItsRays() {
        for (Plot.Curve branch : curves("rlocus(1/(s + 1)^12)").subList(0, 12)) {
            for (int k = 1; k < branch.x().length; k++) {
                assertEquals(-1, Math.cos(12 * Math.atan2(branch.y()[k], branch.x()[k] + 1)), 1e-9);
            }
            assertTrue(Math.hypot(branch.x()[branch.x().length - 1], branch.y()[branch.x().length - 1]) > 2.8);
        }
    }

    /** The continuous locus crosses the axis at sqrt(2) rad/s, so the sampled one leaves the circle within 2e-4 of 1. */
    @Test
    void aRootLocusResolvesFastSampling() {
        Plot.Curve branch = curves("rlocus(c2d(1/(s*(s + 1)*(s + 2)), 1e-4))").get(2);
        int outside = IntStream.range(1, branch.x().length)
                .filter(k -> Math.hypot(branch.x()[k], branch.y()[k]) > 1)
                .findFirst()
                .orElseThrow();
        assertEquals(Math.sqrt(2), Math.abs(branch.y()[outside]) / 1e-4, 0.1);
    }

    @Test
    void aRootLocusAtGivenGainsHeedsTheirSignAndThatOfTheLoop() {
        Plot.Curve branch = curves("rlocus(ss(-1, 2, -1, 0), [0 1 -0.5])").get(0);
        assertArrayEquals(new double[] {-1, 1, -2}, branch.x(), 1e-12);
    }

    @Test
    void singularValuesAndTheNicholsChartShowTheSameResponse() {
        Sys.prove(
                "[values, w] = sigma([3 4; -4 3]*diag([1/(s + 1), 2]), [0 1])\nassert abs(values - [10 10; 5 5/sqrt(2)]) < 1e-12");
        assertEquals(
                20 * Math.log10(5),
                curves("sigma([3; 4]*2/(s + 1), [sqrt(3) 5])").get(0).y()[0],
                1e-12);
        Plot.Curve chart = curves("nichols(10/s^2/(s + 1), [1 2])").get(0);
        assertEquals(-225, chart.x()[0], 1e-9);
        assertEquals(10 * Math.log10(50), chart.y()[0], 1e-9);
    }

    @Test
    void aPoleZeroMapMarksBoth() {
        List<Plot.Curve> curves = curves("pzmap((s + 2)/(s^2 + 2*s + 10))");
        assertEquals("[-3.0, 3.0]", Arrays.toString(curves.get(0).y()));
        assertEquals("[-2.0]", Arrays.toString(curves.get(1).x()));
    }
}
