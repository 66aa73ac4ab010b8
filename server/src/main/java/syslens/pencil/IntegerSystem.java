package syslens.pencil;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;
import syslens.math.Budget;
import syslens.math.exact.IntegerMatrix;
import syslens.math.exact.Rational;
import syslens.math.exact.RationalMatrix;
import syslens.math.exact.modular.ChineseRemainder;
import syslens.math.exact.modular.ModularMatrix;
import syslens.math.exact.modular.PrimeField;

/**
 * The polynomials det(sE - A) and C adj(sE - A) B + D det(sE - A), with denominators cleared row by row, computed
 * modulo primes.
 *
 * <p>For each prime, a shift c with K = cE - A invertible gives sE - A = K (I + vM), where v = s - c and M = K^-1 E.
 * The determinant, sum b_k v^k, comes from the characteristic polynomial of M in O(n^3). The coefficients of adj(sE -
 * A) B follow from the forward recurrence Q_k = b_k K^-1 B - M Q_(k-1) in O(n^3 m) for m inputs.
 *
 * <p>Every polynomial is a minor of [sE - A, -B; C, D]. On the unit circle a row of that matrix is no longer than
 * sqrt(2) times the row of [E A B] or [C D], so Hadamard's inequality and Cauchy's estimate bound the coefficients,
 * and with them the number of primes.
 */
final class IntegerSystem {
    /** A point that is unlikely to be an eigenvalue modulo any prime. */
    static final long ORDINARY_POINT = 0x2545_F491_4F6C_DD1DL;

    private final int states;
    private final int inputs;
    private final int outputs;
    private final IntegerMatrix equations;
    private final IntegerMatrix observations;
    private final double coefficientBits;

    /**
     * Integer coefficients in ascending powers, n + 1 for each polynomial.
     *
     * @param numerators one polynomial for each output and input, row by row
     */
    record Minors(BigInteger[] determinant, BigInteger[][] numerators) {}

    /** The system's matrices modulo one prime. */
    record Image(
            PrimeField field, ModularMatrix e, ModularMatrix a, ModularMatrix b, ModularMatrix c, ModularMatrix d) {
        ModularMatrix pencilAt(long point) {
            return e.multiply(point).addMultiple(field.negate(field.one()), a);
        }
    }

    IntegerSystem(RationalMatrix e, RationalMatrix a, RationalMatrix b, RationalMatrix c, RationalMatrix d) {
        states = a.rows();
        inputs = b.columns();
        outputs = c.rows();
        equations = IntegerMatrix.byRows(e.beside(a).beside(b));
        observations = IntegerMatrix.byRows(c.beside(d));
        coefficientBits = hadamardBits();
    }

    /** The pencil alone, for its determinant. */
    static IntegerSystem of(RationalMatrix e, RationalMatrix a) {
        int n = a.rows();
        return new IntegerSystem(
                e, a, RationalMatrix.zeros(n, 0), RationalMatrix.zeros(0, n), RationalMatrix.zeros(0, 0));
    }

    int states() {
        return states;
    }

    /** The true determinant is the integer one times this. */
    Rational determinantScale() {
        return Rational.of(BigInteger.ONE, equations.scaleProduct(states));
    }

    /** A true entry in this row of the transfer matrix is the quotient of the integer polynomials times this. */
    Rational outputScale(int output) {
        return Rational.of(BigInteger.ONE, observations.scale(output));
    }

    /** No coefficient exceeds 2 to this power. */
    private double hadamardBits() {
        double outputBits = 0;
        for (int i = 0; i < outputs; i++) {
            outputBits = Math.max(outputBits, observations.rowBits(i));
        }
        return equations.minorBits() + states / 2.0 + outputBits;
    }

    int primes() {
        return (int) Math.ceil((coefficientBits + 2) / PrimeField.BITS);
    }

    /** Refuses minors that would be too long to use, or too slow to find this many times. */
    void requireFeasible(int runs) {
        ExactCost.requireReadable(states, (double) outputs * inputs, coefficientBits);
        ExactCost.requireAffordable(states, inputs, runs * primes());
    }

    Image modulo(PrimeField field) {
        ModularMatrix upper = equations.modulo(field);
        ModularMatrix lower = observations.modulo(field);
        return new Image(
                field,
                upper.block(0, 0, states, states),
                upper.block(0, states, states, states),
                upper.block(0, 2 * states, states, inputs),
                lower.block(0, 0, outputs, states),
                lower.block(0, states, outputs, inputs));
    }

    /** True proves the pencil regular; false proves nothing. */
    boolean isRegularModuloAPrime() {
        PrimeField field = PrimeField.number(0);
        return modulo(field).pencilAt(field.of(ORDINARY_POINT)).determinant() != 0;
    }

    /** The pencil must be regular, unless there are no inputs or no outputs. */
    Minors minors() {
        int count = outputs * inputs + 1;
        BigInteger[] all = ChineseRemainder.lift(coefficientBits, field -> minorsOf(modulo(field), count));
        BigInteger[][] polynomials = new BigInteger[count][states + 1];
        for (int place = 0; place < all.length; place++) {
            polynomials[place % count][place / count] = all[place];
        }
        return new Minors(polynomials[count - 1], Arrays.copyOf(polynomials, count - 1));
    }

    /** If n + 1 shifts fail, the determinant is zero in this field: an answer for it, but not for the numerators. */
    private Optional<long[]> minorsOf(Image image, int count) {
        ModularMatrix right = image.e.beside(image.b);
        for (int shift = 0; shift <= states; shift++) {
            long point = image.field.of(shift);
            Optional<ModularMatrix.Solution> solution = image.pencilAt(point).solve(right);
            if (solution.isPresent()) {
                long[] coefficients = aroundShift(image, solution.get(), count);
                moveToOrigin(image.field, coefficients, count, point);
                return Optional.of(coefficients);
            }
        }
        return count == 1 ? Optional.of(new long[states + 1]) : Optional.empty();
    }

    private long[] aroundShift(Image image, ModularMatrix.Solution solution, int count) {
        PrimeField field = image.field;
        ModularMatrix step = solution.matrix().block(0, 0, states, states).multiply(field.negate(field.one()));
        ModularMatrix start = solution.matrix().block(0, states, states, inputs);
        long[] reversed = step.characteristicPolynomial();
        long[] coefficients = new long[(states + 1) * count];
        ModularMatrix term = start.multiply(0);
        for (int k = 0; k <= states; k++) {
            long determinant = field.multiply(solution.determinant(), reversed[states - k]);
            term = step.multiply(term).addMultiple(determinant, start);
            long[] numerators =
                    image.c.multiply(term).addMultiple(determinant, image.d).toArray();
            System.arraycopy(numerators, 0, coefficients, k * count, count - 1);
            coefficients[(k + 1) * count - 1] = determinant;
        }
        return coefficients;
    }

    /** Rewrites polynomials in s - point as polynomials in s, by repeated synthetic division. */
    private void moveToOrigin(PrimeField field, long[] coefficients, int count, long point) {
        long offset = field.negate(point);
        for (int done = 0; done < states && offset != 0; done++) {
            Budget.check();
            for (int k = states - 1; k >= done; k--) {
                field.addMultiple(coefficients, k * count, offset, coefficients, (k + 1) * count, count);
            }
        }
    }
}
