package syslens.parametric;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import syslens.eval.value.NoValue;
import syslens.eval.value.PlotValue;
import syslens.math.Trust;
import syslens.math.ball.RealRoots;
import syslens.math.ball.Scalar;
import syslens.math.exact.Rational;
import syslens.math.exact.RationalPolynomial;
import syslens.math.formula.Formula;
import syslens.math.formula.SampledError.Range;
import syslens.syntax.Diagnostic;
import syslens.testing.Cases;
import syslens.testing.Sys;

class StepFormulasTest {
    private static final JsonObject CASES =
            Cases.read("papers.json").getAsJsonObject().getAsJsonObject("kitamoto");
    private static final List<String> FIELDS = List.of("f.full_rise_time", "f.peak_time", "f.peak");
    private static final String REFERENCE = "ss([0 k+1; -2 -1], [0; 1], [1 0], 0)";
    private static final String THIRD_ORDER = "k/(s^3 + 3*s^2 + 2*s + k)";
    private static final String MONOTONE = "ss([k-1 1; 2 -3], [0; 1], [1 0], 0)";

    private static Sys run(String parameter, String method, String arguments) {
        return Sys.run(source(parameter, method, arguments));
    }

    private static String source(String parameter, String method, String arguments) {
        return "param k = " + parameter + "\n@method " + method + "\nf = stepformulas(" + arguments + ")\n";
    }

    private static String pade(JsonObject run) {
        JsonArray orders = run.getAsJsonArray("plm");
        return "pade(" + orders.get(0) + ", " + orders.get(1) + ", scale = " + orders.get(2) + ")";
    }

    private static Formula formula(Sys sys, String field) {
        return sys.formulas(field).get(0, 0);
    }

    private static double at(Sys sys, String field, Rational k) {
        return formula(sys, field).evaluate("k", Scalar.of(k)).re().doubleValue();
    }

    /** The rise time, peak time and peak of a second-order system with the poles {@code -decay +- iw}. */
    private static double[] secondOrder(double decay, double w, double finalValue) {
        return new double[] {
            (Math.PI - Math.atan(w / decay)) / w, Math.PI / w, finalValue * (1 + Math.exp(-Math.PI * decay / w))
        };
    }

    /** Checks the reference system at 41 points, and that each stated error is near the true one. */
    private static void assertAccuracy(Sys sys, Range range, double... allowed) {
        for (int field = 0; field < FIELDS.size(); field++) {
            double largest = 0;
            for (int step = 0; step <= 40; step++) {
                Rational k = range.at(step, 40);
                double expected = secondOrder(0.5, Math.sqrt(2 * k.doubleValue() + 1.75), 0.5)[field];
                double actual = at(sys, FIELDS.get(field), k);
                assertEquals(expected, actual, allowed[field] * expected, FIELDS.get(field) + " at " + k);
                largest = Math.max(largest, Math.abs(actual - expected));
            }
            Formula formula = formula(sys, FIELDS.get(field));
            assertEquals(Trust.ESTIMATED, formula.trust());
            assertEquals(largest, formula.bound().doubleValue(), 0.05 * largest + 1e-15);
        }
    }

    private static void assertValues(Sys sys, String k, JsonElement expected, double... allowed) {
        for (int field = 0; field < FIELDS.size(); field++) {
            double value = expected.getAsJsonArray().get(field).getAsDouble();
            assertEquals(value, at(sys, FIELDS.get(field), Rational.parse(k)), allowed[field] * value);
        }
    }

    private static double[] twice(JsonObject run, String range) {
        return run.getAsJsonObject("maxRelError").getAsJsonArray(range).asList().stream()
                .mapToDouble(error -> 2 * error.getAsDouble())
                .toArray();
    }

    private static Stream<JsonObject> runs(String system, String kind) {
        return CASES.getAsJsonObject(system).getAsJsonArray(kind).asList().stream()
                .map(JsonElement::getAsJsonObject);
    }

