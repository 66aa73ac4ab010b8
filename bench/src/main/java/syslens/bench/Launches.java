package syslens.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** From starting a process to its first answer. The two sides take turns, so that both meet the same machine. */
final class Launches {
    private static final int ROUNDS = 9;

    /** The model of the example. */
    private static final String PYTHON_CONTROL = """
            import control
            plant = control.ss([[0, 1], [-4, -0.4]], [[0], [1]], [[1, 0]], 0)
            print(control.c2d(plant, 0.5).A, flush=True)
            """;

    private Launches() {}

    /** The packaged launcher, on the Java that runs the benchmark. */
    private static ProcessBuilder syslens(String... arguments) {
        List<String> command = new ArrayList<>(List.of("server/target/syslens/bin/syslens"));
        command.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(command);
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        builder.environment().put("SYSLENS_CACHE", "bench/target/cache");
        return builder;
    }

    /** The language server as it starts every time but the first, from its class archive. */
    static ProcessBuilder server() throws IOException {
        Bench.output(syslens("prepare"));
        return syslens("lsp");
    }

    static List<Row> rows(Bench bench) throws IOException {
        Example example = Example.read(Path.of("examples/first-look.sys"));
        ProcessBuilder server = server();
        ProcessBuilder unprepared = syslens("lsp");
        unprepared.environment().put("SYSLENS_CACHE", "off");
        Times hover = new Times();
        Times firstEver = new Times();
        Times command = new Times();
        Times peer = new Times();
        for (int round = 0; round < ROUNDS; round++) {
            firstHover(server, example, hover);
            firstHover(unprepared, example, firstEver);
            command.add(() -> Bench.output(syslens("eval", example.file().toString())));
            peerAnswer(bench, peer);
        }
        return List.of(
                Row.race("launch to first hover", hover.median(), "python-control", peer.median(), 0.6),
                Row.noted("the same on first use, with no class archive yet", firstEver.median()),
                Row.noted("`syslens eval examples/" + example.title() + "`, launch to exit", command.median()));
    }

    /** The time of {@code syslens check} on a file, from launch to exit: no code is compiled yet. */
    static double once(Path file) throws IOException {
        Bench.output(syslens("prepare"));
        Times times = new Times();
        for (int round = 0; round < ROUNDS; round++) {
            times.add(() -> Bench.output(syslens("check", file.toString())));
        }
        return times.median();
    }

    private static void firstHover(ProcessBuilder command, Example example, Times times) throws IOException {
        Example.Name transition = example.names().stream()
                .filter(name -> name.text().equals("Phi"))
                .findFirst()
                .orElseThrow();
        long start = System.nanoTime();
        try (Editor editor = new Editor(command)) {
            editor.open(example.uri(), example.text());
            while (!editor.hover(example.uri(), transition).contains("certified")) {
                if (System.nanoTime() - start > 60e9) {
                    throw new IOException("the hover shows no result");
                }
            }
            times.addSince(start);
        }
    }

    /** Stops the clock at the answer, since Python takes a while to exit. */
    private static void peerAnswer(Bench bench, Times times) throws IOException {
        long start = System.nanoTime();
        Process python = new ProcessBuilder(bench.python(), "-c", PYTHON_CONTROL).start();
        if (python.getInputStream().read() < 0) {
            throw new IOException("python-control gave no answer");
        }
        times.addSince(start);
        python.onExit().join();
    }
}
