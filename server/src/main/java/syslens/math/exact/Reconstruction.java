package syslens.math.exact;

import java.math.BigInteger;
import java.util.Optional;
import syslens.math.Budget;
import syslens.math.exact.modular.ChineseRemainder;

/**
 * Guesses fractions from their residues, by Euclid's algorithm stopped half way (Wang, SYMSAC 1981). The guess is right
 * once the common denominator, and the numerators over it, are below the root of half the modulus.
 */
final class Reconstruction {
    private Reconstruction() {}

    /** The matrix with these residues, row by row, or nothing if the modulus is plainly too small yet. */
    static Optional<RationalMatrix> of(ChineseRemainder residues, int rows, int columns) {
        BigInteger modulus = residues.modulus();
        int mostBits = modulus.bitLength() / 2 - 1;
        BigInteger denominator = BigInteger.ONE;
        Rational[] entries = new Rational[rows * columns];
        for (int index = 0; index < entries.length; index++) {
            BigInteger earlier = modulus;
            BigInteger numerator = residues.get(index).multiply(denominator).mod(modulus);
            BigInteger earlierFactor = BigInteger.ZERO;
            BigInteger factor = BigInteger.ONE;
            while (numerator.bitLength() > mostBits) {
                Budget.check();
                BigInteger[] division = earlier.divideAndRemainder(numerator);
                BigInteger nextFactor = earlierFactor.subtract(division[0].multiply(factor));
                earlier = numerator;
                numerator = division[1];
                earlierFactor = factor;
                factor = nextFactor;
            }
            denominator = denominator.multiply(factor);
            if (denominator.bitLength() > mostBits) {
                return Optional.empty();
            }
            entries[index] = Rational.of(numerator, denominator);
        }
        return Optional.of(RationalMatrix.of(rows, columns, (i, j) -> entries[i * columns + j]));
    }
}
