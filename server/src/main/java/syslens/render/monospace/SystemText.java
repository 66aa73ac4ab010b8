package syslens.render.monospace;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import syslens.control.LinearSystem;
import syslens.control.Poles;
import syslens.control.StateSpace;
import syslens.control.SystemSummary;
import syslens.eval.value.Value;
import syslens.math.Trust;
import syslens.math.ball.Scalar;
import syslens.math.dense.Matrix;
import syslens.render.digits.Doubt;
import syslens.render.digits.Figures;
import syslens.render.text.Lines;
import syslens.render.value.Captions;
import syslens.render.value.Summary;
import syslens.render.value.Systems;

/** A system at a glance: its sizes, transfer function, poles and stability. */
public record SystemText(Figures figures, Room room) {
    private static final int POLE_LINES = 2;

    /** @param value the system, or the formula that stands for it */
    public List<String> of(String title, Value value, Summary summary) {
        List<String> lines = new ArrayList<>();
        LinearSystem system = summary.system();
        SystemSummary facts = summary.facts();
        ValueText text = new ValueText(figures, room);
        if (system instanceof StateSpace) {
            String index =
                    facts.index().isPresent() ? ", index " + facts.index().getAsInt() : "";
            lines.add(text.label(title) + Systems.sizes(system) + index);
            facts.transfer()
                    .ifPresent(transfer -> lines.addAll(text.of("G(" + system.variable() + ")", Value.of(transfer))));
        } else {
            lines.addAll(text.of(title, value));
        }
        String at = summary.nominals().isEmpty() ? "" : Captions.at(summary.nominals());
        facts.poles().ifPresent(poles -> {
            lines.addAll(Doubt.underline(
                    Lines.labelled("poles = ", poles(poles.value().values(), system.isDiscrete()), 0)));
            lines.add("# " + (at.isEmpty() ? "" : at + ": ") + verdict(poles.value()));
        });
        facts.problem()
                .ifPresent(problem ->
                        lines.addAll(Lines.comment(problem + (at.isEmpty() ? "" : " (" + at + ")"), room.width())));
        return lines;
    }

    private static String verdict(Poles poles) {
        Matrix values = poles.values();
        String stability = poles.stable().holds() ? "stable" : "not stable";
        return stability
                + (poles.stable().trust() == Trust.ESTIMATED ? " (not proven)" : "")
                + (values.isExact() ? "" : "; poles " + values.trust().label() + " to " + values.bound());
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
