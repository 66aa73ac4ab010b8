package syslens.data;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.zip.InflaterInputStream;

/**
 * Reads MAT files of level 5, which MATLAB writes with {@code -v6} and {@code -v7}, as described in The MathWorks'
 * "MAT-File Format". Every announced size is checked against the bytes present before anything is allocated.
 */
final class Mat5Reader {
    static final int HEADER_BYTES = 128;
    static final int MATRIX = 14;
    static final int COMPLEX_FLAG = 0x800;
    static final int CELL_CLASS = 1;
    static final int STRUCT_CLASS = 2;
    static final int CHAR_CLASS = 4;
    static final int SPARSE_CLASS = 5;
    static final int DOUBLE_CLASS = 6;

    private static final int COMPRESSED = 15;
    private static final int UTF8 = 16;
    private static final int OBJECT_CLASS = 3;
    private static final int LAST_NUMERIC_CLASS = 15;
    private static final int FUNCTION_CLASS = 16;
    private static final int OPAQUE_CLASS = 17;
    private static final int LOGICAL_FLAG = 0x200;
    private static final int HDF5_VERSION = 0x200;
    private static final Data OBJECT =
            new Data.Unreadable("is a MATLAB object; save its matrices instead, as from [A,B,C,D] = ssdata(sys)");

    private final DataLimits limits;

    private record Element(int type, ByteBuffer bytes) {}

    private record Variable(String name, Data data) {}

    private Mat5Reader(DataLimits limits) {
        this.limits = limits;
    }

    static boolean recognises(byte[] file) {
        if (file.length < HEADER_BYTES || (file[124] != 0 && file[125] != 0)) {
            return false;
        }
        return (file[126] == 'I' && file[127] == 'M') || (file[126] == 'M' && file[127] == 'I');
    }

