package syslens.cli;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import syslens.eval.Evaluator;
import syslens.syntax.Diagnostic;

/** The parts of making an archive. {@code .ci/packages} makes and uses real ones. */
class ClassArchiveTest {
    @TempDir
    Path folder;

    private ClassArchive built(String name, List<Path> jars) throws IOException {
        ClassArchive archive = new ClassArchive(Files.writeString(folder.resolve(name), "classes"), jars);
        Files.writeString(archive.stamp(), archive.identity());
        return archive;
    }

    @Test
    void anArchiveIsOutOfDateOnceAJarChanges() throws IOException {
        Path jar = Files.writeString(folder.resolve("syslens.jar"), "old");
        ClassArchive archive = built("a.jsa", List.of(jar));
        assertTrue(archive.isCurrent());
        Files.setLastModifiedTime(jar, FileTime.fromMillis(1_000_000));
        assertFalse(archive.isCurrent());
    }

    @Test
    void aDeletedArchiveIsMadeAgain() throws IOException {
        ClassArchive archive = built("a.jsa", List.of());
        Files.delete(archive.file());
        assertFalse(archive.isCurrent());
    }

    @Test
    void noBuilderStartsWhereTheFolderCannotBeMade() throws IOException {
        Path file = Files.createFile(folder.resolve("file"));
        ClassArchive archive = new ClassArchive(file.resolve("a.jsa"), List.of(file));
        assertThrows(IOException.class, () -> archive.startBuilder(false));
    }

    @Test
    void onlyOurOwnOldArchivesAreRemoved() throws IOException {
        Files.setLastModifiedTime(Files.createFile(folder.resolve("other.jsa")), FileTime.fromMillis(0));
        for (int day = 1; day <= 5; day++) {
            Files.setLastModifiedTime(built(day + ".jsa", List.of()).file(), FileTime.fromMillis(day * 86_400_000L));
        }
        new ArchiveBuilder(built("6.jsa", List.of())).removeOldArchives();
        try (Stream<Path> files = Files.list(folder)) {
            assertEquals(
                    List.of("3.jsa", "4.jsa", "5.jsa", "6.jsa", "other.jsa"),
                    files.map(file -> file.getFileName().toString().replace(".stamp", ""))
                            .distinct()
                            .sorted()
                            .toList());
        }
    }

    @Test
    void theRehearsedModelHasOnlyItsDeliberateMistake() throws IOException {
        assertEquals(
                List.of("unknown-name"),
                Evaluator.evaluate(Files.readString(Rehearsal.writeModel(folder))).diagnostics().stream()
                        .filter(Diagnostic::isError)
                        .map(Diagnostic::code)
                        .toList());
    }

    @Test
    void theServerAcceptsEveryRehearsedRequest() throws IOException {
        Path file = Files.writeString(folder.resolve("a.sys"), "x = 1\n");
        assertDoesNotThrow(() -> ScriptedEditor.visit(file));
    }

    @Test
    void prepareNeedsACacheFolder() {
        Terminal terminal = Terminal.run("prepare");
        assertEquals(Main.FAILED, terminal.status());
        assertTrue(terminal.err().contains("SYSLENS_CACHE"), terminal.err());
    }
}
