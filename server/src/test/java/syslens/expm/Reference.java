package syslens.expm;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import syslens.math.dense.Matrix;
import syslens.math.exact.Rational;
import syslens.math.exact.RationalMatrix;

/**
 * The exponential by the plain series in {@link BigDecimal}, sharing no arithmetic with the code under test. Each entry
 * has at least {@value #DIGITS} digits of its own, unless it cancels to almost nothing.
 */
final class Reference {
    static final int DIGITS = 70;

    private static final MathContext CONTEXT = new MathContext(200);
    private static final int TERMS = 45;
    private static final int SPARE_HALVINGS = 10;

    private Reference() {}

    static Matrix exponential(Matrix exact) {
        RationalMatrix matrix = exact.exact().orElseThrow();
        int size = matrix.rows();
        int halvings = (int) Math.max(0, exact.largest().multiply(size).log2()) + SPARE_HALVINGS;
        BigDecimal[] scaled = new BigDecimal[size * size];
        Arrays.setAll(scaled, at -> decimal(matrix.get(at / size, at % size).scale(-halvings)));
        BigDecimal[] sum = new BigDecimal[size * size];
        Arrays.fill(sum, BigDecimal.ZERO);
        for (int power = TERMS; power >= 1; power--) {
            sum = multiply(sum, scaled, size);
            for (int at = 0; at < sum.length; at++) {
                BigDecimal quotient = sum[at].divide(BigDecimal.valueOf(power), CONTEXT);
                sum[at] = at % (size + 1) == 0 ? quotient.add(BigDecimal.ONE, CONTEXT) : quotient;
            }
        }
        for (int level = 0; level < halvings; level++) {
            sum = multiply(sum, sum, size);
        }
        BigDecimal[] result = sum;
        return Matrix.of(size, size, (i, j) -> Enclosures.rounded(result[i * size + j], DIGITS));
    }

    /** With room for the rounding that is left where an entry cancels exactly. */
    static Matrix allowingExactZeros(Matrix exact) {
        Matrix value = exponential(exact);
        return value.widen(value.largest().multiply(1e-100));
    }

    private static BigDecimal decimal(Rational value) {
        return new BigDecimal(value.numerator()).divide(new BigDecimal(value.denominator()), CONTEXT);
    }

    private static BigDecimal[] multiply(BigDecimal[] left, BigDecimal[] right, int size) {
        BigDecimal[] product = new BigDecimal[size * size];
        Arrays.setAll(product, at -> {
            BigDecimal sum = BigDecimal.ZERO;
            for (int k = 0; k < size; k++) {
                BigDecimal term = left[at - at % size + k].multiply(right[k * size + at % size]);
                sum = term.signum() == 0 ? sum : sum.signum() == 0 ? term : sum.add(term, CONTEXT);
            }
            return sum.round(CONTEXT);
        });
        return product;
    }
}
