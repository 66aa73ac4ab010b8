package syslens.math.dense;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import syslens.math.MathException;

class LapackTest {
    private final Random random = new Random(7);

    private FloatMatrix random(int rows, int columns) {
        return FloatMatrix.of(rows, columns, (i, j) -> random.nextGaussian());
    }

    private static void assertClose(FloatMatrix expected, FloatMatrix actual) {
        assertArrayEquals(expected.values(), actual.values(), 1e-10);
    }

    private static boolean[] stable(double[] re) {
        boolean[] chosen = new boolean[re.length];
        for (int k = 0; k < re.length; k++) {
            chosen[k] = re[k] < 0;
        }
        return chosen;
    }

    private static void assertStableFirst(double[] re) {
        for (int k = 1; k < re.length; k++) {
            assertTrue(re[k - 1] < 0 || re[k] >= 0);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 9, 90})
    void anOrderedSchurFormMultipliesBack(int size) {
        FloatMatrix a = random(size, size);
        Lapack.Schur plain = Lapack.schur(a);
        Lapack.Schur form = Lapack.reorder(plain, stable(plain.re()));
        assertClose(a, form.q().multiply(form.t()).multiply(form.q().transpose()));
        assertStableFirst(form.re());
    }

    @ParameterizedTest
    @CsvSource({"0,3", "1,1", "1,7", "7,1", "4,6", "6,4", "40,30", "3,200", "200,3"})
    void rectangularFactorsMultiplyBack(int rows, int columns) {
        FloatMatrix a = random(rows, columns);
        for (boolean full : new boolean[] {false, true}) {
            Lapack.Svd svd = Lapack.svd(a, full);
            FloatMatrix s =
                    FloatMatrix.of(svd.u().columns(), svd.v().columns(), (i, j) -> i == j ? svd.values()[i] : 0);
            assertClose(a, svd.u().multiply(s).multiply(svd.v().transpose()));
            Lapack.Qr qr = Lapack.qr(a, full);
            assertClose(a, qr.q().multiply(qr.r()));
            assertClose(
                    FloatMatrix.identity(qr.q().columns()), qr.q().transpose().multiply(qr.q()));
        }
    }

    @Test
    void solvesASylvesterEquation() {
        FloatMatrix a = random(5, 5);
        FloatMatrix b = random(3, 3);
        FloatMatrix x = random(5, 3);
        assertClose(x, Lapack.sylvester(a, b, a.multiply(x).add(x.multiply(b))));
    }

    @Test
    void eliminationSolves() {
        FloatMatrix a = random(40, 40);
        FloatMatrix x = random(40, 300);
        assertClose(x, FloatLu.of(a).orElseThrow().solve(a.multiply(x)));
        assertTrue(FloatLu.of(new FloatMatrix(2, 2, new double[] {1, 2, 2, 4})).isEmpty());
    }

    @Test
    void balancingUndoesABadScaling() {
        double[] scale = Lapack.balance(new FloatMatrix(2, 2, new double[] {0, 0x1p40, 0x1p-40, 0}));
        assertEquals(0x1p40, scale[0] / scale[1], 0x1p39);
    }

    @Test
    void badArgumentsNeverReachTheLibrary() {
        assertThrows(IllegalArgumentException.class, () -> Lapack.schur(random(2, 3)));
        assertThrows(IllegalArgumentException.class, () -> Lapack.eigen(random(2, 2), random(3, 3)));
        FloatMatrix notANumber = new FloatMatrix(1, 1, new double[] {Double.NaN});
        assertEquals(
                "overflow",
                assertThrows(MathException.class, () -> Lapack.eigen(notANumber))
                        .code());
    }
}
