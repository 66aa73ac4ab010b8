package syslens.eval.operators;

import java.util.function.BiPredicate;
import java.util.function.Consumer;
import syslens.eval.Failure;
import syslens.eval.builtin.Operand;
import syslens.eval.value.Value;
import syslens.math.Limits;
import syslens.syntax.Diagnostic;
import syslens.syntax.Span;
import syslens.syntax.tree.BinaryOperator;

/**
 * A binary operator with its operands.
 *
 * @param warnings takes what the user should know of a result that is nevertheless given
 */
public record Operation(
        BinaryOperator operator, Operand left, Operand right, Span span, Consumer<Diagnostic> warnings) {
    /** Whether either operand is of this kind. */
    boolean involves(Class<? extends Value> kind) {
        return kind.isInstance(left.value()) || kind.isInstance(right.value());
    }

    Operation with(BinaryOperator other, Operand newLeft, Operand newRight) {
        return new Operation(other, newLeft, newRight, span, warnings);
    }

    void warn(String code, String message) {
        warnings.accept(Diagnostic.warning(code, message, span));
    }

    /**
     * The error for shapes that do not fit, which gives both and offers any transpose that would.
     *
     * @param rule what the operator needs, as a sentence
     */
    Failure mismatch(String rule, BiPredicate<Shape, Shape> fit) {
        Shape first = Shape.of(left);
        Shape second = Shape.of(right);
        Diagnostic error = Diagnostic.error(
                        "shape-mismatch",
                        "The shapes " + first + " and " + second + " do not fit '" + operator.symbol() + "'. " + rule,
                        span)
                .withRelated(left.span(), "This is " + first + ".")
                .withRelated(right.span(), "This is " + second + ".");
        if (fit.test(first, second.transpose())) {
            error = error.withFix(right.transposing());
        }
        return new Failure(fit.test(first.transpose(), second) ? error.withFix(left.transposing()) : error);
    }

    /** The shape of an entrywise result. As in MATLAB, a single row or column is repeated to fit. */
    Shape commonShape() {
        Shape first = Shape.of(left);
        Shape second = Shape.of(right);
        Shape common = first.expandedWith(second).orElseThrow(() -> mismatch("It needs equal shapes.", Shape::equals));
        if (!common.equals(first) && !common.equals(second)) {
            Diagnostic warning = Diagnostic.warning(
                    "shape-expanded",
                    "The shapes " + first + " and " + second + " are both repeated, to give a " + common + " matrix.",
                    span);
            warnings.accept(first.equals(second.transpose()) ? warning.withFix(right.transposing()) : warning);
        }
        Limits.requireDense(common.equals(first) && common.equals(second) ? 0 : common.rows(), common.columns());
        return common;
    }
}
