package syslens.pencil;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import syslens.math.Budget;
import syslens.math.formula.Formula;
import syslens.math.formula.FormulaAlgebra;
import syslens.math.formula.FormulaMatrix;

/**
 * The identity E P_(k-1) - A P_k = alpha_k I, solved for one P_k after another (Chen and Sun). Each alpha_k is taken
 * from a list, if the determinant is known, and else from a trace. The cost is O(n^4) operations.
 */
final class Recurrence {
    private final FormulaPencil pencil;
    private final Optional<List<Formula>> known;

    /** @param known the coefficients of det(sE - A), if another method has found them */
    Recurrence(FormulaPencil pencil, Optional<List<Formula>> known) {
        this.pencil = pencil;
        this.known = known;
    }

    static boolean isInvertible(FormulaMatrix matrix) {
        return !FormulaAlgebra.determinant(matrix).mayBeZero();
    }

    /** The first of 0, 1, -1, 2, -2, ... that makes A + cE invertible. If n + 1 of them fail, the pencil is singular. */
    static Formula firstShift(FormulaPencil pencil) {
        for (int attempt = 0; attempt <= pencil.size(); attempt++) {
            Formula shift = Formula.of(attempt % 2 == 1 ? (attempt + 1) / 2 : -attempt / 2);
            if (isInvertible(pencil.at(shift.negate()))) {
                return shift;
            }
        }
        throw pencil.singular();
    }

    /** The recurrence for the pencil (E, A + shift E), whose variable is v = s + shift. */
    Recurrence shifted(Formula shift) {
        FormulaPencil moved =
                new FormulaPencil(pencil.e(), pencil.at(shift.negate()).negate(), pencil.variable());
        return new Recurrence(moved, known.map(alpha -> Expansion.shifted(alpha, shift.negate())));
    }

    /** For invertible A: P_k = A^-1 (E P_(k-1) - alpha_k I), with alpha_0 = det(-A) and k alpha_k = tr(E P_(k-1)). */
    Expansion forward() {
        int n = pencil.size();
        FormulaMatrix inverse = FormulaAlgebra.inverse(pencil.a());
        List<Formula> alpha = new ArrayList<>();
        List<FormulaMatrix> adjugate = new ArrayList<>();
        FormulaMatrix product = FormulaMatrix.zeros(n, n);
        for (int k = 0; k <= n; k++) {
            Budget.check();
            if (known.isPresent()) {
                alpha.add(known.get().get(k));
            } else {
                alpha.add(
                        k == 0
                                ? FormulaAlgebra.determinant(pencil.a().negate())
                                : FormulaAlgebra.trace(product).divide(Formula.of(k)));
            }
            if (k < n) {
                adjugate.add(inverse.multiply(
                        product.subtract(FormulaMatrix.identity(n).multiply(alpha.get(k)))));
                product = pencil.e().multiply(adjugate.get(k));
            }
        }
        return new Expansion(alpha, adjugate);
    }

    /**
     * For invertible E: P_k = E^-1 (alpha_(k+1) I + A P_(k+1)), with alpha_n = det E and (n - k) alpha_k = -tr(A P_k).
     * That is the forward recurrence of the reversed pencil s(-A) - (-E), read from the other end.
     */
    Expansion backward() {
        FormulaPencil reversed =
                new FormulaPencil(pencil.a().negate(), pencil.e().negate(), pencil.variable());
        Expansion descending = new Recurrence(reversed, known.map(Recurrence::reversed)).forward();
        return new Expansion(reversed(descending.alpha()), reversed(descending.adjugate()));
    }

    private static <T> List<T> reversed(List<T> items) {
        List<T> copy = new ArrayList<>(items);
        Collections.reverse(copy);
        return copy;
    }
}
