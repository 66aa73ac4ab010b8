package syslens.expm;

import syslens.math.Budget;
import syslens.math.Computed;
import syslens.math.MathException;
import syslens.math.ball.Elementary;
import syslens.math.ball.Magnitude;
import syslens.math.ball.Precision;
import syslens.math.ball.Real;
import syslens.math.ball.Scalar;
import syslens.math.dense.Matrix;
import syslens.math.formula.Formula;
import syslens.math.formula.FormulaMatrix;

/**
 * {@code exp(M) = exp(h) (cosh(D) I + sinh(D) / D (M - h I))} for {@code M = [a b; c d]}, where {@code h = (a + d) / 2}
 * and {@code D^2 = ((a - d) / 2)^2 + b c}. Both functions of D are power series in {@code D^2}, which serve near zero.
 */
public record Explicit2x2() implements ClosedFormMethod {
    /** The factors of I and of {@code M - h I}. */
    private record Weights(Scalar even, Scalar odd) {}

    @Override
    public String name() {
        return "explicit2x2";
    }

    @Override
    public Computed<Matrix> apply(Matrix matrix, int digits) {
        require(matrix);
        return Refinement.ofClosedForm(name(), matrix, digits, () -> {
            Scalar mean = mean(matrix);
            Scalar square = discriminant(matrix);
            Weights weights = square.minimumMagnitude().isAtMost(Magnitude.ONE)
                    ? bySeries(mean, square)
                    : byExponentials(mean, square);
            Matrix result = Matrix.identity(2)
                    .multiply(weights.even())
                    .add(traceless(matrix).multiply(weights.odd()));
            return matrix.isReal() ? result.re() : result;
        });
    }

    /** Apart, {@code cosh(D)} can overflow while {@code exp(h)} underflows; {@code exp(h + D)} does neither. */
    private static Weights byExponentials(Scalar mean, Scalar square) {
        Scalar root = square.re().midpointSign() < 0
                ? Elementary.sqrt(square.negate()).multiply(Scalar.I)
                : Elementary.sqrt(square);
        Scalar upper = Elementary.exp(mean.add(root));
        Scalar lower = Elementary.exp(mean.subtract(root));
        return new Weights(
                upper.add(lower).scale(-1), upper.subtract(lower).divide(root).scale(-1));
    }

    private static Weights bySeries(Scalar mean, Scalar square) {
        Scalar even = Scalar.ZERO;
        Scalar odd = Scalar.ZERO;
        Scalar term = Scalar.ONE;
        Scalar factor = square.isZero() ? square : square.rounded();
        Magnitude negligible = Magnitude.powerOfTwo(-Precision.bits());
        // Once each term is at most half the one before, twice the next term bounds all the rest.
        for (long power = 0;
                !term.magnitude().isAtMost(negligible)
                        || !square.magnitude().isAtMost(Magnitude.of(power * power / 2.0 + 1));
                power += 2) {
            Budget.check();
            even = even.add(term);
            odd = odd.add(term.divide(Real.of(power + 1)));
            term = term.multiply(factor).divide(Real.of((power + 1) * (power + 2)));
        }
        Magnitude rest = term.magnitude().scale(1);
        Scalar growth = Elementary.exp(mean);
        return new Weights(
                even.widenComplex(rest).multiply(growth), odd.widenComplex(rest).multiply(growth));
    }

    @Override
    public FormulaMatrix inTime(Matrix a) {
        require(a);
        Scalar square = discriminant(a);
        Formula growth = Flow.T.multiply(mean(a)).exp();
        Formula even = growth;
        Formula odd = growth.multiply(Flow.T);
        if (square.isReal() && square.re().isNegative()) {
            Formula frequency = Formula.of(square.negate()).sqrt();
            even = growth.multiply(frequency.multiply(Flow.T).cos());
            odd = growth.multiply(frequency.multiply(Flow.T).sin()).divide(frequency);
        } else if (!square.containsZero()) {
            Formula root = Formula.of(square).sqrt();
            Formula upper = Formula.of(mean(a)).add(root).multiply(Flow.T).exp();
            Formula lower = Formula.of(mean(a)).subtract(root).multiply(Flow.T).exp();
            even = upper.add(lower).divide(Formula.of(2));
            odd = upper.subtract(lower).divide(root.multiply(Formula.of(2)));
        } else if (!square.isZero()) {
            throw new MathException(
                    PRECONDITION,
                    "The formula in t depends on whether the two eigenvalues are equal, which cannot be proven for entries that are not exact.");
        }
        return FormulaMatrix.identity(2)
                .multiply(even)
                .add(FormulaMatrix.of(traceless(a)).multiply(odd));
    }

    private static Scalar mean(Matrix matrix) {
        return matrix.get(0, 0).add(matrix.get(1, 1)).scale(-1);
    }

    private static Matrix traceless(Matrix matrix) {
        return matrix.subtract(Matrix.identity(2).multiply(mean(matrix)));
    }

    private static Scalar discriminant(Matrix matrix) {
        Scalar half = matrix.get(0, 0).subtract(matrix.get(1, 1)).scale(-1);
        return half.multiply(half).add(matrix.get(0, 1).multiply(matrix.get(1, 0)));
    }

    private static void require(Matrix matrix) {
        if (matrix.rows() != 2 || matrix.columns() != 2) {
            throw new MathException(
                    PRECONDITION, "The method explicit2x2 needs a 2x2 matrix, but this one is " + matrix.shape() + ".");
        }
    }
}
