package syslens.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import syslens.syntax.Parser;
import syslens.syntax.SourceFile;

/** A file of {@code examples/}, with the names that it defines. */
record Example(Path file, String text, List<Name> names) {
    record Name(String text, int line, int character) {}

    static List<Example> all() throws IOException {
        List<Example> examples = new ArrayList<>();
        try (Stream<Path> files = Files.list(Path.of("examples"))) {
            for (Path file : files.sorted().toList()) {
                if (file.toString().endsWith(".sys")) {
                    examples.add(read(file));
                }
            }
        }
        return examples;
    }

    static Example read(Path file) throws IOException {
        SourceFile source = Parser.parse(Files.readString(file));
        List<Name> names = source.statements().stream()
                .flatMap(statement -> statement.names().stream())
                .map(name -> new Name(
                        name.text(),
                        source.lines().line(name.span().start()),
                        source.lines().column(name.span().start())))
                .toList();
        return new Example(file.toAbsolutePath(), source.text(), names);
    }

    String uri() {
        return file.toUri().toString();
    }

    String title() {
        return file.getFileName().toString();
    }

    Name lastName() {
        return names.get(names.size() - 1);
    }
}
