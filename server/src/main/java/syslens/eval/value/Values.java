package syslens.eval.value;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import syslens.control.LinearSystem;
import syslens.control.Plot;
import syslens.control.Series;
import syslens.control.StateSpace;
import syslens.control.TransferFunction;
import syslens.math.Trust;
import syslens.math.ball.Magnitude;
import syslens.math.ball.Polynomial;
import syslens.math.ball.Real;
import syslens.math.ball.Scalar;
import syslens.math.ball.Verdict;
import syslens.math.dense.Matrix;
import syslens.math.exact.Rational;
import syslens.math.exact.RationalFunction;
import syslens.math.exact.RationalMatrix;
import syslens.math.exact.RationalPolynomial;
import syslens.math.formula.Condition;
import syslens.math.formula.Formula;
import syslens.math.formula.FormulaMatrix;

/** Conversions and summaries that apply to every kind of value. */
public final class Values {
    private Values() {}

    /**
     * The value of a detail that the mathematics reports. A polynomial becomes a formula in {@code s}, a list of
     * numbers a row, a map a record, and a double an estimate.
     */
    public static Value from(Object detail) {
        if (detail instanceof Value value) {
            return value;
        } else if (detail instanceof String text) {
            return Value.of(text);
        } else if (detail instanceof Boolean holds) {
            return Value.of(holds.booleanValue());
        } else if (detail instanceof Optional<?> optional) {
            return optional.map(Values::from).orElseGet(() -> new NoValue("There is none."));
        } else if (detail instanceof List<?> items) {
            return fromList(items.stream().map(Values::from).toList());
        } else if (detail instanceof Map<?, ?> map) {
            Map<String, Value> fields = new LinkedHashMap<>();
            map.forEach((name, item) -> fields.put(name.toString(), from(item)));
            return RecordValue.of(fields);
        } else if (detail instanceof Plot plot) {
            return new PlotValue(plot);
        } else if (detail instanceof Series series) {
            return new SeriesValue(series);
        } else if (detail instanceof LinearSystem system) {
            return Value.of(system);
        }
        return fromAlgebra(detail);
    }

    private static Value fromAlgebra(Object detail) {
        if (detail instanceof Matrix matrix) {
            return Value.of(matrix);
        } else if (detail instanceof RationalMatrix matrix) {
            return Value.of(Matrix.of(matrix));
        } else if (detail instanceof Formula formula) {
            return Value.of(formula);
        } else if (detail instanceof FormulaMatrix formulas) {
            return Value.of(formulas);
        } else if (detail instanceof RationalFunction function) {
            return Value.of(Formula.of(function));
        } else if (detail instanceof Polynomial polynomial) {
            return Value.of(Formula.of(polynomial, "s"));
        } else if (detail instanceof RationalPolynomial polynomial) {
            return fromAlgebra(Polynomial.of(polynomial));
        }
        return fromNumber(detail);
    }

    private static Value fromNumber(Object detail) {
        if (detail instanceof Integer || detail instanceof Long) {
            return Value.of(((Number) detail).longValue());
        } else if (detail instanceof Double number) {
            return Double.isFinite(number)
                    ? Value.of(Real.estimate(number, Math.ulp(number)))
                    : ExtendedValue.infinity(number < 0 ? -1 : 1, Trust.ESTIMATED);
        } else if (detail instanceof Magnitude magnitude) {
            return fromBound(magnitude);
        } else if (detail instanceof Rational number) {
            return Value.of(number);
        } else if (detail instanceof Real number) {
            return Value.of(number);
        } else if (detail instanceof Scalar number) {
            return Value.of(number);
        }
        throw new IllegalArgumentException(
                "No value stands for a " + detail.getClass().getName());
    }

    /** Three digits, rounded up; far beyond the range of doubles, a fraction would be too long to write. */
    private static Value fromBound(Magnitude bound) {
        if (!bound.isFinite()) {
            return ExtendedValue.INFINITY;
        }
        boolean moderate = bound.isZero() || Math.abs(bound.log2()) < 4 * Double.MAX_EXPONENT;
        return moderate ? Value.of(Rational.parse(bound.toString())) : Value.of(bound.toReal());
    }

    private static Value fromList(List<Value> items) {
        List<Scalar> numbers = new ArrayList<>();
        for (Value item : items) {
            if (!(item instanceof NumberValue number) || !number.matrix().isScalar()) {
                return ListValue.of(items);
            }
            numbers.add(number.matrix().get(0, 0));
        }
        return Value.of(Matrix.row(numbers));
    }

