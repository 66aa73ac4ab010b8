package syslens.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static syslens.testing.TextAssertions.assertContains;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import syslens.testing.Examples;

class CommandLineTest {
    private final Path folder;

    CommandLineTest(@TempDir Path folder) {
        this.folder = folder;
    }

    private Path file(String text) throws IOException {
        return Files.writeString(folder.resolve("a.sys"), text);
    }

    @Test
    void resultsGoToStandardOutput() throws IOException {
        assertEquals(
                new Terminal(0, "ω = 2\n  # exact\n\nω + 1 = 3\n  # exact\n\n", ""),
                Terminal.run("eval", file("ω = 2\nω + 1")));
    }

    @Test
    void anErrorShowsItsLineWithCaretsAndSparesTheOtherStatements() throws IOException {
        Path file = file("gain = 2\n\tx = gian + 1\ny = 3");
        Terminal run = Terminal.run("eval", file);
        assertEquals(1, run.status());
        assertContains(run.out(), "gain = 2", "y = 3");
        assertContains(run.err(), file + ":2:6: error: ", "[unknown-name]\n    2 |  x = gian + 1\n      |      ^^^^\n");
    }

    @Test
    void checkFailsOnceAGainBreaksARequirement() throws IOException {
        String motor = Examples.read(Path.of("..", "examples", "dc-motor.sys"));
        assertEquals(0, Terminal.run("check", file(motor)).status());
        Terminal detuned = Terminal.run("check", file(motor.replace("Ki = 200", "Ki = 900")));
        assertEquals(1, detuned.status());
        assertContains(detuned.err(), "info.overshoot < 5");
    }

    @Test
    void checkPrintsOnlyProblems() throws IOException {
        assertEquals(new Terminal(0, "", ""), Terminal.run("check", file("assert 1 < 2")));
        Terminal refuted = Terminal.run("check", file("assert 2 < 1"));
        assertEquals(1, refuted.status());
        assertEquals("", refuted.out());
        assertContains(refuted.err(), ":1:8: error");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "evaluate a.sys",
                "eval",
                "eval --jsn a.sys",
                "eval --time-limit 0 a.sys",
                "export a.sys --name x -o x.doc"
            })
    void wrongUsageHasStatusTwo(String line) {
        Terminal run = Terminal.run((Object[]) (line.isEmpty() ? new String[0] : line.split(" ", -1)));
        assertEquals(2, run.status());
        assertEquals("", run.out());
        assertContains(run.err(), "syslens: ");
    }

    @Test
    void helpAndVersion() {
        assertContains(Terminal.run("--help").out(), "eval", "check", "report", "export", "fmt", "Exit status");
        assertContains(Terminal.run("eval", "--help").out(), "--json", "--only", "--timings", "--time-limit");
        assertContains(Terminal.run("--version").out(), "syslens ");
    }

    @Test
    void onlyRefusesANameThatNoFileDefines() throws IOException {
        Terminal run = Terminal.run("eval", "--only", "b,c", file("a = 1\nb = 2\n3"));
        assertEquals(new Terminal(2, "b = 2\n  # exact\n\n", "syslens: --only names c, which no file defines.\n"), run);
    }

    @Test
    void fullPrintsEveryEntry() throws IOException {
        Path file = file("x = (101:200)'");
        assertFalse(Terminal.run("eval", file).out().contains("150"));
        assertContains(Terminal.run("eval", "--full", file).out(), "150");
    }

    @Test
    void theTimeLimitStopsOneStatement() throws IOException {
        assertContains(
                Terminal.run("eval", "--time-limit", "1e-9", file("x = inv(ones(30) + eye(30))"))
                        .err(),
                "[time-limit]");
    }

    @Test
    void loadStartsAtTheModelsFolderAndSaysHowItRead() throws IOException {
        Files.writeString(folder.resolve("A.csv"), "a;b\n0,1;2\n3;4\n");
        Terminal run = Terminal.run(
                "eval", file("A = load('A.csv')\nassert A(1, 1) == 1/10\nrow = load('A.csv', flat = true)"));
        assertEquals("", run.err());
        assertContains(run.out(), "separated by: semicolons", "decimal mark: comma", "row = [ 0.1   2   3   4 ]");
    }

    @Test
    void fmtRewritesInPlaceButNeverABrokenFile() throws IOException {
        Path file = file("x=1");
        assertEquals(new Terminal(1, file + "\n", ""), Terminal.run("fmt", "--check", file));
        assertEquals(0, Terminal.run("fmt", file).status());
        assertEquals("x = 1\n", Files.readString(file));
        assertEquals(0, Terminal.run("fmt", "--check", file).status());
        assertEquals(1, Terminal.run("fmt", file("x=1\ny=(")).status());
        assertEquals("x=1\ny=(", Files.readString(file));
    }

    @Test
    void theReportIsOnePageWithNothingToFetchOrRun() throws IOException {
        Path page = folder.resolve("a.html");
        Path file = file(
                "# <script>alert(1)</script>\nG = 1/(s + 1)\nstep(G)\nname = '<img src=x>'\nbad = nothing\n# the end");
        assertEquals(1, Terminal.run("report", file, "-o", page).status());
        String html = Files.readString(page);
        assertContains(
                html,
                "&lt;script&gt;",
                "<mfrac>",
                "<svg",
                "&lt;img src=x&gt;",
                "Line 5, error",
                "# the end",
                "default-src 'none'");
        assertFalse(html.matches("(?s).*(<script|<img|<link|url\\(|href=).*"));
    }

    @Test
    void aReportNeverReplacesItsInput() throws IOException {
        Path file = file("x = 1");
        assertContains(Terminal.run("report", file, "-o", file).err(), "is the input file");
        assertEquals("x = 1", Files.readString(file));
    }
}
