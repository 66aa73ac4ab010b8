package syslens.math.exact;

import java.math.BigInteger;
import java.util.Arrays;
import syslens.math.exact.modular.ModularMatrix;
import syslens.math.exact.modular.PrimeField;

/** A rational matrix with its denominators cleared: row i is {@code scale(i)} times the row that it came from. */
public final class IntegerMatrix {
    private final int rows;
    private final int columns;
    private final BigInteger[] entries;
    private final BigInteger[] scales;

    private IntegerMatrix(RationalMatrix matrix, BigInteger[] scales) {
        rows = matrix.rows();
        columns = matrix.columns();
        this.scales = scales;
        entries = new BigInteger[rows * columns];
        for (int i = 0; i < rows; i++) {
            for (int j = 0; j < columns; j++) {
                Rational entry = matrix.get(i, j);
                entries[i * columns + j] = entry.isZero() || entry.denominator().equals(scales[i])
                        ? entry.numerator()
                        : entry.numerator().multiply(scales[i].divide(entry.denominator()));
            }
        }
    }

    /** Multiplies each row by the least common multiple of its denominators. */
    public static IntegerMatrix byRows(RationalMatrix matrix) {
        BigInteger[] scales = new BigInteger[matrix.rows()];
        for (int i = 0; i < scales.length; i++) {
            scales[i] = BigInteger.ONE;
            for (int j = 0; j < matrix.columns(); j++) {
                scales[i] = leastCommonMultiple(scales[i], matrix.get(i, j).denominator());
            }
        }
        return new IntegerMatrix(matrix, scales);
    }

    private static BigInteger leastCommonMultiple(BigInteger held, BigInteger next) {
        if (next.equals(BigInteger.ONE) || held.remainder(next).signum() == 0) {
            return held;
        }
        return Integers.lcm(held, next);
    }

    public int rows() {
        return rows;
    }

    public int columns() {
        return columns;
    }

    public BigInteger get(int row, int column) {
        return entries[row * columns + column];
    }

    public BigInteger scale(int row) {
        return scales[row];
    }

    /** The product of the first {@code count} row scales: the factor by which a determinant has grown. */
    public BigInteger scaleProduct(int count) {
        return Arrays.stream(scales, 0, count).reduce(BigInteger.ONE, BigInteger::multiply);
    }

    public ModularMatrix modulo(PrimeField field) {
        return ModularMatrix.of(field, rows, columns, entries);
    }

    /** An upper bound on log2 of the Euclidean length of a row, and at least 0. */
    public double rowBits(int row) {
        BigInteger squares = BigInteger.ZERO;
        for (int j = 0; j < columns; j++) {
            squares = squares.add(get(row, j).pow(2));
        }
        return squares.bitLength() / 2.0;
    }

    /** Hadamard's bound: no minor, of any size, exceeds 2 to this power. */
    public double minorBits() {
        double bits = 0;
        for (int i = 0; i < rows; i++) {
            bits += rowBits(i);
        }
        return bits;
    }

    BigInteger[][] copyOfRows() {
        BigInteger[][] copy = new BigInteger[rows][];
        Arrays.setAll(copy, i -> Arrays.copyOfRange(entries, i * columns, (i + 1) * columns));
        return copy;
    }
}
