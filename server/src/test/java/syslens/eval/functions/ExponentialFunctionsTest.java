package syslens.eval.functions;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumingThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import syslens.control.Plot;
import syslens.eval.value.NoValue;
import syslens.eval.value.NumberValue;
import syslens.eval.value.PlotValue;
import syslens.eval.value.SeriesValue;
import syslens.eval.value.TableValue;
import syslens.eval.value.TextValue;
import syslens.eval.value.Value;
import syslens.math.Trust;
import syslens.math.dense.Kernels;
import syslens.math.dense.Matrix;
import syslens.math.formula.SampledError;
import syslens.syntax.Diagnostic;
import syslens.testing.Models;
import syslens.testing.Sys;

/** {@code expm} and {@code compare}, as they are written in a file. */
final class ExponentialFunctionsTest {
    private static final String DESCRIPTOR = "system d {\nE = [1 0; 0 0]\nA = [-1 1; 1 -2]\n}\n";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            auto        | [0 1; -5 -2]*t        | exp(-t)*[cos(2*t) + sin(2*t)/2, sin(2*t)/2; -5*sin(2*t)/2, cos(2*t) - sin(2*t)/2]
            explicit2x2 | [0 1; -5 -2]*t        | exp(-t)*[cos(2*t) + sin(2*t)/2, sin(2*t)/2; -5*sin(2*t)/2, cos(2*t) - sin(2*t)/2]
            sylvester   | [0 1; -5 -2]*t        | exp(-t)*[cos(2*t) + sin(2*t)/2, sin(2*t)/2; -5*sin(2*t)/2, cos(2*t) - sin(2*t)/2]
            explicit2x2 | [0 1; 1 0]*t          | [exp(t) + exp(-t), exp(t) - exp(-t); exp(t) - exp(-t), exp(t) + exp(-t)]/2
            explicit2x2 | [3 1; -1 1]*t         | exp(2*t)*[1 + t, t; -t, 1 - t]
            laplace     | [2 1 0; 0 2 1; 0 0 2]*t | exp(2*t)*[1, t, t^2/2; 0, 1, t; 0, 0, 1]
            nilpotent   | [0 2; 0 0]*t          | [1, 2*t; 0, 1]
            idempotent  | [1 3; 0 0]*t          | [exp(t), 3*exp(t) - 3; 0, 1]
            auto        | [0 1; -1 0]*(t - 2)   | [cos(t - 2), sin(t - 2); -sin(t - 2), cos(t - 2)]
            auto        | [0 1; 0 0]*t^2        | [1, t^2; 0, 1]
            auto        | [1i 0; 0 2], t        | [exp(1i*t), 0; 0, exp(2*t)]
            """)
    void writesExactClosedForms(String method, String arguments, String expected) {
        Sys sys = Sys.run("@method " + method + "\nx = expm(" + arguments + ")\nexpected = " + expected);
        assertEquals(Trust.EXACT, sys.result("x").trust());
        assertTrue(sys.formulas("x").subtract(sys.formulas("expected")).isZero(), sys.formulas("x")::toString);
    }

    @Test
    void aClosedFormRaisesItsPrecisionForCloseEigenvalues() {
        Sys sys = Sys.run("x = expm(([0 1 0; 0 0 1; 2e-150 0 0] - eye(3)) * t)");
        assertEquals(List.of(), sys.codes());
        assertEquals(Trust.CERTIFIED, sys.result("x").trust());
        assertTrue(
                sys.result("x").bound().doubleValue() < 1e-13, sys.result("x").bound()::toString);
    }

    @Test
    void aClosedFormWithMergedEigenvaluesStatesWhatThatCosts() {
        Sys sys = Sys.run("""
                vague = (1e50 * pi + 1) - 1e50 * pi
                A = [-1 1 0; 0 -1.001 1; 0 0 -1.002] * vague
                x = expm(A*t)
                truth = expm(A)
                error = subs(x(1, 3), t = 1) - truth(1, 3)
                harmless = expm([-pi 1; 0 -pi] * t)""");
        assertEquals(Trust.ESTIMATED, sys.result("x").trust());
        SampledError sampled = sys.formulas("x").get(0, 2).sampledError().orElseThrow();
        assertTrue(Math.abs(sys.real("error").doubleValue()) <= sampled.error().doubleValue());
        assertTrue(sys.formulas("harmless")
                .entries()
                .allMatch(entry -> entry.sampledError().isEmpty()));
    }

    @Test
    void sylvesterJoinsAConjugatePairAndServesTheTimeZero() {
        Sys sys = Sys.prove("""
                A = [0 1; -2 -1]
                @method sylvester
                x = expm(A*t)
                @method sylvester
                start = expm(A, 0)
                assert abs(subs(x(1, 2), t = 1) - 2 * exp(-1/2) * sin(sqrt(7)/2) / sqrt(7)) < 1e-30
                assert norm(start - eye(2), 1) < 1e-13""");
        String entry = sys.formulas("x").get(0, 1).toString();
        assertEquals(entry.indexOf("sin"), entry.lastIndexOf("sin"), entry);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1e20000", "exp(1e10)"})
    void refusesANormThatNoTimeLimitWouldCover(String size) {
        assertEquals(
                "too-large", Sys.error("x = expm([0 1; -1 0] * " + size + ")").code());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "auto",
                "idempotent",
                "nilpotent",
                "sylvester",
                "laplace",
                "taylor",
                "chebyshev",
                "pade(2, 2)",
                "eigenseries(2)"
            })
    void takesAnEmptyMatrix(String method) {
        assertEquals(
                "0x0",
                Sys.run("@method " + method + "\nx = expm([])").matrix("x").shape());
    }

    @Test
    void enclosesTheCoefficientsOfAnIrreducibleCubic() {
        Sys sys = Sys.prove(
                "A = [0 1 0; 0 0 1; -1 -2 -3]\nx = expm(A*t)\nassert norm(subs(x, t = 2) - expm(A*2), 1) < 1e-13");
        assertEquals(Trust.CERTIFIED, sys.result("x").trust());
        assertTrue(sys.formulas("x").isReal());
    }

    @Test
    void usesNominalValuesUnlessTheMethodKeepsParameters() {
        Sys sys = Sys.run(
                "param k = 1 in [0, 3]\nA = [0 k+1; -2 -1]\nx = expm(A*t)\n@method pade(3, 3, interval = [0, 1])\ny = expm(A*t)");
        assertEquals(List.of("t"), sys.formulas("x").symbols());
        assertEquals(List.of("k"), List.copyOf(sys.result("x").at().keySet()));
        assertEquals(Trust.ESTIMATED, sys.result("y").trust());
        SampledError sampled = sys.formulas("y").get(0, 1).sampledError().orElseThrow();
        assertEquals("{k=[0, 3], t=[0, 1]}", sampled.ranges().toString());
        // The largest error, at k = 3 and t = 1, by mpmath.
        assertEquals(0.006695492599, sys.result("y").bound().doubleValue(), 1e-9);
    }

    @Test
    void warnsOfAPoleBetweenTheSamples() {
        Sys sys = Sys.run("@method pade(3, 3, interval = [0, 10])\nx = expm([0 1; 2 -3]*t)");
        assertEquals(List.of("pole-in-range"), sys.codes());
    }

    @Test
    void findsTheTransitionMatricesOfSystems() {
        Sys.prove(DESCRIPTOR + """
                assert norm(expm(d, 1) - exp(-0.5)*[1 0; 0.5 0], 1) < 1e-13
                assert norm(subs(expm(d, t), t = 2) - exp(-1)*[1 0; 0.5 0], 1) < 1e-13
                assert norm(expm(ss([0 1; 0 0], [0; 1], [1 0], 0), -3) - [1 -3; 0 1], 1) == 0
                assert expm(ss(0.5, 1, 1, 0, 0.1), 0.3) == 1/8
                """);
        assertEquals(
                3,
                assertInstanceOf(
                                SeriesValue.class,
                                Sys.run("x = expm([0 1; -1 0], 0:2)").value("x"))
                        .series()
                        .values()
                        .size());
    }

    @Test
    void aSystemsMethodGovernsItsTransitionMatrix() {
        Sys sys = Sys.run("@method pade(1, 1)\nsystem p { A = -1 }\nx = expm(p, 1)");
        assertEquals(1.0 / 3, sys.real("x").doubleValue(), 1e-15);
        assertEquals(Math.exp(-1) - 1.0 / 3, sys.real("x").radius().doubleValue(), 1e-12);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            idempotent                  | expm([1 1; 0 1])      | method-precondition | M^2 differs from M at (1,2)
            idempotent                  | expm([1 pi-pi; 0 1])  | method-precondition | not exact
            nilpotent                   | expm([0 1; 1 0])      | method-precondition | M^2 is not zero at (1,1)
            explicit2x2                 | expm(eye(3))          | method-precondition | this one is 3x3
            sylvester                   | expm([1 1; 0 1])      | method-precondition | the eigenvalue 1 is repeated
            pade(1, 1)                  | expm([2 0; 0 1])      | method-precondition | invertible denominator
            pade(1, 1, scale = 0)       | expm(1)               | out-of-range        | whole number
            taylor                      | expm([0 1e6; -1e6 0]) | method-precondition | scale = 1048576
            taylor(tol = 1, degree = 2) | expm(1)               | method-argument     | not both
            chebyshev(radius = 1 + 1i)  | expm(1)               | out-of-range        | imaginary
            chebyshev(interval = [1 0]) | expm(1)               | out-of-range        | rising
            auto                        | expm([1 2 3])         | not-square          | 1x3
            auto                        | expm([0 t; 1 0])      | no-closed-form      | expm(A*t)
            auto                        | compare(det(1))       | wrong-type          | a call of expm
            """)
    void namesWhatIsWrong(String method, String call, String code, String words) {
        Diagnostic error = Sys.error((method.equals("auto") ? "" : "@method " + method + "\n") + "x = " + call);
        assertEquals(code, error.code());
        assertTrue(error.message().contains(words), error::message);
    }

    @Test
    void tabulatesEveryMethod() {
        Sys sys = Sys.run("M = [1 24; 1 -28]\n@method taylor(tol = 0.1)\nx = compare(expm(M))");
        List<List<Value>> rows =
                assertInstanceOf(TableValue.class, sys.value("x")).rows();
        assertEquals(
                List.of(
                        "auto",
                        "explicit2x2",
                        "sylvester",
                        "laplace",
                        "taylor",
                        "chebyshev",
                        "pade",
                        "eigenseries",
                        "taylor",
                        "idempotent",
                        "nilpotent"),
                rows.stream()
                        .map(row ->
                                assertInstanceOf(TextValue.class, row.get(0)).text())
                        .toList());
        assertInstanceOf(NoValue.class, rows.get(9).get(1));
        assertTrue(assertInstanceOf(TextValue.class, rows.get(9).get(4)).text().contains("differs from M"));
        assertTrue(number(rows.get(0).get(1)) <= number(rows.get(0).get(2))
                && number(rows.get(0).get(2)) < 1e-13);
        assertEquals(0.0159, number(rows.get(8).get(1)), 1e-4);
    }

    @Test
    void drawsErrorsAgainstTime() {
        Plot plot = assertInstanceOf(
                        PlotValue.class,
                        Sys.run("x = compare(expm([0 1; -2 -3]*t), [0, 1])").value("x"))
                .plot();
        Map<String, Double> largest = plot.curves().stream()
                .collect(Collectors.toMap(
                        Plot.Curve::label,
                        curve -> Arrays.stream(curve.y()).max().orElse(0)));
        assertEquals(3.05e-4, Objects.requireNonNull(largest.get("chebyshev(order = 5, interval = [0, 1])")), 3e-6);
        assertEquals(1.17e-2, Objects.requireNonNull(largest.get("chebyshev(order = 5)")), 1e-4);
    }

    /** The sums of all entries are Arb's. */
    @ParameterizedTest
    @CsvSource({"build.mat, -494.8946124456518687166803", "CDplayer.mat, 16.29782721285847239368317"})
    void certifiesPublishedModels(String file, String sum) {
        String path = Models.path(file).toString().replace('\\', '/');
        boolean hasVectors = Kernels.usesVectors(1_000, 1_000, 1_000);
        Sys sys = Sys.run("m = load(\"" + path + "\")\nx = expm(m.A * 0.01)\ntotal = sum(sum(x))");
        Matrix value = sys.matrix("x");
        assertTrue(value.bound().isAtMost(value.largest().multiply(1e-13)));
        Sys.assertEncloses(sum, sys.real("total"), 1e-9);
        assumingThat(
                hasVectors,
                () -> assertEquals(
                        new TextValue("vector"), sys.result("x").details().get("kernel")));
    }

    private static double number(Value cell) {
        return assertInstanceOf(NumberValue.class, cell).matrix().get(0, 0).re().doubleValue();
    }
}
