package syslens.bench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Wall-clock times of something done repeatedly, in seconds. */
final class Times {
    interface Work {
        void run() throws IOException;
    }

    private final List<Double> seconds = new ArrayList<>();

    void add(Work work) throws IOException {
        long start = System.nanoTime();
        work.run();
        addSince(start);
    }

    void addSince(long startNanos) {
        seconds.add((System.nanoTime() - startNanos) / 1e9);
    }

    int count() {
        return seconds.size();
    }

    double median() {
        return percentile(50);
    }

    double percentile(int percent) {
        return seconds.stream().sorted().toList().get((count() * percent + 99) / 100 - 1);
    }
}
