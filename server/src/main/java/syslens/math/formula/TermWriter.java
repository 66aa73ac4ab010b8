package syslens.math.formula;

import java.util.List;
import java.util.function.Function;
import syslens.math.ball.Real;
import syslens.math.exact.Rational;
import syslens.math.formula.Term.Precedence;

/** Writes a {@link Term} in {@code .sys} syntax. */
final class TermWriter {
    private final StringBuilder text = new StringBuilder();
    private final Function<Real, String> enclosures;

    private TermWriter(Function<Real, String> enclosures) {
        this.enclosures = enclosures;
    }

    static String write(Term term, Function<Real, String> enclosures) {
        TermWriter writer = new TermWriter(enclosures);
        writer.write(term);
        return writer.text.toString();
    }

    private void write(Term term) {
        if (term instanceof Term.Numeral numeral) {
            Real value = numeral.value();
            text.append(value.exact().map(Rational::toString).orElseGet(() -> enclosures.apply(value)));
            text.append(numeral.imaginary() ? "i" : "");
        } else if (term instanceof Term.Symbol symbol) {
            text.append(symbol.name());
        } else if (term instanceof Term.Addition addition) {
            writeSum(addition.terms());
        } else if (term instanceof Term.Negation negation) {
            write("-", negation.operand(), Precedence.PRODUCT);
        } else if (term instanceof Term.Multiplication multiplication) {
            List<Term> factors = multiplication.factors();
            for (int i = 0; i < factors.size(); i++) {
                write(i == 0 ? "" : "*", factors.get(i), Precedence.POWER);
            }
        } else if (term instanceof Term.Division division) {
            write("", division.numerator(), Precedence.PRODUCT);
            write("/", division.denominator(), Precedence.POWER);
        } else if (term instanceof Term.Power power) {
            write("", power.base(), Precedence.ATOM);
            write("^", power.exponent(), Precedence.ATOM);
        } else if (term instanceof Term.Call call) {
            write(call.function() + "(", call.argument(), Precedence.SUM);
            text.append(')');
        }
    }

    private void writeSum(List<Term> terms) {
        write(terms.get(0));
        for (Term term : terms.subList(1, terms.size())) {
            if (term instanceof Term.Negation negation) {
                write(" - ", negation.operand(), Precedence.PRODUCT);
            } else {
                write(" + ", term, Precedence.PRODUCT);
            }
        }
    }

    private void write(String before, Term term, Precedence needed) {
        boolean bracketed = term.precedence().compareTo(needed) < 0;
        text.append(before).append(bracketed ? "(" : "");
        write(term);
        text.append(bracketed ? ")" : "");
    }
}
