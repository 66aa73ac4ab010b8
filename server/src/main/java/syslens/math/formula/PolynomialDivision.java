package syslens.math.formula;

import java.util.ArrayList;
import java.util.List;
import syslens.math.Budget;
import syslens.math.MathException;

/** Long division of polynomials that are given by the coefficients of their ascending powers. */
public record PolynomialDivision(List<Formula> quotient, List<Formula> remainder) {
    /** The divisor's leading zeros are ignored. */
    public static PolynomialDivision of(List<Formula> dividend, List<Formula> divisor) {
        int degree = divisor.size() - 1;
        while (degree >= 0 && divisor.get(degree).isZero()) {
            degree--;
        }
        if (degree < 0) {
            throw new MathException("division-by-zero", "Division by the zero polynomial.");
        }
        List<Formula> remainder = new ArrayList<>(dividend);
        List<Formula> quotient = new ArrayList<>();
        while (remainder.size() > degree) {
            Budget.check();
            Formula factor = remainder.remove(remainder.size() - 1).divide(divisor.get(degree));
            quotient.add(0, factor);
            for (int i = 0; i < degree; i++) {
                int place = remainder.size() - degree + i;
                remainder.set(place, remainder.get(place).subtract(factor.multiply(divisor.get(i))));
            }
        }
        return new PolynomialDivision(List.copyOf(quotient), List.copyOf(remainder));
    }
}
