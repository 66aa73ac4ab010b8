package syslens.math.exact;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import syslens.math.MathException;
import syslens.math.exact.modular.PrimeField;

/** Sizes on both sides of the change from big integers to primes. */
class RationalMatrixTest {
    private static RationalMatrix hilbert(int size) {
        return RationalMatrix.of(size, size, (i, j) -> Rational.of(1, i + j + 1L));
    }

    private static RationalMatrix random(int rows, int columns, Random random) {
        return RationalMatrix.of(rows, columns, (i, j) -> Rational.of(random.nextInt(41) - 20, 1L + random.nextInt(6)));
    }

    private static BigInteger superFactorial(int below) {
        BigInteger factorial = BigInteger.ONE;
        BigInteger product = BigInteger.ONE;
        for (int k = 1; k < below; k++) {
            factorial = factorial.multiply(BigInteger.valueOf(k));
            product = product.multiply(factorial);
        }
        return product;
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 5, 9, 10, 25})
    void hilbertMatrixHasItsKnownDeterminantAndInverse(int size) {
        assertEquals(
                Rational.of(superFactorial(size).pow(4), superFactorial(2 * size)),
                hilbert(size).determinant());
        RationalMatrix ones = RationalMatrix.of(size, 1, (i, j) -> Rational.ONE);
        assertEquals(
                Rational.of((long) size * size),
                ones.transpose()
                        .multiply(hilbert(size).inverse())
                        .multiply(ones)
                        .get(0, 0));
    }

    @ParameterizedTest
    @ValueSource(ints = {4, 16})
    void rankAndNullSpaceOfAProduct(int size) {
        Random random = new Random(size);
        RationalMatrix matrix = random(size, size - 2, random).multiply(random(size - 2, size + 1, random));
        assertEquals(size - 2, matrix.rank());
        assertEquals(3, matrix.nullSpace().rank());
        assertTrue(matrix.multiply(matrix.nullSpace()).isZero());
        assertEquals(
                "singular-matrix",
                assertThrows(MathException.class, matrix.block(0, 0, size, size)::inverse)
                        .code());
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 14})
    void similarMatrixHasTheRootsOfTheDiagonal(int size) {
        RationalMatrix basis = random(size, size, new Random(size));
        RationalMatrix triangle =
                RationalMatrix.of(size, size, (i, j) -> j >= i ? Rational.of(j / 2 - 3, 7) : Rational.ZERO);
        RationalPolynomial expected = IntStream.range(0, size)
                .mapToObj(k -> RationalPolynomial.of(triangle.get(k, k).negate(), Rational.ONE))
                .reduce(RationalPolynomial.ONE, RationalPolynomial::multiply);
        assertEquals(expected, basis.solve(triangle.multiply(basis)).characteristicPolynomial());
    }

    @Test
    void aMatrixThatIsSingularModuloThePrimesIsNot() {
        Rational product = Rational.of(PrimeField.number(0).modulus())
                .multiply(Rational.of(PrimeField.number(1).modulus()));
        RationalMatrix matrix =
                RationalMatrix.of(12, 12, (i, j) -> i > j ? Rational.ZERO : i == 5 && j == 5 ? product : Rational.ONE);
        assertEquals(12, matrix.rank());
        assertEquals(product, matrix.determinant());
        assertTrue(matrix.multiply(matrix.inverse()).isIdentity());
    }

    @Test
    void invariantKernelFindsAHiddenSubspace() {
        Random random = new Random(5);
        RationalMatrix basis = random(12, 12, random);
        RationalMatrix full = random(12, 12, random);
        RationalMatrix a = RationalMatrix.of(12, 12, (i, j) -> i < 8 && j >= 8 ? Rational.ZERO : full.get(i, j));
        RationalMatrix c = random(1, 8, random).beside(RationalMatrix.zeros(1, 4));
        RationalMatrix hidden = basis.multiply(Krylov.invariantKernel(basis.solve(a.multiply(basis)), c.multiply(basis))
                .basis());
        assertEquals(4, hidden.rank());
        assertTrue(hidden.block(0, 0, 8, 4).isZero());
    }

    @Test
    void theModuliArePrimeAndMultiplyCorrectly() {
        Random random = new Random(6);
        for (int index = 0; index < 20; index++) {
            PrimeField field = PrimeField.number(index);
            BigInteger modulus = BigInteger.valueOf(field.modulus());
            assertTrue(modulus.isProbablePrime(64));
            BigInteger first = new BigInteger(200, random).negate();
            BigInteger second = new BigInteger(63, random);
            assertEquals(
                    first.multiply(second).mod(modulus).longValueExact(),
                    field.residue(field.multiply(field.of(first), field.of(second))));
        }
    }
}
