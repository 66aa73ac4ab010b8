package syslens.math.formula;

import java.util.Optional;
import syslens.math.ball.Polynomial;
import syslens.math.ball.Roots;

/**
 * The factor that an operation removes from the denominator by bringing the result to lowest terms: a polynomial,
 * or nothing if none cancels.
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

    /** Whether enclosures leave open that the numerator and the denominator of a formula in one symbol share a root. */
    public static boolean isUndecided(Formula formula, String symbol) {
        if (formula.isExact()) {
            return false;
        }
        Formula written = formula.withoutSampledError();
        return written.numerator()
                .polynomial(symbol)
                .filter(top -> top.degree() > 0)
                .flatMap(top -> written.denominator().polynomial(symbol).map(bottom -> mayShareRoot(top, bottom)))
                .orElse(false);
    }

    private static boolean mayShareRoot(Polynomial top, Polynomial bottom) {
        return bottom.degree() > 0
                && (bottom.leading().containsZero()
                        || Roots.of(bottom).stream()
                                .anyMatch(root -> top.evaluate(root.value()).containsZero()));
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
