package syslens.eval.functions;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import syslens.eval.builtin.Builtin;
import syslens.eval.builtin.Call;
import syslens.eval.builtin.Operand;
import syslens.eval.operators.Shape;
import syslens.eval.value.Value;
import syslens.math.Limits;
import syslens.math.ball.Real;
import syslens.math.ball.Scalar;
import syslens.math.dense.LinearAlgebra;
import syslens.math.dense.Matrix;
import syslens.math.dense.Norms;
import syslens.math.dense.Ordering;
import syslens.math.dense.Shapes;
import syslens.math.dense.Subspaces;

/** Summaries of samples, and the polynomial that fits them. */
final class StatisticsFunctions {
    private static final int MOST_DEGREE = 100;
    private static final String ALONG = " With `dim` 2 it works along the rows, and with `\"all\"` on all entries.";

    private StatisticsFunctions() {}

    static List<Builtin> all() {
        return List.of(
                Builtin.named("median")
                        .signature("median(M)", "median(M, dim)")
                        .documentation("The middle value of a real vector, or of each column." + ALONG)
                        .example("median([3 1 2 10])")
                        .body(call -> summarise(call.get(0), call.optional(1), column -> median(call.get(0), column))),
                Builtin.named("rms")
                        .signature("rms(M)", "rms(M, dim)")
                        .documentation("The root mean square of a vector, or of each column." + ALONG)
                        .example("rms([1 -1 1 -1])")
                        .body(call -> summarise(
                                call.get(0),
                                call.optional(1),
                                column -> Norms.root(energy(column).divide(column.rows())))),
                spread("var", "The variance", variance -> variance),
                spread("std", "The standard deviation", Norms::root),
                Builtin.named("polyfit")
                        .signature("polyfit(x, y, n)")
                        .documentation(
                                "The coefficients, highest power first, of the polynomial of degree `n` that fits the points best in least squares.")
                        .example("polyfit([0 1 2], [1 3 7], 2)")
                        .body(StatisticsFunctions::fit));
    }

    private static Builtin spread(String name, String what, UnaryOperator<Real> fromVariance) {
        return Builtin.named(name)
                .signature(name + "(M)", name + "(M, w)", name + "(M, w, dim)")
                .documentation(
                        what + " of a vector, or of each column, dividing by one less than the count; with `w` 1,"
                                + " by the count." + ALONG)
                .example(name + "([2 4 6])")
                .body(call -> {
                    int weight = call.optional(1)
                            .filter(given -> !MatrixArguments.isSkipped(given))
                            .map(given -> given.integer(0, 1))
                            .orElse(0);
                    return summarise(
                            call.get(0), call.optional(2), column -> fromVariance.apply(variance(column, weight)));
                });
    }

    private static Value summarise(Operand samples, Optional<Operand> dimension, Function<Matrix, Real> summary) {
        boolean all = dimension.filter(SumFunctions::isAll).isPresent();
        boolean down = all || MatrixArguments.isDown(Shape.of(samples), dimension);
        Matrix given = (all ? SumFunctions.asColumn(samples) : samples).matrix();
        Matrix columns = down ? given : given.transpose();
        if (columns.rows() == 0) {
            throw samples.expected("at least one number");
        }
        Matrix row = Matrix.of(1, columns.columns(), (i, j) -> Scalar.of(summary.apply(Shapes.column(columns, j))));
        return Value.of(down ? row : row.transpose());
    }

    private static Real median(Operand samples, Matrix column) {
        List<Real> sorted =
                Ordering.ascending(samples.withValue(Value.of(column)).reals());
        return sorted.get((sorted.size() - 1) / 2)
                .add(sorted.get(sorted.size() / 2))
                .scale(-1);
    }

    private static Real energy(Matrix column) {
        return column.conjugateTranspose().multiply(column).get(0, 0).re();
    }

    private static Real variance(Matrix column, int weight) {
        int count = column.rows();
        Scalar mean =
                Matrix.filled(1, count, Scalar.ONE).multiply(column).get(0, 0).divide(Scalar.of(count));
        return energy(column.subtract(Matrix.filled(count, 1, mean))).divide(Math.max(count - 1 + weight, 1));
    }

    private static Value fit(Call call) {
        List<Scalar> x = call.get(0).vector();
        List<Scalar> y = call.get(1).vector();
        int degree = call.get(2).integer(0, MOST_DEGREE);
        if (x.size() != y.size()) {
            throw call.error(
                    "shape-mismatch", "x and y need the same length, but have " + x.size() + " and " + y.size() + ".");
        }
        Limits.requireDense(x.size(), degree + 1.0);
        Matrix powers = Matrix.of(x.size(), degree + 1, (i, j) -> x.get(i).pow((long) degree - j));
        Matrix adjoint = powers.conjugateTranspose();
        Matrix normal = adjoint.multiply(powers);
        if (Subspaces.rank(normal).value() <= degree) {
            throw call.get(2)
                    .error(
                            "out-of-range",
                            "Degree " + degree + " needs " + (degree + 1) + " points that are clearly apart.");
        }
        return Value.of(
                LinearAlgebra.solve(normal, adjoint.multiply(Matrix.column(y))).transpose());
    }
}
