package syslens.expm;

import java.util.ArrayList;
import java.util.List;
import syslens.expm.auto.PreciseProduct;
import syslens.math.Computed;
import syslens.math.Limits;
import syslens.math.MathException;
import syslens.math.ball.Decimals;
import syslens.math.ball.Elementary;
import syslens.math.ball.Polynomial;
import syslens.math.ball.Real;
import syslens.math.ball.Root;
import syslens.math.ball.Roots;
import syslens.math.ball.Scalar;
import syslens.math.dense.Matrix;
import syslens.math.formula.Formula;
import syslens.math.formula.FormulaMatrix;

/**
 * Sylvester's formula for distinct eigenvalues {@code L_i}: the sum of {@code exp(L_i)} times the product over the
 * other j of {@code (M - L_j I) / (L_i - L_j)}. Close eigenvalues cancel digits, which the working precision makes up
 * for. It costs 3n matrix products.
 */
public record Sylvester() implements ClosedFormMethod {
    private static final int MOST_STATES = 32;

    /** An eigenvalue with its spectral projector. */
    private record Mode(Scalar eigenvalue, Matrix projector) {}

    @Override
    public String name() {
        return "sylvester";
    }

    @Override
    public Computed<Matrix> apply(Matrix matrix, int digits) {
        return apply(matrix, Real.ONE, digits);
    }

    /** The eigenvalues are those of A, which stay distinct at the time zero. */
    @Override
    public Computed<Matrix> apply(Matrix a, Real time, int digits) {
        Polynomial characteristic = characteristic(a);
        return Refinement.ofClosedForm(name(), a.multiply(Scalar.of(time)), digits, () -> {
            Matrix sum = Matrix.zeros(a.rows(), a.rows());
            for (Mode mode : modes(a, characteristic)) {
                sum = sum.add(mode.projector()
                        .multiply(Elementary.exp(mode.eigenvalue().multiply(time))));
            }
            return a.isReal() ? sum.re() : sum;
        });
    }

    @Override
    public FormulaMatrix inTime(Matrix a) {
        FormulaMatrix sum = FormulaMatrix.zeros(a.rows(), a.rows());
        for (Mode mode : modes(a, characteristic(a))) {
            Scalar eigenvalue = mode.eigenvalue();
            if (!a.isReal() || eigenvalue.isReal()) {
                Matrix projector = a.isReal() ? mode.projector().re() : mode.projector();
                sum = sum.add(FormulaMatrix.of(projector)
                        .multiply(Flow.T.multiply(eigenvalue).exp()));
            } else if (eigenvalue.im().isPositive()) {
                sum = sum.add(withConjugate(mode));
            } else if (!eigenvalue.im().isNegative()) {
                throw new MathException(
                        PRECONDITION,
                        "The method sylvester needs distinct eigenvalues, but one cannot be told from its conjugate.");
            }
        }
        return sum;
    }

    /** A complex mode of a real matrix and its conjugate add up to twice the real part of either. */
    private static FormulaMatrix withConjugate(Mode mode) {
        Formula growth = Flow.T.multiply(Scalar.of(mode.eigenvalue().re())).exp();
        Formula angle = Flow.T.multiply(Scalar.of(mode.eigenvalue().im()));
        Matrix twice = mode.projector().multiply(Scalar.of(2));
        return FormulaMatrix.of(twice.re())
                .multiply(growth.multiply(angle.cos()))
                .subtract(FormulaMatrix.of(twice.im()).multiply(growth.multiply(angle.sin())));
    }

    private static Polynomial characteristic(Matrix matrix) {
        Exponential.requireSquare(matrix.rows(), matrix.columns());
        Limits.require(matrix.rows(), MOST_STATES, "The number of states for the method sylvester");
        return MatrixPolynomials.characteristic(matrix);
    }

    private static List<Mode> modes(Matrix matrix, Polynomial characteristic) {
        List<Scalar> eigenvalues = Roots.of(characteristic).stream()
                .map(root -> simple(root, matrix))
                .toList();
        int size = matrix.rows();
        List<Matrix> factors = eigenvalues.stream()
                .map(value -> Matrix.of(
                        size, size, (i, j) -> i == j ? matrix.get(i, j).subtract(value) : matrix.get(i, j)))
                .toList();
        List<Matrix> later = new ArrayList<>(List.of(Matrix.identity(size)));
        for (int j = size - 1; j > 0; j--) {
            later.add(0, PreciseProduct.of(factors.get(j), later.get(0)));
        }
        List<Mode> modes = new ArrayList<>();
        Matrix earlier = Matrix.identity(size);
        for (int i = 0; i < size; i++) {
            Scalar gaps = Scalar.ONE;
            for (int j = 0; j < size; j++) {
                gaps = j == i ? gaps : gaps.multiply(eigenvalues.get(i).subtract(eigenvalues.get(j)));
            }
            Scalar weight = gaps.reciprocal();
            modes.add(new Mode(
                    eigenvalues.get(i), PreciseProduct.of(earlier, later.get(i)).map(weight::multiply)));
            earlier = PreciseProduct.of(earlier, factors.get(i));
        }
        return modes;
    }

    private static Decimals.Printed brief(Real part) {
        return part.isExact() ? Decimals.full(part) : Decimals.significant(part, 6);
    }

    private static Scalar simple(Root root, Matrix matrix) {
        if (root.multiplicity() == 1) {
            return root.value();
        }
        String value = (root.value().isReal()
                        ? brief(root.value().re())
                        : Decimals.complex(
                                brief(root.value().re()), brief(root.value().im())))
                .text();
        throw new MathException(
                PRECONDITION,
                "The method sylvester needs distinct eigenvalues, but "
                        + (matrix.isExact()
                                ? "the eigenvalue " + value + " is repeated " + root.multiplicity() + " times."
                                : root.multiplicity() + " of them near " + value + " cannot be told apart."));
    }
}
