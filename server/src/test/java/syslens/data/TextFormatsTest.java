package syslens.data;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static syslens.data.DataFixtures.spell;
import static syslens.testing.TextAssertions.assertContains;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import syslens.math.Computed;
import syslens.math.MathException;
import syslens.math.dense.Matrix;

class TextFormatsTest {
    private static final String MATRIX = "0.1 -2 3; 4 0.25 -1600";
    private static final String MARKET = "%%MatrixMarket matrix ";

    private final DataFixtures files;

    TextFormatsTest(@TempDir Path folder) {
        files = new DataFixtures(folder);
    }

    static Stream<String> spellingsOfOneMatrix() {
        return Stream.of(
                "0.1,-2,3\n4,0.25,-1600\n",
                "0.1, -2, 3,\r\n4, .25, -1600.,\r\n",
                "0,1;-2;3\r4;0,25;-1600",
                "sep=;\n0.1;-2;3\n4;0.25;-1600",
                "\"0,1\",-2,3\n4,\"0,25\",\"-1 600\"",
                "0.1,-2,3\n4,0.25,\"-1,600.0\"",
                "0,1\t-2\t3\n4\t0,25\t-1,6E+03",
                "\t0.1\t\t-2\t3\n\t4\t\t0.25\t-1600",
                "  1.0D-01  −2 \u00A0+3\n\n 4  1/4  -1.6d3 % the second row",
                "0,1 -2 3\n4 0,25 -1600",
                "# saved by hand\n0.1 -2 3;\n4 0.25 -1600;",
                "A = [0.1, -2, 3; 4, 0.25, -1600];",
                "[[ 0.1 -2.\n   3. ]\n [ 4. 0.25 -1600. ]]",
                "Pump model, 3 states\nExported 2024-01-05\n\nx1,x2,x3\n0.1,-2,3\n,,\n4,0.25,-1600\n\nSource: test rig",
                "Pump;;;\n;x1;x2;x3\nflow;0,1;-2;3\nlevel;4;0,25;-1600",
                ",,,\n,0.1,-2,3\n,4,0.25,-1600",
                ",0,1,2\n0,0.1,-2,3\n1,4,0.25,-1600",
                "\"\",\"V1\",\"V2\",\"V3\"\n\"1\",0.1,-2,3\n\"2\",4,0.25,-1600",
                "\"V1\" \"V2\" \"V3\"\n\"1\" 0.1 -2 3\n\"2\" 4 0.25 -1600",
                "[,1] [,2] [,3]\n[1,] 0.1 -2 3\n[2,] 4 0.25 -1600",
                "Matrix A\n    a b c\nx1 0.1 -2 3\nx2 4 0.25 -1600",
                "a,b,c\n-,m,1/s\n０．１,－2,3\n4,0.25,-1600",
                ">> A\n\nA =\n\n   1.0e+03 *\n\n   0.0001  -0.0020  0.0030\n   0.0040  0.00025  -1.6000\n",
                "A =\n\n Columns 1 and 2:\n\n  0.1  -2\n  4  0.25\n\n Column 3:\n\n  3\n  -1600\n\n>> ",
                "=\"0.1\",'-2,3\n4,0.25,-1600",
                MARKET + "array real general\n% note\n2 3\n0.1\n4\n-2\n.25\n3\n-1.6e3");
    }

