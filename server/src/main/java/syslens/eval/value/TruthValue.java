package syslens.eval.value;

import java.util.List;
import syslens.math.Trust;
import syslens.math.ball.Magnitude;
import syslens.math.ball.Real;
import syslens.math.ball.Scalar;
import syslens.math.ball.Verdict;
import syslens.math.dense.Matrix;

/**
 * True, false or undecided, or a matrix of those from comparing matrices entry by entry.
 *
 * @param verdicts row by row
 * @param trust the label of what was compared: a verdict on estimates is not proven
 */
public record TruthValue(int rows, int columns, List<Verdict> verdicts, Trust trust) implements Value {
    public TruthValue {
        verdicts = List.copyOf(verdicts);
    }

    public static TruthValue of(Verdict verdict, Trust trust) {
        return new TruthValue(1, 1, List.of(verdict), trust);
    }

    public boolean isScalar() {
        return verdicts.size() == 1;
    }

    public Verdict get(int row, int column) {
        return verdicts.get(row * columns + column);
    }

    /** Whether every entry holds. */
    public Verdict all() {
        return verdicts.stream().reduce(Verdict.TRUE, Verdict::and);
    }

    /** Ones and zeros; an undecided entry encloses both. */
    public Matrix asNumbers() {
        Trust label = trust == Trust.ESTIMATED ? trust : Trust.EXACT;
        return Matrix.of(
                rows,
                columns,
                (row, column) -> Scalar.of(asNumber(get(row, column))).withTrust(label));
    }

    private static Real asNumber(Verdict verdict) {
        return switch (verdict) {
            case TRUE -> Real.ONE;
            case FALSE -> Real.ZERO;
            case UNDECIDED -> Real.between(Real.ZERO, Real.ONE);
        };
    }

    @Override
    public Magnitude bound() {
        return Magnitude.ZERO;
    }

    @Override
    public String describe() {
        return isScalar() ? "a truth value" : "a " + rows + "x" + columns + " matrix of truth values";
    }
}
