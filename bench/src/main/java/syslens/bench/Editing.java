package syslens.bench;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** One sitting with one server: every example is opened, pointed at, saved, and has its sliders moved. */
final class Editing {
    private static final int HOVER_ROUNDS = 20;
    private static final int SAVES = 9;
    private static final int SLIDER_STEPS = 15;
    private static final double RESPONSE_SECONDS = 0.1;
    private static final long RESIDENT_BYTES = 250_000_000;

    private Editing() {}

    static List<Row> rows(Bench bench) throws IOException {
        List<Example> examples = Example.all();
        try (Editor editor = new Editor(Launches.server())) {
            for (Example example : examples) {
                editor.open(example.uri(), example.text());
                editor.awaitResults(example.uri(), true);
            }
            Times hovers = hovers(editor, examples);
            long resident = Machine.residentBytes(editor.server());
            Map<String, Double> saves = new LinkedHashMap<>();
            Map<String, Double> sliders = new LinkedHashMap<>();
            for (Example example : examples) {
                saves.put(example.title(), save(editor, example));
                sliders.putAll(sliders(editor, example));
            }
            List<Row> rows = new ArrayList<>(slowest("save to fresh hover", saves));
            rows.addAll(slowest("a slider step", sliders));
            rows.add(Row.timed(
                    String.format(Locale.ROOT, "hover on an evaluated file, 99th percentile of %,d", hovers.count()),
                    hovers.percentile(99),
                    0.01));
            rows.add(Row.figure(
                            "server with all " + examples.size() + " examples open, resident",
                            Units.memory(resident),
                            Units.memory(RESIDENT_BYTES),
                            resident <= RESIDENT_BYTES)
                    .withMemory(Units.memory(Machine.peakResidentBytes(editor.server()))));
            return rows;
        }
    }

    /** Every defined name in turn, the first visit to each included. */
    private static Times hovers(Editor editor, List<Example> examples) throws IOException {
        Times times = new Times();
        for (Example example : examples) {
            for (int round = 0; round < HOVER_ROUNDS; round++) {
                for (Example.Name name : example.names()) {
                    times.add(() -> editor.hover(example.uri(), name));
                }
            }
        }
        return times;
    }

    /** The worst save: the whole text goes into an empty file, so that no statement's result is in the cache. */
    private static double save(Editor editor, Example example) throws IOException {
        Times times = new Times();
        for (int round = 0; round < SAVES; round++) {
            String uri = example.uri().replace(".sys", "-" + round + ".sys");
            editor.open(uri, "");
            editor.awaitResults(uri, false);
            times.add(() -> {
                editor.replaceAndSave(uri, example.text());
                editor.awaitResults(uri, true);
                editor.hover(uri, example.lastName());
            });
            editor.close(uri);
        }
        return times.median();
    }

    /** Each slider moves from its nominal value, by hundredths of the way to the further end of its range. */
    private static Map<String, Double> sliders(Editor editor, Example example) throws IOException {
        Map<String, Double> medians = new LinkedHashMap<>();
        for (JsonElement element : editor.results(example.uri(), Map.of()).getAsJsonArray("parameters")) {
            JsonObject parameter = element.getAsJsonObject();
            String name = parameter.get("name").getAsString();
            double nominal = parameter.get("nominal").getAsDouble();
            double down = parameter.has("low") ? parameter.get("low").getAsDouble() - nominal : 0;
            double up = parameter.has("high") ? parameter.get("high").getAsDouble() - nominal : nominal;
            Times times = new Times();
            for (int step = 1; step <= SLIDER_STEPS; step++) {
                String value = Units.number(nominal + (up >= -down ? up : down) * step / 100);
                times.add(() -> editor.results(example.uri(), Map.of(name, value)));
            }
            medians.put(name + " in " + example.title(), times.median());
        }
        return medians;
    }

    /** A row for the slowest, and one for the middle of the field. */
    private static List<Row> slowest(String work, Map<String, Double> medians) {
        medians.forEach((name, seconds) -> Bench.progress(work + ", " + name, seconds));
        Map.Entry<String, Double> slowest = Collections.max(medians.entrySet(), Map.Entry.comparingByValue());
        double middle = medians.values().stream().sorted().toList().get(medians.size() / 2);
        return List.of(
                Row.timed(work + ", the median of " + medians.size(), middle, RESPONSE_SECONDS),
                Row.timed(work + ", the slowest (" + slowest.getKey() + ")", slowest.getValue(), RESPONSE_SECONDS));
    }
}
