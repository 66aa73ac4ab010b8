package syslens.control.response;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import syslens.math.ball.Real;
import syslens.math.dense.Matrix;
import syslens.testing.Cases;
import syslens.testing.Literals;
import syslens.testing.Sys;

/** The step and ramp tables of Wu's paper: the true values, and those of the centred and the direct fraction. */
class WuTablesTest {
    private static final JsonObject EXAMPLE =
            Cases.read("papers.json").getAsJsonObject().getAsJsonObject("wu").getAsJsonObject("example");
    private static final Map<String, String> FORMS =
            Map.of("centred", "chebyshev(order = 5, interval = [0, 1])", "direct", "chebyshev(order = 5)");

    @ParameterizedTest
    @ValueSource(strings = {"step", "ramp"})
    void tableIsReproduced(String response) {
        String system = "system plant {\nA = %s\nB = %s\nx0 = %s\n}\n"
                .formatted(
                        Literals.matrix(EXAMPLE.get("A")),
                        Literals.matrix(EXAMPLE.get("B")),
                        Literals.matrix(EXAMPLE.get("x0")));
        for (JsonElement element : EXAMPLE.getAsJsonObject("tables").getAsJsonArray(response)) {
            JsonObject row = element.getAsJsonObject();
            String call = "x = " + response + "(plant, " + row.get("t").getAsString() + ")";
            Literals.assertEncloses(row.get("true"), Sys.run(system + call).matrix("x"), 1e-13);
            FORMS.forEach((form, method) -> {
                Matrix found =
                        Sys.run(system + "@method " + method + "\n" + call).matrix("x");
                Literals.assertEncloses(row.get("true"), found, 0.02);
                for (int i = 0; i < 2; i++) {
                    Real value = found.get(i, 0).re();
                    double expected = row.getAsJsonArray(form).get(i).getAsDouble();
                    double error = Math.abs(
                            expected - row.getAsJsonArray("true").get(i).getAsDouble());
                    assertEquals(expected, value.doubleValue(), 1e-13, form + " " + call);
                    assertTrue(value.radius().doubleValue() <= 1.01 * error + 1e-13, "the bound is loose");
                }
            });
        }
    }
}
