package syslens.pencil;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import syslens.math.Computed;
import syslens.math.MathException;
import syslens.math.Trust;
import syslens.math.ball.Polynomial;
import syslens.math.ball.Scalar;
import syslens.math.formula.Formula;
import syslens.math.formula.FormulaMatrix;

/** A method that finds every alpha_k and P_k, from which each answer follows. They are its details. */
abstract class ExpansionMethod implements ResolventMethod {
    private static final int MOST_STATES = 60;

    abstract Computed<Expansion> expand(FormulaPencil pencil);

    @Override
    public Computed<Formula> determinant(FormulaPencil pencil) {
        Computed<Formula> result =
                described(pencil).map(expansion -> Formula.polynomial(expansion.alpha(), pencil.variable()));
        return Degeneracy.noted(result, pencil, result.value());
    }

    @Override
    public Computed<FormulaMatrix> transfer(FormulaPencil pencil, FormulaMatrix b, FormulaMatrix c, FormulaMatrix d) {
        Computed<Expansion> found = described(pencil);
        Formula determinant = Formula.polynomial(found.value().alpha(), pencil.variable());
        List<FormulaMatrix> terms = found.value().adjugate().stream()
                .map(term -> c.multiply(term).multiply(b))
                .toList();
        FormulaMatrix quotients = FormulaMatrix.of(
                d.rows(),
                d.columns(),
                (i, j) -> entry(terms, i, j, pencil.variable())
                        .add(d.get(i, j).multiply(determinant))
                        .divide(determinant));
        return Degeneracy.noted(found.map(unused -> quotients), pencil, determinant, b, c, d);
    }

    /** One entry of a polynomial whose coefficients are matrices. Numbers need no sum of formulas. */
    private static Formula entry(List<FormulaMatrix> terms, int row, int column, String variable) {
        List<Formula> coefficients =
                terms.stream().map(term -> term.get(row, column)).toList();
        List<Scalar> numbers = coefficients.stream()
                .flatMap(coefficient -> coefficient.constant().stream())
                .toList();
        return numbers.size() == coefficients.size()
                ? Formula.of(Polynomial.of(numbers), variable)
                : Formula.polynomial(coefficients, variable);
    }

    private Computed<Expansion> described(FormulaPencil pencil) {
        if (pencil.size() > MOST_STATES) {
            throw new MathException(
                    "too-large",
                    "The method " + name() + " takes up to " + MOST_STATES + " states, and this pencil has "
                            + pencil.size() + ". Leave the choice to auto.");
        }
        Computed<Expansion> found = expand(pencil).map(expansion -> withTrueDegree(expansion, pencil));
        return found.withDetail("alpha", FormulaMatrix.row(found.value().alpha()))
                .withDetail("P", found.value().adjugate());
    }

    /**
     * Enclosures cannot show that the top coefficients vanish, but the structure can: the determinant has one degree
     * for each finite eigenvalue, and the adjugate index - 1 more.
     */
    private static Expansion withTrueDegree(Expansion expansion, FormulaPencil pencil) {
        Optional<Pencil.Form> form = pencil.numeric()
                .filter(numbers -> !numbers.e().isExact() || !numbers.a().isExact())
                .map(Pencil::form)
                .filter(found -> found.regular() && found.trust() != Trust.ESTIMATED);
        if (form.isEmpty()) {
            return expansion;
        }
        int n = pencil.size();
        int degree = form.get().finiteCount();
        return new Expansion(
                zeroedFrom(degree + 1, expansion.alpha(), Formula.ZERO),
                zeroedFrom(degree + form.get().index(), expansion.adjugate(), FormulaMatrix.zeros(n, n)));
    }

    private static <T> List<T> zeroedFrom(int first, List<T> coefficients, T zero) {
        return IntStream.range(0, coefficients.size())
                .mapToObj(k -> k < first ? coefficients.get(k) : zero)
                .toList();
    }

    /** Completes a determinant found from samples with the P_k, by whichever recurrence applies. */
    Computed<Expansion> withAdjugate(FormulaPencil pencil, List<Formula> alpha) {
        if (alpha.stream().allMatch(Formula::mayBeZero)) {
            throw pencil.singular();
        }
        Recurrence recurrence = new Recurrence(pencil, Optional.of(alpha));
        if (Recurrence.isInvertible(pencil.e())) {
            return Computed.by(name(), recurrence.backward());
        }
        Formula shift = Recurrence.firstShift(pencil);
        Expansion found = new Expansion(
                alpha, recurrence.shifted(shift).forward().unshifted(shift).adjugate());
        return shift.isZero()
                ? Computed.by(name(), found)
                : Computed.by(name(), found).withDetail("shift", shift);
    }

    static MathException precondition(String message) {
        return new MathException("method-precondition", message);
    }
}
