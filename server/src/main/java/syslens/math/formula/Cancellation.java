package syslens.math.formula;

import java.util.Optional;

/**
 * The factor that an operation removes from the denominator by bringing the result to lowest terms. Each method gives
 * that polynomial, or nothing if none cancels.
 */
public final class Cancellation {
    private Cancellation() {}

    /** For a sum or a difference: the part of the operands' common denominator that the result lacks. */
    public static Optional<Formula> inSum(Formula left, Formula right, Formula result) {
        Formula first = denominator(left);
        return missing(first.multiply(first.divide(denominator(right)).denominator()), result);
    }

    public static Optional<Formula> inProduct(Formula left, Formula right, Formula result) {
        return missing(denominator(left).multiply(denominator(right)), result);
    }

    public static Optional<Formula> inQuotient(Formula left, Formula right, Formula result) {
        return inProduct(left, right.withoutSampledError().reciprocal(), result);
    }

    private static Formula denominator(Formula formula) {
        return formula.withoutSampledError().denominator();
    }

    private static Optional<Formula> missing(Formula full, Formula result) {
        Formula kept = denominator(result);
        if (result.isZero() || full.equals(kept)) {
            return Optional.empty();
        }
        return Optional.of(full.divide(kept))
                .filter(factor -> !factor.symbols().isEmpty())
                .filter(factor -> factor.symbols().stream().allMatch(factor::isPolynomialIn));
    }
}