    static Stream<JsonObject> measured() {
        return runs("main", "measured");
    }

    static Stream<JsonObject> thirdOrder() {
        return runs("thirdOrder", "measured");
    }

    static Stream<JsonObject> worked() {
        return runs("main", "runs");
    }

    @ParameterizedTest
    @MethodSource("measured")
    void theReferenceSystemHasTheMeasuredAccuracy(JsonObject run) {
        for (String range : List.of("0.5..1.5", "0..3", "-0.5..5")) {
            String[] ends = range.split("\\.\\.", -1);
            Sys sys = run(
                    "1 in [" + ends[0] + ", " + ends[1] + "]", pade(run), REFERENCE + ", degree = " + run.get("kPade"));
            assertAccuracy(sys, new Range(Rational.parse(ends[0]), Rational.parse(ends[1])), twice(run, range));
        }
    }

    @ParameterizedTest
    @MethodSource("thirdOrder")
    void theThirdOrderSystemHasTheMeasuredAccuracy(JsonObject run) {
        Sys sys = run("2 in [1, 4]", pade(run), THIRD_ORDER + ", degree = " + run.get("kPade"));
        CASES.getAsJsonObject("thirdOrder")
                .getAsJsonObject("true_rise_peak_value")
                .asMap()
                .forEach((k, expected) -> assertValues(sys, k, expected, twice(run, "1..4")));
    }

    @ParameterizedTest
    @MethodSource("worked")
    void theFormulasAreThoseOfTheMethod(JsonObject run) {
        Sys sys = Sys.run(source(run.get("k0").getAsString(), pade(run), REFERENCE + ", degree = " + run.get("kPade"))
                + "y = (" + run.get("yNum").getAsString() + ")/("
                + run.get("yDen").getAsString() + ")");
        assertEquals(formula(sys, "y"), formula(sys, "f.response").withoutSampledError());
        run.getAsJsonObject("rise_peak_valueSubstituted_valueSeries")
                .asMap()
                .forEach((k, expected) -> assertValues(sys, k, expected, 1e-11, 1e-11, 1e-11));
    }

    @Test
    void withNoOrdersGivenTheReferenceSystemReachesOneInAMillion() {
        Sys sys = run("1 in [0, 3]", "auto", REFERENCE);
        assertEquals(List.of(), sys.codes());
        assertAccuracy(sys, new Range(Rational.ZERO, Rational.of(3)), 1e-6, 1e-6, 1e-6);
        assertEquals(
                "error",
                assertInstanceOf(PlotValue.class, sys.value("f.plot")).plot().kind());
    }

    @Test
    void aPrintedFormulaOfHighDegreeReadsBackWithItsAccuracy() {
        Sys sys = run("1 in [-0.5, 5]", "pade(6, 6, scale = 2)", REFERENCE + ", degree = [6, 6]");
        Sys reread = Sys.run("param k = 1\npeak = " + formula(sys, "f.peak"));
        Rational k = Rational.of(-1, 2);
        assertEquals(at(sys, "f.peak", k), at(reread, "peak", k), 1e-14);
    }

    /** The peak is 0.75 at k = (pi/log(2))^2/8 - 7/8. */
    @Test
    void anEndThatRestsOnAnEstimateCarriesItsError() {
        Sys sys = Sys.run(source("1 in [0, 3]", "pade(3, 3, scale = 2)", REFERENCE) + "r = feasible(k, f.peak < 0.75)");
        Scalar end = sys.matrix("r").get(0, 1);
        assertEquals(Trust.ESTIMATED, end.trust());
        assertEquals(
                Math.pow(Math.PI / Math.log(2), 2) / 8 - 0.875,
                end.re().doubleValue(),
                1.1 * end.radius().doubleValue());
        assertTrue(end.radius().doubleValue() < 5e-3);
    }

