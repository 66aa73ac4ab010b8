package syslens.control.plots;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import syslens.control.FrequencyResponse;
import syslens.control.LinearSystem;
import syslens.control.Plot;
import syslens.control.Poles;
import syslens.control.Zeros;
import syslens.math.MathException;
import syslens.math.ball.Real;
import syslens.math.ball.Scalar;
import syslens.math.dense.Matrix;
import syslens.math.dense.Shapes;
import syslens.math.formula.Formula;
import syslens.math.formula.FormulaMatrix;

/** Plots of the complex plane: poles and zeros, and the root locus. */
public final class RootPlots {
    private static final int CIRCLE_POINTS = 96;

    private RootPlots() {}

    public static Plot poleZeroMap(Matrix poles, Matrix zeros, boolean discrete) {
        double error = poles.bound()
                .max(zeros.bound())
                .add(poles.largest().max(zeros.largest()).scale(-52))
                .doubleValue();
        return new Plot(
                "pzmap", List.of(complexPlane(markers(Shapes.entries(poles), Shapes.entries(zeros), discrete))), error);
    }

    /**
     * The poles of a real single loop with no parameters, closed by negative feedback through a gain.
     *
     * @param gains the gains to show; if there are none, from 0 until every branch has reached its zero or left the picture
     */
    public static Plot rootLocus(LinearSystem loop, List<Real> gains) {
        if (!loop.isSingleChannel()) {
            throw new MathException("not-single-channel", "A root locus is for a loop with one input and one output.");
        }
        if (!loop.matrices().stream().allMatch(FormulaMatrix::isReal)) {
            throw new MathException("not-real", "A root locus needs a real loop.");
        }
        Matrix poles = Poles.of(loop).value().values();
        Matrix zeros = Zeros.of(loop).value();
        RootLocus locus = new RootLocus(
                Shapes.entries(poles),
                Shapes.entries(zeros),
                loop.isDiscrete(),
                point -> FrequencyResponse.at(loop, Formula.of(point))
                        .value()
                        .numeric()
                        .orElseThrow()
                        .get(0, 0));
        List<Plot.Curve> curves = new ArrayList<>(gains.isEmpty() ? locus.trace() : locus.at(gains));
        curves.addAll(markers(Shapes.entries(poles), Shapes.entries(zeros), loop.isDiscrete()));
        return new Plot(
                "rlocus",
                List.of(complexPlane(curves)),
                locus.error() + poles.bound().max(zeros.bound()).doubleValue());
    }

    static Plot.Panel complexPlane(List<Plot.Curve> curves) {
        return new Plot.Panel(Plot.Axis.linear("Real part"), Plot.Axis.linear("Imaginary part"), curves);
    }

    private static List<Plot.Curve> markers(List<Scalar> poles, List<Scalar> zeros, boolean discrete) {
        List<Plot.Curve> curves = new ArrayList<>(
                List.of(curve("poles", Plot.Style.CROSSES, poles), curve("zeros", Plot.Style.CIRCLES, zeros)));
        if (discrete) {
            double[] angles = IntStream.rangeClosed(0, CIRCLE_POINTS)
                    .mapToDouble(k -> 2 * Math.PI * k / CIRCLE_POINTS)
                    .toArray();
            curves.add(new Plot.Curve(
                    "unit circle",
                    Plot.Style.GUIDE,
                    Arrays.stream(angles).map(Math::cos).toArray(),
                    Arrays.stream(angles).map(Math::sin).toArray()));
        }
        return curves;
    }

    private static Plot.Curve curve(String label, Plot.Style style, List<Scalar> points) {
        return new Plot.Curve(
                label,
                style,
                points.stream().mapToDouble(point -> point.re().doubleValue()).toArray(),
                points.stream().mapToDouble(point -> point.im().doubleValue()).toArray());
    }
}
