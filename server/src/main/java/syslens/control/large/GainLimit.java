package syslens.control.large;

import java.util.ArrayList;
import java.util.List;
import syslens.control.DcGain;
import syslens.math.Trust;
import syslens.math.ball.Real;
import syslens.math.ball.Scalar;
import syslens.math.dense.Matrix;
import syslens.math.formula.FormulaMatrix;

/**
 * Estimates the limit of a large model's transfer matrix at a real pole, from two values just above it: an entry that
 * grows by half as the distance halves is infinite, and any other is extrapolated.
 */
public final class GainLimit {
    /** The distance, in powers of two below that of the nearest other pole. */
    private static final int CLOSENESS = 14;

    private GainLimit() {}

    public static DcGain at(LargeModel model, Scalar pole) {
        Matrix poles = model.poles().value().values();
        double noise = 0x1p-40 * poles.largest().doubleValue();
        double nearest = model.poles().value().list().stream()
                .mapToDouble(other -> other.subtract(pole).minimumMagnitude().doubleValue())
                .filter(distance -> distance > noise)
                .min()
                .orElse(1);
        Scalar step = Scalar.ONE.scale(Math.getExponent(nearest) - CLOSENESS);
        List<Matrix> values =
                model.at(List.of(pole.add(step.scale(1)), pole.add(step))).value();
        List<Integer> signs = new ArrayList<>();
        Matrix finite = Matrix.of(values.get(0).rows(), values.get(0).columns(), (i, j) -> {
            Real far = values.get(0).get(i, j).re();
            Real near = values.get(1).get(i, j).re();
            boolean infinite = far.abs().multiply(3).isLessThan(near.abs().multiply(2));
            signs.add(infinite ? near.midpointSign() : 0);
            Real change = near.subtract(far);
            return Scalar.of(infinite ? Real.ZERO : near.add(change).widen(change.magnitude()))
                    .withTrust(Trust.ESTIMATED);
        });
        return new DcGain(FormulaMatrix.of(finite), signs);
    }
}
