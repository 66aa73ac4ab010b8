package syslens.math.formula;

import java.util.Optional;
import syslens.math.exact.MultiPolynomial;
import syslens.math.exact.RationalFunction;

/**
 * The factor that an operation on exact rational functions removes from the denominator by bringing the result to
 * lowest terms. Each method gives that polynomial, or nothing if none cancels or an operand is not such a function.
 */
public final class Cancellation {
    private Cancellation() {}

    /** For a sum or a difference: the part of the operands' common denominator that the result lacks. */
    public static Optional<Formula> inSum(Formula left, Formula right, Formula result) {
        return denominator(left)
                .flatMap(first -> denominator(right).map(first::lcm))
                .flatMap(full -> missing(full, result));
    }

    public static Optional<Formula> inProduct(Formula left, Formula right, Formula result) {
        return denominator(left)
                .flatMap(first -> denominator(right).map(first::multiply))
                .flatMap(full -> missing(full, result));
    }

    public static Optional<Formula> inQuotient(Formula left, Formula right, Formula result) {
        return inProduct(left, right.reciprocal(), result);
    }

    private static Optional<MultiPolynomial> denominator(Formula formula) {
        return formula.rationalFunction().map(RationalFunction::denominator);
    }

    private static Optional<Formula> missing(MultiPolynomial full, Formula result) {
        return denominator(result)
                .filter(kept -> !result.isZero() && !kept.equals(full))
                .flatMap(full::divideExactly)
                .filter(factor -> !factor.isConstant())
                .map(factor -> Formula.of(factor.primitive()));
    }
}
