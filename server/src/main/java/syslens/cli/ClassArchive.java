package syslens.cli;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * The class-data archive that halves the time to start. It suits only the Java and the jars that it was made from, so it
 * cannot be shipped: a launcher names its place in the property {@value #PROPERTY}, and gives it to the JVM once it
 * exists. The JVM ignores one that is out of date.
 */
record ClassArchive(Path file, List<Path> classPath) {
    static final String PROPERTY = "syslens.archive";

    /** The archive that the launcher named, if it did. */
    static Optional<ClassArchive> configured() {
        String file = System.getProperty(PROPERTY, "");
        if (file.isEmpty()) {
            return Optional.empty();
        }
        List<Path> classPath = new ArrayList<>();
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            classPath.add(new File(entry).getAbsoluteFile().toPath());
        }
        return Optional.of(new ClassArchive(Path.of(file).toAbsolutePath(), List.copyOf(classPath)));
    }

    /** Leaves a builder running in the background if one is needed. At exit, it takes no time from the user's work. */
    void renewAtExit() {
        Runtime.getRuntime().addShutdownHook(new Thread(this::renewQuietly));
    }

    /** Whether a builder has finished with this Java and these jars. One that failed counts until the day ends. */
    boolean isCurrent() {
        try {
            return Files.readString(stamp()).equals(identity());
        } catch (IOException missing) {
            return false;
        }
    }

    /** Holds the {@link #identity} at the end of the last build, and is locked during a build. */
    Path stamp() {
        return Path.of(file + ".stamp");
    }

    /** Where some archives expect to find the {@link #libraries}. */
    Path link() {
        return Path.of(file + ".lib");
    }

    Path libraries() {
        return Objects.requireNonNull(classPath.get(0).getParent());
    }

    Path folder() {
        return Objects.requireNonNull(file.getParent());
    }

    String identity() {
        StringBuilder identity = new StringBuilder(System.getProperty("java.home"));
        identity.append('\n').append(System.getProperty("java.vm.version"));
        for (Path entry : classPath) {
            File jar = entry.toFile();
            identity.append('\n').append(jar);
            identity.append(' ').append(jar.length()).append(' ').append(jar.lastModified());
        }
        identity.append('\n').append(Files.exists(file) ? file.toFile().length() : LocalDate.now(ZoneOffset.UTC));
        return identity.toString();
    }

    /** Starts an {@link ArchiveBuilder}, which waits for any other to finish if {@code patient}, and else leaves it the work. */
    Process startBuilder(boolean patient) throws IOException {
        Files.createDirectories(folder());
        if (!Files.isWritable(folder())) {
            throw new IOException("its folder is read-only");
        }
        List<String> command = java("-D" + PROPERTY + "=" + file, ArchiveBuilder.class.getName(), "" + patient);
        if (!patient && Files.isExecutable(Path.of("/usr/bin/nice"))) {
            command.add(0, "/usr/bin/nice");
        }
        return start(command);
    }

    /** The command for another JVM like this one, with the flags that lie beside the jars. */
    List<String> java(String... arguments) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "@" + libraries().resolve("jvm.options"),
                "-cp",
                String.join(
                        File.pathSeparator,
                        classPath.stream().map(Path::toString).toList())));
        command.addAll(List.of(arguments));
        return command;
    }

    /** Starts a process that holds neither the user's streams nor their folder open. */
    Process start(List<String> command) throws IOException {
        return new ProcessBuilder(command)
                .directory(folder().toFile())
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
    }

    private void renewQuietly() {
        try {
            if (!isCurrent()) {
                startBuilder(false);
            }
        } catch (IOException unwritable) {
            // Syslens only starts more slowly without it. "syslens prepare" gives the reason.
        }
    }
}
