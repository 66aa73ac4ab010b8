package syslens.render.export;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import syslens.control.LinearSystem;
import syslens.control.Plot;
import syslens.eval.Result;
import syslens.eval.value.ConditionValue;
import syslens.eval.value.ListValue;
import syslens.eval.value.NumberValue;
import syslens.eval.value.PlotValue;
import syslens.eval.value.RecordValue;
import syslens.eval.value.SystemValue;
import syslens.eval.value.TextValue;
import syslens.eval.value.Value;
import syslens.math.Limits;
import syslens.math.MathException;
import syslens.math.ball.Decimals;
import syslens.math.ball.Decimals.Printed;
import syslens.math.ball.Magnitude;
import syslens.math.ball.Real;
import syslens.math.ball.Scalar;
import syslens.math.dense.Matrix;
import syslens.math.exact.Rational;
import syslens.math.formula.FormulaMatrix;
import syslens.render.digits.EntryWriter;
import syslens.render.digits.ExactText;
import syslens.render.digits.Figures;
import syslens.render.text.GreekLetters;
import syslens.render.value.Captions;
import syslens.render.value.Cells;
import syslens.render.value.Table;

/** What the writers of code share: the walk over a value, the digits, and the comment on trust. One writes one script. */
abstract class CodeWriter implements EntryWriter<String> {
    private static final int DOUBLE_DIGITS = 17;
    private static final int SHORT_EXACT = 33;
    private static final int SMALLEST_SPARSE = 400;

    /** The statements that the value needs before it, in order. */
    final Set<String> preamble = new LinkedHashSet<>();

    final ExactText exact = new ExactText();

    /** The places, from 0, and the values of the nonzero entries of a sparse matrix. */
    record Triplets(List<Integer> rows, List<Integer> columns, List<String> values, int height, int width) {}

    abstract String comment(String text);

    abstract String assignment(String name, Value value);

    abstract String matrix(List<List<String>> rows, Cells cells);

    abstract String sparse(Triplets entries);

    abstract String text(String text);

    abstract String record(Map<String, String> fields);

    abstract String list(List<List<String>> rows);

    abstract String system(LinearSystem system);

    abstract String none();

    final String script(String name, Result result) {
        String statement = assignment(name.isEmpty() ? "result" : name, result.value());
        List<String> lines = new ArrayList<>(preamble);
        lines.add(comment(Captions.asWritten(result, exact.bound())));
        lines.add(statement);
        return String.join("\n", lines) + "\n";
    }

    final String expression(Value value) {
        Optional<Cells> cells = Cells.of(value);
        Optional<Table> table = Table.of(value);
        if (value instanceof SystemValue system) {
            return system(system.system());
        } else if (value instanceof NumberValue number
                && number.matrix().isSparse()
                && cells.orElseThrow().size() > SMALLEST_SPARSE) {
            return sparse(triplets(number.matrix()));
        } else if (cells.isPresent()) {
            return cells.get().isScalar() ? cells.get().write(0, 0, this) : matrix(entries(cells.get()), cells.get());
        } else if (value instanceof TextValue text) {
            return text(text.text());
        } else if (value instanceof ConditionValue condition) {
            return text(condition.condition().toString());
        } else if (value instanceof RecordValue record) {
            Map<String, String> fields = new LinkedHashMap<>();
            record.fields().forEach((name, field) -> fields.put(name, expression(field.value())));
            return record(fields);
        } else if (value instanceof ListValue list) {
            return list(list.rows().stream()
                    .map(row -> row.stream().map(this::expression).toList())
                    .toList());
        } else if (value instanceof PlotValue plot) {
            return expression(curves(plot.plot()));
        }
        return table.map(columns -> expression(columns.byColumns())).orElseGet(this::none);
    }

    /** The coefficients of each entry by descending power, as {@code tf} takes them. */
    final String coefficients(FormulaMatrix polynomials, String variable) {
        List<List<String>> rows = IntStream.range(0, polynomials.rows())
                .mapToObj(i -> IntStream.range(0, polynomials.columns())
                        .mapToObj(j -> {
                            var ascending = polynomials.get(i, j).coefficients(variable);
                            FormulaMatrix descending = FormulaMatrix.of(
                                    1, ascending.size(), (row, k) -> ascending.get(ascending.size() - 1 - k));
                            return ascending.isEmpty() ? "0" : expression(Value.of(descending));
                        })
                        .toList())
                .toList();
        return polynomials.isScalar() ? rows.get(0).get(0) : list(rows);
    }

    /** For a tool that holds doubles: a short exact number as it is, and any other to 17 digits. */
    final String doubleText(Scalar value) {
        return exact.counted(Decimals.complex(doubleText(value.re()), doubleText(value.im())));
    }

    private static Printed doubleText(Real value) {
        Optional<String> exactly = value.exact()
                .filter(number -> number.bitLength() <= 53)
                .flatMap(number -> Figures.exactly(number, SHORT_EXACT));
        if (exactly.isPresent()) {
            return new Printed(exactly.get(), Magnitude.ZERO);
        }
        double nearest = value.doubleValue();
        if (Double.isInfinite(nearest)) {
            throw new MathException(
                    "export-unsupported",
                    "A number here is beyond the range of doubles. CSV and .sys keep any exponent.");
        }
        boolean stored =
                value.exact().filter(Rational.ofDouble(nearest)::equals).isPresent();
        return stored
                ? new Printed(ExactText.sample(nearest), Magnitude.ZERO)
                : Decimals.significant(value, DOUBLE_DIGITS);
    }

    private List<List<String>> entries(Cells cells) {
        Limits.requireDense(cells.rows(), cells.columns());
        return IntStream.range(0, cells.rows())
                .mapToObj(i -> IntStream.range(0, cells.columns())
                        .mapToObj(j -> cells.write(i, j, this))
                        .toList())
                .toList();
    }

    private Triplets triplets(Matrix matrix) {
        Triplets entries =
                new Triplets(new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), matrix.rows(), matrix.columns());
        matrix.forEachNonZero((row, column) -> {
            entries.rows().add(row);
            entries.columns().add(column);
            entries.values().add(number(matrix.get(row, column)));
        });
        return entries;
    }

    static Value curves(Plot plot) {
        return ListValue.of(plot.curves().stream()
                .<Value>map(curve -> RecordValue.empty()
                        .with("label", Value.of(curve.label()), "")
                        .with("x", samples(curve, curve.x()), "")
                        .with("y", samples(curve, curve.y()), ""))
                .toList());
    }

    private static Value samples(Plot.Curve curve, double[] coordinate) {
        double[] finite = IntStream.range(0, coordinate.length)
                .filter(k -> Double.isFinite(curve.x()[k]) && Double.isFinite(curve.y()[k]))
                .mapToDouble(k -> coordinate[k])
                .toArray();
        return Value.of(Matrix.ofDoubles(1, finite.length, finite));
    }

    /** A name in ASCII that is none of a language's reserved words. */
    static String identifier(String name, Set<String> reserved) {
        StringBuilder ascii = new StringBuilder();
        GreekLetters.spelledOut(name)
                .codePoints()
                .forEach(character -> ascii.append(
                        character >= 0x80
                                ? "u" + Integer.toHexString(character)
                                : Character.isLetterOrDigit(character) ? Character.toString(character) : "_"));
        String identifier = ascii.isEmpty() || !Character.isLetter(ascii.charAt(0)) ? "x" + ascii : ascii.toString();
        return reserved.contains(identifier) ? identifier + "_" : identifier;
    }
}
