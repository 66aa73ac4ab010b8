package syslens.expm;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;
import static syslens.expm.Enclosures.assertDigits;
import static syslens.expm.Enclosures.assertDigitsInEachEntry;
import static syslens.expm.Enclosures.assertEncloses;
import static syslens.expm.Enclosures.matrix;
import static syslens.expm.Enclosures.number;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import syslens.expm.auto.AutoExponential;
import syslens.math.Budget;
import syslens.math.Caveat;
import syslens.math.Computed;
import syslens.math.MathException;
import syslens.math.Trust;
import syslens.math.ball.Elementary;
import syslens.math.ball.Magnitude;
import syslens.math.ball.Precision;
import syslens.math.ball.Real;
import syslens.math.ball.Scalar;
import syslens.math.dense.Matrix;
import syslens.math.exact.Rational;
import syslens.testing.Cases;

/** The default method, against Arb's values and against matrices whose exponentials are known in closed form. */
final class ExponentialTest {
    private static final Set<String> TRIANGULAR_OR_METZLER = Set.of(
            "near-confluent",
            "ward-4",
            "overscaling-1e17",
            "stiff-chain",
            "stiff-2x2",
            "davies-higham",
            "burnup-2",
            "branching-decay",
            "hump",
            "triangular-nan",
            "integer-rate-matrix",
            "exp-of-logarithm");

    @TestFactory
    Stream<DynamicTest> referenceCasesAreCertified() {
        return Stream.of("expm.json", "reports.json")
                .flatMap(file -> Cases.read(file).getAsJsonArray().asList().stream())
                .map(JsonElement::getAsJsonObject)
                .filter(example -> answers(example).has("expm"))
                .map(example -> dynamicTest(example.get("name").getAsString(), () -> checkCase(example)));
    }

    private static JsonObject answers(JsonObject example) {
        return example.has("right") ? example.getAsJsonObject("right") : example;
    }

    private static void checkCase(JsonObject example) {
        Matrix matrix = Enclosures.exact(example.get("A"))
                .multiply(number(example.get("t").getAsString()));
        for (int digits : new int[] {13, 36}) {
            Computed<Matrix> result = Exponential.of(matrix, digits);
            assertEncloses(Enclosures.rounded(answers(example).get("expm"), 40), result.value());
            assertDigits(digits, result.value());
            assertEquals(List.of(), result.caveats());
            if (TRIANGULAR_OR_METZLER.contains(example.get("name").getAsString())) {
                assertDigitsInEachEntry(digits, result.value());
            }
        }
    }

    @Test
    void provesAThousandDigits() {
        Matrix value = Exponential.of(matrix("-49 24; -64 31"), 1000).value();
        Matrix truth = Precision.with(
                4000,
                () -> matrix("-2 3/2; -4 3")
                        .multiply(exp("-1"))
                        .add(matrix("3 -3/2; 4 -2").multiply(exp("-17"))));
        assertEncloses(truth, value);
        assertDigits(1000, value);
    }

    @Test
    void turnsThroughAnAngleBeyondTheRangeOfDoubles() {
        Scalar turn =
                Precision.with(1600, () -> Elementary.rotation(number("1e400").re()));
        Matrix value = Exponential.of(matrix("0 -1e400; 1e400 0"), 13).value();
        assertTrue(
                value.get(0, 0).re().overlaps(turn.re()) && value.get(1, 0).re().overlaps(turn.im()));
        assertDigits(13, value);
    }

    @Test
    void keepsEntriesBelowTheRangeOfDoubles() {
        Matrix value = Exponential.of(matrix("0 1e-400; 1e-400 0"), 13).value();
        assertTrue(value.get(0, 1).overlaps(number("1e-400").widen(Enclosures.powerOfTen(-1200))));
        assertDigitsInEachEntry(13, value);
    }

