package syslens.bench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Long files, and inputs that must be refused. */
final class Extremes {
    /** Quadratic growth would give 100. A larger heap to collect and to cache accounts for some excess over 10. */
    private static final double ABOUT_TEN = 15;

    private static final int COLUMNS = 100;
    private static final int BRACKETS = 50_000;

    private Extremes() {}

    static List<Row> scaling(Bench bench) throws IOException {
        List<Row> rows = new ArrayList<>(tenfold(bench, "statements", 1_000, Extremes::statements));
        rows.addAll(tenfold(bench, "entries", 10_000, Extremes::literal));
        return rows;
    }

    /** Each must cost one error, and leave the next statement its answer. */
    static List<Row> oversized(Bench bench) throws IOException {
        List<Row> rows = new ArrayList<>();
        for (String input : List.of("eye(1e9)", "1:1e15", "((9^99)^9999)^99999", "(s+1)^1e8", "[".repeat(BRACKETS))) {
            Measurement ours = bench.cold("oversized-" + rows.size(), "x = " + input + "\nanswer = 1\n", 512);
            String shown = input.length() == BRACKETS ? "50,000 open brackets" : "`" + input + "`";
            rows.add(Row.timed("refusing " + shown + " in a 512 MB heap", ours.seconds(), 1)
                    .requiring(ours.errors().size() == 1 && ours.largest() == 1)
                    .withAccuracy(ours.accuracy())
                    .withMemory(Units.memory(ours.peakBytes())));
        }
        return rows;
    }

    /** Compiling weighs on the small file in a new JVM, and garbage collection on the large one in a warm JVM. */
    private static List<Row> tenfold(Bench bench, String things, int count, IntFunction<String> text)
            throws IOException {
        String work = String.format(Locale.ROOT, "%,d %s, against %,d", 10 * count, things, count);
        String few = text.apply(count);
        String many = text.apply(10 * count);
        return List.of(
                growth(
                        work + ", in a new JVM",
                        bench.cold(things + "-few-cold", few, 512),
                        bench.cold(things + "-many-cold", many, 512)),
                growth(work + ", warm", bench.warm(things + "-few", few, 6), bench.warm(things + "-many", many, 6)));
    }

    private static Row growth(String work, Measurement few, Measurement many) {
        double growth = many.seconds() / few.seconds();
        String times = Units.time(many.seconds()) + " / " + Units.time(few.seconds());
        return Row.figure(work, times + " = " + Units.number(growth), "about 10 (15 at most)", growth <= ABOUT_TEN)
                .requiring(few.succeeded() && many.succeeded())
                .withAccuracy(many.accuracy())
                .withMemory(Units.memory(many.peakBytes()));
    }

    private static String statements(int count) {
        return IntStream.range(1, count - 1)
                .mapToObj(i -> "x" + i + " = x" + (i - 1) + " + [1 0.5] * " + i % 7 + "\n")
                .collect(Collectors.joining("", "x0 = [0 0]\n", "answer = x" + (count - 2)));
    }

    private static String literal(int entries) {
        return IntStream.range(0, entries)
                .mapToObj(i -> (i % 199 - 99) + "." + i % 997 + ((i + 1) % COLUMNS == 0 ? "\n" : " "))
                .collect(Collectors.joining("", "answer = [", "]"));
    }
}
