package syslens.data;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Reads MAT files of level 4. Each variable starts with five integers: a type whose decimal digits give the byte
 * order, the number type and the kind of matrix; rows; columns; whether it is complex; and the length of its name.
 */
final class Mat4Reader {
    private static final int HEADER_BYTES = 20;
    private static final int TEXT = 1;
    private static final int SPARSE = 2;
    private static final int LONGEST_NAME = 256;
    private static final List<NumberType> TYPES = List.of(
            NumberType.DOUBLE,
            NumberType.SINGLE,
            NumberType.INT32,
            NumberType.INT16,
            NumberType.UINT16,
            NumberType.UINT8);

    private Mat4Reader() {}

    static boolean recognises(byte[] file) {
        return findByteOrder(ByteBuffer.wrap(file));
    }

    static Data read(byte[] file, DataLimits limits) {
        ByteBuffer buffer = ByteBuffer.wrap(file);
        Map<String, Data> variables = new LinkedHashMap<>();
        while (buffer.hasRemaining()) {
            limits.countVariable(0);
            if (!findByteOrder(buffer)) {
                throw Refusals.damaged("no variable starts at byte " + buffer.position());
            }
            int code = buffer.getInt();
            int[] sizes = {buffer.getInt(), buffer.getInt()};
            int partCount = 1 + buffer.getInt();
            String name = Mat5Reader.name(StoredNumbers.take(buffer, buffer.getInt()));
            NumberType type = TYPES.get(code / 10 % 10);
            List<StoredNumbers> parts = new ArrayList<>();
            while (parts.size() < partCount) {
                parts.add(StoredNumbers.packed(
                        StoredNumbers.take(buffer, (double) sizes[0] * sizes[1] * type.bytes()), type));
            }
            variables.put(
                    name,
                    switch (code % 10) {
                        case TEXT -> Mat5Reader.text(parts.get(0), sizes[0]);
                        case SPARSE -> sparse(parts.get(0), sizes[0], sizes[1]);
                        default -> StoredMatrices.dense(sizes, parts, true);
                    });
        }
        return new Data.Fields(variables);
    }

    /** Sets the buffer to the byte order in which a header stands at its position, if there is one. */
    private static boolean findByteOrder(ByteBuffer buffer) {
        return buffer.remaining() >= HEADER_BYTES
                && (isHeader(buffer.order(ByteOrder.LITTLE_ENDIAN), 0)
                        || isHeader(buffer.order(ByteOrder.BIG_ENDIAN), 1000));
    }

    private static boolean isHeader(ByteBuffer buffer, int orderCode) {
        int start = buffer.position();
        int code = buffer.getInt(start) - orderCode;
        int nameLength = buffer.getInt(start + 16);
        return code >= 0
                && code / 10 < TYPES.size()
                && code % 10 <= SPARSE
                && buffer.getInt(start + 4) >= 0
                && buffer.getInt(start + 8) >= 0
                && buffer.getInt(start + 12) >>> 1 == 0
                && nameLength > 0
                && nameLength <= LONGEST_NAME;
    }

    /** The table has a row, a column and one or two parts for each entry, and a last row with the matrix's size. */
    private static Data sparse(StoredNumbers table, int height, int width) {
        if (height < 1 || width < 3 || width > 4) {
            throw Refusals.damaged("a sparse matrix is not stored as a table of entries");
        }
        int entries = height - 1;
        int[] rowOf = IntStream.range(0, entries).map(k -> table.count(k) - 1).toArray();
        int[] columnOf = IntStream.range(0, entries)
                .map(k -> table.count(height + k) - 1)
                .toArray();
        List<StoredNumbers> parts = IntStream.range(2, width)
                .mapToObj(column -> table.range(column * height, entries))
                .toList();
        return StoredMatrices.sparse(table.count(entries), table.count(height + entries), rowOf, columnOf, parts);
    }
}
