package syslens.pencil;

import java.util.List;
import java.util.stream.Stream;
import syslens.math.Computed;
import syslens.math.dense.Matrix;
import syslens.math.formula.Formula;
import syslens.math.formula.FormulaMatrix;

/** Chooses the method by the kind of the entries. */
final class AutomaticMethod implements ResolventMethod {
    /** Up to this size, or with this many entries in a row of E and A, an expansion by minors is quick and tight. */
    private static final int FEW_STATES = 7;

    private static final int SPARSE_ROW = 5;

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
        List<Matrix> real = Stream.concat(Stream.of(pencil.e(), pencil.a()), Stream.of(others))
                .flatMap(matrix -> matrix.numeric().filter(Matrix::isReal).stream())
                .toList();
        if (real.size() < others.length + 2) {
            return new MinorsMethod();
        }
        if (real.stream().allMatch(Matrix::isExact)) {
            return new MultiModularMethod();
        }
        int n = pencil.size();
        boolean dense = real.get(0).nonZeroCount() + real.get(1).nonZeroCount() > SPARSE_ROW * n;
        return n > FEW_STATES && dense ? new MidpointMethod() : new MinorsMethod();
    }
}
