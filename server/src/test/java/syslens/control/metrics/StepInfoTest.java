package syslens.control.metrics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import syslens.eval.value.ListValue;
import syslens.eval.value.NoValue;
import syslens.eval.value.RecordValue;
import syslens.math.Trust;
import syslens.math.ball.Polynomial;
import syslens.math.ball.Real;
import syslens.math.exact.RationalPolynomial;
import syslens.testing.Sys;

/** Step metrics against closed forms, and what they say where a quantity is missing or cannot be proven. */
class StepInfoTest {
    @Test
    void matchesKnownMetricsOfAFourthOrderSystem() {
        Sys.prove("""
                info = stepinfo((s^2 + 5*s + 5)/(s^4 + 1.65*s^3 + 5*s^2 + 6.5*s + 2))
                assert abs(info.rise_time - 3.84342) < 5e-6 && abs(info.settling_time - 27.98009) < 5e-6
                assert abs(info.overshoot - 7.51299) < 5e-6 && abs(info.peak_time - 8.08392) < 5e-6
                """);
    }

    @ParameterizedTest
    @ValueSource(strings = {"0.5", "1e-3", "1e-9", "1e-20", "0.9999999", "sqrt(2)/2"})
    void aSecondOrderSystemHasItsTextbookMetricsAtAnyDamping(String damping) {
        Sys.prove("zeta = " + damping + """

                wd = 3*sqrt(1 - zeta^2)
                info = stepinfo(-18/(s^2 + 6*zeta*s + 9))
                assert abs(info.overshoot/(100*exp(-3*zeta*pi/wd)) - 1) < 1e-25
                assert abs(info.peak_time*wd - pi) < 1e-25
                assert abs(info.full_rise_time*wd - (pi - acos(zeta))) < 1e-25
                assert abs(info.final + 2) < 1e-50
                assert info.undershoot < 1e-30
                envelope_time = log(50/sqrt(1 - zeta^2))/(3*zeta)
                assert info.settling_time <= envelope_time && info.settling_time > envelope_time - pi/wd
                """);
    }

    @Test
    void givesAsManyDigitsAsAreAskedFor() {
        Sys.prove("""
                @digits 300
                error = stepinfo(1/(s^2 + s + 1)).peak_time - 2*pi/sqrt(3)
                assert abs(error) < 1e-300
                """);
    }

    @Test
    void findsThePeakOfARepeatedResonanceAfterManyOscillations() {
        // The envelope t exp(-t/1e6)/2 is highest at t = 1e6.
        Sys.prove("""
                info = stepinfo(1/(s^2 + 2e-6*s + 1)^2)
                assert abs(info.peak_time - 1e6) < pi && abs(info.peak - 1 - 1e6*exp(-1)/2) < 1e-3
                """);
    }

