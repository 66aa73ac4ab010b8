package syslens.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import syslens.eval.Evaluation;
import syslens.eval.Evaluator;

/**
 * The one JMH benchmark: the text of a file is parsed and evaluated by a new evaluator, which loads its data afresh.
 * So no result, and no conversion of an input, is left from one call to help the next.
 */
@State(Scope.Thread)
@OutputTimeUnit(TimeUnit.SECONDS)
public class FileBenchmark {
    @Param("")
    public String file = "";

    private String text = "";
    private @Nullable Evaluation latest;

    /** Where the benchmark of a file leaves its {@link Measurement}, all but the time. */
    static Path findings(Path file) {
        return Path.of(file + ".json");
    }

    @Setup
    public void read() throws IOException {
        text = Files.readString(Path.of(file));
    }

    @Benchmark
    public void evaluate() {
        latest = Evaluator.evaluate(text);
    }

    @TearDown
    public void report() throws IOException {
        long peak = Machine.peakResidentBytes(ProcessHandle.current());
        Answers.measure(Objects.requireNonNull(latest), peak).write(findings(Path.of(file)));
    }
}
