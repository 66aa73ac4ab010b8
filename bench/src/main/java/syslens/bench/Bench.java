package syslens.bench;

import com.google.gson.Gson;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;

/** Takes measurements, each in a process of its own. Inputs and JMH's logs stay in {@code bench/target/work}. */
final class Bench {
    private static final int ITERATIONS = 5;

    private final Path folder;
    private final String python;

    Bench(String python) throws IOException {
        this.folder = Files.createDirectories(Path.of("bench/target/work").toAbsolutePath());
        this.python = python;
    }

    /** Where the text of a measurement is kept. */
    Path file(String name) {
        return folder.resolve(name + ".sys");
    }

    String python() {
        return python;
    }

    /** The median of five JMH iterations, which take a third of the given time. The rest is warm-up. */
    Measurement warm(String name, String text, double seconds) throws IOException {
        TimeValue iteration = TimeValue.milliseconds(Math.round(1000 * seconds / (3 * ITERATIONS)));
        return measure(
                name,
                text,
                new OptionsBuilder()
                        .mode(Mode.AverageTime)
                        .warmupIterations(1)
                        .warmupTime(TimeValue.milliseconds(Math.round(1000 * seconds * 2 / 3)))
                        .measurementIterations(ITERATIONS)
                        .measurementTime(iteration));
    }

    /** The first evaluation in a new JVM with a limited heap, class loading included. */
    Measurement cold(String name, String text, int heapMegabytes) throws IOException {
        return measure(
                name,
                text,
                new OptionsBuilder()
                        .mode(Mode.SingleShotTime)
                        .warmupIterations(0)
                        .measurementIterations(1)
                        .jvmArgsAppend("-Xmx" + heapMegabytes + "m"));
    }

    private Measurement measure(String name, String text, ChainedOptionsBuilder options) throws IOException {
        Path file = Files.writeString(file(name), text);
        Path log = folder.resolve(name + ".log");
        options.include(FileBenchmark.class.getName())
                .param("file", file.toString())
                .forks(1)
                .shouldFailOnError(true)
                .output(log.toString());
        try {
            RunResult run = new Runner(options.build()).runSingle();
            double seconds = run.getPrimaryResult().getStatistics().getPercentile(50);
            progress(name, seconds);
            return Measurement.read(FileBenchmark.findings(file)).taking(seconds);
        } catch (RunnerException failure) {
            throw new IOException("see " + log, failure);
        }
    }

    /** Runs a job of {@code peers.py}. */
    Measurement peer(String job, Object... arguments) throws IOException {
        Measurement measurement = new Gson().fromJson(runPeers(job, arguments), Measurement.class);
        progress(job, measurement.seconds());
        return measurement;
    }

    String peerVersions() throws IOException {
        return runPeers("versions").strip();
    }

    private String runPeers(String job, Object... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(python, "bench/peers.py", job));
        List.of(arguments).forEach(argument -> command.add(argument.toString()));
        return output(new ProcessBuilder(command));
    }

    /** What a command prints, if it succeeds. */
    static String output(ProcessBuilder command) throws IOException {
        Process process = command.redirectError(ProcessBuilder.Redirect.INHERIT).start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.onExit().join().exitValue() != 0) {
            throw new IOException(String.join(" ", command.command()));
        }
        return output;
    }

    /** Writes a square matrix as a NumPy file, which both sides read. */
    Path matrixFile(String name, int size, double[] rowMajor) throws IOException {
        String fields = "{'descr': '<f8', 'fortran_order': False, 'shape': (" + size + ", " + size + ")}";
        String header = String.format(Locale.ROOT, "%-117s\n", fields);
        ByteBuffer bytes = ByteBuffer.allocate(128 + Double.BYTES * rowMajor.length)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put("\u0093NUMPY\1\0".getBytes(StandardCharsets.ISO_8859_1))
                .putShort((short) header.length())
                .put(header.getBytes(StandardCharsets.ISO_8859_1));
        bytes.asDoubleBuffer().put(rowMajor);
        return Files.write(folder.resolve(name + ".npy"), bytes.array());
    }

    static void progress(String name, double seconds) {
        System.err.println(name + ": " + Units.time(seconds));
    }
}
