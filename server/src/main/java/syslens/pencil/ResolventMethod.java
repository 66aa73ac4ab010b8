package syslens.pencil;

import syslens.math.Computed;
import syslens.math.formula.Formula;
import syslens.math.formula.FormulaMatrix;

/** An algorithm for the determinant and the inverse of sE - A. Each refuses a singular pencil. */
public interface ResolventMethod {
    /** The quickest way: modulo primes for exact numbers, and by minors otherwise. */
    static ResolventMethod auto() {
        return new AutomaticMethod();
    }

    String name();

    /** det(sE - A), not rescaled. */
    Computed<Formula> determinant(FormulaPencil pencil);

    /** (sE - A)^-1, each entry in lowest terms. */
    default Computed<FormulaMatrix> resolvent(FormulaPencil pencil) {
        FormulaMatrix identity = FormulaMatrix.identity(pencil.size());
        return transfer(pencil, identity, identity, FormulaMatrix.zeros(pencil.size(), pencil.size()));
    }

    /** C (sE - A)^-1 B + D, each entry in lowest terms. */
    Computed<FormulaMatrix> transfer(FormulaPencil pencil, FormulaMatrix b, FormulaMatrix c, FormulaMatrix d);
}
