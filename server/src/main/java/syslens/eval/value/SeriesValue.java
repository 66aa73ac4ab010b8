package syslens.eval.value;

import syslens.control.Series;
import syslens.math.Trust;
import syslens.math.ball.Magnitude;
import syslens.math.dense.Matrix;

/** Values at several times or frequencies. Where numbers are wanted, it serves as its {@link #samples()}. */
public record SeriesValue(Series series) implements Value {
    @Override
    public Trust trust() {
        return series.trust();
    }

    @Override
    public Magnitude bound() {
        return series.bound();
    }

    @Override
    public String describe() {
        return "a series";
    }

    /** A row for each point and a column for each channel, the outputs of the first input coming first. */
    public Matrix samples() {
        Matrix first =
                series.values().isEmpty() ? Matrix.zeros(0, 0) : series.values().get(0);
        return Matrix.of(
                series.values().size(),
                first.rows() * first.columns(),
                (point, channel) -> series.values().get(point).get(channel % first.rows(), channel / first.rows()));
    }
}