    /** The rise time is 1 at k = 0.811545, and the peak 0.75 at k = 1.692786, by their closed forms. */
    @Test
    void theRequirementsOfTheFirstExampleGiveTheirRange() {
        Sys sys = Sys.run(source("1 in [0, 3]", "pade(3, 3, scale = 2)", REFERENCE)
                + "good = feasible(k, f.peak < 0.75 && f.full_rise_time < 1)");
        assertEquals(List.of(), sys.codes());
        assertEquals(0.811545, sys.matrix("good").get(0, 0).re().doubleValue(), 1e-4);
        assertEquals(1.692786, sys.matrix("good").get(0, 1).re().doubleValue(), 5e-3);
    }

    /** The peak time is 2 at k = pi^2/8 - 7/8. */
    @Test
    void aBandFarNarrowerThanTheSamplesIsFound() {
        Sys sys = Sys.run(source("1 in [0, 3]", "auto", REFERENCE) + "r = feasible(k, abs(f.peak_time - 2) < 1e-4)");
        Scalar middle = sys.matrix("r").get(0, 0).add(sys.matrix("r").get(0, 1)).scale(-1);
        assertEquals((Math.PI * Math.PI - 7) / 8, middle.re().doubleValue(), 1e-6);
    }

    @Test
    void fourParametersReachFourDigits() {
        Sys sys = Sys.run("""
                param m = 1
                param c = 1
                param k = 2
                param g = 3
                f = stepformulas(g/(m*s^2 + c*s + k))
                peak = subs(f.peak, m = 0.85, c = 1.2, k = 1.7, g = 2.5)
                """);
        double decay = 0.6 / 0.85;
        double expected = secondOrder(decay, Math.sqrt(2 - decay * decay), 2.5 / 1.7)[2];
        assertEquals(expected, sys.real("peak").doubleValue(), 1e-4);
    }

    @Test
    void everyCutOfSeveralRangesNamesWhatIsLeftInTheEnd() {
        Sys sys = Sys.run("""
                param kp = 5 in [2, 10]
                param ki = 3 in [1, 5]
                @method pade(6, 6)
                f = stepformulas(feedback((kp + ki/s)/((s + 1)*(s + 2)), 1), degree = [1, 1])
                """);
        List<String> left = sys.diagnostics().stream()
                .filter(diagnostic -> diagnostic.code().equals("range-cut"))
                .map(diagnostic -> diagnostic.message().replaceFirst(".*hold for", ""))
                .toList();
        assertEquals(2, left.size());
        assertEquals(left.get(0), left.get(1));
    }

    @Test
    void twoParametersInADescriptorSystemWithQuotients() {
        Sys sys = Sys.run("""
                param k = 1 in [0.7, 1.5]
                param m = 2 in [1.5, 3]
                f = stepformulas(dss([-1/m 0 -1/m; 1 0 0; 0 k -1], [1/m; 0; 0], [0 1 0], 0, diag([1 1 0])))
                """);
        assertEquals(List.of(), sys.codes());
        double k = 0.75;
        double m = 2.875;
        double[] expected = secondOrder(0.5 / m, Math.sqrt(k / m - 0.25 / m / m), 1 / k);
        Map<String, Scalar> point = Map.of("k", Scalar.of(Rational.ofDouble(k)), "m", Scalar.of(Rational.ofDouble(m)));
        for (int field = 0; field < FIELDS.size(); field++) {
            double actual = formula(sys, FIELDS.get(field)).evaluate(point).re().doubleValue();
            assertEquals(expected[field], actual, 1e-6 * expected[field]);
        }
        assertTrue(
                String.valueOf(sys.result("f").details().get("degenerates_at")).contains("m = 0"));
    }

