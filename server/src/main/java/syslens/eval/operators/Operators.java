package syslens.eval.operators;

import syslens.eval.builtin.Operand;
import syslens.eval.value.ExtendedValue;
import syslens.eval.value.SystemValue;
import syslens.eval.value.TruthValue;
import syslens.eval.value.Value;
import syslens.math.ball.Verdict;
import syslens.math.formula.FormulaMatrix;
import syslens.syntax.tree.BinaryOperator;
import syslens.syntax.tree.UnaryOperator;

/** Sends each operator to the rules for its kinds of operand. */
public final class Operators {
    private Operators() {}

    public static Value apply(Operation operation) {
        BinaryOperator operator = operation.operator();
        if (operator.isComparison()) {
            return Comparisons.apply(operation);
        } else if (Logic.handles(operator)) {
            return Logic.apply(operation);
        } else if (operation.involves(SystemValue.class)) {
            return SystemArithmetic.apply(operation);
        } else if (operation.involves(ExtendedValue.class)) {
            return InfiniteArithmetic.apply(operation);
        }
        return Arithmetic.apply(operation);
    }

    /** Whether the left operand alone decides {@code &&} or {@code ||}, so that the right is not evaluated. */
    public static boolean isSettled(BinaryOperator operator, Operand left) {
        return left.value() instanceof TruthValue truth
                && truth.isScalar()
                && ((operator == BinaryOperator.AND && truth.all() == Verdict.FALSE)
                        || (operator == BinaryOperator.OR && truth.all() == Verdict.TRUE));
    }

    public static Value apply(UnaryOperator operator, Operand operand) {
        if (operator == UnaryOperator.NOT) {
            return Logic.not(operand);
        } else if (operand.value() instanceof SystemValue) {
            return SystemArithmetic.apply(operator, operand);
        } else if (operand.value() instanceof ExtendedValue extended) {
            return InfiniteArithmetic.apply(operator, extended);
        }
        FormulaMatrix formulas = operand.formulas();
        return Value.of(
                switch (operator) {
                    case NEGATE -> formulas.negate();
                    case TRANSPOSE -> formulas.transpose();
                    case CONJUGATE_TRANSPOSE -> formulas.conjugateTranspose();
                    case PLUS, NOT -> formulas;
                });
    }
}
