package syslens.control.response;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import syslens.control.Plot;
import syslens.control.Series;
import syslens.eval.value.NumberValue;
import syslens.eval.value.PlotValue;
import syslens.eval.value.SeriesValue;
import syslens.math.Trust;
import syslens.math.ball.Real;
import syslens.math.ball.Scalar;
import syslens.math.formula.Formula;
import syslens.syntax.Diagnostic;
import syslens.syntax.Edit;
import syslens.syntax.Severity;
import syslens.testing.Sys;

/** Responses against closed forms that were worked out by other means. */
class ResponsesTest {
    private static void assertFollows(Sys sys, double tolerance) {
        Series series = assertInstanceOf(SeriesValue.class, sys.value("y")).series();
        Formula expected = sys.formulas("expected").get(0, 0);
        for (int k = 0; k < series.points().size(); k++) {
            Scalar truth = expected.evaluate("t", Scalar.of(series.points().get(k)));
            assertTrue(series.values().get(k).get(0, 0).overlaps(truth), "misses at sample " + k);
        }
        assertTrue(
                series.trust() != Trust.ESTIMATED && series.bound().doubleValue() <= tolerance,
                () -> "bound " + series.bound());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "step(1/(s^2 + 3*s + 2), T) | 1/2 - exp(-t) + exp(-2*t)/2",
                "step(1/s^2, T) | t^2/2",
                "impulse(1/(s + 1)^3, T) | t^2*exp(-t)/2",
                "ramp((s + 2)/(s + 1), T) | 2*t - 1 + exp(-t)",
                "ramp(s + 1/(s + 1), T) | t + exp(-t)",
                "lsim(1/(s^2 + 4), cos(2*t), T) | t*sin(2*t)/4",
                "lsim(s^2, exp(-t), T) | exp(-t)",
                "lsim([1/(s + 1), 1/s], [exp(-t); 2], T) | t*exp(-t) + 2*t",
                "initial(ss([0 1; -9 0], [0; 1], [1 0], 0), [2 3], T) | 2*cos(3*t) + sin(3*t)",
                "step(tf(1, [1 -0.5], 0.25), T) | 2 - 2*(1/2)^(4*t)",
                "impulse(tf([1 0], [1 -0.5], 0.25), T) | 4*(1/2)^(4*t)",
                "ramp(tf(1, [1 -1], 0.25), T) | t*(4*t - 1)/2"
            })
    void closedFormAndSeriesAgree(String call, String expected) {
        Sys sys = Sys.run("f = %s\ny = %s\nexpected = %s"
                .formatted(call.replace("T)", "t)"), call.replace("T)", "0.5:0.25:20)"), expected));
        assertEquals(sys.formulas("expected").get(0, 0), sys.formulas("f").get(0, 0));
        assertFollows(sys, 1e-11);
    }

    @Test
    void aLongOscillationLosesNoDigits() {
        assertFollows(Sys.run("y = impulse(10/(s^2 + 100), 0:0.37:740)\nexpected = sin(10*t)"), 1e-13);
        assertFollows(Sys.run("T = 0:0.5:300\ny = lsim(1/(s^2 + 1), T, T)\nexpected = t - sin(t)"), 1e-10);
    }

    @Test
    void timesNeedNotBeEvenOrExact() {
        assertFollows(Sys.run("y = step(1/(s + 1), [3, 0, 1e-9, pi])\nexpected = 1 - exp(-t)"), 1e-13);
        assertFollows(
                Sys.run("T = [0, 0.1, 0.5, sqrt(2), 7]\ny = lsim((s + 2)/(s + 1), T, T)\nexpected = 2*t - 1 + exp(-t)"),
                1e-12);
    }

    @Test
    void anEvenGridOfEnclosedTimesIsFollowed() {
        assertFollows(Sys.run("y = step(1/(s^2 + 1), linspace(0, 20*pi, 300))\nexpected = 1 - cos(t)"), 1e-15);
        assertFollows(Sys.run("T = linspace(0, 2*pi, 77)\ny = lsim(1/(s^2 + 1), T, T)\nexpected = t - sin(t)"), 1e-15);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 5, 8, 9, 23})
    void everyCountOfUnevenSamplesIsSummed(int count) {
        assertFollows(
                Sys.run("T = floor((0:%d)*1.5)/4\ny = lsim(1/(s + 1), T, T)\nexpected = t - 1 + exp(-t)"
                        .formatted(count - 1)),
                1e-15);
    }

    /** A zero-order hold keeps the samples of the step response. */
    @ParameterizedTest
    @ValueSource(strings = {"step(held, 0:0.25:10)", "lsim(held, ones(600, 1))"})
    void aQuicklySampledTransferFunctionKeepsItsDigits(String call) {
        assertFollows(Sys.run("""
                held = c2d(1/(s + 1)^6, 0.001)
                y = %s
                expected = 1 - exp(-t)*(1 + t + t^2/2 + t^3/6 + t^4/24 + t^5/120)""".formatted(call)), 1e-13);
    }

    /** The samples of a held step are those of the continuous one, which an exponential gives. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"held | 0", "held*delay | 0.002", "delay*held | 0.002"})
    void aQuicklySampledSystemHasAClosedForm(String system, String lag) {
        Sys sys = Sys.prove("""
                chain = ss(diag(ones(13, 1), 1) + diag(ones(13, 1), -1) - 2*eye(14), eye(14, 1), 1:14, 0)
                held = c2d(chain, 0.001)
                delay = tf(1, [1 0 0], 0.001)
                f = step(%s, t)
                assert abs(subs(f, t = 5 + %s) - step(chain, 5)) < 1e-13
                assert abs(subs(f, t = %<s)) < 1e-13
                assert abs(subs(f, t = 0)) < 1e-13""".formatted(system, lag));
        assertEquals(Trust.CERTIFIED, sys.formulas("f").trust());
    }

    @Test
    void samplesPassThroughADerivativeThatOnlyMayBeZero() {
        String text = "[y, T] = lsim(dss(eye(2), [0; -1], [%s 1], 0, [0 1; 0 0]%s), [0 2 6], [0 1 2])";
        // The output is u + gain u', where the gain is 0.001 and its enclosure holds 0.
        String gain = "0.001 + (pi - pi)*1e56";
        Real continuous = Sys.run(text.formatted("(" + gain + ")", ""))
                .matrix("y")
                .get(1, 0)
                .re();
        assertTrue(Sys.run("gain = " + gain).real("gain").containsZero());
        assertEquals(Trust.CERTIFIED, continuous.trust());
        Sys.assertEncloses("2.004", continuous, 100);
        assertEquals(
                Trust.ESTIMATED,
                Sys.run(text.formatted("(" + gain + ")", ", 1")).matrix("y").trust());
    }

    @Test
    void anEnclosedInputLeavesTheSystemsModesExact() {
        Sys sys = Sys.prove("""
                f = lsim([1/(s + 1)^3, 1/s], [sin(pi*t); cos(pi*t)], t)
                y = lsim([1/(s + 1)^3, 1/s], [sin(pi*t); cos(pi*t)], 0.7)
                assert abs(subs(f, t = 0.7) - y) < 1e-20""");
        assertEquals(Trust.CERTIFIED, sys.formulas("f").trust());
    }

    @Test
    void aDegreeThatEnclosuresLeaveOpenGivesEstimates() {
        Sys sys = Sys.run("""
                P = dss(-eye(2), [1; 1], [1 1], 0, [pi 1; pi 1])
                zs = tzero(P)
                gap = step(tf(P), 1) - 2*(1 - exp(-1/(1 + pi)))""");
        assertEquals(Trust.ESTIMATED, sys.matrix("zs").trust());
        assertEquals(Trust.ESTIMATED, sys.real("gap").trust());
        assertEquals(0, sys.real("gap").doubleValue(), 1e-20);
    }

    @Test
    void modesThatChannelsMayShareAreCountedAsAnEstimate() {
        Sys sys = Sys.run("""
                shared = [1/(s + pi); 1/(s + 4*atan(1))]
                doubted = [order(shared); pole(shared)]
                apart = pole([1/(s + pi); 1/(s + 3)])
                y = step(shared, 1)""");
        assertEquals(Trust.ESTIMATED, sys.matrix("doubted").get(0, 0).trust());
        assertEquals(Trust.ESTIMATED, sys.matrix("doubted").get(1, 0).trust());
        assertEquals(Trust.CERTIFIED, sys.matrix("apart").trust());
        assertEquals(Trust.CERTIFIED, sys.matrix("y").trust());
    }

    @Test
    void aClosedFormWithHugeResiduesHasItsDigits() {
        Sys sys = Sys.run("f = impulse(1/((s + 1)^3 - 2e-90), t)");
        assertEquals(Trust.CERTIFIED, sys.formulas("f").trust());
        assertTrue(
                sys.formulas("f").bound().doubleValue() < 1e-13,
                () -> "bound " + sys.formulas("f").bound());
    }

    @Test
    void polesTooCloseForPartialFractionsStillGiveValues() {
        Sys.prove("assert abs(impulse(1/((s + 1)^18 - 2e-300), 17) - 17^17*exp(-17)/prod(1:17)) < 1e-13");
    }

    @Test
    void polesTooCloseForAFormulaSaySo() {
        assertEquals(
                "no-closed-form",
                Sys.error("impulse(1/((s + 1)^3 - 2e-1500), t)").code());
    }

    @Test
    void aClosedFormThatLacksDigitsHasAWarning() {
        assertEquals(
                List.of("digits-not-proven"),
                Sys.run("step(1/(s + 1 + (pi - pi)*1e50), t)").codes());
    }

    @Test
    void samplesAreHeldOnRequestAndStartFromTheGivenState() {
        Sys sys = Sys.run(
                "[y, T] = lsim(ss(0, 1, 1, 0), [1 3 5], [2 3 5], 10, \"zoh\")\nlinear = lsim(ss(0, 1, 1, 0), [1 3 5], [2 3 5])");
        assertEquals("[10; 11; 17]", sys.matrix("y").toString());
        assertEquals(
                "[10]",
                ((SeriesValue) sys.value("linear")).series().values().get(2).toString());
    }

    @Test
    void discreteSamplesStayExact() {
        assertEquals(
                "[1; 5/2; 17/4]",
                Sys.run("[y, T] = lsim(tf([1 0], [1 -0.5], 0.1), [1 2 3])")
                        .matrix("y")
                        .toString());
    }

    @Test
    void digitsSurviveCancellationAndUnderflow() {
        Sys sys = Sys.run(
                "early = step(1/(s + 1)^10, 0.001)\nlate = impulse(1/(s + 1), 1000)\n@digits 60\nlong = step(1/(s + 1), 1)");
        Sys.assertEncloses("2.753227859428462262237389e-37", sys.real("early"), 1e-50);
        Sys.assertEncloses("5.075958897549456765291809e-435", sys.real("late"), 1e-300);
        Sys.assertEncloses(
                "0.63212055882855767840447622983853913255418886896823216549216319830253850", sys.real("long"), 1e-60);
    }

    @Test
    void aSeriesReachesTheAskedDigits() {
        assertFollows(Sys.run("@digits 40\ny = impulse(1/(s^2 + 1), 0:0.01:120)\nexpected = sin(t)"), 1e-40);
    }

    @Test
    void vagueEntriesGiveAWarningAndATrueBound() {
        Sys sys = Sys.run("@method taylor(degree = 6)\na = expm(-0.5)\ny = impulse(ss(a, 1, 1, 0, 1), 3)");
        assertEquals(List.of("digits-not-proven"), sys.codes());
        Sys.assertEncloses("0.3678794411714423215955238", sys.real("y"), 1e-4);
    }

    @Test
    void highOrderTransferFunctions() {
        Sys.assertEncloses(
                "0.09226505195893311029726644",
                Sys.run("y = step(1/(s + 1)^60, 50)").real("y"),
                1e-14);
        assertFollows(
                Sys.run(
                        "y = impulse(zpk([], -(1:20), 1), 0:0.125:5)\nexpected = exp(-t)*(1 - exp(-t))^19/121645100408832000"),
                1e-31);
        assertFollows(Sys.run("y = impulse(tf(1, [1 0 1])*tf([1 1], [1 1])^16, 0:0.5:40)\nexpected = sin(t)"), 1e-13);
    }

    @Test
    void theModesOfAnExactInputStayExactBesideEnclosedOnes() {
        String formula =
                Sys.run("y = lsim(1/(s + pi), sin(2*t), t)").formulas("y").toString();
        assertTrue(formula.contains("cos(2*t)"), formula);
    }

    @Test
    void impulsesAreReported() {
        Sys sys = Sys.run("y = impulse((2*s^3 + 5*s^2 + 4*s + 2)/(s + 1), 1)");
        assertEquals(
                "[1, 3, 2]",
                ((NumberValue) Objects.requireNonNull(sys.result("y").details().get("impulses")))
                        .matrix()
                        .toString());
        assertEquals(List.of("impulsive-response"), sys.codes());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"x0 = [1; 2] | step(plant, 1)", "B = [0; 1] | initial(plant, [1 2], t)"})
    void theQuickFixMakesTheStateConsistent(String field, String call) {
        String text = "system plant {\nE = [1 0; 0 0]\nA = [-1 1; 1 -3]\n"
                + (field.startsWith("B") ? "" : "B = [1; 0]\n") + field + "\n}\n" + call;
        Diagnostic warning = Sys.run(text).diagnostics().stream()
                .filter(found -> found.severity() == Severity.WARNING)
                .findFirst()
                .orElseThrow();
        assertTrue(warning.message().contains("from [1; 2] to [1; 0.333333]"), warning.message());
        assertEquals(
                List.of(),
                Sys.run(Edit.apply(text, warning.fixes().get(0).edits())).codes());
    }

    @Test
    void aStateThatFitsTheInputIsNotCalledInconsistent() {
        Sys sys = Sys.run("system p {\nE = [1 0; 0 0]\nA = [-1 1; 0 -1]\nB = [0; 1]\nx0 = [0; 1]\n}\nstep(p, 1)");
        // The hint at the definition, which knows of no input, is all there is.
        assertEquals(
                List.of(Severity.INFO),
                sys.diagnostics().stream().map(Diagnostic::severity).toList());
    }

    @Test
    void aChosenMethodGivesItsOwnValueAndItsTrueError() {
        Sys sys = Sys.run("""
                @method pade(1, 1)
                lag = step(1/(s + 1), 1)
                @method taylor(degree = 2)
                drift = step(1/(s^2 + s), 1)
                @method pade(1, 1)
                f = step(1/(s + 1), t)
                @method pade(1, 1)
                [y, T] = lsim(1/(s + 1), [1 1 1], 0:2)
                """);
        assertEquals(2.0 / 3, sys.real("lag").doubleValue(), 1e-15);
        assertEquals(Math.exp(-1) - 1.0 / 3, sys.real("lag").radius().doubleValue(), 1e-6);
        assertEquals(0.5, sys.real("drift").doubleValue(), 1e-15);
        assertEquals(0.5 - Math.exp(-1), sys.real("drift").radius().doubleValue(), 1e-6);
        assertEquals("2*t/(t + 2)", sys.formulas("f").get(0, 0).toString());
        assertEquals(Trust.ESTIMATED, sys.result("f").trust());
        assertEquals(8.0 / 9, sys.matrix("y").get(2, 0).re().doubleValue(), 1e-15);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1/(s + 1) | 5 | 10",
                "1e6/(s + 1e6) | 5e-6 | 1e-5",
                "1/(s + 1)^12 | 20 | 40",
                "tf([1 0.001], [1 10.001 0.01]) | 0.4 | 1",
                "1/(s^2 + 1) | 20 | 50",
                "1/(s - 2) | 1 | 4",
                "tf(0.1, [1 -0.9], 0.5) | 20 | 50"
            })
    void aPlotEndsSoonAfterThingsStopHappening(String system, double least, double most) {
        Plot.Curve curve = assertInstanceOf(
                        PlotValue.class, Sys.run("step(" + system + ")").last().value())
                .plot()
                .curves()
                .get(0);
        double end = curve.x()[curve.x().length - 1];
        assertTrue(least <= end && end <= most, "ends at " + end);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "step(1/(s + 1), -1) | negative-time",
                "step(tf(1, [1 0], 0.1), 0.25) | between-samples",
                "step(ss(-1, [], 1, 0), 1) | no-inputs",
                "step(1/(s + 1), s) | wrong-type",
                "step(1/(s + 1), zeros(1, 300000)) | too-large",
                "step(1/(s + 1), []) | wrong-type",
                "lsim(1/(s + 1), sin(t^2), 1) | no-closed-form",
                "lsim(1/(s + 1), [1 2 3], [0 1]) | shape-mismatch",
                "lsim(1/(s + 1), [1 2 3], [0 2 1]) | bad-times",
                "lsim(1/(s + 1), [1 2 3]) | bad-times",
                "lsim(tf([1 0], 1, 1), [1 2 3]) | not-causal",
                "initial(ss(-1, 1, 1, 0), [1 2], 1) | shape-mismatch"
            })
    void badInputIsNamed(String text, String code) {
        assertEquals(code, Sys.error(text).code());
    }
}
