package syslens.control.design;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import syslens.math.Budget;
import syslens.math.MathException;
import syslens.math.Trust;
import syslens.math.ball.Magnitude;
import syslens.math.ball.Precision;
import syslens.math.ball.Real;
import syslens.math.ball.Scalar;
import syslens.math.ball.Stability;
import syslens.math.dense.Eigenvalues;
import syslens.math.dense.FloatLu;
import syslens.math.dense.FloatMatrix;
import syslens.math.dense.Lapack;
import syslens.math.dense.LinearAlgebra;
import syslens.math.dense.Matrix;
import syslens.math.dense.Norms;
import syslens.math.formula.FormulaMatrix;

/**
 * The stabilising solution of {@code F(X) = A'X + XA - XGX + Q = 0}, for real A and symmetric G and Q.
 *
 * <p>Laub's Schur method gives a first X, and Newton's method improves it with residuals in ball arithmetic. The proof:
 * for symmetric D, {@code F(X + D) = F(X) + L(D) - DGD}, where L is the Lyapunov operator of {@code A - GX}. In the norm of
 * the largest entry let {@code r >= |F(X)|}, {@code b >= |L^-1|} and g be the sum of all {@code |G_ij|}. If
 * {@code 4 b^2 g r <= 1}, then {@code D -> -L^-1(F(X) - DGD)} maps the ball of radius {@code 2br} into itself, so by
 * Brouwer's theorem a solution lies in it. If {@code A - GX} is stable on that whole ball, it is the stabilising one,
 * which is unique. Bounding b costs n^6, so beyond 20 states the result is an estimate. Where doubles find no X that
 * passes, a small equation gets one from the {@link SignIteration} at twice the working precision.
 */
final class Riccati {
    private static final int MOST_STEPS = 200;
    private static final int BOOST_BITS = 40;
    private static final int LARGEST_BOOST_BITS = 80;
    private static final int MOST_PRECISE_STATES = 12;
    private static final String NO_SOLUTION = "no-stabilising-solution";

    private final Matrix a;
    private final Matrix g;
    private final Matrix q;
    private final int states;

    private Riccati(Matrix a, Matrix g, Matrix q) {
        this.a = a;
        this.g = g;
        this.q = q;
        states = a.rows();
    }

    static Matrix continuous(Matrix a, Matrix g, Matrix q) {
        return a.isEmpty() ? a : new Riccati(a, g, q).solve();
    }

    /**
     * The stabilising solution of {@code X = A'X (I + GX)^-1 A + Q}. The Cayley transform of its symplectic pencil is a
     * Hamiltonian matrix with the same stable subspace, so the same X solves a continuous equation.
     */
    static Matrix discrete(Matrix a, Matrix g, Matrix q) {
        int n = a.rows();
        Matrix identity = Matrix.identity(n);
        Matrix m = blocks(a, Matrix.zeros(n, n), q.negate(), identity);
        Matrix l = blocks(identity, g, Matrix.zeros(n, n), a.transpose());
        Matrix hamiltonian;
        try {
            hamiltonian = LinearAlgebra.solve(m.add(l), m.subtract(l));
        } catch (MathException refusal) {
            throw refusal.code().equals(LinearAlgebra.SINGULAR) ? noSolution() : refusal;
        }
        return continuous(
                hamiltonian.block(0, 0, n, n),
                hamiltonian.block(0, n, n, n).negate(),
                hamiltonian.block(n, 0, n, n).negate());
    }

    private static Matrix blocks(Matrix topLeft, Matrix topRight, Matrix bottomLeft, Matrix bottomRight) {
        return Matrix.vertical(List.of(
                Matrix.horizontal(List.of(topLeft, topRight)), Matrix.horizontal(List.of(bottomLeft, bottomRight))));
    }

    private Matrix solve() {
        Optional<Matrix> quick = inDoubles();
        Trust best = a.trust().and(g.trust()).and(q.trust()).and(Trust.CERTIFIED);
        if (states > MOST_PRECISE_STATES
                || quick.filter(x -> x.trust().and(best) == best).isPresent()) {
            return quick.orElseThrow(Riccati::noSolution);
        }
        return Precision.with(
                        2 * Precision.bits(),
                        () -> SignIteration.graph(hamiltonian(q))
                                .flatMap(x -> enclose(x, closedLoop(x).map(Scalar::rounded))))
                .or(() -> quick)
                .orElseThrow(Riccati::noSolution);
    }

    private Matrix hamiltonian(Matrix weight) {
        return blocks(a, g.negate(), weight.negate(), a.transpose().negate());
    }

    /**
     * Where the closed loop has a very slow pole, doubles cannot split the Hamiltonian's spectrum. A heavier Q parts it, and
     * gives a stabilising start from which Newton's method still converges (Kleinman, 1968).
     */
    private Optional<Matrix> inDoubles() {
        for (int boost = 0; boost <= LARGEST_BOOST_BITS; boost += BOOST_BITS) {
            try {
                return Optional.of(solveFrom(symmetric(fromSchurVectors(q.multiply(Scalar.ONE.scale(boost))))));
            } catch (MathException refusal) {
                if (!refusal.code().equals(NO_SOLUTION) && !refusal.code().equals(LinearAlgebra.SINGULAR)) {
                    throw refusal;
                }
            }
        }
        return Optional.empty();
    }

