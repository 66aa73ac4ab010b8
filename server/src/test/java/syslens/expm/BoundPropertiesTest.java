package syslens.expm;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static syslens.expm.Enclosures.assertDigits;
import static syslens.expm.Enclosures.assertDigitsInEachEntry;
import static syslens.expm.Enclosures.assertEncloses;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import syslens.math.Computed;
import syslens.math.Trust;
import syslens.math.ball.Magnitude;
import syslens.math.ball.Precision;
import syslens.math.ball.Real;
import syslens.math.ball.Scalar;
import syslens.math.dense.Matrix;
import syslens.math.exact.Rational;
import syslens.math.exact.RationalMatrix;
import syslens.math.formula.SampledError.Range;

/** Every method's bound holds against an independent reference, and would not if it were much smaller. */
final class BoundPropertiesTest {
    /** A method without truncation is far better than its bound, though not by this many powers of two. */
    private static final int ROUNDING_SLACK = 60;

    @Property(tries = 140, seed = "1")
    void autoProvesTheAskedDigits(
            @ForAll HardMatrices kind,
            @ForAll long seed,
            @ForAll @IntRange(min = 2, max = 6) int size,
            @ForAll boolean many) {
        Matrix matrix = kind.sample(seed, size);
        int digits = many ? 35 : 13;
        Computed<Matrix> result = Exponential.of(matrix, digits);
        assertEncloses(Reference.exponential(matrix), result.value());
        assertDigits(digits, result.value());
        assertEquals(List.of(), result.caveats());
        if (kind == HardMatrices.TRIANGULAR || kind == HardMatrices.METZLER) {
            assertDigitsInEachEntry(digits, result.value());
        }
    }

    @Property(tries = 7, seed = "2")
    void autoHoldsWhereProductsAreSliced(@ForAll HardMatrices kind, @ForAll long seed) {
        Matrix matrix = kind.sample(seed, 12);
        Matrix value = Exponential.of(matrix, 25).value();
        assertEncloses(Reference.exponential(matrix), value);
        assertDigits(25, value);
    }

    @Property(tries = 40, seed = "3")
    void autoEnclosesEveryMemberOfAnEnclosure(
            @ForAll HardMatrices kind,
            @ForAll long seed,
            @ForAll @IntRange(min = 2, max = 4) int size,
            @ForAll @IntRange(min = 14, max = 30) int known) {
        Matrix member = kind.sample(seed, size);
        Random random = new Random(seed);
        Matrix enclosure = member.map(entry -> {
            Real shift = entry.re().multiply(Real.of(10).pow(-known)).multiply(random.nextBoolean() ? 1 : -1);
            return entry.add(Scalar.of(shift)).widen(shift.magnitude());
        });
        assertEncloses(
                Reference.exponential(member), Exponential.of(enclosure, 13).value());
    }

    @Property(tries = 25, seed = "4")
    void autoHoldsForComplexMatrices(
            @ForAll HardMatrices kind, @ForAll long seed, @ForAll @IntRange(min = 2, max = 3) int size) {
        Matrix re = kind.sample(seed, size);
        Matrix im = Matrix.identity(size).multiply(Scalar.of(HardMatrices.decimal(new Random(seed), 1)));
        // The identity commutes with everything, so the exponential is a product of two.
        Matrix turn =
                Reference.exponential(Matrix.of(2, 2, (i, j) -> im.get(0, 0).multiply(Real.of(i - j))));
        Matrix truth = Precision.with(
                400,
                () -> Reference.exponential(re)
                        .multiply(Scalar.of(turn.get(0, 0).re(), turn.get(1, 0).re())));
        Matrix value = Exponential.of(Matrix.complex(re, im), 13).value();
        assertEncloses(truth, value);
        assertDigits(13, value);
    }

    @Property(tries = 25, seed = "5")
    void aShrunkenBoundOfAutoMisses(@ForAll HardMatrices kind, @ForAll long seed) {
        Matrix matrix = kind.sample(seed, 3);
        Matrix value = Exponential.of(matrix, 13).value();
        Assume.that(Enclosures.powerOfTen(-30).multiply(value.largest()).isAtMost(value.bound()));
        assertFalse(Enclosures.overlap(Reference.exponential(matrix), shrunken(value, ROUNDING_SLACK)));
    }

    @Property(tries = 28, seed = "6")
    void explicit2x2Holds(@ForAll HardMatrices kind, @ForAll long seed) {
        checkClosedForm(new Explicit2x2(), kind.sample(seed, 2));
    }

    @Property(tries = 28, seed = "7")
    void sylvesterHolds(@ForAll HardMatrices kind, @ForAll long seed, @ForAll @IntRange(min = 2, max = 4) int size) {
        Matrix matrix = kind.sample(seed, size);
        Assume.that(matrix.exact()
                        .orElseThrow()
                        .characteristicPolynomial()
                        .squareFreePart()
                        .degree()
                == size);
        checkClosedForm(new Sylvester(), matrix);
    }

