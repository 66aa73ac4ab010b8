package syslens.cli;

import java.io.File;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** The program that makes a {@link ClassArchive}: it lists the classes of a {@link Rehearsal}, and has the JVM dump them. */
final class ArchiveBuilder {
    /** Each installation has an archive of some 35 MB for each Java. Only the newest few are kept. */
    private static final int KEPT = 4;

    private static final int LONGEST_STEP_MINUTES = 10;

    private final ClassArchive archive;

    ArchiveBuilder(ClassArchive archive) {
        this.archive = archive;
    }

    public static void main(String[] arguments) throws IOException, InterruptedException {
        new ArchiveBuilder(ClassArchive.configured().orElseThrow()).buildOnce(Boolean.parseBoolean(arguments[0]));
    }

    private void buildOnce(boolean patient) throws IOException, InterruptedException {
        try (FileChannel stamp = FileChannel.open(
                archive.stamp(), StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE)) {
            if ((patient ? stamp.lock() : stamp.tryLock()) == null || isAlreadyBuilt(stamp)) {
                return;
            }
            try {
                build();
            } finally {
                stamp.truncate(0).write(StandardCharsets.UTF_8.encode(archive.identity()));
            }
        }
        removeOldArchives();
    }

    /** Reads through the locked channel, since closing any other on the same file would drop the lock. */
    private boolean isAlreadyBuilt(FileChannel stamp) throws IOException {
        String identity = new String(Channels.newInputStream(stamp).readAllBytes(), StandardCharsets.UTF_8);
        return Files.exists(archive.file()) && identity.equals(archive.identity());
    }

    private void build() throws IOException, InterruptedException {
        Files.deleteIfExists(archive.file());
        Path work = Files.createDirectories(Path.of(archive.file() + ".work"));
        Path classes = work.resolve("classes.txt");
        Path dump = work.resolve("classes.jsa");
        try {
            String rehearsal = Rehearsal.class.getName();
            run(archive.java("-XX:TieredStopAtLevel=1", "-XX:DumpLoadedClassList=" + classes, rehearsal, "" + work));
            String[] dumping = {"-Xshare:dump", "-XX:SharedClassListFile=" + classes, "-XX:SharedArchiveFile=" + dump};
            if (needsEscapes(archive.libraries()) && !needsEscapes(work.toRealPath()) && link(work)) {
                run(copyJars(work).java(dumping));
                link(archive.libraries());
            } else {
                run(archive.java(dumping));
            }
            publish(dump);
        } finally {
            try (Stream<Path> files = Files.list(work)) {
                files.map(Path::toFile).forEach(File::delete);
            }
            Files.delete(work);
        }
    }

    private void run(List<String> command) throws IOException, InterruptedException {
        Process java = archive.start(command);
        if (!java.waitFor(LONGEST_STEP_MINUTES, TimeUnit.MINUTES) || java.exitValue() != 0) {
            java.destroyForcibly();
            throw new IOException("This failed: " + command);
        }
    }

    /**
     * Java 17 leaves out the classes of jars whose path is not its own URL, as one with a space is not. Those are dumped
     * from copies, through a link that afterwards leads to the originals, where the JVM checks them at each start.
     */
    private static boolean needsEscapes(Path folder) {
        return !folder.toUri().getRawPath().equals(folder.toUri().getPath());
    }

    private boolean link(Path target) {
        try {
            Files.deleteIfExists(archive.link());
            Files.createSymbolicLink(archive.link(), target);
            return true;
        } catch (IOException notPermitted) {
            return false;
        }
    }

    private ClassArchive copyJars(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(archive.libraries())) {
            for (Path file : files.toList()) {
                Path copy = folder.resolve(file.getFileName());
                Files.copy(file, copy, StandardCopyOption.COPY_ATTRIBUTES, StandardCopyOption.REPLACE_EXISTING);
            }
        }
        return new ClassArchive(
                archive.file(),
                archive.classPath().stream()
                        .map(jar -> archive.link().resolve(jar.getFileName()))
                        .toList());
    }

    /** A JVM crashes on half an archive, so it appears whole or not at all, even if the power fails. */
    private void publish(Path dump) throws IOException {
        dump.toFile().setWritable(true);
        try (FileChannel written = FileChannel.open(dump, StandardOpenOption.WRITE)) {
            written.force(true);
        }
        Files.move(dump, archive.file(), StandardCopyOption.ATOMIC_MOVE);
    }

    /** Only files that have a stamp are ours to remove. */
    void removeOldArchives() throws IOException {
        try (Stream<Path> files = Files.list(archive.folder())) {
            List<ClassArchive> old = files.filter(file -> file.toString().endsWith(".jsa"))
                    .map(file -> new ClassArchive(file, List.of()))
                    .filter(other -> Files.exists(other.stamp()))
                    .sorted(Comparator.comparingLong(
                            other -> -other.file().toFile().lastModified()))
                    .skip(KEPT)
                    .toList();
            for (ClassArchive other : old) {
                Files.delete(other.file());
                Files.delete(other.stamp());
                Files.deleteIfExists(other.link());
            }
        }
    }
}