    @Test
    void aNegativeGainAndAFeedthroughMoveOnlyThePeak() {
        Sys sys = run("1 in [0.5, 1.5]", "auto", "-0.25 - " + REFERENCE);
        double[] expected = secondOrder(0.5, Math.sqrt(3.75), 0.5);
        assertEquals(expected[0], at(sys, "f.full_rise_time", Rational.ONE), 1e-6);
        assertEquals(-0.25 - expected[2], at(sys, "f.peak", Rational.ONE), 1e-6);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            -1     | ss([k-1 1; 2 -3], [0; 1], [1 0], 0) | no-overshoot
            -0.9   | ss([0 k+1; -2 -1], [0; 1], [1 0], 0) | no-overshoot
            -0.875 | ss([0 k+1; -2 -1], [0; 1], [1 0], 0) | no-overshoot
            1      | k*s/(s^2 + s + k)                    | no-overshoot
            1      | (2*s^2 + k)/(s^2 + s + k)            | no-overshoot
            -1     | ss([0 k+1; -2 -1], [0; 1], [1 0], 0) | no-final-value
            1      | 1/(s*(s + k))                        | no-final-value
            1      | 1/(s^2 - s + k)                      | no-final-value
            0      | 1/(k*s^3 + s^2 + s + 1)              | singular-point
            """)
    void quantitiesThatDoNotExistAreNeverGivenButTheResponseIs(String nominal, String system, String code) {
        Sys sys = run(nominal, "pade(6, 6)", system);
        assertEquals(code, sys.codes().get(0));
        FIELDS.forEach(field -> assertInstanceOf(NoValue.class, sys.value(field)));
        assertTrue(formula(sys, "f.response").dependsOn("t"));
    }

    @Test
    void theResponseIsRightWhenAIsSingular() {
        Formula response = formula(run("1", "pade(6, 6)", "1/(s*(s + k))"), "f.response");
        double value =
                response.evaluate(Map.of("k", Scalar.ONE, "t", Scalar.ONE)).re().doubleValue();
        assertEquals(Math.exp(-1), value, 1e-12);
    }

    @Test
    void anUndershootIsNotTakenForThePeak() {
        JsonElement expected = pitfall("undershootFirst").get("true_rise_peak_value");
        assertValues(run("1", "auto", "ss([0 k+1; -2 -1], [0; 1], [1 -1], 0)"), "1", expected, 1e-6, 1e-6, 1e-6);
        Sys deep = run("1", "auto", "(1 - 6*s)*k/(s^2 + s + k)");
        assertTrue(at(deep, "f.peak", Rational.ONE) > 1);
    }

    @Test
    void aMissingRootIsRefused() {
        assertEquals(
                "no-matching-root",
                Sys.error(source("1", "pade(1, 1)", REFERENCE)).code());
    }

    @Test
    void aPoleThatAZeroNearlyCancelsIsFoundAndRemoved() {
        Sys sys = run("1 in [0, 3]", "pade(6, 6)", REFERENCE + ", degree = [4, 4]");
        assertWarns(sys, "formula-pole", "peak_short has a pole at k = 0.509106");
        RationalPolynomial denominator = formula(sys, "f.peak_short")
                .withoutSampledError()
                .rationalFunction()
                .flatMap(exact -> exact.denominator().univariate("k"))
                .orElseThrow();
        assertEquals(List.of(), RealRoots.between(denominator, Rational.ZERO, Rational.of(3)));
    }

    @Test
    void aRangeIsCutAtABranchPoint() {
        Sys sys = Sys.run(source("1 in [-2, 3]", "pade(6, 6)", REFERENCE + ", degree = [3, 3]")
                + "r = feasible(k, f.peak_time > 2)");
        assertWarns(sys, "range-cut", "At k = -0.875 two poles meet in a branch point");
        assertEquals(-0.8, sys.matrix("r").get(0, 0).re().doubleValue(), 0.075);
    }

    @Test
    void aRangeIsCutWhereStabilityIsLost() {
        Sys sys = run("2 in [1, 10]", "pade(6, 6)", THIRD_ORDER + ", degree = [3, 3]");
        assertWarns(sys, "range-cut", "At k = 6 the system loses stability");
        assertEquals(5.99, sampledRange(sys).high().doubleValue(), 0.009);
    }

    @Test
    void aRangeIsCutWhereAHiddenModeLosesStability() {
        Sys sys = run("1 in [0.5, 2]", "auto", "ss([0 1 0; -k -1 0; 0 0 k-1.5], [0; 1; 1], [1 0 0], 0)");
        assertWarns(sys, "range-cut", "At k = 1.5 the system loses stability");
    }

    @Test
    void aRangeIsCutWhereAnotherCrestBecomesThePeak() {
        Sys sys = run("1 in [0.5, 3]", "auto", "0.5/(s^2 + 0.6*s + 1) + 6.25*k/(s^2 + 0.5*s + 25)");
        assertWarns(sys, "range-cut", "jumps to another crest");
        assertTrue(formula(sys, "f.peak_time").bound().doubleValue() < 1e-5);
    }

    @Test
    void theFinalValueIsNotTheApproximantsLimitAndLateTimesWarn() {
        Sys sys = Sys.run(source("1", "pade(3, 3)", REFERENCE) + "late = subs(f.response, k = 1, t = 1e9)");
        assertEquals(Formula.of(Rational.HALF), formula(sys, "f.final"));
        assertEquals(1, sys.real("late").doubleValue(), 1e-6);
        assertEquals(List.of("outside-sampled-range"), sys.codes());
    }

    @Test
    void aFastPoleRaisesTheOrders() {
        String stiff = "50*k/(s^3 + 51*s^2 + (k + 50)*s + 50*k)";
        assertValues(
                run("4 in [3, 5]", "auto", stiff), "4", pitfall("stiff").get("true_rise_peak_value"), 1e-6, 1e-6, 1e-6);
        Sys low = run("4 in [3, 5]", "pade(6, 6)", stiff);
        assertTrue(formula(low, "f.peak_time").bound().doubleValue() > 1e-2);
    }

    @Test
    void aPoleInTimeIsReported() {
        assertWarns(run("1", "pade(3, 3)", MONOTONE), "pole-in-time", "t = 8.27059");
    }

    @Test
    void aTargetOutOfReachIsAdmitted() {
        assertWarns(run("1 in [0, 300]", "auto", REFERENCE), "accuracy-not-reached", "not 1e-6");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            pade(50, 50, scale = 8) | k/(s^2 + s + k)                    | too-large
            pade(1, 1, scale = 2^60)| k/(s^2 + s + k)                    | too-large
            pade(12, 12)            | k/(s^2 + s + k), degree = [40, 40] | too-large
            auto                    | k/(s^2 + s + k), degree = 3        | wrong-type
            auto                    | s^2/(s + k)                        | improper-system
            auto                    | tf(k, [1 0.5], 0.1)                | not-continuous
            auto                    | [1 1]/(s^2 + s + k)                | shape-mismatch
            auto                    | 1/(s^2 + s + sqrt(k))              | not-rational
            auto                    | 1/(s^2 + s + 1)                    | no-parameter
            auto                    | 1/(s^2 + s + norm([k 1]))          | parameter-lost
            """)
    void whatTheMethodCannotDoIsRefused(String method, String arguments, String code) {
        assertEquals(code, Sys.error(source("1", method, arguments)).code());
    }

    private static JsonObject pitfall(String name) {
        return CASES.getAsJsonObject("pitfalls").getAsJsonObject(name);
    }

    private static Range sampledRange(Sys sys) {
        return formula(sys, "f.peak")
                .sampledError()
                .orElseThrow()
                .ranges()
                .values()
                .iterator()
                .next();
    }

    private static void assertWarns(Sys sys, String code, String words) {
        List<String> messages = sys.diagnostics().stream()
                .filter(diagnostic -> diagnostic.code().equals(code))
                .map(Diagnostic::message)
                .toList();
        assertTrue(messages.stream().anyMatch(message -> message.contains(words)), sys.diagnostics()::toString);
    }
}
