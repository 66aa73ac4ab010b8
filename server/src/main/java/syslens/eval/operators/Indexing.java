package syslens.eval.operators;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import syslens.control.design.Interconnection;
import syslens.eval.builtin.Operand;
import syslens.eval.value.ConditionValue;
import syslens.eval.value.ExtendedValue;
import syslens.eval.value.FormulaValue;
import syslens.eval.value.ListValue;
import syslens.eval.value.NumberValue;
import syslens.eval.value.PlotValue;
import syslens.eval.value.RecordValue;
import syslens.eval.value.SeriesValue;
import syslens.eval.value.SystemValue;
import syslens.eval.value.TableValue;
import syslens.eval.value.TextValue;
import syslens.eval.value.TruthValue;
import syslens.eval.value.Value;
import syslens.math.Limits;
import syslens.math.ball.Scalar;
import syslens.math.ball.Verdict;
import syslens.math.dense.Matrix;
import syslens.math.exact.Rational;
import syslens.math.formula.FormulaMatrix;

/** {@code A(i, j)} and {@code A(i)}, with MATLAB's rules: indices from 1, ranges, {@code :}, and truths as masks. */
public final class Indexing {
    private Indexing() {}

    /** What {@code end} stands for in the index at {@code position} of {@code count}. */
    public static int last(Operand target, int position, int count) {
        Shape shape = count == 1 ? shape(target) : shape(asNumbers(target));
        if (count == 1) {
            Limits.requireDense(shape.rows(), shape.columns());
            return (int) shape.size();
        }
        return position == 0 ? shape.rows() : shape.columns();
    }

    private static Operand asNumbers(Operand target) {
        return target.value() instanceof SeriesValue series ? target.withValue(Value.of(series.samples())) : target;
    }

    private static Shape shape(Operand target) {
        Value value = target.value();
        if (value instanceof SeriesValue series) {
            return new Shape(series.series().values().size(), 1);
        } else if (value instanceof TableValue table) {
            return new Shape(table.rows().size(), 1);
        } else if (value instanceof RecordValue
                || value instanceof TextValue
                || value instanceof PlotValue
                || value instanceof ConditionValue) {
            throw target.expected("a function, a matrix or a system before the parenthesis");
        }
        return Shape.of(target);
    }

    public static Value select(Operand target, List<Operand> indices) {
        Shape shape = shape(target);
        if (indices.isEmpty()) {
            return target.value();
        } else if (indices.size() > 2) {
            throw indices.get(2).error("bad-index", "A matrix has two indices, a row and a column.");
        } else if (indices.size() == 2 && target.value() instanceof SeriesValue) {
            return select(asNumbers(target), indices);
        } else if (indices.size() == 2) {
            return pick(
                    target,
                    positions(indices.get(0), shape.rows(), target, "rows"),
                    positions(indices.get(1), shape.columns(), target, "columns"));
        }
        Operand index = indices.get(0);
        int[] places = positions(index, (int) shape.size(), target, "entries");
        if (shape.columns() == 1 && !(shape.isScalar() && places.length > 1)) {
            return pick(target, places, new int[] {0});
        } else if (shape.rows() == 1 && !index.isText()) {
            return pick(target, new int[] {0}, places);
        }
        Shape result = index.value() instanceof NumberValue ? Shape.of(index) : new Shape(places.length, 1);
        return gather(target, result, (row, column) -> {
            int place = places[column * result.rows() + row];
            return new int[] {place % shape.rows(), place / shape.rows()};
        });
    }

    /** The places that an index selects, from 0, down the columns of the index. */
    private static int[] positions(Operand index, int extent, Operand target, String unit) {
        if (index.isText() && index.text().equals(":")) {
            return IntStream.range(0, extent).toArray();
        } else if (index.value() instanceof TruthValue || index.value() instanceof ConditionValue) {
            return masked(index, extent);
        }
        Matrix numbers = index.matrix();
        Limits.requireDense(numbers.rows(), numbers.columns());
        int[] places = new int[numbers.rows() * numbers.columns()];
        for (int at = 0; at < places.length; at++) {
            Scalar number = numbers.get(at % numbers.rows(), at / numbers.rows());
            Rational whole = number.re().midpoint();
            boolean isWhole = number.isReal() && number.radius().isZero() && whole.isInteger();
            if (!isWhole || whole.signum() <= 0 || whole.compareTo(Rational.of(extent)) > 0) {
                String advice = target.value() instanceof FormulaValue || target.value() instanceof SystemValue
                        ? " To evaluate a formula or a system at a point, use subs or evalfr."
                        : "";
                throw index.error(
                        "bad-index",
                        "An index of the " + unit + " of this " + shape(target)
                                + " value must be a whole number from 1 to " + extent + "." + advice);
            }
            places[at] = whole.numerator().intValueExact() - 1;
        }
        return places;
    }