    static Data read(byte[] file, DataLimits limits) throws IOException {
        ByteBuffer buffer =
                ByteBuffer.wrap(file).order(file[126] == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
        if (buffer.getShort(124) == HDF5_VERSION) {
            throw Refusals.format("It is a MAT 7.3 file, which is HDF5. Save it again in MATLAB:"
                    + " m = load('old.mat'); save('new.mat', '-struct', 'm', '-v7')");
        }
        return new Mat5Reader(limits).variables(buffer.position(HEADER_BYTES));
    }

    private Data variables(ByteBuffer buffer) throws IOException {
        Map<String, Data> variables = new LinkedHashMap<>();
        while (buffer.hasRemaining()) {
            Element element = next(buffer);
            Variable variable = variable(element.type() == COMPRESSED ? inflate(element.bytes()) : element, 0);
            // The nameless variable holds MATLAB's private data for the objects in the file.
            if (!variable.name().isEmpty()) {
                variables.put(variable.name(), variable.data());
            }
        }
        return new Data.Fields(variables);
    }

    private Element inflate(ByteBuffer packed) throws IOException {
        try (InputStream stream = new InflaterInputStream(
                new ByteArrayInputStream(packed.array(), packed.arrayOffset(), packed.limit()))) {
            ByteBuffer tag =
                    StoredNumbers.take(ByteBuffer.wrap(stream.readNBytes(8)).order(packed.order()), 8);
            limits.reserve(tag.getInt(4));
            byte[] bytes = new byte[tag.getInt(4)];
            int length = stream.readNBytes(bytes, 0, bytes.length);
            // Reading on to the end is what verifies the checksum.
            limits.expand(stream);
            return new Element(
                    tag.getInt(0), ByteBuffer.wrap(bytes, 0, length).slice().order(packed.order()));
        }
    }

    private static Element next(ByteBuffer buffer) {
        ByteBuffer tag = StoredNumbers.take(buffer, 8);
        int type = tag.getInt();
        if (type >>> 16 != 0) {
            return new Element(type & 0xFFFF, StoredNumbers.take(tag, type >>> 16));
        }
        ByteBuffer bytes = StoredNumbers.take(buffer, tag.getInt());
        if (type != COMPRESSED) {
            StoredNumbers.take(buffer, Math.min(-bytes.limit() & 7, buffer.remaining()));
        }
        return new Element(type, bytes);
    }

    private Variable variable(Element element, int depth) {
        limits.countVariable(depth);
        if (element.type() != MATRIX) {
            throw Refusals.damaged("something other than an array stands where a variable should");
        }
        ByteBuffer body = element.bytes();
        if (!body.hasRemaining()) {
            return new Variable(
                    "", StoredMatrices.dense(new int[2], List.of(StoredNumbers.packed(body, NumberType.DOUBLE)), true));
        }
        int flags = StoredNumbers.take(next(body).bytes(), 4).getInt();
        int arrayClass = flags & 0xFF;
        if (arrayClass == OPAQUE_CLASS) {
            return new Variable(name(next(body).bytes()), OBJECT);
        }
        StoredNumbers shape = numbers(next(body));
        int[] sizes =
                IntStream.range(0, Math.max(2, shape.size())).map(shape::count).toArray();
        String name = name(next(body).bytes());
        Data data = switch (arrayClass) {
            case CELL_CLASS -> cells(body, sizes, depth);
            case STRUCT_CLASS -> structs(body, sizes, depth);
            case OBJECT_CLASS -> OBJECT;
            case FUNCTION_CLASS -> new Data.Unreadable("is a function handle");
            case CHAR_CLASS -> text(body, sizes[0]);
            case SPARSE_CLASS -> sparse(body, sizes, flags);
            default -> dense(body, sizes, flags);
        };
        return new Variable(name, data);
    }

    private static Data dense(ByteBuffer body, int[] sizes, int flags) {
        if ((flags & 0xFF) < DOUBLE_CLASS || (flags & 0xFF) > LAST_NUMERIC_CLASS) {
            return OBJECT;
        }
        return StoredMatrices.dense(sizes, parts(body, flags), true);
    }

    private static Data sparse(ByteBuffer body, int[] sizes, int flags) {
        StoredNumbers rows = numbers(next(body));
        int[] columnOf = StoredMatrices.linesOfEntries(numbers(next(body)), sizes[1], rows.size());
        int[] rowOf = IntStream.range(0, columnOf.length).map(rows::count).toArray();
        List<StoredNumbers> parts = parts(body, flags);
        // MATLAB tags the entries of a logical sparse matrix as doubles, but writes one byte for each.
        if ((flags & LOGICAL_FLAG) != 0 && parts.get(0).size() < rowOf.length) {
            parts = List.of(StoredNumbers.packed(parts.get(0).bytes(), NumberType.UINT8));
        }
        return StoredMatrices.sparse(sizes[0], sizes[1], rowOf, columnOf, parts);
    }

    private static List<StoredNumbers> parts(ByteBuffer body, int flags) {
        StoredNumbers real = numbers(next(body));
        return (flags & COMPLEX_FLAG) == 0 ? List.of(real) : List.of(real, numbers(next(body)));
    }

    private Data cells(ByteBuffer body, int[] sizes, int depth) {
        List<Data> items = new ArrayList<>();
        for (double left = elements(sizes); left > 0; left--) {
            items.add(variable(next(body), depth + 1).data());
        }
        return new Data.Items(items);
    }

    private Data structs(ByteBuffer body, int[] sizes, int depth) {
        int nameLength = numbers(next(body)).count(0);
        ByteBuffer packedNames = next(body).bytes();
        List<String> names = new ArrayList<>();
        while (nameLength > 0 && packedNames.hasRemaining()) {
            limits.countVariable(depth);
            names.add(name(StoredNumbers.take(packedNames, nameLength)));
        }
        List<Data> items = new ArrayList<>();
        for (double left = elements(sizes); left > 0; left--) {
            limits.countVariable(depth);
            Map<String, Data> fields = new LinkedHashMap<>();
            for (String name : names) {
                fields.put(name, variable(next(body), depth + 1).data());
            }
            items.add(new Data.Fields(fields));
        }
        return items.size() == 1 ? items.get(0) : new Data.Items(items);
    }

    private static double elements(int[] sizes) {
        return Arrays.stream(sizes).asDoubleStream().reduce(1, (product, size) -> product * size);
    }

    private static Data text(ByteBuffer body, int rows) {
        if (!body.hasRemaining()) {
            return new Data.Text("");
        }
        Element element = next(body);
        if (element.type() == UTF8) {
            return lines(StandardCharsets.UTF_8.decode(element.bytes()), rows);
        }
        return text(numbers(element), rows);
    }

    /** The text of a character matrix that is stored column by column as code points. */
    static Data text(StoredNumbers codes, int rows) {
        StringBuilder characters = new StringBuilder();
        for (int k = 0; k < codes.size(); k++) {
            int code = (int) codes.get(k);
            characters.appendCodePoint(Character.isValidCodePoint(code) ? code : '?');
        }
        return lines(characters, rows);
    }

    private static Data lines(CharSequence columnMajor, int rows) {
        StringBuilder text = new StringBuilder();
        for (int row = 0; row < Math.min(rows, columnMajor.length()); row++) {
            text.append(row == 0 ? "" : "\n");
            for (long k = row; k < columnMajor.length(); k += rows) {
                text.append(columnMajor.charAt((int) k));
            }
        }
        return new Data.Text(text.toString());
    }

    /** A name that ends with its bytes or at the first zero among them. */
    static String name(ByteBuffer bytes) {
        String padded = StandardCharsets.UTF_8.decode(bytes).toString();
        int end = padded.indexOf('\0');
        return end < 0 ? padded : padded.substring(0, end);
    }

    private static StoredNumbers numbers(Element element) {
        NumberType type = switch (element.type()) {
            case 1 -> NumberType.INT8;
            case 2 -> NumberType.UINT8;
            case 3 -> NumberType.INT16;
            case 4, 17 -> NumberType.UINT16;
            case 5 -> NumberType.INT32;
            case 6, 18 -> NumberType.UINT32;
            case 7 -> NumberType.SINGLE;
            case 9 -> NumberType.DOUBLE;
            case 12 -> NumberType.INT64;
            case 13 -> NumberType.UINT64;
            default -> throw Refusals.damaged("numbers have the unknown type " + element.type());
        };
        return StoredNumbers.packed(element.bytes(), type);
    }
}
