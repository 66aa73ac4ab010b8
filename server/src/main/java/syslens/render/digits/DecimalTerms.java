package syslens.render.digits;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import syslens.math.ball.Decimals;
import syslens.math.ball.Real;
import syslens.math.exact.Rational;
import syslens.math.formula.Term;

/** Rewrites a formula with decimal coefficients, and with denominators that start with 1. */
final class DecimalTerms {
    private static final double DIGITS_PER_BIT = Math.log10(2);
    private static final int TYPED_DIGITS = 3;
    private static final int PLAIN_INTEGER_BITS = 20;

    private DecimalTerms() {}

    static boolean hasLongNumber(Term term, int mostDigits) {
        return Terms.all(term)
                .flatMap(part -> wholeNumber(part).stream())
                .anyMatch(whole -> (whole.bitLength() - 1) * DIGITS_PER_BIT > mostDigits);
    }

    static Term rounded(Term term) {
        return times(Rational.ONE, term, true);
    }

    /**
     * The decimal form where it says exactly the same and reads better: for fractions within a fraction, and for a
     * polynomial that was probably typed with decimals. Else the term itself.
     */
    static Term whereClearer(Term term) {
        Term unsigned = term instanceof Term.Negation negation ? negation.operand() : term;
        List<Rational> divisors =
                Terms.all(unsigned).flatMap(part -> divisor(part).stream()).toList();
        boolean decimal = !divisors.isEmpty()
                && divisors.stream()
                        .allMatch(divisor ->
                                Decimals.terminating(divisor.reciprocal()).isPresent());
        return decimal && (isFraction(unsigned) || looksTypedInDecimals(unsigned, divisors))
                ? times(Rational.ONE, term, false)
                : term;
    }

    private static boolean isFraction(Term term) {
        return term instanceof Term.Division && divisor(term).isEmpty();
    }

    /** Short numbers, in tenths to thousandths; halves and quarters count only in a constant. */
    private static boolean looksTypedInDecimals(Term term, List<Rational> divisors) {
        return Terms.all(term).noneMatch(part -> part instanceof Term.Call || isFraction(part))
                && !hasLongNumber(term, TYPED_DIGITS)
                && divisors.stream().allMatch(divisor -> divides(divisor, Rational.of(1000)))
                && (Terms.all(term).noneMatch(Term.Symbol.class::isInstance)
                        || divisors.stream().anyMatch(divisor -> divides(Rational.of(5), divisor)));
    }

    private static boolean divides(Rational part, Rational whole) {
        return whole.divide(part).isInteger();
    }

    private static Term times(Rational factor, Term term, boolean monic) {
        if (term instanceof Term.Numeral numeral) {
            return numeral(numeral.value().multiply(Real.of(factor)), numeral.imaginary());
        } else if (term instanceof Term.Addition || term instanceof Term.Negation) {
            return Terms.mapParts(term, part -> times(factor, part, monic));
        } else if (term instanceof Term.Division division) {
            Optional<Rational> divisor = divisor(division);
            if (divisor.isPresent()) {
                return times(factor.divide(divisor.get()), division.numerator(), monic);
            }
            Rational scale = monic ? leading(division.denominator()).reciprocal() : Rational.ONE;
            return new Term.Division(
                    times(factor.multiply(scale), division.numerator(), monic),
                    times(scale, division.denominator(), monic));
        }
        return product(factor, term instanceof Term.Multiplication product ? product.factors() : List.of(term), monic);
    }

    private static Term product(Rational factor, List<Term> factors, boolean monic) {
        boolean hasCoefficient = factors.get(0) instanceof Term.Numeral || factors.get(0) instanceof Term.Addition;
        Term coefficient = times(factor, hasCoefficient ? factors.get(0) : numeral(Real.ONE, false), monic);
        List<Term> scaled = new ArrayList<>();
        if (wholeNumber(coefficient).filter(Rational::isOne).isEmpty()) {
            scaled.add(coefficient);
        }
        for (Term other : factors.subList(hasCoefficient ? 1 : 0, factors.size())) {
            boolean sum = other instanceof Term.Addition;
            scaled.add(
                    sum
                            ? times(Rational.ONE, other, monic)
                            : Terms.mapParts(other, part -> times(Rational.ONE, part, monic)));
        }
        return scaled.size() == 1 ? scaled.get(0) : new Term.Multiplication(scaled);
    }

    /** The exact coefficient, without its sign, with which a term starts. */
    private static Rational leading(Term term) {
        if (term instanceof Term.Addition sum) {
            return leading(sum.terms().get(0));
        } else if (term instanceof Term.Multiplication product) {
            return leading(product.factors().get(0));
        } else if (term instanceof Term.Negation negation) {
            return leading(negation.operand());
        }
        return wholeNumber(term).orElse(Rational.ONE);
    }

    /** An enclosure is written as a decimal, so all but small whole numbers become one. */
    private static Term numeral(Real value, boolean imaginary) {
        boolean small = value.exact()
                .filter(exact -> exact.isInteger() && exact.bitLength() <= PLAIN_INTEGER_BITS)
                .isPresent();
        return new Term.Numeral(small ? value : value.rounded(), imaginary);
    }

    static Optional<Rational> divisor(Term term) {
        return term instanceof Term.Division division ? wholeNumber(division.denominator()) : Optional.empty();
    }

    private static Optional<Rational> wholeNumber(Term term) {
        return term instanceof Term.Numeral numeral && !numeral.imaginary()
                ? numeral.value().exact()
                : Optional.empty();
    }
}