    /** The symbols in any part of a value. */
    public static Set<String> symbols(Value value) {
        Set<String> symbols = new TreeSet<>();
        if (value instanceof FormulaValue formula) {
            symbols.addAll(formula.formulas().symbols());
        } else if (value instanceof SystemValue system) {
            symbols.addAll(system.system().symbols());
        } else if (value instanceof ConditionValue condition) {
            condition.condition().formulas().forEach(formula -> symbols.addAll(formula.symbols()));
        } else if (value instanceof RecordValue record) {
            record.fields().values().forEach(field -> symbols.addAll(symbols(field.value())));
        } else if (value instanceof ListValue list) {
            list.items().forEach(item -> symbols.addAll(symbols(item)));
        }
        return symbols;
    }

    /** A value with formulas put in place of symbols. A condition that is left with no symbol is decided. */
    public static Value substitute(Value value, Map<String, Formula> replacements) {
        if (Collections.disjoint(symbols(value), replacements.keySet())) {
            return value;
        } else if (value instanceof FormulaValue formula) {
            return Value.of(formula.formulas().substitute(replacements));
        } else if (value instanceof SystemValue system) {
            return Value.of(system.system().substitute(replacements));
        } else if (value instanceof ConditionValue condition) {
            return of(condition.condition().map(formula -> formula.substitute(replacements)));
        } else if (value instanceof RecordValue record) {
            Map<String, RecordValue.Field> fields = new LinkedHashMap<>(record.fields());
            fields.replaceAll(
                    (name, field) -> new RecordValue.Field(substitute(field.value(), replacements), field.note()));
            return new RecordValue(fields);
        }
        return new ListValue(((ListValue) value)
                .rows().stream()
                        .map(row -> row.stream()
                                .map(item -> substitute(item, replacements))
                                .toList())
                        .toList());
    }

    /** A condition as a value: its verdict, if no symbol is left in it. */
    public static Value of(Condition condition) {
        ConditionValue open = new ConditionValue(condition);
        if (!symbols(open).isEmpty()) {
            return open;
        }
        Verdict verdict = condition.decide(comparison -> comparison
                .relation()
                .decide(
                        comparison.left().constant().orElseThrow(),
                        comparison.right().constant().orElseThrow()));
        return TruthValue.of(verdict, open.trust());
    }

    /** The same numbers and truths, labelled as estimates. */
    public static Value asEstimate(Value value) {
        if (value instanceof NumberValue number) {
            return Value.of(number.matrix().withTrust(Trust.ESTIMATED));
        } else if (value instanceof ExtendedValue extended) {
            return new ExtendedValue(extended.finite().withTrust(Trust.ESTIMATED), extended.signs());
        } else if (value instanceof TruthValue truth) {
            return new TruthValue(truth.rows(), truth.columns(), truth.verdicts(), Trust.ESTIMATED);
        } else if (value instanceof FormulaValue formula) {
            return new FormulaValue(formula.formulas().withTrust(Trust.ESTIMATED));
        } else if (value instanceof RecordValue record) {
            Map<String, RecordValue.Field> fields = new LinkedHashMap<>(record.fields());
            fields.replaceAll((name, field) -> new RecordValue.Field(asEstimate(field.value()), field.note()));
            return new RecordValue(fields);
        } else if (value instanceof ListValue list) {
            return new ListValue(asEstimates(list.rows()));
        } else if (value instanceof TableValue table) {
            return new TableValue(table.columns(), asEstimates(table.rows()));
        } else if (value instanceof SeriesValue sampled) {
            Series series = sampled.series();
            List<Matrix> values = series.values().stream()
                    .map(matrix -> matrix.withTrust(Trust.ESTIMATED))
                    .toList();
            return new SeriesValue(new Series(series.variable(), series.points(), values));
        } else if (value instanceof SystemValue system) {
            return Value.of(asEstimate(system.system()));
        }
        return value;
    }

    private static List<List<Value>> asEstimates(List<List<Value>> rows) {
        return rows.stream()
                .map(row -> row.stream().map(Values::asEstimate).toList())
                .toList();
    }

    private static LinearSystem asEstimate(LinearSystem system) {
        if (system instanceof TransferFunction ratio) {
            return new TransferFunction(
                    ratio.numerators().withTrust(Trust.ESTIMATED), ratio.denominators(), ratio.sampleTime());
        }
        StateSpace model = (StateSpace) system;
        return new StateSpace(
                model.e(),
                model.a().withTrust(Trust.ESTIMATED),
                model.b(),
                model.c(),
                model.d().withTrust(Trust.ESTIMATED),
                model.x0(),
                model.sampleTime());
    }

    static Trust worstTrust(Stream<Value> values) {
        return values.map(Value::trust).reduce(Trust.EXACT, Trust::and);
    }

    static Magnitude largestBound(Stream<Value> values) {
        return values.map(Value::bound).reduce(Magnitude.ZERO, Magnitude::max);
    }
}
