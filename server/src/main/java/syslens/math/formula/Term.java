package syslens.math.formula;

import java.util.List;
import java.util.function.Function;
import syslens.math.ball.Real;

/** A formula laid out for display. It holds no brackets: a writer adds them by {@link #precedence()}. */
public sealed interface Term {
    /** How tightly a term holds together, from loosest to tightest. */
    enum Precedence {
        SUM,
        NEGATION,
        PRODUCT,
        POWER,
        ATOM
    }

    /** A whole number, or an enclosure whose midpoint is not negative; times the imaginary unit if so marked. */
    record Numeral(Real value, boolean imaginary) implements Term {}

    /** A named unknown. */
    record Symbol(String name) implements Term {}

    /** Two or more terms; one that is subtracted is a {@link Negation}. */
    record Addition(List<Term> terms) implements Term {}

    /** The opposite of a term. */
    record Negation(Term operand) implements Term {}

    /** Two or more factors. */
    record Multiplication(List<Term> factors) implements Term {}

    /** A fraction. */
    record Division(Term numerator, Term denominator) implements Term {}

    /** A power. */
    record Power(Term base, Term exponent) implements Term {}

    /** A function, by its {@link FormulaFunction#label()}. */
    record Call(String function, Term argument) implements Term {}

    default Precedence precedence() {
        if (this instanceof Addition) {
            return Precedence.SUM;
        }
        if (this instanceof Negation) {
            return Precedence.NEGATION;
        }
        if (this instanceof Multiplication || this instanceof Division) {
            return Precedence.PRODUCT;
        }
        return this instanceof Power ? Precedence.POWER : Precedence.ATOM;
    }

    /** The term in {@code .sys} syntax, with every digit held. */
    default String text() {
        return text(Layout::printed);
    }

    /** The term in {@code .sys} syntax, with each number that is not exact written by {@code enclosures}. */
    default String text(Function<Real, String> enclosures) {
        return TermWriter.write(this, enclosures);
    }
}
