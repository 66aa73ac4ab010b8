package syslens.eval.functions;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import syslens.control.Plot;
import syslens.control.SlowFast;
import syslens.eval.builtin.Builtin;
import syslens.eval.builtin.Call;
import syslens.eval.builtin.Operand;
import syslens.eval.value.NoValue;
import syslens.eval.value.PlotValue;
import syslens.eval.value.TableValue;
import syslens.eval.value.Value;
import syslens.eval.value.Values;
import syslens.expm.Comparison;
import syslens.expm.Comparison.Entrant;
import syslens.expm.Comparison.Question;
import syslens.expm.Domain;
import syslens.expm.Flow;
import syslens.math.ball.Magnitude;
import syslens.math.ball.Real;
import syslens.math.ball.Scalar;
import syslens.math.dense.Matrix;
import syslens.math.dense.Norms;
import syslens.math.formula.Formula;
import syslens.math.formula.FormulaMatrix;
import syslens.math.formula.SampledError.Range;
import syslens.pencil.ResolventComparison;

/** {@code compare}: every method on one exponential or resolvent, as a table or as curves. */
final class MethodComparison {
    private static final List<String> COLUMNS = List.of("method", "error", "bound", "ms", "note");
    private static final int CURVE_STEPS = 30;
    private static final Value NONE = new NoValue("The method does not apply.");

    private MethodComparison() {}

    static Builtin builtin() {
        return Builtin.named("compare")
                .signature("compare(call)", "compare(call, interval)", "compare(call, interval = [0, a])")
                .documentation("""
                        Puts a call of `expm`, `resolvent`, `charpoly` or `tf` to every method. The table gives each \
                        one's true error, its bound and its time, or why it does not apply. `compare(expm(A*t), [0, 3])` \
                        draws the errors against time. A `@method` before it adds those settings to the field.""")
                .example("compare(expm([1 24; 1 -28]))")
                .methods(ExponentialOptions.names())
                .traits(Builtin.Trait.LAZY)
                .body(MethodComparison::compare);
    }

    private static Value compare(Call call) {
        String name = call.inner(0).map(Call::name).orElse("");
        Optional<Operand> interval = call.optional(1).or(() -> call.option("interval"));
        Value result;
        if (name.equals("expm")) {
            result = ofExponential(call, call.inner(0).orElseThrow(), interval);
        } else if (List.of("resolvent", "charpoly", "tf").contains(name) && interval.isEmpty()) {
            result = table(ResolventFunctions.compare(call.inner(0).orElseThrow()).stream()
                    .map(MethodComparison::cells)
                    .toList());
        } else {
            String wanted = interval.isEmpty() ? "expm, resolvent, charpoly or tf" : "expm when it has an interval";
            throw call.error("wrong-type", "compare needs a call of " + wanted + ", as in compare(expm(A*t)).");
        }
        call.by("comparison");
        return result;
    }

    private static Value ofExponential(Call call, Call inner, Optional<Operand> interval) {
        Operand subject = inner.get(0).atNominal();
        if (inner.count() == 1) {
            Flow flow = Flow.of(subject.squareFormulas(), Domain.DEFAULT);
            Matrix a = flow.numbers();
            Question question = (method, time, digits) -> method.apply(a, time, digits);
            return of(call, question, a, flow.time(), interval);
        }
        Matrix a = ExponentialFunctions.generator(subject)
                .flatMap(FormulaMatrix::numeric)
                .orElseGet(() ->
                        SlowFast.of(subject.numericSystem().numeric()).slow().a());
        Question question = ExponentialFunctions.atAnyTime(subject);
        Operand time = inner.get(1).atNominal();
        if (time.variables().isEmpty() && !time.matrix().isScalar()) {
            List<Real> times = time.reals();
            Matrix ends = Matrix.row(
                    times.isEmpty()
                            ? List.of()
                            : List.of(Scalar.of(times.get(0)), Scalar.of(times.get(times.size() - 1))));
            return curves(call, question, ExponentialOptions.interval(time.withValue(Value.of(ends))), times);
        }
        return of(call, question, a, time.variables().isEmpty() ? Formula.of(time.real()) : time.formula(), interval);
    }