    @Test
    void takesItsThresholdsByNameOrAsMatlabDoes() {
        Sys sys = Sys.prove("""
                named = stepinfo(1/(s + 1), rise_limits = [0.05 0.95], settling_threshold = 0.01)
                paired = stepinfo(1/(s + 1), 'SettlingTimeThreshold', 0.05, 'RiseTimeLimits', [0 1])
                assert abs(named.rise_time - log(19)) < 1e-30 && abs(named.settling_time - log(100)) < 1e-30
                assert abs(paired.settling_time - log(20)) < 1e-30 && isnull(paired.rise_time)
                """);
        String notes = assertInstanceOf(RecordValue.class, sys.value("named"))
                .fields()
                .values()
                .toString();
        assertTrue(notes.contains("95%") && notes.contains("Within 1%"), notes);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            1/(s + 1e-400);                            abs(info.rise_time/1e400 - log(9)) < 1e-30
            (1 - s)/((s + 1)*(1e200*s + 1));           abs(info.settling_time/1e200 - log(50)) < 1e-30
            1/((s + 1)*(1e-300*s + 1)*(1e200*s + 1));  abs(info.rise_time/1e200 - log(9)) < 1e-30
            zpk([], -(1:30), 1);                       abs((1 - exp(-info.settling_time))^30 - 0.98) < 1e-30 && info.overshoot == 0
            2/((s + 1)*(s^2 + 2*s + 2));               info.overshoot == 0 && isnull(info.peak_time)
            tf(2, 1);                                  info.peak == 2 && info.peak_time == 0 && info.settling_time == 0
            s/(s + 1);                                 info.peak == 1 && info.peak_time == 0 && isnull(info.overshoot)
            pi*s/(s + pi)^2;                           abs(info.peak - exp(-1)) < 1e-30 && abs(info.peak_time - 1/pi) < 1e-30
            s + 1/(s + 1);                             info.settles && info.final == 1 && isnull(info.peak)
            1/(s^2 + 1);                               ~info.settles && isnull(info.final)
            1/z^3;                                     info.peak_time == 0.3 && info.settling_time == 0.3 && info.overshoot == 0
            0.5/(z - 0.5);                             info.rise_time == 0.3 && info.settling_time == 0.6
            1/(z + 0.999999);                          info.settling_time == ceil(log(0.02)/log(0.999999))/10
            c2d(1/(s^2 + s + 1), 1e-7);                abs(info.peak_time - 2*pi/sqrt(3)) < 1e-7
            """)
    void provesWhatIsKnownOfSpecialSystems(String system, String claim) {
        Sys.prove("z = tf('z', 0.1)\ninfo = stepinfo(" + system + ")\nassert " + claim);
    }

    @Test
    void aTouchIsNeverCertifiedAsACrossing() {
        // The response is 1 - (t - 1)^2 exp(-t).
        Sys sys = Sys.run("info = stepinfo(1 - s*(1/(s + 1) - 2/(s + 1)^2 + 2/(s + 1)^3))");
        assertEquals(Trust.ESTIMATED, sys.real("info.full_rise_time").trust());
        assertTrue(sys.real("info.full_rise_time").contains(Real.ONE));
        Sys.assertEncloses("0", sys.real("info.overshoot"), 1e-50);
    }

    @Test
    void anUnstablePoleThatEnclosuresMayCancelIsNotCertifiedToShow() {
        Sys sys = Sys.run("""
                G = tf([1, -pi], [1, 1 - pi, -pi])
                info = stepinfo(G)
                energy = norm(G, 2)
                """);
        assertEquals(Trust.ESTIMATED, sys.value("info.settles").trust());
        assertEquals(Math.log(9), sys.real("info.rise_time").doubleValue(), 1e-15);
        assertEquals(Math.sqrt(0.5), sys.real("energy").doubleValue(), 1e-15);
    }

    @Test
    void aSearchThatRunsOutOfWorkStillEnclosesThePeak() {
        // With the least damping the response is 3 - cos t - cos 2t - cos 3t, whose peak its envelope, 6, never
        // approaches.
        Sys sys = Sys.run("info = stepinfo(1/(s^2 + 2e-7*s + 1) + 4/(s^2 + 2e-7*s + 4) + 9/(s^2 + 2e-7*s + 9))");
        assertEquals(4.315565, sys.real("info.peak").doubleValue(), 1e-6);
        assertEquals(Trust.CERTIFIED, sys.real("info.peak").trust());
        assertEquals(Trust.ESTIMATED, sys.real("info.peak_time").trust());
    }

    @ParameterizedTest
    @ValueSource(strings = {"1/(s^2 + s + 1)", "(1 - s)/(s + 1)^4", "(3*s + 1)/(s^2 + s + 1)^2"})
    void wideCoefficientsEncloseTheMetricsOfTheirMembers(String formula) {
        Channel wide = blurred(formula, 44);
        List<Metric> enclosed = StepInfo.of(wide, StepThresholds.USUAL).metrics();
        for (int side = -1; side <= 1; side++) {
            List<Metric> members =
                    StepInfo.of(wide.member(side), StepThresholds.USUAL).metrics();
            for (int field : new int[] {0, 1, 3, 4, 5, 6}) {
                Real found = enclosed.get(field).finite().orElseThrow();
                assertEquals(Trust.CERTIFIED, found.trust(), enclosed::toString);
                assertTrue(
                        found.overlaps(members.get(field).finite().orElseThrow())
                                && found.radius().doubleValue() < 0.01,
                        field + ": " + found);
            }
        }
    }

    @Test
    void coefficientsTooWideToProveMuchStillGiveCloseEstimates() {
        String formula = "(3*s + 1)/(s^2 + s + 1)^2";
        Real exact = Sys.run("info = stepinfo(" + formula + ")").real("info.rise_time");
        Real found = StepInfo.of(blurred(formula, 28), StepThresholds.USUAL)
                .riseTime()
                .finite()
                .orElseThrow();
        assertEquals(Trust.ESTIMATED, found.trust());
        assertTrue(found.overlaps(exact) && found.radius().doubleValue() < 1e-6, found::toString);
    }

    private static Channel blurred(String formula, int bits) {
        Channel exact = Channel.all(Sys.run("G = tf(" + formula + ")").system("G"))
                .get(0)
                .get(0);
        return Channel.of(
                exact.numerator(),
                exact.denominator().map(value -> value.widen(value.magnitude().scale(-bits))));
    }

    @Test
    void severalChannelsGiveAListAndAMissingQuantityItsReason() {
        ListValue list = assertInstanceOf(
                ListValue.class,
                Sys.run("all = stepinfo([1/(s + 1), 0; 1/s, 2])").value("all"));
        RecordValue integrator =
                assertInstanceOf(RecordValue.class, list.rows().get(1).get(0));
        assertTrue(integrator.fields().values().stream()
                .skip(1)
                .allMatch(field ->
                        field.value() instanceof NoValue none && none.reason().contains("does not settle")));
    }

    @Test
    void theShortFormGivesTheSignedPeakAndNeverAnUndershoot() {
        Polynomial resonant = Polynomial.of(RationalPolynomial.ofIntegers(1, 1, 1));
        Overshoot found =
                Overshoot.of(Channel.of(Polynomial.ONE.negate(), resonant)).orElseThrow();
        assertEquals(-1 - Math.exp(-Math.PI / Math.sqrt(3)), found.peak().doubleValue(), 1e-15);
        Channel inverse = Channel.of(
                Polynomial.of(RationalPolynomial.ofIntegers(1, -30)),
                Polynomial.of(RationalPolynomial.ofIntegers(1, 2, 1)));
        assertEquals(Optional.empty(), Overshoot.of(inverse));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            stepinfo(tf('z', 1));                             not-causal
            stepinfo(1/(s + 1i));                             not-real
            stepinfo(1/(s + 1), settling_threshold = 2);      out-of-range
            stepinfo(1/(s + 1), rise_limits = [0.9 0.1]);     out-of-range
            stepinfo(1/(s + 1), rise_limits = 0.1);           wrong-type
            stepinfo(1/(s + 1), "RiseTimeLimits");            argument-count
            stepinfo(1/(s + 1), "Colour", 1);                 unknown-option
            """)
    void refusesBadInput(String source, String code) {
        assertEquals(code, Sys.error(source).code());
    }

