package syslens.expm;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import syslens.math.Budget;
import syslens.math.ball.Polynomial;
import syslens.math.ball.Root;
import syslens.math.ball.Roots;
import syslens.math.ball.Scalar;
import syslens.math.formula.Formula;
import syslens.math.formula.FormulaAlgebra;
import syslens.math.formula.FormulaMatrix;

/** The eigenvalues of a matrix in one parameter as power series, by Newton's iteration on its characteristic polynomial. */
final class EigenvalueSeries {
    private static final String EIGENVALUE = "#eigenvalue";
    private static final int MOST_STATES = 8;

    private EigenvalueSeries() {}

    /**
     * For each eigenvalue, its coefficients of the powers of {@code k - k0} from the constant on. Empty unless the
     * matrix is small, rational in one parameter, and has distinct eigenvalues at its nominal value.
     */
    static List<List<Scalar>> of(FormulaMatrix a, Domain domain, int degree) {
        if (a.symbols().size() != 1 || a.rows() > MOST_STATES) {
            return List.of();
        }
        String parameter = a.symbols().get(0);
        Scalar nominal = Scalar.of(Objects.requireNonNull(domain.nominals().get(parameter)));
        Formula determinant = FormulaAlgebra.determinant(FormulaMatrix.identity(a.rows())
                .multiply(Formula.symbol(EIGENVALUE))
                .subtract(a));
        List<Polynomial> coefficients = new ArrayList<>();
        for (Formula coefficient : determinant.numerator().coefficients(EIGENVALUE)) {
            Optional<Polynomial> polynomial = coefficient.polynomial(parameter);
            if (polynomial.isEmpty()) {
                return List.of();
            }
            coefficients.add(polynomial.get().shift(nominal));
        }
        List<Root> roots = Roots.of(Polynomial.of(
                coefficients.stream().map(series -> series.coefficient(0)).toList()));
        return roots.size() < a.rows()
                ? List.of()
                : roots.stream()
                        .map(root -> expand(coefficients, root.value(), degree))
                        .toList();
    }

    /** Each step divides the first term of the residual by the slope at the root, and so gains one coefficient. */
    private static List<Scalar> expand(List<Polynomial> coefficients, Scalar root, int degree) {
        Scalar slope = Polynomial.of(coefficients.stream()
                        .map(series -> series.coefficient(0))
                        .toList())
                .derivative()
                .evaluate(root);
        List<Scalar> series = new ArrayList<>(List.of(root));
        for (int order = 1; order <= degree; order++) {
            Budget.check();
            Polynomial residual = Polynomial.ZERO;
            for (int power = coefficients.size() - 1; power >= 0; power--) {
                residual = Polynomial.of(
                        order, residual.multiply(Polynomial.of(series)).add(coefficients.get(power))::coefficient);
            }
            series.add(residual.coefficient(order).divide(slope).negate());
        }
        return series;
    }
}
