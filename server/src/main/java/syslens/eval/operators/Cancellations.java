package syslens.eval.operators;

import java.util.List;
import java.util.Optional;
import syslens.control.design.Modes;
import syslens.eval.value.Value;
import syslens.math.ball.Scalar;
import syslens.math.formula.Cancellation;
import syslens.math.formula.Formula;
import syslens.math.formula.FormulaMatrix;

/** Warns when bringing a bare formula to lowest terms removes an unstable pole. */
final class Cancellations {
    private Cancellations() {}

    static void warn(Operation operation, FormulaMatrix left, FormulaMatrix right, FormulaMatrix result) {
        if (!result.isScalar() || !left.isScalar() || !right.isScalar()) {
            return;
        }
        Formula first = left.get(0, 0);
        Formula second = right.get(0, 0);
        Optional<Formula> cancelled = switch (operation.operator()) {
            case ADD, SUBTRACT -> Cancellation.inSum(first, second, result.get(0, 0));
            case MULTIPLY, ELEMENT_MULTIPLY -> Cancellation.inProduct(first, second, result.get(0, 0));
            case DIVIDE, ELEMENT_DIVIDE -> inQuotient(first, second, result.get(0, 0));
            case LEFT_DIVIDE, ELEMENT_LEFT_DIVIDE -> inQuotient(second, first, result.get(0, 0));
            default -> Optional.empty();
        };
        cancelled.ifPresent(factor -> {
            for (String variable : operation.left().withValue(Value.of(factor)).variables()) {
                List<Scalar> unstable = variable.equals("t") ? List.of() : Modes.unstableRoots(factor, variable);
                if (!unstable.isEmpty()) {
                    operation.warn(
                            "unstable-cancellation",
                            "The factor " + factor + " cancels, which hides the unstable mode at "
                                    + Modes.describe(unstable, variable)
                                    + ". Values from tf, zpk and feedback keep every mode.");
                }
            }
        });
    }

    /** In {@code L/(1 + L)} the denominators of both cancel each other, and that hides nothing. */
    private static Optional<Formula> inQuotient(Formula dividend, Formula divisor, Formula result) {
        return Cancellation.inQuotient(
                        dividend.numerator(),
                        divisor.numerator(),
                        dividend.numerator().divide(divisor.numerator()))
                .filter(factor -> !result.isZero());
    }
}
