package syslens.eval.operators;

import java.util.function.BiFunction;
import java.util.stream.IntStream;
import syslens.eval.value.FormulaValue;
import syslens.eval.value.Value;
import syslens.math.ball.Elementary;
import syslens.math.ball.Scalar;
import syslens.math.dense.LinearAlgebra;
import syslens.math.dense.Matrix;
import syslens.math.formula.Formula;
import syslens.math.formula.FormulaAlgebra;
import syslens.math.formula.FormulaMatrix;
import syslens.pencil.PencilAlgebra;
import syslens.syntax.tree.BinaryOperator;

/** Arithmetic on matrices of numbers and of formulas. */
final class Arithmetic {
    private Arithmetic() {}

    static Value apply(Operation operation) {
        FormulaMatrix left = operation.left().formulas();
        FormulaMatrix right = operation.right().formulas();
        FormulaMatrix result = switch (operation.operator()) {
            case MULTIPLY -> product(operation, left, right);
            case DIVIDE -> right.isScalar() ? left.divide(right.get(0, 0)) : rightQuotient(operation, left, right);
            case LEFT_DIVIDE -> left.isScalar() ? right.divide(left.get(0, 0)) : leftQuotient(operation, left, right);
            case POWER ->
                left.isScalar() && right.isScalar() ? entrywise(operation, left, right) : power(operation, left);
            default -> entrywise(operation, left, right);
        };
        if (operation.involves(FormulaValue.class)) {
            Cancellations.warn(operation, left, right, result);
        }
        return Value.of(result);
    }

    private static FormulaMatrix product(Operation operation, FormulaMatrix left, FormulaMatrix right) {
        if (left.isScalar() || right.isScalar()) {
            return left.isScalar() ? right.multiply(left.get(0, 0)) : left.multiply(right.get(0, 0));
        } else if (left.columns() != right.rows()) {
            throw operation.mismatch(
                    "The left needs as many columns as the right has rows.",
                    (first, second) -> first.columns() == second.rows());
        }
        return left.multiply(right);
    }

    private static FormulaMatrix leftQuotient(Operation operation, FormulaMatrix left, FormulaMatrix right) {
        if (left.rows() != right.rows()) {
            throw operation.mismatch(
                    "Both need the same number of rows.", (first, second) -> first.rows() == second.rows());
        }
        return solve(left, right);
    }

    private static FormulaMatrix rightQuotient(Operation operation, FormulaMatrix left, FormulaMatrix right) {
        if (left.columns() != right.columns()) {
            throw operation.mismatch(
                    "Both need the same number of columns; './' divides entry by entry.",
                    (first, second) -> first.columns() == second.columns());
        }
        return solve(right.transpose(), left.transpose()).transpose();
    }

    private static FormulaMatrix solve(FormulaMatrix matrix, FormulaMatrix right) {
        if (matrix.numeric().isPresent() && right.numeric().isPresent()) {
            return FormulaMatrix.of(LinearAlgebra.leftDivide(
                    matrix.numeric().get(), right.numeric().get()));
        } else if (matrix.isSquare()) {
            return PencilAlgebra.solve(matrix, right);
        }
        FormulaMatrix adjoint = matrix.conjugateTranspose();
        return matrix.rows() > matrix.columns()
                ? FormulaAlgebra.solve(adjoint.multiply(matrix), adjoint.multiply(right))
                : adjoint.multiply(FormulaAlgebra.solve(matrix.multiply(adjoint), right));
    }

    private static FormulaMatrix power(Operation operation, FormulaMatrix base) {
        if (!Shape.of(operation.right()).isScalar()) {
            throw operation
                    .right()
                    .error(
                            "wrong-type",
                            "An exponent must be a single number. For e^A write expm(A); '.^' works entry by entry.");
        } else if (!base.isSquare()) {
            throw operation
                    .left()
                    .error(
                            "not-square",
                            "Only a square matrix has powers, but this one is " + base.shape()
                                    + ". '.^' works entry by entry.");
        }
        return FormulaAlgebra.power(base, operation.right().integer(-Integer.MAX_VALUE, Integer.MAX_VALUE));
    }

    private static FormulaMatrix entrywise(Operation operation, FormulaMatrix first, FormulaMatrix second) {
        BinaryOperator operator = operation.operator();
        if (operator == BinaryOperator.ELEMENT_MULTIPLY && (first.isScalar() || second.isScalar())) {
            return product(operation, first, second);
        } else if (operator == BinaryOperator.ELEMENT_DIVIDE && second.isScalar()) {
            return first.divide(second.get(0, 0));
        }
        Shape shape = operation.commonShape();
        FormulaMatrix left = expand(first, shape);
        FormulaMatrix right = expand(second, shape);
        if (operator == BinaryOperator.ADD || operator == BinaryOperator.SUBTRACT) {
            return operator == BinaryOperator.ADD ? left.add(right) : left.subtract(right);
        } else if (left.numeric().isPresent() && right.numeric().isPresent()) {
            return FormulaMatrix.of(
                    entrywise(operator, left.numeric().get(), right.numeric().get()));
        }
        BiFunction<Formula, Formula, Formula> rule = switch (operator) {
            case ELEMENT_MULTIPLY -> Formula::multiply;
            case ELEMENT_DIVIDE -> Formula::divide;
            case ELEMENT_LEFT_DIVIDE -> (divisor, dividend) -> dividend.divide(divisor);
            default -> Formula::pow;
        };
        return FormulaMatrix.of(
                shape.rows(),
                shape.columns(),
                (row, column) -> rule.apply(left.get(row, column), right.get(row, column)));
    }

    private static Matrix entrywise(BinaryOperator operator, Matrix left, Matrix right) {
        if (operator == BinaryOperator.ELEMENT_MULTIPLY) {
            return left.multiplyEntries(right);
        }
        BiFunction<Scalar, Scalar, Scalar> rule = switch (operator) {
            case ELEMENT_DIVIDE -> Scalar::divide;
            case ELEMENT_LEFT_DIVIDE -> (divisor, dividend) -> dividend.divide(divisor);
            default -> Elementary::pow;
        };
        return Matrix.of(
                left.rows(),
                left.columns(),
                (row, column) -> rule.apply(left.get(row, column), right.get(row, column)));
    }

    /** A matrix with its single row or column repeated to this shape. */
    static FormulaMatrix expand(FormulaMatrix matrix, Shape shape) {
        if (matrix.rows() == shape.rows() && matrix.columns() == shape.columns()) {
            return matrix;
        }
        return matrix.select(
                IntStream.range(0, shape.rows()).map(row -> row % matrix.rows()).toArray(),
                IntStream.range(0, shape.columns())
                        .map(column -> column % matrix.columns())
                        .toArray());
    }
}
