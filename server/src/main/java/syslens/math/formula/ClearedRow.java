package syslens.math.formula;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import syslens.math.exact.MultiPolynomial;

/** Formulas over one denominator: entry {@code i} is {@code numerators[i] / denominator}. */
public record ClearedRow(List<Formula> numerators, Formula denominator) {
    /** Takes the least common multiple of the exact denominators, times each distinct other one. */
    public static ClearedRow of(List<Formula> entries) {
        MultiPolynomial exact = MultiPolynomial.ONE;
        Set<Formula> others = new LinkedHashSet<>();
        for (Formula entry : entries) {
            Formula denominator = entry.withoutSampledError().denominator();
            if (denominator.rationalFunction().isPresent()) {
                exact = exact.lcm(denominator.rationalFunction().get().numerator());
            } else {
                others.add(denominator);
            }
        }
        Formula common = Formula.of(exact);
        return new ClearedRow(
                entries.stream().map(entry -> numerator(entry, common, others)).toList(),
                others.stream().reduce(common, Formula::multiply));
    }

    private static Formula numerator(Formula entry, Formula exact, Set<Formula> others) {
        Formula own = entry.withoutSampledError().denominator();
        Formula cofactor = others.stream()
                .filter(other -> !other.equals(own))
                .reduce(others.contains(own) ? exact : exact.divide(own), Formula::multiply);
        return entry.numerator().multiply(cofactor);
    }
}
