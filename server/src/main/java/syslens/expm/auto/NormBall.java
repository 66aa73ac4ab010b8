package syslens.expm.auto;

import syslens.math.ball.Magnitude;
import syslens.math.dense.Matrix;

/** The matrices within a given spectral-norm distance of a centre. */
interface NormBall<T extends NormBall<T>> extends MatrixBall<T> {
    int size();

    /** The precision of the centre, relative to its norm. */
    int bits();

    /** The radius. */
    Magnitude error();

    /** A cheap upper bound on the spectral norm of the centre's absolute values, and so of the centre. */
    Magnitude centerNorm();

    T widen(Magnitude extra);

    /** The centre alone. */
    T center();

    /** A ball in pairs of doubles that contains the centre. */
    SplitBall centerInDoubles();

    /** The centre, taken back to the coordinates of the problem, with every entry widened by {@code radius}. */
    Matrix toMatrix(Magnitude radius, Balancing balancing, Pattern pattern);

    /** An upper bound on the spectral norm of every member. */
    default Magnitude norm() {
        return centerNorm().add(error());
    }

    /** What the radii of two factors add to the radius of their product. */
    default Magnitude inheritedError(T other) {
        return centerNorm().multiply(other.error()).add(error().multiply(other.norm()));
    }
}
