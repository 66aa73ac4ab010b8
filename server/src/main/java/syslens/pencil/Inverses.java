package syslens.pencil;

import syslens.math.dense.LinearAlgebra;
import syslens.math.dense.Matrix;

/** Inverses that stay exact however long their fractions are, since the ranks decided later rest on them. */
final class Inverses {
    private Inverses() {}

    static Matrix of(Matrix matrix) {
        return matrix.exact().map(exact -> Matrix.of(exact.inverse())).orElseGet(() -> LinearAlgebra.inverse(matrix));
    }
}
