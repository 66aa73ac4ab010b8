package syslens.control.metrics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import syslens.eval.value.ExtendedValue;
import syslens.eval.value.NoValue;
import syslens.eval.value.TruthValue;
import syslens.math.Trust;
import syslens.math.ball.Real;
import syslens.math.ball.Verdict;
import syslens.math.exact.Rational;
import syslens.testing.Cases;
import syslens.testing.Sys;

/** Every metric is exact or certified, encloses an independent value, and is sharp to 1e-10 of itself or better. */
class MetricReferencesTest {
    private static final List<String> OF_MARGIN =
            List.of("gain_margin", "phase_crossover", "phase_margin", "gain_crossover");
    private static final List<String> BY_NAME =
            List.of("bandwidth", "peak_gain", "energy", "hinf_norm", "peak_frequency");

    private static final Map<String, String> QUESTIONS = Map.of(
            "step_info", "info = stepinfo(G)",
            "margin", "margins = margin(G)",
            "hinf_norm", "[hinf_norm, peak_frequency] = norm(G, inf)");

    /** What rests on an equality that enclosures cannot prove: a double pole, or a sample or a gain exactly at a level. */
    private static final Map<String, String> UNDECIDABLE = Map.of(
            "undershoot as the peak",
            "full_rise_time",
            "conditionally stable",
            "full_rise_time peak_time",
            "equal real parts",
            "full_rise_time peak_time",
            "late overshoot",
            "phase_margin",
            "discrete",
            "rise_time",
            "discrete, delay",
            "rise_time");

    @TestFactory
    Stream<DynamicTest> inputsOnWhichOtherToolsFailed() {
        return cases("reports.json")
                .filter(report -> QUESTIONS.containsKey(report.get("kind").getAsString()))
                .map(report -> {
                    String plant = "tf(" + row(report.get("num")) + ", " + row(report.get("den")) + ")";
                    String system = report.has("Ts")
                            ? "c2d(" + plant + ", " + report.get("Ts").getAsString() + ", \"zoh\")"
                            : plant;
                    return check(
                            report,
                            "G = " + system + "\n"
                                    + QUESTIONS.get(report.get("kind").getAsString()),
                            List.of());
                });
    }

    @TestFactory
    Stream<DynamicTest> hardSystemsOfEachKind() {
        return cases("metrics.json")
                .map(system -> check(system, everything(system.get("formula").getAsString()), List.of()));
    }

    /** The same systems with every coefficient enclosed. Only exact coefficients can cancel a factor. */
    @TestFactory
    Stream<DynamicTest> theSameWithEnclosedCoefficients() {
        return cases("metrics.json")
                .filter(system -> !system.get("name").getAsString().contains("cancelling"))
                .map(system -> {
                    String formula =
                            system.get("formula").getAsString().replaceAll("\\b([sz])\\b", "($1*sqrt(pi)^2/pi)");
                    return check(
                            system,
                            everything(formula),
                            List.of(UNDECIDABLE
                                    .getOrDefault(system.get("name").getAsString(), "")
                                    .split(" ")));
                });
    }

    private static String everything(String formula) {
        return "z = tf('z', 0.1)\nG = " + formula + """

                info = stepinfo(G)
                margins = margin(G)
                peak_gain = norm(G, inf)
                energy = norm(G, 2)
                bandwidth = bandwidth(G)
                """;
    }

    private static DynamicTest check(JsonObject reference, String source, List<String> estimated) {
        return DynamicTest.dynamicTest(reference.get("name").getAsString(), () -> {
            Sys sys = Sys.run(source);
            reference.getAsJsonObject("right").asMap().forEach((name, right) -> {
                String path = BY_NAME.contains(name) ? name : (OF_MARGIN.contains(name) ? "margins." : "info.") + name;
                assertEquals(
                        estimated.contains(name),
                        sys.value(path).trust() == Trust.ESTIMATED,
                        () -> path + " = " + sys.value(path));
                assertRight(sys, path, right);
            });
        });
    }

    private static void assertRight(Sys sys, String path, JsonElement right) {
        if (right.isJsonNull()) {
            assertInstanceOf(NoValue.class, sys.value(path), path);
        } else if (right.getAsJsonPrimitive().isBoolean()) {
            assertEquals(
                    Verdict.of(right.getAsBoolean()),
                    assertInstanceOf(TruthValue.class, sys.value(path)).all());
        } else if (right.getAsString().equals("inf")) {
            assertInstanceOf(ExtendedValue.class, sys.value(path), path);
        } else {
            Real expected = Real.of(Rational.parse(right.getAsString()));
            Real actual = sys.real(path);
            assertTrue(
                    actual.overlaps(expected.widen(expected.magnitude().multiply(1e-20))),
                    () -> path + " = " + actual + ", not " + right);
            assertTrue(
                    actual.radius().doubleValue()
                            <= (expected.isZero()
                                    ? 1e-20
                                    : 1e-10 * expected.magnitude().doubleValue()),
                    () -> path + " = " + actual);
        }
    }

    private static Stream<JsonObject> cases(String file) {
        return Cases.read(file).getAsJsonArray().asList().stream().map(JsonElement::getAsJsonObject);
    }

    private static String row(JsonElement numbers) {
        return numbers.getAsJsonArray().asList().stream()
                .map(JsonElement::getAsString)
                .collect(Collectors.joining(", ", "[", "]"));
    }
}
