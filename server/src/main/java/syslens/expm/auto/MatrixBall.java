package syslens.expm.auto;

import java.util.List;

/**
 * A set of real square matrices in one kind of arithmetic. Each operation encloses its result for all members of its
 * operands. An {@code allowance} is the binary logarithm of a rounding error that would do no harm: an arithmetic may
 * use it to work more roughly, and accounts for the error it commits either way.
 */
interface MatrixBall<T extends MatrixBall<T>> {
    /** The allowance that asks for the arithmetic's full precision. */
    double NO_ALLOWANCE = Double.NEGATIVE_INFINITY;

    /** The zero matrix of this size and precision. */
    T zero();

    /** This times {@code 2^powerOfTwo}. */
    T scale(long powerOfTwo);

    T multiply(T other, double allowance);

    /** This plus {@code I / first! + powers[0] / (first + 1)! + powers[1] / (first + 2)! + ...}. */
    T plusSeries(List<T> powers, int first, double allowance);
}