    /** A table at a fixed time; curves if the time is a symbol or an interval is given. */
    private static Value of(Call call, Question question, Matrix a, Formula time, Optional<Operand> interval) {
        if (time.symbols().isEmpty() && interval.isEmpty()) {
            Real fixed = time.constant().orElseThrow().re();
            Magnitude norm = Norms.infinity(a).magnitude().multiply(fixed.magnitude());
            return table(rows(call, question, Comparison.entrantsForNorm(norm), List.of(fixed)).stream()
                    .map(MethodComparison::cells)
                    .toList());
        }
        Range range = interval.map(ExponentialOptions::interval).orElseGet(() -> Comparison.naturalTimes(a));
        List<Real> times = IntStream.rangeClosed(0, CURVE_STEPS)
                .mapToObj(step -> Real.of(range.at(step, CURVE_STEPS)))
                .toList();
        if (time.symbols().isEmpty()) {
            return curves(call, question, range, times);
        }
        Question inSymbol = (method, at, digits) -> {
            Scalar value = time.evaluate(time.symbols().get(0), Scalar.of(at));
            if (!value.isReal()) {
                throw call.error("not-real", "Errors can be drawn only against real times.");
            }
            return question.answer(method, value.re(), digits);
        };
        return curves(call, inSymbol, range, times);
    }

    private static List<Comparison.Row> rows(Call call, Question question, List<Entrant> usual, List<Real> times) {
        List<Entrant> entrants = new ArrayList<>(usual);
        ExponentialOptions.method(call)
                .filter(chosen ->
                        usual.stream().noneMatch(entrant -> entrant.method().equals(chosen)))
                .ifPresent(chosen -> entrants.add(new Entrant(chosen.name() + " as chosen", chosen)));
        return Comparison.of(question, entrants, times, call.digits());
    }

    private static Value curves(Call call, Question question, Range range, List<Real> times) {
        List<Plot.Curve> curves = new ArrayList<>();
        Map<String, Object> largest = new LinkedHashMap<>();
        Map<String, Object> refused = new LinkedHashMap<>();
        for (Comparison.Row row : rows(call, question, Comparison.entrantsOver(range), times)) {
            if (row.accuracy().isEmpty()) {
                refused.put(row.entrant().label(), row.remark());
                continue;
            }
            double[] errors = row.accuracy().stream()
                    .mapToDouble(accuracy -> accuracy.error().doubleValue())
                    .toArray();
            // A logarithmic axis has no place for an exact answer.
            int[] shown = IntStream.range(0, errors.length)
                    .filter(at -> errors[at] > 0 && Double.isFinite(errors[at]))
                    .toArray();
            curves.add(new Plot.Curve(
                    row.entrant().label(),
                    Plot.Style.LINE,
                    IntStream.of(shown)
                            .mapToDouble(at -> times.get(at).doubleValue())
                            .toArray(),
                    IntStream.of(shown).mapToDouble(at -> errors[at]).toArray()));
            largest.put(row.entrant().label(), worst(row).error());
        }
        call.detail("largest_error", largest);
        call.detail("not_applicable", refused);
        Plot.Panel panel =
                new Plot.Panel(Plot.Axis.linear("Time (s)"), Plot.Axis.log("Largest error of an entry"), curves);
        return new PlotValue(new Plot("error", List.of(panel), 0));
    }

    private static Comparison.Accuracy worst(Comparison.Row row) {
        return row.accuracy().stream()
                .max(Comparator.comparing(Comparison.Accuracy::error))
                .orElseThrow();
    }

    private static List<Value> cells(Comparison.Row row) {
        Entrant entrant = row.entrant();
        String name = entrant.method().name();
        if (row.accuracy().isEmpty()) {
            return List.of(Value.of(name), NONE, NONE, NONE, Value.of(row.remark()));
        }
        String settings = entrant.label().equals(name)
                ? ""
                : entrant.label() + (row.remark().isEmpty() ? "" : ". ");
        return List.of(
                Value.of(name),
                Values.from(worst(row).error()),
                Values.from(worst(row).bound()),
                milliseconds(row.milliseconds()),
                Value.of(settings + row.remark()));
    }

    private static List<Value> cells(ResolventComparison.Row row) {
        return List.of(
                Value.of(row.method()),
                row.error().map(Values::from).orElse(NONE),
                row.answer().map(answer -> Values.from(answer.bound())).orElse(NONE),
                row.answer().isPresent() ? milliseconds(row.milliseconds()) : NONE,
                Value.of(row.remark()));
    }

    /** A single timing is worth three digits at most. */
    private static Value milliseconds(double measured) {
        return Value.of(Real.estimate(measured, measured / 1000));
    }

    private static Value table(List<List<Value>> rows) {
        return new TableValue(COLUMNS, rows);
    }
}
