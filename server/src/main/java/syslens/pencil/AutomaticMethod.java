package syslens.pencil;

import java.util.stream.Stream;
import syslens.math.Computed;
import syslens.math.formula.Formula;
import syslens.math.formula.FormulaMatrix;

/** Chooses the method by the kind of the entries. */
final class AutomaticMethod implements ResolventMethod {
    @Override
    public String name() {
        return "auto";
    }

    @Override
    public Computed<Formula> determinant(FormulaPencil pencil) {
        return choose(pencil).determinant(pencil);
    }

    @Override
    public Computed<FormulaMatrix> resolvent(FormulaPencil pencil) {
        return choose(pencil).resolvent(pencil);
    }

    @Override
    public Computed<FormulaMatrix> transfer(FormulaPencil pencil, FormulaMatrix b, FormulaMatrix c, FormulaMatrix d) {
        return choose(pencil, b, c, d).transfer(pencil, b, c, d);
    }

    private static ResolventMethod choose(FormulaPencil pencil, FormulaMatrix... others) {
        ExactCost.requireModestSize(pencil.size());
        boolean rational = Stream.concat(Stream.of(pencil.e(), pencil.a()), Stream.of(others))
                .allMatch(matrix -> matrix.numeric()
                        .filter(numbers -> numbers.isExact() && numbers.isReal())
                        .isPresent());
        return rational ? new MultiModularMethod() : new MinorsMethod();
    }
}
