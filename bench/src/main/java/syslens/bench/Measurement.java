package syslens.bench;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What one job cost and gave. A peer reports no trust, relative bound or errors.
 *
 * @param peakBytes the most memory that its process had resident
 * @param relativeBound the bound over the answer's largest entry
 * @param values the answer's entries row by row, each a real and an imaginary part
 * @param errors the codes of the file's errors
 */
record Measurement(
        double seconds,
        long peakBytes,
        String trust,
        double bound,
        double relativeBound,
        double[] values,
        List<String> errors) {
    private static final Gson JSON =
            new GsonBuilder().serializeSpecialFloatingPointValues().create();

    static Measurement read(Path file) throws IOException {
        return JSON.fromJson(Files.readString(file), Measurement.class);
    }

    void write(Path file) throws IOException {
        Files.writeString(file, JSON.toJson(this));
    }

    Measurement taking(double time) {
        return new Measurement(time, peakBytes, trust, bound, relativeBound, values, errors);
    }

    boolean succeeded() {
        return errors.isEmpty();
    }

    double largest() {
        return Arrays.stream(values).map(Math::abs).max().orElse(0);
    }

    /** The largest difference between the two answers, over the largest entry of this one. */
    double distanceTo(Measurement other) {
        if (values.length != other.values.length) {
            return Double.POSITIVE_INFINITY;
        }
        double largest = largest();
        return IntStream.range(0, values.length)
                .mapToDouble(index -> Math.abs(values[index] - other.values[index]) / largest)
                .max()
                .orElse(Double.POSITIVE_INFINITY);
    }

    String accuracy() {
        if (!succeeded()) {
            return "error `" + String.join("`, `", errors) + "`";
        }
        return relativeBound == 0 ? trust : trust + " " + Units.error(relativeBound);
    }
}
