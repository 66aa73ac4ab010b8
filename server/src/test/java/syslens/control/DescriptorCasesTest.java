package syslens.control;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import syslens.eval.value.ListValue;
import syslens.eval.value.NoValue;
import syslens.eval.value.NumberValue;
import syslens.eval.value.Value;
import syslens.math.ball.Scalar;
import syslens.math.dense.Matrix;
import syslens.math.dense.Shapes;
import syslens.math.exact.Rational;
import syslens.math.formula.Formula;
import syslens.syntax.Diagnostic;
import syslens.testing.Cases;
import syslens.testing.Literals;
import syslens.testing.Sys;

/** Every field of the reference descriptor systems, through the language. */
class DescriptorCasesTest {
    private static final List<String> METHODS = List.of("auto", "vandermonde", "dft", "faddeev");
    private static final double TIGHT = 1e-12;

    private static Stream<JsonObject> cases() {
        return Cases.read("descriptor.json").getAsJsonArray().asList().stream().map(JsonElement::getAsJsonObject);
    }

    static Stream<Named<JsonObject>> regular() {
        return cases().filter(given -> given.get("regular").getAsBoolean())
                .map(given -> Named.of(given.get("name").getAsString(), given));
    }

    static Stream<Named<JsonObject>> published() {
        return regular().filter(given -> given.getPayload().has("published"));
    }

    /** Defines sys, and states, whose outputs are the states. */
    private static String source(JsonObject given) {
        StringBuilder text = new StringBuilder();
        for (String name : List.of("E", "A", "B", "C", "D")) {
            text.append(name)
                    .append(" = ")
                    .append(Literals.matrix(given.get(name)))
                    .append('\n');
        }
        return text + "sys = dss(A, B, C, D, E)\nstates = dss(A, B, eye(size(A, 1)), 0, E)\n";
    }

    @ParameterizedTest
    @MethodSource("regular")
    void everyMethodGivesTheDeterminantTransferMatrixAndResolvent(JsonObject given) {
        for (String method : METHODS) {
            Sys sys = Sys.run(source(given)
                    + "@method %1$s\nd = charpoly(sys)\n@method %1$s\nG = tf(sys)\n@method %1$s\nR = resolvent(sys)\n"
                            .formatted(method)
                    + "product = (s*E - A)*R");
            assertEquals(polynomial(given.get("det")), sys.formulas("d").get(0, 0), method);
            assertTrue(sys.matrix("product").isIdentity(), method);
            TransferFunction transfer = assertInstanceOf(TransferFunction.class, sys.system("G"));
            for (int i = 0; i < transfer.outputs(); i++) {
                for (int j = 0; j < transfer.inputs(); j++) {
                    JsonObject entry = given.getAsJsonArray("tf")
                            .get(i)
                            .getAsJsonArray()
                            .get(j)
                            .getAsJsonObject();
                    assertEquals(
                            polynomial(entry.get("num")), transfer.numerators().get(i, j), method);
                    assertEquals(
                            polynomial(entry.get("den")),
                            transfer.denominators().get(i, j),
                            method);
                }
            }
        }
    }

    @ParameterizedTest
    @MethodSource("regular")
    void structurePolesAndZeros(JsonObject given) {
        Sys sys = Sys.run(source(given) + """
                info = structure(sys)
                rank_E = rank(E)
                finite_poles = pole(sys)
                [invariant_zeros, tf_normal_rank] = tzero(sys)
                tf_poles = pole(tf(sys))
                transmission_zeros = tzero(tf(sys))
                """);
        assertEquals(Value.of(true), sys.value("info.regular"));
        assertEquals(Value.of(given.get("proper").getAsBoolean()), sys.value("info.proper"));
        Map.of(
                        "rank_E",
                        "rank_E",
                        "tf_normal_rank",
                        "tf_normal_rank",
                        "index",
                        "info.index",
                        "pencil_normal_rank",
                        "info.normal_rank")
                .forEach((field, path) -> assertEquals(Value.of(given.get(field).getAsInt()), sys.value(path), field));
        assertEquals(integers(given.get("infinite_blocks")), Shapes.entries(sys.matrix("info.infinite_blocks")));
        for (String field : List.of("finite_poles", "invariant_zeros", "tf_poles", "transmission_zeros")) {
            assertRoots(given.getAsJsonArray(field), sys.matrix(field), field);
        }
        boolean parasitic = given.get("name").getAsString().startsWith("parasitic");
        assertEquals(parasitic, sys.codes().contains("hangs-on-rounding"));
    }

    @ParameterizedTest
    @MethodSource("published")
    void agreesWithWhatSlicotPublishes(JsonObject given) {
        JsonObject published = given.getAsJsonObject("published");
        Sys sys = Sys.run(source(given) + """
                rank_E = rank(E)
                proper = structure(sys).proper + 0
                infinite_blocks = structure(sys).infinite_blocks
                finite_poles = pole(sys)
                [invariant_zeros, tf_normal_rank] = tzero(sys)
                """);
        published.asMap().forEach((field, value) -> {
            List<JsonElement> expected =
                    value.isJsonArray() ? value.getAsJsonArray().asList() : List.of(value);
            List<Scalar> actual = Shapes.entries(sys.matrix(field));
            assertEquals(expected.size(), actual.size(), field);
            for (int k = 0; k < actual.size(); k++) {
                double number = field.equals("proper")
                        ? (value.getAsBoolean() ? 1 : 0)
                        : expected.get(k).getAsDouble();
                assertEquals(number, actual.get(k).re().doubleValue(), 5e-5, field);
            }
        });
    }

