package syslens.render.monospace;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.IntStream;
import syslens.control.LinearSystem;
import syslens.control.Poles;
import syslens.control.StateSpace;
import syslens.control.SystemSummary;
import syslens.eval.Parameter;
import syslens.eval.value.Value;
import syslens.math.Budget;
import syslens.math.Trust;
import syslens.math.ball.Real;
import syslens.math.ball.Scalar;
import syslens.math.dense.Matrix;
import syslens.math.formula.Formula;
import syslens.render.digits.Doubt;
import syslens.render.digits.Figures;
import syslens.render.text.Lines;
import syslens.render.value.Captions;
import syslens.render.value.Systems;

/** A system at a glance: its sizes, transfer function, poles and stability. */
public record SystemText(Figures figures, Room room) {
    /** A hover finds the poles of a system up to this size itself, if that takes no longer than the limit. */
    private static final int MOST_STATES = 150;

    private static final Duration LIMIT = Duration.ofSeconds(3);
    private static final int POLE_LINES = 2;

    public static SystemSummary summarise(LinearSystem system, List<Parameter> parameters) {
        SystemSummary.Outline outline = SystemSummary.Outline.of(system);
        if (outline.states() > MOST_STATES) {
            return new SystemSummary(
                    outline,
                    Optional.empty(),
                    OptionalInt.empty(),
                    Optional.empty(),
                    Optional.of("pole(…) finds the poles of a system this large."));
        }
        Map<String, Formula> nominals = new TreeMap<>();
        nominals(system, parameters).forEach((name, value) -> nominals.put(name, Formula.of(value)));
        return new Budget(LIMIT, () -> false).run(() -> SystemSummary.of(system, nominals));
    }

    public static Map<String, Real> nominals(LinearSystem system, List<Parameter> parameters) {
        Map<String, Real> nominals = new TreeMap<>();
        parameters.stream()
                .filter(parameter -> system.symbols().contains(parameter.name()))
                .forEach(parameter -> nominals.put(parameter.name(), parameter.nominal()));
        return nominals;
    }

    public List<String> of(String title, LinearSystem system, SystemSummary summary, Map<String, Real> nominals) {
        List<String> lines = new ArrayList<>();
        String index =
                summary.index().isPresent() ? ", index " + summary.index().getAsInt() : "";
        ValueText text = new ValueText(figures, room);
        if (system instanceof StateSpace) {
            lines.add(text.label(title) + Systems.sizes(system) + index);
            summary.transfer()
                    .ifPresent(transfer -> lines.addAll(text.of("G(" + system.variable() + ")", Value.of(transfer))));
        } else {
            lines.addAll(text.of(title, Value.of(system)));
        }
        summary.poles().ifPresent(poles -> {
            lines.addAll(Doubt.underline(
                    Lines.labelled("poles = ", poles(poles.value().values(), system.isDiscrete()), 0)));
            lines.add("# " + verdict(poles.value()) + (nominals.isEmpty() ? "" : " " + Captions.at(nominals)));
        });
        summary.problem()
                .ifPresent(problem -> lines.add("# " + Lines.printable(problem)
                        + (nominals.isEmpty() ? "" : " (" + Captions.at(nominals) + ")")));
        return lines;
    }

    private static String verdict(Poles poles) {
        Matrix values = poles.values();
        String accuracy = values.isExact() ? "" : "poles " + values.trust().label() + " to " + values.bound() + "; ";
        return accuracy
                + (poles.stable().holds() ? "stable" : "not stable")
                + (poles.stable().trust() == Trust.ESTIMATED ? " (not proven)" : "");
    }

    /** The least stable first, with each conjugate pair and each repeated pole written once. */
    private List<String> poles(Matrix values, boolean discrete) {
        List<Scalar> ordered = IntStream.range(0, values.rows())
                .mapToObj(row -> values.get(row, 0))
                .sorted(Comparator.comparingDouble(pole ->
                        discrete ? -pole.abs().doubleValue() : -pole.re().doubleValue()))
                .toList();
        List<String> texts =
                new ArrayList<>(ordered.stream().map(figures::number).toList());
        List<String> lines = new ArrayList<>(List.of(texts.isEmpty() ? "none" : ""));
        while (!texts.isEmpty()) {
            int left = texts.size();
            String item = take(texts);
            String line = lines.get(lines.size() - 1);
            if (line.isEmpty() || line.length() + item.length() < room.width() - "poles = , … 000 more".length()) {
                lines.set(lines.size() - 1, line.isEmpty() ? item : line + ", " + item);
            } else if (lines.size() < POLE_LINES) {
                lines.set(lines.size() - 1, line + ",");
                lines.add(item);
            } else {
                lines.set(lines.size() - 1, line + ", … " + left + " more");
                break;
            }
        }
        return lines;
    }

    /** Removes the first pole with its repeats and its conjugates, and returns the text for them all. */
    private static String take(List<String> texts) {
        String first = texts.get(0);
        int count = Collections.frequency(texts, first);
        texts.removeIf(first::equals);
        String item = first;
        if (first.contains("i")) {
            boolean imaginaryOnly = !first.contains(" ");
            String pair = imaginaryOnly ? "±" + first.replaceFirst("^-", "") : first.replaceFirst(" [-+] ", " ± ");
            String plus = imaginaryOnly ? pair.substring(1) : pair.replace(" ± ", " + ");
            String conjugate = first.equals(plus) ? pair.replace('±', '-') : plus;
            if (Collections.frequency(texts, conjugate) == count) {
                texts.removeIf(conjugate::equals);
                item = pair;
            }
        }
        return count > 1 ? item + " (×" + count + ")" : item;
    }
}
