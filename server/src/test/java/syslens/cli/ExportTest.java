package syslens.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static syslens.testing.TextAssertions.assertContains;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExportTest {
    private final Path folder;

    ExportTest(@TempDir Path folder) {
        this.folder = folder;
    }

    private Terminal export(String text, String name, String format) throws IOException {
        return Terminal.run(
                "export",
                Files.writeString(folder.resolve("a.sys"), text),
                "--name",
                name,
                "-o",
                folder.resolve("out." + format));
    }

    private String written(String expression, String format) throws IOException {
        Terminal run = export("param λ = 1\nx = " + expression, "x", format);
        assertEquals(0, run.status(), run.err());
        return Files.readString(folder.resolve("out." + format));
    }

    private void prove(String text) throws IOException {
        assertEquals(new Terminal(0, "", ""), Terminal.run("check", Files.writeString(folder.resolve("b.sys"), text)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            csv | load("out.csv")   | [0.1 -2e-400; 2^-70 1e30]
            csv | load("out.csv")   | [1+2i -0.5i]
            csv | load("out.csv")   | [0 1 2; 0.5 0.5 0.5; 1 1 1]
            mtx | load("out.mtx")   | [0.1 -2i; 3 2^-70]
            mtx | load("out.mtx")   | 0.1*eye(300)
            mat | load("out.mat").x | [0.5 -2i; 3 2^-70]
            mat | load("out.mat").x | eye(300, 200)
            mat | load("out.mat").x | [1 inf; -inf 2]
            """)
    void dataFilesReadBackExactly(String format, String reading, String expression) throws IOException {
        assertEquals(new Terminal(0, "", ""), export("x = " + expression, "x", format));
        prove("assert " + reading + " == " + expression);
    }

    @Test
    void codeInOurOwnSyntaxReadsBack() throws IOException {
        prove(written("[1/3 -2i; 0.1 4]", "m") + "assert x == [1/3 -2i; 0.1 4]");
        prove(written("dss([1 2; 3 4], [1; 0], [0 1], 0, [1 0; 0 0], 0.5)", "sys")
                + "assert x.A == [1 2; 3 4]\nassert x.E(2, 2) == 0 && x.Ts == 0.5");
        prove(written("tf({[1 2], 1}, {[1 3], [1 0.5]})", "sys") + "assert dcgain(x) == [2/3 2]");
        prove(written("λ/(s + 2)", "sys") + "assert dcgain(x) == 1/2");
        prove(written("eye(300)/3", "sys") + "assert trace(x) == 100");
    }

    @Test
    void saysWhenAFormatRoundsOrDropsTheBound() throws IOException {
        assertContains(export("x = [0.1 1]", "x", "mat").err(), "rounds some of its numbers");
        assertContains(export("x = [1/3 1]", "x", "csv").err(), "rounds some of its numbers");
        assertContains(export("x = sqrt(2)", "x", "csv").err(), "x is certified");
    }

    @Test
    void aSystemBecomesAStructAndAFieldCanBeNamed() throws IOException {
        export("G = ss(-1, 2, 3, 0)", "G", "mat");
        prove("assert load('out.mat').G.C == 3");
        export("G = ss(-1, 2, 3, 0)", "G.B", "csv");
        assertEquals("2\n", Files.readString(folder.resolve("out.csv")));
    }

    @Test
    void writesForOtherTools() throws IOException {
        assertEquals(
                "import numpy as np\n# exact\nx = np.array([[1/3, 2j]], dtype=complex)\n", written("[1/3 2i]", "py"));
        assertContains(written("λ*s^2 + 1/2", "py"), "lambda_ = sp.Symbol(\"λ\")", "x = lambda_*s**2 + sp.S(1)/2");
        assertContains(written("λ/(s + 1)", "m"), "syms lambda", "x = lambda/(s + 1);");
        assertContains(written("sqrt(2)", "m"), "% certified", "as written, within", "x = 1.414213562373095;");
        assertContains(written("λ/(s + 1)", "tex"), "\\[ x = \\frac{\\lambda}{s + 1} \\]");
        assertContains(written("step(1/(s + 1))", "svg"), "<svg xmlns=", "Time (s)");
        assertEquals("'=1+1\n", written("'=1+1'", "csv"));
    }

    @Test
    void aRefusedExportLeavesTheOldFileAndNoDraft() throws IOException {
        Files.writeString(folder.resolve("out.mtx"), "old");
        Terminal run = export("x = 1/s", "x", "mtx");
        assertEquals(1, run.status());
        assertContains(run.err(), "MatrixMarket holds one matrix");
        assertEquals(2, export("x = 1", "y", "mtx").status());
        assertEquals("old", Files.readString(folder.resolve("out.mtx")));
        try (Stream<Path> files = Files.list(folder)) {
            assertEquals(2, files.count());
        }
    }
}
