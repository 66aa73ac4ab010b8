package syslens.eval.value;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import syslens.math.Trust;
import syslens.math.ball.Magnitude;
import syslens.math.ball.Real;
import syslens.math.ball.Scalar;
import syslens.math.dense.Matrix;

/**
 * A real matrix in which some entry is infinite, such as a gain margin or the end of an interval.
 *
 * @param finite the other entries, with zero where one is infinite. That zero carries the label of the infinity.
 * @param signs row by row: 1 for {@code inf}, -1 for {@code -inf}, 0 for a finite entry
 */
public record ExtendedValue(Matrix finite, List<Integer> signs) implements Value {
    public static final ExtendedValue INFINITY = infinity(1, Trust.EXACT);
    public static final ExtendedValue NEGATIVE_INFINITY = infinity(-1, Trust.EXACT);

    public ExtendedValue {
        signs = List.copyOf(signs);
    }

    /** {@code inf} or {@code -inf}, known to be so with this trust. */
    public static ExtendedValue infinity(int sign, Trust trust) {
        return new ExtendedValue(Matrix.of(Scalar.ZERO.withTrust(trust)), List.of(sign));
    }

    /** A plain matrix if no entry is infinite. */
    public static Value of(Matrix finite, List<Integer> signs) {
        return signs.stream().allMatch(sign -> sign == 0) ? Value.of(finite) : new ExtendedValue(finite, signs);
    }

    /** A matrix of numbers in this form, for code that treats both alike. */
    public static ExtendedValue widening(Matrix finite) {
        return new ExtendedValue(finite, Collections.nCopies(finite.rows() * finite.columns(), 0));
    }

    /** Intervals, one a row. An absent lower end is {@code -inf}, an absent upper end {@code inf}. */
    public static Value intervals(List<Optional<Real>> lowerEnds, List<Optional<Real>> upperEnds) {
        List<Integer> signs = new ArrayList<>();
        for (int row = 0; row < lowerEnds.size(); row++) {
            signs.add(lowerEnds.get(row).isPresent() ? 0 : -1);
            signs.add(upperEnds.get(row).isPresent() ? 0 : 1);
        }
        Matrix finite = Matrix.of(
                lowerEnds.size(),
                2,
                (row, column) ->
                        Scalar.of((column == 0 ? lowerEnds : upperEnds).get(row).orElse(Real.ZERO)));
        return of(finite, signs);
    }

    public int sign(int row, int column) {
        return signs.get(row * finite.columns() + column);
    }

    @Override
    public Trust trust() {
        return finite.trust();
    }

    @Override
    public Magnitude bound() {
        return finite.bound();
    }

    @Override
    public String describe() {
        return finite.isScalar() ? "infinite" : "a " + finite.shape() + " matrix with an infinite entry";
    }
}
