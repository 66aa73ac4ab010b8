package syslens.data;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * An array in NumPy's {@code .npy} format, versions 1 to 3.
 *
 * @param kind NumPy's type without its byte order, such as {@code f8}
 */
record NpyArray(String kind, List<Integer> shape, boolean columnMajor, ByteBuffer bytes) {
    static final String MAGIC = "\u0093NUMPY";

    private static final Pattern TYPE = Pattern.compile("['\"]descr['\"]\\s*:\\s*['\"]([<>|=]?)([^'\"]*)");
    private static final Pattern ORDER = Pattern.compile("['\"]fortran_order['\"]\\s*:\\s*(True|False)");
    private static final Pattern SHAPE = Pattern.compile("['\"]shape['\"]\\s*:\\s*\\(([\\d\\s,L]*)\\)");
    private static final Pattern SIZE = Pattern.compile("\\d{1,9}");
    private static final Map<String, NumberType> TYPES = Map.ofEntries(
            Map.entry("b1", NumberType.UINT8),
            Map.entry("i1", NumberType.INT8),
            Map.entry("u1", NumberType.UINT8),
            Map.entry("i2", NumberType.INT16),
            Map.entry("u2", NumberType.UINT16),
            Map.entry("i4", NumberType.INT32),
            Map.entry("u4", NumberType.UINT32),
            Map.entry("i8", NumberType.INT64),
            Map.entry("u8", NumberType.UINT64),
            Map.entry("f4", NumberType.SINGLE),
            Map.entry("f8", NumberType.DOUBLE),
            Map.entry("c8", NumberType.SINGLE),
            Map.entry("c16", NumberType.DOUBLE));

    static NpyArray parse(byte[] file) {
        ByteBuffer buffer = ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN);
        int version = StoredNumbers.take(buffer, MAGIC.length() + 2).get(MAGIC.length());
        int headerLength = version == 1
                ? StoredNumbers.take(buffer, 2).getChar()
                : StoredNumbers.take(buffer, 4).getInt();
        String header = StandardCharsets.UTF_8
                .decode(StoredNumbers.take(buffer, headerLength))
                .toString();
        Matcher type = TYPE.matcher(header);
        Matcher order = ORDER.matcher(header);
        Matcher shape = SHAPE.matcher(header);
        if (!order.find() || !shape.find()) {
            throw Refusals.damaged("the header of a NumPy array lacks its shape or its order");
        }
        List<Integer> sizes = SIZE.matcher(shape.group(1))
                .results()
                .map(size -> Integer.valueOf(size.group()))
                .toList();
        boolean plain = type.find();
        buffer.order(plain && type.group(1).equals(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        return new NpyArray(
                plain ? type.group(2) : "record",
                sizes,
                order.group(1).equals("True"),
                StoredNumbers.take(buffer, buffer.remaining()));
    }

    /** The array as a matrix, in which a one-dimensional array is a row; or the text of a single string. */
    Data data() {
        if (shape.isEmpty() && (kind.startsWith("S") || kind.startsWith("U"))) {
            return Mat5Reader.text(
                    StoredNumbers.packed(bytes, kind.startsWith("S") ? NumberType.UINT8 : NumberType.UINT32), 1);
        }
        if (!TYPES.containsKey(kind)) {
            return new Data.Unreadable("has the NumPy type " + Refusals.quote(kind) + "; save it with .astype(float)");
        }
        int[] sizes = new int[Math.max(2, shape.size())];
        Arrays.setAll(sizes, k -> k < sizes.length - shape.size() ? 1 : shape.get(k - sizes.length + shape.size()));
        return StoredMatrices.dense(sizes, parts(), columnMajor);
    }

    /** The real part and, for a complex type, the imaginary part. */
    List<StoredNumbers> parts() {
        NumberType type = TYPES.get(kind);
        if (type == null) {
            throw Refusals.format(
                    "An array has the NumPy type " + Refusals.quote(kind) + "; save it with .astype(float).");
        }
        if (!kind.startsWith("c")) {
            return List.of(StoredNumbers.packed(bytes, type));
        }
        int skipped = Math.min(type.bytes(), bytes.limit());
        ByteBuffer imaginary = bytes.slice(skipped, bytes.limit() - skipped).order(bytes.order());
        return List.of(
                new StoredNumbers(bytes, type, 2 * type.bytes()), new StoredNumbers(imaginary, type, 2 * type.bytes()));
    }
}
