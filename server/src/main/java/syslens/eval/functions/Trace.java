package syslens.eval.functions;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import syslens.control.Plot;
import syslens.eval.Parameter;
import syslens.eval.builtin.Operand;
import syslens.eval.value.FormulaValue;
import syslens.eval.value.SeriesValue;
import syslens.math.Budget;
import syslens.math.Limits;
import syslens.math.MathException;
import syslens.math.ball.Real;
import syslens.math.ball.Scalar;
import syslens.math.dense.Matrix;
import syslens.math.formula.Formula;
import syslens.syntax.tree.Expression;

/**
 * One pair of arguments to {@code plot}: places, and columns of heights at them. A height that does not exist is NaN.
 *
 * @param error the largest error of a height
 */
record Trace(String xLabel, String yLabel, double[] x, List<double[]> columns, double error, Plot.Style style) {
    private static final int MOST_CURVES = 64;
    private static final int MOST_POINTS = 250_000;
    private static final int FORMULA_STEPS = 500;

    static Trace of(Operand y) {
        if (y.value() instanceof SeriesValue sampled) {
            String label = sampled.series().variable().equals("w") ? "Frequency (rad/s)" : "Time (s)";
            return ofNumbers(label, sampled.series().points(), y);
        } else if (y.value() instanceof FormulaValue && !y.variables().isEmpty()) {
            throw y.error("argument-count", "A formula needs places: write fplot(f, [low, high]) or plot(x, f).");
        }
        Matrix numbers = y.matrix();
        if (numbers.isReal()) {
            int count = numbers.rows() == 1 ? numbers.columns() : numbers.rows();
            Limits.require(count, MOST_POINTS, "The number of points on a curve");
            return ofNumbers(
                    "Index", IntStream.rangeClosed(1, count).mapToObj(Real::of).toList(), y);
        }
        List<Scalar> points = y.vector();
        double[] heights = doubles(points.stream().map(Scalar::im).toList());
        double[] places = doubles(points.stream().map(Scalar::re).toList());
        return new Trace(
                "Real part",
                "Imaginary part",
                places,
                List.<double[]>of(heights),
                numbers.bound().doubleValue(),
                Plot.Style.LINE);
    }

    static Trace of(Operand x, Operand y) {
        return y.value() instanceof FormulaValue ? ofFormulas(x.reals(), y) : ofNumbers(label(x, "x"), x.reals(), y);
    }

    static Trace over(Operand formulas, Optional<Operand> interval) {
        List<Real> ends = interval.map(Operand::reals).orElseGet(() -> declaredRange(formulas));
        if (ends.size() != 2 || !ends.get(0).isLessThan(ends.get(1))) {
            throw interval.orElse(formulas).expected("an interval [low, high]");
        }
        Real step = ends.get(1).subtract(ends.get(0)).divide(FORMULA_STEPS);
        return ofFormulas(
                IntStream.rangeClosed(0, FORMULA_STEPS)
                        .mapToObj(k -> ends.get(0).add(step.multiply(k)))
                        .toList(),
                formulas);
    }

    private static List<Real> declaredRange(Operand formulas) {
        String variable = variable(formulas);
        return formulas.parameters().stream()
                .filter(parameter -> parameter.name().equals(variable))
                .findFirst()
                .flatMap(Parameter::range)
                .map(range -> List.of(range.lower(), range.upper()))
                .orElseThrow(() -> formulas.error(
                        "argument-count", "Give the interval of " + variable + ", as in fplot(f, [0, 1])."));
    }

    /** Its one symbol that is no parameter, or else its one parameter. */
    private static String variable(Operand formulas) {
        List<String> symbols = formulas.variables().isEmpty()
                ? formulas.parameters().stream().map(Parameter::name).toList()
                : List.copyOf(formulas.variables());
        if (symbols.size() != 1) {
            throw formulas.error("wrong-type", "Expected a formula in one variable. Fix any others with subs.");
        }
        return symbols.get(0);
    }

