package syslens.eval;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import syslens.eval.builtin.Operand;

/** What a statement reads beside the names in it, noted as it goes: values of parameters, and data files. */
final class Inputs {
    private final Optional<Path> directory;
    private final boolean mayReadFiles;
    private final Map<String, Parameter> parameters = new HashMap<>();
    private final Map<Path, List<Object>> files = new HashMap<>();

    Inputs(EvaluationOptions options) {
        directory = options.directory();
        mayReadFiles = options.mayReadFiles();
    }

    void note(Parameter parameter) {
        parameters.put(parameter.name(), parameter);
    }

    Path file(Operand name) {
        if (!mayReadFiles) {
            throw name.error("untrusted-workspace", "Data files are not loaded until you trust this workspace.");
        }
        Path path;
        try {
            path = Path.of(name.text());
        } catch (InvalidPathException e) {
            throw name.error("data-not-found", "This is not a valid name for a file.");
        }
        Path resolved = path.isAbsolute()
                ? path
                : directory
                        .orElseThrow(() -> name.error(
                                "data-not-found", "A relative path starts at the .sys file, so save that first."))
                        .resolve(path);
        Path absolute = resolved.toAbsolutePath();
        files.put(absolute, stamp(absolute));
        return absolute;
    }

    Set<Path> files() {
        return files.keySet().stream().map(Path::normalize).collect(Collectors.toUnmodifiableSet());
    }

    boolean areUnchanged(Scope scope) {
        return parameters.values().stream()
                        .allMatch(read -> scope.declared(read.name()).equals(Optional.of(read)))
                && files.entrySet().stream()
                        .allMatch(file -> stamp(file.getKey()).equals(file.getValue()));
    }

    private static List<Object> stamp(Path file) {
        try {
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            return List.of(
                    attributes.size(),
                    attributes.lastModifiedTime(),
                    String.valueOf(attributes.fileKey()),
                    Files.isReadable(file));
        } catch (IOException absent) {
            return List.of();
        }
    }
}
