package syslens.pencil;

import java.util.List;
import syslens.math.Computed;
import syslens.math.formula.Formula;
import syslens.math.formula.FormulaAlgebra;
import syslens.math.formula.FormulaMatrix;

/** Cramer's rule on the matrix of polynomials, for entries that are enclosed or hold parameters. */
final class MinorsMethod implements ResolventMethod {
    @Override
    public String name() {
        return "minors";
    }

    @Override
    public Computed<Formula> determinant(FormulaPencil pencil) {
        Formula determinant = FormulaAlgebra.determinant(pencil.matrix());
        if (determinant.mayBeZero()) {
            throw pencil.singular();
        }
        return Degeneracy.noted(Computed.by(name(), determinant), pencil, determinant);
    }

    @Override
    public Computed<FormulaMatrix> resolvent(FormulaPencil pencil) {
        return determinant(pencil)
                .map(determinant -> FormulaAlgebra.adjugate(pencil.matrix()).divide(determinant));
    }

    /** Each numerator is the determinant of the pencil bordered by one input and one output. */
    @Override
    public Computed<FormulaMatrix> transfer(FormulaPencil pencil, FormulaMatrix b, FormulaMatrix c, FormulaMatrix d) {
        int n = pencil.size();
        FormulaMatrix matrix = pencil.matrix();
        Computed<Formula> denominator = determinant(pencil);
        FormulaMatrix quotients = FormulaMatrix.of(d.rows(), d.columns(), (i, j) -> {
            FormulaMatrix bordered = FormulaMatrix.vertical(List.of(
                    FormulaMatrix.horizontal(List.of(matrix, b.block(0, j, n, 1).negate())),
                    FormulaMatrix.horizontal(List.of(c.block(i, 0, 1, n), d.block(i, j, 1, 1)))));
            return FormulaAlgebra.determinant(bordered).divide(denominator.value());
        });
        return Degeneracy.noted(denominator.map(unused -> quotients), pencil, denominator.value(), b, c, d);
    }
}
