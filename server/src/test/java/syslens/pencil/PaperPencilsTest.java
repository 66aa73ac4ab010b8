package syslens.pencil;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import syslens.eval.Result;
import syslens.eval.value.ListValue;
import syslens.eval.value.NoValue;
import syslens.eval.value.NumberValue;
import syslens.eval.value.TableValue;
import syslens.eval.value.Value;
import syslens.math.dense.Matrix;
import syslens.syntax.Diagnostic;
import syslens.testing.Cases;
import syslens.testing.Literals;
import syslens.testing.Sys;

/** Chen and Sun's worked examples, and what each named method puts in its details. */
class PaperPencilsTest {
    private static final JsonObject PAPER =
            Cases.read("papers.json").getAsJsonObject().getAsJsonObject("chenSun");

    static Stream<JsonObject> pencils() {
        List<JsonElement> all = new ArrayList<>(List.of(PAPER.get("example1"), PAPER.get("example2")));
        all.addAll(PAPER.getAsJsonObject("extra").asMap().values());
        return all.stream()
                .map(JsonElement::getAsJsonObject)
                .filter(given -> given.get("regular").getAsBoolean());
    }

    private static String source(JsonObject given) {
        return "E = " + Literals.matrix(given.get("E")) + "\nA = " + Literals.matrix(given.get("A")) + "\n";
    }

    private static Result resolvent(String example, String method) {
        return Sys.run(source(PAPER.getAsJsonObject(example)) + "@method " + method + "\nresolvent(E, A)")
                .last();
    }

    private static Matrix numbers(Result result, String detail) {
        return assertInstanceOf(NumberValue.class, result.details().get(detail)).matrix();
    }

    private static void assertMatrices(JsonElement expected, Result result, String detail) {
        List<Value> actual =
                assertInstanceOf(ListValue.class, result.details().get(detail)).items();
        assertEquals(expected.getAsJsonArray().size(), actual.size());
        for (int k = 0; k < actual.size(); k++) {
            Literals.assertEncloses(expected.getAsJsonArray().get(k), ((NumberValue) actual.get(k)).matrix(), 0);
        }
    }

    @ParameterizedTest
    @MethodSource("pencils")
    void everyMethodFindsTheCoefficientsAndTheResolvent(JsonObject given) {
        String expected =
                Literals.matrix(given.get("adjugate")) + "/(" + given.get("det").getAsString() + ")";
        for (String method :
                List.of("auto", "vandermonde", "dft", "faddeev", "faddeev(direction = \"forward\", shift = 7/2)")) {
            Sys sys = Sys.run(source(given) + "@method " + method + "\nR = resolvent(E, A)\nexpected = " + expected);
            assertEquals(
                    sys.formulas("expected").entries().toList(),
                    sys.formulas("R").entries().toList(),
                    method);
            Literals.assertEncloses(
                    given.get("alpha"), numbers(sys.result("R"), "alpha").transpose(), 0);
            if (!method.equals("auto")) {
                assertMatrices(given.get("P"), sys.result("R"), "P");
            }
        }
    }

    @Test
    void faddeevShiftsWhenBothMatricesAreSingular() {
        JsonObject given = PAPER.getAsJsonObject("example2");
        Result result = resolvent("example2", "faddeev");
        assertEquals(Value.of(1), result.details().get("shift"));
        Literals.assertEncloses(given.get("beta"), numbers(result, "beta").transpose(), 0);
        assertMatrices(given.get("Q"), result, "Q");
    }

    @Test
    void faddeevRunsBackwardWhenOnlyEIsInvertible() {
        JsonObject given = PAPER.getAsJsonObject("extra").getAsJsonObject("singularAInvertibleE");
        Result result =
                Sys.run(source(given) + "@method faddeev\nresolvent(E, A)").last();
        assertEquals(Value.of("backward"), result.details().get("direction"));
    }

    @Test
    void dftShowsItsSamples() {
        JsonElement samples =
                Objects.requireNonNull(PAPER.getAsJsonObject("example1").get("dftSamples"));
        Literals.assertEncloses(
                samples, numbers(resolvent("example1", "dft"), "samples").transpose(), 0);
    }

    @Test
    void dftKeepsASmallLeadingCoefficientBesideHugeOnes() {
        Sys sys = Sys.run("""
                @method dft
                d = charpoly(diag([1 1 1 1 1 1 0]), -diag([1000 2000 3000 4000 5000 6000 1]))
                expected = (s + 1000)*(s + 2000)*(s + 3000)*(s + 4000)*(s + 5000)*(s + 6000)
                """);
        assertEquals(sys.formulas("expected").get(0, 0), sys.formulas("d").get(0, 0));
    }

    @Test
    void vandermondeSamplesAtTheGivenNodes() {
        Result result = resolvent("example1", "vandermonde(nodes = [2 -3 1/2])");
        assertEquals("[2, -3, 1/2]", numbers(result, "nodes").toString());
        assertEquals("[-3, -8, 3/4]", numbers(result, "samples").toString());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "faddeev(direction = \"backward\") | needs an invertible E",
                "faddeev(shift = 0) | Use shift = 1",
                "vandermonde(nodes = [1 2 1]) | nodes 1 and 3",
                "vandermonde(nodes = [0 1 2]) | needs 3 nodes other than 0"
            })
    void failedPreconditionSaysWhy(String method, String reason) {
        Diagnostic error =
                Sys.error(source(PAPER.getAsJsonObject("example2")) + "@method " + method + "\nresolvent(E, A)");
        assertEquals("method-precondition", error.code());
        assertTrue(error.message().contains(reason), error.message());
    }

    @Test
    void comparisonShowsAgreementAndWhatDoesNotApply() {
        Value value = Sys.run(source(PAPER.getAsJsonObject("example2")) + "compare(resolvent(E, A))")
                .last()
                .value();
        List<List<Value>> rows = assertInstanceOf(TableValue.class, value).rows();
        assertEquals(5, rows.size());
        rows.subList(0, 4).forEach(row -> assertEquals(Value.of(0), row.get(1)));
        assertInstanceOf(NoValue.class, rows.get(4).get(1));
    }
}
