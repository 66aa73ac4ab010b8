package syslens.math.exact;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import syslens.math.exact.modular.ChineseRemainder;
import syslens.math.exact.modular.ModularMatrix;
import syslens.math.exact.modular.PrimeField;

/**
 * Determinants and their kin modulo enough primes to pass Hadamard's bound, so that the results are proven. Each prime
 * costs O(n^3) word operations (von zur Gathen and Gerhard, Modern Computer Algebra, section 5.5).
 */
final class MultiModular {
    private MultiModular() {}

    static BigInteger determinant(IntegerMatrix matrix) {
        return ChineseRemainder.lift(
                matrix.minorBits(),
                field -> Optional.of(new long[] {matrix.modulo(field).determinant()}))[0];
    }

    /** Solves A X = B from [A B], with A not singular. By Cramer's rule, det A and (det A) X are minors of it. */
    static RationalMatrix solve(IntegerMatrix augmented) {
        int n = augmented.rows();
        int width = augmented.columns() - n;
        BigInteger[] minors = ChineseRemainder.lift(augmented.minorBits(), field -> {
            ModularMatrix image = augmented.modulo(field);
            return image.block(0, 0, n, n).solve(image.block(0, n, n, width)).map(solution -> {
                long[] scaled =
                        solution.matrix().multiply(solution.determinant()).toArray();
                long[] all = Arrays.copyOf(scaled, scaled.length + 1);
                all[scaled.length] = solution.determinant();
                return all;
            });
        });
        return RationalMatrix.of(n, width, (i, j) -> Rational.of(minors[i * width + j], minors[n * width]));
    }

    /**
     * det(xI - A) = det(xS - SA)/det S, with S the row scales. On the unit circle, row i of xS - SA is no longer than
     * sqrt(2) times that of [S SA], and Cauchy's estimate carries Hadamard's bound over to the coefficients.
     */
    static RationalPolynomial characteristicPolynomial(RationalMatrix matrix) {
        int n = matrix.rows();
        IntegerMatrix pencil = IntegerMatrix.byRows(RationalMatrix.identity(n).beside(matrix));
        BigInteger[] scaled = ChineseRemainder.lift(pencil.minorBits() + n / 2.0, field -> image(pencil, field));
        BigInteger denominator = pencil.scaleProduct(n);
        List<Rational> coefficients = new ArrayList<>();
        for (BigInteger coefficient : scaled) {
            coefficients.add(Rational.of(coefficient, denominator));
        }
        return RationalPolynomial.of(coefficients);
    }

    private static Optional<long[]> image(IntegerMatrix pencil, PrimeField field) {
        int n = pencil.rows();
        ModularMatrix image = pencil.modulo(field);
        return image.block(0, 0, n, n).solve(image.block(0, n, n, n)).map(solution -> {
            long[] coefficients = solution.matrix().characteristicPolynomial();
            field.scale(coefficients, 0, n + 1, solution.determinant());
            return coefficients;
        });
    }
}