    private static Trace ofNumbers(String xLabel, List<Real> places, Operand y) {
        Matrix given = y.matrix();
        Matrix heights = given.rows() == places.size() ? given : given.transpose();
        if (!given.isReal()) {
            throw y.error("not-real", "Heights must be real: draw abs, real or imag of these.");
        } else if (heights.rows() != places.size()) {
            throw y.error("shape-mismatch", "This is " + given.shape() + ", for " + places.size() + " places.");
        }
        requireDrawable(places.size(), heights.columns());
        List<double[]> columns = IntStream.range(0, heights.columns())
                .mapToObj(column -> IntStream.range(0, heights.rows())
                        .mapToDouble(row -> heights.get(row, column).re().doubleValue())
                        .toArray())
                .toList();
        return new Trace(
                xLabel,
                label(y, "Value"),
                doubles(places),
                columns,
                given.bound().doubleValue(),
                Plot.Style.LINE);
    }

    private static Trace ofFormulas(List<Real> places, Operand y) {
        String variable = variable(y);
        List<Formula> formulas = y.atNominal(variable).formulas().entries().toList();
        requireDrawable(places.size(), formulas.size());
        List<double[]> columns = new ArrayList<>();
        double error = y.value().bound().doubleValue();
        for (Formula formula : formulas) {
            List<Optional<Real>> heights =
                    places.stream().map(at -> height(formula, variable, at)).toList();
            columns.add(heights.stream()
                    .mapToDouble(height -> height.map(Real::doubleValue).orElse(Double.NaN))
                    .toArray());
            error = heights.stream()
                    .flatMap(Optional::stream)
                    .mapToDouble(height -> height.radius().doubleValue())
                    .reduce(error, Math::max);
        }
        return new Trace(variable, label(y, "Value"), doubles(places), columns, error, Plot.Style.LINE);
    }

    private static Optional<Real> height(Formula formula, String variable, Real at) {
        Budget.check();
        try {
            return Optional.of(formula.evaluate(variable, Scalar.of(at)))
                    .filter(value -> value.im().containsZero())
                    .map(Scalar::re);
        } catch (MathException refusal) {
            if (!refusal.code().equals("division-by-zero")) {
                throw refusal;
            }
            return Optional.empty();
        }
    }

    private static void requireDrawable(int points, int curves) {
        Limits.require(points, MOST_POINTS, "The number of points on a curve");
        Limits.require(curves, MOST_CURVES, "The number of curves");
    }

    private static String label(Operand operand, String otherwise) {
        if (operand.expression() instanceof Expression.FieldAccess access) {
            return access.field().text();
        }
        return operand.expression() instanceof Expression.Name name ? name.text() : otherwise;
    }

    private static double[] doubles(List<Real> numbers) {
        return numbers.stream().mapToDouble(Real::doubleValue).toArray();
    }

    Trace drawnAs(Plot.Style other) {
        return new Trace(xLabel, yLabel, x, columns, error, other);
    }

    /** A curve for each column, without the points that its axes cannot show. */
    List<Plot.Curve> curves(boolean logarithmicX, boolean logarithmicY) {
        List<Plot.Curve> curves = new ArrayList<>();
        for (double[] y : columns) {
            int[] shown = IntStream.range(0, x.length)
                    .filter(k -> fits(x[k], logarithmicX) && fits(y[k], logarithmicY))
                    .toArray();
            curves.add(new Plot.Curve(
                    columns.size() == 1 ? yLabel : yLabel + " " + (curves.size() + 1),
                    style,
                    Arrays.stream(shown).mapToDouble(k -> x[k]).toArray(),
                    Arrays.stream(shown).mapToDouble(k -> y[k]).toArray()));
        }
        return curves;
    }

    private static boolean fits(double coordinate, boolean logarithmic) {
        return Double.isFinite(coordinate) && (coordinate > 0 || !logarithmic);
    }
}
