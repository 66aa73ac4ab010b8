package syslens.math.dense;

import java.util.Optional;
import syslens.math.Budget;
import syslens.math.MathException;
import syslens.math.Trust;
import syslens.math.ball.Elementary;
import syslens.math.ball.Magnitude;
import syslens.math.ball.Precision;
import syslens.math.ball.Scalar;

/**
 * The principal logarithm of a matrix, by inverse scaling and squaring with incomplete square roots (Cheng, Higham, Kenney
 * and Laub, "Approximating the logarithm of a matrix to specified accuracy", 2001).
 *
 * <p>The product form of the Denman-Beavers iteration keeps {@code Y^2 = A M} while M tends to I, and
 * {@code log A = 2 log Y - log M} holds after any number of steps. So only rational operations and a series with a proven
 * tail are needed, and ball arithmetic encloses both. An eigenvalue on the negative axis stays on it, so M comes near I
 * only if the logarithm exists. The cost is some hundred products.
 */
public final class Logarithm {
    /** The code of the refusal where there is no principal logarithm. */
    public static final String UNDEFINED = "no-logarithm";

    private static final Magnitude NEAR_IDENTITY = Magnitude.of(0.25);
    private static final int MOST_STEPS = 400;
    private static final int MOST_BITS = 10_000;

    private Logarithm() {}

    /** Encloses the logarithm of a square matrix, as tightly as the working precision and its own radii allow. */
    public static Matrix of(Matrix a) {
        Scalar factor = LinearAlgebra.normaliser(a);
        if (factor.equals(Scalar.ONE)) {
            return ofModerate(a);
        }
        return ofModerate(a.multiply(factor)).subtract(Matrix.identity(a.rows()).multiply(Elementary.log(factor)));
    }

    private static Matrix ofModerate(Matrix a) {
        return attempt(a).orElseGet(() -> {
            // Radii grow by the condition number at each step, which more precision mends only for a point.
            boolean hopeless = !a.bound().isZero()
                    || Precision.bits() > MOST_BITS
                    || Shapes.entries(Eigenvalues.of(a).value()).stream()
                            .anyMatch(value ->
                                    value.im().containsZero() && !value.re().isPositive());
            if (hopeless) {
                throw new MathException(
                        UNDEFINED,
                        "This matrix has no principal logarithm: an eigenvalue is zero or negative, or too near that to tell.");
            }
            return Precision.with(2 * Precision.bits(), () -> ofModerate(a));
        });
    }

    private static Optional<Matrix> attempt(Matrix a) {
        try {
            if (a.rows() < 2 || !a.isReal() || !a.suitsDoubles() || Shapes.isUpperTriangular(a)) {
                return byRoots(a);
            }
            // Near Schur form, the large entries that a small eigenvalue brings stay out of the other modes' radii.
            Matrix basis = schurBasis(FloatMatrix.of(a));
            Matrix inverse = LinearAlgebra.inverse(basis);
            return byRoots(inverse.multiply(a).multiply(basis))
                    .map(logarithm -> basis.multiply(logarithm).multiply(inverse));
        } catch (MathException refusal) {
            if (refusal.code().equals(LinearAlgebra.SINGULAR)) {
                return Optional.empty();
            }
            throw refusal;
        }
    }

    private static Matrix schurBasis(FloatMatrix a) {
        int n = a.rows();
        double[] scale = Lapack.balance(a);
        FloatMatrix q = Lapack.schur(FloatMatrix.of(n, n, (i, j) -> a.get(i, j) * scale[j] / scale[i]))
                .q();
        return FloatMatrix.of(n, n, (i, j) -> scale[i] * q.get(i, j)).exact().withTrust(Trust.CERTIFIED);
    }

    /** Keeps {@code log A = sum + weight (2 log root - log rest)}. */
    private static Optional<Matrix> byRoots(Matrix a) {
        Matrix root = a.map(entry -> entry.isZero() ? entry : entry.rounded());
        Matrix rest = root;
        Matrix sum = Matrix.zeros(a.rows(), a.rows());
        Scalar weight = Scalar.ONE;
        for (int step = 0; step < MOST_STEPS; step++) {
            Budget.check();
            if (isNearIdentity(rest)) {
                if (step == 0) {
                    return Optional.of(nearIdentity(root));
                }
                sum = sum.subtract(nearIdentity(rest).multiply(weight));
                weight = weight.scale(1);
                if (isNearIdentity(root)) {
                    return Optional.of(sum.add(nearIdentity(root).multiply(weight)));
                }
                rest = root;
            }
            Matrix identity = Matrix.identity(a.rows());
            Matrix factor = identity.add(LinearAlgebra.inverse(rest)).divide(Scalar.of(2));
            root = root.multiply(factor);
            rest = factor.add(identity.add(rest).divide(Scalar.of(2))).divide(Scalar.of(2));
        }
        return Optional.empty();
    }

    private static boolean isNearIdentity(Matrix m) {
        return Norms.infinity(m.subtract(Matrix.identity(m.rows()))).magnitude().isAtMost(NEAR_IDENTITY);
    }

    /**
     * {@code log M = 2 atanh(Z)} for {@code Z = (M + I)^-1 (M - I)}, whose norm is at most 1/7. The terms that are left out
     * therefore sum to less than the norm of the last power.
     */
    private static Matrix nearIdentity(Matrix m) {
        Matrix identity = Matrix.identity(m.rows());
        Matrix z = LinearAlgebra.solve(m.add(identity), m.subtract(identity));
        Matrix square = z.multiply(z);
        Magnitude negligible = z.largest().scale(-Precision.bits()).max(z.bound());
        Matrix sum = z;
        Matrix power = z;
        for (int order = 3; order < Precision.bits() && !power.largest().isAtMost(negligible); order += 2) {
            Budget.check();
            power = power.multiply(square);
            sum = sum.add(power.divide(Scalar.of(order)));
        }
        Matrix tail =
                Matrix.zeros(m.rows(), m.rows()).widen(Norms.infinity(power).magnitude());
        return sum.add(m.isReal() ? tail : Matrix.complex(tail, tail)).multiply(Scalar.of(2));
    }
}
