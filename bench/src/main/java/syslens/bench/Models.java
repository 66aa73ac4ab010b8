package syslens.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Published models, which may not be redistributed and so are read from outside the repository. */
final class Models {
    private static final int HEAP_MEGABYTES = 2000;

    /** The step response runs from 0 to {@code end}, and the frequencies from 10^low to 10^high. */
    private record Model(String file, int states, String system, String end, int low, int high) {
        String text(Path path, String statements) {
            return "m = " + load(path) + "\nplant = " + system + "\n" + statements;
        }

        String step() {
            return "answer = step(plant, linspace(0, " + end + ", 1000))";
        }

        String frequencies() {
            return "answer = freqresp(plant, logspace(" + low + ", " + high + ", 1000))";
        }
    }

    private static final List<Model> ORDINARY = List.of(
            new Model("CDplayer.mat", 120, "ss(m.A, m.B, m.C, 0)", "1", -1, 6),
            new Model("rail_371.mat", 371, "dss(m.A, m.B, m.C, 0, m.E)", "4500", -6, 2));

    private static final Model CIRCUIT = new Model("MNA_1.mat", 578, "dss(m.A, m.B, m.B', 0, m.E)", "1e-8", 0, 0);
    private static final Model MECHANISM = new Model("g600.mat", 1201, "dss(m.A, m.B, m.C, 0, m.E)", "100", 0, 0);

    private Models() {}

    /** The expression that reads a file. */
    static String load(Path file) {
        return "load('" + file.toString().replace("'", "''") + "')";
    }

    static List<Row> responses(Bench bench) throws IOException {
        List<Row> rows = new ArrayList<>();
        for (Model model : ORDINARY) {
            String work = " response, 1,000 points, n = " + model.states();
            Optional<Path> found = find(model);
            if (found.isEmpty()) {
                rows.add(skipped("step and frequency" + work, model));
                continue;
            }
            Path path = found.get();
            rows.add(Row.against(
                    "step" + work,
                    bench.warm("step-" + model.states(), model.text(path, model.step()), 9),
                    "python-control",
                    bench.peer("control_step", path, model.end()),
                    1));
            rows.add(Row.against(
                    "frequency" + work,
                    bench.warm("frequency-" + model.states(), model.text(path, model.frequencies()), 9),
                    "python-control",
                    bench.peer("control_frequency", path, model.low(), model.high()),
                    1));
        }
        return rows;
    }

    static List<Row> largeDescriptors(Bench bench) throws IOException {
        List<Row> rows = new ArrayList<>();
        for (Model model : List.of(CIRCUIT, MECHANISM)) {
            String work = "poles and step response in 2 GB, singular E, n = " + model.states();
            Optional<Path> path = find(model);
            if (path.isEmpty()) {
                rows.add(skipped(work, model));
                continue;
            }
            String check = model.equals(MECHANISM) ? "assert structure(plant).index == 3\n" : "";
            String text = model.text(path.get(), check + "poles = pole(plant)\n" + model.step());
            Measurement ours = bench.cold("large-" + model.states(), text, HEAP_MEGABYTES);
            rows.add(Row.within(work, ours, 60).requiring(ours.peakBytes() <= HEAP_MEGABYTES * 1e6));
        }
        return rows;
    }

    /** In the folder that {@code SYSLENS_MODELS} names, or else in {@code shared/models} near the checkout. */
    private static Optional<Path> find(Model model) {
        String configured = System.getenv("SYSLENS_MODELS");
        Stream<Path> folders = configured != null
                ? Stream.of(Path.of(configured))
                : Stream.iterate(Path.of("").toAbsolutePath(), folder -> folder != null, Path::getParent)
                        .map(folder -> folder.resolve("shared/models"));
        return folders.map(folder -> folder.resolve(model.file()))
                .filter(Files::isRegularFile)
                .findFirst();
    }

    private static Row skipped(String work, Model model) {
        return Row.unmeasured(work, "skipped: no " + model.file() + " in `SYSLENS_MODELS`");
    }
}
