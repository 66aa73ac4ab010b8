package syslens.data;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import syslens.math.Limits;
import syslens.math.MathException;
import syslens.math.ball.Real;
import syslens.math.ball.Scalar;
import syslens.math.dense.Matrix;

/** Writes uncompressed MAT files of level 5. Each number becomes the nearest double. */
public final class Mat5Writer {
    private static final int INT8 = 1;
    private static final int INT32 = 5;
    private static final int UINT32 = 6;
    private static final int DOUBLE = 9;
    private static final int UTF16 = 17;
    private static final int DESCRIPTION_BYTES = 116;
    private static final int NAME_BYTES = 64;
    private static final Pattern NAME = Pattern.compile("[A-Za-z]\\w{0,62}");

    private Mat5Writer() {}

    /** A file with these variables. One that is {@link Data.Unreadable} becomes an empty matrix. */
    public static byte[] write(Map<String, Data> variables) {
        byte[] description = String.format("%-" + DESCRIPTION_BYTES + "s", "MATLAB 5.0 MAT-file, written by Syslens")
                .getBytes(StandardCharsets.US_ASCII);
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        file.writeBytes(buffer(Mat5Reader.HEADER_BYTES)
                .put(description)
                .putLong(0)
                .putShort((short) 0x100)
                .put((byte) 'I')
                .put((byte) 'M')
                .array());
        variables.forEach((name, data) -> file.writeBytes(variable(checked(name), data)));
        return file.toByteArray();
    }

    private static byte[] variable(String name, Data data) {
        if (data instanceof Data.Numbers numbers) {
            return matrix(name, numbers.matrix());
        }
        if (data instanceof Data.Extended extended) {
            return extended(name, extended.finite(), extended.signs());
        }
        if (data instanceof Data.Text text) {
            byte[] units = element(UTF16, text.text().getBytes(StandardCharsets.UTF_16LE));
            return array(name, Mat5Reader.CHAR_CLASS, 0, 1, text.text().length(), List.of(units));
        }
        if (data instanceof Data.Items cells) {
            List<byte[]> items =
                    cells.items().stream().map(item -> variable("", item)).toList();
            return array(name, Mat5Reader.CELL_CLASS, 0, 1, items.size(), items);
        }
        return data instanceof Data.Fields struct ? struct(name, struct.fields()) : matrix(name, Matrix.zeros(0, 0));
    }

    private static byte[] extended(String name, Matrix finite, List<Integer> signs) {
        ByteBuffer bytes = buffer(signs.size() * Double.BYTES);
        for (int column = 0; column < finite.columns(); column++) {
            for (int row = 0; row < finite.rows(); row++) {
                int sign = signs.get(row * finite.columns() + column);
                bytes.putDouble(
                        sign == 0 ? finite.get(row, column).re().doubleValue() : sign * Double.POSITIVE_INFINITY);
            }
        }
        return array(
                name,
                Mat5Reader.DOUBLE_CLASS,
                0,
                finite.rows(),
                finite.columns(),
                List.of(element(DOUBLE, bytes.array())));
    }

    private static byte[] struct(String name, Map<String, Data> fields) {
        ByteBuffer names = buffer(NAME_BYTES * fields.size());
        fields.keySet()
                .forEach(field ->
                        names.put(Arrays.copyOf(checked(field).getBytes(StandardCharsets.US_ASCII), NAME_BYTES)));
        // MATLAB accepts the length of the names only in the short form of an element.
        byte[] nameLength =
                buffer(8).putInt(Integer.BYTES << 16 | INT32).putInt(NAME_BYTES).array();
        List<byte[]> content = new ArrayList<>(List.of(nameLength, element(INT8, names.array())));
        fields.values().forEach(value -> content.add(variable("", value)));
        return array(name, Mat5Reader.STRUCT_CLASS, 0, 1, 1, content);
    }

    private static byte[] matrix(String name, Matrix matrix) {
        List<Scalar> entries = new ArrayList<>();
        List<byte[]> content = new ArrayList<>();
        if (matrix.isSparse()) {
            IntStream.Builder rowOf = IntStream.builder();
            int[] starts = new int[matrix.columns() + 1];
            matrix.transpose().forEachNonZero((column, row) -> {
                rowOf.add(row);
                starts[column + 1]++;
                entries.add(matrix.get(row, column));
            });
            Arrays.parallelPrefix(starts, Integer::sum);
            content.add(integers(INT32, rowOf.build().toArray()));
            content.add(integers(INT32, starts));
        } else {
            Limits.require(
                    (double) matrix.rows() * matrix.columns() * Double.BYTES,
                    DataLimits.BYTES,
                    "The matrix's size in bytes");
            for (int k = 0; k < matrix.rows() * matrix.columns(); k++) {
                entries.add(matrix.get(k % matrix.rows(), k / matrix.rows()));
            }
        }
        content.add(doubles(entries.stream().map(Scalar::re).toList()));
        if (!matrix.isReal()) {
            content.add(doubles(entries.stream().map(Scalar::im).toList()));
        }
        int flags = (matrix.isSparse() ? Mat5Reader.SPARSE_CLASS : Mat5Reader.DOUBLE_CLASS)
                | (matrix.isReal() ? 0 : Mat5Reader.COMPLEX_FLAG);
        return array(
                name,
                flags,
                matrix.isSparse() ? Math.max(1, entries.size()) : 0,
                matrix.rows(),
                matrix.columns(),
                content);
    }

    private static byte[] array(String name, int flags, int capacity, int rows, int columns, List<byte[]> content) {
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        body.writeBytes(integers(UINT32, flags, capacity));
        body.writeBytes(integers(INT32, rows, columns));
        body.writeBytes(element(INT8, name.getBytes(StandardCharsets.US_ASCII)));
        content.forEach(body::writeBytes);
        return element(Mat5Reader.MATRIX, body.toByteArray());
    }

    private static byte[] doubles(List<Real> values) {
        ByteBuffer bytes = buffer(values.size() * Double.BYTES);
        for (Real value : values) {
            double nearest = value.doubleValue();
            if (Double.isInfinite(nearest) || (nearest == 0 && !value.containsZero())) {
                throw new MathException(
                        "export-unsupported",
                        "A MAT file holds doubles, and a number here is beyond their range. CSV keeps any exponent.");
            }
            bytes.putDouble(nearest);
        }
        return element(DOUBLE, bytes.array());
    }

    private static byte[] integers(int type, int... values) {
        ByteBuffer bytes = buffer(values.length * Integer.BYTES);
        bytes.asIntBuffer().put(values);
        return element(type, bytes.array());
    }

    private static byte[] element(int type, byte[] content) {
        return buffer(8 + content.length + (-content.length & 7))
                .putInt(type)
                .putInt(content.length)
                .put(content)
                .array();
    }

    private static ByteBuffer buffer(int bytes) {
        return ByteBuffer.allocate(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    private static String checked(String name) {
        if (!NAME.matcher(name).matches()) {
            throw new MathException(
                    "export-unsupported",
                    Refusals.quote(name)
                            + " is not a name that MATLAB accepts. Use up to 63 ASCII letters, digits and underscores.");
        }
        return name;
    }
}
