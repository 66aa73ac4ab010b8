package syslens.expm;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static syslens.expm.Enclosures.assertDigits;
import static syslens.expm.Enclosures.assertEncloses;
import static syslens.expm.Enclosures.distance;
import static syslens.expm.Enclosures.exact;
import static syslens.expm.Enclosures.matrix;
import static syslens.expm.Enclosures.number;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import syslens.math.Computed;
import syslens.math.ball.Magnitude;
import syslens.math.ball.Polynomial;
import syslens.math.ball.Real;
import syslens.math.ball.Scalar;
import syslens.math.dense.Matrix;
import syslens.math.dense.Norms;
import syslens.math.exact.Rational;
import syslens.math.exact.RationalPolynomial;
import syslens.math.formula.Formula;
import syslens.math.formula.FormulaMatrix;
import syslens.math.formula.SampledError.Range;
import syslens.testing.Cases;
import syslens.testing.Sys;

/** The figures in the papers of Kucherov, Wu and Kitamoto, as recomputed in {@code papers.json}. */
final class PapersTest {
    private static final JsonElement PAPERS = Cases.read("papers.json");
    private static final Matrix KUCHEROV = matrix("1 24; 1 -28");

    @Test
    void kucherovsClosedForms() {
        for (JsonElement form : at("kucherov/closedForms").getAsJsonArray()) {
            String kind = at(form, "kind").getAsString();
            ExponentialMethod own = kind.startsWith("2x2")
                    ? new Explicit2x2()
                    : kind.startsWith("idem") ? new Idempotent() : new Nilpotent();
            for (ExponentialMethod method : List.of(own, new InverseLaplace())) {
                Matrix value = method.apply(exact(at(form, "M")), 25).value();
                assertEncloses(Enclosures.rounded(at(form, "expM"), 30), value);
                assertDigits(25, value);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"false, 78", "true, 77"})
    void kucherovsWorkedExample(boolean powerBound, int degree) {
        Computed<Matrix> result = new Taylor(OptionalInt.empty(), Magnitude.of(0.1), powerBound, 1).apply(KUCHEROV, 13);
        JsonElement expected = at("kucherov/example/byOrder/" + degree);
        Map<String, Object> details = result.details();
        assertEquals(degree, details.get("degree"));
        assertEquals(
                Polynomial.of(RationalPolynomial.ofIntegers(-52, 27, 1)), details.get("characteristic_polynomial"));
        Polynomial remainder = assertInstanceOf(Polynomial.class, details.get("remainder_polynomial"));
        assertTrue(distance(Matrix.row(remainder.coefficients()), row(at(expected, "remainder"))) < 1e-24);
        assertTrue(distance(result.value(), exact(at(expected, "F"))) < 1e-24);
        assertEquals(
                at(expected, "boundApriori").getAsDouble(),
                assertInstanceOf(Magnitude.class, details.get("apriori_bound")).doubleValue(),
                1e-13);
        assertEquals(
                at(expected, "boundPowerNorm").getAsDouble(),
                assertInstanceOf(Magnitude.class, details.get("power_bound")).doubleValue(),
                1e-13);
        assertEquals(
                at(expected, "detTraceGap").getAsDouble(),
                assertInstanceOf(Real.class, details.get("det_trace_gap")).doubleValue(),
                1e-13);
        assertEncloses(Enclosures.rounded(at("kucherov/example/expM"), 30), result.value());
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-6, 1e-12, 1e-60})
    void taylorMeetsTolerancesAtWhichDoublesStall(double tolerance) {
        Matrix value = new Taylor(OptionalInt.empty(), Magnitude.of(tolerance), false, 1)
                .apply(KUCHEROV, 13)
                .value();
        assertTrue(value.bound().doubleValue() <= tolerance);
        assertEncloses(Reference.exponential(KUCHEROV), value);
    }

    @Test
    void theGapBetweenDeterminantAndTraceIsNoBound() {
        Computed<Matrix> result = Taylor.ofDegree(0).apply(matrix("0 100; 0 0"), 13);
        assertTrue(assertInstanceOf(Real.class, result.details().get("det_trace_gap"))
                .isZero());
        assertEquals(100, result.value().bound().doubleValue(), 1e-10);
    }

    @Test
    void wusFractionOfEveryOrder() {
        assertEquals(
                new RationalApproximant(
                        RationalPolynomial.ofIntegers(663552, 334080, 55296),
                        RationalPolynomial.ofIntegers(663552, -329184, 52993)),
                EconomisedFraction.of(5, Rational.ONE));
        for (JsonElement order : at("wu/orders").getAsJsonArray()) {
            RationalApproximant fraction = EconomisedFraction.of(at(order, "n").getAsInt(), Rational.ONE);
            Rational constant = fraction.denominator().coefficient(0);
            assertEquals(polynomial(at(order, "num")), fraction.numerator().divide(constant));
            assertEquals(polynomial(at(order, "den")), fraction.denominator().divide(constant));
        }
    }

    @Test
    void wusFractionWithNoRadiusIsPades() {
        RationalApproximant fraction = EconomisedFraction.of(13, Rational.ZERO);
        assertEquals(
                polynomial(at("kitamoto/padeCoefficients/6,6/num")),
                fraction.numerator().divide(fraction.numerator().coefficient(0)));
    }

