package syslens.eval.value;

import syslens.control.Plot;
import syslens.math.Trust;
import syslens.math.ball.Magnitude;

/** Curves to draw. */
public record PlotValue(Plot plot) implements Value {
    @Override
    public Trust trust() {
        return Trust.ESTIMATED;
    }

    @Override
    public Magnitude bound() {
        return Magnitude.of(plot.error());
    }

    @Override
    public String describe() {
        return "a plot";
    }
}