    private static int[] masked(Operand index, int extent) {
        TruthValue mask = index.truth();
        if (mask.verdicts().size() != extent) {
            throw index.error(
                    "bad-index", "This mask has " + mask.verdicts().size() + " entries, for " + extent + " places.");
        } else if (mask.verdicts().contains(Verdict.UNDECIDED)) {
            throw index.error(
                    "undecided", "The enclosures cannot decide every entry of this mask. Compare with a tolerance.");
        }
        return IntStream.range(0, extent)
                .filter(at -> mask.get(at % mask.rows(), at / mask.rows()) == Verdict.TRUE)
                .toArray();
    }

    private static Value pick(Operand target, int[] rows, int[] columns) {
        Value value = target.value();
        if (value instanceof NumberValue || value instanceof FormulaValue) {
            return Value.of(target.formulas().select(rows, columns));
        } else if (value instanceof SystemValue system) {
            return Value.of(Interconnection.select(system.system(), rows, columns));
        } else if (value instanceof SeriesValue series) {
            if (rows.length == 1) {
                return Value.of(series.series().values().get(rows[0]));
            }
            Matrix samples = series.samples();
            return Value.of(
                    samples.select(rows, IntStream.range(0, samples.columns()).toArray()));
        } else if (value instanceof TableValue table && rows.length == 1) {
            Map<String, Value> cells = new LinkedHashMap<>();
            table.columns()
                    .forEach(column ->
                            cells.put(column, table.rows().get(rows[0]).get(cells.size())));
            return RecordValue.of(cells);
        }
        return gather(target, new Shape(rows.length, columns.length), (row, column) ->
                new int[] {rows[row], columns[column]});
    }

    /** A value of this shape, each entry of which comes from the row and column that {@code source} gives. */
    private static Value gather(Operand target, Shape shape, BiFunction<Integer, Integer, int[]> source) {
        Limits.requireDense(shape.rows(), shape.columns());
        List<int[]> places = IntStream.range(0, (int) shape.size())
                .mapToObj(at -> source.apply(at / shape.columns(), at % shape.columns()))
                .toList();
        BiFunction<Integer, Integer, int[]> place = (row, column) -> places.get(row * shape.columns() + column);
        Value value = target.value();
        if (value instanceof TruthValue truth) {
            return new TruthValue(
                    shape.rows(),
                    shape.columns(),
                    places.stream().map(at -> truth.get(at[0], at[1])).toList(),
                    truth.trust());
        } else if (value instanceof ListValue list) {
            List<Value> items =
                    places.stream().map(at -> list.rows().get(at[0]).get(at[1])).toList();
            return items.size() == 1 ? items.get(0) : ListValue.of(items);
        } else if (value instanceof ExtendedValue extended) {
            return InfiniteArithmetic.build(
                    shape, place.andThen(at -> InfiniteArithmetic.entry(extended, at[0], at[1])));
        } else if (value instanceof NumberValue number) {
            return Value.of(Matrix.of(
                    shape.rows(),
                    shape.columns(),
                    place.andThen(at -> number.matrix().get(at[0], at[1]))::apply));
        } else if (value instanceof FormulaValue formula) {
            return Value.of(FormulaMatrix.of(
                    shape.rows(),
                    shape.columns(),
                    place.andThen(at -> formula.formulas().get(at[0], at[1]))::apply));
        }
        throw target.error(
                "bad-index",
                value instanceof SystemValue
                        ? "Choose channels as sys(outputs, inputs)."
                        : "Choose one row of it at a time.");
    }
}
