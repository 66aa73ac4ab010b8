package syslens.pencil;

import java.util.List;
import java.util.Optional;
import syslens.math.formula.Formula;
import syslens.math.formula.FormulaAlgebra;
import syslens.math.formula.FormulaMatrix;

/** {@link FormulaAlgebra}, with the much faster methods for pencils where a matrix is one, as {@code s*eye(n) - A} is. */
public final class PencilAlgebra {
    /** Below this order the general methods take no longer. */
    private static final int LEAST_ORDER = 7;

    private PencilAlgebra() {}

    public static Formula determinant(FormulaMatrix matrix) {
        return regularPencil(matrix)
                .map(pencil -> ResolventMethod.auto().determinant(pencil).value())
                .orElseGet(() -> FormulaAlgebra.determinant(matrix));
    }

    public static FormulaMatrix inverse(FormulaMatrix matrix) {
        return regularPencil(matrix)
                .map(pencil -> ResolventMethod.auto().resolvent(pencil).value())
                .orElseGet(() -> FormulaAlgebra.inverse(matrix));
    }

    public static FormulaMatrix solve(FormulaMatrix matrix, FormulaMatrix right) {
        int order = matrix.rows();
        return regularPencil(matrix)
                .filter(pencil -> right.rows() == order && right.symbols().isEmpty())
                .map(pencil -> ResolventMethod.auto()
                        .transfer(
                                pencil,
                                right,
                                FormulaMatrix.identity(order),
                                FormulaMatrix.zeros(order, right.columns()))
                        .value())
                .orElseGet(() -> FormulaAlgebra.solve(matrix, right));
    }

    private static Optional<FormulaPencil> regularPencil(FormulaMatrix matrix) {
        List<String> symbols = matrix.symbols();
        if (!matrix.isSquare()
                || matrix.rows() < LEAST_ORDER
                || symbols.size() != 1
                || !matrix.entries().allMatch(entry -> isLinear(entry, symbols.get(0)))
                || FormulaAlgebra.rank(matrix).re().doubleValue() < matrix.rows()) {
            return Optional.empty();
        }
        String variable = symbols.get(0);
        FormulaMatrix constant = matrix.map(entry -> entry.substitute(variable, Formula.ZERO));
        return Optional.of(new FormulaPencil(matrix.derivative(variable), constant.negate(), variable));
    }

    private static boolean isLinear(Formula entry, String symbol) {
        return entry.isPolynomialIn(symbol) && entry.coefficients(symbol).size() <= 2;
    }
}