    /** The samples of 1 - (1 + t) exp(-t) pass 0.1 at 0.6, 0.9 at 3.9 and 0.98 at 5.9; those of t exp(-t) peak at 1. */
    @Test
    void samplingLosesNoProofAboutRepeatedPolesIntegratorsOrAFinalValueOfZero() {
        Sys sys = Sys.prove("""
                lag = stepinfo(c2d(1/(s + 1)^2, 0.1))
                assert abs([lag.rise_time, lag.settling_time] - [3.3 5.9]) < 1e-40
                assert lag.overshoot == 0 && isnull(lag.peak_time)
                pulse = stepinfo(c2d(ss(s/(s + 1)^2), 0.25))
                assert pulse.final == 0 && pulse.peak_time == 1 && abs(pulse.peak - exp(-1)) < 1e-40
                assert ~stepinfo(c2d(1/(s*(s + 1)), 0.1)).settles
                """);
        assertEquals(Trust.CERTIFIED, sys.result("lag").trust());
    }

    /** The gain hides where the system came from, so its repeated poles are clusters, crowded near z = 1. */
    @Test
    void crowdedClustersOfEnclosedPolesStayProven() {
        Sys.prove("""
                G = c2d((1 + 9*s)/((s + 0.3)^3*(s^2 + 0.2*s + 0.2)^3), 0.02)
                known = stepinfo(G)
                blurred = stepinfo(2*G)
                assert abs(blurred.overshoot - known.overshoot) < 1e-4
                assert abs(blurred.settling_time - known.settling_time) < 1e-10
                """);
    }
}
