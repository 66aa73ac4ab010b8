package syslens.expm.auto;

import syslens.math.ball.Precision;
import syslens.math.dense.Matrix;

/** The product of square matrices at the full working precision, which {@link Matrix} keeps only for small ones. */
public final class PreciseProduct {
    private static final int SMALL = 16;

    private PreciseProduct() {}

    /** An enclosure of the product. For large matrices the error is relative to the largest entries. */
    public static Matrix of(Matrix left, Matrix right) {
        if (left.rows() <= SMALL || left.isZero() || right.isZero()) {
            return left.multiply(right);
        }
        if (!left.isReal() || !right.isReal()) {
            return Matrix.complex(
                    of(left.re(), right.re()).subtract(of(left.im(), right.im())),
                    of(left.re(), right.im()).add(of(left.im(), right.re())));
        }
        Balancing none = Balancing.none(left.rows());
        FixedPointBall product = FixedPointBall.of(left, none, Precision.bits())
                .multiply(FixedPointBall.of(right, none, Precision.bits()), MatrixBall.NO_ALLOWANCE);
        return product.toMatrix(product.error(), none, Pattern.of(left.rows(), (i, j) -> true))
                .withTrust(left.trust().and(right.trust()));
    }
}
