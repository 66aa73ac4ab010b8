package syslens.control.response;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import syslens.control.Refinement;
import syslens.expm.Exponential;
import syslens.math.ball.Real;
import syslens.math.ball.Scalar;
import syslens.math.dense.LinearAlgebra;
import syslens.math.dense.Matrix;
import syslens.math.exact.IntegerMatrix;
import syslens.math.exact.RationalMatrix;

/**
 * The transition matrices of x' = M x over any duration, which in discrete time is a count of samples. One is the square
 * of that over half its duration while this keeps digits to spare, and is otherwise enclosed afresh.
 */
final class Flow {
    /** Exact powers are kept while their entries have about this many bits. */
    private static final int EXACT_BITS = 2_000;

    private static final int SPARE_DIGITS = 3;

    private final Matrix generator;
    private final boolean discrete;
    private final int digits;
    private final Map<Real, Matrix> known = new HashMap<>();

    /** @param longest the longest time that the transitions will add up to */
    Flow(Matrix generator, boolean discrete, Real longest, int digits) {
        boolean tooLong = discrete && Math.abs(longest.doubleValue()) * bitsPerStep(generator) > EXACT_BITS;
        this.generator = tooLong ? generator.map(entry -> entry.isZero() ? entry : entry.rounded()) : generator;
        this.discrete = discrete;
        this.digits = digits;
    }

    /** About how much longer the exact entries of a power get with each step. */
    private static double bitsPerStep(Matrix generator) {
        return Blocks.beside(generator.re(), generator.im())
                .exact()
                .filter(exact -> exact.rows() > 0)
                .map(exact -> {
                    int count = exact.rows() * exact.columns();
                    IntegerMatrix scaled = IntegerMatrix.byRows(
                            RationalMatrix.of(1, count, (i, k) -> exact.get(k / exact.columns(), k % exact.columns())));
                    return Math.max(scaled.rowBits(0), scaled.scale(0).bitLength());
                })
                .orElse(0.0);
    }

    Matrix over(Real duration) {
        return known.computeIfAbsent(duration, this::transition);
    }

    private Matrix transition(Real duration) {
        if (duration.isZero() || generator.isEmpty()) {
            return Matrix.identity(generator.rows());
        }
        return Optional.ofNullable(known.get(duration.scale(-1)))
                .map(half -> half.multiply(half))
                .filter(square -> discrete || !Refinement.fallsShort(List.of(square), digits + SPARE_DIGITS))
                .orElseGet(() -> afresh(duration));
    }

    private Matrix afresh(Real duration) {
        return discrete
                ? LinearAlgebra.power(generator, duration.midpoint().round().longValueExact())
                : Exponential.normwise(generator.multiply(Scalar.of(duration)), digits)
                        .value();
    }
}
