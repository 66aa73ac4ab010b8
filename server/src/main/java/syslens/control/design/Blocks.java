package syslens.control.design;

import java.util.List;
import java.util.function.Function;
import syslens.math.formula.FormulaAlgebra;
import syslens.math.formula.FormulaMatrix;

/** Block matrices, as the formulas for connected systems write them. */
final class Blocks {
    private Blocks() {}

    static FormulaMatrix beside(FormulaMatrix left, FormulaMatrix right) {
        return FormulaMatrix.horizontal(List.of(left, right));
    }

    static FormulaMatrix stack(FormulaMatrix upper, FormulaMatrix lower) {
        return FormulaMatrix.vertical(List.of(upper, lower));
    }

    /** {@code [a b; c d]}. */
    static FormulaMatrix square(FormulaMatrix a, FormulaMatrix b, FormulaMatrix c, FormulaMatrix d) {
        return stack(beside(a, b), beside(c, d));
    }

    static FormulaMatrix diagonal(FormulaMatrix first, FormulaMatrix second) {
        return square(
                first,
                FormulaMatrix.zeros(first.rows(), second.columns()),
                FormulaMatrix.zeros(second.rows(), first.columns()),
                second);
    }

    static <T> FormulaMatrix diagonal(List<T> sources, Function<T, FormulaMatrix> block) {
        return sources.stream().map(block).reduce(Blocks::diagonal).orElse(FormulaMatrix.zeros(0, 0));
    }

    /** Whether a square matrix is proven invertible, for all but special values of any symbols. */
    static boolean isInvertible(FormulaMatrix matrix) {
        return matrix.isIdentity() || !FormulaAlgebra.determinant(matrix).mayBeZero();
    }
}