    private Matrix solveFrom(FloatMatrix start) {
        boolean provable = states * states <= Lyapunov.MOST_UNKNOWNS;
        double goal = provable ? Math.scalb(1.0, -Math.min(900, Precision.bits() - 40)) : 1e-15;
        Matrix x = start.exact();
        double change = Double.POSITIVE_INFINITY;
        for (int step = 0; step < MOST_STEPS && change > goal * x.largest().doubleValue(); step++) {
            Budget.check();
            FloatMatrix closed = FloatMatrix.of(closedLoop(x));
            FloatMatrix correction = symmetric(Lapack.sylvester(
                    closed.transpose(), closed, FloatMatrix.of(residual(x).negate())));
            if (step > 3 && correction.largest() >= change) {
                break;
            }
            change = correction.largest();
            x = provable
                    ? x.add(correction.exact()).map(entry -> entry.rounded().center())
                    : FloatMatrix.of(x).add(correction).exact();
        }
        Optional<Matrix> proven = provable ? enclose(x) : Optional.empty();
        Matrix solution = proven.isPresent()
                ? proven.get()
                : x.widen(Magnitude.of(change).add(x.largest().scale(-52))).withTrust(Trust.ESTIMATED);
        if (proven.isEmpty()
                && !(change <= 1e-6 * x.largest().doubleValue()
                        && Arrays.stream(Lapack.eigen(FloatMatrix.of(closedLoop(x)))
                                        .re())
                                .allMatch(part -> part < 0))) {
            throw noSolution();
        }
        return solution;
    }

    private FloatMatrix fromSchurVectors(Matrix weight) {
        FloatMatrix unscaled = FloatMatrix.of(hamiltonian(weight));
        double[] scale = Lapack.balance(unscaled);
        Lapack.Schur form = Lapack.schur(
                FloatMatrix.of(2 * states, 2 * states, (i, j) -> unscaled.get(i, j) * scale[j] / scale[i]));
        boolean[] stable = new boolean[2 * states];
        int count = 0;
        for (int k = 0; k < stable.length; k++) {
            stable[k] = form.re()[k] < 0;
            count += stable[k] ? 1 : 0;
        }
        if (count != states) {
            throw noSolution();
        }
        FloatMatrix vectors = Lapack.reorder(form, stable).q();
        FloatMatrix top = FloatMatrix.of(states, states, (i, j) -> vectors.get(i, j) * scale[i]);
        FloatMatrix bottom = FloatMatrix.of(states, states, (i, j) -> vectors.get(states + i, j) * scale[states + i]);
        return bottom.multiply(FloatLu.inverse(top).orElseThrow(Riccati::noSolution));
    }

    private Optional<Matrix> enclose(Matrix x) {
        // A little width makes the inverse take the quick verified path, where a few digits of its norm are enough.
        return enclose(
                x, closedLoop(x).map(entry -> entry.widen(entry.magnitude().scale(-60))));
    }

    /** @param closed encloses the closed loop of x */
    private Optional<Matrix> enclose(Matrix x, Matrix closed) {
        Matrix operator = Lyapunov.operator(FormulaMatrix.of(closed.transpose()), FormulaMatrix.of(closed))
                .numeric()
                .orElseThrow();
        Real inverseNorm;
        try {
            inverseNorm = Norms.infinity(LinearAlgebra.inverse(operator));
        } catch (MathException refusal) {
            Budget.check();
            return Optional.empty();
        }
        Matrix residual = residual(x);
        Magnitude radius = inverseNorm.magnitude().multiply(residual.largest()).scale(1);
        Magnitude curvature = g.largest().multiply((double) states * states);
        if (inverseNorm.trust() == Trust.ESTIMATED
                || !radius.multiply(inverseNorm.magnitude())
                        .multiply(curvature)
                        .scale(1)
                        .isAtMost(Magnitude.ONE)) {
            return Optional.empty();
        }
        Matrix enclosure = x.widen(radius).withTrust(residual.trust());
        return Stability.hurwitz(Eigenvalues.characteristicPolynomial(closedLoop(enclosure))) == Stability.STABLE
                ? Optional.of(enclosure)
                : Optional.empty();
    }

    private Matrix closedLoop(Matrix x) {
        return a.subtract(g.multiply(x));
    }

    private Matrix residual(Matrix x) {
        return a.transpose().multiply(x).add(x.multiply(closedLoop(x))).add(q);
    }

    private static FloatMatrix symmetric(FloatMatrix matrix) {
        return matrix.add(matrix.transpose()).multiply(0.5).requireFinite();
    }

    private static MathException noSolution() {
        return new MathException(
                NO_SOLUTION,
                "No optimal gain stabilises this system: the gain cannot reach an unstable mode, "
                        + "a mode on the stability boundary does not show in the weights, or it is too near either to tell.");
    }
}
