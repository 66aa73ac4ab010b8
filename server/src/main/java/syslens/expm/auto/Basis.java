package syslens.expm.auto;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import syslens.math.Budget;
import syslens.math.ball.Magnitude;
import syslens.math.dense.DoubleEnclosure;
import syslens.math.dense.FloatLu;
import syslens.math.dense.FloatMatrix;
import syslens.math.dense.Kernels;
import syslens.math.dense.Lapack;

/**
 * The coordinates in which errors are measured: the norm of X is the spectral norm of {@code S^-1 X S}.
 *
 * <p>Each squaring multiplies the error bound by twice the norm of the matrix, so a transient hump is paid for again
 * and again. In the basis of a Lyapunov function there is no hump, and only its condition number is paid, twice.
 */
final class Basis {
    /** The coordinates of the problem itself. */
    static final Basis STANDARD = new Basis(null, Magnitude.ONE);

    /** {@code |I - R S|} must be below this; then {@code |(R S)^-1|} is below {@link #INVERSE_NORM}. */
    private static final double DEFECT = 0x1p-7;

    private static final double INVERSE_NORM = 1 + 0x1p-6;
    private static final double REGULARISATION = 0x1p-40;

    private static final int SEARCH_BITS = 56;

    /** A norm need not be sharp, so the products that move a matrix into the basis keep only this many bits. */
    private static final int NORM_BITS = 10;

    private final @Nullable Change change;
    private final Magnitude condition;

    /** S and an approximate inverse R, so that {@code S^-1 = (R S)^-1 R}. */
    private record Change(SplitBall inverse, SplitBall vectors) {}

    private Basis(@Nullable Change change, Magnitude condition) {
        this.change = change;
        this.condition = condition;
    }

    /**
     * The basis that makes the Gramian, the sum of {@code (X^j)' X^j} for j below {@code 2^squarings}, the identity,
     * with the steady growth of X divided out. It is found in plain floating point and need not be accurate.
     */
    static Optional<Basis> lyapunov(SplitBall start, int squarings) {
        int size = start.size();
        List<Double> logNorms = new ArrayList<>(List.of(start.centerNorm().log2()));
        SplitBall power = start;
        for (int level = 0; level < squarings; level++) {
            if (Math.abs(logNorms.get(level)) > Squaring.EXPONENT_LIMIT) {
                return Optional.empty();
            }
            power = square(power);
            logNorms.add(power.centerNorm().log2());
        }
        double growth = squarings == 0 ? 0 : logNorms.get(squarings) - logNorms.get(squarings - 1);
        double[] gramian = DoubleEnclosure.identity(size).high();
        power = start;
        for (int level = 0; level < squarings; level++) {
            double[] steady = power.approximation(-Math.scalb(growth, level + 1 - squarings));
            double[] image = Kernels.product(gramian, steady, size, size, size);
            Kernels.multiplyAdd(Kernels.transpose(steady, size, size), image, gramian, size, size, size);
            double rescale = 1 / Norms.frobenius(gramian);
            gramian = Norms.scaled(gramian, rescale);
            power = square(power);
        }
        for (int i = 0; i < size; i++) {
            gramian[i * size + i] *= 1 + REGULARISATION;
        }
        return Optional.of(new FloatMatrix(size, size, gramian))
                .filter(FloatMatrix::isFinite)
                .flatMap(Lapack::cholesky)
                .flatMap(factor ->
                        FloatLu.inverse(factor).flatMap(vectors -> verified(factor.enclosure(), vectors.enclosure())));
    }

    private static SplitBall square(SplitBall x) {
        Budget.check();
        return x.center().multiply(x.center(), 2 * x.centerNorm().log2() - SEARCH_BITS);
    }

    private static Optional<Basis> verified(DoubleEnclosure inverse, DoubleEnclosure vectors) {
        DoubleEnclosure defect = DoubleEnclosure.identity(vectors.rows()).subtract(inverse.multiply(vectors));
        if (!(Norms.frobenius(defect.magnitudes()) < DEFECT && Norms.frobenius(vectors.high()) < 0x1p400)) {
            return Optional.empty();
        }
        Change change = new Change(SplitBall.of(inverse, 0), SplitBall.of(vectors, 0));
        Magnitude norms = change.inverse.spectralNorm(2).multiply(change.vectors.spectralNorm(2));
        return Optional.of(new Basis(change, norms.multiply(INVERSE_NORM)));
    }

    /** A bound on the factor between this norm and the spectral norm, either way. */
    Magnitude condition() {
        return condition;
    }

    /** A bound on the norm of every member of the ball, which aims to be within a factor {@code slack} of it. */
    Magnitude norm(SplitBall x, double slack) {
        if (change == null) {
            return x.spectralNorm(slack);
        }
        double allowance = x.centerNorm().log2() - condition.log2() - NORM_BITS;
        SplitBall moved = change.inverse
                .multiply(x, allowance - change.vectors.centerNorm().log2())
                .multiply(change.vectors, allowance);
        return moved.spectralNorm(slack).multiply(INVERSE_NORM);
    }
}
