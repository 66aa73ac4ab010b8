package syslens.math.exact;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import syslens.math.exact.modular.ChineseRemainder;
import syslens.math.exact.modular.ModularMatrix;
import syslens.math.exact.modular.PrimeField;

/**
 * Determinants and their kin modulo enough primes to pass Hadamard's bound, so that the results are proven. Each prime
 * costs O(n^3) word operations (von zur Gathen and Gerhard, Modern Computer Algebra, section 5.5).
 */
final class MultiModular {
    private static final double GROWTH = 1.5;

    private MultiModular() {}

    static BigInteger determinant(IntegerMatrix matrix) {
        return ChineseRemainder.lift(
                matrix.minorBits(),
                field -> Optional.of(new long[] {matrix.modulo(field).determinant()}))[0];
    }

    /**
     * Solves A X = B for an A that is not singular. Primes are added until the fractions that they suggest
     * solve it, so the cost follows the length of the answer, which is often far below Hadamard's bound.
     */
    static RationalMatrix solve(RationalMatrix a, RationalMatrix b) {
        int n = a.rows();
        IntegerMatrix augmented = IntegerMatrix.byRows(a.beside(b));
        ChineseRemainder residues = new ChineseRemainder(field -> {
            ModularMatrix image = augmented.modulo(field);
            return image.block(0, 0, n, n)
                    .solve(image.block(0, n, n, b.columns()))
                    .map(solution -> solution.matrix().toArray());
        });
        for (double bits = PrimeField.BITS; ; bits *= GROWTH) {
            residues.cover(bits);
            Optional<RationalMatrix> guess = Reconstruction.of(residues, n, b.columns());
            if (guess.isPresent() && a.multiply(guess.get()).equals(b)) {
                return guess.get();
            }
        }
    }

    /**
     * The null space, from a largest square block that is invertible modulo a prime; nothing if the prime hid part of
     * the rank, which the other rows then show.
     */
    static Optional<RationalMatrix.Kernel> kernel(RationalMatrix matrix) {
        ModularMatrix image = IntegerMatrix.byRows(matrix).modulo(PrimeField.number(0));
        List<Integer> pivots = image.pivotColumns();
        List<Integer> free = IntStream.range(0, matrix.columns())
                .filter(j -> !pivots.contains(j))
                .boxed()
                .toList();
        if (free.isEmpty()) {
            return Optional.of(new RationalMatrix.Kernel(RationalMatrix.zeros(matrix.columns(), 0), pivots));
        }
        List<Integer> rows = image.transpose().pivotColumns();
        RationalMatrix basis = basis(solve(select(matrix, rows, pivots), select(matrix, rows, free)), pivots, free);
        return matrix.multiply(basis).isZero()
                ? Optional.of(new RationalMatrix.Kernel(basis, pivots))
                : Optional.empty();
    }

    /** The null vectors of a matrix whose reduced echelon form has {@code reduced} in its free columns. */
    static RationalMatrix basis(RationalMatrix reduced, List<Integer> pivots, List<Integer> free) {
        return RationalMatrix.of(pivots.size() + free.size(), free.size(), (i, j) -> {
            int place = Collections.binarySearch(pivots, i);
            return place >= 0 ? reduced.get(place, j).negate() : i == free.get(j) ? Rational.ONE : Rational.ZERO;
        });
    }

    private static RationalMatrix select(RationalMatrix matrix, List<Integer> rows, List<Integer> columns) {
        return RationalMatrix.of(rows.size(), columns.size(), (i, j) -> matrix.get(rows.get(i), columns.get(j)));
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
