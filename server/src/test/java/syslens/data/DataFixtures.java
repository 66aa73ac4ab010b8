package syslens.data;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.StringJoiner;
import syslens.math.Computed;
import syslens.math.ball.Decimals;
import syslens.math.dense.Matrix;

/** Reads bytes as a data file in a temporary folder, and spells out what was read. */
record DataFixtures(Path folder) {
    static byte[] resource(String name) {
        try (InputStream stream = Objects.requireNonNull(DataFixtures.class.getResourceAsStream("/data/" + name))) {
            return stream.readAllBytes();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    Computed<Data> read(byte[] content, ReadOptions options) {
        try {
            return DataFiles.read(Files.write(folder.resolve("input"), content), options);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    Computed<Data> read(byte[] content) {
        return read(content, ReadOptions.DETECT);
    }

    Computed<Data> read(String text) {
        return read(text.getBytes(StandardCharsets.UTF_8));
    }

    /** The variable at a path such as {@code plant.A}, spelled out. */
    static String spell(Data data, String path) {
        Data found = data;
        for (String name : path.split("\\.", -1)) {
            found = Objects.requireNonNull(((Data.Fields) found).fields().get(name), name);
        }
        return spell(found);
    }

    /** A small matrix as {@code 1 2; 3 4}, and a large one as its shape and its nonzero entries. */
    static String spell(Data data) {
        if (!(data instanceof Data.Numbers numbers)) {
            return data instanceof Data.Text text ? text.text() : data.toString();
        }
        Matrix matrix = numbers.matrix();
        if (matrix.rows() > 10) {
            StringJoiner entries = new StringJoiner(" ", matrix.shape() + (matrix.isSparse() ? " sparse " : " "), "");
            matrix.forEachNonZero((i, j) -> entries.add("(" + (i + 1) + "," + (j + 1) + ")="
                    + Decimals.full(matrix.get(i, j)).text()));
            return entries.toString();
        }
        StringJoiner rows = new StringJoiner("; ");
        for (int i = 0; i < matrix.rows(); i++) {
            StringJoiner row = new StringJoiner(" ");
            for (int j = 0; j < matrix.columns(); j++) {
                row.add(Decimals.full(matrix.get(i, j)).text());
            }
            rows.add(row.toString());
        }
        return rows.toString();
    }
}
