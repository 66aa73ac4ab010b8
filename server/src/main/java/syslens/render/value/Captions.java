package syslens.render.value;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import syslens.eval.Result;
import syslens.eval.value.FormulaValue;
import syslens.eval.value.NoValue;
import syslens.eval.value.PlotValue;
import syslens.eval.value.RecordValue;
import syslens.eval.value.SystemValue;
import syslens.eval.value.TableValue;
import syslens.eval.value.TextValue;
import syslens.eval.value.TruthValue;
import syslens.eval.value.Value;
import syslens.math.Trust;
import syslens.math.ball.Magnitude;
import syslens.math.ball.Real;
import syslens.math.formula.SampledError;
import syslens.render.digits.Doubt;
import syslens.render.digits.Figures;
import syslens.render.text.Lines;

/** The words that go with a value: how far it can be trusted, and how it was reached. */
public final class Captions {
    public static final String SEPARATOR = " · ";

    private static final int DETAIL_WIDTH = 320;
    private static final int DETAIL_DIGITS = 6;

    private Captions() {}

    /** One line, such as {@code certified · bound 3.2e-16 · method pade · at k = 1}. */
    public static String of(Result result) {
        return joined(result.trust().label(), afterLabel(result));
    }

    /** The same line without the trust label, for a place that shows the label by itself. */
    public static String afterLabel(Result result) {
        List<String> parts = new ArrayList<>();
        bound(result.value()).ifPresent(parts::add);
        if (!result.method().equals(Result.ARITHMETIC)) {
            parts.add("method " + result.method());
        }
        if (!result.at().isEmpty()) {
            parts.add(at(result.at()));
        }
        if (result.value() instanceof SystemValue system) {
            system.system().sampleTime().ifPresent(time -> parts.add("Ts = " + number(time) + " s"));
        }
        return String.join(SEPARATOR, parts);
    }

    /** Each detail on one line. Plots are left out. */
    public static Map<String, String> details(Result result) {
        return details(result, new Brief(new Figures(DETAIL_DIGITS, false), DETAIL_WIDTH));
    }

    public static Map<String, String> details(Result result, Brief brief) {
        Map<String, String> details = new LinkedHashMap<>();
        result.details().forEach((name, value) -> {
            if (!(value instanceof PlotValue)) {
                details.put(name.replace('_', ' '), Doubt.bracket(brief.of(value)));
            }
        });
        return details;
    }

    /** A field's meaning, with its own label if that is better than the record's. */
    public static String ofField(RecordValue.Field field, RecordValue record) {
        Value value = field.value();
        if (value.trust() == record.trust() || value instanceof NoValue || value instanceof TextValue) {
            return field.note();
        }
        return field.note().isEmpty()
                ? value.trust().label()
                : field.note() + " (" + value.trust().label() + ")";
    }

    /** The line in ASCII for an exported copy, whose numbers are up to {@code printing} from the truth. */
    public static String asWritten(Result result, Magnitude printing) {
        String rounding = printing.isAtMost(result.bound()) ? "" : "as written, within " + printing;
        return Lines.printable(joined(of(result), rounding)).replace(SEPARATOR, ", ");
    }

    /** A parameter as it is declared, since its value is only its own name. */
    public static Optional<String> declaration(String title, Result result) {
        Value nominal = result.details().get("nominal");
        boolean itself = result.value() instanceof FormulaValue formula
                && formula.formulas().isScalar()
                && formula.formulas().symbols().equals(List.of(title));
        if (nominal == null || !itself) {
            return Optional.empty();
        }
        Brief brief = new Brief(new Figures(2 * DETAIL_DIGITS, false), DETAIL_WIDTH);
        Value range = result.details().get("range");
        return Optional.of(
                "param " + title + " = " + brief.of(nominal) + (range == null ? "" : " in " + brief.of(range)));
    }

    /** What was done to the value in showing it, to follow the rest of the line. */
    public static String shown(Value value, Figures.Admissions admissions) {
        String rounding = admissions
                .roundedTo()
                .map(digits -> "shown to " + digits + " digits")
                .orElse("");
        boolean sized = admissions.isElided()
                && Cells.of(value).filter(cells -> !cells.isScalar()).isPresent();
        return joined(sized ? Brief.kind(value) : "", rounding);
    }

    public static String joined(String first, String second) {
        return first.isEmpty() || second.isEmpty() ? first + second : first + SEPARATOR + second;
    }

    public static String at(Map<String, Real> nominals) {
        return nominals.entrySet().stream()
                .map(nominal -> nominal.getKey() + " = " + number(nominal.getValue()))
                .collect(Collectors.joining(", ", "at ", ""));
    }

    public static String number(Real value) {
        return new Figures(DETAIL_DIGITS, false).real(value);
    }

    /** The estimate of a whole table is that of its worst cell, such as a timing, and says nothing of the others. */
    public static boolean hasTellingBound(Value value) {
        return value.trust() == Trust.CERTIFIED
                || (value.trust() == Trust.ESTIMATED && !value.bound().isZero() && !(value instanceof TableValue));
    }

    private static Optional<String> bound(Value value) {
        if (value instanceof TruthValue) {
            return value.trust() == Trust.ESTIMATED ? Optional.of("not proven") : Optional.empty();
        }
        if (!hasTellingBound(value)) {
            return Optional.empty();
        }
        if (value.trust() == Trust.CERTIFIED) {
            boolean formula = value instanceof FormulaValue || value instanceof SystemValue;
            return Optional.of("bound " + value.bound() + (formula ? " on each coefficient" : ""));
        }
        Optional<SampledError> sampled = value instanceof FormulaValue formula
                ? formula.formulas()
                        .entries()
                        .flatMap(entry -> entry.sampledError().stream())
                        .filter(error -> !error.ranges().isEmpty())
                        .findFirst()
                : Optional.empty();
        if (sampled.isPresent()) {
            return Optional.of("largest sampled error " + value.bound() + " for " + ranges(sampled.get()));
        }
        return Optional.of(value.bound().isFinite() ? "error about " + value.bound() : "error unknown");
    }

    private static String ranges(SampledError sampled) {
        return sampled.ranges().entrySet().stream()
                .map(range -> range.getKey() + " in ["
                        + number(Real.of(range.getValue().low())) + ", "
                        + number(Real.of(range.getValue().high())) + "]")
                .collect(Collectors.joining(", "));
    }
}
