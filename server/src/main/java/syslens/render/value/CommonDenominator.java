package syslens.render.value;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import syslens.control.TransferFunction;
import syslens.eval.value.FormulaValue;
import syslens.eval.value.NumberValue;
import syslens.eval.value.SystemValue;
import syslens.eval.value.Value;
import syslens.math.ball.Decimals;
import syslens.math.ball.Scalar;
import syslens.math.dense.Matrix;
import syslens.math.exact.Rational;
import syslens.math.formula.Formula;
import syslens.math.formula.FormulaMatrix;
import syslens.math.formula.Term;
import syslens.render.digits.Terms;

/** A matrix of fractions as one matrix over one denominator. */
public record CommonDenominator(Cells numerators, Term denominator) {
    private static final int MOST_ENTRIES = 100;
    private static final int MOST_TERMS = 1_000;
    private static final int SPARE_TERMS = 2;
    private static final int MOST_BITS = 30;

    /** The factored form, if the matrix is small and reads better that way. */
    public static Optional<CommonDenominator> of(Value value) {
        long size = Cells.of(value).map(Cells::size).orElse(0L);
        if (size < 2 || size > MOST_ENTRIES) {
            return Optional.empty();
        } else if (value instanceof NumberValue number) {
            return ofNumbers(number.matrix());
        } else if (value instanceof FormulaValue formula) {
            return ofFormulas(formula.formulas().map(Formula::withoutSampledError));
        } else if (value instanceof SystemValue system && system.system() instanceof TransferFunction transfer) {
            List<Formula> denominators =
                    transfer.denominators().entries().distinct().toList();
            return denominators.size() == 1 && denominators.get(0).constant().isEmpty()
                    ? Optional.of(new CommonDenominator(
                            Cells.of(transfer.numerators()), denominators.get(0).term()))
                    : Optional.empty();
        }
        return Optional.empty();
    }

    private static Optional<CommonDenominator> ofNumbers(Matrix matrix) {
        if (!matrix.isExact() || !matrix.isReal()) {
            return Optional.empty();
        }
        BigInteger common = BigInteger.ONE;
        BigInteger largest = BigInteger.ONE;
        int fractions = 0;
        for (int k = 0; k < matrix.rows() * matrix.columns(); k++) {
            Rational entry =
                    matrix.get(k / matrix.columns(), k % matrix.columns()).re().midpoint();
            if (entry.bitLength() > MOST_BITS) {
                return Optional.empty();
            }
            fractions += Decimals.terminating(entry).isEmpty() ? 1 : 0;
            common = common.multiply(entry.denominator().divide(common.gcd(entry.denominator())));
            largest = largest.max(entry.denominator());
        }
        if (2 * fractions <= Math.max(2, Math.max(matrix.rows(), matrix.columns()))
                || !common.equals(largest)
                || matrix.columns() == 1) {
            return Optional.empty();
        }
        Rational denominator = Rational.of(common);
        return Optional.of(new CommonDenominator(
                Cells.of(matrix.multiply(Scalar.of(denominator))),
                Formula.of(denominator).term()));
    }

    private static Optional<CommonDenominator> ofFormulas(FormulaMatrix formulas) {
        int terms = formulas.entries().mapToInt(Formula::termCount).sum();
        List<Formula> denominators = formulas.entries()
                .filter(entry -> !entry.isZero())
                .map(Formula::denominator)
                .toList();
        if (terms > MOST_TERMS
                || denominators.stream()
                                .filter(part -> part.constant().isEmpty())
                                .count()
                        < 2) {
            return Optional.empty();
        }
        if (formulas.entries().anyMatch(entry -> entry.rationalFunction().isEmpty())) {
            return denominators.stream().distinct().count() == 1
                    ? Optional.of(new CommonDenominator(
                            Cells.of(formulas.map(Formula::numerator)),
                            denominators.get(0).term()))
                    : Optional.empty();
        }
        Formula common = Formula.ONE;
        for (Formula denominator : denominators) {
            common = common.multiply(common.divide(denominator).denominator());
            if (common.termCount() > terms) {
                return Optional.empty();
            }
        }
        FormulaMatrix numerators = formulas.multiply(common);
        if (numerators.entries().mapToInt(Formula::termCount).sum() + common.termCount() > terms + SPARE_TERMS) {
            return Optional.empty();
        }
        Formula whole = Formula.of(
                Rational.of(Terms.commonDenominator(numerators.entries().map(Formula::term))));
        return Optional.of(new CommonDenominator(
                Cells.of(numerators.multiply(whole)), common.multiply(whole).term()));
    }
}
