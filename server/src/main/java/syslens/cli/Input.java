package syslens.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import syslens.data.AtomicFile;
import syslens.render.monospace.DiagnosticText;
import syslens.syntax.Diagnostic;
import syslens.syntax.LineIndex;
import syslens.syntax.Parser;
import syslens.syntax.SourceDecoder;
import syslens.syntax.SourceFile;
import syslens.syntax.Span;

/**
 * A file named on the command line, parsed. One that cannot be read is empty and has one error.
 *
 * @param name as it was typed; {@code -} is standard input
 * @param directory where its relative paths start
 */
record Input(String name, Path directory, SourceFile source) {
    static final String STANDARD_INPUT = "-";

    private static final int MOST_DIAGNOSTICS = 100;

    static Input read(String name) {
        Path here = Path.of("").toAbsolutePath();
        try {
            if (name.equals(STANDARD_INPUT)) {
                return new Input(name, here, Parser.parse(SourceDecoder.read(System.in)));
            }
            Path path = Path.of(name).toAbsolutePath();
            if (Files.isDirectory(path)) {
                return unreadable(name, here, "it is a folder");
            }
            return new Input(
                    name, Objects.requireNonNullElse(path.getParent(), here), Parser.parse(SourceDecoder.read(path)));
        } catch (IOException failure) {
            return unreadable(name, here, CommandFailure.reason(failure));
        } catch (InvalidPathException failure) {
            return unreadable(name, here, "its name is not valid here; for a name beyond ASCII, use a UTF-8 locale");
        }
    }

    private static Input unreadable(String name, Path directory, String reason) {
        Diagnostic error =
                Diagnostic.error("unreadable-file", "The file cannot be read: " + reason + ".", new Span(0, 0));
        return new Input(name, directory, new SourceFile("", new LineIndex(""), List.of(), List.of(), List.of(error)));
    }

    /** Prints diagnostics of this file, and returns the exit status that they call for. */
    int report(List<Diagnostic> diagnostics, PrintWriter err) {
        DiagnosticText text = new DiagnosticText(name, source);
        diagnostics.stream().limit(MOST_DIAGNOSTICS).forEach(diagnostic -> err.println(text.of(diagnostic)));
        if (diagnostics.size() > MOST_DIAGNOSTICS) {
            err.println(
                    name + ": " + (diagnostics.size() - MOST_DIAGNOSTICS) + " more messages; eval --json lists all.");
        }
        err.flush();
        return status(diagnostics);
    }

    static int status(List<Diagnostic> diagnostics) {
        return diagnostics.stream().anyMatch(Diagnostic::isError) ? Main.FAILED : Main.FINE;
    }

    /** Writes what was made from this file, unless that would replace the file itself. */
    void writeProduct(Path output, byte[] content) {
        try {
            if (!name.equals(STANDARD_INPUT) && Files.exists(output) && Files.isSameFile(output, Path.of(name))) {
                throw new CommandFailure(output + " is the input file. Choose another output.");
            }
            AtomicFile.write(output, content);
        } catch (IOException failure) {
            throw new CommandFailure(output + " cannot be written: " + CommandFailure.reason(failure) + ".");
        }
    }
}