    @ParameterizedTest
    @MethodSource("regular")
    void jumpAndFreeResponse(JsonObject given) {
        JsonObject free = given.getAsJsonObject("free_response");
        Sys sys = Sys.run(source(given)
                + """
                x0 = %s
                T = %s
                leap = jump(sys, x0)
                direct = initial(states, x0, T)
                mapped = expm(sys, T)*x0
                closed = subs(initial(states, x0, t), t = T)
                """.formatted(Literals.matrix(free.get("x0")), free.get("t").getAsString()));
        boolean consistent = free.get("consistent").getAsBoolean();
        assertEquals(Value.of(consistent), sys.value("leap.consistent"));
        assertEquals(!consistent, sys.codes().contains("inconsistent-initial-state"));
        Literals.assertEncloses(free.get("x0_plus"), sys.matrix("leap.x0_plus"), 0);
        if (free.getAsJsonArray("impulses").isEmpty()) {
            assertTrue(sys.matrix("leap.impulses").isEmpty());
        } else {
            Literals.assertEncloses(
                    free.get("impulses"), sys.matrix("leap.impulses").transpose(), 0);
            assertEquals(
                    sys.value("leap.impulses"), sys.result("direct").details().get("impulses"));
        }
        for (String way : List.of("direct", "mapped", "closed")) {
            Literals.assertEncloses(free.get("x"), sys.matrix(way), TIGHT);
        }
    }

    @ParameterizedTest
    @MethodSource("regular")
    void stepResponseWithItsImpulses(JsonObject given) {
        JsonObject step = given.getAsJsonObject("step_response");
        Sys sys = Sys.run(source(given) + """
                T = %s
                direct = step(sys, T)
                closed = subs(step(sys, t), t = T)
                realised = step(tf(sys), T)
                """.formatted(step.get("t").getAsString()));
        for (String way : List.of("direct", "closed", "realised")) {
            Literals.assertEncloses(step.get("y"), sys.matrix(way), TIGHT);
        }
        List<JsonElement> expected = step.getAsJsonArray("impulses").asList();
        Value impulses = sys.result("direct").details().get("impulses");
        if (expected.isEmpty()) {
            assertFalse(sys.result("direct").details().containsKey("impulses"));
            return;
        }
        List<Matrix> weights = new ArrayList<>();
        if (impulses instanceof ListValue list) {
            list.items().forEach(item -> weights.add(((NumberValue) item).matrix()));
        } else {
            Matrix columns = ((NumberValue) Objects.requireNonNull(impulses)).matrix();
            for (int j = 0; j < columns.columns(); j++) {
                weights.add(Shapes.column(columns, j));
            }
        }
        assertEquals(expected.size(), weights.size());
        for (int k = 0; k < weights.size(); k++) {
            Literals.assertEncloses(expected.get(k), weights.get(k), 0);
        }
    }

    @Test
    void singularPencilAnswersOnlyForItsStructure() {
        JsonObject given = cases().filter(each -> !each.get("regular").getAsBoolean())
                .findFirst()
                .orElseThrow();
        Sys sys = Sys.run(source(given) + "info = structure(sys)\nrank_E = rank(E)\nd = det(s*E - A)");
        assertEquals(Value.of(false), sys.value("info.regular"));
        assertEquals(Value.of(given.get("pencil_normal_rank").getAsInt()), sys.value("info.normal_rank"));
        assertEquals(Value.of(given.get("rank_E").getAsInt()), sys.value("rank_E"));
        assertEquals(polynomial(given.get("det")), sys.formulas("d").get(0, 0));
        assertInstanceOf(NoValue.class, sys.value("info.index"));

        List<String> questions = new ArrayList<>(List.of(
                "pole(sys)",
                "zero(sys)",
                "tzero(sys)",
                "dcgain(sys)",
                "evalfr(sys, 1i)",
                "freqresp(sys, [1 2])",
                "step(sys, 1)",
                "step(sys, t)",
                "step(sys)",
                "expm(sys, 1)",
                "jump(sys, [1; 0; 0])",
                "resolvent(sys, at = 2)",
                "lsim(sys, ones(3, 2), 0:2)"));
        for (String method : METHODS) {
            Stream.of("charpoly", "resolvent", "tf")
                    .forEach(name -> questions.add("@method " + method + "\n" + name + "(sys)"));
        }
        for (String question : questions) {
            Diagnostic error = Sys.error(source(given) + question);
            assertEquals("singular-pencil", error.code(), question);
            assertTrue(
                    error.message().contains("Equations 2 and 3 are dependent, and states 2 and 3 are undetermined"),
                    error.message());
        }
    }

    private static Formula polynomial(JsonElement descending) {
        Formula sum = Formula.ZERO;
        for (JsonElement coefficient : descending.getAsJsonArray()) {
            sum = sum.multiply(Formula.symbol("s")).add(Formula.of(Rational.parse(coefficient.getAsString())));
        }
        return sum;
    }

    private static List<Scalar> integers(JsonElement array) {
        return array.getAsJsonArray().asList().stream()
                .map(item -> Scalar.of(item.getAsInt()))
                .toList();
    }

    private static void assertRoots(JsonArray expected, Matrix actual, String field) {
        int place = 0;
        for (JsonElement element : expected) {
            JsonObject root = element.getAsJsonObject();
            for (int copy = 0; copy < root.get("multiplicity").getAsInt(); copy++) {
                Scalar found = actual.get(place++, 0);
                Sys.assertEncloses(root.get("re").getAsString(), found.re(), 1e-30);
                Sys.assertEncloses(root.get("im").getAsString(), found.im(), 1e-30);
            }
        }
        assertEquals(place, actual.rows(), field);
    }
}