    @Property(tries = 28, seed = "8")
    void laplaceHolds(@ForAll HardMatrices kind, @ForAll long seed, @ForAll @IntRange(min = 2, max = 4) int size) {
        checkClosedForm(new InverseLaplace(), kind.sample(seed, size));
    }

    @Property(tries = 14, seed = "9")
    void idempotentHolds(@ForAll HardMatrices kind, @ForAll long seed) {
        RationalMatrix coupling = kind.make(new Random(seed), 2);
        RationalMatrix projector = RationalMatrix.identity(2).beside(coupling).above(RationalMatrix.zeros(2, 4));
        checkClosedForm(new Idempotent(), Matrix.of(HardMatrices.mixed(new Random(seed), projector)));
    }

    @Property(tries = 14, seed = "10")
    void nilpotentHolds(@ForAll HardMatrices kind, @ForAll long seed) {
        RationalMatrix any = kind.make(new Random(seed), 4);
        Matrix matrix = Matrix.of(RationalMatrix.of(4, 4, (i, j) -> i < j ? any.get(i, j) : Rational.ZERO));
        Matrix value = new Nilpotent().apply(matrix, 13).value();
        assertEquals(Trust.EXACT, value.trust());
        assertEncloses(Reference.exponential(matrix), value);
    }

    @Property(tries = 28, seed = "11")
    void taylorMeetsItsTolerance(
            @ForAll HardMatrices kind,
            @ForAll long seed,
            @ForAll @IntRange(min = 2, max = 4) int size,
            @ForAll boolean power) {
        Matrix matrix = kind.sample(seed, size);
        Matrix truth = Reference.exponential(matrix);
        Magnitude tolerance = truth.largest().multiply(1e-9);
        Matrix value = new Taylor(OptionalInt.empty(), tolerance, power, scale(matrix, 20))
                .apply(matrix, 13)
                .value();
        assertTrue(value.bound().isAtMost(tolerance));
        assertEncloses(truth, value);
    }

    @Property(tries = 21, seed = "12")
    void taylorOfAnyDegreeHolds(@ForAll HardMatrices kind, @ForAll long seed, @ForAll @IntRange(max = 12) int degree) {
        checkApproximation(Taylor.ofDegree(degree), kind.sample(seed, 3));
    }

    @Property(tries = 28, seed = "13")
    void padeHolds(
            @ForAll HardMatrices kind,
            @ForAll long seed,
            @ForAll @IntRange(max = 4) int p,
            @ForAll @IntRange(max = 4) int l,
            @ForAll @IntRange(min = 1, max = 5) int scale) {
        checkApproximation(new Pade(p, l, scale), kind.sample(seed, 3));
    }

    @Property(tries = 28, seed = "14")
    void chebyshevHolds(
            @ForAll HardMatrices kind,
            @ForAll long seed,
            @ForAll @IntRange(min = 3, max = 9) int order,
            @ForAll boolean centred,
            @ForAll boolean imaginary) {
        Optional<Range> interval =
                Optional.of(new Range(Rational.ZERO, Rational.ONE)).filter(range -> centred);
        checkApproximation(new Chebyshev(order, interval, Rational.of(imaginary ? -1 : 1)), kind.sample(seed, 3));
    }

    @Property(tries = 14, seed = "15")
    void eigenseriesHolds(@ForAll HardMatrices kind, @ForAll long seed, @ForAll @IntRange(max = 10) int degree) {
        checkApproximation(new EigenSeries(degree), kind.sample(seed, 3));
    }

    private static long scale(Matrix matrix, double normOfStep) {
        return 1L
                << (int) Math.max(
                        0,
                        Math.ceil(matrix.largest()
                                .multiply(matrix.rows() / normOfStep)
                                .log2()));
    }

    private static void checkClosedForm(ExponentialMethod method, Matrix matrix) {
        Matrix truth = Reference.allowingExactZeros(matrix);
        Matrix value = method.apply(matrix, 13).value();
        assertNotEquals(Trust.ESTIMATED, value.trust());
        assertEncloses(truth, value);
        assertDigits(13, value);
        if (truth.bound().scale(2 * ROUNDING_SLACK).isAtMost(value.bound())) {
            assertFalse(Enclosures.overlap(truth, shrunken(value, ROUNDING_SLACK)));
        }
    }

    /** The bound of an approximation is its true error, so even half of it must miss. */
    private static void checkApproximation(ExponentialMethod method, Matrix matrix) {
        Matrix truth = Reference.exponential(matrix);
        Matrix value = method.apply(matrix, 13).value();
        assertNotEquals(Trust.ESTIMATED, value.trust());
        assertEncloses(truth, value);
        Assume.that(truth.largest().multiply(1e-20).isAtMost(value.bound()));
        assertFalse(Enclosures.overlap(truth, shrunken(value, 1)));
    }

    private static Matrix shrunken(Matrix enclosure, int powersOfTwo) {
        return enclosure.map(entry -> entry.center().widen(entry.radius().scale(-powersOfTwo)));
    }
}
