package syslens.control.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import syslens.math.Budget;
import syslens.math.ball.Real;
import syslens.math.ball.Scalar;
import syslens.math.dense.LinearAlgebra;
import syslens.math.dense.Matrix;
import syslens.math.dense.Norms;
import syslens.math.dense.Shapes;
import syslens.math.dense.Subspaces;
import syslens.math.exact.Rational;

/**
 * Places poles with several inputs, and spends the freedom on eigenvectors that are far from parallel: method 0 of Kautsky,
 * Nichols and Van Dooren (1985). Each pole p allows the pairs (v, w) with {@code (A - pI) v + B w = 0}, and any choice with
 * independent v gives {@code K = -W V^-1}. The choices are rounded to a few bits, which costs a little robustness and
 * leaves the poles exact.
 */
final class EigenvectorAssignment {
    private static final int SWEEPS = 4;
    private static final int KEPT_BITS = 10;

    private final int states;
    private final boolean real;
    private final List<Scalar> poles;
    private final List<Matrix> allowed = new ArrayList<>();
    private final List<Matrix> chosen = new ArrayList<>();

    private EigenvectorAssignment(Matrix a, Matrix b, List<Scalar> wanted) {
        states = a.rows();
        real = a.isReal() && b.isReal();
        poles = wanted.stream().filter(pole -> !real || !pole.im().isNegative()).toList();
        Random seeded = new Random(0);
        for (Scalar pole : poles) {
            Matrix basis = Subspaces.nullSpace(
                    Matrix.horizontal(List.of(a.subtract(Matrix.identity(states).multiply(pole)), b)));
            allowed.add(basis);
            chosen.add(basis.multiply(Matrix.of(
                    basis.columns(),
                    1,
                    (i, j) -> Scalar.of(
                            Real.of(1 + seeded.nextInt(97)), Real.of(isPaired(pole) ? seeded.nextInt(97) : 0)))));
        }
    }

    /** The gain, unless the poles have no independent eigenvectors or the inputs are dependent. */
    static Optional<Matrix> gain(Matrix a, Matrix b, List<Scalar> poles) {
        if (LinearAlgebra.rank(b) < b.columns()) {
            return Optional.empty();
        }
        EigenvectorAssignment assignment = new EigenvectorAssignment(a, b, poles);
        if (!assignment.isIndependent()) {
            return Optional.empty();
        }
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            IntStream.range(0, assignment.poles.size()).forEach(assignment::improve);
        }
        Matrix pairs = assignment.pairs();
        Matrix gain = LinearAlgebra.rightDivide(pairs.block(a.rows(), 0, b.columns(), a.rows()), assignment.top(pairs))
                .negate();
        return Optional.of(assignment.real ? gain.re() : gain);
    }

    private boolean isPaired(Scalar pole) {
        return real && pole.im().isPositive();
    }

    /** The chosen pairs as columns, those of the conjugate poles last. */
    private Matrix pairs() {
        List<Matrix> columns = new ArrayList<>(chosen);
        IntStream.range(0, poles.size())
                .filter(k -> isPaired(poles.get(k)))
                .forEach(k -> columns.add(chosen.get(k).conjugate()));
        return Matrix.horizontal(columns);
    }

    private Matrix top(Matrix pairs) {
        return pairs.block(0, 0, states, pairs.columns());
    }

    private boolean isIndependent() {
        Matrix vectors = top(pairs());
        return vectors.isSquare() && !LinearAlgebra.determinant(vectors).containsZero();
    }

    /** The volume that the eigenvectors span once each has length one: 1 if they are orthogonal. */
    private double volume() {
        Matrix vectors = top(pairs()).map(Scalar::rounded);
        Real volume = LinearAlgebra.determinant(vectors).abs();
        for (int column = 0; column < states; column++) {
            volume = volume.divide(Norms.frobenius(Shapes.column(vectors, column)));
        }
        return volume.doubleValue();
    }

    /** Moves one eigenvector to the allowed direction that is nearest to orthogonal to the others, if that helps. */
    private void improve(int index) {
        Budget.check();
        Matrix normal = LinearAlgebra.inverse(top(pairs()).map(Scalar::rounded))
                .block(index, 0, 1, states)
                .conjugateTranspose();
        Matrix weights = LinearAlgebra.leftDivide(top(allowed.get(index)).map(Scalar::rounded), normal);
        long unit = (long) Math.floor(weights.largest().log2()) - KEPT_BITS;
        Function<Real, Real> whole =
                part -> Real.of(Rational.of(part.scale(-unit).midpoint().round()));
        boolean mayBeComplex = !real || isPaired(poles.get(index));
        Matrix candidate = allowed.get(index)
                .multiply(weights.map(weight ->
                        Scalar.of(whole.apply(weight.re()), mayBeComplex ? whole.apply(weight.im()) : Real.ZERO)));
        double before = volume();
        Matrix previous = chosen.set(index, candidate);
        if (!isIndependent() || !(volume() > before)) {
            chosen.set(index, previous);
        }
    }
}
