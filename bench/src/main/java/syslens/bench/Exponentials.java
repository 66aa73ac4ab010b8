package syslens.bench;

import com.google.gson.Gson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** The certified matrix exponential. */
final class Exponentials {
    private static final Path CASES = Path.of("server/src/test/resources/cases/expm.json");

    /** The fields are named as in the file. */
    private record Case(String name, List<List<String>> A, String t) {
        String text() {
            return A.stream()
                    .map(row -> String.join(", ", row))
                    .collect(Collectors.joining("; ", "answer = expm([", "] * (" + t + "))"));
        }
    }

    private Exponentials() {}

    /** Normal entries, scaled so that the argument has a 1-norm of about 10. The factor 0.1 is no double. */
    static List<Row> dense(Bench bench) throws IOException {
        List<Row> arb = new ArrayList<>();
        List<Row> scipy = new ArrayList<>();
        for (int size : List.of(64, 200, 500)) {
            Random random = new Random(size);
            double[] entries = DoubleStream.generate(() -> random.nextGaussian() * 110 / size)
                    .limit((long) size * size)
                    .toArray();
            Path file = bench.matrixFile("dense-" + size, size, entries);
            Measurement ours = bench.warm("expm-" + size, "answer = expm(" + Models.load(file) + " * 0.1)", 9);
            String work = "certified `expm`, dense, n = " + size;
            if (size <= 200) {
                arb.add(Row.against(work, ours, "Arb", bench.peer("arb_expm", file), 1.0 / 20));
            }
            if (size >= 200) {
                scipy.add(Row.against(work, ours, "SciPy", bench.peer("scipy_expm", file), 4));
            }
        }
        Row cold = Row.noted(
                "certified `expm`, dense, n = 200, in a new process, launch to exit",
                Launches.once(bench.file("expm-200")));
        return Stream.of(arb, scipy, List.of(cold)).flatMap(List::stream).toList();
    }

    /** The slowest of the hard matrices that the tests use, and the widest bound among them. */
    static List<Row> hardCases(Bench bench) throws IOException {
        Case[] cases = new Gson().fromJson(Files.readString(CASES), Case[].class);
        Map<Measurement, String> names = new HashMap<>();
        for (Case each : cases) {
            names.put(bench.warm("case-" + each.name(), each.text(), 1.2), each.name());
        }
        Measurement slowest = Collections.max(names.keySet(), Comparator.comparingDouble(Measurement::seconds));
        Measurement widest = Collections.max(names.keySet(), Comparator.comparingDouble(Measurement::relativeBound));
        String work = "`expm` of " + cases.length + " hard matrices: the slowest (" + names.get(slowest) + ")";
        return List.of(Row.within(work, slowest, 0.05)
                .requiring(names.keySet().stream().allMatch(Measurement::succeeded))
                .withAccuracy("at worst " + widest.accuracy()));
    }
}
