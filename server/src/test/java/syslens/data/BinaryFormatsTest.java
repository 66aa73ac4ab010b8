package syslens.data;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static syslens.data.DataFixtures.resource;
import static syslens.data.DataFixtures.spell;
import static syslens.testing.TextAssertions.assertContains;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import syslens.math.Computed;
import syslens.math.MathException;
import syslens.math.dense.Matrix;
import syslens.testing.Models;

class BinaryFormatsTest {
    static final String DENSE = "1.5 -2 3; 4 0.25 -6";
    static final String COMPLEX = "1+2i -0.5i";
    static final String SPARSE = "300x200 sparse (1,3)=7 (2,200)=2 (300,1)=-0.5";

    private final DataFixtures files;

    BinaryFormatsTest(@TempDir Path folder) {
        files = new DataFixtures(folder);
    }

    @ParameterizedTest
    @ValueSource(strings = {"plain.mat", "compressed.mat", "level4.mat", "octave.txt"})
    void readsDenseComplexSparseAndText(String name) {
        Data file = files.read(resource(name)).value();
        assertEquals(DENSE, spell(file, "dense"));
        assertEquals(COMPLEX, spell(file, "complex"));
        assertEquals(SPARSE, spell(file, "sparse"));
        assertEquals("pump", spell(file, "text"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"plain.mat", "compressed.mat"})
    void readsEveryClassExactly(String name) {
        Computed<Data> read = files.read(resource(name));
        Data file = read.value();
        assertEquals("-3 300", spell(file, "small"));
        assertEquals("18446744073709551615", spell(file, "huge"));
        assertEquals("0.100000001490116119384765625", spell(file, "single"));
        assertEquals("1 0", spell(file, "logical"));
        assertEquals("0 1i; 2 0", spell(file, "complex_sparse"));
        assertEquals(DENSE, spell(file, "plant.A"));
        assertEquals("2", spell(file, "plant.inner.gain"));
        assertEquals("", spell(file, "empty"));
        assertContains(
                String.valueOf(read.details().get("not_read")),
                "gap holds NaN at row 2, column 2",
                "pages is a 2x2x2 array");
    }

    @Test
    void readsOctavesOwnTypesAndKeepsCapturedVariablesOut() {
        Data file = files.read(resource("octave.txt")).value();
        assertEquals("1 3; 2 4", spell(file, "small"));
        assertEquals("0.1", spell(file, "plant.gain"));
        assertEquals("1 0; 0 5", spell(file, "plant.E"));
        assertEquals("0 0.25 0.5 0.75 1", spell(file, "times"));
        assertContains(spell(file, "gap"), "NaN", "column 2");
        assertContains(spell(file, "f"), "function handle");
        assertFalse(((Data.Fields) file).fields().containsKey("k"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"rows.npy", "columns.npy"})
    void readsNumPyArraysInEitherOrder(String name) {
        assertEquals(DENSE, spell(files.read(resource(name)).value()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"stored.npz", "deflated.npz"})
    void readsNumPyArchives(String name) {
        Data file = files.read(resource(name)).value();
        assertEquals(DENSE, spell(file, "dense"));
        assertEquals(COMPLEX, spell(file, "complex"));
        assertEquals("4611686018427387905", spell(file, "count"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"csr.npz", "csc.npz", "coo.npz"})
    void readsSciPySparseMatrices(String name) {
        assertEquals(SPARSE, spell(files.read(resource(name)).value()));
    }

    @Test
    void readsMatlabsOwnFiles() {
        Data.Fields file = (Data.Fields)
                DataFiles.read(Models.path("MNA_1.mat"), ReadOptions.DETECT).value();
        Matrix mass = ((Data.Numbers) file.fields().get("E")).matrix();
        Set<Integer> filledRows = new HashSet<>();
        mass.forEachNonZero((row, column) -> filledRows.add(row));
        assertTrue(mass.isSparse() && mass.isExact());
        assertEquals(578 - 272, filledRows.size());
    }

    @Test
    void readsBigEndianLevel4() {
        ByteBuffer file = ByteBuffer.allocate(38)
                .putInt(1000)
                .putInt(1)
                .putInt(2)
                .putInt(0)
                .putInt(2);
        file.put((byte) 'A').put((byte) 0).putDouble(1.5).putDouble(-2);
        assertEquals("1.5 -2", spell(files.read(file.array()).value(), "A"));
    }

    @Test
    void readsThroughGzip() throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream stream = new GZIPOutputStream(packed)) {
            stream.write(resource("rows.npy"));
        }
        assertEquals(DENSE, spell(files.read(packed.toByteArray()).value()));
    }

    @Test
    void saysHowToSaveVersion73Again() {
        byte[] header = Arrays.copyOf(resource("plain.mat"), 600);
        header[125] = 2;
        assertContains(
                assertThrows(MathException.class, () -> files.read(header)).getMessage(), "7.3", "'-v7'");
    }

    @Test
    void refusesDataThatExpandsPastTheLimitBeforeExpandingIt() throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream stream = new DeflaterOutputStream(packed)) {
            stream.write(ByteBuffer.allocate(8)
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .putInt(14)
                    .putInt(1 << 30)
                    .array());
        }
        ByteBuffer file = ByteBuffer.allocate(136 + packed.size()).order(ByteOrder.LITTLE_ENDIAN);
        file.put(resource("plain.mat"), 0, 128).putInt(15).putInt(packed.size()).put(packed.toByteArray());
        assertEquals(
                "too-large",
                assertThrows(MathException.class, () -> files.read(file.array()))
                        .code());
    }

    @Test
    void refusesDeepNesting() {
        Data nested = new Data.Text("core");
        for (int depth = 0; depth < 40; depth++) {
            nested = new Data.Items(List.of(nested));
        }
        byte[] file = Mat5Writer.write(Map.of("onion", nested));
        assertEquals(
                "too-large",
                assertThrows(MathException.class, () -> files.read(file)).code());
    }

    @Test
    void refusesWhatIsNoRegularFileOrNoKnownFormat() {
        assertContains(
                assertThrows(MathException.class, () -> DataFiles.read(files.folder(), ReadOptions.DETECT))
                        .getMessage(),
                "Only regular files");
        assertContains(
                assertThrows(
                                MathException.class,
                                () -> DataFiles.read(files.folder().resolve("absent.csv"), ReadOptions.DETECT))
                        .getMessage(),
                "absent.csv: There is no such file");
        assertEquals(
                "data-format",
                assertThrows(
                                MathException.class,
                                () -> files.read(
                                        "MZ\u0090\0\3\0\0\0\4\0\0\0ÿÿ\0\0".getBytes(StandardCharsets.ISO_8859_1)))
                        .code());
    }

    @Test
    void writtenMatFilesReadBack() {
        Data.Fields original = (Data.Fields) files.read(resource("plain.mat")).value();
        Data copy = files.read(Mat5Writer.write(original.fields())).value();
        for (String name :
                List.of("dense", "complex", "sparse", "text", "complex_sparse", "plant.inner.gain", "cells")) {
            assertEquals(spell(original, name), spell(copy, name));
        }
    }
}
