package syslens.eval.value;

import syslens.control.Series;
import syslens.math.Trust;
import syslens.math.ball.Magnitude;

/** Values at several times or frequencies. */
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
}
