package syslens.render.digits;

import java.math.BigInteger;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import syslens.math.exact.Rational;
import syslens.math.formula.Term;

/** Walks and rebuilds the trees of formulas. */
public final class Terms {
    private Terms() {}

    /** A term and everything inside it. */
    static Stream<Term> all(Term term) {
        Stream.Builder<Term> found = Stream.builder();
        collect(term, found);
        return found.build();
    }

    private static void collect(Term term, Stream.Builder<Term> found) {
        found.add(term);
        mapParts(term, part -> {
            collect(part, found);
            return part;
        });
    }

    /** The least whole number that clears the numeric fractions of a polynomial. */
    public static BigInteger commonDenominator(Stream<Term> polynomials) {
        return polynomials
                .flatMap(Terms::all)
                .flatMap(part -> DecimalTerms.divisor(part).stream())
                .map(Rational::numerator)
                .reduce(BigInteger.ONE, (first, second) -> first.multiply(second.divide(first.gcd(second))));
    }

    /** The same kind of term with each of its direct parts changed. */
    public static Term mapParts(Term term, UnaryOperator<Term> change) {
        if (term instanceof Term.Addition sum) {
            return new Term.Addition(map(sum.terms(), change));
        } else if (term instanceof Term.Multiplication product) {
            return new Term.Multiplication(map(product.factors(), change));
        } else if (term instanceof Term.Negation negation) {
            return new Term.Negation(change.apply(negation.operand()));
        } else if (term instanceof Term.Division division) {
            return new Term.Division(change.apply(division.numerator()), change.apply(division.denominator()));
        } else if (term instanceof Term.Power power) {
            return new Term.Power(change.apply(power.base()), change.apply(power.exponent()));
        } else if (term instanceof Term.Call call) {
            return new Term.Call(call.function(), change.apply(call.argument()));
        }
        return term;
    }

    private static List<Term> map(List<Term> terms, UnaryOperator<Term> change) {
        return terms.stream().map(change).toList();
    }
}
