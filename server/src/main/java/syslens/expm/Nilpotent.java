package syslens.expm;

import syslens.expm.auto.NilpotentSeries;
import syslens.math.Computed;
import syslens.math.MathException;
import syslens.math.dense.Matrix;
import syslens.math.formula.FormulaMatrix;

/** The series {@code I + M + ... + M^(p-1) / (p-1)!}, which is all of it if {@code M^p = 0}. That is decided exactly. */
public record Nilpotent() implements ClosedFormMethod {
    @Override
    public String name() {
        return "nilpotent";
    }

    @Override
    public Computed<Matrix> apply(Matrix matrix, int digits) {
        NilpotentSeries series = series(matrix);
        return Refinement.checked(Computed.by(name(), series.sum()).withDetail("index", series.index()), digits);
    }

    @Override
    public FormulaMatrix inTime(Matrix a) {
        return MatrixPolynomials.evaluate(
                Taylor.polynomial(series(a).index() - 1), FormulaMatrix.of(a).multiply(Flow.T));
    }

    private static NilpotentSeries series(Matrix matrix) {
        Exponential.requireSquare(matrix.rows(), matrix.columns());
        return NilpotentSeries.of(matrix).orElseThrow(() -> refusal(matrix));
    }

    private static MathException refusal(Matrix matrix) {
        int size = matrix.rows();
        Matrix power = MatrixPolynomials.power(matrix, size);
        String needs = "The method nilpotent needs a power of M to be zero, ";
        power.forEachNonZero((i, j) -> {
            if (!power.get(i, j).containsZero()) {
                throw new MathException(
                        PRECONDITION, needs + "but M^" + size + " is not zero at (" + (i + 1) + "," + (j + 1) + ").");
            }
        });
        return new MathException(
                PRECONDITION,
                needs
                        + (matrix.isExact()
                                ? "but M has an eigenvalue that is not zero."
                                : "which cannot be proven for entries that are not exact."));
    }
}
