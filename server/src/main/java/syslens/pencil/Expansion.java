package syslens.pencil;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import syslens.math.formula.Formula;
import syslens.math.formula.FormulaMatrix;

/**
 * det(sE - A) = sum alpha_k s^k and adj(sE - A) = sum P_k s^k.
 *
 * @param alpha n + 1 coefficients, ascending
 * @param adjugate the n matrices P_k, ascending
 */
record Expansion(List<Formula> alpha, List<FormulaMatrix> adjugate) {
    /** From the coefficients in v = s + shift, those in s. */
    Expansion unshifted(Formula shift) {
        return new Expansion(
                shifted(alpha, shift), taylorShift(adjugate, (lower, higher) -> lower.add(higher.multiply(shift))));
    }

    /** The coefficients of p(x + offset). */
    static List<Formula> shifted(List<Formula> polynomial, Formula offset) {
        return taylorShift(polynomial, (lower, higher) -> lower.add(higher.multiply(offset)));
    }

    /** Repeated synthetic division, which applies the binomial weights. */
    private static <T> List<T> taylorShift(List<T> coefficients, BiFunction<T, T, T> addMultiple) {
        List<T> result = new ArrayList<>(coefficients);
        for (int done = 0; done < result.size(); done++) {
            for (int k = result.size() - 2; k >= done; k--) {
                result.set(k, addMultiple.apply(result.get(k), result.get(k + 1)));
            }
        }
        return result;
    }
}
