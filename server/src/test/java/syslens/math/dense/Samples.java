package syslens.math.dense;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.function.Executable;
import syslens.math.MathException;
import syslens.math.ball.Elementary;
import syslens.math.ball.Real;
import syslens.math.ball.Scalar;
import syslens.math.exact.Rational;

/** Matrices with known properties, and checks on enclosures. */
public final class Samples {
    public static final Scalar PI = Scalar.of(Elementary.pi());

    private Samples() {}

    /** Reads rows such as {@code "1 2; 0.5 -3"}. */
    public static Matrix parse(String text) {
        List<String[]> rows = Arrays.stream(text.split(";"))
                .map(row -> row.trim().split(" +"))
                .toList();
        return Matrix.of(rows.size(), rows.get(0).length, (i, j) -> Scalar.of(Rational.parse(rows.get(i)[j])));
    }

    public static Scalar fraction(long numerator, long denominator) {
        return Scalar.of(Rational.of(numerator, denominator));
    }

    public static Matrix gaussian(int rows, int columns, long seed) {
        Random random = new Random(seed);
        return FloatMatrix.of(rows, columns, (i, j) -> random.nextGaussian()).exact();
    }

    public static Matrix integers(int rows, int columns, long seed) {
        Random random = new Random(seed);
        return FloatMatrix.of(rows, columns, (i, j) -> random.nextInt(19) - 9).exact();
    }

    /** Constant diagonals below, on and above the main one, stored sparse when large. */
    public static Matrix tridiagonal(int size, long below, long on, long above) {
        return Shapes.diagonal(Matrix.filled(size - 1, 1, Scalar.of(below)), -1)
                .add(Matrix.identity(size).multiply(Scalar.of(on)))
                .add(Shapes.diagonal(Matrix.filled(size - 1, 1, Scalar.of(above)), 1));
    }

    /** {@code 2 - 2 cos(k pi / (n + 1))}: eigenvalue k, from 1, of the second-difference matrix of size n. */
    public static Real secondDifferenceEigenvalue(int k, int size) {
        return Real.TWO.subtract(
                Elementary.cos(Elementary.pi().multiply(k).divide(size + 1)).multiply(2));
    }

    public static void assertEncloses(Scalar truth, Scalar value, double bound) {
        assertTrue(value.overlaps(truth), () -> value + " misses " + truth);
        assertTrue(value.radius().doubleValue() <= bound, () -> value + " is wider than " + bound);
    }

    /** The truth must be exact, or far sharper than the value. */
    public static void assertEncloses(Matrix truth, Matrix value, double bound) {
        assertEquals(truth.shape(), value.shape());
        for (int i = 0; i < truth.rows(); i++) {
            for (int j = 0; j < truth.columns(); j++) {
                assertEncloses(truth.get(i, j), value.get(i, j), bound);
            }
        }
    }

    public static void assertRefused(String code, Executable work) {
        assertEquals(code, assertThrows(MathException.class, work).code());
    }
}
