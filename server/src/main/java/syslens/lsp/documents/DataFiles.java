package syslens.lsp.documents;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The data files that an evaluation read or looked for, as they were then. */
final class DataFiles {
    static final DataFiles NONE = new DataFiles(Set.of(), Instant.EPOCH);

    /** File systems stamp files by a clock that may lag by this much. */
    private static final Duration CLOCK_LAG = Duration.ofMillis(20);

    private record Stamp(Instant modified, long size) {
        static final Stamp MISSING = new Stamp(Instant.EPOCH, -1);

        static Stamp of(Path file) {
            try {
                BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
                return new Stamp(attributes.lastModifiedTime().toInstant(), attributes.size());
            } catch (IOException unreadable) {
                return MISSING;
            }
        }
    }

    private final Map<Path, Stamp> stamps;
    private final boolean writtenMeanwhile;

    /** Stamps the files of an evaluation that began at {@code start} and has just ended. */
    DataFiles(Set<Path> files, Instant start) {
        stamps = files.stream().collect(Collectors.toMap(Function.identity(), Stamp::of));
        Instant end = Instant.now();
        writtenMeanwhile = stamps.values().stream()
                .map(Stamp::modified)
                .anyMatch(time -> time.isAfter(start.minus(CLOCK_LAG)) && !time.isAfter(end));
    }

    /** Whether any has been written, created or deleted since the evaluation began. */
    boolean haveChanged() {
        return writtenMeanwhile
                || stamps.entrySet().stream()
                        .anyMatch(entry -> !Stamp.of(entry.getKey()).equals(entry.getValue()));
    }
}
