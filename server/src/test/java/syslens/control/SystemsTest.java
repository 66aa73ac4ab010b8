package syslens.control;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import syslens.eval.value.ExtendedValue;
import syslens.eval.value.SeriesValue;
import syslens.eval.value.Value;
import syslens.math.Trust;
import syslens.math.formula.Formula;
import syslens.testing.Cases;
import syslens.testing.Literals;
import syslens.testing.Sys;

/** Making systems, taking them apart, and their poles, zeros and gains. */
class SystemsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "(2*s + 1)/(3*s^2 + s + 5)",
                "s^3 + 2*s + 1/(s + 2)",
                "[s, 1/(s + 1), (s^2 + 1)/(s + 2)]",
                "[1/s; 0; s/(s + 1i)]",
                "[1/(s + 1), s; 1/(s + 1)^2, 3; 0, (s + 4)/(s^2 + 1)]",
                "[k/(m*s + 1), 1; s*k, 1/(m*s + 1)]"
            })
    void aRealizationHasItsTransferMatrix(String formula) {
        Sys sys = Sys.run("param k = 1\nparam m = 2\nG = " + formula + "\nrealised = ss(G)");
        assertInstanceOf(StateSpace.class, sys.system("realised"));
        assertEquals(
                sys.formulas("G").entries().toList(),
                sys.system("realised").transferMatrix().entries().toList());
    }

    @Test
    void modesAreKeptUntilLowestTermsAreAskedFor() {
        Sys.prove("""
                G = tf([1 -1], [1 1 -2])
                assert pole(G) == [-2; 1]
                assert pole(ss(G)) == [-2; 1]
                assert zero(G) == 1
                assert zero(ss(G)) == 1
                assert pole(tf(G)) == -2
                assert evalfr(ss(G), 1) == 1/3
                assert ~structure(G).observable && structure(G).controllable && ~structure(G).stable
                assert pole([1 2; 3 6]/(s + 1)) == -1
                assert pole(tf({[1 -1], 1; 1, 1}, {[1 0 -1], [1 1]; [1 1], [1 1]})) == [-1; 1]
                """);
    }

    @Test
    void constructorsAndReadersFollowMatlab() {
        Sys.prove("""
                [num, den, Ts] = tfdata(zpk(-1, [-2 + 1i, -2 - 1i], 5, 0.1), "v")
                assert num == [0 5 5] && den == [1 4 5] && Ts == 0.1
                [zs, ps, gain] = zpkdata(tf([2 2], [4 20 24]))
                assert zs == -1 && ps == [-3; -2] && gain == 1/2
                [A, B, C, D] = ssdata(dss([-1 1; 0 -2], [0; 1], [1 1], 0, [2 0; 0 0]))
                assert A == -1/2 && C*B == 1/4 && D == 1/2
                z = tf('z', 0.5)
                assert dcgain(z/(z - 0.75)) == 4
                assert pole(tf(1, [0 0 2 1])) == -1/2
                [none, gain2] = zero(ss(-1, 2, 3, 0))
                assert gain2 == 6
                """);
    }

    @Test
    void conversionsThatOtherToolsGotWrong() {
        for (JsonElement element : Cases.read("reports.json").getAsJsonArray()) {
            JsonObject given = element.getAsJsonObject();
            if (given.get("kind").getAsString().equals("ss2tf")) {
                JsonObject right = given.getAsJsonObject("right");
                Sys sys = Sys.run(
                        "sys = ss(%s, %s, %s, 0)\nG = tf(sys)\nexpected = tf(%s, %s)\nzs = tzero(sys)\nps = pole(sys)"
                                .formatted(
                                        Literals.matrix(given.get("A")),
                                        Literals.matrix(given.get("B")),
                                        Literals.matrix(given.get("C")),
                                        Literals.matrix(right.get("num")),
                                        Literals.matrix(right.get("den"))));
                assertEquals(
                        sys.system("expected").matrices().toString(),
                        sys.system("G").matrices().toString());
                assertEquals(
                        right.getAsJsonArray("invariant_zeros").size(),
                        sys.matrix("zs").rows());
                assertTrue(sys.matrix("ps").isReal());
            }
        }
    }

    @Test
    void gainAtAPoleIsInfiniteAndSaysSo() {
        Sys sys = Sys.run("g = dcgain([1/s, -1/s^2, 2/(s + 4)])");
        ExtendedValue gain = assertInstanceOf(ExtendedValue.class, sys.value("g"));
        assertEquals(List.of(1, -1, 0), gain.signs());
        assertEquals("[0, 0, 1/2]", gain.finite().toString());
        assertEquals(List.of("at-pole"), sys.codes());
    }

    @Test
    void gainKeepsParameters() {
        Sys sys = Sys.run("param k = 2\ng = dcgain(ss([0 1; -k -1], [0; 1], [1 0], 0))");
        assertEquals(Formula.symbol("k").reciprocal(), sys.formulas("g").get(0, 0));
        assertEquals(
                Value.of("k = 0 (a pole lies at s = 0)"),
                sys.result("g").details().get("degenerates_at"));

        Sys cancelled = Sys.run("param k = 1\ng = dcgain(ss([0 k + 1; -2 -1], [0; 1], [1 0], 0))");
        assertEquals("[1/2]", cancelled.matrix("g").toString());
        assertEquals(
                Value.of("k = -1 (a pole lies at s = 0)"),
                cancelled.result("g").details().get("degenerates_at"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "(k^2 + 1)*(k - pi) | k ≈ 3.14159",
                "k^2 - sqrt(2) | k ≈ -1.18921 or k ≈ 1.18921",
                "k*m - pi | k*m - 3.14159 ≈ 0"
            })
    void degeneraciesAtEnclosedValuesAreShort(String mass, String place) {
        Sys sys = Sys.run("param k = 1\nparam m = 1\nR = resolvent([1 0; 0, %s], [0 1; -4 -1])".formatted(mass));
        assertEquals(
                Value.of(place + " (the order drops)"),
                sys.result("R").details().get("degenerates_at"));
    }

    @Test
    void leadingCoefficientsThatOnlyMayBeZeroGiveEstimates() {
        Sys sys = Sys.run("""
                back = d2c(c2d(tf([3 6], [1 3 5 7 2]), 0.1))
                one = zero(back)
                [listed, poles, gain] = zpkdata(back, "v")
                root = roots([pi - pi, 1, 2])""");
        Map.of("one", -2, "listed", -2, "root", -2, "gain", 3).forEach((name, expected) -> {
            assertEquals(Trust.ESTIMATED, sys.real(name).trust(), name);
            assertEquals(expected, sys.real(name).doubleValue(), 1e-13, name);
        });
    }

    @Test
    void frequencyValuesAreExactOrCertified() {
        Sys sys = Sys.run("sweep = freqresp(s + 1/(s + 1), [0 2])\nshift = freqresp(tf(1, [1 0], 0.5), 2)");
        assertEquals(Trust.EXACT, sys.result("sweep").trust());
        assertEquals(
                Sys.run("x = 1/5 + 8i/5").matrix("x"),
                assertInstanceOf(SeriesValue.class, sys.value("sweep"))
                        .series()
                        .values()
                        .get(1));
        Sys.assertEncloses(
                "0.5403023058681397174009366", sys.matrix("shift").get(0, 0).re(), 1e-20);
        Sys.assertEncloses(
                "-0.8414709848078965066525023", sys.matrix("shift").get(0, 0).im(), 1e-20);
    }

    @Test
    void aRankThatEnclosuresCannotProveIsEstimated() {
        Sys sys = Sys.run("""
                proven = structure(dss([-1 1; 1 -2], [0; 1], [1 0], 0, [pi 0; 0 0])).index
                assumed = structure(dss([-1 1; 1 -2], [0; 1], [1 0], 0, [pi 2*pi; 1 2])).index
                """);
        assertEquals(Value.of(1), sys.value("proven"));
        assertEquals(1, sys.real("assumed").doubleValue());
        assertEquals(Trust.ESTIMATED, sys.result("assumed").trust());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "structure(dss(eye(2), [0; 1], [1 0], 0, [1 1; 1 1 + 1e-17])) | true",
                "structure(dss([-1 1; 1 1e-17], [0; 1], [1 0], 0, [1 0; 0 0])) | true",
                "pole(ss([-0.1 0.1; 0.1 -0.10000000000000002], [1; 0], [1 0], 0)) | true",
                "pole(ss([1e-17 1; -1 0], [1; 0], [1 0], 0)) | true",
                "zero(ss([0 1; -2 -3], [1e-17; 1], [1 0], 0)) | true",
                "structure(ss([-1 0; 0 -2], [1; 1e-17], [1 1], 0)) | true",
                "structure(ss([-1 0; 0 -2], [1e-20; 1e-20], [1e20 1e20], 0)) | false",
                "zero(ss(zpk([-1e3 -2e4], [-1e5 -2e5 -3e6 -1e4 -10], 1e20))) | false",
                "structure(dss([-1e-3 1 0; -1 -50 1; 0 1 -1e3], [0; 0; 1], [1 0 0], 0, diag([1e-12 1e-3 0]))) | false",
                "pole(ss([-1e-9 0; 1 -1e9], [1; 0], [0 1], 0)) | false",
                "pole(ss([0 1; -1 0], [1; 0], [1 0], 0)) | false"
            })
    void warnsOnlyWhenTheAnswerHangsOnRounding(String text, boolean warns) {
        assertEquals(
                warns ? List.of("hangs-on-rounding") : List.of(), Sys.run(text).codes());
    }

    @Test
    void summaryKeepsParametersInTheTransferFunctionOnly() {
        LinearSystem system = Sys.run("param k = 2\nsys = dss([-k 1; 0 -1], [0; 1], [1 0], 0, [1 0; 0 0])")
                .system("sys");
        SystemSummary summary = SystemSummary.of(system, Map.of("k", Formula.of(2)));
        assertEquals(List.of("k"), summary.outline().parameters());
        assertEquals(OptionalInt.of(1), summary.index());
        assertEquals("[-2]", summary.poles().orElseThrow().value().values().toString());
        assertEquals("[1/(s + k)]", summary.transfer().orElseThrow().toString());
    }

    @Test
    void summaryOfASingularPencilHasNoPoles() {
        SystemSummary summary = SystemSummary.of(
                Sys.run("sys = dss([1 0; 0 0], [0; 1], [1 0], 0, [1 0; 0 0])").system("sys"), Map.of());
        assertTrue(summary.poles().isEmpty());
        assertTrue(summary.problem().orElseThrow().contains("Equation 2 reads 0 = 0"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "tf(1, 0) | division-by-zero",
                "tf('z') | no-sample-time",
                "tf([1 2; 3 4], [1 1]) | wrong-type",
                "tf({1, 2}, {[1 1]; [1 2]}) | shape-mismatch",
                "tf(exp(-s)/(s + 1)) | not-rational",
                "ss([1 2], 1, 1, 0) | shape-mismatch",
                "ssdata(s + 1) | improper-system",
                "pole([1 2; 3 4]) | wrong-type",
                "evalfr(1/(s^2 + 4), 2i) | at-pole",
                "freqresp(1/(s^2 + 4), 0:3) | at-pole",
                "resolvent([1 2 3]) | not-square",
                "resolvent(eye(2), eye(3)) | shape-mismatch"
            })
    void badInputIsNamed(String text, String code) {
        assertEquals(code, Sys.error(text).code());
    }
}
