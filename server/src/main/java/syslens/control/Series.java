package syslens.control;

import java.util.List;
import syslens.math.Trust;
import syslens.math.ball.Magnitude;
import syslens.math.ball.Real;
import syslens.math.dense.Matrix;

/**
 * A value, outputs by inputs, at each of several times or frequencies.
 *
 * @param variable {@code "t"} for times in seconds, {@code "w"} for frequencies in rad/s
 */
public record Series(String variable, List<Real> points, List<Matrix> values) {
    public Series {
        points = List.copyOf(points);
        values = List.copyOf(values);
        if (points.size() != values.size()) {
            throw new IllegalArgumentException("A series needs one value for each point.");
        }
    }

    public Trust trust() {
        Trust ofPoints = points.stream().map(Real::trust).reduce(Trust.EXACT, Trust::and);
        return values.stream().map(Matrix::trust).reduce(ofPoints, Trust::and);
    }

    /** The largest radius of a point or a value. */
    public Magnitude bound() {
        Magnitude ofPoints = points.stream().map(Real::radius).reduce(Magnitude.ZERO, Magnitude::max);
        return values.stream().map(Matrix::bound).reduce(ofPoints, Magnitude::max);
    }
}