    @ParameterizedTest
    @MethodSource("spellingsOfOneMatrix")
    void readsEachSpellingExactlyAndWithoutDoubt(String text) {
        Computed<Data> read = files.read(text);
        assertEquals(MATRIX, spell(read.value()));
        assertEquals(List.of(), read.caveats());
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "windows-1252"})
    void readsOtherEncodings(String charset) {
        byte[] text = "Größe;b;c\r\n0,1;-2;3\r\n4;0,25;-1600\r\n".getBytes(Charset.forName(charset));
        assertEquals(MATRIX, spell(files.read(text).value()));
    }

    static Stream<Arguments> otherMatrices() {
        return Stream.of(
                arguments("0,1\n-2,-3", "0 1; -2 -3"),
                arguments("1,2\n3,4", "1 2; 3 4"),
                arguments("gain\n1.5\n-2", "1.5; -2"),
                arguments("1+2i,-3j\n(1.5e+00-2.0e+00j),0", "1+2i -3i; 1.5-2i 0"),
                arguments("  1.0000 + 2.0000i   3 -  4i\n  -1 - 0i   0 + 1e1i", "1+2i 3-4i; -1 10i"),
                arguments("1e-400", "1e-400"),
                arguments(MARKET + "coordinate real symmetric\n2 2 2\n1 1 0.1\n2 1 3", "0.1 3; 3 0"),
                arguments(MARKET + "coordinate integer skew-symmetric\n2 2 1\n2 1 3", "0 -3; 3 0"),
                arguments(MARKET + "coordinate pattern general\n2 2 1\n1 2", "0 1; 0 0"),
                arguments(MARKET + "coordinate complex hermitian\n2 2 1\n2 1 1 2", "0 1-2i; 1+2i 0"),
                arguments(MARKET + "array real symmetric\n2 2\n1\n2\n3", "1 2; 2 3"),
                arguments(MARKET + "array real skew-symmetric\n3 3\n1\n2\n3", "0 -1 -2; 1 0 -3; 2 3 0"),
                arguments(
                        MARKET + "coordinate real general\n300 200 3\n1 3 7\n300 1 -.5\n2 200 2",
                        BinaryFormatsTest.SPARSE));
    }

    @ParameterizedTest
    @MethodSource("otherMatrices")
    void readsAndWritesBack(String text, String expected) {
        Data read = files.read(text).value();
        assertEquals(expected, spell(read));
        Matrix matrix = ((Data.Numbers) read).matrix();
        assertEquals(
                expected,
                spell(files.read(MatrixMarketWriter.write(matrix, "two\nlines")).value()));
    }

    static Stream<Arguments> refusals() {
        return Stream.of(
                arguments("1,2,3\n4,,6", "Row 2, column 2 is empty"),
                arguments("1,2,3\n4,5,", "Row 2, column 3 is empty"),
                arguments("1,,3", "Row 1, column 2 is empty"),
                arguments("1\t\t3\n4\t5\t", "Row 1, column 2 is empty"),
                arguments("a,b,c\n1,2,\n4,5,", "Row 2, column 3 is empty"),
                arguments("NaN,NaN\n1,2", "Row 1, column 1 holds \"NaN\""),
                arguments("1,2\n#N/A,2\n3,4", "Row 2, column 1 holds \"#N/A\""),
                arguments("1 2\n3 -Inf", "Row 2, column 2 holds \"-Inf\""),
                arguments("x,2,3\n4,5,6\n7,8,9", "Row 1, column 1 holds \"x\""),
                arguments("1,2,3\n4,5,6\nx,8,9", "Row 3, column 1 holds \"x\""),
                arguments("1,2O,3\n4,5,6", "Row 1, column 2 holds \"2O\""),
                arguments("1,2\n3,50%", "Row 2, column 2 holds \"50%\""),
                arguments("1,2\nnext,block\n3,4", "Row 2, column 1 holds \"next\""),
                arguments("1 2 3\n4 5\n7 8 9", "Row 2, column 3 is missing"),
                arguments("1 2\n4 5 6\n7 8", "Row 2, column 3 is extra"),
                arguments("2 3\n1 2 3\n4 5 6", "add skip_rows = 1"),
                arguments("a,1,2\n\"b,3,4\nc,5,6", "Row 2"),
                arguments("1.5;2\n2,5;3", "\"1.5\" in row 1, column 1 has a decimal point"),
                arguments("1,234\t5\n6\t7", "may be a decimal mark or separate thousands"),
                arguments("1 2 3\n1e3 *\n4 5 6", "Row 2 holds a common factor"),
                arguments("Column 1\n1\n2\nColumn 2\n3", "at row 4 has 1 row, but the first has 2"),
                arguments("1e999999999", "the limit is"),
                arguments("\"Title\n1,2\n3,4", "no rows of numbers"),
                arguments("only words", "no rows of numbers"),
                arguments("", "no rows of numbers"),
                arguments(MARKET + "coordinate real general\n2 2 2\n1 1 1", "announces 2 entries and holds 1"),
                arguments(
                        MARKET + "coordinate real general\n2 2 1\n0 1 1",
                        "Row 3, column 1 holds \"0\" where an index from 1 to 2"),
                arguments(MARKET + "coordinate real symmetric\n2 2 2\n2 1 1\n1 2 1", "mirror image"),
                arguments(MARKET + "array real general\n99999 99999\n1", "the limit is"));
    }

    @ParameterizedTest
    @MethodSource("refusals")
    void refusesWithThePlaceAndTheCause(String text, String message) {
        assertContains(assertThrows(MathException.class, () -> files.read(text)).getMessage(), message);
    }

    static Stream<Arguments> doubts() {
        return Stream.of(
                arguments("1,05\n2,5", "decimal marks", new ReadOptions(false, null, ',', null, null), "1.05; 2.5"),
                arguments(
                        "1.234;5\n6;7", "decimal point", new ReadOptions(false, null, ',', null, null), "1234 5; 6 7"),
                arguments(
                        "0,1\n0.5,1.5\n2.5,3.5",
                        "may be a header",
                        new ReadOptions(false, null, null, 1, null),
                        "0.5 1.5; 2.5 3.5"),
                arguments("state,a\n1,7\n2,8", "row labels", new ReadOptions(false, null, null, null, 1), "7; 8"));
    }

    @ParameterizedTest
    @MethodSource("doubts")
    void warnsUntilAnOptionSettlesTheDoubt(String text, String warning, ReadOptions options, String expected) {
        assertContains(files.read(text).caveats().toString(), warning);
        Computed<Data> settled = files.read(text.getBytes(StandardCharsets.UTF_8), options);
        assertEquals(expected, spell(settled.value()));
        assertEquals(List.of(), settled.caveats());
    }

    @Test
    void warnsOfWhatItLeavesOutAtTheEdges() {
        Computed<Data> remarks = files.read("a,b,note\n1,2,checked\n3,4,");
        assertEquals("1 2; 3 4", spell(remarks.value()));
        assertContains(remarks.caveats().toString(), "Column 3, \"note\", holds text");
        assertContains(files.read("1,2,\n3,4,\n5,6,").caveats().toString(), "Column 3 is empty");
        assertContains(files.read(",a,b\nx,,\ny,3,4").caveats().toString(), "Row 2 has a label but no numbers");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "A = 1 2 3\n4 5 6\n7 8 9",
                "A = [1 2 3\n4 5 6\n7 8 9",
                "A,1,2,3\n4,5,6\n7,8,9",
                "1 2\n3 4\nB = [5 6];",
                "x10^3\n1 2\n3 4",
                "A = 1e3*[\n1 2\n3 4\n];",
                "A = [\n1 2\n3 4\n]';",
                "1.5 V,2 V\n3,4\n5,6"
            })
    void warnsOfASkippedRowThatMayBearOnTheNumbers(String text) {
        assertContains(files.read(text).caveats().toString(), "is left out as a");
    }

    @Test
    void flatIgnoresLineBreaks() {
        byte[] text = " 1.714D-01 -2\n3\n 4 5 6 \n".getBytes(StandardCharsets.UTF_8);
        assertEquals(
                "0.1714 -2 3 4 5 6",
                spell(files.read(text, new ReadOptions(true, null, null, null, null))
                        .value()));
    }

    @Test
    void accountsForWhatItLeftOut() {
        assertEquals(
                Map.of(
                        "separated_by",
                        "semicolons",
                        "decimal_mark",
                        "comma",
                        "skipped_above",
                        "row 1 \"Pump\", row 2 \"a b\"",
                        "row_labels",
                        "column 1"),
                files.read("Pump\n;a;b\nx;1,5;2\ny;3;4").details());
    }

    @Test
    void textInWrittenCsvCannotBecomeAFormula() {
        assertEquals(
                "'=A1, '@x,'-2*s,a;'+b,-1.5,-1+2i\n",
                SafeCsv.write(List.of(List.of("=A1", " @x", "-2*s", "a;+b", "-1.5", "-1+2i"))));
    }
}