    @ParameterizedTest
    @ValueSource(strings = {"-1e30 1; -1 -2e30", "-1e30 1; 0 -2e30", "-1e300 1e300; -1e300 -1e300"})
    void decaysBeyondEveryExponentToAnIntervalAroundZero(String text) {
        Matrix value = Exponential.of(matrix(text), 13).value();
        assertTrue(value.get(0, 0).containsZero() && value.get(0, 0).radius().compareTo(Magnitude.ZERO) > 0);
        assertTrue(value.largest().log2() < -1e12);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1e30 1; -1 2e30", "1e30 1; 0 -2e30", "1e30"})
    void refusesGrowthBeyondEveryExponent(String text) {
        assertEquals(
                "too-large",
                assertThrows(MathException.class, () -> Exponential.of(matrix(text), 13))
                        .code());
    }

    @Test
    void isExactForNilpotentMatrices() {
        assertEquals(
                matrix("2 -1; 1 0"), Exponential.of(matrix("1 -1; 1 -1"), 13).value());
        assertEquals(
                Matrix.identity(300), Exponential.of(Matrix.zeros(300, 300), 13).value());
        assertEquals("0x0", Exponential.of(Matrix.zeros(0, 0), 13).value().shape());
    }

    @Test
    void survivesAnEntryThatCancelsExactly() {
        Computed<Matrix> result = Exponential.of(matrix("-1 1 -1/2; 0 -1 1; 0 0 -1"), 13);
        assertEncloses(matrix("1 1 0; 0 1 1; 0 0 1").multiply(exp("-1")), result.value());
        assertEquals(List.of(), result.caveats());
    }

    @Test
    void givesEachPoissonProbabilityOfALongChainItsOwnDigits() {
        int size = 90;
        Matrix chain = Matrix.of(size, size, (i, j) -> number(i == j ? "-1/1000" : j == i + 1 ? "1/1000" : "0"));
        Matrix value = Exponential.of(chain, 13).value();
        Scalar probability = exp("-1/1000");
        for (int j = 0; j < size; j++) {
            assertTrue(value.get(0, j).overlaps(probability));
            probability = probability.divide(Real.of(1000L * (j + 1)));
        }
        assertDigitsInEachEntry(13, value);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1/100", "1", "40", "100000"})
    void enclosesALargeDenseMatrix(String time) {
        Matrix blocks = oscillators(24, "1").multiply(number(time));
        Matrix value = Exponential.of(reflected(blocks), 13).value();
        assertEncloses(reflected(blockwise(blocks, Reference::exponential)), value);
        assertDigits(13, value);
    }

    @Test
    void changesBasisForNonNormalOscillations() {
        Matrix blocks = oscillators(9, "300").multiply(number("100000"));
        Computed<Matrix> result = Exponential.of(reflected(blocks), 13);
        assertTrue(String.valueOf(result.details().get("rung")).endsWith("Lyapunov basis"), result.details()::toString);
        assertEncloses(reflected(blockwise(blocks, Reference::exponential)), result.value());
        assertDigits(13, result.value());
    }

    @Test
    void takesIndependentBlocksApart() {
        Matrix blocks = oscillators(70, "300").multiply(number("1000"));
        int[] order = IntStream.range(0, 140).map(state -> state * 11 % 140).toArray();
        Matrix value = Exponential.of(blocks.select(order, order), 13).value();
        assertEncloses(blockwise(blocks, Reference::exponential).select(order, order), value);
        assertEquals(4 * 70, value.nonZeroCount());
    }

    @Test
    void warnsWhenTheInputIsTooVague() {
        Computed<Matrix> result = Exponential.of(matrix("0 1; -2 -3").widen(Magnitude.of(1e-6)), 13);
        assertEquals(
                List.of(AutoExponential.DIGITS_NOT_PROVEN),
                result.caveats().stream().map(Caveat::code).toList());
        assertEncloses(Reference.exponential(matrix("0.0000009 1; -1.9999991 -3")), result.value());
        assertDigits(4, result.value());
    }

    @Test
    void balancesEntriesBeyondTheRangeOfDoubles() {
        Matrix plain = matrix("-3 2 1; -5 -1 4; 2 -7 -2");
        UnaryOperator<Matrix> scaled = matrix ->
                Matrix.of(3, 3, (i, j) -> matrix.get(i, j).multiply(Real.of(10).pow(500L * (i - j))));
        Computed<Matrix> result = Exponential.of(scaled.apply(plain), 13);
        assertEquals("split products", result.details().get("rung"));
        assertEncloses(scaled.apply(Reference.exponential(plain)), result.value());
        assertDigits(13, result.value());
    }

    @ParameterizedTest
    @ValueSource(strings = {"1e-50", "-1e-50"})
    void paysForAHumpInAnEnclosureOnlyAsTheExponentialDoes(String shift) {
        Matrix center = reflected(matrix("-1 1e4 0 0; 0 -2 1e4 0; 0 0 -3 1e4; 0 0 0 -4"));
        Matrix member = center.add(reflected(matrix("0 0 0 0; 0 0 0 0; 0 0 0 0; " + shift + " 0 0 0")));
        Computed<Matrix> result = Exponential.of(center.widen(Enclosures.powerOfTen(-50)), 30);
        assertEquals("the midpoint and its sensitivity", result.details().get("rung"));
        assertEncloses(Reference.exponential(member), result.value());
        assertDigits(30, result.value());
    }

    @Test
    void spendsNoPrecisionThatAVagueInputCannotUse() {
        Matrix chain = Matrix.of(40, 40, (i, j) -> number(i == j ? "-2" : Math.abs(i - j) == 1 ? "1" : "0"));
        Computed<Matrix> result = Exponential.of(chain.multiply(Scalar.ONE.widen(Magnitude.of(1e-10))), 13);
        assertFalse(String.valueOf(result.details().get("rung")).startsWith("big balls"));
        assertDigitsInEachEntry(7, result.value());
    }

    @Test
    void anEstimateStaysAnEstimate() {
        assertEquals(
                Trust.ESTIMATED,
                Exponential.of(Matrix.estimate(2, 2, new double[] {0, 1, -2, -3}, 1e-12), 13)
                        .value()
                        .trust());
    }

    @Test
    void givesTheBestEnclosureAndAWarningWhenTimeRunsOut() {
        Matrix blocks = oscillators(40, "1");
        Matrix dense = reflected(blocks);
        Exponential.of(dense, 13);
        Computed<Matrix> result =
                new Budget(Duration.ofSeconds(2), () -> false).run(() -> Exponential.of(dense, 20_000));
        assertEquals(
                List.of(AutoExponential.DIGITS_NOT_PROVEN),
                result.caveats().stream().map(Caveat::code).toList());
        assertEncloses(reflected(blockwise(blocks, Reference::exponential)), result.value());
        assertDigits(13, result.value());
    }

    private static Scalar exp(String exponent) {
        return Elementary.exp(number(exponent));
    }

    /** Lightly damped oscillators down the diagonal, each with its two states out of scale by the given factor. */
    private static Matrix oscillators(int count, String skew) {
        Random random = new Random(count);
        return Matrix.blockDiagonal(IntStream.range(0, count)
                .mapToObj(index -> matrix("-1/1000000 " + skew + "; "
                                + Rational.parse(skew).reciprocal().negate() + " 0")
                        .multiply(Scalar.of(HardMatrices.decimal(random, 0).abs())))
                .toList());
    }

    private static Matrix blockwise(Matrix blocks, UnaryOperator<Matrix> function) {
        return Matrix.blockDiagonal(IntStream.range(0, blocks.rows() / 2)
                .mapToObj(index -> function.apply(blocks.block(2 * index, 2 * index, 2, 2)))
                .toList());
    }

    /** {@code H M H} for the reflection {@code H = I - 2 e e' / n} in the vector of ones, entry by entry. */
    private static Matrix reflected(Matrix matrix) {
        return Precision.with(
                400, () -> reflectColumns(reflectColumns(matrix).transpose()).transpose());
    }

    private static Matrix reflectColumns(Matrix matrix) {
        int size = matrix.rows();
        List<Scalar> shifts = IntStream.range(0, size)
                .mapToObj(j -> IntStream.range(0, size)
                        .mapToObj(i -> matrix.get(i, j))
                        .reduce(Scalar.ZERO, Scalar::add)
                        .multiply(Real.of(Rational.of(2, size))))
                .toList();
        return Matrix.of(size, size, (i, j) -> matrix.get(i, j).subtract(shifts.get(j)));
    }
}
