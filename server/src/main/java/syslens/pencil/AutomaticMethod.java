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
        int n = pencil.size();
        ExactCost.requireModestSize(n);
        List<Matrix> numbers = Stream.concat(Stream.of(pencil.e(), pencil.a()), Stream.of(others))
                .flatMap(matrix -> matrix.numeric().stream())
                .toList();
        if (numbers.size() < others.length + 2) {
            return new MinorsMethod();
        }
        boolean real = numbers.stream().allMatch(Matrix::isReal);
        if (numbers.stream().allMatch(Matrix::isExact)) {
            return real ? new MultiModularMethod() : new GaussianMethod();
        }
        boolean dense = numbers.get(0).nonZeroCount() + numbers.get(1).nonZeroCount() > SPARSE_ROW * n;
        return real && n > FEW_STATES && dense ? new MidpointMethod() : new MinorsMethod();
    }
}