    @Test
    void wusTransitionTable() {
        Matrix a = exact(at("wu/example/A"));
        for (JsonElement line : at("wu/example/tables/transition").getAsJsonArray()) {
            for (String form : List.of("centred", "direct")) {
                Optional<Range> interval =
                        Optional.of(new Range(Rational.ZERO, Rational.ONE)).filter(range -> form.equals("centred"));
                Matrix value = new Chebyshev(5, interval, Rational.ONE)
                        .apply(a, number(at(line, "t").getAsString()).re(), 13)
                        .value();
                assertTrue(distance(value, exact(at(line, form))) < 1e-24);
                assertEncloses(Enclosures.rounded(at(line, "true"), 29), value);
            }
        }
    }

    @Test
    void tuningForTheImaginaryAxisPays() {
        Matrix rotation = matrix("0 1; -1 0");
        Computed<Matrix> untuned = new Chebyshev(5, Optional.empty(), Rational.ONE).apply(rotation, 13);
        Computed<Matrix> tuned = new Chebyshev(5, Optional.empty(), Rational.of(-1)).apply(rotation, 13);
        assertEquals(Chebyshev.UNTUNED, untuned.caveats().get(0).code());
        assertEquals(List.of(), tuned.caveats());
        assertTrue(untuned.value().bound().doubleValue() > 2e-3
                && tuned.value().bound().doubleValue() < 1.07e-4);
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "2, 2", "3, 3", "6, 6", "3, 2"})
    void padesCoefficients(int p, int l) {
        JsonElement expected = at("kitamoto/padeCoefficients/" + p + "," + l);
        assertEquals(polynomial(at(expected, "num")), new Pade(p, l, 1).numerator());
        assertEquals(polynomial(at(expected, "den")), new Pade(p, l, 1).denominator());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            A1 | 1 | pade(3, 3)            | methods     | pade33
            A1 | 0 | eigenseries(10)       | methods     | series10About0
            A1 | 1 | eigenseries(10)       | methods     | series10About1
            A1 | 1 | pade(3, 3)            | experiment1 | pade33m1
            A1 | 1 | pade(1, 1, scale = 3) | experiment1 | pade11m3
            A2 | 0 | pade(3, 3)            | experiment2 | pade33m1
            A2 | 0 | pade(1, 1, scale = 3) | experiment2 | pade11m3
            """)
    void kitamotosErrorCurves(String name, int nominal, String method, String experiment, String curve) {
        JsonElement table = at("kitamoto/errorCurves/" + experiment);
        Sys sys = Sys.run("param k = " + nominal + "\nA = " + source(at("kitamoto/" + name)) + "\n@method " + method
                + "\nR = expm(A*t)" + "\nRk = subs(R, k = " + at(table, "k").getAsString() + ")\nAk = subs(A, k = "
                + at(table, "k").getAsString() + ")");
        FormulaMatrix formula = sys.formulas("Rk").map(Formula::withoutSampledError);
        Matrix times = row(at(table, "t"));
        for (int index = 0; index < times.columns(); index++) {
            Scalar time = times.get(0, index);
            Matrix error = formula.evaluate(Map.of("t", time))
                    .subtract(Reference.exponential(sys.matrix("Ak").multiply(time)));
            double expected = at(table, curve).getAsJsonArray().get(index).getAsDouble();
            assertEquals(expected, 2 * Math.log10(Norms.frobenius(error).doubleValue()), 0.001);
        }
    }

    @Test
    void kitamotosSeriesAndItsEigenvalues() {
        Sys sys = Sys.run("param k = 0\nA = " + source(at("kitamoto/A1")) + "\nexpected = "
                + source(at("kitamoto/series10About0")));
        Computed<FormulaMatrix> series = new EigenSeries(10)
                .formula(
                        sys.formulas("A").multiply(Formula.symbol("t")),
                        new Domain(Map.of("k", Real.ZERO), Map.of()),
                        13);
        assertTrue(series.value()
                .map(Formula::withoutSampledError)
                .subtract(sys.formulas("expected"))
                .isZero());
        List<?> eigenvalues = assertInstanceOf(List.class, series.details().get("eigenvalue_series"));
        List<?> upper = assertInstanceOf(List.class, eigenvalues.get(1));
        Matrix expected = Matrix.complex(
                row(at("kitamoto/eigenvalueSeriesAbout0/re")), row(at("kitamoto/eigenvalueSeriesAbout0/im")));
        assertTrue(distance(Matrix.row(upper.stream().map(Scalar.class::cast).toList()), expected) < 1e-28);
    }

    private static JsonElement at(String path) {
        return at(PAPERS, path);
    }

    private static JsonElement at(JsonElement root, String path) {
        JsonElement element = root;
        for (String key : path.split("/", -1)) {
            JsonObject object = element.getAsJsonObject();
            element = object.get(key);
        }
        return element;
    }

    private static Matrix row(JsonElement numbers) {
        return Matrix.row(numbers.getAsJsonArray().asList().stream()
                .map(entry -> number(entry.getAsString()))
                .toList());
    }

    private static RationalPolynomial polynomial(JsonElement ascending) {
        return RationalPolynomial.of(ascending.getAsJsonArray().asList().stream()
                .map(entry -> Rational.parse(entry.getAsString()))
                .toList());
    }

    private static String source(JsonElement rows) {
        return rows.toString()
                .replace("\"", "")
                .replace("],[", "; ")
                .replace("[[", "[")
                .replace("]]", "]");
    }
}
