package syslens.expm;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import java.math.BigDecimal;
import syslens.math.ball.Magnitude;
import syslens.math.ball.Precision;
import syslens.math.ball.Real;
import syslens.math.ball.Scalar;
import syslens.math.dense.Matrix;
import syslens.math.exact.Rational;

/** Builds matrices for the tests of the exponential, and checks enclosures against references. */
final class Enclosures {
    private static final int REFERENCE_BITS = 4_000;

    private Enclosures() {}

    /** An exact matrix from rows such as {@code "1 -1/2; 0 1e-3"}. */
    static Matrix matrix(String text) {
        String[] rows = text.split(";", -1);
        int columns = rows[0].trim().split(" +", -1).length;
        return Matrix.of(rows.length, columns, (i, j) -> number(rows[i].trim().split(" +", -1)[j]));
    }

    static Scalar number(String text) {
        return Scalar.of(Rational.parse(text));
    }

    static Matrix exact(JsonElement rows) {
        JsonArray array = rows.getAsJsonArray();
        return Matrix.of(array.size(), array.get(0).getAsJsonArray().size(), (i, j) -> number(entry(rows, i, j)));
    }

    /** The matrices that round to the listed decimals at that many digits. */
    static Matrix rounded(JsonElement rows, int digits) {
        int size = rows.getAsJsonArray().size();
        return Matrix.of(size, size, (i, j) -> rounded(new BigDecimal(entry(rows, i, j)), digits));
    }

    static Scalar rounded(BigDecimal decimal, int digits) {
        return Precision.with(Math.min(REFERENCE_BITS, 5 * digits + 64), () -> {
            Real value = Real.of(Rational.of(decimal.unscaledValue()))
                    .multiply(Real.of(10).rounded().pow(-decimal.scale()));
            return Scalar.of(value.widen(value.magnitude().multiply(powerOfTen(1 - digits))));
        });
    }

    private static String entry(JsonElement rows, int i, int j) {
        return rows.getAsJsonArray().get(i).getAsJsonArray().get(j).getAsString();
    }

    static Magnitude powerOfTen(int exponent) {
        return Real.of(10).rounded().pow(exponent).magnitude();
    }

    static boolean overlap(Matrix reference, Matrix enclosure) {
        boolean all = true;
        for (int i = 0; i < reference.rows(); i++) {
            for (int j = 0; j < reference.columns(); j++) {
                all &= enclosure.get(i, j).overlaps(reference.get(i, j));
            }
        }
        return all;
    }

    static void assertEncloses(Matrix reference, Matrix enclosure) {
        assertEquals(reference.shape(), enclosure.shape());
        assertTrue(overlap(reference, enclosure), () -> enclosure + " misses " + reference);
    }

    static void assertDigits(int digits, Matrix enclosure) {
        assertTrue(
                enclosure.bound().isAtMost(enclosure.largest().multiply(powerOfTen(-digits))),
                () -> "The bound " + enclosure.bound() + " is too wide for " + enclosure.largest());
    }

    static void assertDigitsInEachEntry(int digits, Matrix enclosure) {
        enclosure.forEachNonZero((i, j) -> {
            Scalar entry = enclosure.get(i, j);
            assertTrue(entry.radius().isAtMost(entry.magnitude().multiply(powerOfTen(-digits))), entry::toString);
        });
    }

    /** The largest distance between the midpoints of two matrices. */
    static double distance(Matrix first, Matrix second) {
        return first.map(Scalar::center)
                .subtract(second.map(Scalar::center))
                .largest()
                .doubleValue();
    }
}
