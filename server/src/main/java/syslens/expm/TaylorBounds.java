package syslens.expm;

import java.util.Locale;
import syslens.expm.auto.PreciseProduct;
import syslens.math.Budget;
import syslens.math.MathException;
import syslens.math.ball.Magnitude;
import syslens.math.ball.Precision;
import syslens.math.ball.Real;
import syslens.math.dense.Matrix;

/**
 * Kucherov's two bounds on the error of the Taylor polynomial of degree N, in the norm of the largest row sum. With
 * {@code q = |M| / (N + 2) < 1} they are {@code |M^(N+1)|} and {@code |M|^(N+1)}, each over {@code (N+1)! (1 - q)}.
 */
final class TaylorBounds {
    /** The degree grows as 2.7 times the norm; beyond this one, scaling is the remedy. */
    static final int MOST_DEGREE = 10_000;

    private final Matrix matrix;
    private final Magnitude norm;
    private final long scale;

    /** @param matrix the argument, already divided by {@code scale} */
    TaylorBounds(Matrix matrix, long scale) {
        this.scale = scale;
        this.matrix = matrix;
        this.norm = MatrixPolynomials.rowSumNorm(matrix);
    }

    /** About how many bits cancel in the sum, whose terms are as large as {@code exp(|M|)}. */
    double cancellingBits() {
        return Math.min(norm.doubleValue(), MOST_DEGREE) / Math.log(2);
    }

    /** Infinite unless q is below 1. */
    Magnitude apriori(int degree) {
        return norm.pow(degree + 1L).multiply(factor(degree, inverseFactorial(degree + 1)));
    }

    /** Infinite unless q is below 1. It is as sharp as the working precision allows. */
    Magnitude power(int degree) {
        Matrix power = MatrixPolynomials.power(MatrixPolynomials.rounded(matrix), degree + 1L);
        return MatrixPolynomials.rowSumNorm(power)
                .multiply(factor(degree, inverseFactorial(degree + 1)))
                .min(apriori(degree));
    }

    /** The least degree at which the a-priori bound is within the tolerance. */
    int aprioriDegree(Magnitude tolerance) {
        Magnitude weight = Magnitude.ONE;
        for (int degree = 0; degree <= MOST_DEGREE; degree++) {
            weight = weight.multiply(norm).divide(Magnitude.of(degree + 1.0));
            if (factor(degree, weight).isAtMost(tolerance)) {
                return degree;
            }
        }
        throw tooHigh();
    }

    /** The least degree at which the bound from the norm of the power is within the tolerance. */
    int powerDegree(Magnitude tolerance) {
        int first = (int) Math.max(0, Math.min(MOST_DEGREE + 1, norm.doubleValue() - 2));
        if (first > MOST_DEGREE) {
            throw tooHigh();
        }
        return Precision.with(
                (int) (Precision.DEFAULT_BITS + cancellingBits() + Math.max(0, -tolerance.log2())), () -> {
                    Matrix rounded = MatrixPolynomials.rounded(matrix);
                    Matrix power = MatrixPolynomials.power(rounded, first + 1L);
                    Magnitude weight = inverseFactorial(first + 1);
                    for (int degree = first; degree <= MOST_DEGREE; degree++) {
                        Budget.check();
                        Magnitude factor = factor(degree, weight);
                        if (factor.isFinite()
                                && MatrixPolynomials.rowSumNorm(power)
                                        .multiply(factor)
                                        .isAtMost(tolerance)) {
                            return degree;
                        }
                        power = PreciseProduct.of(power, rounded);
                        weight = weight.divide(Magnitude.of(degree + 2.0));
                    }
                    throw tooHigh();
                });
    }

    /** {@code weight / (1 - q)}. */
    private Magnitude factor(int degree, Magnitude weight) {
        Real gap = Real.ONE.subtract(norm.toReal().divide(degree + 2L));
        return gap.isPositive() ? weight.divide(gap.minimumMagnitude()) : Magnitude.INFINITE;
    }

    private static Magnitude inverseFactorial(int k) {
        Magnitude result = Magnitude.ONE;
        for (int j = 2; j <= k; j++) {
            result = result.divide(Magnitude.of(j));
        }
        return result;
    }

    private MathException tooHigh() {
        Magnitude whole = norm.multiply((double) scale);
        String remedy =
                whole.log2() < 62 ? "scale = " + (1L << (int) Math.max(1, Math.ceil(whole.log2()))) : "@method auto";
        return new MathException(
                ExponentialMethod.PRECONDITION,
                String.format(
                        Locale.ROOT,
                        "The method taylor would need a degree above %,d for a matrix of norm %s. Try %s.",
                        MOST_DEGREE,
                        whole,
                        remedy));
    }
}
