package syslens.math.dense;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static syslens.math.dense.Samples.PI;
import static syslens.math.dense.Samples.assertEncloses;
import static syslens.math.dense.Samples.assertRefused;
import static syslens.math.dense.Samples.fraction;
import static syslens.math.dense.Samples.gaussian;
import static syslens.math.dense.Samples.parse;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import syslens.math.Trust;
import syslens.math.ball.Magnitude;
import syslens.math.ball.Real;
import syslens.math.ball.Scalar;
import syslens.math.exact.Rational;

class MatrixTest {
    private static void assertArraysEncloseEntries(Matrix matrix) {
        double[] high = matrix.high();
        double[] low = matrix.low();
        double[] radii = matrix.radii();
        for (int k = 0; k < high.length; k++) {
            Rational truth = matrix.get(k / matrix.columns(), k % matrix.columns())
                    .re()
                    .exact()
                    .orElseThrow();
            Rational error = truth.subtract(Rational.ofDouble(high[k])).subtract(Rational.ofDouble(low[k]));
            assertTrue(error.abs().compareTo(Rational.ofDouble(radii[k])) <= 0, truth::toString);
        }
    }

    private static Matrix fractions(int size, int bits, int exponents, long seed) {
        Random random = new Random(seed);
        return Matrix.of(
                size,
                size,
                (i, j) -> Scalar.of(Rational.of(
                                new BigInteger(bits, random).subtract(BigInteger.ONE.shiftLeft(bits - 1)),
                                new BigInteger(bits, random).add(BigInteger.ONE))
                        .scale(exponents == 0 ? 0 : 400 - random.nextInt(exponents))));
    }

    @Test
    void theDoublesEncloseEveryFractionDownToUnderflow() {
        assertArraysEncloseEntries(fractions(20, 20, 0, 1));
        assertArraysEncloseEntries(fractions(20, 53, 0, 2));
        assertArraysEncloseEntries(fractions(30, 150, 1_600, 3));
    }

    @Test
    void arithmeticOnArraysEnclosesTheExactResult() {
        Matrix a = fractions(33, 70, 1_000, 4);
        Matrix b = fractions(33, 30, 1_000, 5);
        assertArraysEncloseEntries(a.multiplyEntries(b).subtract(a.transpose().multiply(fraction(1, 10))));
    }

    @Test
    void aLargeScaledMatrixStaysExact() {
        Matrix a = gaussian(200, 200, 1);
        Matrix scaled = a.multiply(fraction(1, 100));
        assertTrue(scaled.isExact());
        assertEquals(a.get(7, 9).divide(Scalar.of(100)), scaled.get(7, 9));
        assertTrue(scaled.multiply(Scalar.of(100))
                .block(0, 0, 40, 40)
                .subtract(a.block(0, 0, 40, 40))
                .isZero());
    }

    @Test
    void aLongChainOfSumsStaysCheapToRead() {
        Matrix sum = gaussian(40, 40, 2);
        Scalar first = sum.get(0, 0);
        for (int k = 0; k < 100; k++) {
            sum = sum.add(sum);
        }
        assertEquals(first.scale(100), sum.get(0, 0));
    }

    @Test
    void aLargeProductEnclosesTheExactOne() {
        Matrix a = gaussian(70, 70, 3).multiply(fraction(1, 10));
        Matrix b = gaussian(70, 70, 4);
        Matrix product = a.multiply(b);
        assertEquals(Trust.CERTIFIED, product.trust());
        assertEncloses(a.block(0, 0, 3, 70).multiply(b), product.block(0, 0, 3, 70), 1e-18);
    }

    @Test
    void complexProductsAgreeAtEverySize() {
        Matrix a = Matrix.complex(gaussian(70, 70, 5), gaussian(70, 70, 6));
        Matrix row = a.block(0, 0, 1, 70);
        assertEncloses(
                row.multiply(a.conjugateTranspose()),
                a.multiply(a.conjugateTranspose()).block(0, 0, 1, 70),
                1e-17);
    }

    @Test
    void fiveThousandStatesStaySparse() {
        Matrix a = Samples.tridiagonal(5_000, 1, -2, 1).multiply(fraction(1, 10));
        Matrix square = a.multiply(a.transpose());
        Matrix blocks = Matrix.vertical(List.of(square, Matrix.zeros(5_000, 5_000)));
        assertTrue(blocks.isSparse() && blocks.isExact());
        assertEquals(fraction(6, 100), blocks.get(2_000, 2_000));
        assertEquals(5 * 5_000 - 6, blocks.nonZeroCount());
    }

    @Test
    void eachEntryKeepsItsOwnLabel() {
        Matrix mixed = Matrix.horizontal(
                List.of(Matrix.filled(50, 50, fraction(1, 3)), Matrix.filled(50, 1, Scalar.of(Real.estimate(1, 0.5)))));
        assertEquals(Trust.ESTIMATED, mixed.trust());
        assertEquals(fraction(1, 3), mixed.get(3, 3));
        assertEquals(0.5, mixed.bound().doubleValue(), 1e-6);
    }

    @Test
    void numbersBeyondTheDoubleRangeSurvive() {
        Scalar huge = Scalar.of(10).pow(400);
        Matrix a = gaussian(40, 40, 7);
        Matrix back = a.multiply(huge).divide(huge);
        assertEquals(a.high()[5], back.high()[5]);
        assertFalse(a.multiply(huge).suitsDoubles());
    }

    @Test
    void wideningReachesTheZerosThatAreNotStored() {
        Matrix wide = Matrix.identity(50).widen(Magnitude.of(0.25));
        assertTrue(wide.get(0, 7).contains(fraction(1, 5)));
    }

    @Test
    void sparseEntriesInOnePlaceAddUp() {
        Matrix sum = Matrix.sparse(2, 2, new int[] {1, 0, 1}, new int[] {0, 1, 0}, new double[] {1, 5, 2});
        assertEquals(parse("0 5; 3 0"), sum);
    }

    @Test
    void rearrangingFollowsMatlab() {
        Matrix a = parse("1 2 3; 4 5 6");
        assertEquals(parse("1 5; 4 3; 2 6"), Shapes.reshape(a, 3, 2));
        assertEquals(parse("1 5; 4 3; 2 6"), Shapes.reshape(a.compressed(), 3, 2));
        assertEquals(parse("1 2 3 2 4 6; 4 5 6 8 10 12"), Shapes.kronecker(parse("1 2"), a));
        assertEquals(parse("1 2 0; 0 0 3"), Matrix.blockDiagonal(List.of(parse("1 2"), parse("3"))));
        assertEquals(a, Matrix.horizontal(List.of(Matrix.zeros(0, 0), a)));
        assertEquals(parse("6 4; 6 4"), a.compressed().select(new int[] {1, 1}, new int[] {2, 0}));
    }

    @Test
    void wrongShapesAndSizesAreRefused() {
        assertRefused("shape-mismatch", () -> parse("1 2").multiply(parse("1 2")));
        assertRefused("shape-mismatch", () -> parse("1 2").add(parse("1; 2")));
        assertRefused("shape-mismatch", () -> Matrix.vertical(List.of(parse("1 2"), parse("1"))));
        assertRefused("too-large", () -> Matrix.identity(1_000_000_000));
        assertRefused("too-large", () -> Matrix.filled(50_000, 50_000, PI));
    }
}
