package syslens.control.large;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import syslens.control.FrequencyResponse;
import syslens.control.LinearSystem;
import syslens.control.Series;
import syslens.eval.value.SeriesValue;
import syslens.math.Trust;
import syslens.math.ball.Real;
import syslens.math.dense.Matrix;
import syslens.math.dense.Samples;
import syslens.math.exact.Rational;
import syslens.pencil.Pencil;
import syslens.testing.Models;
import syslens.testing.Sys;

/** Six benchmark models against reference values that were computed elsewhere. */
class PublishedModelsTest {
    private static String source(String file) {
        String path = Models.path(file).toString().replace('\\', '/');
        if (file.endsWith(".dat")) {
            return "v = load(\"" + path + "\", flat = true)\n"
                    + "sys = ss(reshape(v(1:900), 30, 30)', reshape(v(901:990), 3, 30)', reshape(v(991:end), 30, 5)', 0)\n";
        }
        String system = switch (file) {
            case "MNA_1.mat" -> "dss(m.A, m.B, m.B', 0, m.E)";
            case "rail_371.mat", "g600.mat" -> "dss(m.A, m.B, m.C, 0, m.E)";
            default -> "ss(m.A, m.B, m.C, 0)";
        };
        return "m = load(\"" + path + "\")\nsys = " + system + "\n";
    }

    private static JsonArray reference(String file) throws IOException {
        return JsonParser.parseString(Files.readString(Models.path("reference.json")))
                .getAsJsonArray()
                .asList()
                .stream()
                .map(JsonElement::getAsJsonObject)
                .filter(model -> model.get("file").getAsString().equals(file))
                .findFirst()
                .orElseThrow()
                .getAsJsonArray("frequency_response");
    }

    private static void assertMatches(JsonObject expected, String part, Matrix actual, double scale) {
        for (int i = 0; i < actual.rows(); i++) {
            for (int j = 0; j < actual.columns(); j++) {
                double truth = expected.getAsJsonArray(part)
                        .get(i)
                        .getAsJsonArray()
                        .get(j)
                        .getAsDouble();
                assertEquals(truth, actual.get(i, j).re().doubleValue(), 1e-8 * scale);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"BD01106.dat", "build.mat", "CDplayer.mat", "rail_371.mat", "MNA_1.mat", "g600.mat"})
    void frequencyResponsesMatchTheReference(String file) throws IOException {
        LinearSystem system = Sys.run(source(file)).system("sys");
        List<JsonObject> expected = reference(file).asList().stream()
                .map(JsonElement::getAsJsonObject)
                .toList();
        List<Real> frequencies = expected.stream()
                .map(point -> Real.of(Rational.parse(point.get("omega").getAsString())))
                .toList();
        List<Matrix> values =
                FrequencyResponse.over(system, frequencies, 13).value().values();
        for (int k = 0; k < values.size(); k++) {
            double scale = values.get(k).largest().doubleValue();
            assertMatches(expected.get(k), "re", values.get(k).re(), scale);
            assertMatches(expected.get(k), "im", values.get(k).im(), scale);
            assertTrue(values.get(k).bound().doubleValue() < 1e-7 * scale);
        }
    }

    @Test
    void theBuildingMatchesItsPublishersMagnitudes() {
        Sys sys = Sys.run(source("build.mat") + "g = freqresp(sys, m.w)");
        Series sweep = assertInstanceOf(SeriesValue.class, sys.value("g")).series();
        assertEquals(Trust.CERTIFIED, sweep.trust());
        assertEquals(165, sweep.values().size());
        for (int k = 0; k < 165; k++) {
            double published = sys.matrix("m.mag").get(k, 0).re().doubleValue();
            assertEquals(published, sweep.values().get(k).get(0, 0).abs().doubleValue(), 1e-10 * published);
        }
    }

    /** The poles are from ARPACK's inverse iteration, and the responses from Radau steps halved until they agreed. */
    @Test
    void theConstrainedChainHasIndexThreeAndItsPolesAndResponse() {
        Sys sys = Sys.run(source("g600.mat") + """
                p = pole(sys)
                assert length(p) == 1198 && min(abs(p - (-0.0250006831087 + 0.1391959494061i))) < 1e-11
                assert abs(step(sys, 10) - [0.1062774580308; 0.0282807303713; 0.0282807303713]) < 1e-11
                """);
        assertEquals(
                new Pencil.Form(true, 1_201, List.of(3), Trust.ESTIMATED),
                sys.system("sys").numeric().pencil().form());
        assertEquals(List.of("assertion-not-proven", "assertion-not-proven"), sys.codes());
    }

    @Test
    void theCircuitHasItsSlowestPolesAndResponse() {
        Sys sys = Sys.run(source("MNA_1.mat") + """
                slowest = pole(sys)(end - 1:end)
                poles = [-80892.42167602; -57480.45813289]
                found = step(sys, 2e-5)(1:3, 1)
                currents = [545.74261196766; -545.74261196762; 56.54389898022]
                """);
        assertArrayEquals(sys.matrix("poles").high(), sys.matrix("slowest").high(), 1e-2);
        Samples.assertEncloses(sys.matrix("currents"), sys.matrix("found"), 1e-2);
    }
}
